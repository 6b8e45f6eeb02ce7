import type { EventEmitter } from "node:events";
import type { Transform as NodeTransform } from "node:stream";
import { createEngine, type Engine, type Json, type JsonObject } from "@quadrille/core";
import { type ContextEnvironment, compactIn, environmentOf } from "@quadrille/core/internal";
import type { Quad, Term } from "@rdfjs/types";
import { Transform } from "readable-stream";
import { RDF_TYPE, XSD_STRING } from "../namespaces.js";
import { invalidTerm, termKey } from "../terms.js";
import { feed } from "./sink.js";

export interface JsonLdSerializerOptions {
  /** Gives the limits, and the contexts that are known offline. */
  readonly engine?: Engine;
  /** The context to compact with. Without one, the text is in expanded form. */
  readonly context?: unknown;
  /** The indentation, as for `JSON.stringify`. */
  readonly space?: string | number;
}

/** So many quads are written at a time, and those of one subject among them as one node. */
const BATCH = 1000;

function idOf(term: Term): string {
  if (term.termType !== "NamedNode" && term.termType !== "BlankNode") throw invalidTerm(term);
  return termKey(term);
}

function expandedValue(term: Term): JsonObject {
  if (term.termType !== "Literal") return { "@id": idOf(term) };
  const { value, language, direction, datatype } = term;
  if (language)
    return { "@value": value, "@language": language, ...(direction && { "@direction": direction }) };
  return datatype.value === XSD_STRING ? { "@value": value } : { "@value": value, "@type": datatype.value };
}

/** A list stays as its cells: only the end of the stream could tell that nothing else refers to one. */
function expandedNodes(quads: readonly Quad[]): JsonObject[] {
  const graphs = new Map<string, Map<string, Record<string, Json[]>>>();
  for (const { subject, predicate, object, graph } of quads) {
    const name = graph.termType === "DefaultGraph" ? "" : idOf(graph);
    const nodes = graphs.get(name) ?? new Map();
    const node = nodes.get(idOf(subject)) ?? {};
    graphs.set(name, nodes.set(idOf(subject), node));
    const isType = predicate.value === RDF_TYPE && object.termType !== "Literal";
    const key = isType ? "@type" : idOf(predicate);
    node[key] ??= [];
    node[key].push(isType ? idOf(object) : expandedValue(object));
  }
  return [...graphs].flatMap(([name, nodes]): JsonObject[] => {
    const members = [...nodes].map(([id, node]) => ({ "@id": id, ...node }));
    return name ? [{ "@id": name, "@graph": members }] : members;
  });
}

/**
 * A stream from RDF/JS quads to the text of one JSON-LD document, in constant memory. It is an RDF/JS `Sink` too.
 *
 * @example
 * new JsonLdSerializer({ context: { "@vocab": "https://schema.org/" } }).import(store.match()).pipe(process.stdout);
 */
export class JsonLdSerializer extends (Transform as typeof NodeTransform) {
  readonly #options: JsonLdSerializerOptions;
  readonly #environment: ContextEnvironment;
  readonly #quads: Quad[] = [];
  /** The text that ends the document, once it has begun. */
  #closing: string | undefined;

  constructor(options: JsonLdSerializerOptions = {}) {
    super({ objectMode: true, readableHighWaterMark: 1 } as object);
    this.#options = options;
    this.#environment = environmentOf(options.engine ?? createEngine());
  }

  /** Gives a new stream with the text of a stream of quads. */
  import(stream: EventEmitter): JsonLdSerializer {
    return feed(stream, new JsonLdSerializer(this.#options));
  }

  override _transform(quad: Quad, _encoding: string, done: (error?: Error) => void): void {
    if (this.#quads.push(quad) < BATCH) done();
    else this.#write(false, done);
  }

  override _flush(done: (error?: Error) => void): void {
    this.#write(true, done);
  }

  #write(isLast: boolean, done: (error?: Error) => void): void {
    try {
      if (this.#quads.length > 0 || !this.#closing) this.push(this.#textOf(this.#quads.splice(0)));
      if (isLast) this.push(this.#closing);
    } catch (error) {
      done(error as Error);
      return;
    }
    done();
  }

  /** Some quads are spelled as a document of their own, which is then cut where its members start and end. */
  #textOf(quads: readonly Quad[]): string {
    const { context, space } = this.#options;
    const nodes = expandedNodes(quads);
    const document = context
      ? compactIn(this.#environment, nodes, context, { isExpanded: true, alwaysGraph: true })
      : nodes;
    const text = JSON.stringify(document, null, space);
    const end = text.slice(0, text.lastIndexOf("]")).trimEnd().length;
    const empty = context
      ? Object.fromEntries(
          Object.entries(document).map(([key, value]) => [key, key === "@context" ? value : []]),
        )
      : [];
    const start = JSON.stringify(empty, null, space).lastIndexOf("]");
    const isFirst = !this.#closing;
    this.#closing = `${text.slice(end)}\n`;
    return isFirst ? text.slice(0, end) : `,${text.slice(start, end)}`;
  }
}
