import { below, type Place } from "../../json/place.js";
import { type JsonObject, NONE } from "../../json/values.js";
import { isResource } from "../iri.js";
import { type Item, ListObject, type NodeObject, ValueObject } from "../tree.js";
import { checkLanguage, type EventListener } from "./events.js";

/** The keywords that mean something outside a context. Expansion passes over the others. */
const KEPT = /^@(?:direction|graph|included|index|language|list|reverse|set|value)$/;

/** Reports what is undefined, relative or reserved in and below some items. */
export function checkItems(items: readonly Item[] | undefined, onEvent: EventListener): void {
  for (const item of items ?? NONE) {
    if (item instanceof ValueObject) checkLanguage(item.language, item.place, onEvent);
    else if (item instanceof ListObject) checkItems(item.items, onEvent);
    else checkNode(item, onEvent);
  }
}

/** Reports the keys of an object that expansion drops, and checks the values of the others. */
export function checkKeys({ entries, keywords, place }: NodeObject, onEvent: EventListener): void {
  for (const entry of entries) {
    if (!isResource(entry.key.iri)) onEvent("invalid property", entry, entry.step);
    checkItems(entry.items, onEvent);
  }
  for (const keyword of keywords?.seen ?? NONE)
    if (!KEPT.test(keyword)) onEvent("invalid property", below(place, keyword), keyword);
}

function checkNode(node: NodeObject, onEvent: EventListener): void {
  const { id, source, keywords } = node;
  if (id === null) onEvent("reserved @id value", placeOf(node, "@id"), source);
  // jsonld.js lets a relative string pass where a term makes it an IRI, until it is converted to RDF.
  else if (id !== undefined && typeof source !== "string" && !isResource(id))
    onEvent("relative @id reference", placeOf(node, "@id"), id);
  for (const { iri, name } of node.types ?? NONE)
    if (!isResource(iri)) onEvent("relative @type reference", placeOf(node, "@type"), name);
  checkKeys(node, onEvent);
  checkItems(keywords?.graph, onEvent);
  checkItems(keywords?.included, onEvent);
}

/** Where a node has a keyword, under any alias; or else where the node is. */
export function placeOf({ source, scope, place }: NodeObject, keyword: string): Place {
  const names = typeof source === "object" ? Object.keys((source as JsonObject | null) ?? {}) : NONE;
  const name = names.find((name) => scope.expandTerm(name) === keyword);
  return name === undefined ? place : below(place, name);
}
