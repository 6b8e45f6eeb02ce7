import { QuadrilleError, quote, reasonOf } from "../errors.js";
import { snapshot } from "../input/parse.js";
import { equal, isObject, type Json, NONE } from "../json.js";
import { type Limits, limitError } from "../limits.js";
import { below, type Place, type Report } from "../place.js";
import type { ActiveContext } from "./active-context.js";
import { type Branch, type ContextCache, Memo, type Step } from "./cache.js";
import { Compilation, type Mode, type Surroundings } from "./compile.js";
import type { TermDefinition } from "./term-definition.js";

/**
 * Gives the context document at a URL, or `undefined`. It is asked again for every input, but an object
 * that it has given is taken not to change: to change a context, give a new object.
 */
export type Contexts = (url: string) => unknown;

/** What outlives one document: an engine has one for the exact algorithms, and one for reading. */
export interface Setting {
  readonly cache: ContextCache;
  readonly limits: Limits;
  /** The contexts that vocabularies answer for. */
  readonly offline: Contexts;
  readonly isImplied: (url: string) => boolean;
}

const EMBEDDED: Mode = {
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
  readonly step: Step;
}

/** Applies local contexts for one document, through the cache. */
export class ContextProcessor implements Surroundings {
  readonly cache: ContextCache;
  readonly limits: Limits;
  readonly repairs: boolean;
  private readonly run: number;
  private definitions = 0;
  private unkept: Unkept | undefined = undefined;

  constructor(
    private readonly setting: Setting,
    readonly base: string | null,
    private readonly contexts: Contexts | undefined,
    /** Takes the repairs. Without it a fault is an error. */
    private readonly report?: Report,
  ) {
    this.cache = setting.cache;
    this.limits = setting.limits;
    this.repairs = report !== undefined;
    this.run = ++this.cache.runs;
    if (base !== null && typeof base !== "string") {
      throw new QuadrilleError("invalid-option", `base must be a string, not ${quote(base)}`);
    }
  }

  load(url: string): unknown {
    try {
      return this.contexts?.(url) ?? this.setting.offline(url);
    } catch (cause) {
      if (this.repairs) return undefined;
      throw new QuadrilleError(
        "loading remote context failed",
        `${quote(url)} did not load: ${reasonOf(cause)}`,
        {
          cause,
        },
      );
    }
  }

  isImplied(url: string): boolean {
    return this.setting.isImplied(url);
  }

  charge(definitions: number, place: Place): void {
    this.definitions += definitions;
    if (this.definitions > this.limits.maxDefinitions) throw limitError(this.limits, "maxDefinitions", place);
  }

  /** Applies the value of an `@context` key. Each entry is cached alone, since documents share the first ones. */
  embed(active: ActiveContext, local: Json, place: Place): ActiveContext {
    if (!Array.isArray(local)) return this.embedEntry(active, local, place, false);
    let result = active;
    for (let index = 0; index < local.length; index++) {
      result = this.embedEntry(result, local[index] ?? null, below(place, index), true);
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
    const branch = cache.memoOf(active).steps.next(definition, cache).next(of, cache);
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
    branch.step = this.finish(compilation, result, place);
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

  private embedEntry(active: ActiveContext, local: Json, place: Place, isInArray: boolean): ActiveContext {
    this.cache.makeRoom();
    if (this.unkept) this.keepAfterAll(this.unkept);
    const branch = this.branchOf(active, local, place, isInArray);
    const found = branch && this.recall(branch, place);
    if (found) return found;
    const own = snapshot(local, place, this.limits);
    const compilation = new Compilation(this, place, true);
    const wrapped = isInArray || Array.isArray(own) ? [own] : own;
    const result = compilation.derive(compilation.process(active, wrapped, EMBEDDED));
    result.history = { local: own, before: active.history };
    const step = this.finish(compilation, result, place);
    if (branch) branch.step = step;
    else {
      // With a memo that the cache does not know of, the context dies with its document.
      result.memo = new Memo();
      this.unkept = { active, local: own, place, isInArray, step };
    }
    return result;
  }

  private branchOf(active: ActiveContext, local: Json, place: Place, isInArray: boolean): Branch | undefined {
    const { cache } = this;
    const branch = cache.memoOf(active).steps.follow(local, this.limits.maxDepth - place.depth, cache);
    // `@propagate` counts only in a context that stands alone.
    return isInArray && isObject(local) && local["@propagate"] !== undefined
      ? branch?.next(true, cache)
      : branch;
  }

  /** The document may use the context again, and must not be charged for it twice. */
  private keepAfterAll({ active, local, place, isInArray, step }: Unkept): void {
    this.unkept = undefined;
    const branch = this.branchOf(active, local, place, isInArray);
    if (branch) branch.step = step;
  }

  private recall({ step }: Branch, place: Place): ActiveContext | undefined {
    if (!step) return undefined;
    if (step.run !== this.run) {
      if (!this.stillHolds(step)) return undefined;
      step.run = this.run;
      // Counted as if it were compiled now, so that a cache hit does not move the limit.
      this.charge(step.cost, place);
    }
    if (step.notes.length > 0) this.replay(step, place);
    return step.result;
  }

  private stillHolds(step: Step): boolean {
    if (step.base !== undefined && step.base !== this.base) return false;
    for (const load of step.loads) {
      const document = this.load(load.url);
      if (document === load.document) continue;
      if (!equal(document as Json, load.copy)) return false;
      load.document = document;
    }
    return true;
  }

  private finish(compilation: Compilation, result: ActiveContext, place: Place): Step {
    const step = {
      result,
      base: compilation.usesBase ? this.base : undefined,
      loads: [...compilation.loads.values()],
      notes: compilation.notes,
      cost: compilation.cost,
      run: this.run,
    };
    this.cache.weight += compilation.weight;
    this.replay(step, place);
    return step;
  }

  private replay(step: Step, place: Place): void {
    for (const { code, severity, key, message } of step.notes) {
      // The repairs of a remote or scoped context come again at each use, so they count as its definitions do.
      if (key === undefined && code !== "context-skipped") this.charge(1, place);
      this.report?.(code, severity, key === undefined ? place : below(place, key), message);
    }
  }
}
