// Expansion (JSON-LD 1.1 API, section 5.1): language, index, id and type maps.
import { quote } from "../../json/errors.js";
import { below, type Place, TOP } from "../../json/place.js";
import { asArray, type Json, type JsonObject, NONE } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { Key } from "../context/key.js";
import { GRAPH, ID, INDEX, TYPE } from "../context/term-definition.js";
import { asItems, Entry, graphOf, type Item, NodeObject, ValueObject } from "../tree.js";
import type { Expansion } from "./expansion.js";
import { expandValue } from "./value.js";

function keysOf(expander: Expansion, map: JsonObject): string[] {
  return expander.sortsMaps ? Object.keys(map).sort() : Object.keys(map);
}

const isNone = (context: ActiveContext, index: string): boolean =>
  index === "@none" || context.term(index)?.iri === "@none";

/** Step 13.7. */
export function expandLanguageMap(
  expander: Expansion,
  context: ActiveContext,
  key: Key,
  map: JsonObject,
  place: Place,
): Item[] {
  const { direction = context.direction } = key.definition;
  const items: Item[] = [];
  for (const tag of keysOf(expander, map)) {
    const language = isNone(context, tag) ? undefined : tag;
    const values = map[tag] ?? null;
    const tagPlace = below(place, tag);
    for (const [index, value] of asArray(values).entries()) {
      if (value === null) continue;
      const at = Array.isArray(values) ? below(tagPlace, index) : tagPlace;
      if (typeof value === "string")
        items.push(new ValueObject(at, value, undefined, language, direction ?? undefined));
      else expander.refuse("invalid language map value", `a text cannot be ${quote(value)}`, at, value);
    }
  }
  return items;
}

/** Steps 13.8.3.7.1 and 13.12. */
export function wrapInGraph(context: ActiveContext, key: Key, members: Item | Item[]): NodeObject {
  const items = asItems(members);
  const graph = new NodeObject(items[0]?.place ?? TOP, null, context, key);
  graph.ensureKeywords().graph = items;
  return graph;
}

/** Step 13.8. */
export function expandIndexMap(
  expander: Expansion,
  context: ActiveContext,
  key: Key,
  map: JsonObject,
  place: Place,
): Item[] {
  const { container } = key.definition;
  const outer = container & (ID | TYPE) ? (context.previous ?? context) : context;
  const items: Item[] = [];
  for (const index of keysOf(expander, map)) {
    const at = below(place, index);
    const scoped = container & TYPE ? expander.lexicon.type(outer, index).scoped : undefined;
    const mapContext = scoped ? expander.contexts.scope(outer, scoped, "map", at) : outer;
    const mapKey = mapContext === context ? key : expander.lexicon.key(mapContext, key.name);
    for (const expanded of asItems(expander.element(mapContext, mapKey, map[index] as Json, at, true))) {
      const item = container & GRAPH && !graphOf(expanded) ? wrapInGraph(context, key, expanded) : expanded;
      if (isNone(context, index) || applyIndex(expander, context, key, at, item)) items.push(item);
    }
  }
  return items;
}

/** Steps 13.8.3.7.2 to 13.8.3.7.5. Tells whether the item can have what its key says of it. */
export function applyIndex(
  expander: Expansion,
  context: ActiveContext,
  key: Key,
  place: Place,
  item: Item,
): boolean {
  const index = place.step as string;
  const { container, index: indexTerm } = key.definition;
  if (container & INDEX && indexTerm === undefined) {
    item.index ??= index;
    return true;
  }
  if (!(item instanceof NodeObject)) {
    expander.refuse("invalid value object", `only a node can stand under ${quote(index)} in this map`, place);
    return false;
  }
  Object.assign(item.ensureKeywords(), { isKeyed: true, map: [context, key, place] });
  if (indexTerm !== undefined) {
    const entry = new Entry(place, expander.lexicon.key(context, indexTerm), index);
    if (entry.key.iri !== null) entry.items = [expandValue(context, entry.key, index, place, expander.base)];
    item.entries = [entry, ...item.entries];
  } else if (container & TYPE)
    item.types = [expander.lexicon.type(context, index, true), ...(item.types ?? NONE)];
  else if (item.id === undefined) item.id = context.expandId(index, expander.base);
  return true;
}
