import type { Edits } from "../edit/edits.js";
import { collect, type Diagnostic } from "../json/diagnostics.js";
import { withinStack } from "../json/limits.js";
import { asArray, copy, equal, type Json, type JsonObject, NONE, setKey } from "../json/values.js";
import type { ExpandedInput } from "../jsonld/operation.js";
import { type Entry, NodeObject } from "../jsonld/tree.js";
import { idIn, iriOf } from "../read/arguments.js";
import { detach } from "../read/detach.js";
import { diagnose } from "../read/diagnose.js";
import { idOf, type ReadLiteral } from "../read/interpret.js";
import { NodeBase, requireNode, unwrapNode } from "../read/node-base.js";
import { isTypeKey, propertyOf, propertyOfKey, typesOf } from "../read/read-keys.js";
import type { Reading, ReadNode } from "../read/reading.js";
import { bestText, entriesOf, type FoundValue, tagOf, textOf, valuesIn } from "../read/values.js";
import type { Text } from "../vocabulary/datatypes/text.js";
import type { LdNode } from "../vocabulary/node-types.js";
import { inspectable } from "./inspectable.js";

/** What a node needs for its edits and its JSON. An engine that only reads has less of it, and so ships no writer. */
export interface NodeWriter {
  write(readNode: ReadNode): JsonObject;
  readonly edits: Edits;
}

/** Up to this many nodes, a scan finds one faster than a map is made. */
const FEW_NODES = 8;

/** The nodes of one reading, so that asking twice for a value gives the same node. */
export class NodeFamily {
  private readonly few: Node[] = [];
  private many: WeakMap<NodeObject, Node> | undefined = undefined;

  constructor(
    readonly reading: Reading,
    readonly writer: NodeWriter,
  ) {}

  nodeOf(object: NodeObject): LdNode {
    const node =
      this.few.find((known) => unwrapNode(known)?.object === object) ??
      this.many?.get(object) ??
      this.add(object);
    return node as unknown as LdNode;
  }

  /** The node for what may be of another reading. */
  relative({ object, reading }: ReadNode): LdNode {
    return (reading === this.reading ? this : new NodeFamily(reading, this.writer)).nodeOf(object);
  }

  private add(object: NodeObject): Node {
    const node = new InspectableNode({ object, reading: this.reading }, this);
    if (this.few.length < FEW_NODES) this.few.push(node);
    else {
      this.many ??= new WeakMap();
      this.many.set(object, node);
    }
    return node;
  }
}

/** The `LdNode` of a node object. `node-types.ts` has its contract and its static types. */
class Node extends NodeBase implements ExpandedInput {
  readonly id: string | undefined;
  readonly #at: ReadNode;
  readonly #family: NodeFamily;
  #diagnostics: readonly Diagnostic[] | undefined;

  constructor(readNode: ReadNode, family: NodeFamily) {
    super(readNode);
    this.#family = family;
    this.#at = readNode;
    this.id = idOf(readNode.object, readNode.reading);
    Object.freeze(this);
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
    return [...properties].filter((property) => property && this.has(property));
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
    this.#diagnostics ??= Object.freeze(withinStack(() => collect((report) => diagnose(this.#at, report))));
    return this.#diagnostics;
  }

  is(type: unknown): boolean {
    const iri = this.#iri(type);
    return typesOf(this.#at.object).some((meaning) => meaning.iri === iri || meaning.type?.lineage.has(iri));
  }

  get(property: unknown, options?: { language?: string | readonly string[] }): unknown {
    const entries = entriesOf(this.#at.object, this.#iri(property));
    if (entries.length === 0) return undefined;
    const language = options?.language ?? undefined;
    const found =
      language !== undefined || propertyOf(entries[0] as Entry)?.takesText
        ? bestText(valuesIn(this.#at, entries), language === undefined ? NONE : asArray(language))
        : valuesIn(this.#at, entries, 1)[0];
    return found && this.#value(found);
  }

  all(property: unknown): unknown[] {
    return this.#found(property).map((found) => this.#value(found));
  }

  has(property: unknown, value?: unknown): boolean {
    if (value === undefined) return this.#found(property, 1).length > 0;
    const { reading } = this.#at;
    const id = idIn(value, reading.engine.registry);
    return this.#found(property).some((found) => {
      const { meaning } = found;
      if (!(meaning instanceof NodeObject)) return isSameLiteral(found, meaning, value);
      return id === undefined ? meaning === unwrapNode(value)?.object : idOf(meaning, reading) === id;
    });
  }

  texts(property: unknown): Text[] {
    return this.#found(property).flatMap((found) => textOf(found) ?? NONE);
  }

  with(property: unknown, values: unknown): LdNode {
    return this.#edit((edits, at) => edits.setValues(at, property, values));
  }

  without(property: unknown): LdNode {
    return this.#edit((edits, at) => edits.removeProperty(at, property));
  }

  withId(id: unknown): LdNode {
    return this.#edit((edits, at) => edits.setId(at, id));
  }

  append(property: unknown, values: unknown): LdNode {
    return this.#edit((edits, at) => edits.insertValues(at, property, undefined, values));
  }

  prepend(property: unknown, values: unknown): LdNode {
    return this.insert(property, 0, values);
  }

  insert(property: unknown, index: number, values: unknown): LdNode {
    return this.#edit((edits, at) => edits.insertValues(at, property, index ?? Number.NaN, values));
  }

  removeAt(property: unknown, index: number): LdNode {
    return this.#edit((edits, at) => edits.removeValue(at, property, index));
  }

  swap(property: unknown, first: number, second: number): LdNode {
    return this.#edit((edits, at) => edits.swapValues(at, property, first, second));
  }

  toJSON(): JsonObject {
    return this.#family.writer.write(this.#at);
  }

  override toString(): string {
    return this.id ?? "[node]";
  }

  "~expanded"(): ReturnType<ExpandedInput["~expanded"]> {
    return { items: [detach(this.#at, false)], environment: this.#at.reading.engine.exact };
  }

  /** The same node, with its values looked up by id in other documents. */
  static joined(node: LdNode, lookup: Reading["lookup"]): LdNode {
    const { object, reading } = requireNode(node);
    if (reading.lookup === lookup) return node;
    return (node as unknown as Node).#family.relative({ object, reading: { ...reading, lookup } });
  }

  #edit(change: (edits: Edits, readNode: ReadNode) => ReadNode): LdNode {
    const family = this.#family;
    return family.relative(withinStack(() => change(family.writer.edits, this.#at)));
  }

  #iri(term: unknown): string {
    return iriOf(term, this.#at.reading.engine.registry);
  }

  #found(property: unknown, most?: number): FoundValue[] {
    return valuesIn(this.#at, entriesOf(this.#at.object, this.#iri(property)), most);
  }

  #value({ meaning }: FoundValue): unknown {
    if (!(meaning instanceof NodeObject)) return meaning.value;
    const { reading } = this.#at;
    const node = this.#family.nodeOf(meaning);
    const described = node.id === undefined ? undefined : reading.lookup?.(node.id);
    return described ? Node.joined(described, reading.lookup) : node;
  }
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

export const joined = (node: LdNode, lookup: Reading["lookup"]): LdNode => Node.joined(node, lookup);
