import { type Datatype, type TypeToken, text, xsd } from "@quadrille/core";
import { OWL, RDF, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { QUADRILLE } from "../namespaces.js";
import { isRootClass } from "../ontology/classes.js";
import { DOMAINS, RANGES } from "../ontology/predicates.js";
import type { Datatypes } from "./datatypes.js";
import type { TermDeclaration, TermIndex } from "./term-index.js";

export const WRITE_FORMS = ["id", "array", "list", "plain"] as const;
const CONTAINERS = ["@list", "@set", "@graph"] as const;
const ANY_VALUE = [`${RDFS}Resource`, `${RDFS}Literal`, `${RDF}List`];

type Property = TermDeclaration<"properties">;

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

function rangeOf(index: TermIndex, datatypes: Datatypes, iri: string): (string | TypeToken | Datatype)[] {
  const members = membersOf(index, iri, RANGES, "range");
  if (members.length === 0) return index.statements.isA(iri, `${OWL}ObjectProperty`) ? [xsd.anyURI] : [];
  if (members.some((member) => ANY_VALUE.includes(index.iriOf(member) ?? ""))) return [];
  const range = new Set(
    members.map(
      (member) =>
        datatypes.find(member, iri) ?? typeFor(index, iri, member, "takes", "any node will do") ?? xsd.anyURI,
    ),
  );
  // Text need not have a language.
  if (range.has(text)) range.delete(xsd.string);
  return [...range];
}

function coercionOf({ statements }: TermIndex, datatypes: Datatypes, iri: string): Property["coerce"] {
  const coerce = statements.get(iri, `${QUADRILLE}coerce`);
  if (coerce?.termType === "NamedNode") return datatypes.find(coerce, iri);
  return coerce?.value === "@none"
    ? null
    : (["@id", "@vocab"] as const).find((name) => name === coerce?.value);
}

export function declareProperty(index: TermIndex, datatypes: Datatypes, iri: string): Property {
  const { statements } = index;
  const annotation = (name: string): string | undefined => statements.text(iri, QUADRILLE + name);
  const isList = statements.get(iri, ...RANGES)?.value === `${RDF}List`;
  return {
    ...index.commonFields(iri),
    domain: domainOf(index, iri),
    range: rangeOf(index, datatypes, iri),
    functional: statements.isA(iri, `${OWL}FunctionalProperty`),
    listAs: annotation("listAs"),
    writeAs: WRITE_FORMS.find((form) => form === annotation("writeAs")),
    coerce: coercionOf(index, datatypes, iri),
    container: isList ? "@list" : CONTAINERS.find((container) => container === annotation("container")),
  };
}
