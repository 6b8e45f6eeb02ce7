// What counts as a document, and what its graph is called.
import { type Diagnostic, isNode, type LdNode, type QuadrilleError } from "@quadrille/core";
import { invalidArgument, quote } from "@quadrille/core/internal";
import type { NamedNode, Quad } from "@rdfjs/types";
import { uniqueLabel } from "../labels.js";
import { isWritableIri } from "../terms.js";

/** A node from `engine.read` or `engine.create`, or the quads of an RDF document. */
export type GraphDocument = LdNode | Iterable<Quad>;

export interface AddOptions {
  /** The IRI of the document's graph. A graph's default is the root's id. Any other text is made into an IRI. */
  readonly name?: string | NamedNode;
  /** Hears of what RDF cannot hold, beyond the node's own `diagnostics`. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export const notADocument = (): QuadrilleError =>
  invalidArgument("a document is one node from engine.read or engine.create, or RDF/JS quads");

/** The root of a document, or `undefined` for quads. */
export function rootOf(document: GraphDocument): LdNode | undefined {
  if (isNode(document)) return document;
  if (typeof document === "object" && document !== null && Symbol.iterator in document) return undefined;
  throw notADocument();
}

/** The IRI of the graph with a name. */
export function graphIri(name: string | NamedNode): string {
  const text = typeof name === "string" ? name : name?.value;
  if (typeof text !== "string") {
    throw invalidArgument(`${quote(name)} names no graph; give what add returned`);
  }
  const whole = text.toWellFormed();
  return isWritableIri(whole) ? whole : `urn:quadrille:document:${encodeURIComponent(whole)}`;
}

/** The IRI of the graph that a document is added as. */
export function nameOf(document: GraphDocument, { name }: AddOptions): string {
  const id = rootOf(document)?.id;
  return graphIri(name ?? (id === undefined || id.startsWith("_:") ? uniqueLabel() : id));
}
