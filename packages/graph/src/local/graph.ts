import { type Engine, type LdNode, type NodeOf, QuadrilleError, type TypeToken } from "@quadrille/core";
import { joined, limitsFrom } from "@quadrille/core/internal";
import { type AddOptions, type DocumentStream, documentQuads, type GraphDocument } from "@quadrille/rdf";
import {
  distinctQuads,
  graphIri,
  isDocumentStream,
  loadDocumentStream,
  nameOf,
  rootOf,
  termKey,
} from "@quadrille/rdf/internal";
import type { DatasetCore, NamedNode, Quad, Quad_Graph } from "@rdfjs/types";
import { DataFactory } from "n3";
import { QUERY_LIMITS } from "../sparql/limits.js";
import { type Queryable, queryMethods } from "../sparql/queryable.js";
import type { QueryLimits, QueryOptions } from "../sparql/types.js";
import { Dataset } from "./dataset.js";
import { hasThreads } from "./index-thread.js";
import { NodeIndex } from "./node-index.js";
import { nodesIn, type StoredDocument, sourceOf } from "./stored-document.js";
import { LocalStore, ThreadStore } from "./stores.js";

/** Documents as RDF, in this process. It authenticates nothing: any document may speak of any node. */
export interface Graph extends Queryable {
  /** Every quad, each in its document's graph, with literals as they were written. Queries see changes to it. */
  readonly dataset: DatasetCore;
  /** Adds a document, in place of any other with its name, and gives the name. */
  add(document: GraphDocument, options?: AddOptions): string;
  /**
   * Adds a stream as one document, once it has ended. Its name is a new IRI unless one is given.
   *
   * @example
   * await graph.add(createReadStream("outbox.json"), { name: "outbox" });
   */
  add(stream: DocumentStream, options?: AddOptions): Promise<string>;
  /** Removes a document, and tells whether it was there. */
  delete(name: string | NamedNode): boolean;
  /** The nodes of a type or its subtypes, each once. Their values lead into the other documents. */
  nodes<Type extends TypeToken>(type: Type): NodeOf<Type>[];
  /** Every node that a document describes. */
  nodes(): LdNode[];
  /** The node with an id, from its own document where the graph has that. */
  node(id: string): LdNode | undefined;
}

const NO_GRAPHS: readonly Quad_Graph[] = [];

/**
 * Makes an empty graph. The options are the limits of its queries.
 *
 * @example
 * const graph = createGraph(engine);
 * graph.add(engine.read(body));
 * const rows = await graph.query("SELECT ?who { ?x a as:Activity; as:actor ?who }");
 */
export function createGraph(
  engine: Engine,
  options: Partial<QueryLimits> & Pick<QueryOptions, "timeout"> = {},
): Graph {
  const limits = limitsFrom(QUERY_LIMITS, options);
  /** The documents, by the key of each of their graphs. */
  const documents = new Map<string, StoredDocument>();
  const { timeout } = limitsFrom({ timeout: Infinity }, options);
  const store = new LocalStore(() => dataset);
  const threadStore = new ThreadStore(() => dataset);
  let nodeIndex: NodeIndex | undefined;
  /** The documents that the node index has yet to be given. */
  const changed = new Set<StoredDocument>();
  let isReplacing = false;

  /** Once a quad is added or deleted through `dataset`, its document's JSON no longer says the same, and is dropped. */
  function edited({ graph }: Quad): void {
    if (isReplacing) return;
    const stored = documents.get(termKey(graph)) ?? { graph, source: undefined, inner: NO_GRAPHS };
    stored.source = undefined;
    documents.set(termKey(graph), stored);
    if (nodeIndex) changed.add(stored);
  }

  const dataset: Dataset = new Dataset({
    added(quad) {
      store.keeper.added(quad);
      threadStore.keeper.added(quad);
      edited(quad);
    },
    deleted(quad) {
      store.keeper.deleted(quad);
      threadStore.keeper.deleted(quad);
      edited(quad);
    },
  });

  function replace(name: string, next?: { stored: StoredDocument; quads: readonly Quad[] }): boolean {
    const old = documents.get(name);
    isReplacing = true;
    for (const graph of old ? [old.graph, ...old.inner] : []) {
      dataset.deleteGraph(graph);
      documents.delete(termKey(graph));
    }
    if (old) {
      changed.delete(old);
      nodeIndex?.set(name, []);
    }
    if (next) {
      const { stored, quads } = next;
      for (const graph of [stored.graph, ...stored.inner]) documents.set(termKey(graph), stored);
      for (const quad of quads) dataset.addNew(quad);
      if (nodeIndex) changed.add(stored);
    }
    isReplacing = false;
    return old !== undefined;
  }

  function currentNodes(): NodeIndex {
    if (!nodeIndex) for (const stored of documents.values()) changed.add(stored);
    nodeIndex ??= new NodeIndex();
    for (const stored of changed) {
      const quads = [stored.graph, ...stored.inner].flatMap((graph) => dataset.find({ graph }));
      const { nodes, root } = nodesIn(engine, stored, quads);
      nodeIndex.set(termKey(stored.graph), nodes, root);
      changed.delete(stored);
    }
    return nodeIndex;
  }

  const lookup = (id: string): LdNode | undefined => currentNodes().find(id);
  const referrers = (id: string, property: string): LdNode[] => [
    ...dataset
      .find({ predicate: DataFactory.namedNode(property), object: DataFactory.namedNode(id) })
      .flatMap(({ subject }) => (subject.termType === "NamedNode" && lookup(subject.value)) || []),
    ...currentNodes().blankReferrers(id, property),
  ];
  const inGraph = (node: LdNode): LdNode => joined(node, { lookup, referrers });

  function put(name: string, quads: readonly Quad[], source: StoredDocument["source"]): string {
    const inner = new Map<string, Quad_Graph>();
    for (const { graph } of quads) if (graph.termType === "BlankNode") inner.set(graph.value, graph);
    const stored = {
      graph: DataFactory.namedNode(name),
      source,
      inner: inner.size > 0 ? [...inner.values()] : NO_GRAPHS,
    };
    replace(name, { stored, quads });
    return name;
  }

  async function addStream(stream: DocumentStream, addOptions: AddOptions): Promise<string> {
    const name = nameOf([], addOptions);
    const { streamedQuads } = await loadDocumentStream();
    const batches: Quad[][] = [];
    for await (const batch of streamedQuads(engine, stream, { ...addOptions, name })) batches.push(batch);
    return put(name, distinctQuads(batches.flat()), undefined);
  }

  function add(
    document: GraphDocument | DocumentStream,
    addOptions: AddOptions = {},
  ): string | Promise<string> {
    if (isDocumentStream(document)) return addStream(document, addOptions);
    const name = nameOf(document, addOptions);
    const root = rootOf(document);
    return put(name, documentQuads(engine, document, { ...addOptions, name }), root && sourceOf(root));
  }

  return {
    dataset,
    add: add as Graph["add"],
    delete: (name) => replace(graphIri(name)),
    nodes: ((type?: TypeToken) => currentNodes().all(type).map(inGraph)) as Graph["nodes"],
    node(id) {
      const node = lookup(id);
      return node && inGraph(node);
    },
    ...queryMethods(async (query, queryOptions, forms) => {
      const { run } = await import("../sparql/run.js");
      const bounded = { ...queryOptions, timeout: queryOptions.timeout ?? timeout };
      const { signal } = bounded;
      if (hasThreads && (signal || bounded.timeout !== Infinity))
        return threadStore.inTurn(() => run(engine, threadStore, query, limits, bounded, forms), signal);
      if (bounded.timeout === Infinity) return run(engine, store, query, limits, bounded, forms);
      const message =
        "a timeout needs node:worker_threads; here, make the graph in a worker that you can end";
      throw new QuadrilleError("invalid-option", message, { option: "timeout" });
    }),
  };
}
