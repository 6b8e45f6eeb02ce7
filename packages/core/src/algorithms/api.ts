// The JsonLdProcessor interface (JSON-LD 1.1 API, section 9.2), made synchronous.
import type { Quad } from "@rdfjs/types";
import type { ActiveContext } from "../context/active-context.js";
import { ContextCache } from "../context/cache.js";
import { ContextProcessor, type Contexts, type Setting } from "../context/processor.js";
import { QuadrilleError, quote } from "../errors.js";
import { type Input, isText, parseText, snapshot } from "../input/parse.js";
import { isObject, type Json, type JsonObject } from "../json.js";
import { DEFAULT_LIMITS, withinStack } from "../limits.js";
import { below, TOP } from "../place.js";
import { type CompactionOptions, Compactor } from "./compactor.js";
import { dropFloating } from "./expand-keywords.js";
import { graphOf, type Item, NodeObject } from "./expanded.js";
import { expandedJson } from "./expanded-json.js";
import { Expander } from "./expander.js";
import { TOP_KEY } from "./expansion.js";
import { quadsOf, type RdfOptions } from "./to-rdf.js";

export interface ExpandOptions {
  /** The IRI that relative ones resolve against. */
  readonly base?: string | null;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
  /** A context that applies before the document's own. */
  readonly expandContext?: unknown;
  readonly processingMode?: "json-ld-1.0" | "json-ld-1.1";
}

export interface CompactOptions extends ExpandOptions, CompactionOptions {}
export interface ToRdfOptions extends ExpandOptions, RdfOptions {}

const CONTEXT_PLACE = below(TOP, "@context");

/** A context may be given alone, or in a document. */
const unwrap = (context: unknown): Json =>
  (isObject(context) && context["@context"] !== undefined ? context["@context"] : (context ?? null)) as Json;

/** The three algorithms, over one cache and one set of limits. */
export class Algorithms {
  constructor(
    private readonly setting: Setting,
    /** Gives the items of an input that has been read already. */
    private readonly readItems?: (input: Input) => Item[] | undefined,
  ) {}

  expand(input: Input, options: ExpandOptions = {}): JsonObject[] {
    return withinStack(() => expandedJson(this.items(input, this.processor(options), options)));
  }

  compact(input: Input, context: unknown, options: CompactOptions = {}): JsonObject {
    return withinStack(() => {
      const contexts = this.processor(options);
      const items = this.items(input, contexts, options);
      const local = unwrap(context);
      const active = contexts.embed(this.initial(options), local, CONTEXT_PLACE);
      const isEmpty = local === null || (typeof local === "object" && Object.keys(local).length === 0);
      const result: JsonObject = isEmpty
        ? {}
        : { "@context": snapshot(local, CONTEXT_PLACE, contexts.limits) };
      return new Compactor(contexts, options).document(active, items, result);
    });
  }

  toRdf(input: Input, options: ToRdfOptions = {}): Quad[] {
    return withinStack(() => quadsOf(this.items(input, this.processor(options), options), options));
  }

  private processor(options: ExpandOptions): ContextProcessor {
    return new ContextProcessor(this.setting, options.base || null, options.contexts);
  }

  private initial({ processingMode = "json-ld-1.1" }: ExpandOptions): ActiveContext {
    if (processingMode === "json-ld-1.1") return this.setting.cache.initial;
    if (processingMode === "json-ld-1.0") return this.setting.cache.legacyInitial;
    throw new QuadrilleError("invalid-option", `processingMode cannot be ${quote(processingMode)}`);
  }

  private items(input: Input, contexts: ContextProcessor, options: ExpandOptions): readonly Item[] {
    let items = this.readItems?.(input);
    if (!items) {
      const document = isText(input) ? parseText(input, contexts.limits) : (input as Json);
      let active = this.initial(options);
      if (options.expandContext != null) active = contexts.embed(active, unwrap(options.expandContext), TOP);
      items = dropFloating(
        new Expander(contexts, true, options.base === undefined ? "" : options.base).element(
          active,
          TOP_KEY,
          document,
          TOP,
        ),
      );
    }
    // A top-level object with nothing but `@graph` is the default graph.
    const [root] = items;
    const isWrapper =
      root instanceof NodeObject && root.place === TOP && root.id === undefined && root.index === undefined;
    return (isWrapper && graphOf(root)) || items;
  }
}

let plain: Algorithms | undefined;

function plainAlgorithms(): Algorithms {
  plain ??= new Algorithms({
    cache: new ContextCache(),
    limits: DEFAULT_LIMITS,
    offline: () => undefined,
    isImplied: () => false,
  });
  return plain;
}

/**
 * The W3C expansion algorithm, with no vocabulary and no repairs. The input is JSON text, bytes or a parsed value.
 *
 * @example
 * expand({ "@context": { name: "http://schema.org/name" }, name: "Moss" });
 * // [{ "http://schema.org/name": [{ "@value": "Moss" }] }]
 */
export function expand(input: Input, options?: ExpandOptions): JsonObject[] {
  return plainAlgorithms().expand(input, options);
}

/**
 * The W3C compaction algorithm, with no vocabulary and no repairs.
 *
 * @example
 * compact({ "http://schema.org/name": "Moss" }, { name: "http://schema.org/name" }).name; // "Moss"
 */
export function compact(input: Input, context: unknown, options?: CompactOptions): JsonObject {
  return plainAlgorithms().compact(input, context, options);
}

/**
 * The W3C conversion to RDF, with no vocabulary and no repairs. It gives RDF/JS quads.
 *
 * @example
 * new N3.Store(toRdf({ "@id": "https://a.example/moss", "http://schema.org/name": "Moss" }));
 */
export function toRdf(input: Input, options?: ToRdfOptions): Quad[] {
  return plainAlgorithms().toRdf(input, options);
}
