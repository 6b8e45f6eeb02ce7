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
      return this.node(context, first, NO_DEFINITION, result);
    }
    if (items.length > 0 || this.alwaysGraph)
      setKey(result, this.#iris.term(context, "@graph"), this.#all(context, "", items));
    return result;
  }

  #all(context: ActiveContext, term: string, items: readonly Item[]): Json[] {
    const definition = definitionOf(context, term);
    return items.map((item) => this.#item(context, term, definition, item));
  }

  /** Steps 4 to 8. */
  #item(outer: ActiveContext, term: string, outerDefinition: TermDefinition, item: Item): Json {
    const isReference = item instanceof NodeObject && item.id !== undefined && item.isBare;
    if (item instanceof ListObject) {
      if (outerDefinition.container & LIST) return this.#all(outer, term, item.items);
      // Expansion reverts a type's context in a list object.
      const inner = outer.previous ?? outer;
      return this.#indexed(
        inner,
        { [this.#iris.term(inner, "@list")]: this.#all(inner, term, item.items) },
        item.index,
      );
    }
    let context = item instanceof ValueObject || isReference ? outer : (outer.previous ?? outer);
    if (outerDefinition.context !== undefined)
      context = this.contexts.scope(context, outerDefinition, "property", item.place);
    const definition = context === outer ? outerDefinition : definitionOf(context, term);
    if (item instanceof ValueObject) return this.#value(context, definition, item);
    const { type, container } = definition;
    const needsIndex = item.index !== undefined && !(container & INDEX);
    if (
      typeof item.id === "string" &&
      !needsIndex &&
      (isReference || !(item.isDescribed || item.keywords?.graph))
    ) {
      if (type === "@id") return this.#iris.id(context, item.id);
      if (type === "@vocab") return this.#iris.term(context, item.id);
    }
    return this.node(context, item, definition, {});
  }

  /** Section 6.3. */
  #value(context: ActiveContext, definition: TermDefinition, item: ValueObject): Json {
    const { type, direction } = item;
    const value = type === "@json" ? copy(item.value) : item.value;
    const language = item.language?.toLowerCase();
    const index = definition.container & INDEX && definition.index === undefined ? undefined : item.index;
    if (index === undefined && definition.type !== "@none") {
      if (type !== undefined ? type === definition.type : typeof value !== "string") return value;
      const { language: usualLanguage = context.language, direction: usualDirection = context.direction } =
        definition;
      if (
        type === undefined &&
        language === usualLanguage?.toLowerCase() &&
        (direction ?? null) === usualDirection
      ) {
        return value;
      }
    }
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
    holder: TermDefinition,
    result: JsonObject,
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
    return holder.container & INDEX && holder.index === undefined
      ? result
      : this.#indexed(context, result, keywords.index);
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
    const graph = graphOf(item);
    if (graph) {
      this.#placeGraph(
        context,
        term,
        container,
        item as NodeObject,
        this.#all(context, term, graph),
        target,
        wrap,
      );
    } else if ((container & LIST || definition.type === "@json") && getKey(target, term) !== undefined) {
      this.#placeAnother(context, term, definition, item, target, wrap);
    } else if (container & (LANGUAGE | INDEX | ID | TYPE) && !(container & GRAPH)) {
      const [key, member] = this.#mapEntry(context, term, definition, item);
      addValue(objectAt(target, term), key ?? this.#iris.term(context, "@none"), member, wrap);
    } else {
      const isWhole = container & LIST || definition.type === "@json";
      addValue(target, term, this.#item(context, term, definition, item), wrap && !isWhole);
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

  /** Step 12.8.8. */
  #placeGraph(
    context: ActiveContext,
    term: string,
    container: number,
    { id, index }: NodeObject,
    nodes: Json[],
    target: JsonObject,
    wrap: boolean,
  ): void {
    const iris = this.#iris;
    const name = iris.id(context, id ?? null);
    if (container & GRAPH && (container & ID || (container & INDEX && name === null))) {
      const key = (container & ID ? name : index) ?? iris.term(context, "@none");
      const map = objectAt(target, term);
      for (const node of nodes) addValue(map, key, node, wrap);
    } else if (container & GRAPH && name === null) {
      // Several nodes side by side would be read as several graphs.
      if (nodes.length > 1) addValue(target, term, { [iris.term(context, "@included")]: nodes }, wrap);
      else for (const node of nodes) addValue(target, term, node, wrap);
    } else {
      const object = {
        [iris.term(context, "@graph")]: nodes.length === 1 && this.unwraps ? (nodes[0] as Json) : nodes,
      };
      if (name !== null) setKey(object, iris.term(context, "@id"), name);
      if (container & INDEX && !(container & GRAPH)) {
        addValue(objectAt(target, term), index ?? iris.term(context, "@none"), object, wrap);
      } else addValue(target, term, this.#indexed(context, object, index), wrap);
    }
  }

  /** Step 12.8.9: a value's key in its map, and what is left of the value. */
  #mapEntry(
    context: ActiveContext,
    term: string,
    definition: TermDefinition,
    item: Item,
  ): [string | undefined, Json] {
    const { container, index } = definition;
    if (container & LANGUAGE && item instanceof ValueObject)
      return [item.language?.toLowerCase(), item.value];
    const value = this.#item(context, term, definition, item);
    if (container & INDEX && index === undefined) return [item.index, value];
    if (!isObject(value)) {
      const isId = container & ID && item instanceof NodeObject;
      return isId ? [this.#iris.id(context, item.id ?? null) ?? undefined, {}] : [undefined, value];
    }
    const keyword = container & ID ? "@id" : "@type";
    const iri = index === undefined ? keyword : context.expandTerm(index);
    const key = Object.keys(value).find((name) => context.expandTerm(name) === iri);
    const [first, ...rest] = asArray(key === undefined ? null : (value[key] as Json));
    if (key === undefined || typeof first !== "string") return [undefined, value];
    if (rest.length === 0) delete value[key];
    else value[key] = rest.length === 1 ? (rest[0] as Json) : rest;
    const names = Object.keys(value);
    if (container & TYPE && names.length === 1 && context.expandTerm(names[0] as string) === "@id") {
      const reference = new NodeObject(item.place, null, context, (item as NodeObject).holder);
      reference.id = (item as NodeObject).id;
      return [first, this.#item(context, term, definition, reference)];
    }
    return [first, value];
  }
}
