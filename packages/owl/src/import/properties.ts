import { type Datatype, json, type PropertyToken, type TypeToken, text, xsd } from "@quadrille/core";
import { isAbsoluteIri } from "@quadrille/core/internal";
import { OWL, RDF, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { QUADRILLE, schema } from "../namespaces.js";
import { isRootClass, superclassesOf } from "../ontology/classes.js";
import {
  DOMAIN_INCLUDES,
  DOMAINS,
  EQUIVALENTS,
  INVERSES,
  RANGE_INCLUDES,
  RANGES,
} from "../ontology/predicates.js";
import { type Datatypes, schemaDatatypes } from "./datatypes.js";
import type { TermDeclaration, TermIndex } from "./term-index.js";

export const WRITE_FORMS = ["id", "array", "list", "plain"] as const;
const CONTAINERS = ["@list", "@set", "@graph"] as const;
const ANY_VALUE = [`${RDFS}Resource`, `${RDFS}Literal`, `${RDF}List`];

type Property = TermDeclaration<"properties">;

const isUrl = (iri: string | undefined): boolean => schema("URL").includes(iri ?? "");

const isList = ({ statements }: TermIndex, iri: string): boolean =>
  statements.get(iri, ...RANGES)?.value === `${RDF}List`;

const isAdvisory = ({ statements }: TermIndex, iri: string): boolean =>
  statements.get(iri, ...DOMAIN_INCLUDES, ...RANGE_INCLUDES) !== undefined ||
  statements.isTrue(iri, `${QUADRILLE}advisory`);

/** The members of a domain or a range. */
function membersOf(index: TermIndex, iri: string, predicates: readonly string[], noun: string): Term[] {
  const { statements } = index;
  // Strictly, several statements make an intersection. Their authors nearly always mean a union.
  if (statements.all(iri, `${RDFS}${noun}`).length > 1)
    index.report("approximated", iri, `has several ${noun}s, which are read as their union`);
  return statements.operands(statements.all(iri, ...predicates), `${OWL}unionOf`);
}

/** A member as a type. Without one, the domain or range is widened, so that no valid document is refused. */
function typeFor(index: TermIndex, iri: string, member: Term, relation: string, outcome: string) {
  const target = index.iriOf(member);
  const type = target && index.find("type", target);
  if (type) return type;
  if (target) index.reportUnknown(iri, relation, target, outcome);
  else index.report("unsupported", iri, `${relation} a class expression other than a union; ${outcome}`);
  return undefined;
}

function domainOf(index: TermIndex, iri: string): (string | TypeToken)[] {
  const members = membersOf(index, iri, DOMAINS, "domain");
  if (members.some(isRootClass)) return [];
  const types = members.map((member) => typeFor(index, iri, member, "belongs to", "any node may have it"));
  return types.every((type) => type !== undefined) ? types : [];
}

type RangeMember = string | TypeToken | Datatype;

function rangeMembers(
  index: TermIndex,
  datatypes: Datatypes,
  iri: string,
  member: Term,
): readonly RangeMember[] {
  const { statements, identity } = index;
  const target = index.iriOf(member);
  // A binding range of URLs takes them as IRIs, which is how contexts define such a property.
  if (isUrl(target) && !isAdvisory(index, iri)) return [xsd.anyURI];
  const exact = schemaDatatypes(target) ?? datatypes.find(member, iri);
  if (exact) return [exact].flat();
  const type = typeFor(index, iri, member, "takes", "any node will do") ?? xsd.anyURI;
  // A class that narrows one of schema.org's datatypes has that one's literals too.
  const parents = target && !identity.isExported ? superclassesOf(statements, target) : [];
  return [type, ...parents.flatMap(({ value }) => schemaDatatypes(value) ?? [])];
}

function rangeOf(index: TermIndex, datatypes: Datatypes, iri: string): RangeMember[] {
  const members = membersOf(index, iri, RANGES, "range");
  if (members.length === 0) return index.statements.isA(iri, `${OWL}ObjectProperty`) ? [xsd.anyURI] : [];
  if (members.some((member) => ANY_VALUE.includes(index.iriOf(member) ?? ""))) return [];
  const range = new Set(members.flatMap((member) => rangeMembers(index, datatypes, iri, member)));
  // Text need not have a language.
  if (range.has(text)) range.delete(xsd.string);
  // A literal is read by the first datatype that takes it, and any string is text.
  const isString = (member: RangeMember): number => Number(member === text || member === xsd.string);
  return index.identity.isExported ? [...range] : [...range].sort((a, b) => isString(a) - isString(b));
}

/** The properties that some predicates relate one to: terms, or else IRIs. */
function relatedBy(index: TermIndex, iri: string, predicates: readonly string[]): (string | PropertyToken)[] {
  const aliases = index.statements.all(iri, `${QUADRILLE}alias`).map(({ value }) => value);
  const related = index.statements.all(iri, ...predicates).flatMap((value) => {
    const other = index.iriOf(value);
    if (other && isAbsoluteIri(other))
      return other === iri || aliases.includes(other) || other.startsWith(`${OWL}top`)
        ? []
        : [index.find("property", other) ?? other];
    index.report("unsupported", iri, "is related to a property expression, which is left out");
    return [];
  });
  return [...new Set(related)];
}

function inverseOf(index: TermIndex, iri: string): Property["inverseOf"] {
  const { statements } = index;
  const isSymmetric =
    statements.isA(iri, `${OWL}SymmetricProperty`) || statements.get(iri, ...INVERSES)?.value === iri;
  const [inverse, ...others] = [
    ...(isSymmetric ? [index.find("property", iri)] : []),
    ...relatedBy(index, iri, INVERSES),
  ];
  if (others.length > 0) index.report("unsupported", iri, "has several inverses, of which the first is kept");
  return inverse;
}

/** An advisory range must not make a context turn text into an IRI or a typed literal. Only a URL is one for sure. */
function adviceCoercion(index: TermIndex, iri: string, range: readonly RangeMember[]): Property["coerce"] {
  const members = index.statements.all(iri, ...RANGES);
  if (members.some(({ value }) => isUrl(value)) && !range.includes(text)) return "@id";
  const literals = range.filter(
    (member) => (member as Datatype).kind === "datatype" && member !== xsd.anyURI,
  );
  const [only] = literals as Datatype[];
  const wouldCoerce = only ? range.length === 1 && !only.plain && only !== json : range.length > 0;
  return wouldCoerce ? null : undefined;
}

function coercionOf(
  index: TermIndex,
  datatypes: Datatypes,
  iri: string,
  range: readonly RangeMember[],
): Property["coerce"] {
  const { statements, identity, source } = index;
  const stated = statements.get(iri, `${QUADRILLE}coerce`);
  if (stated?.termType === "NamedNode")
    return datatypes.narrower(stated.value) ?? datatypes.find(stated, iri);
  if (stated)
    return stated.value === "@none"
      ? null
      : (["@id", "@vocab"] as const).find((name) => name === stated.value);
  if (identity.isExported) return undefined;
  if (isAdvisory(index, iri) && !source.isContext) return adviceCoercion(index, iri, range);
  // Readers of ActivityStreams look at no datatype, and its extensions keep to those that core checks.
  if (identity.buildsOnActivityStreams || range.length !== 1) return undefined;
  return datatypes.narrower(statements.get(iri, ...RANGES)?.value ?? "");
}

export function declareProperty(index: TermIndex, datatypes: Datatypes, iri: string): Property {
  const { statements } = index;
  const annotation = (name: string): string | undefined => statements.text(iri, QUADRILLE + name);
  const range = rangeOf(index, datatypes, iri);
  return {
    ...index.commonFields(iri),
    domain: domainOf(index, iri),
    range,
    functional: statements.isA(iri, `${OWL}FunctionalProperty`),
    extends: relatedBy(index, iri, [`${RDFS}subPropertyOf`]),
    equivalentTo: relatedBy(index, iri, EQUIVALENTS),
    inverseOf: inverseOf(index, iri),
    advisory: isAdvisory(index, iri),
    listAs: annotation("listAs"),
    writeAs: WRITE_FORMS.find((form) => form === annotation("writeAs")),
    coerce: coercionOf(index, datatypes, iri, range),
    container: isList(index, iri) ? "@list" : CONTAINERS.find((name) => name === annotation("container")),
  };
}
