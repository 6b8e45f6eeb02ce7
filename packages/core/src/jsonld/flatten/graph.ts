// One graph of a node map. Its nodes are node objects like any other, so they can be compacted as they are.
import { canonicalJson, NONE } from "../../json/values.js";
import type { Key, TypeMeaning } from "../context/key.js";
import { compareText, distinct } from "../distinct.js";
import { Entry, type Item, NodeObject, ValueObject } from "../tree.js";

/** Nodes by id. Each has one entry for a property, in lexical order, and holds other nodes only as references. */
export type Graph = Map<string, NodeObject>;

/** A new node object with nothing but the id and the place of another. */
export function referenceTo({ id, place, outer, holder }: NodeObject): NodeObject {
  const reference = new NodeObject(place, null, outer, holder);
  reference.id = id;
  return reference;
}

/** The node with an id, which is made where `mention` stands if the graph lacks it. */
export function nodeIn(graph: Graph, id: string, mention: NodeObject): NodeObject {
  let node = graph.get(id);
  if (!node) {
    node = referenceTo(mention);
    node.id = id;
    graph.set(id, node);
  }
  return node;
}

export function addType(node: NodeObject, type: TypeMeaning): void {
  if (node.types) (node.types as TypeMeaning[]).push(type);
  else node.types = [type];
}

/** Gives a node one more entry, which is not reversed whatever its key is. */
export function addEntry(node: NodeObject, key: Key, items: readonly Item[]): Entry {
  const entry = new Entry(node.place, key, null);
  entry.items = items;
  entry.isReverse = false;
  if (node.entries === NONE) node.entries = [entry];
  else (node.entries as Entry[]).push(entry);
  return entry;
}

/** Adds to a node what another graph says of it. `mergeAccounts` then drops what repeats. */
export function addAccount(node: NodeObject, { index, types, entries }: NodeObject): void {
  if (index !== undefined) node.index = index;
  for (const type of types ?? NONE) addType(node, type);
  for (const { key, items } of entries) addEntry(node, key, items as readonly Item[]);
}

export const byId = (a: NodeObject, b: NodeObject): number => compareText(a.id as string, b.id as string);

const byIri = (a: Entry, b: Entry): number => compareText(a.key.iri as string, b.key.iri as string);

const iriOf = (type: TypeMeaning): unknown => type.iri;

function markOf(item: Item): unknown {
  if (item instanceof ValueObject) return item.type === "@json" ? item.type : item.value;
  return item instanceof NodeObject ? item.id : item;
}

/** A list equals no other. */
function keyOf(item: Item): unknown {
  if (item instanceof NodeObject) return `<${item.id}`;
  if (!(item instanceof ValueObject)) return item;
  const { type, language, direction, index, value } = item;
  return JSON.stringify([type, language?.toLowerCase(), direction, index]) + canonicalJson(value);
}

/** Joins what several places say of a node: each type once, and each property once, with each of its values once. */
export function mergeAccounts(node: NodeObject): void {
  node.types &&= distinct(node.types, iriOf, iriOf);
  const entries = node.entries as Entry[];
  if (entries.length > 1 && !isStrictlyOrdered(entries)) node.entries = joinEntries(entries.sort(byIri));
  for (const entry of node.entries) entry.items = distinct(entry.items as readonly Item[], markOf, keyOf);
}

/** It holds for most nodes, which are described in one place. */
const isStrictlyOrdered = (entries: readonly Entry[]): boolean =>
  entries.every((entry, index) => index === 0 || byIri(entries[index - 1] as Entry, entry) < 0);

/** Joins the neighbours that have one IRI. Their arrays of items may be shared, so those are not changed. */
function joinEntries(entries: readonly Entry[]): Entry[] {
  const joined: Entry[] = [];
  for (let start = 0, end = 1; start < entries.length; start = end++) {
    const first = entries[start] as Entry;
    while (entries[end]?.key.iri === first.key.iri) end++;
    if (end - start > 1) first.items = entries.slice(start, end).flatMap((entry) => entry.items ?? NONE);
    joined.push(first);
  }
  return joined;
}

/** The values that a node of a graph has for a property. It searches by halves, since a node may have very many. */
export function valuesOf({ entries }: NodeObject, iri: string): readonly Item[] {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { key, items } = entries[middle] as Entry;
    if (key.iri === iri) return items as readonly Item[];
    if ((key.iri as string) < iri) low = middle + 1;
    else high = middle;
  }
  return NONE;
}
