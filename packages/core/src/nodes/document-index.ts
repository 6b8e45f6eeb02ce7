import { addTo, isObject, NONE } from "../json/values.js";
import { isBlankNode } from "../jsonld/iri.js";
import { NodeObject, visitNodes } from "../jsonld/tree.js";
import { idOf } from "../read/ids.js";
import { rootsIn } from "../read/read.js";
import type { ReadNode } from "../read/reading.js";
import { valuesIn } from "../read/values.js";
import { mergeAccounts } from "./accounts.js";

/** A statement whose value is a node, seen from one of its two ends. */
interface Edge {
  readonly property: string;
  readonly other: ReadNode;
}

/** What tells nodes apart: the id, or for a node with none its object. */
type Identity = string | NodeObject;

type Edges = Record<"incoming" | "reversed", Map<Identity, Edge[]>>;

const identityOf = ({ object, reading }: ReadNode): Identity => idOf(object, reading) ?? object;

/** Whether an object makes a statement. One whose keys are all undefined is only some server's plain JSON. */
const saysSomething = ({ types, entries, keywords }: NodeObject): boolean =>
  types !== undefined ||
  keywords?.included !== undefined ||
  entries.some(({ key, items }) => items && !isBlankNode(key.iri as string));

/** Where a document describes each node, and what links to it. */
export class DocumentIndex {
  readonly roots: readonly ReadNode[];
  /** Each node's accounts, in document order. */
  readonly #accounts = new Map<Identity, ReadNode[]>();
  readonly #merged = new Map<Identity, ReadNode>();
  /** The ids of the nodes that are written otherwise than they resolve. */
  readonly #idsAsWritten = new Map<string, string>();
  readonly #rootIdentities = new Set<Identity>();
  readonly #sharedAccounts = new Set<NodeObject>();
  readonly #hasReverse: boolean;
  #edges: Edges | undefined = undefined;

  constructor(readonly tops: readonly ReadNode[]) {
    this.roots = tops.flatMap(rootsIn);
    const subjects: ReadNode[] = [];
    for (const root of this.roots) {
      const { reading } = root;
      this.#rootIdentities.add(identityOf(root));
      visitNodes([root.object], (object) => {
        if (saysSomething(object) || object === root.object) this.#add({ object, reading });
        for (const { isReverse, items = NONE } of object.entries) {
          if (isReverse) for (const item of items) subjects.push({ object: item as NodeObject, reading });
        }
      });
    }
    // What stands under `@reverse` has a property, even if it is written as a bare reference.
    this.#hasReverse = subjects.length > 0;
    for (const subject of subjects) if (!this.#accounts.has(identityOf(subject))) this.#add(subject);
  }

  /** Each described node once. */
  all(): ReadNode[] {
    return [...this.#accounts.keys()].map((identity) => this.#find(identity) as ReadNode);
  }

  /** The node with an id, as it is written or as it resolves. */
  withId(id: string): ReadNode | undefined {
    return this.#find(id) ?? this.#find(this.#idsAsWritten.get(id) ?? id);
  }

  /** All that the document says of a reference, or of one of its own accounts. Any other node is only itself. */
  describe(readNode: ReadNode): ReadNode {
    const { object } = readNode;
    const isPartial = object.isBare || this.#sharedAccounts.has(object);
    return (isPartial && this.#find(identityOf(readNode))) || readNode;
  }

  /** Whether an account of a node with several is one that the document was read with, and not an edit of one. */
  isUnedited({ object }: ReadNode): boolean {
    return this.#sharedAccounts.has(object);
  }

  isRoot(readNode: ReadNode): boolean {
    return this.#rootIdentities.has(identityOf(readNode));
  }

  /** The nodes that have one as a value of some properties. */
  subjectsOf(readNode: ReadNode, properties: readonly string[]): ReadNode[] {
    return properties.length > 0 ? this.#along(this.#findEdges().incoming, readNode, properties) : [];
  }

  /** The values that a node has for some properties because they name it under `@reverse`. */
  reversedValuesOf(readNode: ReadNode, properties: readonly string[]): ReadNode[] {
    return this.#hasReverse ? this.#along(this.#findEdges().reversed, readNode, properties) : [];
  }

  #add(account: ReadNode): void {
    const identity = identityOf(account);
    addTo(this.#accounts, identity, account);
    const accounts = this.#accounts.get(identity) as ReadNode[];
    if (accounts.length > 1) this.#sharedAccounts.add(account.object).add((accounts[0] as ReadNode).object);
    if (typeof identity !== "string") return;
    const { id, source, scope } = account.object;
    const [written] = isObject(source)
      ? Object.entries(source).filter(([key]) => key === "@id" || scope.term(key)?.iri === "@id")
      : NONE;
    for (const spelling of [id, written?.[1]])
      if (typeof spelling === "string" && spelling !== identity) this.#idsAsWritten.set(spelling, identity);
  }

  #find(identity: Identity): ReadNode | undefined {
    const accounts = this.#accounts.get(identity);
    if (!accounts?.[1]) return accounts?.[0];
    if (!this.#merged.has(identity)) this.#merged.set(identity, mergeAccounts(accounts));
    return this.#merged.get(identity);
  }

  #along(edges: Map<Identity, Edge[]>, readNode: ReadNode, properties: readonly string[]): ReadNode[] {
    const found = (edges.get(identityOf(readNode)) ?? NONE).filter(({ property }) =>
      properties.includes(property),
    );
    return found.map(({ other }) => this.describe(other));
  }

  #findEdges(): Edges {
    if (this.#edges) return this.#edges;
    const edges = { incoming: new Map<Identity, Edge[]>(), reversed: new Map<Identity, Edge[]>() };
    for (const owner of [...this.#accounts.values()].flat()) {
      for (const entry of owner.object.entries) {
        const property = entry.key.iri as string;
        for (const { meaning } of valuesIn(owner, [entry], { all: true })) {
          if (!(meaning instanceof NodeObject)) continue;
          const value = { object: meaning, reading: owner.reading };
          const [subject, object] = entry.isReverse ? [value, owner] : [owner, value];
          addTo(edges.incoming, identityOf(object), { property, other: subject });
          if (entry.isReverse) addTo(edges.reversed, identityOf(subject), { property, other: object });
        }
      }
    }
    this.#edges = edges;
    return edges;
  }
}
