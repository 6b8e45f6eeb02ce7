// Turns the values that a program gives to `create` and to edits into items.

import { invalidArgument, QuadrilleError, quote } from "../json/errors.js";
import { limitError } from "../json/limits.js";
import { snapshot } from "../json/parse.js";
import { TOP } from "../json/place.js";
import { asArray, NONE, type Scalar } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import { Key, TOP_KEY, TypeMeaning } from "../jsonld/context/key.js";
import { isDirection } from "../jsonld/context/term-definition.js";
import { isBlankNode, isIriOrBlank } from "../jsonld/iri.js";
import { type Entry, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { idIn, iriOf } from "../read/arguments.js";
import { newEntry, PlainValue } from "../read/detach.js";
import { unwrapNode } from "../read/node-base.js";
import { knownTypesOf, propertyOfKey, type ReadKey, type ReadType } from "../read/read-keys.js";
import { type EngineState, isUnderImplied, type ReadNode } from "../read/reading.js";
import { standardKey, standardType } from "../read/standard-keys.js";
import { isLanguageTag } from "../vocabulary/datatypes/language.js";
import type { Text } from "../vocabulary/datatypes/text.js";
import { xsd } from "../vocabulary/datatypes/xsd.js";
import type { Registry } from "../vocabulary/registry.js";
import { nearestName } from "../vocabulary/suggest.js";
import { isMemberFor, type Property, type Type } from "../vocabulary/token-classes.js";
import { asGuest } from "./guests.js";

/** The token for a term of some kind, or the IRI of one that no vocabulary declares. */
function termOf<Term extends Property | Type>(
  kind: Term["kind"],
  given: unknown,
  registry: Registry,
  scope: ActiveContext,
): Term | string {
  const iri = iriOf(given, registry);
  const { vocabulary } = given as Partial<Term>;
  const term = (registry.termAt(iri, vocabulary ? !vocabulary.standalone : isUnderImplied(scope)) ??
    given) as Term;
  if (term.kind === undefined) return iri;
  if (term.kind === kind) return term;
  throw invalidArgument(`${term.prefixedName ?? iri} is no ${kind}`);
}

export function keyOf(property: unknown, registry: Registry, scope: ActiveContext): ReadKey {
  const term = termOf<Property>("property", property, registry, scope);
  return typeof term === "string" ? new Key(term, term) : standardKey(term);
}

/** Whether a text is a relative IRI, in which no colon comes before the first slash (RFC 3986, section 4.2). */
const isReference = (text: string): boolean => /^[^\s@]\S*$/.test(text) && !/^[^/?#:]*:/.test(text);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

const isTextRecord = (value: unknown): value is Text =>
  isRecord(value) &&
  typeof value.value === "string" &&
  Object.keys(value).every((key) => ["value", "language", "direction"].includes(key));

/** A functional property takes one value, or one text in each language. A list is one value. */
function atMostOne({ property }: ReadKey, items: Item[]): Item[] {
  if (!property?.functional || property.container === "@list" || property.listAs) return items;
  const languages = new Set(items.map((item) => (item as ValueObject).language));
  if (languages.size === items.length) return items;
  throw new QuadrilleError("invalid-value", `${property.prefixedName} takes one value, not ${items.length}`);
}

export class Inputs {
  /** Whether a node from a document was among the values. */
  hasMoved = false;
  #depth = 0;

  readonly #engine: EngineState;

  /** `host` is the node that takes the values. */
  constructor(private host: ReadNode) {
    this.#engine = host.reading.engine;
  }

  items(key: ReadKey, values: unknown, scope = this.host.object.scope): Item[] {
    if (key.property?.takesJson && values != null)
      return [new ValueObject(TOP, snapshot(values, TOP, this.#engine.limits), "@json")];
    return asArray(values)
      .filter((value) => value != null)
      .map((value) => this.#item(key, value, scope));
  }

  /** A node that no document holds yet. */
  draft(
    fields: Readonly<Record<string, unknown>>,
    holder: Key,
    outer: ActiveContext,
    firstType?: unknown,
  ): NodeObject {
    const { cache, akin, limits, registry } = this.#engine;
    if (++this.#depth > limits.maxDepth) throw limitError(limits, "maxDepth", TOP);
    const { id, type, ...properties } = fields;
    const types = [firstType ?? NONE, type ?? NONE].flat().map((token): ReadType => {
      const term = termOf<Type>("type", token, registry, outer);
      return typeof term === "string" ? new TypeMeaning(term, term) : standardType(term);
    });
    const known = types.flatMap((meaning) => meaning.type ?? NONE);
    const isImplied =
      known.length > 0 ? known.some((term) => registry.isOfImplied(term)) : isUnderImplied(outer);
    const node = new NodeObject(TOP, {}, isImplied ? akin : cache.initial, holder);
    if (id != null) node.id = this.id(id, node.scope);
    if (types.length > 0) node.types = types;
    // The blank nodes of a created document's guests must differ from its own.
    if (holder === TOP_KEY) this.host = { object: node, reading: this.host.reading };
    node.entries = Object.entries(properties).flatMap(([name, values]) =>
      values == null ? NONE : this.#field(node, name, values),
    );
    this.#depth--;
    return node;
  }

  id(value: unknown, scope = this.host.object.scope): string {
    const id = idIn(value, this.#engine.registry);
    if (id !== undefined && (isIriOrBlank(id) || (isReference(id) && !isUnderImplied(scope)))) return id;
    throw new QuadrilleError(
      "invalid-value",
      `${quote(value)} is no id; give ${isUnderImplied(scope) ? "an absolute" : "an"} IRI`,
    );
  }

  #field(node: NodeObject, name: string, values: unknown): Entry {
    const { registry } = this.#engine;
    const { scope } = node;
    if (name.includes(":")) {
      const key = keyOf(name, registry, scope);
      return newEntry(key, atMostOne(key, this.items(key, values, scope)));
    }
    const named = registry.named("property", name);
    const types = node.types ? knownTypesOf(node) : (propertyOfKey(node.holder)?.rangeTypes ?? NONE);
    const fitting = named.filter(({ term }) => types.some((type) => (term as Property).appliesTo(type)));
    const likely = fitting.length > 0 ? fitting : named;
    const alike = likely.filter(({ term }) =>
      isUnderImplied(scope) ? !term.vocabulary.standalone : !registry.isOfImplied(term),
    );
    const [spelling, other] = alike.length > 0 ? alike : likely;
    if (!spelling) {
      const nearest = nearestName(registry, "property", name, isUnderImplied(scope));
      throw new QuadrilleError(
        "unknown-term",
        `no vocabulary of this engine has a property ${quote(name)}${nearest ? `; did you mean "${nearest}"?` : ""}`,
      );
    }
    if (other) {
      throw new QuadrilleError(
        "ambiguous-term",
        `${quote(name)} could be "${spelling.term.prefixedName}" or "${other.term.prefixedName}"; use one of those`,
      );
    }
    const key = standardKey(spelling.term as Property);
    const isMap = spelling.container === "@language" && isRecord(values);
    const items = this.items(
      key,
      isMap
        ? Object.entries(values).flatMap(([language, texts]) =>
            asArray(texts ?? NONE).map((value) => ({ value, language })),
          )
        : values,
      scope,
    );
    return newEntry(
      key,
      spelling.container === "@list" ? [new ListObject(TOP, items)] : atMostOne(key, items),
    );
  }

  #item(key: ReadKey, value: unknown, scope: ActiveContext): Item {
    const { property } = key;
    const isOpen = !property?.range.length;
    const readNode = unwrapNode(value);
    const item =
      (readNode ? undefined : this.#literal(property, value, isOpen)) ??
      (isOpen || property?.takesNodes ? this.#node(key, value, readNode, scope) : undefined);
    if (item) return item;
    if (property?.advisory && typeof value === "string") return new PlainValue(TOP, value);
    const expected = property?.datatypes.map((datatype) => datatype.expected.split(";")[0]) ?? [
      "a string, number, boolean or date",
    ];
    if (isOpen || property?.takesNodes)
      expected.push(isUnderImplied(scope) ? "a node or an absolute IRI" : "a node or an IRI");
    throw new QuadrilleError(
      "invalid-value",
      `${property?.prefixedName ?? key.iri} takes ${expected.join(", or ")}, not ${readNode ? "a node" : quote(value)}`,
    );
  }

  #literal(property: Property | undefined, value: unknown, isOpen: boolean): ValueObject | undefined {
    if ((isOpen || property?.takesText) && isTextRecord(value)) {
      const { language, direction } = value;
      if (
        (language !== undefined && !isLanguageTag(`${language}`)) ||
        (direction !== undefined && !isDirection(direction))
      ) {
        throw new QuadrilleError(
          "invalid-value",
          `a text takes a BCP 47 language and "ltr" or "rtl", not ${quote(language)} and ${quote(direction)}`,
        );
      }
      return language || direction
        ? new ValueObject(TOP, value.value, undefined, language, direction)
        : new PlainValue(TOP, value.value);
    }
    if (isOpen) {
      if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
        return new PlainValue(TOP, value as Scalar);
      const datatype = value instanceof Date ? xsd.dateTime : xsd.duration;
      const literal = datatype.format(value as never);
      return literal === undefined ? undefined : new ValueObject(TOP, literal, datatype.value);
    }
    for (const datatype of property?.datatypes ?? NONE) {
      const literal = datatype.format(value) ?? (typeof value === "string" ? value : undefined);
      if (literal !== undefined && datatype.parse(literal) !== undefined)
        return new PlainValue(TOP, literal, datatype.plain ? undefined : datatype.value);
    }
    return undefined;
  }

  #node(
    key: ReadKey,
    value: unknown,
    guest: ReadNode | undefined,
    scope: ActiveContext,
  ): NodeObject | undefined {
    const id = guest && isBlankNode(guest.object.id ?? "") ? undefined : this.#idOf(key, value, scope);
    if (guest && !(guest.object.isBare && id !== undefined)) {
      this.hasMoved ||= !guest.reading.created;
      return asGuest(guest, this.host);
    }
    if (id === undefined)
      return isRecord(value) && !value.termType ? this.draft(value, key, scope) : undefined;
    return Object.assign(new NodeObject(TOP, id, this.#engine.cache.initial, key), { id });
  }

  /** The id of the node that a value refers to. */
  #idOf({ property }: ReadKey, value: unknown, scope: ActiveContext): string | undefined {
    const { registry } = this.#engine;
    const id = idIn(value, registry);
    if (id === undefined || isIriOrBlank(id) || unwrapNode(value)) return id;
    const member = registry.spellings.get(id)?.find(({ term }) => isMemberFor(property, term));
    if (member) return member.term.value;
    // Where any text may stand for a node, a bare word is more likely a name than a relative IRI.
    const isWord = typeof value === "string" && property?.advisory && !/[/#]|\.\w\w/.test(id);
    return isReference(id) && !isWord && !isUnderImplied(scope) ? id : undefined;
  }
}
