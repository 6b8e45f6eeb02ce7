// CONSTRUCT and DESCRIBE are made here from rows, so that they mean the same on every store.

import { termKey, tripleKey, uniqueLabel } from "@quadrille/rdf/internal";
import type { Quad, Quad_Object, Quad_Predicate, Quad_Subject, Term } from "@rdfjs/types";
import type { Term as QueryTerm } from "@traqula/rules-sparql-1-1";
import { DataFactory } from "n3";
import { rdfTerm, type TriplePattern } from "./tree.js";
import type { Row } from "./types.js";

const isResource = (term: Term | undefined): term is Quad_Subject =>
  term?.termType === "NamedNode" || term?.termType === "BlankNode";

/** Triples, each once. One with a term missing or out of place is none (SPARQL 1.1, section 16.2). */
class Triples {
  readonly byKey = new Map<string, Quad>();

  constructor(private readonly checkSize: (size: number) => void) {}

  add(subject: Term | undefined, predicate: Term | undefined, object: Term | undefined): void {
    if (!isResource(subject) || predicate?.termType !== "NamedNode" || !object) return;
    const triple = DataFactory.quad(subject, predicate as Quad_Predicate, object as Quad_Object);
    this.checkSize(this.byKey.set(tripleKey(triple), triple).size);
  }
}

export function construct(
  template: readonly TriplePattern[],
  rows: readonly Row[],
  checkSize: (size: number) => void,
): Quad[] {
  const triples = new Triples(checkSize);
  for (const row of rows) {
    const label = uniqueLabel();
    const blankNodes = new Map<string, number>();
    const fill = (term: QueryTerm): Term | undefined => {
      if (term.subType !== "blankNode") return term.subType === "variable" ? row[term.value] : rdfTerm(term);
      if (!blankNodes.has(term.label)) blankNodes.set(term.label, blankNodes.size);
      return DataFactory.blankNode(`${label}_${blankNodes.get(term.label)}`);
    };
    for (const { subject, predicate, object } of template) {
      triples.add(fill(subject), predicate.type === "term" ? fill(predicate) : undefined, fill(object));
    }
  }
  return [...triples.byKey.values()];
}

/** Resources in one request to a store. */
const BATCH = 200;

/** What is said of some resources, and of the blank nodes that it leads to. `about` gives rows of `?s ?p ?o`. */
export async function describe(
  terms: readonly (Term | undefined)[],
  about: (subjects: readonly Term[]) => Promise<Row[]>,
  checkSize: (size: number) => void,
): Promise<Quad[]> {
  const triples = new Triples(checkSize);
  const seen = new Set<string>();
  const waiting: Term[] = [];
  function enqueue(resource: Term): void {
    const key = termKey(resource);
    if (!seen.has(key)) waiting.push(resource);
    seen.add(key);
  }
  terms.filter(isResource).forEach(enqueue);
  while (waiting.length > 0) {
    for (const { s, p, o } of await about(waiting.splice(-BATCH))) {
      triples.add(s, p, o);
      if (o?.termType === "BlankNode") enqueue(o);
    }
  }
  return [...triples.byKey.values()];
}
