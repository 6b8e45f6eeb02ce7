import { TOP } from "../json/place.js";
import { asArray, copy, type Json, type JsonObject, NONE } from "../json/values.js";
import { type NodeObject, visitNodes } from "../jsonld/tree.js";
import { iriOf } from "../read/arguments.js";
import { detach } from "../read/detach.js";
import { readRoot } from "../read/read.js";
import { propertyOfKey, typesOf } from "../read/read-keys.js";
import {
  type EngineState,
  isUnderImplied,
  type NormalizeOptions,
  type ReadNode,
  type ReadOptions,
} from "../read/reading.js";
import { RepairingLexicon } from "../read/repairing-lexicon.js";
import { historyOf, joinContext, standaloneSource, withContext } from "../read/source.js";
import type { KnownTerm } from "../vocabulary/token-classes.js";
import { ContextAdditions } from "./context-additions.js";
import { normalize } from "./normalize.js";
import { Speller, type SpellingMode } from "./speller.js";

/** A node's JSON: its source where that can stand alone, and otherwise what it means, spelled anew. */
export function write(readNode: ReadNode): JsonObject {
  const { object, reading } = readNode;
  return copy(
    standaloneSource(readNode) ??
      spellDocument(
        detach(readNode, true),
        historyOf(object.outer),
        "moved",
        reading.engine,
        reading.options,
      ),
  );
}

function spellDocument(
  node: NodeObject,
  entries: Json[],
  mode: SpellingMode,
  engine: EngineState,
  options: ReadOptions,
): JsonObject {
  const lexicon = new RepairingLexicon(engine, options);
  const additions = new ContextAdditions(lexicon.contexts, engine.registry, mode === "standard");
  const speller = new Speller(lexicon, engine.registry, additions, { mode });
  const { contexts } = lexicon;
  const initial = node.outer.isMarked && mode === "moved" ? engine.akin : contexts.cache.initial;
  const json = additions.writeUntilComplete(contexts.embed(initial, entries, TOP), (context) =>
    speller.node(context, node),
  );
  const own = json["@context"] === undefined ? [] : asArray(json["@context"]);
  return withContext(json, joinContext(joinContext(entries, additions.entries), own));
}

/** Whether a node is of the implied context's kind, so that its normal form starts with that context. */
function needsImplied({ object, reading }: ReadNode): boolean {
  const { registry } = reading.engine;
  if (isUnderImplied(object.scope) && !reading.created) return true;
  const types = typesOf(object);
  let found = types.length > 0 && types.every(({ type }) => registry.isOfImplied(type));
  // An extension declares terms of other namespaces too, and a document from elsewhere may use those.
  const shows = (term: KnownTerm | undefined): boolean =>
    reading.created
      ? registry.isOfImplied(term)
      : term !== undefined && term.vocabulary.namespace === registry.contexts.impliedNamespace;
  visitNodes([object], (node) => {
    found ||=
      typesOf(node).some(({ type }) => shows(type)) ||
      node.entries.some(({ key }) => shows(propertyOfKey(key)));
  });
  return found;
}

/** A node as readers of plain JSON expect it, as a tree. */
export const normalized = (
  readNode: ReadNode,
  { embed = NONE }: NormalizeOptions = readNode.reading.created ?? {},
): NodeObject =>
  normalize(
    readNode,
    new Set(embed.map((property) => iriOf(property, readNode.reading.engine.registry))),
    !!readNode.reading.created,
  );

/** A node for readers of plain JSON, with the smallest context that defines what it uses. */
export function writeNormalized(readNode: ReadNode, normalizing?: NormalizeOptions): JsonObject {
  const { engine, options } = readNode.reading;
  const { impliedUrl } = engine.registry.contexts;
  const entries = impliedUrl !== undefined && needsImplied(readNode) ? [impliedUrl] : [];
  return spellDocument(normalized(readNode, normalizing), entries, "standard", engine, options);
}

/** A node that is the reading of its normalized JSON, and stays so through edits. */
export function asCreated(readNode: ReadNode): ReadNode {
  const { engine, blankScope, created } = readNode.reading;
  const { object, reading } = readRoot(writeNormalized(readNode), engine, {}, blankScope);
  return { object, reading: { ...reading, created } };
}
