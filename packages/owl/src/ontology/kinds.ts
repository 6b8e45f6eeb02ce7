import type { Token } from "@quadrille/core";
import { OWL, RDF, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import { isBuiltIn } from "../namespaces.js";
import { isClass } from "./classes.js";
import { DOMAINS, INVERSES, RANGES } from "./predicates.js";
import type { Statements } from "./statements.js";

export type TermKind = Token["kind"];

/** What only a property has. */
export const PROPERTY_AXIOMS = [
  ...DOMAINS,
  ...RANGES,
  ...INVERSES,
  `${RDFS}subPropertyOf`,
  `${OWL}equivalentProperty`,
];

const isPropertyClass = (iri: string): boolean =>
  iri === `${RDF}Property` || (iri.startsWith(OWL) && iri.endsWith("Property"));

export const isTypeOrProperty = (kind: TermKind | undefined): boolean =>
  kind === "type" || kind === "property";

/** The kind of term that a subject's own statements make it. */
export function kindOf(statements: Statements, iri: string): TermKind | undefined {
  const types = statements.all(iri, RDF_TYPE).map(({ value }) => value);
  if (statements.isA(iri, `${RDFS}Datatype`, `${OWL}Ontology`)) return undefined;
  if (types.some(isPropertyClass)) return "property";
  if (isClass(statements, iri) || statements.get(iri, `${OWL}oneOf`)) return "type";
  if (statements.get(iri, ...PROPERTY_AXIOMS)) return "property";
  return types.some((type) => type === `${OWL}NamedIndividual` || !isBuiltIn(type))
    ? "individual"
    : undefined;
}
