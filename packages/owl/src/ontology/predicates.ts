// The predicates with which ontologies say one thing, the most usual first.
import { OWL, RDFS } from "@quadrille/rdf/internal";
import { schema } from "../namespaces.js";

const DCAM = "http://purl.org/dc/dcam/";

/** These name some of a property's types, and rule out no others. */
export const DOMAIN_INCLUDES = [...schema("domainIncludes"), `${DCAM}domainIncludes`];
export const RANGE_INCLUDES = [...schema("rangeIncludes"), `${DCAM}rangeIncludes`];
export const DOMAINS = [`${RDFS}domain`, ...DOMAIN_INCLUDES];
export const RANGES = [`${RDFS}range`, ...RANGE_INCLUDES];
export const INVERSES = [`${OWL}inverseOf`, ...schema("inverseOf")];
export const COMMENTS = [
  `${RDFS}comment`,
  "http://www.w3.org/2004/02/skos/core#definition",
  "http://purl.org/dc/terms/description",
];
export const EQUIVALENTS = [`${OWL}equivalentClass`, `${OWL}equivalentProperty`, `${OWL}sameAs`];
