import { quote } from "@quadrille/core/internal";
import { getContextValue, processContext } from "./active-context.js";
import { compact, expand, flatten, frame } from "./algorithms.js";
import { getDocument, type State } from "./call.js";
import { JsonLdError } from "./errors.js";
import {
  logEventHandler,
  logWarningEventHandler,
  safeEventHandler,
  setDefaultEventHandler,
  unhandledEventHandler,
} from "./events.js";
import { createLoader } from "./loaders/loader.js";
import { RequestQueue } from "./loaders/request-queue.js";
import { createNodeMap, merge } from "./node-maps.js";
import { fromRDF, N_QUADS, toRDF } from "./rdf/algorithms.js";
import { canonize } from "./rdf/canonize.js";
import { parseNQuads } from "./rdf/nquads.js";
import type {
  ActiveContext,
  DocumentLoader,
  Input,
  LoaderOptions,
  NodeObject,
  Options,
  Quad,
  RdfParser,
  RemoteDocument,
} from "./types.js";
import * as url from "./url.js";
import * as util from "./util.js";

type Util = typeof util;

/** The interface of jsonld.js 9. An input that is a string is a URL. */
export interface JsonLd extends Util {
  /** Makes another instance, with its own loader, parsers and static contexts. */
  (): JsonLd;
  /**
   * The expanded form.
   *
   * @example
   * await jsonld.expand({ "@context": { name: "http://schema.org/name" }, name: "Moss" });
   */
  expand(input: Input, options?: Options.Expand): Promise<NodeObject[]>;
  /**
   * The form that a context gives a document.
   *
   * @example
   * await jsonld.compact(document, { name: "http://schema.org/name" });
   */
  compact(input: Input, context: Input, options?: Options.Compact): Promise<NodeObject>;
  /** Each node once, with references for the nodes in it; compacted, given a context. */
  flatten(input: Input, context?: null, options?: Options.Flatten): Promise<NodeObject[]>;
  flatten(input: Input, context: Input | null | undefined, options?: Options.Flatten): Promise<NodeObject>;
  /**
   * The nodes that match a frame, as trees of its shape.
   *
   * @example
   * await jsonld.frame(library, { "@context": context, "@type": "Book" });
   */
  frame(input: Input, frame: Input, options?: Options.Frame): Promise<NodeObject>;
  /** Frames every node under `"@embed": "@link"`: each is one object wherever it stands, so the result may have cycles. */
  link(input: Input, context?: Input | null, options?: Options.Frame): Promise<NodeObject>;
  /** The statements of a document, as N-Quads or as quads. */
  toRDF(input: Input, options: Options.ToRdf & { format: "application/n-quads" }): Promise<string>;
  toRDF(input: Input, options?: Options.ToRdf & { format?: null }): Promise<Quad[]>;
  toRDF(input: Input, options?: Options.ToRdf): Promise<Quad[] | string>;
  /** The expanded form of N-Quads or of quads. */
  fromRDF(dataset: Input, options?: Options.FromRdf): Promise<NodeObject[]>;
  /**
   * The canonical N-Quads (RDFC-1.0). It is in safe mode unless `safe` is false.
   *
   * @example
   * await jsonld.canonize(credential, { documentLoader });
   */
  canonize(input: Input, options?: Options.Normalize): Promise<string>;
  normalize: JsonLd["canonize"];
  /** The flattened nodes by their ids, those that are only mentioned too. */
  createNodeMap(input: Input, options?: Options.CreateNodeMap): Promise<Record<string, NodeObject>>;
  /** Flattens several documents into one. Each keeps its own blank nodes. */
  merge(documents: readonly Input[], context?: null, options?: Options.Merge): Promise<NodeObject[]>;
  merge(documents: readonly Input[], context: Input, options?: Options.Merge): Promise<NodeObject>;
  /** Applies a local context to an active one. `processContext(null, null)` gives the initial context. */
  processContext(
    active: ActiveContext | null,
    local: Input | null,
    options?: Options.Common,
  ): Promise<ActiveContext>;
  getContextValue: typeof getContextValue;
  /** Asks the document loader for a URL, and parses its answer. */
  get(url: string, options?: Options.DocLoader): Promise<RemoteDocument>;
  /** The loader of the calls that give none. In Node the default reaches public addresses only. */
  documentLoader: DocumentLoader;
  /** Both make the same loader, which suits the platform. */
  documentLoaders: Record<
    "node" | "xhr",
    (options?: LoaderOptions) => (url: string) => Promise<RemoteDocument>
  >;
  /** Sets `documentLoader` to a new one of `documentLoaders`. */
  useDocumentLoader(type: string, options?: LoaderOptions): void;
  /** Gives `fromRDF` a parser for a `format`. */
  registerRDFParser(format: string, parser: RdfParser): void;
  unregisterRDFParser(format: string): void;
  logEventHandler: typeof logEventHandler;
  logWarningEventHandler: typeof logWarningEventHandler;
  safeEventHandler: typeof safeEventHandler;
  unhandledEventHandler: typeof unhandledEventHandler;
  setDefaultEventHandler: typeof setDefaultEventHandler;
  /** The algorithms as the specification's WebIDL has them, without options. */
  JsonLdProcessor: (new () => object) & Pick<JsonLd, "expand" | "compact" | "flatten">;
  RequestQueue: typeof RequestQueue;
  url: typeof url;
  util: Util;
  /** The instance itself. */
  promises: JsonLd;
}

/** An algorithm as a member of an instance. Its options come after `count` other arguments, of which `required` must be there. */
function method(
  state: State,
  algorithm: (state: State, ...parameters: never[]) => Promise<unknown>,
  count: number,
  required = count,
) {
  return (...given: unknown[]): Promise<unknown> => {
    if (given.length < required)
      return Promise.reject(new TypeError(`${algorithm.name} was given too few arguments`));
    const [first, second, third] = given as never[];
    return count === 1
      ? algorithm(state, first as never, (second ?? {}) as never)
      : algorithm(state, first as never, second as never, (third ?? {}) as never);
  };
}

const link = (state: State, input: unknown, context: unknown, options: Options.Frame): Promise<unknown> =>
  frame(state, input, { ...(context ? { "@context": context } : {}), "@embed": "@link" }, options);

function processorOf(jsonld: JsonLd): unknown {
  return class JsonLdProcessor {
    static expand = (...given: [Input]) => jsonld.expand(...(given.slice(0, 1) as [Input]));
    static compact = (...given: [Input, Input]) => jsonld.compact(...(given.slice(0, 2) as [Input, Input]));
    static flatten = (...given: [Input]) => jsonld.flatten(...(given.slice(0, 1) as [Input]));

    toString(): string {
      return "[object JsonLdProcessor]";
    }
  };
}

export function createInstance(): JsonLd {
  const jsonld = (() => createInstance()) as JsonLd;
  const state: State = {
    get documentLoader() {
      return jsonld.documentLoader;
    },
    staticContexts: new Map(),
    rdfParsers: new Map([[N_QUADS, parseNQuads]]),
  };
  const normalize = method(state, canonize, 1);
  return Object.assign(jsonld, util, {
    expand: method(state, expand, 1),
    compact: method(state, compact, 2),
    flatten: method(state, flatten, 2, 1),
    frame: method(state, frame, 2),
    link: method(state, link, 2, 1),
    toRDF: method(state, toRDF, 1),
    fromRDF: method(state, fromRDF, 1),
    canonize: normalize,
    normalize,
    createNodeMap: method(state, createNodeMap, 1),
    merge: method(state, merge, 2, 1),
    processContext: method(state, processContext, 2),
    getContextValue,
    get: method(state, getDocument, 1),
    documentLoader: createLoader(),
    documentLoaders: { node: createLoader, xhr: createLoader },
    useDocumentLoader(type: "node", ...parameters: [LoaderOptions?]): void {
      if (!Object.hasOwn(jsonld.documentLoaders, type))
        throw new JsonLdError(`documentLoaders has no ${quote(type)}`, "jsonld.UnknownDocumentLoader", {
          type,
        });
      jsonld.documentLoader = jsonld.documentLoaders[type](...parameters);
    },
    registerRDFParser: (format: string, parser: RdfParser) => void state.rdfParsers.set(format, parser),
    unregisterRDFParser: (format: string) => void state.rdfParsers.delete(format),
    logEventHandler,
    logWarningEventHandler,
    safeEventHandler,
    unhandledEventHandler,
    setDefaultEventHandler,
    JsonLdProcessor: processorOf(jsonld),
    RequestQueue,
    url: { ...url },
    util: { ...util },
    promises: jsonld,
  });
}
