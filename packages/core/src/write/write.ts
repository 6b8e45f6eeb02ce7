import { TOP } from "../json/place.js";
import { asArray, copy, type Json, type JsonObject } from "../json/values.js";
import type { NodeObject } from "../jsonld/tree.js";
import { detach } from "../read/detach.js";
import { readRoot } from "../read/read.js";
import type { EngineState, ReadNode, ReadOptions } from "../read/reading.js";
import { RepairingLexicon } from "../read/repairing-lexicon.js";
import { historyOf, joinContext, standaloneSource, withContext } from "../read/source.js";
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
  const speller = new Speller(lexicon, engine.registry, additions, mode);
  const json = additions.writeUntilComplete(
    lexicon.contexts.embed(engine.cache.initial, entries, TOP),
    (context) => speller.node(context, node),
  );
  const own = json["@context"] === undefined ? [] : asArray(json["@context"]);
  return withContext(json, joinContext(joinContext(entries, additions.entries), own));
}

/** A node for servers that read plain JSON, with the smallest context that defines what it uses. */
export function writeNormalized(readNode: ReadNode): JsonObject {
  const { engine, options } = readNode.reading;
  const { impliedUrl } = engine.registry.contexts;
  return spellDocument(
    normalize(readNode),
    impliedUrl === undefined ? [] : [impliedUrl],
    "standard",
    engine,
    options,
  );
}

/** A node that is the reading of its normalized JSON, and stays so through edits. */
export function asCreated(readNode: ReadNode): ReadNode {
  const { object, reading } = readRoot(writeNormalized(readNode), readNode.reading.engine, {});
  return { object, reading: { ...reading, isCreated: true } };
}
