// Expansion (JSON-LD 1.1 API, section 5.1): keywords, and the value, list and set objects that they make.
import { quote } from "../../json/errors.js";
import { checkDepth, snapshot } from "../../json/parse.js";
import { below, type Place } from "../../json/place.js";
import { asArray, isObject, type Json, type JsonObject } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import { Key, TOP_KEY } from "../context/key.js";
import { isDirection } from "../context/term-definition.js";
import { isAbsoluteIri } from "../iri.js";
import {
  asItems,
  type Entry,
  type Item,
  type Keywords,
  ListObject,
  NodeObject,
  ValueObject,
} from "../tree.js";
import type { Expanded, Expansion } from "./expansion.js";

export const GRAPH_KEY: Key = /* @__PURE__ */ new Key("@graph", "@graph");
const INCLUDED_KEY = /* @__PURE__ */ new Key("@included", "@included");
export const REVERSE_KEY: Key = /* @__PURE__ */ new Key("@reverse", "@reverse");

/** Step 19: what stands free in a graph says nothing, unless it is a node with more than an id. */
export function dropFloating(expanded: Expanded): Item[] {
  return asItems(expanded).filter((item) => item instanceof NodeObject && (!item.isBare || item.isTagged));
}

/** Step 13.4, for all but the common `@id` and `@type`. */
export function expandKeyword(
  expander: Expansion,
  node: NodeObject,
  context: ActiveContext,
  typeContext: ActiveContext,
  key: Key,
  value: Json,
  place: Place,
): void {
  const keyword = key.iri as string;
  const refuse = (code: string, message = `${quote(key.name)} cannot be ${quote(value)}`): void =>
    expander.refuse(code, message, place, value);
  const keywords = node.ensureKeywords();
  const repeats = keyword === "@id" ? node.id !== undefined : keywords.seen.includes(keyword);
  if (node.holder === REVERSE_KEY) {
    refuse("invalid reverse property map", `@reverse cannot hold ${keyword}`);
  } else if (repeats && keyword !== "@included") {
    refuse("colliding keywords", `${keyword} is given twice`);
  } else if (keyword === "@nest") {
    expandNest(expander, node, context, typeContext, key, value, place);
  } else if (keyword === "@type") {
    expander.addTypes(node, typeContext, value, place.parent as Place, key.name);
  } else if (keyword === "@id") {
    refuse("invalid @id value");
  } else if (keyword === "@list" && (node.holder === TOP_KEY || node.holder === GRAPH_KEY)) {
    // Step 13.4.11.1: a list that stands free is dropped before it can be wrong.
    checkDepth(value, place, expander.contexts.limits);
    keywords.lostList = true;
  } else if (!context.isLegacy || (keyword !== "@included" && keyword !== "@direction")) {
    const fault = storeKeyword(expander, node, context, keyword, value, place);
    if (fault) refuse(fault);
    else if (!repeats) keywords.seen.push(keyword);
  }
}

/** Steps 13.4.5 to 13.4.13. Gives the error code for a value that the keyword cannot have. */
function storeKeyword(
  expander: Expansion,
  node: NodeObject,
  context: ActiveContext,
  keyword: string,
  value: Json,
  place: Place,
): string | undefined {
  const keywords = node.ensureKeywords();
  const holder = expander.holderIn(context, node.holder);
  switch (keyword) {
    case "@graph": {
      const expanded = expander.element(context, GRAPH_KEY, value, place);
      const graph = dropFloating(expanded);
      // Step 13.4.5 does not say what becomes of one object that is dropped. jsonld.js drops the key with it.
      if (graph.length > 0 || Array.isArray(expanded) || !isObject(value)) keywords.graph = graph;
      break;
    }
    case "@included": {
      const items = asItems(expander.element(context, INCLUDED_KEY, value, place));
      if (!items.every((item) => item instanceof NodeObject)) return "invalid @included value";
      keywords.included ??= [];
      for (const item of dropFloating(items)) keywords.included.push(item);
      break;
    }
    case "@value":
      keywords.value = snapshot(value, place, expander.contexts.limits);
      break;
    case "@language":
      if (typeof value !== "string") return "invalid language-tagged string";
      keywords.language = value;
      break;
    case "@direction":
      if (!isDirection(value)) return "invalid base direction";
      keywords.direction = value;
      break;
    case "@index":
      if (typeof value !== "string") return "invalid @index value";
      keywords.index = value;
      break;
    case "@list":
      keywords.list = Array.isArray(value)
        ? expander.array(context, holder, value, place, false, true)
        : asItems(expander.element(context, holder, value, place));
      break;
    case "@set":
      keywords.set = expander.element(context, holder, value, place) ?? undefined;
      break;
    case "@reverse":
      if (!isObject(value)) return "invalid @reverse value";
      expandReverse(expander, node, context, value, place);
      break;
    default:
      checkDepth(value, place, expander.contexts.limits);
  }
  return undefined;
}

/** Step 13.4.13. */
function expandReverse(
  expander: Expansion,
  node: NodeObject,
  context: ActiveContext,
  map: JsonObject,
  place: Place,
): void {
  const reversed = expander.element(context, REVERSE_KEY, map, place) as NodeObject;
  if (reversed.findings) node.findings = (node.findings ?? []).concat(reversed.findings);
  for (const entry of reversed.entries) {
    entry.isReverse = !entry.isReverse;
    if (entry.isReverse) expander.checkReverse(entry);
    // Step 13.13.4 makes no entry for a reverse term with no values, so there is none to reverse again.
    else if (entry.items?.length === 0 && !entry.findings) continue;
    (node.entries as Entry[]).push(entry);
  }
}

/** Step 14. */
function expandNest(
  expander: Expansion,
  node: NodeObject,
  outer: ActiveContext,
  typeContext: ActiveContext,
  { definition }: Key,
  value: Json,
  place: Place,
): void {
  const context =
    definition.context === undefined ? outer : expander.contexts.scope(outer, definition, "property", place);
  for (const [index, nested] of asArray(value).entries()) {
    const at = Array.isArray(value) ? below(place, index) : place;
    if (
      !isObject(nested) ||
      Object.keys(nested).some((name) => expander.lexicon.key(context, name).iri === "@value")
    ) {
      expander.refuse("invalid @nest value", "only a node's properties can be nested", at, nested);
    } else {
      expander.enter(at);
      checkDepth(nested["@context"], below(at, "@context"), expander.contexts.limits);
      expander.members(node, context, typeContext, nested, at);
    }
  }
}

/** Steps 15 to 18: what an object with keywords turns out to be. */
export function finishObject(expander: Expansion, node: NodeObject): Expanded {
  const keywords = node.keywords as Keywords;
  const { seen } = keywords;
  const isNode = node.id !== undefined || node.entries.some((entry) => entry.items !== undefined);
  if (keywords.value !== undefined) return finishValue(expander, node, keywords, isNode);
  if (keywords.list || keywords.set !== undefined) {
    if (isNode || node.types || seen.length > (keywords.index === undefined ? 1 : 2)) {
      expander.refuse("invalid set or list object", "only @index can go with @list or @set", node.place);
      return null;
    }
    if (!keywords.list) return keywords.set as Item | Item[];
    const list = new ListObject(node.place, keywords.list);
    list.index = keywords.index;
    return list;
  }
  return keywords.language !== undefined && !keywords.direction && !isNode && node.isBare ? null : node;
}

const VALUE_KEYWORDS = ["@value", "@language", "@direction", "@index"];

/** Steps 13.4.7 and 15. */
function finishValue(expander: Expansion, node: NodeObject, keywords: Keywords, isNode: boolean): Expanded {
  const { value = null, language, direction } = keywords;
  const refuse = (code: string, message: string): null => {
    expander.refuse(code, message, node.place);
    return null;
  };
  const type = node.types?.[0]?.iri ?? undefined;
  const isJson = type === "@json" && !node.scope.isLegacy;
  if (!isJson && typeof value === "object" && value !== null) {
    return refuse("invalid value object value", `@value cannot be ${quote(value)}`);
  }
  if (isNode || keywords.seen.some((keyword) => !VALUE_KEYWORDS.includes(keyword))) {
    return refuse("invalid value object", "@value cannot go with an id or a property");
  }
  if (node.types && (language !== undefined || direction)) {
    return refuse("invalid value object", "a value cannot have both a type and a language or direction");
  }
  if (!isJson) {
    if (value === null) return null;
    if (language !== undefined && typeof value !== "string") {
      return refuse("invalid language-tagged value", `${quote(value)} cannot have a language`);
    }
    if (node.types && (!isAbsoluteIri(type ?? "") || node.types.length > 1 || hasTypeArray(expander, node))) {
      return refuse("invalid typed value", "a value's type must be one absolute IRI");
    }
  }
  const result = new ValueObject(node.place, value, type, language, direction);
  result.index = keywords.index;
  return result;
}

function hasTypeArray(expander: Expansion, { source, scope }: NodeObject): boolean {
  return Object.entries(source as JsonObject).some(
    ([name, value]) => Array.isArray(value) && expander.lexicon.key(scope, name).iri === "@type",
  );
}
