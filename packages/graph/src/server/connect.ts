import type { Engine } from "@quadrille/core";
import { limitsFrom } from "@quadrille/core/internal";
import { type AddOptions, type DocumentStream, documentQuads, type GraphDocument } from "@quadrille/rdf";
import { graphIri, isDocumentStream, loadDocumentStream, nameOf } from "@quadrille/rdf/internal";
import type { NamedNode, Quad } from "@rdfjs/types";
import { QUERY_LIMITS } from "../sparql/limits.js";
import { type Queryable, queryMethods } from "../sparql/queryable.js";
import { rowsOf } from "../sparql/results.js";
import type { Store } from "../sparql/run.js";
import { sparqlTerm } from "../sparql/stored-terms.js";
import type { QueryLimits } from "../sparql/types.js";
import { ENDPOINT_LIMITS, Endpoint, type EndpointOptions } from "./endpoint.js";
import { FACTS, graphsOf, insertions, layoutFrom, removal } from "./updates.js";

export interface ConnectOptions extends EndpointOptions, Partial<QueryLimits> {
  /** Statements in one update. The default is 500. */
  readonly batchSize?: number;
  /** The size of an update as it is sent, unless one statement is larger. The default, 200,000, is what Jetty takes. */
  readonly maxRequestBytes?: number;
  /**
   * What a query sees: the `documents` that were added, or the `server`'s own dataset as it is. The default is
   * the documents, on a server to which any was ever added.
   */
  readonly scope?: "documents" | "server";
}

/** Documents as RDF, on a SPARQL 1.1 server. Changes are made in order, and a query waits for earlier ones. */
export interface ServerGraph extends Queryable {
  /** Adds a document, in place of any other with its name, and gives the name. Calls that wait share requests. */
  add(document: GraphDocument, options?: AddOptions): Promise<string>;
  /** Adds a stream as one document, request by request as it comes. Its name is a new IRI unless one is given. */
  add(stream: DocumentStream, options?: AddOptions): Promise<string>;
  /** Removes a document, and tells whether it was there. */
  delete(name: string | NamedNode): Promise<boolean>;
}

/** The documents of a batch are sent, and fail, together. */
const MAX_BATCH_DOCUMENTS = 100;

/**
 * Connects to a SPARQL 1.1 server, and checks that it answers.
 *
 * @example
 * const graph = await connectGraph(engine, "http://localhost:8890/sparql-auth", { username, password });
 * await Promise.all(activities.map((activity) => graph.add(activity)));
 */
export async function connectGraph(
  engine: Engine,
  url: string | URL,
  options: ConnectOptions = {},
): Promise<ServerGraph> {
  const limits = limitsFrom(QUERY_LIMITS, options);
  const updateLimits = limitsFrom({ batchSize: 500, maxRequestBytes: 200_000 }, options);
  const endpoint = new Endpoint(url, options, limitsFrom(ENDPOINT_LIMITS, options));

  const store: Store = {
    // Virtuoso refuses to sort with a large LIMIT. The size of an answer is bounded instead.
    takesLimit: false,
    async prepare(_needs, bounds) {
      // Other processes add documents too, so this is asked each time.
      const facts = rowsOf(await endpoint.query(FACTS, bounds), ["fact"]).flatMap(
        ({ fact }) => fact?.value ?? [],
      );
      const { scope = facts.length > 0 ? "documents" : "server" } = options;
      return scope === "documents" ? layoutFrom(facts) : {};
    },
    answer: (query, _needs, bounds) => endpoint.query(query, bounds),
  };

  await endpoint.query(FACTS);

  /** Ends when every change asked for so far has. */
  let lastChange: Promise<unknown> = Promise.resolve();
  /** The documents whose turn has not come, and which further ones may join. */
  let openBatch: { documents: Map<string, Quad[]>; sent: Promise<void> } | undefined;

  function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = lastChange.then(job);
    lastChange = result.catch(() => undefined);
    return result;
  }

  async function remove(names: readonly string[]): Promise<boolean> {
    const rows = rowsOf(await endpoint.query(graphsOf(names)), ["g"]);
    for (const { g } of rows)
      for (const update of g ? removal(sparqlTerm(g)) : []) await endpoint.update(update);
    return rows.length > 0;
  }

  async function insert(documents: ReadonlyMap<string, readonly Quad[]>): Promise<void> {
    for (const update of insertions(documents, updateLimits)) await endpoint.update(update);
  }

  /** Each batch takes a turn of its own, so that a slow stream holds up no other change or query. */
  async function addStream(stream: DocumentStream, addOptions: AddOptions): Promise<string> {
    const name = nameOf([], addOptions);
    const { streamedQuads } = await loadDocumentStream();
    let isFirst = true;
    const send = (quads: readonly Quad[]): Promise<void> => {
      openBatch = undefined;
      return inTurn(async () => {
        if (isFirst) await remove([name]);
        isFirst = false;
        await insert(new Map([[name, quads]]));
      });
    };
    for await (const quads of streamedQuads(engine, stream, { ...addOptions, name })) await send(quads);
    if (isFirst) await send([]);
    return name;
  }

  function newBatch(): NonNullable<typeof openBatch> {
    const documents = new Map<string, Quad[]>();
    const sent = inTurn(async () => {
      if (openBatch?.documents === documents) openBatch = undefined;
      await remove([...documents.keys()]);
      await insert(documents);
    });
    return { documents, sent };
  }

  return {
    async add(document: GraphDocument | DocumentStream, addOptions: AddOptions = {}) {
      if (isDocumentStream(document)) return addStream(document, addOptions);
      const name = nameOf(document, addOptions);
      const quads = documentQuads(engine, document, { ...addOptions, name });
      if (!openBatch || openBatch.documents.size >= MAX_BATCH_DOCUMENTS) openBatch = newBatch();
      openBatch.documents.set(name, quads);
      await openBatch.sent;
      return name;
    },
    async delete(name) {
      const iri = graphIri(name);
      openBatch = undefined;
      return inTurn(() => remove([iri]));
    },
    ...queryMethods(async (query, queryOptions, forms) => {
      await lastChange;
      const { run } = await import("../sparql/run.js");
      return run(engine, store, query, limits, queryOptions, forms);
    }),
  };
}
