// Compaction and Value Compaction (JSON-LD 1.1 API, sections 6.1 and 6.3).

import { QuadrilleError, quote } from "../../json/errors.js";
import {
  addValue,
  asArray,
  copy,
  getKey,
  isObject,
  type Json,
  type JsonObject,
  NONE,
  objectAt,
  setKey,
} from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import type { ContextProcessor } from "../context/processor.js";
import {
  GRAPH,
  ID,
  INDEX,
  LANGUAGE,
  LIST,
  NO_DEFINITION,
  SET,
  type TermDefinition,
  TYPE,
} from "../context/term-definition.js";
import { type Entry, graphOf, type Item, ListObject, NodeObject, ValueObject } from "../tree.js";
import { IriCompactor } from "./compact-iri.js";

export interface CompactionOptions {
  /** Whether an array of one value becomes that value. The default is true. */
  readonly compactArrays?: boolean;
  /** Whether ids become relative to the base. The default is true. */
  readonly compactToRelative?: boolean;
}

const definitionOf = (context: ActiveContext, term: string): TermDefinition =>
  context.term(term) ?? NO_DEFINITION;

const isIndexMap = ({ container, index }: TermDefinition): boolean =>
  (container & INDEX) !== 0 && index === undefined;

/** A node that differs from another in some parts. */
const variantOf = (node: NodeObject, parts: object): NodeObject => Object.assign(Object.create(node), parts);

export class Compactor {
  readonly #iris: IriCompactor;
  protected readonly unwraps: boolean;

  constructor(
    private readonly contexts: ContextProcessor,
    options: CompactionOptions,
    /** Whether a document has `@graph` even for one node, or none. */
    private readonly alwaysGraph?: boolean,
  ) {
    this.#iris = new IriCompactor(contexts, options.compactToRelative ?? true);
    this.unwraps = options.compactArrays ?? true;
  }

  /** Adds a whole document to the object that holds its `@context`. */
  document(context: ActiveContext, items: readonly Item[], result: JsonObject): JsonObject {
    const [first] = items;
    if (items.length === 1 && this.unwraps && !this.alwaysGraph && first instanceof NodeObject) {
      return this.node(context, first, NO_DEFINITION, result, first.index);
    }
    if (items.length > 0 || this.alwaysGraph)
      setKey(result, this.#iris.term(context, "@graph"), this.#all(context, "", items));
    return result;
  }

  #all(context: ActiveContext, term: string, items: readonly Item[]): Json[] {
    const definition = definitionOf(context, term);
    return items.map((item) => this.#item(context, term, definition, item, true));
  }

  /** Steps 4 to 8, 12.8.7 and 12.8.8.4. `isMember` is for a member of a list or a graph. */
  #item(outer: ActiveContext, term: string, holder: TermDefinition, item: Item, isMember?: boolean): Json {
    const iris = this.#iris;
    const isList = item instanceof ListObject;
    if (holder.type === "@json") return copy((item as ValueObject).value);
    if (isList && holder.container & LIST) return this.#all(outer, term, item.items);
    const isReference = item instanceof NodeObject && item.id !== undefined && item.isBare;
    // The context is the one that expansion will have here, which keeps a type's context in an index map.
    const keepsScope = item instanceof ValueObject || isReference || (holder.container & INDEX && !isMember);
    let context = keepsScope ? outer : (outer.previous ?? outer);
    if (holder.context !== undefined) context = this.contexts.scope(context, holder, "property", item.place);
    const definition = context === outer ? holder : definitionOf(context, term);
    const index = isMember || !isIndexMap(holder) ? item.index : undefined;
    const graph = !isMember && graphOf(item);
    let result: Json;
    if (item instanceof ValueObject) return this.#value(context, definition, item, index);
    if (isList) result = { [iris.term(context, "@list")]: this.#all(context, term, item.items) };
    else if (graph) {
      const nodes = this.#all(context, "", graph);
      result = {
        [iris.term(context, "@graph")]: nodes.length === 1 && this.unwraps ? (nodes[0] as Json) : nodes,
      };
      if (item.id !== undefined) setKey(result, iris.term(context, "@id"), iris.id(context, item.id));
    } else {
      if (typeof item.id === "string" && index === undefined && !(item.isDescribed || item.keywords?.graph)) {
        if (definition.type === "@id") return iris.id(context, item.id);
        if (definition.type === "@vocab") return iris.term(context, item.id);
      }
      return this.node(context, item, holder, {}, index);
    }
    return this.#indexed(context, result, index);
  }

  /** Section 6.3. */
  #value(
    context: ActiveContext,
    definition: TermDefinition,
    item: ValueObject,
    index: string | undefined,
  ): Json {
    const { type, direction } = item;
    const value = type === "@json" ? copy(item.value) : item.value;
    const language = item.language?.toLowerCase();
    const {
      type: coercion,
      language: usualLanguage = context.language,
      direction: usualDirection = context.direction,
    } = definition;
    // A term is chosen for a whole list, and before its scoped context applies, so it may not suit each value.
    const isBare =
      type !== undefined
        ? type === coercion && type !== "@json"
        : typeof value === "string"
          ? !coercion && language === usualLanguage?.toLowerCase() && (direction ?? null) === usualDirection
          : !coercion || coercion === "@id" || coercion === "@vocab";
    if (isBare && index === undefined) return value;
    const result: JsonObject = {};
    const set = (keyword: string, member: Json): void =>
      setKey(result, this.#iris.term(context, keyword), member);
    if (type !== undefined) set("@type", this.#iris.term(context, type));
    if (language !== undefined) set("@language", language);
    if (direction) set("@direction", direction);
    set("@value", value);
    return this.#indexed(context, result, index);
  }

  #indexed(context: ActiveContext, result: JsonObject, index: string | undefined): JsonObject {
    if (index !== undefined) setKey(result, this.#iris.term(context, "@index"), index);
    return result;
  }

  /** Steps 11 and 12. */
  protected node(
    outer: ActiveContext,
    node: NodeObject,
    _holder: TermDefinition,
    result: JsonObject,
    index: string | undefined,
  ): JsonObject {
    const iris = this.#iris;
    const types = node.types?.map(({ iri }) => (iri === null ? null : iris.term(outer, iri)));
    const context = this.contexts.scopeOfTypes(outer, types, node.place);
    if (node.id !== undefined) setKey(result, iris.term(context, "@id"), iris.id(context, node.id));
    if (types) {
      const alias = iris.term(context, "@type");
      const isSet = definitionOf(context, alias).container & SET && !context.isLegacy;
      setKey(result, alias, types.length === 1 && !isSet ? (types[0] as string) : types);
    }
    for (const entry of node.entries) if (entry.items) this.#entry(context, entry, entry.items, result);
    const { keywords } = node;
    if (!keywords) return result;
    if (keywords.graph) this.#keywordItems(context, "@graph", keywords.graph, result);
    if (keywords.included) this.#keywordItems(context, "@included", keywords.included, result);
    if (keywords.language !== undefined)
      setKey(result, iris.term(context, "@language"), keywords.language.toLowerCase());
    if (keywords.direction) setKey(result, iris.term(context, "@direction"), keywords.direction);
    return this.#indexed(context, result, index);
  }

  #keywordItems(context: ActiveContext, keyword: string, items: readonly Item[], result: JsonObject): void {
    const term = this.#iris.term(context, keyword);
    const values = this.#all(context, term, items);
    const isArray = keyword === "@graph" || !this.unwraps || definitionOf(context, term).container & SET;
    setKey(result, term, values.length === 1 && !isArray ? (values[0] as Json) : values);
  }

  /** Steps 12.3, 12.7 and 12.8. */
  #entry(scope: ActiveContext, { key, isReverse }: Entry, items: readonly Item[], result: JsonObject): void {
    const iri = key.iri as string;
    if (items.length === 0 && !isReverse) {
      const term = this.#iris.term(scope, iri);
      const definition = definitionOf(scope, term);
      const target = this.#nestOf(scope, definition, result);
      if (getKey(target, term) === undefined) setKey(target, term, this.noValues(items, definition));
    }
    for (const item of items) {
      let context = scope;
      let target = result;
      let term = this.#iris.term(context, iri, item, isReverse);
      if (isReverse && !definitionOf(context, term).isReverse) {
        target = objectAt(result, this.#iris.term(context, "@reverse"));
        // The map under `@reverse` is an object below the node, which a type's context does not reach.
        context = scope.previous ?? scope;
        term = this.#iris.term(context, iri, item, context === scope);
      }
      const definition = definitionOf(context, term);
      this.#place(
        context,
        term,
        definition,
        item,
        target === result ? this.#nestOf(context, definition, result) : target,
      );
    }
  }

  /** What is written for a property that has no items. */
  protected noValues(_items: readonly Item[], _definition: TermDefinition): Json {
    return [];
  }

  /** Step 12.8.2: the object that takes a term. */
  #nestOf(context: ActiveContext, { nest }: TermDefinition, result: JsonObject): JsonObject {
    if (nest === undefined) return result;
    if (context.expandTerm(nest) !== "@nest") {
      throw new QuadrilleError(
        "invalid @nest value",
        `invalid @nest value: ${quote(nest)} is no alias of @nest`,
      );
    }
    // `placeAnother` may have made it an array.
    const objects = getKey(result, nest);
    return Array.isArray(objects) ? (objects[0] as JsonObject) : objectAt(result, nest);
  }

  /** Steps 12.8.4 to 12.8.10. */
  #place(
    context: ActiveContext,
    term: string,
    definition: TermDefinition,
    item: Item,
    target: JsonObject,
  ): void {
    const { container } = definition;
    const wrap = (container & SET) !== 0 || !this.unwraps;
    const isWhole = container & LIST || definition.type === "@json";
    const graph = (container & GRAPH && graphOf(item)) || undefined;
    if (isWhole && getKey(target, term) !== undefined) {
      this.#placeAnother(context, term, definition, item, target, wrap);
    } else if (graph && !(container & ID) && (item as NodeObject).id !== undefined) {
      // The W3C tests 0080 and 0083 demand this of a named graph, although expansion reads it as another.
      addValue(target, term, this.#item(context, term, NO_DEFINITION, item), wrap);
    } else if (container & (LANGUAGE | INDEX | ID | TYPE)) {
      const [key, members] = this.#mapEntry(context, term, definition, item, graph);
      const inArray = this.contexts.isDropIn ? (container & SET) !== 0 : wrap;
      for (const member of members)
        addValue(objectAt(target, term), key ?? this.#iris.term(context, "@none"), member, inArray);
    } else {
      // Step 12.8.8.3: several nodes side by side would be read as several graphs, and none as no graph.
      const value = !graph
        ? item
        : graph.length === 1
          ? (graph[0] as Item)
          : variantOf(item as NodeObject, { keywords: { included: graph } });
      addValue(target, term, this.#item(context, term, definition, value, !!graph), wrap && !isWhole);
    }
  }

  /**
   * A term holds one list or JSON value. Any other keeps its meaning under the IRI, or in a nested object where the
   * IRI is a term too.
   */
  #placeAnother(
    context: ActiveContext,
    term: string,
    definition: TermDefinition,
    item: Item,
    target: JsonObject,
    wrap: boolean,
  ): void {
    const iri = definition.iri as string;
    if (context.term(iri))
      addValue(target, "@nest", { [term]: this.#item(context, term, definition, item) }, false);
    else addValue(target, iri, this.#item(context, "", NO_DEFINITION, item), wrap);
  }

  /** Steps 12.8.8.1, 12.8.8.2 and 12.8.9: an item's key in its map, and what is left of the item. */
  #mapEntry(
    context: ActiveContext,
    term: string,
    { container, index }: TermDefinition,
    item: Item,
    graph: readonly Item[] | undefined,
  ): [string | null | undefined, Json[]] {
    if (container & LANGUAGE)
      return [(item as ValueObject).language?.toLowerCase(), [(item as ValueObject).value]];
    const node = item as NodeObject;
    let key: string | null | undefined = index === undefined ? item.index : undefined;
    let members = [item];
    // As in expansion, step 13.8.3, an id or type map has the context of its key's type, and not of its node's.
    let inner = container & INDEX ? context : (context.previous ?? context);
    if (container & ID) {
      key = this.#iris.id(context, node.id ?? null);
      members = [variantOf(node, { id: undefined })];
    } else if (container & TYPE) {
      const [type, ...others] = node.types ?? NONE;
      key = type?.iri && this.#iris.term(context, type.iri);
      const scoped = definitionOf(inner, key ?? "");
      if (scoped.context !== undefined) inner = this.contexts.scope(inner, scoped, "map", node.place);
      if (key) members = [variantOf(node, { types: others[0] && others })];
    }
    // Each member is read as a graph of its key's name, unless it is a graph already.
    if (graph?.[0] && (!graph[1] || node.id) && !graph.some(graphOf)) members = [...graph];
    const values = members.map((member) => this.#item(inner, term, definitionOf(inner, term), member));
    const [value] = values;
    if (index !== undefined && isObject(value)) {
      const name =
        Object.keys(value).find((name) => context.expandTerm(name) === context.expandTerm(index)) ?? "";
      const [first, ...rest] = asArray(getKey(value, name));
      if (typeof first === "string") {
        key = first;
        if (rest.length === 0) delete value[name];
        else value[name] = (rest.length === 1 ? rest[0] : rest) as Json;
      }
    }
    return [key, values];
  }
}
