import { copy, type Json, type JsonObject } from "../../json/values.js";
import { type Entry, type Item, ListObject, type NodeObject, ValueObject } from "../tree.js";

/** Spells expanded items as the specification's expanded JSON. */
export function expandedJson(items: readonly Item[]): JsonObject[] {
  return items.length === 1 ? [itemJson(items[0] as Item)] : items.map(itemJson);
}

function itemJson(item: Item): JsonObject {
  let json: JsonObject;
  if (item instanceof ValueObject) json = valueJson(item);
  else if (item instanceof ListObject) json = { "@list": expandedJson(item.items) };
  else json = nodeJson(item);
  const { index } = item;
  if (index !== undefined) json["@index"] = index;
  return json;
}

function valueJson({ value, type, language, direction }: ValueObject): JsonObject {
  if (type !== undefined) return { "@type": type, "@value": type === "@json" ? copy(value) : value };
  const json: JsonObject =
    language === undefined ? { "@value": value } : { "@language": language.toLowerCase(), "@value": value };
  if (direction) json["@direction"] = direction;
  return json;
}

function nodeJson(node: NodeObject): JsonObject {
  const { id, types, entries, keywords } = node;
  const json: JsonObject = id === undefined ? {} : { "@id": id };
  if (types) json["@type"] = types.map((type) => type.iri);
  let isPlain = true;
  let seen = 0;
  for (const { key, items, isReverse } of entries) {
    if (items === undefined) continue;
    // An IRI holds a colon, so it is never the name of a member of `Object.prototype`.
    const iri = key.iri as string;
    if (isReverse || (seen & key.bit && json[iri] !== undefined)) isPlain = false;
    else json[iri] = expandedJson(items);
    seen |= key.bit;
  }
  if (!isPlain) mergeEntries(json, entries);
  if (keywords) {
    const { graph, included, language, direction } = keywords;
    if (graph) json["@graph"] = expandedJson(graph);
    if (included) json["@included"] = expandedJson(included);
    if (language !== undefined) json["@language"] = language.toLowerCase();
    if (direction) json["@direction"] = direction;
  }
  return json;
}

/** Adds reverse properties, and joins keys that share an IRI in the lexical order of the keys. */
function mergeEntries(json: JsonObject, entries: readonly Entry[]): void {
  const firsts = new Map<string, Entry>();
  const later: Entry[] = [];
  const shared = new Set<Entry>();
  for (const entry of entries) {
    if (entry.items === undefined) continue;
    const first = entry.isReverse ? undefined : firsts.get(entry.key.iri as string);
    if (first) shared.add(first);
    if (first || entry.isReverse) later.push(entry);
    else firsts.set(entry.key.iri as string, entry);
  }
  // Spelling an entry twice would double the work at each level of nesting.
  const parts = [...shared].map((entry) => ({ entry, values: json[entry.key.iri as string] as Json[] }));
  for (const { key } of shared) json[key.iri as string] = [];
  for (const entry of later) parts.push({ entry, values: expandedJson(entry.items as Item[]) });
  parts.sort(
    ({ entry: a }, { entry: b }) => a.depth - b.depth || Number(a.step > b.step) - Number(a.step < b.step),
  );
  for (const { entry, values } of parts) {
    const iri = entry.key.iri as string;
    if (entry.isReverse) json["@reverse"] ??= {};
    const target = entry.isReverse ? (json["@reverse"] as JsonObject) : json;
    if (values.length > 0) target[iri] ??= [];
    for (const value of values) (target[iri] as Json[]).push(value);
  }
}
