// A tree that means what a node was read to mean, and no longer depends on the document that it came from.
import { TOP } from "../json/place.js";
import { type Json, NONE } from "../json/values.js";
import type { Key } from "../jsonld/context/key.js";
import { Entry, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { DECIMAL_TYPE, formatDecimal } from "../vocabulary/datatypes/decimal.js";
import { idOf } from "./ids.js";
import { interpret, staysAsWritten } from "./interpret.js";
import { languageOf, type ReadLiteral } from "./literals.js";
import { isTypeKey } from "./read-keys.js";
import { type ReadNode, repairs } from "./reading.js";

/** A literal that is written bare, whatever type or language its key would give it. */
export class PlainValue extends ValueObject {}

/** An entry that no document holds yet. */
export function newEntry(key: Key, items: readonly Item[] | undefined, source: Json = null): Entry {
  const entry = new Entry(TOP, key, source);
  entry.items = items;
  return entry;
}

/** A copy of a node with no entries yet, and with the nodes in its `@graph` and `@included` converted. */
export function copyNode(object: NodeObject, convert: (node: NodeObject) => NodeObject): NodeObject {
  const result = new NodeObject(object.place, object.source, object.outer, object.holder);
  result.scope = object.scope;
  result.types = object.types;
  const { keywords } = object;
  if (keywords) {
    const nodes = (items: readonly Item[] | undefined) =>
      items?.flatMap((item) => (item instanceof NodeObject ? convert(item) : NONE));
    Object.assign(result.ensureKeywords(), {
      index: keywords.index,
      graph: nodes(keywords.graph),
      included: nodes(keywords.included),
    });
  }
  return result;
}

/** Converts some members, or drops them. Most need no change, and then no copy is made. */
function mapShared<T>(members: readonly T[], convert: (member: T) => T | undefined): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < members.length; index++) {
    const converted = convert(members[index] as T);
    if (converted !== members[index]) changed ??= members.slice(0, index);
    if (converted !== undefined) changed?.push(converted);
  }
  return changed ?? members;
}

/** With `asWritten`, literals stay as they are, even those that reading repairs or leaves out. */
export function detach(readNode: ReadNode, asWritten: boolean): NodeObject {
  const { object, reading } = readNode;
  const entries = mapShared(object.entries, (entry) => {
    if (isTypeKey(object, entry, reading)) return undefined;
    const items = entry.items && detachItems(readNode, entry, entry.items, asWritten);
    if (items === entry.items) return entry;
    // A key whose values were all left out would read as an empty array, which the author never wrote.
    if (items?.length === 0) return undefined;
    return Object.assign(new Entry(entry.parent, entry.key, entry.source), {
      items,
      isReverse: entry.isReverse,
    });
  });
  const id = idOf(object, reading);
  if (entries === object.entries && !object.keywords && id === object.id) return object;
  const result = copyNode(object, (node) => detach({ object: node, reading }, asWritten));
  result.id = id;
  result.entries = entries;
  return result;
}

export function detachItems(
  readNode: ReadNode,
  entry: Entry,
  items: readonly Item[],
  asWritten: boolean,
): readonly Item[] {
  const { reading } = readNode;
  return mapShared(items, (item) => {
    if (item instanceof ListObject) {
      return Object.assign(new ListObject(item.place, detachItems(readNode, entry, item.items, asWritten)), {
        index: item.index,
      });
    }
    const meaning = interpret(item, entry, readNode);
    const stays = meaning !== item && staysAsWritten(item, meaning, entry, readNode);
    if (stays && item instanceof NodeObject) return detach({ object: item, reading }, asWritten);
    if (stays) return asWritten || !repairs(reading.options) ? item : detachLiteral(item, undefined);
    if (asWritten && item instanceof ValueObject) {
      // A relative IRI would mean something else in another document.
      const id = meaning instanceof NodeObject ? idOf(meaning, reading) : undefined;
      return id !== undefined && id !== item.value
        ? new ValueObject(item.place, id, item.type, item.language)
        : item;
    }
    if (meaning instanceof NodeObject) return detach({ object: meaning, reading }, asWritten);
    if (!asWritten) return meaning && detachLiteral(item, meaning);
    const { source } = item as NodeObject;
    return typeof source === "string"
      ? new PlainValue(item.place, source)
      : detach({ object: item as NodeObject, reading }, true);
  });
}

/** JSON-LD gives a fraction or a huge number an exponent, which makes a decimal or an integer ill-typed. */
function fitted(value: Json, type: string | undefined): Json {
  if (typeof value !== "number" || Number.isSafeInteger(value)) return value;
  return type !== undefined && DECIMAL_TYPE.test(type) ? formatDecimal(value) : value;
}

/** A literal with its repairs made. With no meaning, only its language and the form of its number may change. */
function detachLiteral(item: NodeObject | ValueObject, meaning: ReadLiteral | undefined): ValueObject {
  const { literal = null, datatype } = meaning ?? {};
  const type = datatype?.plain ? undefined : datatype?.value;
  if (item instanceof NodeObject) return new ValueObject(item.place, fitted(literal, type), type);
  // A numeral with a datatype is good RDF as it stands.
  const isAsWritten =
    !datatype ||
    literal === item.value ||
    (item.type === type &&
      typeof literal === "number" &&
      type !== undefined &&
      /^[\d.+-]+$/.test(`${item.value}`));
  const language = languageOf(item);
  const value = isAsWritten ? fitted(item.value, item.type) : fitted(literal, type);
  if (isAsWritten && language === item.language && value === item.value) return item;
  const detached = isAsWritten
    ? new ValueObject(item.place, value, item.type, language, item.direction)
    : new ValueObject(item.place, value, type);
  detached.index = item.index;
  return detached;
}
