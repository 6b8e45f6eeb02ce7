import { invalidOption } from "../json/errors.js";
import { withinStack } from "../json/limits.js";
import type { NodeObject } from "../jsonld/tree.js";
import { familyOf, NodeFamily } from "../nodes/node.js";
import { ownOptions, type Reader } from "../nodes/reading-parts.js";
import { requireNode } from "../read/node-base.js";
import { readTops, rootsAlone } from "../read/read.js";
import { isUnderImplied, type ReadNode, type ReadOptions } from "../read/reading.js";
import type { LdNode } from "../vocabulary/node-types.js";
import type { Chunks } from "./chunks.js";
import { entryAt, isGraphKey, LIST_KEYS } from "./list.js";
import { ListReader } from "./list-reader.js";
import type { Piece } from "./pieces.js";
import { SplicedText } from "./spans.js";
import { piecesIn, Splitter } from "./splitter.js";

export interface StreamOptions extends ReadOptions {
  /** The keys of a root whose arrays are its members, in place of `@graph`, `orderedItems`, `items` and `itemListElement`. */
  readonly keys?: readonly string[];
  /** Is given each root that has members, without them, after the last. */
  readonly onRoot?: (root: LdNode) => void;
}

/** Outside the fediverse, `items` and `graph` are names like any other. */
const isUsualList = (root: NodeObject, key: string): boolean =>
  isGraphKey(root, key) ||
  (key !== "graph" &&
    entryAt(root, key)?.items !== undefined &&
    (key !== "items" || isUnderImplied(root.scope)));

/**
 * Reads a text of any size, one node at a time: the members of a top-level array, a `@graph` or a root's list, or each of
 * several documents. Where the text breaks off, it gives what came before and then throws.
 *
 * @example
 * for await (const activity of readStream(engine, createReadStream("outbox.json"))) console.log(activity.id);
 */
export async function* readStream(
  engine: Reader,
  chunks: Chunks,
  options: StreamOptions = {},
): AsyncGenerator<LdNode, void, undefined> {
  const { keys, onRoot, ...rest } = options;
  if (keys !== undefined && !Array.isArray(keys)) throw invalidOption("keys", "an array of keys", keys);
  const readOptions = ownOptions(rest);
  const empty = engine.read({});
  const state = requireNode(empty).reading.engine;
  const { writer } = familyOf(empty);
  const nodeOf = (readNode: ReadNode): LdNode => new NodeFamily(writer).nodeOf(readNode);
  const splitter = new Splitter({
    splits: (key) => key === undefined || (keys ?? LIST_KEYS).includes(key),
    runBytes: 0,
    maxBytes: state.limits.maxBytes,
  });
  let list: ListReader | undefined;

  function* nodesIn(piece: Piece): Generator<ReadNode> {
    if (piece.kind === "fault") throw piece.error;
    if (piece.kind === "document") {
      yield* rootsAlone(readTops(new SplicedText([piece.span]).parse(), state, readOptions));
      return;
    }
    list ??= new ListReader(state, readOptions, keys ? () => true : isUsualList);
    if (piece.kind === "run") {
      yield* list.take(piece, () => splitter.envelope);
      return;
    }
    const root = yield* list.end(piece.envelope, !piece.error);
    list = undefined;
    if (piece.error) throw piece.error;
    if (root) onRoot?.(nodeOf(root));
  }

  for await (const pieces of piecesIn(chunks, splitter)) {
    for (const piece of pieces) {
      const nodes = nodesIn(piece);
      const next = () => withinStack(() => nodes.next());
      for (let step = next(); !step.done; step = next()) yield nodeOf(step.value);
    }
  }
}
