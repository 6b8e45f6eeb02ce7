// To jsonld.js the framing keywords are keywords, and so may have aliases. Core ignores such a term, as it does any
// that is defined as a reserved word, so a frame's aliases are spelled out before core sees it.
import type { Contexts, Json } from "@quadrille/core";
import { asArray, FRAMING_KEYWORD, getKey, hasScheme, isObject } from "@quadrille/core/internal";

/** The values of these are no frames. */
const OPAQUE = /^@(?:context|default|value)$/;

/** The objects of a context, with those of its remote contexts, last first. */
function definitionsIn(context: Json | undefined, contexts: Contexts, seen: Set<string>): Json[] {
  return asArray(context ?? [])
    .toReversed()
    .flatMap((entry) => {
      if (typeof entry !== "string") return [entry];
      if (!hasScheme(entry) || seen.has(entry)) return [];
      seen.add(entry);
      return definitionsIn((contexts(entry) as Record<string, Json>)["@context"], contexts, seen);
    });
}

function keywordFor(name: string, definitions: readonly Json[]): string {
  for (const local of definitions) {
    if (!isObject(local)) break;
    const definition = getKey(local, name);
    if (definition === undefined) continue;
    const id = isObject(definition) ? definition["@id"] : definition;
    return typeof id === "string" && FRAMING_KEYWORD.test(id) ? id : name;
  }
  return name;
}

export function withFramingKeywords(frame: Json, contexts: Contexts, outer: readonly Json[] = []): Json {
  if (Array.isArray(frame)) return frame.map((member) => withFramingKeywords(member, contexts, outer));
  if (!isObject(frame)) return frame;
  const definitions = [...definitionsIn(frame["@context"], contexts, new Set()), ...outer];
  return Object.fromEntries(
    Object.entries(frame).map(([name, value]) => {
      const key = keywordFor(name, definitions);
      return [key, OPAQUE.test(key) ? value : withFramingKeywords(value, contexts, definitions)];
    }),
  );
}
