// Reading is expansion that repairs. The repairs here are those of contexts, keys and types; those of
// values wait until a value is asked for (see `interpret.ts`).
import { type Entry, NodeObject } from "../algorithms/expanded.js";
import { Expander } from "../algorithms/expander.js";
import { TOP_KEY } from "../algorithms/expansion.js";
import type { ActiveContext } from "../context/active-context.js";
import { Key, type Repair, TypeMeaning } from "../context/key.js";
import { isKeyword } from "../context/keywords.js";
import { ContextProcessor } from "../context/processor.js";
import type { Severity } from "../diagnostics.js";
import { quote } from "../errors.js";
import { checkDepth } from "../input/parse.js";
import { asArray, getKey, isObject, type Json, type JsonObject, NONE } from "../json.js";
import { below, type Place } from "../place.js";
import type { FoundTypes } from "../vocabulary/declaration.js";
import type { Registry } from "../vocabulary/registry.js";
import type { KnownTerm, Property } from "../vocabulary/token-classes.js";
import type { Library, ReadOptions } from "./reading.js";
import { keyOfSpelling } from "./standard-keys.js";

const alias = (written: string, iri: string): Repair => ({
  code: "alias",
  message: `${quote(written)} is read as ${iri}`,
});

const undefinedTerm = (name: string, meaning: string): Repair => ({
  code: "undefined-term",
  message: `the context does not define ${quote(name)}, which is read as ${meaning}; define it there`,
});

/** Says why a key, or a node itself, is read as some types. */
type Explain = (key: string, types: string) => Repair;

const impliedType: Explain = (_key, types) => ({
  code: "implied-type",
  message: `this node has no type, and is read as ${types}; give it one`,
});

function ambiguous(name: string, terms: readonly (KnownTerm | undefined)[]): Repair {
  const names = terms.map((term) => term?.prefixedName).join(" or ");
  return { code: "ambiguous-term", message: `${quote(name)} could be ${names}; define it in the context` };
}

/** Whether a context leaves a name to the registered terms. One that was skipped may be about anything. */
function leavesOpen(context: ActiveContext, name: string): boolean {
  const hasVocab = context.vocab !== null && context.vocab !== "_:";
  return !hasVocab && (context.hasImplied || context.skipped.length === 0) && !context.term(name);
}

/** A node with no type is judged by the range of the property that holds it; at the top, nothing rules one out. */
function isInDomain(property: Property, { types, holder }: NodeObject): boolean {
  if (property.domain.length === 0 && !types?.some(({ type }) => type)) return true;
  if (types?.length) return types.some(({ type }) => type && property.appliesTo(type));
  if (holder === TOP_KEY || holder.isKeyword) return true;
  return holder.property?.rangeTypes.some((type) => property.appliesTo(type)) ?? false;
}

export class Reader extends Expander {
  readonly registry: Registry;
  /** The node before an edit, whose entries are kept where the edit left them alone. */
  private before: { readonly object: NodeObject; readonly entries: Map<string, Entry> } | undefined =
    undefined;
  private rootSource: JsonObject | undefined = undefined;

  constructor(library: Library, options: ReadOptions) {
    const report = (code: string, severity: Severity, place: Place, message: string): void =>
      this.note(code, severity, place, message);
    super(new ContextProcessor(library, options.base ?? null, options.contexts, report), false, null);
    this.registry = library.registry;
  }

  /** Reads a document's root. */
  root(source: JsonObject, place: Place): NodeObject {
    this.rootSource = source;
    const { initial } = this.contexts.cache;
    const { impliedUrl } = this.registry.contexts;
    const isImplied = impliedUrl !== undefined && this.impliesContext(source["@context"]);
    const node = this.node(
      isImplied ? this.contexts.embed(initial, impliedUrl, place) : initial,
      TOP_KEY,
      source,
      place,
    );
    if (impliedUrl !== undefined && node.scope.skipped.length > 0 && !node.scope.hasImplied) {
      this.subject = node;
      const message = `the document may be of another kind, so only what it defines is read; if it is not, add "${impliedUrl}"`;
      this.note("foreign-context", "error", below(place, "@context"), message);
    }
    return node;
  }

  /** Reads the edited source of a node, where that node stood. */
  edited(object: NodeObject, source: JsonObject): NodeObject {
    const own = object.entries.filter((entry) => entry.parent === object.place);
    this.before = { object, entries: new Map(own.map((entry) => [entry.step, entry])) };
    const { outer, holder, place } = object;
    if (holder === TOP_KEY) return this.root(source, place);
    return this.node(
      typeof object.source === "string" ? (outer.previous ?? outer) : outer,
      holder,
      source,
      place,
    );
  }

  private node(outer: ActiveContext, holder: Key, source: JsonObject, place: Place): NodeObject {
    this.enter(place);
    const expanded = this.object(outer, holder, source, place);
    if (expanded instanceof NodeObject && expanded.source === source) return expanded;
    const empty = new NodeObject(place, source, outer, holder);
    this.subject = empty;
    this.refuse("invalid document", "a value, a list or a set is no node", place);
    return empty;
  }

  private impliesContext(local: Json | undefined): boolean {
    const { contexts } = this.registry;
    let isEmpty = true;
    let buildsOn = false;
    for (const entry of asArray(local)) {
      if (typeof entry === "string") {
        if (contexts.isImplied(entry)) return false;
        buildsOn ||= contexts.buildsOnImplied(entry);
      }
      isEmpty &&= typeof entry !== "string" && !(isObject(entry) && Object.keys(entry).length > 0);
    }
    return isEmpty || buildsOn;
  }

  override refuse(code: string, message: string, place: Place, value?: Json): void {
    checkDepth(value, place, this.contexts.limits);
    this.note("invalid-value", "error", place, `${message} (${code}); it is left out`);
  }

  protected override entry(context: ActiveContext, key: Key, value: Json, parent: Place): Entry {
    const { before } = this;
    const kept =
      before?.object.place === parent && before.object.scope === context && before.entries.get(key.name);
    return kept && kept.source === value && kept.key.iri === key.iri
      ? kept
      : super.entry(context, key, value, parent);
  }

  protected override settleTypes(node: NodeObject, element: JsonObject, context: ActiveContext): void {
    super.settleTypes(node, element, context);
    if (!node.types) this.findTypes(node, element);
  }

  override addTypes(
    node: NodeObject,
    context: ActiveContext,
    value: Json,
    parent: Place,
    name: string,
  ): void {
    const isTypeKey =
      name !== "type" &&
      this.registry.typeKeys.has(name) &&
      (typeof value !== "string" || leavesOpen(context, value));
    if (!isTypeKey || !this.readTypeKey(node, name, value, alias))
      super.addTypes(node, context, value, parent, name);
  }

  /** Asks the vocabularies about a node that has no `@type`. */
  private findTypes(node: NodeObject, element: JsonObject): void {
    for (const name of this.registry.typeKeys.keys()) {
      const value = getKey(element, name);
      if (value != null && leavesOpen(node.scope, name)) this.readTypeKey(node, name, value, undefinedTerm);
    }
    for (const typesOf of this.registry.impliedTypes) {
      if (node.types || !node.scope.hasImplied) break;
      this.give(node, typesOf(element, node.holder.property, this.rootSource ?? element), impliedType);
    }
    // An embedded node is edited apart from the root that implied its type.
    if (!this.rootSource && this.before?.object.place === node.place) node.types ??= this.before.object.types;
  }

  private readTypeKey(node: NodeObject, name: string, value: Json, repair: Explain): boolean {
    return (this.registry.typeKeys.get(name) ?? NONE).some((typesOf) =>
      this.give(node, typesOf(value, node.source as JsonObject), repair, name),
    );
  }

  private give(node: NodeObject, found: FoundTypes, repair: Explain, key?: string): boolean {
    if (found === undefined) return false;
    const types = [found].flat().map((token) => {
      const iri = typeof token === "string" ? (node.scope.expandId(token, null) ?? token) : token.value;
      return Object.assign(this.canonicalType(new TypeMeaning(iri, iri)), { typeKey: key });
    });
    if (types.length === 0) return false;
    const { code, message } = repair(
      key ?? "",
      types.map(({ type, iri }) => type?.prefixedName ?? quote(iri)).join(" and "),
    );
    this.note(code, "info", key === undefined ? node.place : below(node.place, key), message);
    node.types = [...(node.types ?? NONE), ...types];
    return true;
  }

  /** Without the implied context, its alias of `@type` is one that no context lists. */
  protected override typeKeysOf(context: ActiveContext): readonly string[] | undefined {
    return context.hasImplied ? context.typeKeys : undefined;
  }

  protected override describeKey(context: ActiveContext, name: string): Key {
    const { registry } = this;
    const written = super.describeKey(context, name);
    if (written.isKeyword) return written;
    if (!name.includes(":") && leavesOpen(context, name)) return this.undefinedKey(written);
    if (written.iri === null) return written;
    const key = new Key(name, registry.canonical(written.iri), written.definition);
    const term = registry.terms.get(key.iri as string);
    if (term?.kind === "property") key.property = term;
    if (key.iri !== written.iri) {
      key.alias = written.iri;
      key.repair = alias(written.iri, key.iri as string);
    }
    return key;
  }

  private undefinedKey(key: Key): Key {
    const { name } = key;
    const { contexts } = this.registry;
    const implied = contexts.documentAt(contexts.impliedUrl ?? "")?.["@context"];
    const keyword = isObject(implied) && getKey(implied, name);
    if (typeof keyword === "string" && isKeyword(keyword)) {
      return Object.assign(new Key(name, keyword), { repair: undefinedTerm(name, keyword) });
    }
    const candidates = this.registry
      .named("property", name)
      .map((spelling) =>
        Object.assign(keyOfSpelling(spelling), { repair: undefinedTerm(name, spelling.term.prefixedName) }),
      );
    if (candidates.length > 0) key.candidates = candidates;
    return key;
  }

  protected override choose(key: Key, node: NodeObject): Key {
    const fitting = (key.candidates as Key[]).filter(({ property }) =>
      isInDomain(property as Property, node),
    );
    if (fitting.length < 2) return fitting[0] ?? key;
    // A term's own name comes before another term's further spelling.
    const named = fitting.filter(({ property }) => property?.name === key.name);
    if (named.length === 1) return named[0] as Key;
    const repair = ambiguous(
      key.name,
      fitting.map(({ property }) => property),
    );
    return Object.assign(new Key(key.name, key.iri), { repair });
  }

  protected override describeType(context: ActiveContext, name: string, iri: string | null): TypeMeaning {
    const meaning = super.describeType(context, name, iri);
    if (name.includes(":") || !leavesOpen(context, name)) return this.canonicalType(meaning);
    const types = this.registry.named("type", name).map(({ term }) => term);
    const [type] = types;
    if (types.length > 1) meaning.repair = ambiguous(name, types);
    else if (type?.kind === "type")
      Object.assign(meaning, { iri: type.value, type, repair: undefinedTerm(name, type.prefixedName) });
    return meaning;
  }

  private canonicalType(meaning: TypeMeaning): TypeMeaning {
    const written = meaning.iri;
    if (written === null) return meaning;
    const iri = this.registry.canonical(written);
    const term = this.registry.terms.get(iri);
    if (term?.kind === "type") meaning.type = term;
    return iri === written
      ? meaning
      : Object.assign(meaning, { iri, alias: written, repair: alias(written, iri) });
  }

  protected override repaired({ repair }: Key | TypeMeaning, place: Place): void {
    if (repair)
      this.note(repair.code, repair.code === "ambiguous-term" ? "warning" : "info", place, repair.message);
  }

  private note(code: string, severity: Severity, place: Place, message: string): void {
    this.subject.notes ??= [];
    this.subject.notes.push({ code, severity, place, message });
  }
}
