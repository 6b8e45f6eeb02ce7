// Node Map Generation and Generate Blank Node Identifier (JSON-LD 1.1 API, sections 7.2 and 7.4).
// What is said of a node is only gathered on the way; `mergeAccounts` then joins it and drops what repeats.
import { NONE } from "../../json/values.js";
import { Key, TypeMeaning } from "../context/key.js";
import { compareText } from "../distinct.js";
import { isBlankNode } from "../iri.js";
import {
  conflictingIndexes,
  type Entry,
  type Item,
  ListObject,
  type NodeObject,
  ValueObject,
} from "../tree.js";
import { addAccount, addEntry, addType, type Graph, mergeAccounts, nodeIn, referenceTo } from "./graph.js";

export interface NodeMap {
  readonly defaultGraph: Graph;
  readonly namedGraphs: ReadonlyMap<string, Graph>;
}

/** Reverse properties first, as `@reverse` sorts before any IRI; keys for one IRI in the order that expansion gives. */
const byProperty = (a: Entry, b: Entry): number =>
  Number(b.isReverse) - Number(a.isReverse) ||
  (a.isReverse ? 0 : compareText(a.key.iri as string, b.key.iri as string)) ||
  a.depth - b.depth ||
  compareText(a.step, b.step);

/** Gives the label for a blank node identifier, the same each time; without one, a new label. */
export type Issuer = (id?: string) => string;

/** Section 7.4. */
export function createIssuer(): Issuer {
  const labels = new Map<string, string>();
  let issued = 0;
  return (id) => {
    if (id === undefined) return `_:b${issued++}`;
    const label = labels.get(id) ?? `_:b${issued++}`;
    labels.set(id, label);
    return label;
  };
}

const hasItems = (entry: Entry): boolean => entry.items !== undefined;

class NodeMapGenerator implements NodeMap {
  readonly defaultGraph: Graph = new Map();
  readonly namedGraphs = new Map<string, Graph>();
  private readonly blankKeys = new Map<string, Key>();

  constructor(private readonly issue: Issuer) {}

  /** Steps 1 and 3 to 5: the items as a flattened node holds them. */
  items(items: readonly Item[], graph: Graph, areValues = false): Item[] {
    const flattened: Item[] = [];
    for (const item of items) {
      if (item instanceof ValueObject) flattened.push(item);
      else if (item instanceof ListObject)
        flattened.push(new ListObject(item.place, this.items(item.items, graph)));
      else {
        // jsonld.js labels the value of a property before its types, and any other node after them.
        if (!areValues) for (const { iri } of item.types ?? NONE) if (iri) this.relabel(iri);
        const node = this.node(item, graph);
        if (node) flattened.push(referenceTo(node));
      }
    }
    return flattened;
  }

  /** Steps 6.1 and 6.2. A reserved word stands for nothing, and so no statement about it is kept. */
  private idOf({ id }: NodeObject): string | null {
    if (id === undefined) return this.issue();
    return id === null ? null : this.relabel(id);
  }

  /** Step 6, with the keywords in lexical order: the labels of blank nodes then equal jsonld.js's. */
  private node(element: NodeObject, graph: Graph): NodeObject | undefined {
    const id = this.idOf(element);
    const node = id === null ? undefined : nodeIn(graph, id, element);
    const { types, keywords } = element;
    if (node && types) this.addTypes(node, types);
    if (keywords) {
      if (node && keywords.index !== undefined) {
        node.index ??= keywords.index;
        if (node.index !== keywords.index) throw conflictingIndexes(element, node.index);
      }
      if (id !== null && keywords.graph) this.items(keywords.graph, this.graphNamed(id));
      if (keywords.included) this.items(keywords.included, graph);
    }
    if (element.entries.length === 0) return node;
    for (const entry of element.entries.filter(hasItems).sort(byProperty)) {
      const key = this.keyOf(entry);
      const items = entry.items as readonly Item[];
      if (!node) this.items(items, graph);
      else if (entry.isReverse) this.addReverse(node, key, items as NodeObject[], graph);
      else {
        // The entry takes its place before any that the nodes below give to this one.
        const flattened = addEntry(node, key, NONE);
        flattened.items = this.items(items, graph, true);
      }
    }
    return node;
  }

  /** Steps 3 and 6.7. */
  private addTypes(node: NodeObject, types: readonly TypeMeaning[]): void {
    for (const type of types) {
      if (type.iri === null) continue;
      const iri = this.relabel(type.iri);
      addType(node, iri === type.iri ? type : new TypeMeaning(iri, iri));
    }
  }

  /** Steps 6.5 and 6.9. */
  private addReverse(node: NodeObject, key: Key, subjects: readonly NodeObject[], graph: Graph): void {
    const items = [referenceTo(node)];
    for (const element of subjects) {
      const subject = this.node(element, graph);
      if (subject) addEntry(subject, key, items);
    }
  }

  /** Step 6.12.1. */
  private keyOf({ key }: Entry): Key {
    if (!isBlankNode(key.iri as string)) return key;
    const label = this.relabel(key.iri as string);
    const blankKey = this.blankKeys.get(label) ?? new Key(label, label);
    this.blankKeys.set(label, blankKey);
    return blankKey;
  }

  private graphNamed(name: string): Graph {
    const graph = this.namedGraphs.get(name) ?? new Map();
    this.namedGraphs.set(name, graph);
    return graph;
  }

  /** An IRI stays as it is. */
  private relabel(id: string): string {
    return isBlankNode(id) ? this.issue(id) : id;
  }
}

/** The nodes of some expanded items, each with all that is said of it in a graph. The items are left unchanged. */
export function createNodeMap(items: readonly Item[], issue = createIssuer()): NodeMap {
  const generator = new NodeMapGenerator(issue);
  generator.items(items, generator.defaultGraph);
  for (const graph of [generator.defaultGraph, ...generator.namedGraphs.values()])
    graph.forEach(mergeAccounts);
  return generator;
}

/** Merge Node Maps (section 7.3). Without named graphs, it gives the default graph itself. */
export function mergeNodeMaps({ defaultGraph, namedGraphs }: NodeMap): Graph {
  if (namedGraphs.size === 0) return defaultGraph;
  const merged: Graph = new Map();
  const graphs = [["@default", defaultGraph] as const, ...namedGraphs];
  for (const [, graph] of graphs.sort(([a], [b]) => compareText(a, b))) {
    for (const [id, node] of graph) addAccount(nodeIn(merged, id, node), node);
  }
  merged.forEach(mergeAccounts);
  return merged;
}
