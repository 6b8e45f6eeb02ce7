// The edits of `LdNode`. Those by index change the source in place, so every other value stays as written.

import { QuadrilleError, quote } from "../json/errors.js";
import { type Place, pathTo, TOP } from "../json/place.js";
import { isObject, type Json, type JsonObject, NONE } from "../json/values.js";
import { TOP_KEY } from "../jsonld/context/key.js";
import { ID, INDEX, LANGUAGE, TYPE } from "../jsonld/context/term-definition.js";
import { wrapInGraph } from "../jsonld/expand/maps.js";
import { type Entry, graphOf, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { detachItems, PlainValue } from "../read/detach.js";
import { hasRelativeIris } from "../read/diagnose.js";
import { unwrapNode } from "../read/node-base.js";
import type { ReadKey } from "../read/read-keys.js";
import type { ReadNode } from "../read/reading.js";
import {
  entriesOf,
  type FoundValue,
  type Member,
  membersOf,
  tagOf,
  valuesIn,
  visitMembers,
} from "../read/values.js";
import { Editor } from "./editor.js";
import { examplesOf } from "./guests.js";
import { keyOf } from "./inputs.js";
import {
  insertAt,
  isEmptyObject,
  type Path,
  removeAll,
  replaceKey,
  type Splice,
  spliceAll,
  updateAt,
  valueAt,
} from "./source-edits.js";
import { keepsKey } from "./standing.js";

/** An edit of one property. */
class PropertyEdit extends Editor {
  readonly key: ReadKey;
  readonly entries: readonly Entry[];
  #present: Map<Place, Member> | undefined = undefined;

  constructor(readNode: ReadNode, property: unknown) {
    const key = keyOf(property, readNode.reading.engine.registry, readNode.object.scope);
    super(readNode, key.iri);
    this.key = key;
    this.entries = entriesOf(this.readNode.object, this.key.iri as string);
  }

  protected override isPutBack({ place, source, holder }: NodeObject): boolean {
    if (!isObject(source) || holder.definition.container & (INDEX | ID | TYPE)) return false;
    if (!this.#present) {
      const present = new Map<Place, Member>();
      for (const { items } of this.entries) visitMembers(items, (item) => present.set(item.place, item));
      this.#present = present;
    }
    const before = this.#present.get(place) as NodeObject | undefined;
    // Terms that it has gained belong in its host's context.
    return (
      before !== undefined && (before.source as JsonObject | undefined)?.["@context"] === source["@context"]
    );
  }

  values(): FoundValue[] {
    return valuesIn(this.readNode, this.entries);
  }

  pathOf({ item }: FoundValue): Path {
    return pathTo(item.place, this.readNode.object.place);
  }

  checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    const name = this.key.property?.prefixedName ?? this.key.iri;
    const range = last < 0 ? "it has no values" : `give 0 to ${last}`;
    throw new QuadrilleError("index-out-of-range", `${quote(index)} is no index of ${name}; ${range}`);
  }

  detached({ entry, item }: Pick<FoundValue, "entry" | "item">): readonly Item[] {
    return detachItems(this.readNode, entry, [item], true);
  }

  /** The values of some keys, in their lists and graphs, but for those that are `replaced`. */
  itemsOf(entries: readonly Entry[], replaced?: Map<Item, readonly Item[]>): Item[] {
    // Under one key, what another key only repeated would count twice. A list goes or stays whole.
    const repeated = new Set<Item>(
      valuesIn(this.readNode, entries, { all: true })
        .flatMap((found) => found.repeats?.filter((repeat) => !tagOf(repeat) === !tagOf(found)) ?? [])
        .map(({ item }) => item),
    );
    const isRepeat = (item: Item): boolean => {
      const inner = item instanceof ListObject ? item.items : [item];
      return inner.length > 0 && inner.every((member) => repeated.has(member));
    };
    const convert = (entry: Entry, items: readonly Item[]): Item[] =>
      items.flatMap((item) => {
        const inner = membersOf(item);
        if (!inner) return replaced?.get(item) ?? this.detached({ entry, item: item as Member });
        const members = convert(entry, inner);
        const holder =
          item instanceof ListObject
            ? new ListObject(TOP, members)
            : wrapInGraph(this.readNode.object.scope, entry.key, members);
        holder.index = item.index;
        return holder;
      });
    return entries.flatMap((entry) => convert(entry, entry.items?.filter((item) => !isRepeat(item)) ?? NONE));
  }

  /** Writes the property anew, for a change that its present shape cannot hold. */
  rewrite(replaced?: Map<Item, readonly Item[]>, appended: readonly Item[] = NONE): ReadNode {
    const members = this.itemsOf(this.entries, replaced);
    const last = members.at(-1);
    for (const item of appended) ((last instanceof ListObject ? last.items : members) as Item[]).push(item);
    this.inputs.hasMoved = true;
    const isTagged = (item: Item): boolean => item instanceof ValueObject && item.language !== undefined;
    const tags = members.filter(isTagged).map((item) => (item as ValueObject).language);
    // A language map keeps the order only if its texts stand together, in their key's turn, language by language.
    const isMapFirst = ((this.entries[0]?.key.definition.container ?? 0) & LANGUAGE) !== 0;
    const mapped = isMapFirst ? members.slice(0, tags.length) : members.slice(members.length - tags.length);
    const runs = tags.filter((tag, index) => tag !== tags[index - 1]);
    const inOrder = !mapped.every(isTagged) || new Set(runs).size < runs.length;
    return this.finish(this.replace(this.key, members, false, inOrder));
  }
}

/** Whether a value stands alone or in an array, and not under a key that says something of it. */
const isInSequence = ({ entry: { key } }: FoundValue): boolean =>
  !(key.definition.container & (LANGUAGE | INDEX | ID | TYPE)) && key.definition.type !== "@json";

/** Whether a value is its key's own, or in its key's own array, and not inside a list, set or graph object. */
const standsUnderKey = ({ entry, item: { place } }: FoundValue): boolean =>
  place === entry || (place.parent === entry && typeof place.step === "number");

export function setValues(readNode: ReadNode, property: unknown, values: unknown): ReadNode {
  if (values == null) return removeProperty(readNode, property);
  const edit = new PropertyEdit(readNode, property);
  return edit.finish(edit.replace(edit.key, edit.inputs.items(edit.key, values), Array.isArray(values)));
}

export function removeProperty(readNode: ReadNode, property: unknown): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  if (edit.entries.length === 0) return readNode;
  const { place } = edit.readNode.object;
  return edit.finish(
    removeAll(
      edit.source,
      edit.entries.map((entry) => pathTo(entry, place)),
    ),
  );
}

/** With no index the values go last. */
export function insertValues(
  readNode: ReadNode,
  property: unknown,
  index: number | undefined,
  values: unknown,
): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  const found = edit.values();
  const at = index ?? found.length;
  edit.checkIndex(at, found.length);
  const items = edit.inputs.items(edit.key, values);
  if (items.length === 0) return readNode;
  const isAfter = at === found.length;
  const anchor = found[isAfter ? at - 1 : at];
  const hasTags = items.some((item) => item instanceof ValueObject && item.language !== undefined);
  if (!anchor || !isInSequence(anchor) || hasTags) {
    return anchor && !isAfter
      ? edit.rewrite(new Map([[anchor.item, [...items, ...edit.detached(anchor)]]]))
      : edit.rewrite(undefined, items);
  }
  const { entry } = anchor;
  const json = edit.spell((speller, context) =>
    edit.adapt(entry, items).map((item) => speller.item(context, entry.step, entry.key.definition, item)),
  );
  return edit.finish(insertAt(edit.source, edit.pathOf(anchor), json, isAfter));
}

export function removeValue(readNode: ReadNode, property: unknown, index: number): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  const found = edit.values();
  edit.checkIndex(index, found.length - 1);
  const target = found[index] as FoundValue;
  // A text that another language shares must stay under the plain key.
  const isShared = found.some(
    (other) =>
      other !== target &&
      tagOf(other) &&
      (other.item as ValueObject).value === (target.item as ValueObject).value,
  );
  const repeats = (target.repeats ?? []).filter((repeat) => !isShared || tagOf(repeat));
  let source: Json = edit.source;
  const paths: Path[] = [];
  const maps: Path[] = [];
  for (const value of [target, ...repeats]) {
    const path = edit.pathOf(value);
    const { place } = value.item;
    const isInMap = place.parent === value.entry && typeof place.step === "string" && !isInSequence(value);
    if (isInMap) maps.push(path.slice(0, -1));
    if (isInMap || place === value.entry || typeof place.step === "number") paths.push(path);
    else source = updateAt(source, path, () => []);
  }
  source = removeAll(source, paths);
  return edit.finish(
    removeAll(
      source,
      maps.filter((path) => isEmptyObject(valueAt(source, path))),
    ),
  );
}

export function swapValues(readNode: ReadNode, property: unknown, first: number, second: number): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  const found = edit.values();
  const [a, b] = [first, second].map((index) => {
    edit.checkIndex(index, found.length - 1);
    return found[index];
  }) as [FoundValue, FoundValue];
  if (a === b) return readNode;
  if (a.entry !== b.entry || !isInSequence(a) || a.repeats || b.repeats) {
    return edit.rewrite(
      new Map([
        [a.item, edit.detached(b)],
        [b.item, edit.detached(a)],
      ]),
    );
  }
  const { source } = edit;
  const moved = updateAt(source, edit.pathOf(a), () => valueAt(source, edit.pathOf(b)));
  return edit.finish(updateAt(moved, edit.pathOf(b), () => valueAt(source, edit.pathOf(a))));
}

export function setId(readNode: ReadNode, value: unknown): ReadNode {
  const edit = new Editor(readNode, "@id");
  const { object, reading } = edit.readNode;
  const { source } = edit;
  const id = value == null ? undefined : edit.inputs.id(value);
  const [name, ...others] = Object.keys(source).filter(
    (key) => edit.expander.lexicon.key(object.scope, key).iri === "@id",
  );
  let edited = removeAll(
    source,
    others.map((other) => [other]),
  ) as JsonObject;
  if (name !== undefined)
    edited = replaceKey(edited, [name], id === undefined ? [] : [[name, id]]) as JsonObject;
  else if (id !== undefined) {
    const named = Object.assign(new NodeObject(TOP, null, object.scope, object.holder), { id });
    const key = edit.spell(({ keys }, context) =>
      keys.keyword(context, "@id", named, examplesOf(edit.readNode)),
    );
    const context = edited["@context"];
    edited = { ...(context !== undefined && { "@context": context }), [key]: id, ...edited };
  }
  // Relative IRIs must go on meaning what the old id made them mean.
  const wasBase = object.holder === TOP_KEY && reading.options.base === undefined && reading.base !== null;
  return wasBase && hasRelativeIris(edit.readNode)
    ? edit.finish(edited, { "@base": reading.base })
    : edit.finish(edited);
}

/** What `updateValues` is told to leave as it is written. */
export const UNCHANGED: unique symbol = Symbol();

/** Replaces each value with what `change` gives for it, at its own place. */
export function updateValues(
  readNode: ReadNode,
  property: unknown,
  change: (found: FoundValue, owner: ReadNode) => unknown,
): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  const changes = new Map<FoundValue, readonly Item[]>();
  /** The edited sources of nodes that can go back as they are, where the speller could not write them. */
  const sources = new Map<FoundValue, Json>();
  for (const found of edit.values()) {
    const value = change(found, edit.readNode);
    if (value === UNCHANGED) continue;
    const version = unwrapNode(value)?.object;
    const old = found.item as NodeObject;
    // A graph that gains a property would no longer count as one in a map of graphs.
    if (version?.place === old.place && isObject(old.source) && !graphOf(old) && keepsKey(old, version))
      sources.set(found, version.source);
    // A text that is changed stays in its language.
    const items = edit.inputs.items(edit.key, value);
    for (const written of [found, ...(found.repeats ?? NONE)])
      changes.set(
        written,
        items.map((item) => inLanguageOf(written, item)),
      );
  }
  if (changes.size === 0) return readNode;
  const canSpell = ([found, items]: [FoundValue, readonly Item[]]): boolean =>
    isInSequence(found) ? standsUnderKey(found) : isTextInMap(found, items);
  if (![...changes].every((change) => canSpell(change) || sources.has(change[0])))
    return edit.rewrite(new Map([...changes].map(([{ item }, items]) => [item, items])));
  const splices = edit.spell((speller, context) =>
    [...changes].map(([found, items]): Splice => {
      const { entry } = found;
      const spell = (item: Item): Json =>
        isInSequence(found)
          ? speller.item(context, entry.step, entry.key.definition, item)
          : (item as ValueObject).value;
      const values = canSpell([found, items])
        ? edit.adapt(entry, items).map(spell)
        : [sources.get(found) as Json];
      return { path: edit.pathOf(found), values };
    }),
  );
  return edit.finish(spliceAll(edit.source, splices));
}

function inLanguageOf({ item: old }: FoundValue, item: Item): Item {
  const isText = item instanceof PlainValue && typeof item.value === "string" && item.type === undefined;
  return isText && old instanceof ValueObject && (old.language || old.direction)
    ? new ValueObject(TOP, item.value, undefined, old.language, old.direction)
    : item;
}

const isTextInMap = ({ entry, item: old }: FoundValue, [item, ...others]: readonly Item[]): boolean =>
  (entry.key.definition.container & LANGUAGE) !== 0 &&
  others.length === 0 &&
  item instanceof ValueObject &&
  typeof item.value === "string" &&
  item.language === (old as ValueObject).language;

/** Gives a node the values that other accounts of it have for a property, after its own. */
export function gatherValues(readNode: ReadNode, property: unknown, others: readonly ReadNode[]): ReadNode {
  const edit = new PropertyEdit(readNode, property);
  const entries = [readNode, ...others].flatMap(({ object }) => entriesOf(object, edit.key.iri as string));
  edit.inputs.hasMoved = true;
  return edit.finish(edit.replace(edit.key, edit.itemsOf(entries), true));
}
