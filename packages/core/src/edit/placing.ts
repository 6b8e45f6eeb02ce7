import { asArray, type JsonObject, NONE } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ReadNode } from "../read/reading.js";
import { RepairingLexicon } from "../read/repairing-lexicon.js";
import { isSelfContained, joinContext, withContext } from "../read/source.js";
import { ContextAdditions } from "../write/context-additions.js";
import { Speller, type SpellingOptions } from "../write/speller.js";
import { asGuest, examplesOf } from "./guests.js";

/**
 * A node's JSON for a place in another document, or for another place in its own. The definitions that the context there
 * lacks go into a context of the node's own, so that nothing else changes.
 */
export function spellInto(
  guest: ReadNode,
  host: ReadNode,
  context: ActiveContext,
  isCopy?: SpellingOptions["isCopy"],
): JsonObject {
  const { engine, options, blankScope } = host.reading;
  const lexicon = new RepairingLexicon(engine, options);
  // Where a type's context is still in force, as in an index map, the node's own does not reach the nodes inside.
  const additions = new ContextAdditions(lexicon.contexts, engine.registry, false, () => !!context.previous);
  const isOwn = guest.reading.blankScope === blankScope;
  const speller = new Speller(lexicon, engine.registry, additions, {
    mode: guest.reading.created ? "given" : "moved",
    isCopy,
    examples: examplesOf(host),
    isPutBack: (node) => isOwn && node === guest.object && isSelfContained(node),
  });
  // A program that puts a node which it created means the label that it gave it.
  const tree = asGuest(guest, guest.reading.created ? guest : host);
  const json = additions.writeUntilComplete(context, (inForce) => speller.node(inForce, tree));
  return withContext(
    json,
    joinContext(joinContext(undefined, additions.entries), asArray(json["@context"] ?? NONE)),
  );
}
