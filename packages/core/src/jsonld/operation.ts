// What every algorithm of the API does first: it takes its options, and expands its input.
import { QuadrilleError, quote } from "../json/errors.js";
import { DEFAULT_LIMITS, type Limits, withinStack } from "../json/limits.js";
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
import { checkItems } from "./safe/check-items.js";
import { type EventListener, refuseEvent } from "./safe/events.js";
import { WatchingExpander } from "./safe/watching-expander.js";
import { WatchingProcessor } from "./safe/watching-processor.js";
import { asItems, graphOf, type Item, NodeObject } from "./tree.js";

export interface ExpandOptions {
  /** The IRI that relative ones resolve against. */
  readonly base?: string | null;
  /** Gives the context document at a URL. To change a context, give a new object. */
  readonly contexts?: Contexts;
  /** A context that applies before the document's own. */
  readonly expandContext?: unknown;
  readonly processingMode?: "json-ld-1.0" | "json-ld-1.1";
  /** Whether to throw where a part of the input would be dropped, such as a key that no context defines. */
  readonly safe?: boolean;
}

/** What Quadrille's own packages may give besides. */
export interface InternalOptions {
  /** Hears of all that safe mode would refuse, and may throw. */
  readonly onEvent?: EventListener | undefined;
  /** Whether the input is in expanded form, so that no IRI in it is resolved and nothing at its top is dropped. */
  readonly isExpanded?: boolean;
}

export const listenerOf = ({
  safe,
  onEvent,
}: Pick<ExpandOptions & InternalOptions, "safe" | "onEvent">): EventListener | undefined =>
  safe ? refuseEvent : onEvent;

/** An input that has been expanded already, and so stands for its items and not for its JSON. */
export interface ExpandedInput {
  "~expanded"(): { readonly items: readonly Item[]; readonly environment: ContextEnvironment };
}

const CONTEXT_PLACE = /* @__PURE__ */ below(TOP, "@context");

/** A context may be given alone, or in a document. */
const unwrap = (context: unknown): Json =>
  (isObject(context) && context["@context"] !== undefined ? context["@context"] : (context ?? null)) as Json;

let shared: ContextEnvironment | undefined;

/** A cache of its own under some limits. It knows no context by itself. */
export const createEnvironment = (limits: Limits): ContextEnvironment => ({
  cache: new ContextCache(),
  limits,
  offline: () => undefined,
  isImplied: () => false,
});

/** The plain functions share one cache. */
function sharedEnvironment(): ContextEnvironment {
  shared ??= createEnvironment(DEFAULT_LIMITS);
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
function defaultGraphOf(items: readonly Item[], isOwn: boolean): readonly Item[] {
  const [root] = items;
  // A `@set` at the top stands for its one member.
  const isTop = root?.place === TOP || (isOwn && typeof root?.place.step === "string");
  const isWrapper = root instanceof NodeObject && isTop && root.id === undefined && root.index === undefined;
  return (isWrapper && graphOf(root)) || items;
}

/** One call of an algorithm. */
export class Operation {
  readonly environment: ContextEnvironment;
  readonly contexts: ContextProcessor;
  /** Set where the call is safe, or someone listens. */
  readonly onEvent: EventListener | undefined;
  /** The expanded input. */
  readonly items: readonly Item[];

  constructor(
    environment: ContextEnvironment | undefined,
    input: Input,
    private readonly options: ExpandOptions & InternalOptions,
  ) {
    const { "~expanded": expanded } = (input ?? {}) as Partial<ExpandedInput>;
    const given = typeof expanded === "function" ? expanded.call(input) : undefined;
    const onEvent = listenerOf(options);
    const base = options.base || null;
    this.onEvent = onEvent;
    this.environment = environment ?? given?.environment ?? sharedEnvironment();
    this.contexts = onEvent
      ? new WatchingProcessor(this.environment, base, options.contexts, onEvent)
      : new ContextProcessor(this.environment, base, options.contexts);
    const items = given?.items ?? this.expand(input);
    if (onEvent) checkItems(items, onEvent);
    this.items = defaultGraphOf(items, !given);
  }

  /** What the input's relative IRIs resolve against. */
  get base(): string | null {
    const { base = "" } = this.options;
    return base;
  }

  /** The context in force above a document. */
  inputContext(): ActiveContext {
    const { contexts, options } = this;
    const initial = initialContext(contexts, options);
    return options.expandContext == null
      ? initial
      : contexts.embed(initial, unwrap(options.expandContext), TOP);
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
    const { contexts, onEvent } = this;
    const { isExpanded } = this.options;
    const document = isText(input) ? parseText(input, contexts.limits) : (input as Json);
    const base = isExpanded ? null : this.base;
    const lexicon = new ExactLexicon(contexts, base);
    const expander =
      onEvent && !isExpanded
        ? new WatchingExpander(lexicon, base, onEvent)
        : new (isText(input) ? Expander : ObjectExpander)(lexicon, true, base);
    const active = isExpanded ? contexts.cache.initial : this.inputContext();
    return (isExpanded ? asItems : dropFloating)(expander.element(active, TOP_KEY, document, TOP));
  }
}

/** Runs an algorithm. Without an environment it has that of its input, or else the plain functions' own. */
export const operate = <Result>(
  environment: ContextEnvironment | undefined,
  input: Input,
  options: ExpandOptions & InternalOptions,
  algorithm: (operation: Operation) => Result,
): Result => withinStack(() => algorithm(new Operation(environment, input, options)));
