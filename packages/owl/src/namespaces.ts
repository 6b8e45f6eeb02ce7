import { namespaceOf, OWL, RDF, RDFS, XSD } from "@quadrille/rdf/internal";

export const VANN = "http://purl.org/vocab/vann/";
/** Annotations for what a declaration says and OWL cannot. Exported ontologies hold them, so they never change. */
export const QUADRILLE = "urn:x-quadrille:";

export const SH = "http://www.w3.org/ns/shacl#";
export const SCHEMA = "https://schema.org/";
export const ACTIVITYSTREAMS = [
  "https://www.w3.org/ns/activitystreams#",
  "http://www.w3.org/ns/activitystreams#",
];

/** Terms of schema.org, which is written with both schemes. */
export const schema = (...names: string[]): string[] =>
  names.flatMap((name) => [`http://schema.org/${name}`, SCHEMA + name]);

/** Whether an IRI is one of those that ontologies are written with. */
export const isBuiltIn = (iri: string): boolean =>
  [RDF, RDFS, OWL, XSD, SH, QUADRILLE].some((start) => iri.startsWith(start));

export const localName = (iri: string): string => iri.slice(namespaceOf(iri).length);

/** The namespace of an ontology's IRI. */
export const withDelimiter = (iri: string): string => (/[#/:]$/.test(iri) ? iri : `${iri}#`);
