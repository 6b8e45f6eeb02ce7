import { type Datatype, type TypeToken, text, xsd } from "@quadrille/core";
import { OWL, RDF, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { QUADRILLE } from "../namespaces.js";
import { isRootClass } from "../ontology/classes.js";
import { DOMAINS, RANGES } from "../ontology/predicates.js";
import type { Catalogue, Declared } from "./catalogue.js";
import type { Datatypes } from "./datatypes.js";

export const WRITE_FORMS = ["id", "array", "list", "plain"] as const;
const CONTAINERS = ["@list", "@set", "@graph"] as const;
const ANY_VALUE = [`${RDFS}Resource`, `${RDFS}Literal`, `${RDF}List`];

type Property = Declared<"properties">;

/** The members of a domain or a range. */
function membersOf(catalogue: Catalogue, iri: string, predicates: readonly string[], noun: string): Term[] {
  const { statements } = catalogue;
  // Strictly, several statements make an intersection. Their authors nearly always mean a union.
  if (statements.all(iri, `${RDFS}${noun}`).length > 1)
    catalogue.report("approximated", iri, `has several ${noun}s, which are read as their union`);
  return statements.operands(statements.all(iri, ...predicates), `${OWL}unionOf`);
}

/** A member as a type. Without one, the domain or range is widened, so that no valid document is refused. */
function typeFor(catalogue: Catalogue, iri: string, member: Term, relation: string, outcome: string) {
  const target = catalogue.iriOf(member);
  const type = target && catalogue.find("type", target);
  if (type) return type;
  if (target) catalogue.reportUnknown(iri, relation, target, outcome);
  else catalogue.report("unsupported", iri, `${relation} a class expression other than a union; ${outcome}`);
  return undefined;
}

function domainOf(catalogue: Catalogue, iri: string): (string | TypeToken)[] {
  const members = membersOf(catalogue, iri, DOMAINS, "domain");
  if (members.some(isRootClass)) return [];
  const types = members.map((member) =>
    typeFor(catalogue, iri, member, "belongs to", "any node may have it"),
  );
  return types.every((type) => type !== undefined) ? types : [];
}

function rangeOf(catalogue: Catalogue, datatypes: Datatypes, iri: string): (string | TypeToken | Datatype)[] {
  const members = membersOf(catalogue, iri, RANGES, "range");
  if (members.length === 0) return catalogue.statements.isA(iri, `${OWL}ObjectProperty`) ? [xsd.anyURI] : [];
  if (members.some((member) => ANY_VALUE.includes(catalogue.iriOf(member) ?? ""))) return [];
  const range = new Set(
    members.map(
      (member) =>
        datatypes.find(member, iri) ??
        typeFor(catalogue, iri, member, "takes", "any node will do") ??
        xsd.anyURI,
    ),
  );
  // Text need not have a language.
  if (range.has(text)) range.delete(xsd.string);
  return [...range];
}

function coercionOf({ statements }: Catalogue, datatypes: Datatypes, iri: string): Property["coerce"] {
  const coerce = statements.get(iri, `${QUADRILLE}coerce`);
  if (coerce?.termType === "NamedNode") return datatypes.find(coerce, iri);
  return coerce?.value === "@none"
    ? null
    : (["@id", "@vocab"] as const).find((name) => name === coerce?.value);
}

export function declareProperty(catalogue: Catalogue, datatypes: Datatypes, iri: string): Property {
  const { statements } = catalogue;
  const annotation = (name: string): string | undefined => statements.text(iri, QUADRILLE + name);
  const isList = statements.get(iri, ...RANGES)?.value === `${RDF}List`;
  return {
    ...catalogue.common(iri),
    domain: domainOf(catalogue, iri),
    range: rangeOf(catalogue, datatypes, iri),
    functional: statements.isA(iri, `${OWL}FunctionalProperty`),
    listAs: annotation("listAs"),
    writeAs: WRITE_FORMS.find((form) => form === annotation("writeAs")),
    coerce: coercionOf(catalogue, datatypes, iri),
    container: isList ? "@list" : CONTAINERS.find((container) => container === annotation("container")),
  };
}
