// A root's list in the expanded tree.
import { QuadrilleError } from "../json/errors.js";
import { TOP } from "../json/place.js";
import { type Json, type JsonObject, NONE } from "../json/values.js";
import { LIST } from "../jsonld/context/term-definition.js";
import { Entry, type Item, Keywords, ListObject, NodeObject } from "../jsonld/tree.js";
import { propertyOf } from "../read/read-keys.js";
import type { ListKey } from "./pieces.js";

/** The keys under which documents usually have their members. `graph` is the usual alias of `@graph`. */
export const LIST_KEYS: readonly string[] = ["@graph", "graph", "orderedItems", "items", "itemListElement"];

export const entryAt = (root: NodeObject, key: string): Entry | undefined =>
  root.entries.find(({ step, parent }) => step === key && parent === TOP);

export const isGraphKey = ({ scope }: NodeObject, key: string): boolean =>
  (scope.term(key)?.iri ?? key) === "@graph";

/** Whether each member under a key means what it does whatever the others are. In a JSON literal it does not. */
export function hasMembersApart(root: NodeObject, key: string): boolean {
  const entry = entryAt(root, key);
  return entry
    ? entry.key.definition.type !== "@json" && !propertyOf(entry)?.takesJson
    : isGraphKey(root, key);
}

/** The RDF list that an entry's members make, if they make one. */
export function listObjectOf(entry: Entry | undefined): ListObject | undefined {
  const [list] = entry?.items ?? NONE;
  return list instanceof ListObject && (entry as Entry).key.definition.container & LIST ? list : undefined;
}

/** The top-level object among a document's expanded items. An array has none, nor has what is only a default graph. */
export function rootAmong([root]: readonly Item[]): NodeObject | undefined {
  return root instanceof NodeObject && root.place === TOP ? root : undefined;
}

/** What the members of a list have become among a document's expanded items. */
export function membersAmong(items: readonly Item[], key: ListKey): readonly Item[] {
  const root = rootAmong(items);
  if (!root || key === undefined) return items;
  const entry = entryAt(root, key);
  return (isGraphKey(root, key) ? root.keywords?.graph : (listObjectOf(entry) ?? entry)?.items) ?? NONE;
}

/** A root with other members in its list. With `isAlone` it has nothing else but its id. */
export function withMembers(
  root: NodeObject,
  key: string,
  members: readonly Item[],
  isAlone = false,
): NodeObject {
  const copy = new NodeObject(TOP, root.source, root.outer, root.holder);
  if (isAlone) Object.assign(copy, { id: root.id, scope: root.scope });
  else Object.assign(copy, root, { keywords: root.keywords && Object.assign(new Keywords(), root.keywords) });
  const entry = entryAt(root, key);
  if (isGraphKey(root, key)) copy.ensureKeywords().graph = members;
  else if (entry) {
    const changed = new Entry(TOP, entry.key, entry.source);
    changed.items = listObjectOf(entry) ? [new ListObject(entry, members)] : entry.items && members;
    copy.entries = isAlone ? [changed] : root.entries.map((other) => (other === entry ? changed : other));
  }
  return copy;
}

export const lateKeyError = (): QuadrilleError =>
  new QuadrilleError(
    "late-key",
    "the root's context, id or type comes after members that were read without it; put it first, or raise the option maxBytes so that they can wait",
    { pointer: "" },
  );

/** What a root's keys decide for the members of its list, but for their base. */
export function settingsOf({ source, scope }: NodeObject, isGraph: boolean): Json[] {
  // A type's context reaches the members of a graph only if it says that it propagates.
  const { isScoped, isMarked } = (isGraph && scope.previous) || scope;
  return [(source as JsonObject)["@context"] ?? null, isScoped, isMarked];
}
