import type { EventEmitter } from "node:events";
import type { Duplex as NodeDuplex } from "node:stream";
import {
  type ContextLoader,
  createEngine,
  type Engine,
  type Json,
  type LdDocument,
  type QuadrilleError,
  type ToRdfOptions,
} from "@quadrille/core";
import {
  environmentOf,
  expandedInput,
  isObject,
  partQuads,
  readOptionsOf,
  textParts,
} from "@quadrille/core/internal";
import type { DataFactory, Quad, Quad_Graph, Term } from "@rdfjs/types";
import { DataFactory as N3Factory } from "n3";
import { Duplex, PassThrough } from "readable-stream";
import { joinParts, type PartConverter } from "./part-joiner.js";
import { feed } from "./sink.js";

/** The names are those of jsonld-streaming-parser, where it has the option. */
export interface JsonLdParserOptions
  extends Pick<ToRdfOptions, "processingMode" | "produceGeneralizedRdf" | "rdfDirection" | "safe"> {
  /** Gives the limits, and the contexts that are known offline. */
  readonly engine?: Engine;
  readonly baseIRI?: string;
  /** A context that applies before the document's own. */
  readonly context?: unknown;
  /** Fetches the contexts that the engine lacks. Without it nothing is fetched. */
  readonly documentLoader?: ContextLoader | { load(url: string): Promise<unknown> };
  readonly dataFactory?: DataFactory;
  /** The graph for the statements that the document puts in none. */
  readonly defaultGraph?: Quad_Graph;
  /** Whether a root's context, id and type are known to come before its list, so that no member waits for them. */
  readonly streamingProfile?: boolean;
  /** The keys of a root whose arrays may be long, in place of `@graph`, `orderedItems`, `items` and `itemListElement`. */
  readonly keys?: readonly string[];
}

const MAY_LACK_CONTEXT = ["loading remote context failed", "invalid scoped context"];

/** Each part of a document asks for the same contexts. */
function cachingLoader({ documentLoader: given }: JsonLdParserOptions): ContextLoader {
  const answers = new Map<string, Promise<unknown>>();
  return (url) => {
    if (!answers.has(url))
      answers.set(url, typeof given === "function" ? given(url) : (given?.load(url) ?? Promise.resolve()));
    return answers.get(url) as ReturnType<ContextLoader>;
  };
}

function inFactory(
  quads: readonly Quad[],
  blankPrefix: string,
  { dataFactory, defaultGraph }: JsonLdParserOptions,
): Quad[] {
  const factory = dataFactory ?? (N3Factory as DataFactory);
  const made = (term: Term): never => {
    const { termType, value } = term;
    if (termType === "Literal") return factory.literal(value, term.language || made(term.datatype)) as never;
    if (termType === "DefaultGraph") return (defaultGraph ?? factory.defaultGraph()) as never;
    return (
      termType === "BlankNode" ? factory.blankNode(blankPrefix + value) : factory.namedNode(value)
    ) as never;
  };
  return quads.map(({ subject, predicate, object, graph }) =>
    factory.quad(made(subject), made(predicate), made(object), made(graph)),
  );
}

function quadBatches(
  chunks: AsyncIterable<Uint8Array>,
  options: JsonLdParserOptions,
  onContext: (context: Json) => void,
): AsyncGenerator<Quad[]> {
  const { engine = createEngine(), baseIRI: base, context: expandContext, processingMode, safe } = options;
  const environment = environmentOf(engine);
  const loader = cachingLoader(options);
  let contexts: ToRdfOptions["contexts"];
  const withContext = (json: Json): unknown =>
    expandContext ? { "@context": expandContext, "@included": json } : json;
  async function read(json: unknown): Promise<LdDocument> {
    const document = await engine.loadDocument(json, loader, { base, contexts });
    contexts = readOptionsOf(document).contexts;
    return document;
  }
  async function expand(json: Json): Promise<unknown> {
    const attempt = () =>
      expandedInput(environment, json, { base, expandContext, contexts, processingMode, safe });
    try {
      return attempt();
    } catch (error) {
      if (!MAY_LACK_CONTEXT.includes((error as QuadrilleError).code)) throw error;
      await read(withContext(json));
      return attempt();
    }
  }
  const convert: PartConverter = async (json, { key, index }, blankPrefix) => {
    if (index === 0 && isObject(json) && json["@context"] !== undefined) onContext(json["@context"]);
    const { quads, ends } = partQuads(await expand(json), { ...options, key, index });
    return { quads: inFactory(quads, blankPrefix, options), ends: inFactory(ends, blankPrefix, options) };
  };
  // A root is read under the given context too, which may make a JSON literal of its list.
  const readRoot = (root: Json): Promise<LdDocument> =>
    read(
      expandContext && isObject(root)
        ? { ...root, "@context": [expandContext, root["@context"] ?? []].flat() }
        : root,
    );
  return joinParts(textParts(engine, chunks, { ...options, read: readRoot }), convert);
}

/**
 * A stream from JSON-LD text of any size to RDF/JS quads, by the W3C's conversion. It is an RDF/JS `Sink` too.
 *
 * @example
 * createReadStream("data.jsonld").pipe(new JsonLdParser({ baseIRI })).on("data", (quad) => store.add(quad));
 */
export class JsonLdParser extends (Duplex as typeof NodeDuplex) {
  readonly #options: JsonLdParserOptions;
  readonly #text = new PassThrough({ objectMode: true, highWaterMark: 1 });
  readonly #batches: AsyncGenerator<Quad[]>;

  constructor(options: JsonLdParserOptions = {}) {
    // With no quads read ahead, an error comes only after all those before it.
    super({ readableObjectMode: true, readableHighWaterMark: 0, decodeStrings: false });
    this.#options = options;
    this.#batches = quadBatches(this.#text, options, (context) => this.emit("context", context));
  }

  /** Gives a new stream with the quads of a stream of text. */
  import(stream: EventEmitter): JsonLdParser {
    return feed(stream, new JsonLdParser(this.#options));
  }

  override _write(chunk: unknown, _encoding: string, done: () => void): void {
    // Where reading has failed, that error is the one to tell.
    this.#text.write(chunk, () => done());
  }

  override _final(done: () => void): void {
    this.#text.end();
    done();
  }

  override _read(): void {
    this.#batches.next().then(
      ({ done, value }) => {
        if (done) this.push(null);
        else if (value.length === 0) this._read();
        else for (const quad of value) this.push(quad);
      },
      (error) => this.destroy(error),
    );
  }
}
