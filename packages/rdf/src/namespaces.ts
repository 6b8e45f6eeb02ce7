import type { Engine } from "@quadrille/core";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const XSD = "http://www.w3.org/2001/XMLSchema#";
export const RDFS = "http://www.w3.org/2000/01/rdf-schema#";
export const OWL = "http://www.w3.org/2002/07/owl#";
export const RDF_TYPE = `${RDF}type`;
export const XSD_STRING = `${XSD}string`;

/** An IRI up to its last `#`, `/` or `:`. */
export const namespaceOf = (iri: string): string =>
  iri.slice(0, Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/"), iri.lastIndexOf(":")) + 1);

/** The namespace of each prefix that needs no declaration. */
export const prefixesOf = (engine: Engine): Map<string, string> =>
  new Map([
    ...engine.vocabularies.flatMap(({ prefixes }) => Object.entries(prefixes)),
    ["rdf", RDF],
    ["rdfs", RDFS],
    ["xsd", XSD],
    ["owl", OWL],
    ["ldp", "http://www.w3.org/ns/ldp#"],
    ...engine.vocabularies.map(({ prefix, namespace }) => [prefix, namespace] as const),
  ]);
