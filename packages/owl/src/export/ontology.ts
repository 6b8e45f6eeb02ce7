import {
  type AnyVocabulary,
  type PropertyToken,
  QuadrilleError,
  type Token,
  type TypeToken,
  text,
  xsd,
} from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isWritableIri, namespaceOf, OWL, RDF, RDFS, XSD } from "@quadrille/rdf/internal";
import { isBuiltIn, localName, QUADRILLE, SCHEMA, SH, VANN } from "../namespaces.js";
import {
  type DescribeOptions,
  derivedContextUrls,
  furtherPrefixOf,
  isUsualIri,
  otherDatatypes,
  ownForms,
  termsOf,
  type VocabularyInfo,
} from "./tokens.js";

/** A predicate's IRI and its objects, in Turtle. */
type Row = readonly [predicate: string, objects: readonly string[]];

const STANDARD = { owl: OWL, rdf: RDF, rdfs: RDFS, xsd: XSD, sh: SH, vann: VANN, quadrille: QUADRILLE };
const EQUIVALENT = { type: "equivalentClass", property: "equivalentProperty", individual: "sameAs" };

// JSON's escapes are all Turtle's too.
const strings = (...values: readonly (string | undefined)[]): string[] =>
  values.flatMap((value) => (value === undefined ? [] : JSON.stringify(value)));

const flag = (value: boolean | undefined): string[] => (value ? ["true"] : []);

class OntologyWriter {
  private readonly prefixes = new Map(
    Object.entries(STANDARD).map(([prefix, namespace]) => [namespace, prefix]),
  );
  private readonly offered = new Set(Object.keys(STANDARD));
  private readonly used = new Map<string, string>();

  constructor(
    private readonly info: VocabularyInfo,
    private readonly options: DescribeOptions,
  ) {
    this.offerPrefix(info);
    for (const [prefix, namespace] of Object.entries(info.prefixes)) this.offerPrefix({ prefix, namespace });
    this.offerPrefix({ prefix: "schema", namespace: SCHEMA });
  }

  write(): string {
    const { prefix, namespace, prefixes, aliases, comment, standalone, languageMaps } = this.info;
    const further = Object.entries(prefixes).map(([name, iri]) =>
      this.blank(undefined, [
        [`${SH}prefix`, strings(name)],
        [`${SH}namespace`, [`${strings(iri)}^^${this.iri(xsd.anyURI)}`]],
      ]),
    );
    const blocks = [
      this.block(
        namespace,
        [`${OWL}Ontology`],
        [
          [`${RDFS}comment`, strings(comment)],
          [`${VANN}preferredNamespacePrefix`, strings(prefix)],
          [`${VANN}preferredNamespaceUri`, strings(namespace)],
          [`${SH}declare`, further],
          [`${QUADRILLE}alias`, strings(...aliases)],
          [`${QUADRILLE}standalone`, flag(standalone)],
          [`${QUADRILLE}languageMaps`, [`${languageMaps}`]],
          [`${QUADRILLE}context`, strings(...derivedContextUrls(this.info))],
        ],
      ),
      ...termsOf(this.info).map((term) => this.term(term)),
      ...otherDatatypes(this.info).map(({ value, plain }) =>
        this.block(value, [`${RDFS}Datatype`], [[`${QUADRILLE}plain`, flag(plain)]]),
      ),
    ];
    const header = [...this.used].map(([name, iri]) => `@prefix ${name}: <${iri}> .\n`);
    return [header.sort().join(""), ...blocks].join("\n");
  }

  private offerPrefix({ prefix, namespace }: Pick<VocabularyInfo, "prefix" | "namespace">): void {
    if (this.prefixes.has(namespace) || this.offered.has(prefix) || !/^[a-z][\w-]*$/i.test(prefix)) return;
    this.prefixes.set(namespace, prefix);
    this.offered.add(prefix);
  }

  private readonly iri = (
    term: string | { readonly value: string; readonly vocabulary?: VocabularyInfo },
  ): string => {
    if (typeof term !== "string" && term.vocabulary) this.offerPrefix(term.vocabulary);
    const iri = typeof term === "string" ? term : term.value;
    if (!isWritableIri(iri))
      throw new QuadrilleError("invalid-term", `Turtle cannot hold the IRI ${quote(iri)}; percent-encode it`);
    const name = localName(iri);
    const namespace = namespaceOf(iri);
    const prefix = /^\w[\w-]*$/.test(name) && this.prefixes.get(namespace);
    if (!prefix) return `<${iri}>`;
    this.used.set(prefix, namespace);
    return `${prefix}:${name}`;
  };

  private pairs(rows: readonly Row[]): string[] {
    return rows.flatMap(([predicate, objects]) =>
      objects.length > 0 ? `${this.iri(predicate)} ${objects.join(", ")}` : [],
    );
  }

  private block(subject: string, types: readonly (string | Token)[], rows: readonly Row[]): string {
    return `${[`${this.iri(subject)} a ${types.map(this.iri).join(", ")}`, ...this.pairs(rows)].join(" ;\n  ")} .\n`;
  }

  private blank(type: string | undefined, rows: readonly Row[]): string {
    return `[ ${[...(type ? [`a ${this.iri(type)}`] : []), ...this.pairs(rows)].join(" ; ")} ]`;
  }

  private union(type: string, members: readonly string[]): readonly string[] {
    return members.length > 1
      ? [this.blank(type, [[`${OWL}unionOf`, [`( ${members.join(" ")} )`]]])]
      : members;
  }

  private term(term: Token): string {
    const [types, rows] =
      term.kind === "type"
        ? [[`${OWL}Class`], this.typeRows(term)]
        : term.kind === "property"
          ? this.propertyRows(term)
          : [[`${OWL}NamedIndividual`, ...(term.type ? [term.type] : [])], []];
    const hasUsualName = localName(term.value) === term.name && !isBuiltIn(term.value);
    // An equivalent property is no alias, so a property's aliases are all named as such.
    const ownAliases = term.aliases.filter((alias) => term.kind === "property" || !isWritableIri(alias));
    return this.block(term.value, types, [
      [`${RDFS}label`, strings(term.name)],
      [`${RDFS}comment`, strings(this.options.describe?.(term) ?? term.comment)],
      ...rows,
      [OWL + EQUIVALENT[term.kind], term.aliases.filter(isWritableIri).map(this.iri)],
      [
        `${RDFS}isDefinedBy`,
        isUsualIri(term) || furtherPrefixOf(term) ? [] : [this.iri(this.info.namespace)],
      ],
      [`${QUADRILLE}name`, hasUsualName ? [] : strings(term.name)],
      [`${QUADRILLE}alias`, strings(...ownAliases)],
      [`${QUADRILLE}writeIri`, strings(term.writeIri)],
    ]);
  }

  private typeRows(type: TypeToken): Row[] {
    const restriction = (property: PropertyToken, cardinality: string, count: number): string =>
      this.blank(`${OWL}Restriction`, [
        [`${OWL}onProperty`, [this.iri(property)]],
        [OWL + cardinality, [`"${count}"^^${this.iri(xsd.nonNegativeInteger)}`]],
      ]);
    const restrictions = [
      ...type.without.map((property) => restriction(property, "maxCardinality", 0)),
      ...type.requires.map((property) => restriction(property, "minCardinality", 1)),
    ];
    const forms = ownForms(type).map(([property, form]) =>
      this.blank(undefined, [
        [`${QUADRILLE}property`, [this.iri(property)]],
        [`${RDF}value`, strings(form)],
      ]),
    );
    return [
      [`${RDFS}subClassOf`, [...type.parents.map(this.iri), ...restrictions]],
      [`${OWL}disjointWith`, type.disjointWith.map(this.iri)],
      [`${QUADRILLE}memberOf`, type.type ? [this.iri(type.type)] : []],
      [`${QUADRILLE}has`, type.has.map(this.iri)],
      [`${QUADRILLE}wrapsValues`, flag(type.wrapsValues)],
      [`${QUADRILLE}writeAs`, forms],
    ];
  }

  private propertyRows({ domain, range, functional, coerce, ...property }: PropertyToken): [string[], Row[]] {
    const nodes = range.filter((member) => member.kind === "type" || member.equals(xsd.anyURI)).length;
    const isLiteral = range.length > 0 && nodes === 0;
    const kind = isLiteral
      ? `${OWL}DatatypeProperty`
      : nodes > 0 && nodes === range.length
        ? `${OWL}ObjectProperty`
        : `${RDF}Property`;
    const members = range.flatMap((member) =>
      member.equals(text)
        ? [text, xsd.string].map(this.iri)
        : this.iri(member.equals(xsd.anyURI) ? `${OWL}Thing` : member),
    );
    const { advisory, superproperties, equivalentTo, inverseOf } = property;
    const domainAndRange: Row[] = advisory
      ? [
          [`${SCHEMA}domainIncludes`, domain.map(this.iri)],
          [`${SCHEMA}rangeIncludes`, members],
        ]
      : [
          [`${RDFS}domain`, this.union(`${OWL}Class`, domain.map(this.iri))],
          [`${RDFS}range`, this.union(isLiteral ? `${RDFS}Datatype` : `${OWL}Class`, members)],
        ];
    return [
      functional ? [kind, `${OWL}FunctionalProperty`] : [kind],
      [
        ...domainAndRange,
        [`${RDFS}subPropertyOf`, superproperties.map(this.iri)],
        [`${OWL}equivalentProperty`, equivalentTo.map(this.iri)],
        [`${OWL}inverseOf`, inverseOf ? [this.iri(inverseOf)] : []],
        [`${QUADRILLE}advisory`, flag(advisory)],
        [`${QUADRILLE}listAs`, strings(property.listAs)],
        [`${QUADRILLE}writeAs`, strings(property.writeAs)],
        [
          `${QUADRILLE}coerce`,
          typeof coerce !== "object" ? strings(coerce) : coerce ? [this.iri(coerce)] : strings("@none"),
        ],
        [`${QUADRILLE}container`, strings(property.container)],
      ],
    ];
  }
}

/**
 * A vocabulary as an OWL ontology in Turtle. `importOntology` gives the vocabulary back, but for its code: rules,
 * the functions of datatypes, and contexts other than the derived one.
 *
 * @example
 * await writeFile("public/ns.ttl", exportOntology(cook));
 */
export function exportOntology(vocabulary: AnyVocabulary, options: DescribeOptions = {}): string {
  return new OntologyWriter(vocabulary.$, options).write();
}
