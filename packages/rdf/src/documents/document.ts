// What counts as a document, and what its graph is called.
import {
  type Diagnostic,
  isDocument,
  isNode,
  type LdDocument,
  type LdNode,
  type QuadrilleError,
} from "@quadrille/core";
import { hasScheme, invalidArgument, quote } from "@quadrille/core/internal";
import type { Chunks } from "@quadrille/core/stream";
import type { NamedNode, Quad } from "@rdfjs/types";
import { uniqueLabel } from "../labels.js";
import { isWritableIri } from "../terms.js";

/** A document from `engine.readDocument`, a node from `engine.read` or `engine.create`, or the quads of an RDF document. */
export type GraphDocument = LdDocument | LdNode | Iterable<Quad>;

/** A document of any size: its JSON-LD text in chunks, its RDF/JS quads, or nodes such as `readStream` gives. */
export type DocumentStream =
  | Extract<Chunks, { getReader: unknown }>
  | AsyncIterable<string | Uint8Array>
  | AsyncIterable<Quad>
  | AsyncIterable<LdNode>;

export const isDocumentStream = (value: unknown): value is DocumentStream =>
  typeof value === "object" &&
  value !== null &&
  !(Symbol.iterator in value) &&
  (Symbol.asyncIterator in value || "getReader" in value);

export interface AddOptions {
  /** The IRI of the document's graph. A graph's default is the root's id. Any other text is made into an IRI. */
  readonly name?: string | NamedNode;
  /** Hears of what RDF cannot hold, beyond the node's own `diagnostics`. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export const notADocument = (): QuadrilleError =>
  invalidArgument(
    "a document is what engine.readDocument gives, one node from engine.read or engine.create, or RDF/JS quads",
  );

/** A document that an engine has read, or `undefined` for quads. */
export function rootOf(document: GraphDocument): LdNode | LdDocument | undefined {
  if (isNode(document) || isDocument(document)) return document;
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

/** The id of a document's only root. A blank one names nothing, and every RO-Crate has the relative id "./". */
export function idOfRoot(document: GraphDocument): string | undefined {
  const read = rootOf(document);
  if (!isDocument(read)) return read?.id?.startsWith("_:") ? undefined : read?.id;
  const [root, other] = read.roots;
  return !other && hasScheme(root?.id ?? "") ? root?.id : undefined;
}

/** The IRI of the graph that a document is added as. */
export function nameOf(document: GraphDocument, { name }: AddOptions): string {
  const id = idOfRoot(document);
  return graphIri(name ?? id ?? uniqueLabel());
}
