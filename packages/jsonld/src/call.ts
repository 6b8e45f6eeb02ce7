// What every algorithm has in common: jsonld.js's options become core's, and core runs once all that it needs is loaded.
import type { CompactOptions, Contexts, Json } from "@quadrille/core";
import {
  asArray,
  type ContextEnvironment,
  createEnvironment,
  DEFAULT_LIMITS,
  type EventListener,
  type ExpandedInput,
  FRAMING_KEYWORD,
  type InternalOptions,
  isObject,
  limitsFrom,
  quote,
  reasonOf,
  snapshot,
  TOP,
} from "@quadrille/core/internal";
import { JsonLdError, translated } from "./errors.js";
import { createEvent, dispatch, handlersOf } from "./events.js";
import { expandInput } from "./expander.js";
import { RemoteContexts, type StaticContexts } from "./remote-contexts.js";
import type { DocumentLoader, Options, RdfParser, RemoteDocument } from "./types.js";

/** What one `jsonld` object holds. */
export interface State {
  documentLoader: DocumentLoader;
  readonly staticContexts: StaticContexts;
  readonly rdfParsers: Map<string, RdfParser>;
}

/** One run of core. */
export interface Run {
  readonly environment: ContextEnvironment;
  readonly input: ExpandedInput;
  /** The call's second argument: a context or a frame. */
  readonly second: unknown;
  readonly options: CompactOptions & InternalOptions & { readonly contexts: Contexts };
}

/** jsonld.js has hardly a limit, so two of core's are wider here. */
const LIMITS = { ...DEFAULT_LIMITS, maxDepth: 1000, maxContexts: 100 };
const ENVIRONMENT: ContextEnvironment = {
  ...createEnvironment(LIMITS),
  isDropIn: true,
};

function environmentFor(options: Options.Common): ContextEnvironment {
  const { maxDepth, maxTerms, maxContexts, maxIriLength, maxDefinitions } = options;
  if ((maxDepth ?? maxTerms ?? maxContexts ?? maxIriLength ?? maxDefinitions) === undefined)
    return ENVIRONMENT;
  return { ...ENVIRONMENT, limits: limitsFrom(LIMITS, options) };
}

/** A context may be given alone, or in a document. */
export const unwrapped = (context: unknown): unknown =>
  isObject(context) && context["@context"] !== undefined ? context["@context"] : context;

const contextOf = (document: unknown): unknown => (isObject(document) ? document["@context"] : undefined);

export async function getDocument(
  state: State,
  url: string,
  options?: Options.DocLoader,
): Promise<RemoteDocument> {
  const remoteDoc = await (options?.documentLoader ?? state.documentLoader)(url);
  try {
    const { document } = remoteDoc;
    if (!document) throw new JsonLdError("the loader gave no document", "jsonld.NullRemoteDocument");
    return typeof document === "string" ? { ...remoteDoc, document: JSON.parse(document) } : remoteDoc;
  } catch (cause) {
    const details = { code: "loading document failed", cause, remoteDoc };
    throw new JsonLdError(
      `${quote(url)} did not load: ${reasonOf(cause)}`,
      "jsonld.LoadDocumentError",
      details,
    );
  }
}

/** Core reports an alias of a framing keyword as that of any reserved word. */
const isAllowed = (code: string, value: Json): boolean =>
  code === "reserved @id value" && FRAMING_KEYWORD.test(String(value));

/**
 * Runs a synchronous job, then gives its events to the handlers. A job that `isCutShort` will run again, so it gives
 * nothing, and its events wait for the run that ends.
 */
export function attempt<Result>(
  options: Options.Common,
  job: (onEvent: EventListener | undefined) => Result,
  isCutShort?: () => boolean,
): Result | undefined {
  const handlers = handlersOf(options);
  const events: Parameters<EventListener>[] = [];
  try {
    return job(handlers && ((...event) => events.push(event)));
  } catch (error) {
    if (!isCutShort?.()) throw translated(error);
    events.length = 0;
    return undefined;
  } finally {
    for (const [code, place, value] of events)
      if (handlers && !isAllowed(code, value)) dispatch(createEvent(code, place, value), handlers);
  }
}

/** Loads the input if it is a URL, and runs a job of core's again and again until it lacks no context. */
export async function call<Result extends object>(
  state: State,
  input: unknown,
  second: unknown,
  options: Options.Compact,
  job: (run: Run) => Result,
): Promise<Result> {
  for (const name of ["compactionMap", "expansionMap"])
    if (name in options) throw new JsonLdError(`jsonld.js 9 has no option ${name}`, "jsonld.OptionsError");
  const { documentLoader = state.documentLoader } = options;
  let { base } = options;
  let expandContext = unwrapped(options.expandContext);
  if (typeof input === "string") {
    const { document, documentUrl, contextUrl } = await getDocument(state, input, options);
    if (base === undefined) base = documentUrl;
    if (contextUrl) expandContext = [...asArray(expandContext ?? []), contextUrl];
    input = document;
  }
  try {
    const environment = environmentFor(options);
    const contexts = new RemoteContexts(documentLoader, state.staticContexts, environment.limits.maxContexts);
    const run = (onEvent: EventListener | undefined): Result => {
      const settings: Run["options"] = {
        base,
        contexts: contexts.get,
        expandContext,
        processingMode: options.processingMode === "json-ld-1.0" ? "json-ld-1.0" : "json-ld-1.1",
        compactArrays: options.compactArrays,
        compactToRelative: options.compactToRelative,
        onEvent,
      };
      return job({
        environment,
        input: expandInput(environment, input, settings, options),
        second,
        options: settings,
      });
    };
    for (let hasWaited = false; ; hasWaited = true) {
      let url =
        contexts.firstNeededBy(expandContext) ??
        contexts.firstNeededBy(contextOf(input)) ??
        contexts.firstNeededBy(contextOf(second));
      if (url === undefined) {
        const result = attempt(options, run, () => contexts.missed !== undefined);
        if (result) return result;
        url = contexts.missed as string;
      }
      // The caller may change its arguments as soon as it has the promise.
      if (!hasWaited) {
        input = snapshot(input, TOP, environment.limits);
        second = snapshot(second, TOP, environment.limits);
      }
      await contexts.load(url);
    }
  } catch (error) {
    throw translated(error);
  }
}
