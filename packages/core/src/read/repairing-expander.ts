// Reading is expansion that repairs. The repairs here are those of contexts, keys and types; those of
// values wait until a value is asked for (see `interpret.ts`).
import type { Severity } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { checkDepth } from "../json/parse.js";
import { below, type Place } from "../json/place.js";
import { getKey, isObject, type Json, type JsonObject, NONE } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextFault } from "../jsonld/context/compile.js";
import { Key, TOP_KEY, TypeMeaning } from "../jsonld/context/key.js";
import { LANGUAGE, TermDefinition } from "../jsonld/context/term-definition.js";
import { Expander } from "../jsonld/expand/expander.js";
import type { Expanded } from "../jsonld/expand/expansion.js";
import { REVERSE_KEY } from "../jsonld/expand/keywords.js";
import { isBlankNode } from "../jsonld/iri.js";
import { type Entry, NodeObject } from "../jsonld/tree.js";
import type { FoundTypes } from "../vocabulary/declaration.js";
import type { Registry } from "../vocabulary/registry.js";
import type { Property } from "../vocabulary/token-classes.js";
import { impliesContext, isAkin } from "./implied-context.js";
import {
  aliasRepair,
  ambiguousTermRepair,
  propertyOf,
  propertyOfKey,
  type ReadKey,
  type ReadType,
  type Repair,
  readKey,
  severityOf,
  typesOf,
  undefinedTermRepair,
} from "./read-keys.js";
import { type EngineState, type ReadOptions, repairs } from "./reading.js";
import { leavesOpen, RepairingLexicon } from "./repairing-lexicon.js";

/** Says why a key, or a node itself, is read as some types. */
type Explain = (key: string, types: string) => Repair;

const impliedType: Explain = (_key, types) => ({
  code: "implied-type",
  message: `this node has no type, and is read as ${types}; give it one`,
});

/** A node with no type is judged by the range of the property that holds it; at the top, nothing rules one out. */
function isInDomain(property: Property, node: NodeObject): boolean {
  const { holder } = node;
  const types = typesOf(node);
  if (property.domain.length === 0 && !types.some(({ type }) => type)) return true;
  if (types.length > 0) return types.some(({ type }) => type && property.appliesTo(type));
  if (holder === TOP_KEY || holder.isKeyword) return true;
  return propertyOfKey(holder)?.rangeTypes.some((type) => property.appliesTo(type)) ?? false;
}

/** Whether a key for text holds an object such as `{ "en": "Hello" }`, whose keys mean nothing but could be languages. */
function isMisplacedLanguageMap(entry: Entry): boolean {
  const [node] = entry.items ?? NONE;
  const property = propertyOf(entry);
  if (!property?.takesText || property.takesNodes || !(node instanceof NodeObject)) return false;
  const texts = node.entries.filter(
    ({ key, source }) =>
      isBlankNode(key.iri ?? "_:") && typeof source === "string" && /^[a-z]{2,3}(?:$|[-_])/i.test(key.name),
  );
  return texts.length > 0 && texts.length === Object.keys(entry.source as JsonObject).length;
}

export class RepairingExpander extends Expander {
  declare readonly lexicon: RepairingLexicon;
  readonly #registry: Registry;
  /** The node before an edit, whose entries are kept where the edit left them alone. */
  #before: { readonly object: NodeObject; readonly entries: Map<string, Entry> } | undefined = undefined;
  protected rootSource: JsonObject | undefined = undefined;

  constructor(
    private readonly engine: EngineState,
    private readonly options: ReadOptions,
  ) {
    super(
      new RepairingLexicon(engine, options, (fault, place) => this.#recordContextFault(fault, place)),
      false,
      null,
    );
    this.#registry = engine.registry;
  }

  /** Reads a document's root. */
  root(source: JsonObject, place: Place): NodeObject {
    this.rootSource = source;
    const { initial } = this.contexts.cache;
    const registry = this.#registry;
    const impliedUrl = repairs(this.options) ? registry.contexts.impliedUrl : undefined;
    const isImplied = impliedUrl !== undefined && impliesContext(source, registry);
    const node = this.#node(
      isImplied ? this.contexts.embed(initial, impliedUrl, place) : initial,
      TOP_KEY,
      source,
      place,
    );
    if (impliedUrl === undefined || node.scope.hasImplied) return node;
    if (node.scope.skipped.length === 0)
      return isAkin(node, registry) ? this.#node(this.engine.akin, TOP_KEY, source, place) : node;
    this.subject = node;
    const message =
      "without its context the document could be of any kind, so only what it defines itself is read";
    this.#record("foreign-context", "error", below(place, "@context"), message);
    return node;
  }

  /** Reads the edited source of a node, where that node stood. */
  edited(object: NodeObject, outer: ActiveContext, source: JsonObject): NodeObject {
    const own = object.entries.filter((entry) => entry.parent === object.place);
    this.#before = { object, entries: new Map(own.map((entry) => [entry.step, entry])) };
    const { holder, place } = object;
    return holder === TOP_KEY ? this.root(source, place) : this.#node(outer, holder, source, place);
  }

  #node(outer: ActiveContext, holder: Key, source: JsonObject, place: Place): NodeObject {
    this.enter(place);
    const expanded = this.object(outer, holder, source, place);
    if (expanded instanceof NodeObject && expanded.source === source) return expanded;
    const empty = new NodeObject(place, source, outer, holder);
    this.subject = empty;
    this.refuse("invalid document", "a value, a list or a set is no node", place);
    return empty;
  }

  override refuse(code: string, message: string, place: Place, value?: Json): void {
    if (!repairs(this.options)) super.refuse(code, message, place);
    checkDepth(value, place, this.contexts.limits);
    this.#record("invalid-value", "error", place, `${message} (${code}); it is left out`);
  }

  /** What was found in a member of a graph must not vanish where nothing else is left of it. */
  protected override object(outer: ActiveContext, holder: Key, element: JsonObject, place: Place): Expanded {
    const node = super.object(outer, holder, element, place);
    if (holder.isKeyword && holder !== REVERSE_KEY && node instanceof NodeObject && node.isBare) {
      for (const part of [node, ...node.entries])
        for (const found of part.findings ?? NONE)
          this.#record(found.code, found.severity, found.place, found.message);
    }
    return node;
  }

  protected override entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
    const before = this.#before;
    const kept =
      before?.object.place === parent && before.object.scope === context && before.entries.get(key.name);
    if (kept && kept.source === value && kept.key.iri === key.iri) return kept;
    const entry = super.entry(context, key, value, parent);
    return isObject(value) && repairs(this.options) && isMisplacedLanguageMap(entry)
      ? this.#asLanguageMap(context, entry)
      : entry;
  }

  #asLanguageMap(context: ActiveContext, { key, source, parent }: Entry): Entry {
    const definition = Object.assign(new TermDefinition(), key.definition, { container: LANGUAGE });
    const entry = super.entry(
      context,
      readKey(new Key(key.name, key.iri, definition), key as ReadKey),
      source,
      parent,
    );
    const message = `${quote(key.name)} takes no language map, but is read as one; give each text its "@language", or use a key for a map`;
    entry.findings = [{ code: "invalid-value", severity: "error", place: entry, message }];
    return entry;
  }

  protected override expandTypes(node: NodeObject, element: JsonObject, context: ActiveContext): void {
    super.expandTypes(node, element, context);
    if (!node.types && repairs(this.options)) this.#findTypes(node, element);
  }

  override addTypes(
    node: NodeObject,
    context: ActiveContext,
    value: Json,
    parent: Place,
    name: string,
  ): void {
    const isTypeKey =
      repairs(this.options) &&
      name !== "type" &&
      this.#registry.typeKeys.has(name) &&
      (typeof value !== "string" || leavesOpen(context, value));
    if (!isTypeKey || !this.#readTypeKey(node, name, value, aliasRepair))
      super.addTypes(node, context, value, parent, name);
  }

  /** Asks the vocabularies about a node that has no `@type`. */
  #findTypes(node: NodeObject, element: JsonObject): void {
    for (const name of this.#registry.typeKeys.keys()) {
      const value = getKey(element, name);
      if (value != null && leavesOpen(node.scope, name))
        this.#readTypeKey(node, name, value, undefinedTermRepair);
    }
    for (const findTypes of this.#registry.impliedTypes) {
      if (node.types || !node.scope.hasImplied) break;
      this.#give(
        node,
        findTypes(element, propertyOfKey(node.holder), this.rootSource ?? element),
        impliedType,
      );
    }
    // An embedded node is edited apart from the root that implied its type.
    if (!this.rootSource && this.#before?.object.place === node.place)
      node.types ??= this.#before.object.types;
  }

  #readTypeKey(node: NodeObject, name: string, value: Json, repair: Explain): boolean {
    return (this.#registry.typeKeys.get(name) ?? NONE).some((findTypes) =>
      this.#give(node, findTypes(value, node.source as JsonObject), repair, name),
    );
  }

  #give(node: NodeObject, found: FoundTypes, repair: Explain, key?: string): boolean {
    if (found === undefined) return false;
    const types = [found].flat().map((token) => {
      const iri = typeof token === "string" ? (node.scope.expandId(token, null) ?? token) : token.value;
      return this.lexicon.canonicalType(node.scope, new TypeMeaning(iri, iri), key);
    });
    if (types.length === 0) return false;
    const { code, message } = repair(
      key ?? "",
      types.map(({ type, iri }) => type?.prefixedName ?? quote(iri)).join(" and "),
    );
    this.#record(code, "info", key === undefined ? node.place : below(node.place, key), message);
    node.types = [...(node.types ?? NONE), ...types];
    return true;
  }

  /** In a document that is only akin to the implied context, an undefined `type` is repaired to `@type`, and no context lists that. */
  protected override typeKeysOf(context: ActiveContext): readonly string[] | undefined {
    return context.isMarked && !context.hasImplied ? undefined : context.typeKeys;
  }

  /** An undefined key names the one registered property of that name that the node can have. */
  protected override keyOn(node: NodeObject, key: ReadKey): ReadKey {
    const fitting = (key.candidates ?? NONE).filter(({ property }) => isInDomain(property as Property, node));
    if (fitting.length < 2) return fitting[0] ?? key;
    // A term's own name comes before another term's further spelling.
    const named = fitting.filter(({ property }) => property?.name === key.name);
    if (named.length === 1) return named[0] as ReadKey;
    return readKey(new Key(key.name, key.iri), {
      repair: ambiguousTermRepair(key.name, fitting.map(propertyOfKey)),
    });
  }

  /** A key that was repaired has no definition in any context, so it keeps the one that the repair gave it. */
  override holderIn(context: ActiveContext, holder: ReadKey): Key {
    return holder.repair?.code === "undefined-term" ? holder : super.holderIn(context, holder);
  }

  protected override typeAt(
    context: ActiveContext,
    name: string,
    parent: Place,
    step: string | number,
  ): TypeMeaning {
    const type: ReadType = this.lexicon.type(context, name);
    if (type.repair) this.#recordRepair(type.repair, below(parent, step));
    return type;
  }

  protected override idAt(context: ActiveContext, id: string, parent: Place, key: ReadKey): string | null {
    if (key.repair) this.#recordRepair(key.repair, below(parent, key.name));
    return context.expandId(id, null);
  }

  #recordContextFault({ skippedUrl, message }: ContextFault, place: Place): void {
    if (skippedUrl === undefined)
      this.#record("invalid-context", "error", place, `${message}; it is left out`);
    else
      this.#record(
        "context-skipped",
        "warning",
        place,
        `the context ${message}, so its terms are not known; supply it (contexts, --context-file) or let it be fetched (load, --fetch)`,
      );
  }

  #recordRepair(repair: Repair, place: Place): void {
    this.#record(repair.code, severityOf(repair), place, repair.message);
  }

  #record(code: string, severity: Severity, place: Place, message: string): void {
    this.subject.findings ??= [];
    this.subject.findings.push({ code, severity, place, message });
  }
}
