// One edit of a node: it changes the source, under the document's own spelling, and reads the result.

import { pathTo, TOP } from "../json/place.js";
import { isObject, type Json, type JsonObject, NONE } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import { type Key, TOP_KEY } from "../jsonld/context/key.js";
import { GRAPH, LANGUAGE, LIST, SET } from "../jsonld/context/term-definition.js";
import { applyIndex, wrapInGraph } from "../jsonld/expand/maps.js";
import { isAbsoluteIri } from "../jsonld/iri.js";
import { type Entry, type Item, type Keywords, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { newEntry, PlainValue } from "../read/detach.js";
import { diagnose } from "../read/diagnose.js";
import { baseOf } from "../read/read.js";
import { propertyOfKey } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { RepairingExpander } from "../read/repairing-expander.js";
import { endsAtNode, joinContext, withContext } from "../read/source.js";
import { standardKey } from "../read/standard-keys.js";
import { entriesOf, membersOf } from "../read/values.js";
import { ContextAdditions, shapeOf } from "../write/context-additions.js";
import { fits } from "../write/key-chooser.js";
import { formOf } from "../write/normalize.js";
import { Speller } from "../write/speller.js";
import { asCreated } from "../write/write.js";
import { asGuest, examplesOf } from "./guests.js";
import { Inputs } from "./inputs.js";
import { type Path, removeAll, replaceKey, updateAt } from "./source-edits.js";
import { keyedBy, outerOfDescription } from "./standing.js";

/** Values for one key: an existing one, or one still to be chosen. */
interface Part {
  readonly entry: Entry;
  readonly replaces: Entry | undefined;
}

export class Editor {
  readonly inputs: Inputs;
  readonly expander: RepairingExpander;
  readonly readNode: ReadNode;
  #additions: ContextAdditions | undefined = undefined;
  #undefinedNames: Map<string, string | null> | undefined = undefined;

  /** The map whose key goes on saying of the node what it did. */
  #map: Keywords["map"];
  readonly #outer: ActiveContext;

  /** `edited` is the IRI of the property that the edit changes, or `@id`. */
  constructor(readNode: ReadNode, edited: string | null) {
    const { object, reading } = readNode;
    this.inputs = new Inputs(readNode);
    this.expander = new RepairingExpander(reading.engine, reading.options);
    this.readNode = readNode;
    this.#outer = outerOfDescription(readNode);
    if (isObject(object.source) && this.#outer === object.outer) {
      if (keyedBy(object) !== edited) this.#map = object.keywords?.map;
      if (keyedBy(object) !== edited || edited === "@id") return;
    }
    // A reference, or a node whose edited property is a map's key, first gets a source of its own.
    this.inputs.hasMoved = true;
    const source = this.spell(
      (speller, context) => speller.node(context, asGuest(readNode, readNode)),
      this.#outer,
      false,
    );
    this.readNode = this.#reread(source);
    this.inputs.hasMoved = false;
    this.#additions = undefined;
  }

  get source(): JsonObject {
    return this.readNode.object.source as JsonObject;
  }

  /** Runs a job that writes under the node's context, which gains the terms that the job needs. */
  spell<Result>(
    job: (speller: Speller, context: ActiveContext) => Result,
    base = this.readNode.object.scope,
    mayPutBack = true,
  ): Result {
    const { registry } = this.readNode.reading.engine;
    this.#additions = new ContextAdditions(this.expander.contexts, registry, false, (name, definition) =>
      this.#isTaken(name, definition),
    );
    const speller = new Speller(this.expander.lexicon, registry, this.#additions, {
      mode: this.inputs.hasMoved ? "moved" : "given",
      examples: examplesOf(this.readNode),
      isPutBack: (node) => mayPutBack && this.isPutBack(node),
    });
    return this.#additions.writeUntilComplete(base, (context) => job(speller, context));
  }

  /** Whether a node goes back under the property that it was taken from, and so needs no new spelling. */
  protected isPutBack(_node: NodeObject): boolean {
    return false;
  }

  /** The edited node. `settings` are further entries for its context. */
  finish(source: Json, ...settings: Json[]): ReadNode {
    const edited = this.#reread(source as JsonObject, settings);
    return edited.reading.created ? asCreated(edited) : edited;
  }

  #reread(source: JsonObject, settings: readonly Json[] = NONE): ReadNode {
    const { object: before, reading } = this.readNode;
    const { engine, options } = reading;
    const added = [...(this.#additions?.entries ?? NONE), ...settings];
    const isRoot = before.holder === TOP_KEY;
    // A root that gains a context must name the one that was implied.
    const implied =
      isRoot && before.outer.hasImplied ? (engine.registry.contexts.impliedUrl as string) : undefined;
    const own = source["@context"] ?? undefined;
    const context =
      added.length > 0 ? joinContext(implied ? [implied, ...[own ?? NONE].flat()] : own, added) : undefined;
    const object = this.expander.edited(before, this.#outer, withContext(source, context));
    if (this.#map) applyIndex(this.expander, ...this.#map, object);
    const base = isRoot ? baseOf(object, options, engine) : reading.base;
    return { object, reading: base === reading.base ? reading : { ...reading, base } };
  }

  /** Whether the node uses a name that its context leaves undefined, for something else. */
  #isTaken(name: string, definition: Json): boolean {
    // A context that does not propagate cannot define what the nodes inside need.
    if (this.#outer.previous || endsAtNode(this.source?.["@context"])) return true;
    if (!this.#undefinedNames) {
      const names = new Map<string, string | null>();
      this.#undefinedNames = names;
      diagnose(
        this.readNode,
        () => {},
        ({ object: node }) => {
          for (const { name: used, iri } of [
            ...(node.types ?? NONE),
            ...node.entries.map(({ key }) => key),
          ]) {
            const [term = used] = used.split(":", 1);
            if (!node.scope.term(term))
              names.set(term, (names.get(term) ?? iri) === iri && names.get(term) !== null ? iri : null);
          }
        },
      );
    }
    const meaning = this.#undefinedNames.get(name);
    return meaning !== undefined && meaning !== (isObject(definition) ? definition["@id"] : definition);
  }

  /** The source, with a property's values replaced. `inOrder` keeps texts under one key, in their order. */
  replace(key: Key, items: readonly Item[], isArray: boolean, inOrder = false): Json {
    const { object } = this.readNode;
    const existing = entriesOf(object, key.iri as string);
    const parts = this.#partsOf(key, items, existing, isArray, inOrder);
    const members = this.spell((speller, context) => {
      const used = new Set(Object.keys(this.source));
      for (const { step } of existing) used.delete(step);
      return parts.map(({ entry, replaces }): [string, Json] => {
        const name = replaces?.step ?? speller.keys.keyName(context, entry, used);
        used.add(name);
        return [name, speller.entry(context, name, entry, replaces?.key.definition)];
      });
    });
    let source: Json = this.source;
    const stale: Path[] = [];
    for (const entry of existing) {
      const path = pathTo(entry, object.place);
      const member = members[parts.findIndex(({ replaces }) => replaces === entry)];
      if (member) source = updateAt(source, path, () => member[1]);
      else stale.push(path);
    }
    // New keys stand where the first old one stood, or else last. Under `@nest` or `@reverse` they could mean something else.
    const unplaced = members.filter((_, index) => !parts[index]?.replaces);
    if (stale[0]?.length === 1) return replaceKey(removeAll(source, stale.slice(1)), stale[0], unplaced);
    return { ...(removeAll(source, stale) as JsonObject), ...Object.fromEntries(unplaced) };
  }

  #partsOf(
    key: Key,
    items: readonly Item[],
    existing: readonly Entry[],
    isArray: boolean,
    inOrder: boolean,
  ): Part[] {
    const { object } = this.readNode;
    const property = propertyOfKey(key);
    const map = existing.find((entry) => entry.key.definition.container & LANGUAGE);
    const plain = existing.find((entry) => !(entry.key.definition.container & LANGUAGE));
    const standardMap = property && standardKey(property, LANGUAGE);
    // A document from elsewhere gets no key for a language map that its context lacks.
    const takesMap = standardMap && (isUnderImplied(object.scope) || object.scope.term(standardMap.name));
    const mapKey = inOrder ? undefined : (map?.key ?? (takesMap ? standardMap : undefined));
    const isMapped = (item: Item): boolean =>
      mapKey !== undefined &&
      item instanceof ValueObject &&
      item.language !== undefined &&
      fits(mapKey.definition, [item], object.scope);
    const mapped = items.filter(isMapped);
    const rest = items.filter((item) => !isMapped(item));
    const parts: Part[] = [];
    if (rest.length > 0 || (mapped.length === 0 && !property?.takesText)) {
      const form = property && formOf(object, property);
      const plainKey = plain?.key ?? ((form === "list" && standardKey(property as never, LIST)) || key);
      const isList = plain?.items?.length === 1 && plain.items[0] instanceof ListObject;
      const shaped = this.#shape(plainKey, this.adapt(plain, rest), isList);
      const asArray = plain
        ? Array.isArray(plain.source)
        : isArray || form === "array" || (plainKey.definition.container & SET) !== 0;
      const canReplace = plain && fits(plainKey.definition, shaped, object.scope);
      parts.push({
        entry: newEntry(
          canReplace || !plain ? plainKey : key,
          canReplace || !plain ? shaped : rest,
          asArray ? [] : null,
        ),
        replaces: canReplace ? plain : undefined,
      });
    }
    if (mapKey && mapped.length > 0) parts.push({ entry: newEntry(mapKey, mapped), replaces: map });
    return parts;
  }

  /** Puts items in the list or graphs that a key holds them in, unless they have their own. */
  #shape(key: Key, items: readonly Item[], isList: boolean): readonly Item[] {
    const shape = shapeOf(key.definition);
    if (items.some(membersOf)) return items;
    if (shape === LIST || isList) return [new ListObject(TOP, items)];
    return shape === GRAPH ? items.map((item) => wrapInGraph(this.readNode.object.scope, key, item)) : items;
  }

  /** Writes new values as the key's present ones are: an IRI as a string, a literal with its datatype. */
  adapt(entry: Entry | undefined, items: readonly Item[]): readonly Item[] {
    const present = entry?.items?.[0];
    if (!(present instanceof ValueObject) || entry?.key.definition.type !== undefined) return items;
    return items.map((item) => {
      if (item instanceof NodeObject) {
        const id = item.id ?? "";
        return typeof item.source === "string" && isAbsoluteIri(id)
          ? new PlainValue(TOP, this.readNode.reading.engine.registry.memberIri(id) ?? id)
          : item;
      }
      return item instanceof PlainValue && present.type && item.type
        ? new ValueObject(TOP, item.value, item.type)
        : item;
    });
  }
}
