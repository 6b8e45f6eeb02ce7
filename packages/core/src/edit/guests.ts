// Nodes that a document takes in. A label such as `_:b0` names one blank node only within its document, so a node from another may need new ones.

import { NONE } from "../json/values.js";
import { isBlankNode } from "../jsonld/iri.js";
import { type Item, ListObject, NodeObject, ValueObject, visitNodes } from "../jsonld/tree.js";
import { copyNode, detach, newEntry } from "../read/detach.js";
import { isUnderImplied, type Reading, type ReadNode } from "../read/reading.js";
import { normalized } from "../write/write.js";

/** The labels in some nodes, each with whether the nodes describe it. */
function labelsIn(nodes: readonly NodeObject[]): Map<string, boolean> {
  const labels = new Map<string, boolean>();
  visitNodes(nodes, ({ id, isBare }) => {
    if (id && isBlankNode(id)) labels.set(id, labels.get(id) || !isBare);
  });
  return labels;
}

/** What a scope has taken in: for each guest scope its labels' new names, and all of those. */
interface Guests {
  readonly renamed: WeakMap<object, Map<string, string>>;
  readonly taken: Map<string, boolean>;
}

const guestsByScope = new WeakMap<object, Guests>();
const labelsByDocument = new WeakMap<readonly NodeObject[], Map<string, boolean>>();

function remembered<Key extends object, Value>(map: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** A guest's detached tree, in which no label is one that the host has for another node. */
function withOwnLabels(tree: NodeObject, guest: Reading, host: ReadNode): NodeObject {
  const { blankScope, tops } = host.reading;
  const labels = guest.blankScope === blankScope ? undefined : labelsIn([tree]);
  if (!labels?.size) return tree;
  const { renamed, taken } = remembered(guestsByScope, blankScope, () => ({
    renamed: new WeakMap(),
    taken: new Map(),
  }));
  const names = remembered(renamed, guest.blankScope, () => new Map<string, string>());
  const hosts = [remembered(labelsByDocument, tops, () => labelsIn(tops)), labelsIn([host.object]), taken];
  for (const [label, isDescribed] of labels) {
    if (names.has(label)) continue;
    // A program that creates a node chooses its labels, and may mean the host's. Two descriptions are still two nodes.
    const clashes = hosts.some((used) => (guest.created ? isDescribed && used.get(label) : used.has(label)));
    let name = label;
    for (
      let count = taken.size + 1;
      clashes && (labels.has(name) || hosts.some((used) => used.has(name)));
      count++
    )
      name = `${label}-${count}`;
    names.set(label, name);
    taken.set(name, taken.get(name) || isDescribed);
  }
  return relabelled(tree, names) as NodeObject;
}

function relabelled(item: Item, names: ReadonlyMap<string, string>): Item {
  const all = (items: readonly Item[]): Item[] => items.map((member) => relabelled(member, names));
  if (item instanceof ValueObject) return item;
  if (item instanceof ListObject)
    return Object.assign(new ListObject(item.place, all(item.items)), { index: item.index });
  const node = copyNode(item, (member) => relabelled(member, names) as NodeObject);
  node.id = names.get(item.id ?? "") ?? item.id;
  node.entries = item.entries.map((entry) =>
    Object.assign(newEntry(entry.key, entry.items && all(entry.items), entry.source), {
      isReverse: entry.isReverse,
    }),
  );
  return node;
}

/** A node as a tree that a host can take: its repairs made, and its blank nodes its own. */
export function asGuest(guest: ReadNode, host: ReadNode): NodeObject {
  const { object, reading } = guest;
  // Within one document a relative id means what it did, and so stays relative.
  const staysRelative = reading.blankScope === host.reading.blankScope && !isUnderImplied(object.scope);
  const tree =
    reading.created && !isUnderImplied(object.scope)
      ? normalized(guest)
      : detach(staysRelative ? { object, reading: { ...reading, base: null } } : guest, true);
  return withOwnLabels(tree, reading, host);
}

/** How many of a document's nodes are looked at, to see which keys it uses for ids and types. */
const EXAMPLES = 12;

/** A node, and the first few of its document. */
export function examplesOf({ object, reading: { tops } }: ReadNode): NodeObject[] {
  if (isUnderImplied(object.scope)) return [];
  const members =
    tops[0]?.keywords?.graph?.slice(0, EXAMPLES).filter((item) => item instanceof NodeObject) ?? NONE;
  return [object, ...tops.slice(0, EXAMPLES), ...members];
}
