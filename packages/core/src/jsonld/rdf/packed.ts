// Quads as plain data, which can go to another thread and holds each string once.
import type * as RDF from "@rdfjs/types";
import { DEFAULT_GRAPH, Literal, namedNode, Quad, Term } from "./terms.js";

type PackedTerm =
  string | readonly [blankLabel: string] | readonly [value: string, language: string, datatype: number];

export interface PackedQuads {
  /** An IRI is a string, and the default graph the empty one. A literal's datatype is the index of an earlier term. */
  readonly terms: readonly PackedTerm[];
  /** For each quad, the indexes of its four terms. */
  readonly indexes: readonly number[];
}

export function packQuads(quads: Iterable<RDF.Quad>): PackedQuads {
  const terms: PackedTerm[] = [];
  const indexes: number[] = [];
  const known = new Map<string, number>();
  const indexOf = (term: RDF.Term): number => {
    const { termType, value } = term;
    if (termType === "Literal") return terms.push([value, term.language, indexOf(term.datatype)]) - 1;
    const key = termType === "BlankNode" ? `_:${value}` : value;
    const index = known.get(key) ?? terms.push(termType === "BlankNode" ? [value] : value) - 1;
    known.set(key, index);
    return index;
  };
  for (const { subject, predicate, object, graph } of quads)
    indexes.push(indexOf(subject), indexOf(predicate), indexOf(object), indexOf(graph));
  return { terms, indexes };
}

export function unpackQuads(packed: PackedQuads): RDF.Quad[] {
  const terms: RDF.Term[] = [];
  for (const term of packed.terms) {
    if (typeof term === "string") terms.push(term === "" ? DEFAULT_GRAPH : namedNode(term));
    else if (term.length === 1) terms.push(new Term("BlankNode", term[0]));
    else terms.push(new Literal(term[0], term[1], terms[term[2]] as RDF.NamedNode));
  }
  const termAt = (at: number): never => terms[packed.indexes[at] as number] as never;
  const quads: RDF.Quad[] = [];
  for (let at = 0; at < packed.indexes.length; at += 4)
    quads.push(new Quad(termAt(at), termAt(at + 1), termAt(at + 2), termAt(at + 3)));
  return quads;
}
