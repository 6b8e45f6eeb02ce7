// Turns the values that a program gives to `create` and to edits into items.
import { invalidArgument, QuadrilleError, quote } from "../json/errors.js";
import { limitError } from "../json/limits.js";
import { TOP } from "../json/place.js";
import { asArray, NONE, type Scalar } from "../json/values.js";
import { Key, TOP_KEY, TypeMeaning } from "../jsonld/context/key.js";
import { isDirection } from "../jsonld/context/term-definition.js";
import { isIriOrBlank } from "../jsonld/iri.js";
import { type Entry, type Item, ListObject, NodeObject, ValueObject } from "../jsonld/tree.js";
import { idIn, iriOf } from "../read/arguments.js";
import { detach, newEntry, PlainValue } from "../read/detach.js";
import { unwrapNode } from "../read/node-base.js";
import { knownTypesOf, propertyOfKey, type ReadKey } from "../read/read-keys.js";
import type { EngineState, ReadNode } from "../read/reading.js";
import { standardKey, standardType } from "../read/standard-keys.js";
import { isLanguageTag } from "../vocabulary/datatypes/language.js";
import type { Text } from "../vocabulary/datatypes/text.js";
import { xsd } from "../vocabulary/datatypes/xsd.js";
import type { Registry } from "../vocabulary/registry.js";
import { nearestName } from "../vocabulary/suggest.js";
import type { Property, Type } from "../vocabulary/token-classes.js";

/** The token for a term of some kind, or the IRI of one that no vocabulary declares. */
function termOf<Term extends Property | Type>(
  kind: Term["kind"],
  given: unknown,
  registry: Registry,
): Term | string {
  const iri = iriOf(given, registry);
  const term = (registry.terms.get(iri) ?? given) as Term;
  if (term.kind === undefined) return iri;
  if (term.kind === kind) return term;
  throw invalidArgument(`${term.prefixedName ?? iri} is no ${kind}`);
}

export function keyOf(property: unknown, registry: Registry): Key {
  const term = termOf<Property>("property", property, registry);
  return typeof term === "string" ? new Key(term, term) : standardKey(term);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

const isTextRecord = (value: unknown): value is Text =>
  isRecord(value) &&
  typeof value.value === "string" &&
  Object.keys(value).every((key) => ["value", "language", "direction"].includes(key));

export class Inputs {
  /** Whether a node from a document was among the values. */
  hasMoved = false;
  private depth = 0;

  constructor(private readonly engine: EngineState) {}

  items(key: Key, values: unknown): Item[] {
    return asArray(values).map((value) => this.item(key, value));
  }

  /** A node that no document holds yet. */
  draft(fields: Readonly<Record<string, unknown>>, holder: Key = TOP_KEY, firstType?: unknown): NodeObject {
    const { cache, limits, registry } = this.engine;
    if (++this.depth > limits.maxDepth) throw limitError(limits, "maxDepth", TOP);
    const { id, type, ...properties } = fields;
    const node = new NodeObject(TOP, {}, cache.initial, holder);
    if (id != null) node.id = this.id(id);
    const types = [firstType ?? NONE, type ?? NONE].flat().map((token) => {
      const term = termOf<Type>("type", token, registry);
      return typeof term === "string" ? new TypeMeaning(term, term) : standardType(term);
    });
    if (types.length > 0) node.types = types;
    node.entries = Object.entries(properties).flatMap(([name, values]) =>
      values == null ? NONE : this.field(node, name, values),
    );
    this.depth--;
    return node;
  }

  id(value: unknown): string {
    const id = idIn(value, this.engine.registry);
    if (id !== undefined && isIriOrBlank(id)) return id;
    throw new QuadrilleError("invalid-value", `${quote(value)} is no id; give an absolute IRI`);
  }

  private field(node: NodeObject, name: string, values: unknown): Entry {
    const { registry } = this.engine;
    if (name.includes(":")) {
      const key = keyOf(name, registry);
      return newEntry(key, this.items(key, values));
    }
    const named = registry.named("property", name);
    const types = node.types ? knownTypesOf(node) : (propertyOfKey(node.holder)?.rangeTypes ?? NONE);
    const fitting = named.filter(({ term }) => types.some((type) => (term as Property).appliesTo(type)));
    const [spelling, other] = fitting.length > 0 ? fitting : named;
    if (!spelling) {
      const nearest = nearestName(registry, "property", name);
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
    );
    return newEntry(key, spelling.container === "@list" ? [new ListObject(TOP, items)] : items);
  }

  private item(key: ReadKey, value: unknown): Item {
    const { property } = key;
    const isOpen = !property?.range.length;
    const readNode = unwrapNode(value);
    const item =
      (readNode ? undefined : this.literal(property, value, isOpen)) ??
      (isOpen || property?.takesNodes ? this.node(key, value, readNode) : undefined);
    if (item) return item;
    const expected = property?.datatypes.map((datatype) => datatype.expected.split(";")[0]) ?? [
      "a string, number, boolean or date",
    ];
    if (isOpen || property?.takesNodes) expected.push("a node or an absolute IRI");
    throw new QuadrilleError(
      "invalid-value",
      `${property?.prefixedName ?? key.iri} takes ${expected.join(", or ")}, not ${readNode ? "a node" : quote(value)}`,
    );
  }

  private literal(property: Property | undefined, value: unknown, isOpen: boolean): ValueObject | undefined {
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

  private node(key: Key, value: unknown, readNode: ReadNode | undefined): NodeObject | undefined {
    const id = idIn(value, this.engine.registry);
    if (readNode && !(readNode.object.isBare && id !== undefined)) {
      this.hasMoved ||= !readNode.reading.isCreated;
      return detach(readNode, true);
    }
    if (id === undefined) return isRecord(value) ? this.draft(value, key) : undefined;
    return readNode || isIriOrBlank(id)
      ? Object.assign(new NodeObject(TOP, id, this.engine.cache.initial, key), { id })
      : undefined;
  }
}
