// What every algorithm of the API does first: it takes its options, and expands its input.
import { QuadrilleError, quote } from "../json/errors.js";
import { DEFAULT_LIMITS, withinStack } from "../json/limits.js";
import { type Input, isText, parseText, snapshot } from "../json/parse.js";
import { below, TOP } from "../json/place.js";
import { isObject, type Json, type JsonObject } from "../json/values.js";
import type { ActiveContext } from "./context/active-context.js";
import { ContextCache } from "./context/cache.js";
import { TOP_KEY } from "./context/key.js";
import { ExactLexicon } from "./context/lexicon.js";
import { type ContextEnvironment, ContextProcessor, type Contexts } from "./context/processor.js";
import { Expander } from "./expand/expander.js";
import { dropFloating } from "./expand/keywords.js";
import { ObjectExpander } from "./expand/object-expander.js";
import { graphOf, type Item, NodeObject } from "./tree.js";

export interface ExpandOptions {
  /** The IRI that relative ones resolve against. */
  readonly base?: string | null;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
  /** A context that applies before the document's own. */
  readonly expandContext?: unknown;
  readonly processingMode?: "json-ld-1.0" | "json-ld-1.1";
}

/** An input that has been expanded already, and so stands for its items and not for its JSON. */
export interface ExpandedInput {
  "~expanded"(): { readonly items: Item[]; readonly environment: ContextEnvironment };
}

const CONTEXT_PLACE = /* @__PURE__ */ below(TOP, "@context");

/** A context may be given alone, or in a document. */
const unwrap = (context: unknown): Json =>
  (isObject(context) && context["@context"] !== undefined ? context["@context"] : (context ?? null)) as Json;

let shared: ContextEnvironment | undefined;

/** The plain functions share one cache, and know no context by themselves. */
function sharedEnvironment(): ContextEnvironment {
  shared ??= {
    cache: new ContextCache(),
    limits: DEFAULT_LIMITS,
    offline: () => undefined,
    isImplied: () => false,
  };
  return shared;
}

function initialContext(
  { cache }: ContextProcessor,
  { processingMode = "json-ld-1.1" }: ExpandOptions,
): ActiveContext {
  if (processingMode === "json-ld-1.1") return cache.initial;
  if (processingMode === "json-ld-1.0") return cache.legacyInitial;
  throw new QuadrilleError("invalid-option", `processingMode cannot be ${quote(processingMode)}`);
}

/** A top-level object with nothing but `@graph` is the default graph. */
function defaultGraphOf(items: Item[]): readonly Item[] {
  const [root] = items;
  const isWrapper =
    root instanceof NodeObject && root.place === TOP && root.id === undefined && root.index === undefined;
  return (isWrapper && graphOf(root)) || items;
}

/** One call of an algorithm. */
export class Operation {
  readonly contexts: ContextProcessor;
  /** The expanded input. */
  readonly items: readonly Item[];

  constructor(
    environment: ContextEnvironment | undefined,
    input: Input,
    private readonly options: ExpandOptions,
  ) {
    const { "~expanded": expanded } = (input ?? {}) as Partial<ExpandedInput>;
    const given = typeof expanded === "function" ? expanded.call(input) : undefined;
    this.contexts = new ContextProcessor(
      environment ?? given?.environment ?? sharedEnvironment(),
      options.base || null,
      options.contexts,
    );
    this.items = defaultGraphOf(given?.items ?? this.expand(input));
  }

  /** The context that a result is compacted with, and an object for that result, which names the context. */
  outputContext(context: unknown): { active: ActiveContext; result: JsonObject } {
    const { contexts } = this;
    const local = unwrap(context);
    const active = contexts.embed(initialContext(contexts, this.options), local, CONTEXT_PLACE);
    const isEmpty = local === null || (typeof local === "object" && Object.keys(local).length === 0);
    return { active, result: isEmpty ? {} : { "@context": snapshot(local, CONTEXT_PLACE, contexts.limits) } };
  }

  private expand(input: Input): Item[] {
    const { contexts, options } = this;
    const document = isText(input) ? parseText(input, contexts.limits) : (input as Json);
    let active = initialContext(contexts, options);
    if (options.expandContext != null) active = contexts.embed(active, unwrap(options.expandContext), TOP);
    const base = options.base === undefined ? "" : options.base;
    const expander = new (isText(input) ? Expander : ObjectExpander)(
      new ExactLexicon(contexts, base),
      true,
      base,
    );
    return dropFloating(expander.element(active, TOP_KEY, document, TOP));
  }
}

/** Runs an algorithm. Without an environment it has that of its input, or else the plain functions' own. */
export const operate = <Result>(
  environment: ContextEnvironment | undefined,
  input: Input,
  options: ExpandOptions,
  algorithm: (operation: Operation) => Result,
): Result => withinStack(() => algorithm(new Operation(environment, input, options)));
