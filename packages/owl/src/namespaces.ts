import { namespaceOf } from "@quadrille/rdf/internal";

export const VANN = "http://purl.org/vocab/vann/";
/** Annotations for what a declaration says and OWL cannot. Exported ontologies hold them, so they never change. */
export const QUADRILLE = "urn:x-quadrille:";

/** Terms of schema.org, which is written with both schemes. */
export const schema = (name: string): string[] => [`http://schema.org/${name}`, `https://schema.org/${name}`];

export const localName = (iri: string): string => iri.slice(namespaceOf(iri).length);

/** The namespace of an ontology's IRI. */
export const withDelimiter = (iri: string): string => (/[#/:]$/.test(iri) ? iri : `${iri}#`);
