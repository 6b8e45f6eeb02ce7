// A graph keeps a document as its JSON text, which takes a tenth of its nodes' memory, and reads it again when nodes are asked for.
import { type Engine, isDocument, type LdDocument, type LdNode, type ReadOptions } from "@quadrille/core";
import { accountsIn, readOptionsOf } from "@quadrille/core/internal";
import { documentQuads, writeJsonLd } from "@quadrille/rdf";
import { termKey } from "@quadrille/rdf/internal";
import type { Quad, Quad_Graph, Term } from "@rdfjs/types";

interface Source {
  readonly text: string;
  readonly options: ReadOptions;
  /** Whether it came as an `LdDocument`, in which the descriptions of one id are one node. */
  readonly isWhole: boolean;
}

export interface StoredDocument {
  readonly graph: Quad_Graph;
  /** None if it came as quads, or those were changed. */
  source: Source | undefined;
  /** The unnamed graphs inside it. */
  readonly inner: readonly Quad_Graph[];
}

export const sourceOf = (read: LdNode | LdDocument): Source => ({
  text: JSON.stringify(read),
  options: readOptionsOf(read),
  isWhole: isDocument(read),
});

const PARTS = ["subject", "predicate", "object"] as const;

/** A document, read again. There is none if it meant something else to the engine or the contexts that it had. */
function readAgain(
  engine: Engine,
  { graph, source }: StoredDocument,
  quads: readonly Quad[],
): LdDocument | undefined {
  if (source === undefined) return undefined;
  let document: LdDocument;
  try {
    document = engine.readDocument(source.text, { ...source.options, strict: false });
  } catch {
    // It was read under wider limits than this engine's.
    return undefined;
  }
  const spell = (term: Term): string => (term.termType === "BlankNode" ? "_" : termKey(term));
  const again = documentQuads(engine, document, { name: graph.value });
  const isSame = (quad: Quad, other: Quad | undefined): boolean =>
    other !== undefined && PARTS.every((part) => spell(quad[part]) === spell(other[part]));
  // The dataset gives the document's own graph first, and then those inside it.
  const own = again.filter((quad) => quad.graph.equals(graph));
  return again.length === quads.length && own.every((quad, at) => isSame(quad, quads[at]))
    ? document
    : undefined;
}

/** The nodes that a stored document describes, and its root if it has just one. */
export function nodesIn(
  engine: Engine,
  stored: StoredDocument,
  quads: readonly Quad[],
): { nodes: LdNode[]; root: LdNode | undefined } {
  const document = readAgain(engine, stored, quads);
  if (!document)
    return {
      nodes: quads.length > 0 ? engine.readDocument(writeJsonLd(engine, quads)).nodes() : [],
      root: undefined,
    };
  const nodes = stored.source?.isWhole ? document.nodes() : accountsIn(document);
  return { nodes, root: document.roots.length === 1 ? nodes[0] : undefined };
}
