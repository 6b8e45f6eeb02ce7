import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import type { Quad, Term } from "@rdfjs/types";
import { RDF } from "./namespaces.js";

const WRITABLE_IRI = /^[A-Za-z][A-Za-z\d+.-]*:[^\0- <>"{}|\\^`]*$/;
const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,30}$/i;

/** Whether the RDF syntaxes can hold an IRI. That is more than RFC 3987 allows: a second `#`, for one. */
export const isWritableIri = (value: string): boolean => WRITABLE_IRI.test(value);

/** Whether the RDF 1.1 syntaxes can hold a term. */
export function isWritable(term: Term): boolean {
  if (term.termType === "NamedNode") return isWritableIri(term.value);
  if (term.termType !== "Literal") return term.termType === "BlankNode" || term.termType === "DefaultGraph";
  if (term.language) return LANGUAGE_TAG.test(term.language);
  return isWritableIri(term.datatype.value) && term.datatype.value !== `${RDF}langString`;
}

/** The term that keeps a quad out of the RDF 1.1 syntaxes, if any does. */
export function unwritableIn(
  { subject, predicate, object, graph }: Quad,
  canHold = isWritable,
): Term | undefined {
  if (predicate.termType !== "NamedNode") return predicate;
  return [subject, predicate, object, graph].find((term) => !canHold(term));
}

export const invalidTerm = ({ termType, value }: Term): QuadrilleError =>
  new QuadrilleError("invalid-term", `RDF 1.1 cannot hold the ${termType} ${quote(value)}`);

export function checkWritable(quad: Quad): void {
  const term = unwritableIn(quad);
  if (term) throw invalidTerm(term);
}

/** A string that two terms share only when they are equal. An IRI is its own key. */
export function termKey(term: Term): string {
  if (term.termType === "Literal") return `"${term.language}^${term.datatype.value} ${term.value}`;
  return term.termType === "BlankNode" ? `_:${term.value}` : term.value;
}

export const tripleKey = ({ subject, predicate, object }: Quad): string =>
  `${termKey(subject)} ${predicate.value} ${termKey(object)}`;

export const distinctQuads = (quads: readonly Quad[]): Quad[] => [
  ...new Map(quads.map((quad) => [`${termKey(quad.graph)} ${tripleKey(quad)}`, quad])).values(),
];
