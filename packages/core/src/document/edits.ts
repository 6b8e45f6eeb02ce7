// The edits of `LdNode`. Those by index change the source in place, so every other value stays as written.
import { type Entry, type Item, type NodeObject, ValueObject } from "../algorithms/expanded.js";
import { TOP_KEY } from "../algorithms/expansion.js";
import type { Key } from "../context/key.js";
import { ID, INDEX, LANGUAGE, TYPE } from "../context/term-definition.js";
import { QuadrilleError, quote } from "../errors.js";
import { isObject, type Json, type JsonObject } from "../json.js";
import { type Place, pathTo } from "../place.js";
import { hasRelativeIris } from "./diagnose.js";
import { Editor } from "./editor.js";
import { keyOf } from "./inputs.js";
import type { Located } from "./reading.js";
import { settleItems } from "./settle.js";
import {
  insertAt,
  isEmptyObject,
  type Path,
  removeAll,
  replaceKey,
  updateAt,
  valueAt,
} from "./source-edits.js";
import { entriesOf, type Found, type Member, tagOf, valuesIn, visitMembers } from "./values.js";

/** An edit of one property. */
class PropertyEdit extends Editor {
  readonly key: Key;
  readonly entries: readonly Entry[];
  private present: Map<Place, Member> | undefined = undefined;

  constructor(located: Located, property: unknown) {
    super(located);
    this.key = keyOf(property, located.reading.library.registry);
    this.entries = entriesOf(this.located.object, this.key.iri as string);
  }

  protected override isPutBack({ place, source, holder }: NodeObject): boolean {
    if (!isObject(source) || holder.definition.container & (INDEX | ID | TYPE)) return false;
    if (!this.present) {
      const present = new Map<Place, Member>();
      for (const { items } of this.entries) visitMembers(items, (item) => present.set(item.place, item));
      this.present = present;
    }
    const before = this.present.get(place) as NodeObject | undefined;
    // Terms that it has gained belong in its host's context.
    return (
      before !== undefined && (before.source as JsonObject | undefined)?.["@context"] === source["@context"]
    );
  }

  values(): Found[] {
    return valuesIn(this.located, this.entries);
  }

  pathOf({ item }: Found): Path {
    return pathTo(item.place, this.located.object.place);
  }

  checkIndex(index: number, last: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    const name = this.key.property?.prefixedName ?? this.key.iri;
    const range = last < 0 ? "it has no values" : `give 0 to ${last}`;
    throw new QuadrilleError("index-out-of-range", `${quote(index)} is no index of ${name}; ${range}`);
  }

  /** Writes the property anew, for a change that its present shape cannot hold. */
  rewrite(change: (members: Item[], indexOf: (found: Found) => number) => void): Located {
    const written: Member[] = [];
    const members: Item[] = [];
    // Under one key, what another key only repeated would count twice.
    const repeated = new Set(
      this.values()
        .flatMap((found) => found.repeats?.filter((repeat) => !tagOf(repeat) === !tagOf(found)) ?? [])
        .map(({ item }) => item),
    );
    for (const entry of this.entries) {
      visitMembers(entry.items, (item) => {
        if (repeated.has(item)) return;
        written.push(item);
        members.push(...settleItems(this.located, entry, [item], true));
      });
    }
    change(members, ({ item }) => written.indexOf(item));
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
const isInSequence = ({ entry: { key } }: Found): boolean =>
  !(key.definition.container & (LANGUAGE | INDEX | ID | TYPE)) && key.definition.type !== "@json";

export function setValues(located: Located, property: unknown, values: unknown): Located {
  const edit = new PropertyEdit(located, property);
  return edit.finish(edit.replace(edit.key, edit.inputs.items(edit.key, values), Array.isArray(values)));
}

export function removeProperty(located: Located, property: unknown): Located {
  const edit = new PropertyEdit(located, property);
  if (edit.entries.length === 0) return located;
  const { place } = edit.located.object;
  return edit.finish(
    removeAll(
      edit.source,
      edit.entries.map((entry) => pathTo(entry, place)),
    ),
  );
}

/** With no index the values go last. */
export function insertValues(
  located: Located,
  property: unknown,
  index: number | undefined,
  values: unknown,
): Located {
  const edit = new PropertyEdit(located, property);
  const found = edit.values();
  const at = index ?? found.length;
  edit.checkIndex(at, found.length);
  const items = edit.inputs.items(edit.key, values);
  if (items.length === 0) return located;
  const isAfter = at === found.length;
  const anchor = found[isAfter ? at - 1 : at];
  const hasTags = items.some((item) => item instanceof ValueObject && item.language !== undefined);
  if (!anchor || !isInSequence(anchor) || hasTags) {
    return edit.rewrite((members, indexOf) => {
      const tail = members.splice(anchor && !isAfter ? indexOf(anchor) : members.length);
      for (const item of [...items, ...tail]) members.push(item);
    });
  }
  const { entry } = anchor;
  const json = edit.spell((speller, context) =>
    edit.adapt(entry, items).map((item) => speller.item(context, entry.key.definition, item)),
  );
  return edit.finish(insertAt(edit.source, edit.pathOf(anchor), json, isAfter));
}

export function removeValue(located: Located, property: unknown, index: number): Located {
  const edit = new PropertyEdit(located, property);
  const found = edit.values();
  edit.checkIndex(index, found.length - 1);
  const target = found[index] as Found;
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

export function swapValues(located: Located, property: unknown, first: number, second: number): Located {
  const edit = new PropertyEdit(located, property);
  const found = edit.values();
  const [a, b] = [first, second].map((index) => {
    edit.checkIndex(index, found.length - 1);
    return found[index];
  }) as [Found, Found];
  if (a === b) return located;
  if (a.entry !== b.entry || !isInSequence(a) || a.repeats || b.repeats) {
    return edit.rewrite((members, indexOf) => {
      const [i, j] = [indexOf(a), indexOf(b)];
      [members[i], members[j]] = [members[j] as Item, members[i] as Item];
    });
  }
  const { source } = edit;
  const moved = updateAt(source, edit.pathOf(a), () => valueAt(source, edit.pathOf(b)));
  return edit.finish(updateAt(moved, edit.pathOf(b), () => valueAt(source, edit.pathOf(a))));
}

export function setId(located: Located, value: unknown): Located {
  const edit = new Editor(located);
  const { object, reading } = edit.located;
  const { source } = edit;
  const id = value === undefined ? undefined : edit.inputs.id(value);
  const [name, ...others] = Object.keys(source).filter(
    (key) => edit.reader.keyIn(object.scope, key).iri === "@id",
  );
  let edited = removeAll(
    source,
    others.map((other) => [other]),
  ) as JsonObject;
  if (name !== undefined)
    edited = replaceKey(edited, [name], id === undefined ? [] : [[name, id]]) as JsonObject;
  else if (id !== undefined) {
    const key = object.scope.term("id")?.iri === "@id" ? "id" : "@id";
    const context = edited["@context"];
    edited = { ...(context !== undefined && { "@context": context }), [key]: id, ...edited };
  }
  // Relative IRIs must go on meaning what the old id made them mean.
  const wasBase = object.holder === TOP_KEY && reading.options.base === undefined && reading.base !== null;
  return wasBase && hasRelativeIris(edit.located)
    ? edit.finish(edited, { "@base": reading.base })
    : edit.finish(edited);
}
