import {
  type AnyVocabulary,
  type PropertyToken,
  type Token,
  type TypeToken,
  text,
  xsd,
} from "@quadrille/core";
import { isWritableIri, OWL, RDF, RDFS } from "@quadrille/rdf/internal";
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
import { flag, type Row, strings, TurtleWriter } from "./turtle.js";

const EQUIVALENT = { type: "equivalentClass", property: "equivalentProperty", individual: "sameAs" };

class OntologyWriter extends TurtleWriter {
  constructor(
    private readonly info: VocabularyInfo,
    private readonly options: DescribeOptions,
  ) {
    super(info);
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
    return this.document(blocks);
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
