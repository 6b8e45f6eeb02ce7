// The predicates with which ontologies say one thing, the most usual first.
import { OWL, RDFS } from "@quadrille/rdf/internal";
import { schema } from "../namespaces.js";

export const DOMAINS = [`${RDFS}domain`, ...schema("domainIncludes")];
export const RANGES = [`${RDFS}range`, ...schema("rangeIncludes")];
export const COMMENTS = [
  `${RDFS}comment`,
  "http://www.w3.org/2004/02/skos/core#definition",
  "http://purl.org/dc/terms/description",
];
export const EQUIVALENTS = [`${OWL}equivalentClass`, `${OWL}equivalentProperty`, `${OWL}sameAs`];
