// Expansion (JSON-LD 1.1 API, section 5.1). A subclass may override `refuse`, to go on past a fault.
import type { Finding } from "../../json/diagnostics.js";
import { QuadrilleError, quote } from "../../json/errors.js";
import { limitError } from "../../json/limits.js";
import { checkDepth, snapshot } from "../../json/parse.js";
import { below, type Place, pointerTo } from "../../json/place.js";
import { asArray, getKey, isObject, type Json, type JsonObject } from "../../json/values.js";
import type { ActiveContext } from "../context/active-context.js";
import { type Key, TOP_KEY, type TypeMeaning } from "../context/key.js";
import type { Lexicon } from "../context/lexicon.js";
import type { ContextProcessor } from "../context/processor.js";
import { GRAPH, ID, INDEX, LANGUAGE, LIST, TYPE } from "../context/term-definition.js";
import { asItems, Entry, type Item, ListObject, NodeObject, ValueObject } from "../tree.js";
import type { Expanded, Expansion } from "./expansion.js";
import { expandKeyword, finishObject, REVERSE_KEY } from "./keywords.js";
import { expandIndexMap, expandLanguageMap, wrapInGraph } from "./maps.js";
import { expandValue } from "./value.js";

export class Expander implements Expansion {
  readonly contexts: ContextProcessor;
  /** The node or entry being expanded, which takes what a subclass finds. */
  protected subject: { findings: Finding[] | undefined } = { findings: undefined };

  constructor(
    readonly lexicon: Lexicon,
    /** Whether the keys of language and index maps are taken in lexical order, and not as written. */
    readonly sortsMaps: boolean,
    /** What relative IRIs resolve against. With `null` they stay as they are written. */
    readonly base: string | null,
  ) {
    this.contexts = lexicon.contexts;
  }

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
      if (!isScoped) return expandValue(context, key, element, place, this.base);
      const scoped = contexts.scope(context, key.definition, "property", place);
      return expandValue(scoped, this.lexicon.key(scoped, key.name), element, place, this.base);
    }
    this.enter(place);
    if (Array.isArray(element)) return this.array(context, key, element, place, fromMap, false);
    let outer =
      context.previous && !fromMap && this.#startsNode(context, element) ? context.previous : context;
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

  /** Step 7: a value object and a node reference keep a context that does not propagate. */
  #startsNode(context: ActiveContext, element: JsonObject): boolean {
    const iris = Object.keys(element).map((name) => this.lexicon.key(context, name).iri);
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
    this.expandTypes(node, element, context);
    node.entries = [];
    this.members(node, node.scope, context, element, place);
    this.subject = subject;
    if (node.keywords === undefined) return node;
    const result = finishObject(this, node);
    // What was found in a value, list or set object must not vanish with its stand-in.
    if (result !== node && node.findings) {
      subject.findings ??= [];
      for (const finding of node.findings) subject.findings.push(finding);
    }
    return result;
  }

  /** Steps 10, 11 and 13.4.4. Types come first, since they can change what the other keys mean. */
  protected expandTypes(node: NodeObject, element: JsonObject, context: ActiveContext): void {
    const names = this.typeKeysOf(context) ?? Object.keys(element).sort();
    if (context.hasScopedTerms) this.#applyTypeScopes(node, element, context, names);
    for (const name of node.scope === context ? names : Object.keys(element).sort()) {
      const value = getKey(element, name);
      if (value !== undefined && this.lexicon.key(node.scope, name).iri === "@type") {
        this.addTypes(node, context, value, node.place, name);
      }
    }
  }

  #applyTypeScopes(
    node: NodeObject,
    element: JsonObject,
    context: ActiveContext,
    names: readonly string[],
  ): void {
    for (const name of names) {
      const value = getKey(element, name);
      if (value === undefined || this.lexicon.key(context, name).iri !== "@type") continue;
      const types = asArray(value).filter((type) => typeof type === "string");
      for (const type of types.sort()) {
        const { scoped } = this.lexicon.type(context, type);
        if (scoped) node.scope = this.contexts.scope(node.scope, scoped, "type", node.place);
      }
    }
  }

  addTypes(node: NodeObject, context: ActiveContext, value: Json, parent: Place, name: string): void {
    if (node.types && context.isLegacy)
      this.refuse("colliding keywords", "@type is given twice", below(parent, name));
    if (typeof value === "string" && !node.types) {
      node.types = [this.typeAt(context, value, parent, name)];
      return;
    }
    node.types ??= [];
    for (const [index, item] of asArray(value).entries()) {
      const place = Array.isArray(value) ? below(below(parent, name), index) : below(parent, name);
      if (typeof item !== "string")
        this.refuse("invalid type value", `a type cannot be ${quote(item)}`, place, item);
      else (node.types as TypeMeaning[]).push(this.typeAt(context, item, place.parent as Place, place.step));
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
      let key = keys.get(name) ?? this.lexicon.key(context, name);
      if (key.dependsOnNode) key = this.keyOn(node, key);
      if (!key.isKeyword) (node.entries as Entry[]).push(this.entry(context, key, value, place));
      else if (key.iri === "@id" && typeof value === "string" && node.id === undefined && !isReversed) {
        node.id = this.idAt(context, value, place, key);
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
    if (key.iri === null) checkDepth(value, entry, this.contexts.limits);
    else entry.items = this.#values(context, key, value, entry);
    if (entry.isReverse) this.checkReverse(entry);
    this.subject = subject;
    return entry;
  }

  #values(context: ActiveContext, key: Key, value: Json, place: Place): Item[] | undefined {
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

  /** The members of a list or set object take their holder's definition in that object's context, which may be another. */
  holderIn(context: ActiveContext, holder: Key): Key {
    return holder.iri === null || holder.isKeyword ? holder : this.lexicon.key(context, holder.name);
  }

  /** Every key that may expand to `@type`, or `undefined` if all of a node's keys must be looked at. */
  protected typeKeysOf(context: ActiveContext): readonly string[] | undefined {
    return context.typeKeys;
  }

  /** What a key that `dependsOnNode` means on one node. */
  protected keyOn(_node: NodeObject, key: Key): Key {
    return key;
  }

  /** One value of `@type`, which stands at a step below a place. */
  protected typeAt(
    context: ActiveContext,
    name: string,
    _parent: Place,
    _step: string | number,
  ): TypeMeaning {
    return this.lexicon.type(context, name);
  }

  /** The value of `@id`, which stands at a key below a place. */
  protected idAt(context: ActiveContext, id: string, _parent: Place, _key: Key): string | null {
    return context.expandId(id, this.base);
  }
}
