// The values of one property of a node, as its getters and its edits count them.
import { addTo, NONE } from "../json/values.js";
import { LANGUAGE } from "../jsonld/context/term-definition.js";
import { type Entry, graphOf, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { lookup } from "../vocabulary/datatypes/language.js";
import type { Text } from "../vocabulary/datatypes/text.js";
import type { Property } from "../vocabulary/token-classes.js";
import { idOf } from "./ids.js";
import { interpret } from "./interpret.js";
import { byOwnDatatype, languageOf, ReadLiteral } from "./literals.js";
import { propertyOf } from "./read-keys.js";
import type { Reading, ReadNode } from "./reading.js";

export type Member = NodeObject | ValueObject;

export interface FoundValue {
  readonly entry: Entry;
  readonly item: Member;
  readonly meaning: NodeObject | ReadLiteral;
  /** Whether the range does not have it, so that its meaning is only what the document states. */
  readonly isOutside: boolean;
  /** The values that only repeat this one, and are not counted. */
  repeats: FoundValue[] | undefined;
}

/** Past this many keys, a node gets an index. */
const FEW_KEYS = 64;
const indexes = new WeakMap<NodeObject, Map<string | null, Entry[]>>();

/** The keys that hold a property. */
export function entriesOf(object: NodeObject, iri: string): readonly Entry[] {
  if (object.entries.length > FEW_KEYS) return indexOf(object).get(iri) ?? NONE;
  let found: readonly Entry[] = NONE;
  for (const entry of object.entries) {
    if (entry.key.iri === iri && !entry.isReverse) found = found === NONE ? [entry] : [...found, entry];
  }
  return found;
}

function indexOf(object: NodeObject): Map<string | null, Entry[]> {
  let index = indexes.get(object);
  if (index) return index;
  index = new Map();
  for (const entry of object.entries) if (!entry.isReverse) addTo(index, entry.key.iri, entry);
  indexes.set(object, index);
  return index;
}

/** The members of a list or of an unnamed graph, which count as values in its place. */
export const membersOf = (item: Item): readonly Item[] | false | undefined =>
  item instanceof ListObject
    ? item.items
    : item instanceof NodeObject && item.id === undefined && graphOf(item);

/** Visits the nodes and literals of some items, inside lists and unnamed graphs too, until told to stop. */
export function visitMembers(
  items: readonly Item[] | undefined,
  visit: (member: Member) => unknown,
): boolean {
  for (const item of items ?? NONE) {
    const inner = membersOf(item);
    if (inner ? visitMembers(inner, visit) : visit(item as Member) === true) return true;
  }
  return false;
}

/** Which values are wanted. */
export interface ValueQuery {
  /** No more than this many. */
  readonly most?: number;
  /** The property whose range reads them, in place of each key's own. */
  readonly property?: Property | undefined;
  /** Whether those outside the range are wanted too. */
  readonly all?: boolean;
}

const EVERY_VALUE: ValueQuery = {};

/** The values in some entries, in document order. */
export function valuesIn(
  owner: ReadNode,
  entries: readonly Entry[],
  { most = Number.POSITIVE_INFINITY, property, all }: ValueQuery = EVERY_VALUE,
): FoundValue[] {
  const found: FoundValue[] = [];
  for (const entry of entries) {
    const isFull = visitMembers(entry.items, (item) => {
      const inRange = interpret(item, entry, owner, undefined, property);
      const meaning =
        inRange ??
        (all &&
          (item instanceof ValueObject
            ? byOwnDatatype(item)
            : item.id !== null && item.source !== "" && item));
      return meaning && found.push({ entry, item, meaning, isOutside: !inRange, repeats: undefined }) >= most;
    });
    if (isFull) break;
  }
  const mayRepeat = found.length > 1 && (entries.length > 1 || propertyOf(entries[0] as Entry)?.takesText);
  return mayRepeat ? withoutRepeats(found, owner.reading) : found;
}

/** Drops an untagged text that a tagged one repeats, and a value that another key has given. */
function withoutRepeats(all: readonly FoundValue[], reading: Reading): FoundValue[] {
  const tagged = new Map<unknown, FoundValue>();
  for (const found of all) if (tagOf(found)) tagged.set((found.meaning as ReadLiteral).literal, found);
  const firsts = new Map<string | undefined, FoundValue>();
  return all.filter((found) => {
    const { meaning } = found;
    const isLiteral = meaning instanceof ReadLiteral;
    const tag = tagOf(found)?.toLowerCase();
    const identity = isLiteral
      ? `${tag} ${meaning.literal}`
      : meaning.isBare
        ? idOf(meaning, reading)
        : undefined;
    let first = firsts.get(identity);
    if (!first && identity !== undefined) firsts.set(identity, found);
    if (first?.entry === found.entry) first = undefined;
    if (isLiteral && !tag) first = tagged.get(meaning.literal) ?? first;
    if (!first) return true;
    first.repeats ??= [];
    first.repeats.push(found);
    return false;
  });
}

/** A text's language. `und` is none. */
export function tagOf({ item, meaning }: FoundValue): string | undefined {
  const tag = item instanceof ValueObject && meaning instanceof ReadLiteral ? languageOf(item) : undefined;
  return tag?.toLowerCase() === "und" ? undefined : tag;
}

export function textOf(found: FoundValue): Text | undefined {
  const value = found.meaning instanceof ReadLiteral && found.meaning.value;
  if (typeof value !== "string") return undefined;
  const language = tagOf(found);
  const { direction } = found.item as ValueObject;
  return { value, ...(language && { language }), ...(direction && { direction }) };
}

/** Whether a value is what a reader of plain JSON finds: untagged, or tagged only by the context. */
function isPlain(found: FoundValue): boolean {
  const { key, source } = found.entry;
  return !tagOf(found) || (!(key.definition.container & LANGUAGE) && typeof source === "string");
}

/** The text for a reader of some languages, or for any reader. */
export function bestText(all: readonly FoundValue[], languages: readonly string[]): FoundValue | undefined {
  const texts = languages.length > 0 ? all.map((found) => ({ found, language: tagOf(found) })) : NONE;
  for (const language of languages) {
    const match = typeof language === "string" && lookup(texts, language);
    if (match) return match.found;
  }
  const plain = all.find((found) => isPlain(found) || found.repeats?.some(isPlain));
  return plain ?? (languages.length > 0 ? undefined : all[0]);
}
