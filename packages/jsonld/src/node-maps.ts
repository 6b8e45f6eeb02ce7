// `createNodeMap` and `merge`, which jsonld.js calls experimental.
import type { JsonObject } from "@quadrille/core";
import {
  addAccount,
  byId,
  compareText,
  createIssuer,
  expandedJson,
  type Graph,
  type Issuer,
  type Item,
  mergeAccounts,
  createNodeMap as nodeMapOf,
  operate,
} from "@quadrille/core/internal";
import { compact } from "./algorithms.js";
import { call, type State } from "./call.js";
import type { Options } from "./types.js";

type NodeMap = ReturnType<typeof nodeMapOf>;

const issuerOf = ({ issuer }: Options.CreateNodeMap): Issuer =>
  issuer ? (id) => issuer.getId(id) : createIssuer();

const itemsOf = (state: State, input: unknown, options: Options.Common): Promise<readonly Item[]> =>
  call(state, input, undefined, options, (run) =>
    operate(run.environment, run.input, run.options, ({ items }) => items),
  );

/** The nodes of the default graph in expanded form, each named graph under the node that names it. */
function nodesById({ defaultGraph, namedGraphs }: NodeMap): Map<string, JsonObject> {
  const nodes = new Map(
    expandedJson([...defaultGraph.values()]).map((node) => [node["@id"] as string, node]),
  );
  for (const [name, graph] of namedGraphs) {
    const members = [...graph.values()].filter((node) => !node.isBare).sort(byId);
    nodes.set(name, { "@id": name, ...nodes.get(name), "@graph": expandedJson(members) });
  }
  return nodes;
}

export async function createNodeMap(
  state: State,
  input: unknown,
  options: Options.CreateNodeMap,
): Promise<Record<string, JsonObject>> {
  const items = await itemsOf(state, input, options);
  return Object.fromEntries(nodesById(nodeMapOf(items, issuerOf(options))));
}

function addNodes(target: Graph, source: Graph, mergeNodes: boolean): void {
  for (const [id, node] of source) {
    const known = target.get(id);
    if (!known) target.set(id, node);
    else if (mergeNodes) addAccount(known, node);
  }
}

export async function merge(
  state: State,
  documents: readonly unknown[],
  context: unknown,
  options: Options.Merge,
): Promise<JsonObject | JsonObject[] | null> {
  if (!Array.isArray(documents)) throw new TypeError("merge takes an array of documents");
  const { mergeNodes = true } = options;
  const issue = issuerOf(options);
  const defaultGraph: Graph = new Map();
  const namedGraphs = new Map<string, Graph>();
  const expanded = await Promise.all(documents.map((document) => itemsOf(state, document, options)));
  for (const [index, items] of expanded.entries()) {
    // Each document has its own blank nodes.
    const nodeMap = nodeMapOf(items, (id) => issue(id && `${id}-${index}`));
    addNodes(defaultGraph, nodeMap.defaultGraph, mergeNodes);
    for (const [name, graph] of nodeMap.namedGraphs) {
      if (!namedGraphs.has(name)) namedGraphs.set(name, new Map());
      addNodes(namedGraphs.get(name) as Graph, graph, mergeNodes);
    }
  }
  for (const graph of [defaultGraph, ...namedGraphs.values()]) graph.forEach(mergeAccounts);
  const nodes = [...nodesById({ defaultGraph, namedGraphs })]
    .filter(([, node]) => Object.keys(node).length > 1)
    .sort(([a], [b]) => compareText(a, b))
    .map(([, node]) => node);
  return context ? compact(state, nodes, context, { ...options, graph: true, skipExpansion: true }) : nodes;
}
