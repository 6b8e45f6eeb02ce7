// Flattening (JSON-LD 1.1 API, section 7.1), and the method `flatten` of section 9.2.

import type { Input } from "../../json/parse.js";
import { TOP } from "../../json/place.js";
import type { JsonObject } from "../../json/values.js";
import type { CompactOptions } from "../api.js";
import { Compactor } from "../compact/compactor.js";
import { TOP_KEY } from "../context/key.js";
import type { ContextEnvironment } from "../context/processor.js";
import { expandedJson } from "../expand/expanded-json.js";
import { type InternalOptions, type Operation, operate } from "../operation.js";
import { NodeObject } from "../tree.js";
import { byId, type Graph, nodeIn } from "./graph.js";
import { createNodeMap } from "./node-map.js";

export interface FlattenOptions extends CompactOptions {
  /** Whether nodes are in order of id, and not of their first mention. The default is true. */
  readonly ordered?: boolean;
}

/** Steps 4.4 and 6. */
function describedNodes(graph: Graph, ordered: boolean): NodeObject[] {
  const nodes: NodeObject[] = [];
  for (const node of graph.values()) if (!node.isBare) nodes.push(node);
  return ordered ? nodes.sort(byId) : nodes;
}

function flattenedNodes({ items, contexts }: Operation, ordered: boolean): NodeObject[] {
  const { defaultGraph, namedGraphs } = createNodeMap(items);
  for (const [name, graph] of namedGraphs) {
    // A graph that is named inside another has no place in the default graph but the top.
    const node = nodeIn(defaultGraph, name, new NodeObject(TOP, null, contexts.cache.initial, TOP_KEY));
    node.ensureKeywords().graph = describedNodes(graph, ordered);
  }
  return describedNodes(defaultGraph, ordered);
}

export const flattenIn = (
  environment: ContextEnvironment | undefined,
  input: Input,
  context?: unknown,
  options: FlattenOptions & InternalOptions = {},
): JsonObject[] | JsonObject =>
  operate(environment, input, options, (operation) => {
    const nodes = flattenedNodes(operation, options.ordered ?? true);
    if (context === undefined || context === null) return expandedJson(nodes);
    const { active, result } = operation.outputContext(context);
    return new Compactor(operation.contexts, options, true).document(active, nodes, result);
  });

/**
 * The W3C flattening algorithm: each node once, with all that is said of it, and with references for the nodes in
 * it. The result is in expanded form; with a context it is compacted, and has its nodes in `@graph`.
 *
 * @example
 * flatten({ "@id": "https://a.example/moss", "http://schema.org/author": { "http://schema.org/name": "Wren" } });
 * // [{ "@id": "_:b0", "http://schema.org/name": … }, { "@id": "https://a.example/moss", "http://schema.org/author": … }]
 */
export function flatten(input: Input, context?: null, options?: FlattenOptions): JsonObject[];
export function flatten(input: Input, context: unknown, options?: FlattenOptions): JsonObject;
export function flatten(
  input: Input,
  context?: unknown,
  options?: FlattenOptions,
): JsonObject[] | JsonObject {
  return flattenIn(undefined, input, context, options);
}
