// Most servers read plain JSON, so blind recipients are found by their keys: wherever those stand, and whatever a
// sender's context makes of them.
import type { Json, JsonObject } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";

const BLIND_NAME = /(?:^|[:#])b(?:to|cc)$/;
/** The keys of a language map are languages, and `bto` and `bcc` are the tags of two. */
const holdsNodes = (key: string) => key !== "@context" && !/^(content|name|summary)Map$/.test(key);

/** Adds the terms that a context, or one inside it, defines as `bto` or `bcc`. */
function addAliases(context: Json, aliases: Set<string>): void {
  if (typeof context !== "object" || context === null) return;
  for (const [term, definition] of Object.entries(context)) {
    const iri = isObject(definition) ? definition["@id"] : definition;
    if (typeof iri === "string" && !term.startsWith("@") && BLIND_NAME.test(iri)) aliases.add(term);
    addAliases(definition, aliases);
  }
}

/** Removes `bto` and `bcc` from JSON, in place and at any depth. Gives whether it had any. */
export function removeBlind(json: Json, aliases = new Set<string>()): boolean {
  if (typeof json !== "object" || json === null) return false;
  const members = json as JsonObject;
  addAliases(members["@context"] ?? null, aliases);
  let hadAny = false;
  for (const key of Object.keys(members)) {
    if (aliases.has(key) || BLIND_NAME.test(key)) hadAny = delete members[key];
    else if (holdsNodes(key)) hadAny = removeBlind(members[key] as Json, aliases) || hadAny;
  }
  return hadAny;
}
