// The JSON that a node was read from, as a document of its own.
import { asArray, equal, isObject, type Json, type JsonObject } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import { TOP_KEY } from "../jsonld/context/key.js";
import type { NodeObject } from "../jsonld/tree.js";
import { hasRelativeIris } from "./diagnose.js";
import type { ReadNode } from "./reading.js";

/** The `@context` entries in force in a context. */
export function historyOf({ history }: ActiveContext): Json[] {
  const entries: Json[] = [];
  for (let at = history; at; at = at.before) entries.push(at.local);
  return entries.reverse();
}

/** Gives an object a context. One that it has keeps its place among the keys. */
export function withContext(json: JsonObject, context: Json | undefined): JsonObject {
  if (context === undefined) return json;
  return json["@context"] === undefined ? { "@context": context, ...json } : { ...json, "@context": context };
}

/** Whether a value of `@context` does not reach the nodes inside its own. */
export const endsAtNode = (context: Json | undefined): boolean =>
  isObject(context) && context["@propagate"] === false;

/** Whether a node's source says all that was read there. */
export const isSelfContained = ({ source, keywords }: NodeObject): boolean =>
  isObject(source) && !keywords?.isKeyed;

/** The value of `@context` for some entries, with the added ones after them. */
export function joinContext(entries: Json | undefined, added: readonly Json[]): Json | undefined {
  const all = entries === undefined ? [] : [...asArray(entries)];
  for (const entry of added) {
    const last = all.at(-1);
    // Terms join the last object, unless that would lend them its settings.
    const canJoin =
      isObject(entry) &&
      isObject(last) &&
      !["@protected", "@import"].some((key) => key in last) &&
      !("@base" in entry);
    if (canJoin) all[all.length - 1] = { ...last, ...entry };
    else if (!equal(entry, last)) all.push(entry);
  }
  return all.length > 1 ? all : all[0];
}

/** A node's source, with the context in force where it stood; nothing where it would then mean something else. */
export function standaloneSource(readNode: ReadNode): JsonObject | undefined {
  const { object } = readNode;
  const source = object.source as JsonObject;
  if (object.holder === TOP_KEY && !object.keywords?.isKeyed) return source;
  if (!isSelfContained(object) || object.outer.isScoped) return undefined;
  const own = source["@context"];
  if ((isObject(own) && "@propagate" in own) || hasRelativeIris(readNode)) return undefined;
  const inherited = historyOf(object.outer);
  const entries = own === undefined ? [] : asArray(own);
  const repeatsInherited = own !== undefined && equal(entries.slice(0, inherited.length), inherited);
  return repeatsInherited ? source : withContext(source, joinContext([...inherited, ...entries], []));
}
