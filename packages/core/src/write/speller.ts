// Writes detached nodes and values as JSON under a context. Unlike compaction it keeps each node's own keys,
// order and shapes wherever the context lets it.
import { limitError } from "../json/limits.js";
import { TOP } from "../json/place.js";
import { addValue, copy, type Json, type JsonObject, NONE, objectAt, setKey } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import { Key } from "../jsonld/context/key.js";
import type { Lexicon } from "../jsonld/context/lexicon.js";
import {
  GRAPH,
  ID,
  INDEX,
  LANGUAGE,
  LIST,
  NO_DEFINITION,
  type TermDefinition,
  TYPE,
} from "../jsonld/context/term-definition.js";
import { expandValue } from "../jsonld/expand/value.js";
import { isBlankNode, resolveIri } from "../jsonld/iri.js";
import { type Entry, graphOf, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { PlainValue } from "../read/detach.js";
import { propertyOfKey } from "../read/read-keys.js";
import { isUnderImplied } from "../read/reading.js";
import { ANY_URI } from "../vocabulary/datatypes/xsd.js";
import type { Registry } from "../vocabulary/registry.js";
import { type ContextAdditions, shapeOf } from "./context-additions.js";
import { KeyChooser } from "./key-chooser.js";

/** `moved` keeps the meaning that any processor sees; `standard` writes for readers of plain JSON. */
export type SpellingMode = "moved" | "given" | "standard";

export interface SpellingOptions {
  readonly mode: SpellingMode;
  /** Nodes of the host document, whose keys for `@id` and `@type` the new ones follow. */
  readonly examples?: readonly NodeObject[];
  /** Whether a node goes back where it was taken from, and so needs no new spelling. */
  readonly isPutBack?: (node: NodeObject) => boolean;
  /** Whether the host document already describes a node just so, and a reference to it will do. */
  readonly isCopy?: ((node: NodeObject) => boolean) | undefined;
}

/**
 * Expansion flattens nested arrays and drops nulls, so such a value is kept only by copying it. Objects and IRIs in it may
 * mean something else in another context, which does not matter under a key that has no IRI.
 */
const needsCopy = ({ key: { iri, definition }, source }: Entry): boolean =>
  Array.isArray(source) &&
  source.some((part) => part === null || Array.isArray(part)) &&
  (isBlankNode(iri ?? "") || !(definition.type?.[0] === "@" || JSON.stringify(source).includes("{")));

const isMissing = (document: unknown): boolean => document === undefined || document instanceof Error;

export class Speller {
  readonly keys: KeyChooser;
  readonly #mode: SpellingMode;
  /** While the value of an undefined key is spelled: whether its names mean here what they meant. */
  #keepsNames: boolean | undefined = undefined;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly registry: Registry,
    additions: ContextAdditions,
    private readonly options: SpellingOptions,
  ) {
    this.#mode = options.mode;
    this.keys = new KeyChooser(
      lexicon,
      registry,
      additions,
      this.#mode === "moved",
      this.#mode === "standard",
    );
  }

  node(outer: ActiveContext, node: NodeObject): JsonObject {
    if (outer === node.outer && this.options.isPutBack?.(node)) return node.source as JsonObject;
    const { keys } = this;
    const { contexts } = this.lexicon;
    const local = this.#defaults(outer, node);
    const types = node.types?.map((type) => keys.typeName(outer, type, this.options.examples));
    const names = this.#chooseKeys(contexts.scopeOfTypes(outer, types, TOP), node, local);
    const own = [...this.#skippedContexts(outer, node), ...(Object.keys(local).length > 0 ? [local] : NONE)];
    const json: JsonObject = own.length > 0 ? { "@context": own.length > 1 ? own : (own[0] as Json) } : {};
    const context = contexts.scopeOfTypes(
      own.length > 0 ? contexts.embed(outer, own, TOP) : outer,
      types,
      TOP,
    );
    this.#keepsNames &&=
      own.length === 0 && (node.types ?? NONE).every(({ name }, at) => name === types?.[at]);
    const keyword = (name: "@id" | "@type") => keys.keyword(context, name, node, this.options.examples);
    // A relative id that moves under a `@base` must go on meaning what the document's base made it mean.
    const base = context.base && this.#mode === "moved" && !isBlankNode(node.id ?? "") ? contexts.base : null;
    if (typeof node.id === "string") json[keyword("@id")] = resolveIri(node.id, base);
    if (types) json[keyword("@type")] = types.length === 1 ? (types[0] as string) : types;
    for (const entry of node.entries) {
      const chosen = names.get(entry);
      // A type's context does not reach into the map under `@reverse`.
      const inForce = (entry.isReverse && context.previous) || context;
      const name =
        chosen !== undefined && keys.holds(context, chosen, entry)
          ? chosen
          : (keys.iriOf(entry.key) ?? entry.key.name);
      // A key that meant nothing must not make a statement here.
      if (entry.key.iri === null && !isBlankNode(this.lexicon.key(inForce, name).iri ?? "_:")) continue;
      const target = entry.isReverse ? objectAt(json, "@reverse") : json;
      this.#keepsNames &&= name === entry.key.name;
      const isUndefined = name === entry.key.name && entry.key.iri === `_:${name}`;
      const value = isUndefined
        ? this.#undefinedEntry(context, name, entry)
        : this.entry(inForce, name, entry);
      if (Object.hasOwn(target, name)) for (const part of [value].flat()) addValue(target, name, part, true);
      else setKey(target, name, value);
    }
    const { graph, included, index } = node.keywords ?? {};
    if (graph) json["@graph"] = graph.map((item) => this.item(context, "", NO_DEFINITION, item));
    if (included) json["@included"] = included.map((item) => this.item(context, "", NO_DEFINITION, item));
    if (index !== undefined) json["@index"] = index;
    return json;
  }

  /** The default language and direction that a node needs, for its strings to stay plain. */
  #defaults(outer: ActiveContext, { scope, entries }: NodeObject): JsonObject {
    const local: JsonObject = {};
    // Outside the implied context, a program's plain strings take the language of the document that they are given to.
    const takesHosts = this.#mode === "standard" || (this.#mode === "given" && !isUnderImplied(outer));
    if (takesHosts || entries.length === 0) return local;
    if (scope.language !== outer.language) local["@language"] = scope.language;
    if (scope.direction !== outer.direction) local["@direction"] = scope.direction;
    return local;
  }

  /** The contexts that reading skipped may define the keys that it does not know. */
  #skippedContexts(outer: ActiveContext, { scope, entries }: NodeObject): string[] {
    const { contexts } = this.lexicon;
    if (entries.every(({ key }) => propertyOfKey(key) || key.definition !== NO_DEFINITION)) return [];
    const urls = scope.skipped.filter((url) => !outer.skipped.includes(url) && isMissing(contexts.load(url)));
    // Each such node names them all again.
    if (urls.length > contexts.limits.maxContexts) throw limitError(contexts.limits, "maxContexts", TOP);
    return urls;
  }

  #chooseKeys(context: ActiveContext, node: NodeObject, local: JsonObject): Map<Entry, string> {
    const isStandard = this.#mode === "standard";
    const names = new Map<Entry, string>();
    const used = new Set<string>();
    const language = isStandard && node.scope.language !== "und" ? node.scope.language : null;
    // Where two keys want one name, a standard term gets it in a normalized node, and an unknown key otherwise.
    for (const isKnown of [isStandard, !isStandard]) {
      for (const entry of node.entries) {
        if (entry.isReverse || (propertyOfKey(entry.key) !== undefined) !== isKnown) continue;
        const name = this.keys.keyName(context, entry, used, local, isKnown ? null : language);
        names.set(entry, name);
        used.add(name);
      }
    }
    return names;
  }

  /**
   * What an undefined key holds is some server's plain JSON, in which an `id` may be a number or a name. It stays
   * as written if it can, and the context still gains the terms that it uses.
   */
  #undefinedEntry(context: ActiveContext, name: string, entry: Entry): Json {
    if (this.#keepsNames !== undefined) return this.entry(context, name, entry);
    this.#keepsNames = context.vocab === "_:";
    const spelled = this.entry(context, name, entry);
    const json = this.#keepsNames ? copy(entry.source) : spelled;
    this.#keepsNames = undefined;
    return json;
  }

  /** The JSON of an entry's values under a key. */
  entry(
    context: ActiveContext,
    name: string,
    entry: Entry,
    definition = context.term(name) ?? NO_DEFINITION,
  ): Json {
    const { key, items, source } = entry;
    const isAlike =
      definition.type === key.definition.type &&
      definition.language === key.definition.language &&
      shapeOf(definition) === shapeOf(key.definition);
    if (!items || (!propertyOfKey(key) && isAlike && needsCopy(entry))) return copy(source);
    const { container } = definition;
    if (definition.type === "@json") return copy((items[0] as ValueObject).value);
    if (container & LIST) return this.#members(context, name, definition, items[0] as ListObject);
    if (container & LANGUAGE) {
      const map: JsonObject = {};
      for (const { language = "@none", value } of items as ValueObject[])
        addValue(map, language, value, false);
      return map;
    }
    const values = items.map((item) =>
      this.item(context, name, definition, container & GRAPH ? (graphOf(item)?.[0] as Item) : item),
    );
    // Under an index, an object would be read as a map.
    return values.length === 1 && !Array.isArray(source) && !(container & (INDEX | ID | TYPE))
      ? (values[0] as Json)
      : values;
  }

  #members(context: ActiveContext, name: string, definition: TermDefinition, { items }: ListObject): Json[] {
    return items.map((item) => this.item(context, name, definition, item));
  }

  /** The JSON of one value of a key, in the context that expansion will have there. */
  item(outer: ActiveContext, name: string, holder: TermDefinition, item: Item): Json {
    const indexed = (json: JsonObject): JsonObject =>
      item.index === undefined ? json : { ...json, "@index": item.index };
    const isNode = item instanceof NodeObject;
    if (isNode && !item.isBare && this.options.isCopy?.(item)) {
      const { id } = item;
      return this.item(
        outer,
        name,
        holder,
        Object.assign(new NodeObject(TOP, id as string, outer, item.holder), { id }),
      );
    }
    let context = item instanceof ValueObject || (isNode && item.isBare) ? outer : (outer.previous ?? outer);
    if (holder.context !== undefined) context = this.lexicon.contexts.scope(context, holder, "property", TOP);
    // A key that was repaired has a definition that no context has.
    const definition = outer.term(name) ? (context.term(name) ?? NO_DEFINITION) : holder;
    if (item instanceof ListObject)
      return indexed({ "@list": this.#members(context, name, definition, item) });
    if (isNode) return this.#reference(context, definition, item) ?? this.node(context, item);

    const { value, type, direction } = item;
    const language = this.#mode === "standard" && item.language === "und" ? undefined : item.language;
    // What the value would mean if it were written bare.
    const bare = expandValue(
      context,
      new Key("", null, definition),
      type === "@json" ? "" : (value as string),
      TOP,
      null,
    );
    const isSame =
      bare instanceof ValueObject &&
      bare.type === type &&
      bare.language === language &&
      bare.direction === direction;
    if (item instanceof PlainValue || (isSame && item.index === undefined && type !== "@json")) return value;
    return indexed({
      "@value": copy(value),
      ...(type !== undefined && { "@type": type }),
      ...(language !== undefined && { "@language": language }),
      ...(direction && { "@direction": direction }),
    });
  }

  /** A node as a string, where it was written as one and can be again. */
  #reference(context: ActiveContext, { type }: TermDefinition, node: NodeObject): string | undefined {
    const { id, source, holder } = node;
    if (typeof id !== "string" || !node.isBare) return undefined;
    if (type === ANY_URI && this.#mode === "given") return id;
    if (type !== "@id" && type !== "@vocab") {
      const property = propertyOfKey(holder);
      if (isUnderImplied(context))
        return this.#mode === "standard" && property && typeof source === "string" ? id : undefined;
      // Readers of plain JSON know an enumeration's member as a string, which reading takes for the member again.
      return this.#mode !== "moved" && !type && property?.takesNodes
        ? this.registry.memberIri(id)
        : undefined;
    }
    const expand = (value: string): string | null =>
      type === "@id" ? context.expandId(value, null) : context.expandType(value, null);
    const term = type === "@vocab" ? this.registry.terms.get(id)?.name : undefined;
    // A scoped `@vocab` makes the rest of an IRI its name, as SPDX does for the members of an enumeration.
    const rest =
      type === "@vocab" && context.vocab && id.startsWith(context.vocab)
        ? id.slice(context.vocab.length)
        : undefined;
    return [term, source === id ? rest : source, source, id].find(
      (value) => typeof value === "string" && expand(value) === id,
    ) as string | undefined;
  }
}
