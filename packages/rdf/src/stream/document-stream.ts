// The quads of a document that comes as a stream, as a graph would hold them.
import { type Engine, isDocument, isNode, type LdDocument, type LdNode } from "@quadrille/core";
import { blankScopeOf, iterableOf, type ListEnds, textParts } from "@quadrille/core/internal";
import type { Chunks } from "@quadrille/core/stream";
import type { Quad } from "@rdfjs/types";
import type { AddOptions, DocumentStream } from "../documents/document.js";
import { documentQuads, type PartQuadsOptions } from "../documents/quads.js";
import { uniqueLabel } from "../labels.js";
import { joinParts } from "./part-joiner.js";

const BATCH = 5000;

function ofText(engine: Engine, chunks: Chunks, options: AddOptions): AsyncGenerator<Quad[]> {
  const read = (json: unknown): LdDocument => engine.readDocument(json);
  return joinParts(textParts(engine, chunks, { read }), async (json, list, blankPrefix) => {
    let ends: ListEnds = [];
    const onEnds = (found: ListEnds): void => {
      ends = found;
    };
    const partOptions: PartQuadsOptions = { ...options, blankPrefix, part: { ...list, onEnds } };
    return { quads: documentQuads(engine, read(json), partOptions), ends };
  });
}

async function* ofNodes(
  engine: Engine,
  nodes: AsyncIterable<LdNode>,
  options: AddOptions,
): AsyncGenerator<Quad[]> {
  const prefixes = new WeakMap<object, string>();
  let index = 0;
  let batch: Quad[] = [];
  for await (const node of nodes) {
    const blankPrefix = prefixes.get(blankScopeOf(node)) ?? `${uniqueLabel()}_`;
    prefixes.set(blankScopeOf(node), blankPrefix);
    const partOptions: PartQuadsOptions = {
      ...options,
      blankPrefix,
      part: { key: undefined, index: index++ },
    };
    for (const quad of documentQuads(engine, node, partOptions)) batch.push(quad);
    if (batch.length < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

async function* ofQuads(
  engine: Engine,
  quads: AsyncIterable<Quad>,
  options: AddOptions,
): AsyncGenerator<Quad[]> {
  const partOptions: PartQuadsOptions = { ...options, blankPrefix: `${uniqueLabel()}_`, keepsLabels: true };
  const batch: Quad[] = [];
  for await (const quad of quads)
    if (batch.push(quad) >= BATCH) yield documentQuads(engine, batch.splice(0), partOptions);
  yield documentQuads(engine, batch, partOptions);
}

/** The first item tells what the stream is of. A quad may come in several batches. */
export async function* streamedQuads(
  engine: Engine,
  stream: DocumentStream,
  options: AddOptions,
): AsyncGenerator<Quad[]> {
  const items = (iterableOf(stream as Chunks) as AsyncIterable<never>)[Symbol.asyncIterator]();
  const first = await items.next();
  if (first.done) return;
  async function* all(): AsyncGenerator<never> {
    try {
      yield first.value as never;
      yield* { [Symbol.asyncIterator]: () => items };
    } finally {
      await items.return?.();
    }
  }
  const item: unknown = first.value;
  const isText = typeof item === "string" || ArrayBuffer.isView(item);
  yield* (isText ? ofText : isNode(item) || isDocument(item) ? ofNodes : ofQuads)(engine, all(), options);
}
