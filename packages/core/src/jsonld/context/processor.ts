import { invalidOption, QuadrilleError, quote, reasonOf } from "../../json/errors.js";
import { type Limits, limitError } from "../../json/limits.js";
import { snapshot } from "../../json/parse.js";
import { below, type Place } from "../../json/place.js";
import { equal, isObject, type Json, NONE } from "../../json/values.js";
import type { ActiveContext } from "./active-context.js";
import { type CachedResult, type ContextCache, ContextMemo, type TrieBranch } from "./cache.js";
import { Compilation, type ContextFault, type ContextSource, type ProcessingFlags } from "./compile.js";
import type { TermDefinition } from "./term-definition.js";

/**
 * Gives the context document at a URL, or `undefined`. It is asked again for every input, but an object
 * that it has given is taken not to change: to change a context, give a new object.
 */
export type Contexts = (url: string) => unknown;

/** What outlives one document. Exact and lenient processing cannot share one, since they compile contexts differently. */
export interface ContextEnvironment {
  readonly cache: ContextCache;
  readonly limits: Limits;
  /** The contexts that are known without a call's own `contexts`. */
  readonly offline: Contexts;
  /** Whether a URL names the context that a document with none is read over. */
  readonly isImplied: (url: string) => boolean;
  /**
   * Whether to follow jsonld.js: `@base` counts in a remote context too and may stay relative, and one value in a map
   * stands alone even without `compactArrays`.
   */
  readonly isDropIn?: boolean;
}

const EMBEDDED: ProcessingFlags = {
  overrideProtected: false,
  propagate: true,
  url: undefined,
  remotes: NONE,
  isCheck: false,
};

/** A context that the cache has not seen before, and so has not taken. */
interface Unkept {
  readonly active: ActiveContext;
  readonly local: Json;
  readonly place: Place;
  readonly isInArray: boolean;
  readonly cached: CachedResult;
}

/** Applies local contexts for one document, through the cache. */
export class ContextProcessor implements ContextSource {
  readonly cache: ContextCache;
  readonly limits: Limits;
  readonly isLenient: boolean;
  readonly isDropIn: boolean | undefined;
  readonly #run: number;
  #definitions = 0;
  #unkept: Unkept | undefined = undefined;

  constructor(
    private readonly environment: ContextEnvironment,
    readonly base: string | null,
    private readonly contexts: Contexts | undefined,
    /** Makes processing lenient, and is told of each fault that it goes past. */
    private readonly onFault?: (fault: ContextFault, place: Place) => void,
  ) {
    this.cache = environment.cache;
    this.limits = environment.limits;
    this.isDropIn = environment.isDropIn;
    this.isLenient = onFault !== undefined;
    this.#run = ++this.cache.runs;
    if (base !== null && typeof base !== "string") throw invalidOption("base", "a string", base);
  }

  load(url: string): unknown {
    try {
      return this.contexts?.(url) ?? this.environment.offline(url);
    } catch (cause) {
      const error = new QuadrilleError(
        "loading remote context failed",
        `${quote(url)} did not load: ${reasonOf(cause)}`,
        { cause },
      );
      if (this.isLenient) return error;
      throw error;
    }
  }

  isImplied(url: string): boolean {
    return this.environment.isImplied(url);
  }

  charge(definitions: number, place: Place): void {
    this.#definitions += definitions;
    if (this.#definitions > this.limits.maxDefinitions)
      throw limitError(this.limits, "maxDefinitions", place);
  }

  /** Applies the value of an `@context` key. Each entry is cached alone, since documents share the first ones. */
  embed(active: ActiveContext, local: Json, place: Place): ActiveContext {
    if (!Array.isArray(local)) return this.#embedEntry(active, local, place, false);
    let result = active;
    for (let index = 0; index < local.length; index++) {
      result = this.#embedEntry(result, local[index] ?? null, below(place, index), true);
    }
    return result;
  }

  /** Applies a term's scoped context: a property's may override protected terms, a type's does not propagate. */
  scope(
    active: ActiveContext,
    definition: TermDefinition,
    of: "property" | "type" | "map",
    place: Place,
  ): ActiveContext {
    const { cache } = this;
    cache.makeRoom();
    const branch = cache.memoOf(active).results.next(definition, cache).next(of, cache);
    const found = this.recall(branch, place);
    if (found) return found;
    const compilation = new Compilation(this, place, false);
    const mode = {
      ...EMBEDDED,
      overrideProtected: of === "property",
      propagate: of !== "type",
      url: definition.contextUrl,
    };
    const result = compilation.derive(compilation.process(active, definition.context as Json, mode));
    result.isScoped = true;
    result.history = active.history;
    branch.cached = this.finish(compilation, result, place);
    return result;
  }

  /** The context of a node's keys, for writing: the scoped contexts of its types' names, in lexical order. */
  scopeOfTypes(
    active: ActiveContext,
    types: readonly (string | null)[] | undefined,
    place: Place,
  ): ActiveContext {
    let result = active;
    for (const type of (active.hasScopedTerms && types?.toSorted()) || NONE) {
      const definition = active.term(type ?? "");
      if (definition?.context !== undefined) result = this.scope(result, definition, "type", place);
    }
    return result;
  }

  #embedEntry(active: ActiveContext, local: Json, place: Place, isInArray: boolean): ActiveContext {
    this.cache.makeRoom();
    if (this.#unkept) this.#keepAfterAll(this.#unkept);
    const branch = this.#branchOf(active, local, place, isInArray);
    const found = branch && this.recall(branch, place);
    if (found) return found;
    const own = snapshot(local, place, this.limits);
    const compilation = new Compilation(this, place, true);
    const wrapped = isInArray || Array.isArray(own) ? [own] : own;
    const result = compilation.derive(compilation.process(active, wrapped, EMBEDDED));
    result.history = { local: own, before: active.history };
    const cached = this.finish(compilation, result, place);
    if (branch) branch.cached = cached;
    else {
      // With a memo that the cache does not know of, the context dies with its document.
      result.memo = new ContextMemo();
      this.#unkept = { active, local: own, place, isInArray, cached };
    }
    return result;
  }

  #branchOf(active: ActiveContext, local: Json, place: Place, isInArray: boolean): TrieBranch | undefined {
    const { cache } = this;
    const branch = cache.memoOf(active).results.follow(local, this.limits.maxDepth - place.depth, cache);
    // `@propagate` counts only in a context that stands alone.
    return isInArray && isObject(local) && local["@propagate"] !== undefined
      ? branch?.next(true, cache)
      : branch;
  }

  /** The document may use the context again, and must not be charged for it twice. */
  #keepAfterAll({ active, local, place, isInArray, cached }: Unkept): void {
    this.#unkept = undefined;
    const branch = this.#branchOf(active, local, place, isInArray);
    if (branch) branch.cached = cached;
  }

  protected recall({ cached }: TrieBranch, place: Place): ActiveContext | undefined {
    if (!cached) return undefined;
    if (cached.run !== this.#run) {
      if (!this.#stillHolds(cached)) return undefined;
      cached.run = this.#run;
      // Counted as if it were compiled now, so that a cache hit does not move the limit.
      this.charge(cached.cost, place);
    }
    if (cached.faults.length > 0) this.#replay(cached, place);
    return cached.result;
  }

  #stillHolds(cached: CachedResult): boolean {
    if (cached.base !== undefined && cached.base !== this.base) return false;
    for (const load of cached.loads) {
      const document = this.load(load.url);
      if (document === load.document) continue;
      if (document instanceof Error || load.document instanceof Error || !equal(document as Json, load.copy))
        return false;
      load.document = document;
    }
    return true;
  }

  protected finish(compilation: Compilation, result: ActiveContext, place: Place): CachedResult {
    const cached = {
      result,
      base: compilation.usesBase ? this.base : undefined,
      loads: [...compilation.loads.values()],
      faults: compilation.faults,
      locals: compilation.locals,
      cost: compilation.cost,
      run: this.#run,
    };
    this.cache.weight += compilation.weight;
    this.#replay(cached, place);
    return cached;
  }

  #replay(cached: CachedResult, place: Place): void {
    for (const fault of cached.faults) {
      const { key, skippedUrl } = fault;
      // The faults of a remote or scoped context come again at each use, so they count as its definitions do.
      if (key === undefined && skippedUrl === undefined) this.charge(1, place);
      this.onFault?.(fault, key === undefined ? place : below(place, key));
    }
  }
}
