// Expansion (JSON-LD 1.1 API, section 5.1). Reading extends this class, and overrides its protected methods.
import type { ActiveContext } from "../context/active-context.js";
import { Key, TypeMeaning } from "../context/key.js";
import type { ContextProcessor } from "../context/processor.js";
import { GRAPH, ID, INDEX, LANGUAGE, LIST, TYPE } from "../context/term-definition.js";
import { QuadrilleError, quote } from "../errors.js";
import { checkDepth, snapshot } from "../input/parse.js";
import { asArray, getKey, isObject, type Json, type JsonObject, type Scalar } from "../json.js";
import { limitError } from "../limits.js";
import { below, type Note, type Place, pointerTo, TOP } from "../place.js";
import { expandKeyword, finishObject, REVERSE_KEY } from "./expand-keywords.js";
import { expandIndexMap, expandLanguageMap, wrapInGraph } from "./expand-maps.js";
import { asItems, Entry, type Item, ListObject, NodeObject, ValueObject } from "./expanded.js";
import { type Expanded, type Expansion, TOP_KEY } from "./expansion.js";

export class Expander implements Expansion {
  /** What a repair made now belongs to. */
  protected subject: { notes: Note[] | undefined } = { notes: undefined };

  constructor(
    readonly contexts: ContextProcessor,
    /** Whether the keys of language and index maps are taken in lexical order, and not as written. */
    readonly sortsMaps: boolean,
    /** What relative IRIs resolve against. Reading leaves them for later, when it knows the root's id. */
    readonly base: string | null,
  ) {}

  refuse(code: string, message: string, place: Place, _value?: Json): void {
    throw new QuadrilleError(code, `${code}: ${message}`, { pointer: pointerTo(place) });
  }

  /** Steps 1 to 8. */
  element(
    context: ActiveContext,
    key: Key,
    element: Json | undefined,
    place: Place,
    fromMap = false,
  ): Expanded {
    if (element === null || element === undefined) return null;
    const { contexts } = this;
    const isScoped = key.definition.context !== undefined;
    if (typeof element !== "object") {
      if (key === TOP_KEY || (key.isKeyword && key.iri === "@graph")) return null;
      if (!isScoped) return this.scalar(context, key, element, place);
      const scoped = contexts.scope(context, key.definition, "property", place);
      return this.scalar(scoped, this.keyIn(scoped, key.name), element, place);
    }
    this.enter(place);
    if (Array.isArray(element)) return this.array(context, key, element, place, fromMap, false);
    let outer =
      context.previous && !fromMap && this.startsNode(context, element) ? context.previous : context;
    if (isScoped) outer = contexts.scope(outer, key.definition, "property", place);
    return this.object(outer, key, element, place);
  }

  enter(place: Place): void {
    const { limits } = this.contexts;
    if (place.depth >= limits.maxDepth) throw limitError(limits, "maxDepth", place);
  }

  /** Step 5. */
  array(
    context: ActiveContext,
    key: Key,
    array: Json[],
    place: Place,
    fromMap: boolean,
    inList: boolean,
  ): Item[] {
    const nestsLists = inList || (key.definition.container & LIST) !== 0;
    const items: Item[] = [];
    for (let index = 0; index < array.length; index++) {
      const element = array[index];
      const at = below(place, index);
      let expanded: Expanded;
      if (inList && Array.isArray(element)) {
        this.enter(at);
        expanded = this.array(context, key, element, at, fromMap, true);
      } else expanded = this.element(context, key, element, at, fromMap);
      if (expanded === null) continue;
      if (!Array.isArray(expanded)) items.push(expanded);
      else if (nestsLists) items.push(new ListObject(at, expanded));
      else for (const item of expanded) items.push(item);
    }
    // An array that has grown holds room for 17, and a large document has very many arrays of one.
    return items.length === 1 ? [items[0] as Item] : items;
  }

  /** Value Expansion (section 5.3). */
  scalar(context: ActiveContext, key: Key, value: Scalar, place: Place): Item {
    const { type, language = context.language, direction = context.direction } = key.definition;
    const isIri = type === "@id" || type === "@vocab";
    if (type !== undefined && !isIri && type !== "@none") return new ValueObject(place, value, type);
    if (typeof value !== "string") return new ValueObject(place, value);
    if (!isIri)
      return new ValueObject(place, value, undefined, language ?? undefined, direction ?? undefined);
    const node = new NodeObject(place, value, context, key);
    const { base } = this;
    node.id = type === "@id" ? context.expandId(value, base) : context.expandType(value, base);
    return node;
  }

  /** Step 7: a value object and a node reference keep a context that does not propagate. */
  private startsNode(context: ActiveContext, element: JsonObject): boolean {
    const iris = Object.keys(element).map((name) => this.keyIn(context, name).iri);
    return !iris.includes("@value") && !(iris.length === 1 && iris[0] === "@id");
  }

  /** Steps 9 to 20. */
  protected object(outer: ActiveContext, holder: Key, element: JsonObject, place: Place): Expanded {
    const node = new NodeObject(place, element, outer, holder);
    const { subject } = this;
    this.subject = node;
    const local = element["@context"];
    const context = local === undefined ? outer : this.contexts.embed(outer, local, below(place, "@context"));
    node.scope = context;
    this.settleTypes(node, element, context);
    node.entries = [];
    this.members(node, node.scope, context, element, place);
    this.subject = subject;
    if (node.keywords === undefined) return node;
    const result = finishObject(this, node);
    // What was repaired in a value, list or set object must not vanish with its stand-in.
    if (result !== node && node.notes) {
      subject.notes ??= [];
      for (const note of node.notes) subject.notes.push(note);
    }
    return result;
  }

  /** Steps 10, 11 and 13.4.4. Types come first, since they can change what the other keys mean. */
  protected settleTypes(node: NodeObject, element: JsonObject, context: ActiveContext): void {
    const names = this.typeKeysOf(context) ?? Object.keys(element).sort();
    if (context.hasScopedTerms) this.applyTypeScopes(node, element, context, names);
    for (const name of node.scope === context ? names : Object.keys(element).sort()) {
      const value = getKey(element, name);
      if (value !== undefined && this.keyIn(node.scope, name).iri === "@type") {
        this.addTypes(node, context, value, node.place, name);
      }
    }
  }

  private applyTypeScopes(
    node: NodeObject,
    element: JsonObject,
    context: ActiveContext,
    names: readonly string[],
  ): void {
    for (const name of names) {
      const value = getKey(element, name);
      if (value === undefined || this.keyIn(context, name).iri !== "@type") continue;
      const types = asArray(value).filter((type) => typeof type === "string");
      for (const type of types.sort()) {
        const { scoped } = this.typeIn(context, type);
        if (scoped) node.scope = this.contexts.scope(node.scope, scoped, "type", node.place);
      }
    }
  }

  addTypes(node: NodeObject, context: ActiveContext, value: Json, parent: Place, name: string): void {
    if (node.types && context.isLegacy)
      this.refuse("colliding keywords", "@type is given twice", below(parent, name));
    if (typeof value === "string" && !node.types) {
      const type = this.typeIn(context, value);
      if (type.repair) this.repaired(type, below(parent, name));
      node.types = [type];
      return;
    }
    node.types ??= [];
    for (const [index, item] of asArray(value).entries()) {
      const place = Array.isArray(value) ? below(below(parent, name), index) : below(parent, name);
      if (typeof item !== "string")
        this.refuse("invalid type value", `a type cannot be ${quote(item)}`, place, item);
      else {
        const type = this.typeIn(context, item);
        if (type.repair) this.repaired(type, place);
        (node.types as TypeMeaning[]).push(type);
      }
    }
  }

  /** Steps 13 and 14. */
  members(
    node: NodeObject,
    context: ActiveContext,
    typeContext: ActiveContext,
    element: JsonObject,
    place: Place,
  ): void {
    const { keys } = this.contexts.cache.memoOf(context);
    const isReversed = node.holder === REVERSE_KEY;
    for (const name in element) {
      const value = element[name];
      if (value === undefined || name === "@context") continue;
      let key = keys.get(name) ?? this.keyIn(context, name);
      if (key.candidates) key = this.choose(key, node);
      if (!key.isKeyword) (node.entries as Entry[]).push(this.entry(context, key, value, place));
      else if (key.iri === "@id" && typeof value === "string" && node.id === undefined && !isReversed) {
        node.id = context.expandId(value, this.base);
        if (key.repair) this.repaired(key, below(place, name));
      } else if (key.iri !== "@type" || element !== node.source || isReversed) {
        expandKeyword(this, node, context, typeContext, key, value, below(place, name));
      }
    }
  }

  /** Steps 13.5 to 13.14. */
  protected entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
    const entry = new Entry(parent, key, value);
    const { subject } = this;
    this.subject = entry;
    if (key.repair) this.repaired(key, entry);
    if (key.iri === null) checkDepth(value, entry, this.contexts.limits);
    else entry.items = this.values(context, key, value, entry);
    if (entry.isReverse) this.checkReverse(entry);
    this.subject = subject;
    return entry;
  }

  private values(context: ActiveContext, key: Key, value: Json, place: Place): Item[] | undefined {
    const { container, type } = key.definition;
    let expanded: Expanded;
    if (type === "@json")
      expanded = new ValueObject(place, snapshot(value, place, this.contexts.limits), "@json");
    else if (container & (LANGUAGE | INDEX | ID | TYPE) && isObject(value)) {
      this.enter(place);
      expanded = (container & LANGUAGE ? expandLanguageMap : expandIndexMap)(
        this,
        context,
        key,
        value,
        place,
      );
    } else expanded = this.element(context, key, value, place);
    if (expanded === null) return undefined;
    const items = asItems(expanded);
    if (container & LIST && !(expanded instanceof ListObject)) return [new ListObject(place, items)];
    if (container & GRAPH && !(container & (ID | INDEX)))
      return items.map((item) => wrapInGraph(context, key, item));
    return items;
  }

  /** Steps 13.4.13.4 and 13.13.4. */
  checkReverse(entry: Entry): void {
    entry.items = entry.items?.filter((item) => {
      if (item instanceof NodeObject) return true;
      this.refuse(
        "invalid reverse property value",
        "only a node can be the subject of a property",
        item.place,
      );
      return false;
    });
  }

  keyIn(context: ActiveContext, name: string): Key {
    const { cache, limits } = this.contexts;
    let key = cache.memoOf(context).keys.get(name);
    if (key) return key;
    const definition = context.term(name);
    key = (definition?.key as Key | undefined) ?? this.describeKey(context, name);
    if (definition) definition.key = key;
    // A key's IRI comes again with each of its values.
    if ((key.iri?.length ?? 0) > limits.maxIriLength) throw limitError(limits, "maxIriLength", TOP);
    cache.makeRoom();
    cache.weight += 1 + name.length / 50;
    cache.memoOf(context).keys.set(name, key);
    return key;
  }

  typeIn(context: ActiveContext, name: string): TypeMeaning {
    const { cache } = this.contexts;
    let type = cache.memoOf(context).types.get(name);
    if (type) return type;
    const iri = context.expandType(name, this.base);
    type = this.describeType(context, name, iri);
    // A type that is relative to the document's base means something else in the next document.
    if (iri !== context.expandTerm(name) || !iri?.includes(":")) return type;
    cache.makeRoom();
    cache.weight += 1 + name.length / 50;
    cache.memoOf(context).types.set(name, type);
    return type;
  }

  protected typeKeysOf(context: ActiveContext): readonly string[] | undefined {
    return context.typeKeys;
  }

  protected describeKey(context: ActiveContext, name: string): Key {
    return new Key(name, context.expandTerm(name), context.term(name));
  }

  protected describeType(context: ActiveContext, name: string, iri: string | null): TypeMeaning {
    const definition = context.term(name);
    return new TypeMeaning(name, iri, definition?.context === undefined ? undefined : definition);
  }

  /** Picks among the candidates of a key. Only reading gives a key any. */
  protected choose(key: Key, _node: NodeObject): Key {
    return key;
  }

  /** Told of each use of a key or type that has a repair. Only reading gives one any. */
  protected repaired(_spelling: Key | TypeMeaning, _place: Place): void {}
}
