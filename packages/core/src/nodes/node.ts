import { collect, type Diagnostic, type Report } from "../json/diagnostics.js";
import { withinStack } from "../json/limits.js";
import { pointerTo } from "../json/place.js";
import { asArray, copy, equal, type Json, type JsonObject, NONE, setKey } from "../json/values.js";
import type { ExpandedInput } from "../jsonld/operation.js";
import { XSD } from "../jsonld/rdf/terms.js";
import { type Entry, NodeObject, ValueObject } from "../jsonld/tree.js";
import { idIn, iriOf } from "../read/arguments.js";
import { diagnose, reportOutOfReach } from "../read/diagnose.js";
import { idOf } from "../read/ids.js";
import { byOwnDatatype, type ReadLiteral } from "../read/literals.js";
import { isNode, NodeBase, requireNode, unwrapNode } from "../read/node-base.js";
import { isTypeKey, propertyOf, propertyOfKey, typesOf } from "../read/read-keys.js";
import { isUnderImplied, type Reading, type ReadNode } from "../read/reading.js";
import { bestText, entriesOf, type FoundValue, tagOf, textOf, valuesIn } from "../read/values.js";
import { JSON_LITERAL, type Text } from "../vocabulary/datatypes/text.js";
import type { LdNode, StatedValue } from "../vocabulary/node-types.js";
import type { Property } from "../vocabulary/token-classes.js";
import type { Token } from "../vocabulary/tokens.js";
import { inspectable } from "./inspectable.js";

export type EditName = "with" | "without" | "withId" | "insert" | "append" | "removeAt" | "swap" | "update";

/** What a node needs beyond reading. An engine that only reads has less of it, and so ships no writer. */
export interface NodeWriter {
  write(readNode: ReadNode): JsonObject;
  edit(node: LdNode, name: EditName, ...parameters: unknown[]): LdNode;
  /** The statements of a node, as a tree. */
  expand(readNode: ReadNode): NodeObject;
}

/** How a node's references lead beyond its own JSON: through its document, or to other documents. */
export interface Links {
  /** The node that a value stands for. */
  follow(value: LdNode): LdNode;
  /** The values that a node has because of what is said elsewhere, under `@reverse` or an inverse property. */
  valuesFromElsewhere(node: LdNode, property: string): LdNode[];
  referrers(node: LdNode, property: string): LdNode[];
}

/** Up to this many nodes, a scan finds one faster than a map is made. */
const FEW_NODES = 8;

/** The nodes that are reached from one another, so that asking twice for a value gives the same node. */
export class NodeFamily {
  readonly #few: LdNode[] = [];
  #many: WeakMap<NodeObject, LdNode> | undefined;

  constructor(
    readonly writer: NodeWriter,
    readonly links?: Links,
  ) {}

  nodeOf(readNode: ReadNode): LdNode {
    const { object, reading } = readNode;
    const known = this.#many?.get(object) ?? this.#few.find((node) => unwrapNode(node)?.object === object);
    if (unwrapNode(known)?.reading === reading) return known as LdNode;
    const node = new InspectableNode(readNode, this) as unknown as LdNode;
    if (this.#few.length < FEW_NODES && !known) this.#few.push(node);
    else this.#many = (this.#many ?? new WeakMap()).set(object, node);
    return node;
  }

  /** What `get` gives for a value. */
  valueOf({ meaning }: FoundValue, reading: Reading): unknown {
    if (!(meaning instanceof NodeObject)) return meaning.value;
    const node = this.nodeOf({ object: meaning, reading });
    return this.links?.follow(node) ?? node;
  }
}

/** Holds a node's JSON where an assertion of deep equality looks, so that two nodes that differ do not pass for equal. */
export const SOURCE: unique symbol = Symbol();

/** The `LdNode` of a node object. `node-types.ts` has its contract and its static types. */
class Node extends NodeBase implements ExpandedInput {
  readonly id: string | undefined;
  declare readonly [SOURCE]: Json;
  readonly #at: ReadNode;
  readonly #family: NodeFamily;
  #diagnostics: readonly Diagnostic[] | undefined;

  constructor(readNode: ReadNode, family: NodeFamily) {
    super(readNode);
    this.#family = family;
    this.#at = readNode;
    this.id = idOf(readNode.object, readNode.reading);
    this[SOURCE] = readNode.object.source;
    Object.freeze(this);
  }

  static familyOf(node: LdNode): NodeFamily {
    requireNode(node);
    return (node as unknown as Node).#family;
  }

  get pointer(): string {
    return pointerTo(this.#at.object.place);
  }

  get types(): string[] {
    const iris: string[] = [];
    for (const { iri } of this.#at.object.types ?? NONE) if (iri !== null) iris.push(iri);
    return iris.length > 1 ? [...new Set(iris)] : iris;
  }

  get isReference(): boolean {
    return this.id !== undefined && this.#at.object.isBare;
  }

  get properties(): unknown[] {
    const properties = new Set(this.#at.object.entries.map(({ key }) => propertyOfKey(key)));
    return [...properties].filter(
      (property) => property && this.#found(property, 1, this.#isOpen).length > 0,
    );
  }

  get unknown(): JsonObject {
    const { object, reading } = this.#at;
    const unknown: JsonObject = {};
    for (const entry of object.entries) {
      if (!propertyOfKey(entry.key) && !isTypeKey(object, entry, reading))
        setKey(unknown, entry.step, copy(entry.source));
    }
    return unknown;
  }

  get diagnostics(): readonly Diagnostic[] {
    const report = (add: Report): void => {
      diagnose(this.#at, add);
      if (!this.#family.links) reportOutOfReach(this.#at, add);
    };
    this.#diagnostics ??= Object.freeze(
      withinStack(() => collect(this.#at.reading.engine.severities, report)),
    );
    return this.#diagnostics;
  }

  is(type: unknown): boolean {
    const iri = this.#iri(type);
    return typesOf(this.#at.object).some((meaning) => meaning.iri === iri || meaning.type?.lineage.has(iri));
  }

  get(property: unknown, options?: { language?: string | readonly string[] }): unknown {
    const entries = this.#entries(property);
    const language = options?.language ?? undefined;
    const isText = entries[0] && (language !== undefined || propertyOf(entries[0])?.takesText);
    const values = this.#read(property, entries, isText ? undefined : 1);
    const found = isText ? bestText(values, language === undefined ? NONE : asArray(language)) : values[0];
    return found ? this.#value(found) : this.#fromElsewhere(property, NONE)[0];
  }

  all(property: unknown): unknown[] {
    const own = this.#found(property).map((found) => this.#value(found));
    return this.#family.links ? own.concat(this.#fromElsewhere(property, own)) : own;
  }

  has(property: unknown, value?: unknown): boolean {
    const { reading } = this.#at;
    const id = idIn(value, reading.engine.registry);
    const isSame = (object: NodeObject): boolean =>
      id === undefined
        ? object === unwrapNode(value)?.object
        : idOf(object, reading) === id || object.id === id;
    // Where the range has text beside an enumeration, the IRI of a member is read as text.
    const namesMember = ({ value: text }: ReadLiteral): boolean =>
      (value as Token | null)?.kind === "individual" && idIn(text, reading.engine.registry) === id;
    const hasOwn =
      value === undefined
        ? this.#found(property, 1).length > 0
        : this.#found(property, undefined, this.#isOpen).some((found) =>
            found.meaning instanceof NodeObject
              ? isSame(found.meaning)
              : isSameLiteral(found, found.meaning, value) || namesMember(found.meaning),
          );
    return (
      hasOwn ||
      this.#fromElsewhere(property, NONE).some(
        (node) => value === undefined || isSame(requireNode(node).object),
      )
    );
  }

  texts(property: unknown): Text[] {
    return this.#found(property, undefined, this.#isOpen).flatMap((found) => textOf(found) ?? NONE);
  }

  values(property: unknown): StatedValue[] {
    const own = this.#found(property, undefined, true).map((found) => statedValue(found, this.#value(found)));
    const elsewhere = this.#fromElsewhere(
      property,
      own.map(({ value }) => value),
    );
    return own.concat(elsewhere.map((value) => ({ value })));
  }

  referrers(property: unknown): LdNode[] {
    const iri = this.#iri(property);
    const reversed = this.#at.object.entries.filter(({ key, isReverse }) => isReverse && key.iri === iri);
    return (this.#family.links?.referrers(this.#self, iri) ??
      valuesIn(this.#at, reversed).map((found) => this.#value(found))) as LdNode[];
  }

  with(property: unknown, values: unknown): LdNode {
    return this.#edit("with", property, values);
  }

  without(property: unknown): LdNode {
    return this.#edit("without", property);
  }

  withId(id: unknown): LdNode {
    return this.#edit("withId", id);
  }

  append(property: unknown, values: unknown): LdNode {
    return this.#edit("append", property, values);
  }

  prepend(property: unknown, values: unknown): LdNode {
    return this.#edit("insert", property, values, 0);
  }

  insert(property: unknown, index: number, values: unknown): LdNode {
    return this.#edit("insert", property, values, index);
  }

  update(property: unknown, change: unknown): LdNode {
    return this.#edit("update", property, change);
  }

  removeAt(property: unknown, index: number): LdNode {
    return this.#edit("removeAt", property, index);
  }

  swap(property: unknown, first: number, second: number): LdNode {
    return this.#edit("swap", property, first, second);
  }

  toJSON(): JsonObject {
    return this.#family.writer.write(this.#at);
  }

  override toString(): string {
    return this.id ?? "[node]";
  }

  "~expanded"(): ReturnType<ExpandedInput["~expanded"]> {
    return { items: [this.#family.writer.expand(this.#at)], environment: this.#at.reading.engine.exact };
  }

  get #self(): LdNode {
    return this as unknown as LdNode;
  }

  /** Whether a value outside its range still counts as one that the node has. */
  get #isOpen(): boolean {
    return !isUnderImplied(this.#at.object.scope);
  }

  #edit(name: EditName, ...parameters: unknown[]): LdNode {
    return this.#family.writer.edit(this.#self, name, ...parameters);
  }

  #iri(term: unknown): string {
    return iriOf(term, this.#at.reading.engine.registry);
  }

  /** The keys that hold a property, and after them those of its subproperties. */
  #entries(property: unknown): readonly Entry[] {
    const { object, reading } = this.#at;
    const iri = this.#iri(property);
    const others = reading.engine.registry.subpropertiesOf(iri);
    return others.length === 0
      ? entriesOf(object, iri)
      : [iri, ...others].flatMap((each) => entriesOf(object, each));
  }

  /** A token's own range reads the values, since that is what their static type comes from. */
  #read(asked: unknown, entries: readonly Entry[], most?: number, all?: boolean): readonly FoundValue[] {
    if (entries.length === 0) return NONE;
    const property = (asked as Property).range?.length ? (asked as Property) : undefined;
    return valuesIn(this.#at, entries, { most, property, all });
  }

  #found(property: unknown, most?: number, all?: boolean): readonly FoundValue[] {
    return this.#read(property, this.#entries(property), most, all);
  }

  #fromElsewhere(property: unknown, own: readonly unknown[]): readonly LdNode[] {
    const nodes = this.#family.links?.valuesFromElsewhere(this.#self, this.#iri(property));
    if (!nodes?.length) return NONE;
    const known = new Set(own.map((value) => (isNode(value) && value.id) || value));
    return nodes.filter((node) => !known.has(node.id || node));
  }

  #value(found: FoundValue): unknown {
    return this.#family.valueOf(found, this.#at.reading);
  }
}

/** `value` is what `get` would give. */
function statedValue(found: FoundValue, value: unknown): StatedValue {
  const { item } = found;
  if (!(item instanceof ValueObject)) return { value } as StatedValue;
  const { type, direction } = item;
  const language = isNode(value) ? undefined : tagOf(found);
  const isJson = type === "@json";
  // A datatype that only the range knows, such as a vocabulary's own, is read by the range.
  const own = isJson ? copy(item.value) : type?.startsWith(XSD) ? byOwnDatatype(item).value : value;
  return {
    value: own,
    ...(language && { language }),
    ...(direction && { direction }),
    ...(type && { datatype: isJson ? JSON_LITERAL : type }),
  } as StatedValue;
}

function isSameLiteral(found: FoundValue, { value, datatype }: ReadLiteral, other: unknown): boolean {
  if (value === other) return true;
  if (typeof value === "string") {
    const { value: text, language } = (other ?? {}) as Partial<Text>;
    return value === text && (!language || language.toLowerCase() === tagOf(found)?.toLowerCase());
  }
  if (datatype) {
    // Like an edit, it takes a value's literal too.
    const given = typeof other === "string" ? (datatype.parse(other) ?? other) : other;
    return datatype.format(value) === datatype.format(given);
  }
  return value instanceof Date
    ? other instanceof Date && +value === +other
    : equal(value as Json, other as Json);
}

const InspectableNode = /* @__PURE__ */ inspectable(Node, (node) => copy(requireNode(node).object.source));

export const familyOf = (node: LdNode): NodeFamily => Node.familyOf(node);
