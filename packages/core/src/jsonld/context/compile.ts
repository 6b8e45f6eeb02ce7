// Context Processing (JSON-LD 1.1 API, section 4.1).
import { QuadrilleError, quote } from "../../json/errors.js";
import { type Limits, limitError } from "../../json/limits.js";
import { snapshot } from "../../json/parse.js";
import { below, type Place, pointerTo, TOP } from "../../json/place.js";
import { asArray, isObject, type Json, type JsonObject } from "../../json/values.js";
import { hasScheme, isIriOrBlank, resolveIri } from "../iri.js";
import { ActiveContext } from "./active-context.js";
import { TermCreator, type TermHost } from "./create-terms.js";
import { isDirection } from "./term-definition.js";

/** The document being processed, as context processing sees it. */
export interface ContextSource {
  readonly limits: Limits;
  readonly base: string | null;
  readonly isDropIn: boolean | undefined;
  /** Whether to drop what is broken and skip what is missing, instead of throwing. */
  readonly isLenient: boolean;
  /** The context document at a URL. Under lenient processing, a failure to load it is given as an error. */
  load(url: string): unknown;
  isImplied(url: string): boolean;
  /** Counts definitions against `maxDefinitions`. */
  charge(definitions: number, place: Place): void;
}

/** What lenient processing went past, at a key of the context or at the context itself. */
export interface ContextFault {
  /** The URL of a remote context that was skipped. Without one, the fault is an entry that was dropped. */
  readonly skippedUrl: string | undefined;
  readonly key: string | undefined;
  readonly message: string;
}

/** A remote context that was asked for. */
export interface LoadedContext {
  readonly url: string;
  /** The answer, as it was given. */
  document: unknown;
  /** The answer as it was then. */
  readonly copy: Json | undefined;
}

export interface ProcessingFlags {
  readonly overrideProtected: boolean;
  readonly propagate: boolean;
  /** The remote context being processed, against which relative URLs resolve. */
  readonly url: string | undefined;
  /** The remote contexts that include one another here. */
  readonly remotes: readonly string[];
  /** Whether the result is only checked for errors. */
  readonly isCheck: boolean;
}

const SETTINGS = [
  "@version",
  "@import",
  "@base",
  "@vocab",
  "@language",
  "@direction",
  "@propagate",
  "@protected",
];
/** What making a context costs besides its terms, counted in definitions. */
const CONTEXT_COST = 4;

/** One run of context processing. It records all that its result depends on, for the cache. */
export class Compilation implements TermHost {
  readonly limits: Limits;
  readonly loads = new Map<string, LoadedContext>();
  readonly faults: ContextFault[] = [];
  /** Every context definition that took part, remote and scoped ones too, for safe mode to look through. */
  readonly locals: JsonObject[] = [];
  usesBase = false;
  /** Definitions that the document did not spell out, and so may be many more than its size suggests. */
  cost = 0;
  /** About the memory that the result takes, counted in definitions. */
  weight = 0;
  /** The key of the document's own context that is being processed. */
  #key: string | undefined = undefined;
  #innerKey: string | undefined = undefined;
  #depth = 0;
  #current: { active: ActiveContext; mode: ProcessingFlags } | undefined = undefined;

  constructor(
    private readonly document: ContextSource,
    private readonly place: Place,
    /** Whether the local context stands at `place`, and not in a term's definition. */
    private readonly isInline: boolean,
  ) {
    this.limits = document.limits;
  }

  /** Steps 1 to 5. */
  process(active: ActiveContext, local: Json, mode: ProcessingFlags): ActiveContext {
    if (++this.#depth > this.limits.maxDepth) this.exceed("maxDepth");
    const written = isObject(local) ? local["@propagate"] : undefined;
    const propagate = typeof written === "boolean" ? written : mode.propagate;
    let result = active;
    try {
      for (const context of asArray(local)) {
        this.#count(CONTEXT_COST);
        this.attempt(undefined, () => {
          if (context === null) result = this.#nullify(result, mode);
          else if (typeof context === "string") result = this.#include(result, context, mode);
          else if (isObject(context)) result = this.#define(result, context, mode);
          else this.fail("invalid local context", `a context cannot be ${quote(context)}`);
        });
      }
    } finally {
      this.#depth--;
    }
    if (propagate) return result;
    result = this.derive(result);
    result.previous = active.previous ?? active;
    result.isScoped = true;
    return result;
  }

  /** `derive`, with the cost of flattening counted. */
  derive(active: ActiveContext): ActiveContext {
    if (active.isDeep) {
      this.weight += active.termCount / 4;
      this.#charge(active.termCount / 8);
    }
    return active.derive();
  }

  attempt(key: string | undefined, process: () => void): void {
    const outerKey = this.#key;
    const innerKey = this.#innerKey;
    if (key !== undefined) {
      this.#innerKey = key;
      if (this.#isSpelledOut) this.#key = key;
    }
    try {
      process();
    } catch (error) {
      if (!this.document.isLenient || !(error instanceof QuadrilleError) || error.option) throw error;
      this.#record(error.message);
    } finally {
      this.#key = outerKey;
      this.#innerKey = innerKey;
    }
  }

  fail(code: string, message: string, cause?: unknown): never {
    const subject = this.#innerKey === undefined ? "" : ` at ${quote(this.#innerKey)}`;
    throw new QuadrilleError(code, `${code}${subject}: ${message}`, {
      pointer: pointerTo(this.#here),
      cause,
    });
  }

  exceed(option: keyof Limits): never {
    throw limitError(this.limits, option, this.#here);
  }

  checkScoped(context: Json): void {
    const current = this.#current;
    if (!current) return;
    try {
      this.process(current.active, context, { ...current.mode, overrideProtected: true, isCheck: true });
    } catch (error) {
      if (!(error instanceof QuadrilleError) || error.option) throw error;
      this.fail(
        "invalid scoped context",
        error.code === "invalid scoped context" ? "see its cause" : error.message,
        error,
      );
    } finally {
      this.#current = current;
    }
  }

  get #isSpelledOut(): boolean {
    return this.isInline && this.#depth === 1;
  }

  get #here(): Place {
    return this.#key === undefined ? this.place : below(this.place, this.#key);
  }

  #record(message: string, skippedUrl?: string): void {
    this.faults.push({ skippedUrl, key: this.#key, message });
    this.weight++;
  }

  #count(definitions: number): void {
    this.weight += definitions;
    if (!this.#isSpelledOut) this.#charge(definitions);
  }

  #charge(definitions: number): void {
    this.cost += definitions;
    this.document.charge(definitions, this.place);
  }

  #documentBase(): string | null {
    this.usesBase = true;
    return this.document.base;
  }

  /** Step 5.1. */
  #nullify(active: ActiveContext, mode: ProcessingFlags): ActiveContext {
    if (!mode.overrideProtected && active.protectedCount > 0) {
      this.fail("invalid context nullification", "null cannot clear protected terms");
    }
    return new ActiveContext(active.isLegacy);
  }

  /** Step 5.2. */
  #include(active: ActiveContext, reference: string, mode: ProcessingFlags): ActiveContext {
    const url = this.#resolve(reference, mode);
    if (mode.remotes.includes(url)) {
      if (mode.isCheck) return active;
      if (active.isLegacy) this.fail("recursive context inclusion", `${quote(url)} includes itself`);
    }
    if (mode.remotes.length >= this.limits.maxContexts) this.exceed("maxContexts");
    const context = this.#fetch(url);
    let result = active;
    if (context !== undefined) {
      result = this.process(active, context, {
        ...mode,
        url,
        remotes: [...mode.remotes, url],
        propagate: true,
      });
      if (!this.document.isImplied(url)) return result;
    }
    result = this.derive(result);
    if (context === undefined) this.#skip(result, url);
    else result.hasImplied = true;
    return result;
  }

  #skip(active: ActiveContext, url: string): void {
    const { skipped } = active;
    if (skipped.length <= this.limits.maxContexts && !skipped.includes(url))
      active.skipped = [...skipped, url];
  }

  #resolve(reference: string, mode: ProcessingFlags): string {
    return hasScheme(reference) ? reference : resolveIri(reference, mode.url ?? this.#documentBase());
  }

  /** The `@context` of the document at a URL, or nothing where lenient processing skips it. */
  #fetch(url: string): Json | undefined {
    let load = this.loads.get(url);
    if (!load) {
      const document = this.document.load(url);
      load = {
        url,
        document,
        copy:
          document === undefined || document instanceof Error
            ? undefined
            : snapshot(document, TOP, this.limits),
      };
      this.loads.set(url, load);
    }
    if (isObject(load.copy) && load.copy["@context"] !== undefined) return load.copy["@context"];
    if (!this.document.isLenient && load.copy !== undefined)
      this.fail("invalid remote context", `${quote(url)} has no @context`);
    const absence = load.copy === undefined ? "is not available offline" : "has no @context";
    const fault = load.document instanceof Error ? load.document.message : `${quote(url)} ${absence}`;
    if (!this.document.isLenient) this.fail("loading remote context failed", fault);
    this.#record(fault, url);
    return undefined;
  }

  /** Steps 5.4 to 5.13. */
  #define(parent: ActiveContext, written: JsonObject, mode: ProcessingFlags): ActiveContext {
    const active = this.derive(parent);
    let local = written;
    for (const key of SETTINGS) {
      const value = local[key];
      if (value === undefined) continue;
      this.attempt(key, () => {
        if (active.isLegacy && (key === "@import" || key === "@direction" || key === "@propagate")) {
          this.fail("invalid context entry", "JSON-LD 1.0 does not have it");
        }
        if (key === "@import") local = { ...this.#import(active, value, mode), ...written };
        else this.#set(active, key, value, mode);
      });
    }
    if (
      Math.max(active.base?.length ?? 0, active.vocab?.length ?? 0, active.language?.length ?? 0) >
      this.limits.maxIriLength
    ) {
      this.exceed("maxIriLength");
    }
    const terms = Object.keys(local);
    if (terms.length > this.limits.maxTerms + SETTINGS.length) this.exceed("maxTerms");
    this.#count(terms.length);
    this.locals.push(local);
    this.#current = { active, mode };
    const creator = new TermCreator(this, active, local, {
      isProtected: local["@protected"] === true,
      overrideProtected: mode.overrideProtected,
      url: mode.url,
    });
    for (const term of terms) if (term[0] !== "@" || !SETTINGS.includes(term)) creator.define(term);
    return active;
  }

  /** Step 5.6. */
  #import(active: ActiveContext, reference: Json, mode: ProcessingFlags): JsonObject {
    if (typeof reference !== "string") this.fail("invalid @import value", `${quote(reference)} is no URL`);
    const url = this.#resolve(reference, mode);
    const imported = this.#fetch(url);
    if (imported === undefined) {
      this.#skip(active, url);
      return {};
    }
    if (!isObject(imported)) this.fail("invalid remote context", `${quote(url)} is not a single context`);
    if (imported["@import"] !== undefined)
      this.fail("invalid context entry", `${quote(url)} has an @import too`);
    active.hasImplied ||= this.document.isImplied(url);
    this.#charge(Object.keys(imported).length);
    return imported;
  }

  /** Steps 5.5 and 5.7 to 5.11. */
  #set(active: ActiveContext, key: string, value: Json, mode: ProcessingFlags): void {
    const invalid: (code: string) => never = (code) => this.fail(code, `it cannot be ${quote(value)}`);
    const isText = value === null || typeof value === "string";
    switch (key) {
      case "@version":
        if (value !== 1.1) invalid("invalid @version value");
        if (active.isLegacy) this.fail("processing mode conflict", "the processing mode is json-ld-1.0");
        break;
      case "@base": {
        if (mode.remotes.length > 0 && !this.document.isDropIn) break;
        // A colon before any slash ends a scheme, or else the value is no IRI at all (RFC 3986, section 4.2).
        if (!isText || (value !== null && !hasScheme(value) && /^[^/?#:]*:/.test(value)))
          invalid("invalid base IRI");
        const base =
          value === null || hasScheme(value) ? value : resolveIri(value, active.baseOr(this.#documentBase()));
        if (base !== null && !hasScheme(base) && !this.document.isDropIn)
          this.fail("invalid base IRI", `${quote(value)} is relative to nothing`);
        active.base = base;
        break;
      }
      case "@vocab":
        if (!isText || (active.isLegacy && value !== null && !isIriOrBlank(value)))
          invalid("invalid vocab mapping");
        active.vocab =
          value === null ? null : active.expandType(value, isIriOrBlank(value) ? null : this.#documentBase());
        break;
      case "@language":
        if (!isText) invalid("invalid default language");
        active.language = value;
        break;
      case "@direction":
        if (value !== null && !isDirection(value)) invalid("invalid base direction");
        active.direction = value;
        break;
      default:
        if (typeof value !== "boolean") invalid(`invalid ${key} value`);
    }
  }
}
