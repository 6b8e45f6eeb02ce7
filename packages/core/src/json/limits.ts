import { invalidOption, QuadrilleError } from "./errors.js";
import { type Place, pointerTo } from "./place.js";

/** What an engine refuses. An error for a limit names its `option`. */
export interface Limits {
  /** The size of an input's text. The default is 256 MiB. */
  readonly maxBytes: number;
  /** Levels of nesting, in a document or among a context's definitions. The default is 200. */
  readonly maxDepth: number;
  /** Terms in a context. The default is 20,000. */
  readonly maxTerms: number;
  /** Contexts fetched for one document, or included in one another. The default is 32. */
  readonly maxContexts: number;
  /** The length of the IRI of a term, a key, a prefix or a base, each of which may be repeated. The default is 2,048. */
  readonly maxIriLength: number;
  /** Definitions that remote and scoped contexts may make for one document. The default is 300,000. */
  readonly maxDefinitions: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxBytes: 268_435_456,
  maxDepth: 200,
  maxTerms: 20_000,
  maxContexts: 32,
  maxIriLength: 2048,
  maxDefinitions: 300_000,
};

const EXCESS: Record<keyof Limits, string> = {
  maxBytes: "bytes of text",
  maxDepth: "levels of nesting, or a cycle",
  maxTerms: "terms in a context",
  maxContexts: "remote contexts",
  maxIriLength: "characters in the IRI of a term, a key, a prefix or a base",
  maxDefinitions: "definitions made by remote and scoped contexts",
};

/** The limits among some options, over their defaults. It refuses `NaN`, which no comparison would ever reach. */
export function limitsFrom<Known extends Record<keyof Known, number>>(
  defaults: Known,
  options: { readonly [Option in keyof Known]?: number | undefined },
): Known {
  const limits = { ...defaults };
  for (const option of Object.keys(defaults) as (keyof Known & string)[]) {
    const value = options[option] ?? defaults[option];
    if (typeof value !== "number" || !(value >= 0)) throw invalidOption(option, "a number from 0", value);
    limits[option] = value as Known[typeof option];
  }
  return limits;
}

export function limitError(limits: Limits, option: keyof Limits, place: Place): QuadrilleError {
  return new QuadrilleError(
    // JSON-LD has a code of its own for this one.
    option === "maxContexts" ? "context overflow" : "limit-exceeded",
    `the input has more than ${limits[option]} ${EXCESS[option]}; the option ${option} raises the limit`,
    { option, pointer: pointerTo(place) },
  );
}

/** V8 and JavaScriptCore speak of the call stack, SpiderMonkey of recursion. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  !(error instanceof QuadrilleError) &&
  /call stack|too much recursion/.test(error.message);

/** Runs a recursive job, which can outgrow the stack only where a limit was raised past what that holds. */
export function withinStack<Result>(job: () => Result, option = "maxDepth"): Result {
  try {
    return job();
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    const message = `the input is nested too deeply for the call stack; lower the option ${option}`;
    throw new QuadrilleError("limit-exceeded", message, { option, cause });
  }
}
