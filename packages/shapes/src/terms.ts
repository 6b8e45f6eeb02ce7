import { DEFAULT_GRAPH, Quad, Term } from "@quadrille/core/internal";
import type * as RDF from "@rdfjs/types";

export const namedNode = (iri: string): RDF.NamedNode => new Term("NamedNode", iri);
export const blankNode = (label: string): RDF.BlankNode => new Term("BlankNode", label);

export const triple = (subject: RDF.Term, predicate: RDF.Term, object: RDF.Term): RDF.Quad =>
  new Quad(subject as RDF.Quad_Subject, predicate as RDF.NamedNode, object as RDF.Quad_Object, DEFAULT_GRAPH);
