// Gives a tree the keys and shapes that servers which read plain JSON expect.

import { TOP } from "../json/place.js";
import { addTo, NONE } from "../json/values.js";
import { type Key, TypeMeaning } from "../jsonld/context/key.js";
import { GRAPH, LANGUAGE, LIST, SET } from "../jsonld/context/term-definition.js";
import { wrapInGraph } from "../jsonld/expand/maps.js";
import { LANG_STRING, XSD } from "../jsonld/rdf/terms.js";
import { type Entry, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { copyNode, detachItems, newEntry, PlainValue } from "../read/detach.js";
import { idOf } from "../read/ids.js";
import { staysAsWritten } from "../read/interpret.js";
import type { ReadLiteral } from "../read/literals.js";
import { isTypeKey, propertyOf, typesOf } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { keyOfSpelling, standardKey, standardType } from "../read/standard-keys.js";
import { bestText, type FoundValue, tagOf, valuesIn } from "../read/values.js";
import type { Property } from "../vocabulary/token-classes.js";
import type { WriteAs } from "../vocabulary/tokens.js";
import { isKeptAlias } from "./key-chooser.js";

/** How a property is written on a node: as its types say, or else as the property does. */
export function formOf(node: NodeObject, property: Property): WriteAs | undefined {
  for (const { type } of typesOf(node)) {
    const form = type?.writeAs.get(property.value);
    if (form) return form;
  }
  // A property that says nothing of its list key is a list.
  return property.writeAs ?? (property.listAs ? "list" : undefined);
}

/** `embedded` has the IRIs of the properties whose nodes stay whole, whatever their form. `isCreated` is for the root of a created node. */
export function normalize(
  readNode: ReadNode,
  embedded: ReadonlySet<string>,
  isCreated?: boolean,
): NodeObject {
  const { object, reading } = readNode;
  const { registry } = reading.engine;
  const result = copyNode(object, (node) => normalize({ object: node, reading }, embedded));
  result.id = idOf(object, reading);
  const types = new Map(
    typesOf(object).map(({ type, name, iri }) => [
      iri,
      type ? standardType(type) : new TypeMeaning(name, iri),
    ]),
  );
  result.types = types.size > 0 ? [...types.values()] : undefined;
  const groups = new Map<Property | Entry, Entry[]>();
  for (const entry of object.entries) {
    if (isTypeKey(object, entry, reading)) continue;
    const property = propertyOf(entry);
    const isApart =
      !property || (!(isCreated && property.writeAlso) && isKeptAlias(registry, object.scope, entry.key));
    addTo(groups, isApart ? entry : property, entry);
  }
  result.entries = [...groups].flatMap(([group, entries]) => {
    const [first] = entries as [Entry];
    const property = propertyOf(first);
    if (property && property.range.length > 0) {
      const standard = standardEntries(readNode, property, entries, embedded);
      const under = (key: Key) => standard.map(({ items, source }) => newEntry(key, items, source));
      if (group === first) return under(first.key);
      // Only a key that a program gave, and no document, is the standard one itself.
      const names =
        isCreated || first.key === standardKey(property) ? Object.keys(property.writeAlso ?? {}) : NONE;
      return standard.concat(...names.map((key) => under(keyOfSpelling({ key, term: property }))));
    }
    return entries.map((entry) => {
      const key = property ? standardKey(property) : entry.key;
      const kept = newEntry(
        key,
        entry.items && detachItems(readNode, entry, entry.items, true),
        entry.source,
      );
      kept.isReverse = entry.isReverse;
      return kept;
    });
  });
  return result;
}

function standardEntries(
  readNode: ReadNode,
  property: Property,
  entries: readonly Entry[],
  embedded: ReadonlySet<string>,
): Entry[] {
  const values = valuesIn(readNode, entries, { all: true }).filter(
    ({ item, entry, isOutside }) => !isOutside || staysAsWritten(item, undefined, entry, readNode),
  );
  const form = formOf(readNode.object, property);
  const key = (form === "list" && standardKey(property, LIST)) || standardKey(property);
  const { container } = key.definition;
  const isArray = form === "array" || form === "list" || (container & (LIST | SET)) !== 0;
  if (values.length === 0)
    return isArray && entries.some((entry) => entry.items)
      ? [newEntry(key, container & LIST ? [new ListObject(TOP, NONE)] : NONE, [])]
      : [];

  const mapKey = standardKey(property, LANGUAGE);
  const isMapped = (found: FoundValue): boolean =>
    mapKey !== undefined &&
    !found.isOutside &&
    tagOf(found) !== undefined &&
    !(found.item as ValueObject).direction;
  const mapped = values.filter(isMapped);
  let plain = values.filter((found) => !isMapped(found));
  if (plain.length === 0) {
    const best = bestText(mapped, NONE) as FoundValue;
    const wasPlain =
      best.repeats !== undefined ||
      (!(best.entry.key.definition.container & LANGUAGE) && typeof best.entry.source === "string");
    if (form === "plain" || wasPlain) plain = [best];
  }

  const asId = form === "id" && !embedded.has(property.value);
  let items = plain.map((found) =>
    isMapped(found)
      ? new PlainValue(TOP, (found.meaning as ReadLiteral).literal)
      : standardItem(readNode, found, asId, embedded),
  );
  if (container & GRAPH)
    items = items.map((item) =>
      item instanceof NodeObject && !item.isBare ? wrapInGraph(item.outer, key, item) : item,
    );
  if (
    container & LIST ||
    (!property.listAs && entries.length === 1 && entries[0]?.items?.[0] instanceof ListObject)
  )
    items = [new ListObject(TOP, items)];
  const result = plain.length > 0 ? [newEntry(key, items, isArray ? [] : null)] : [];
  if (mapKey && mapped.length > 0)
    result.push(
      newEntry(
        mapKey,
        mapped.map(
          (found) => new ValueObject(TOP, (found.meaning as ReadLiteral).literal, undefined, tagOf(found)),
        ),
      ),
    );
  return result;
}

function standardItem(
  owner: ReadNode,
  found: FoundValue,
  asId: boolean,
  embedded: ReadonlySet<string>,
): Item {
  const { reading } = owner;
  const { item, entry, isOutside } = found;
  // Servers give their values datatypes such as schema.org's Boolean, which readers of plain JSON do not expect to see.
  const isPlain =
    !isOutside && isUnderImplied(owner.object.scope) && !(item as ValueObject).type?.startsWith(XSD);
  const stays =
    !isPlain &&
    !(item instanceof PlainValue) &&
    staysAsWritten(item, isOutside ? undefined : found.meaning, entry, owner);
  const meaning = stays ? item : found.meaning;
  if (meaning instanceof ValueObject) return meaning;
  if (meaning instanceof NodeObject) {
    const id = idOf(meaning, reading);
    if (id === undefined || !(asId || meaning.isBare))
      return normalize({ object: meaning, reading }, embedded);
    return Object.assign(new NodeObject(TOP, id, meaning.outer, meaning.holder), { id });
  }
  const language = tagOf(found);
  const { direction } = item as ValueObject;
  // Readers of the implied context's documents expect a plain string wherever the range is not text.
  const keepsTag =
    meaning.datatype?.value === LANG_STRING ||
    (typeof meaning.literal === "string" && !isUnderImplied(owner.object.scope));
  return keepsTag && (language || direction)
    ? new ValueObject(TOP, meaning.literal, undefined, language, direction)
    : new PlainValue(TOP, meaning.literal);
}
