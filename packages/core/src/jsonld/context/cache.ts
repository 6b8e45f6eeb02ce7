import type { Json, JsonObject } from "../../json/values.js";
import { ActiveContext } from "./active-context.js";
import type { ContextFault, LoadedContext } from "./compile.js";
import type { InverseContext } from "./inverse-context.js";
import type { Key, TypeMeaning } from "./key.js";

/** The result of applying one local context to an active one, and all else that it depends on. */
export interface CachedResult {
  readonly result: ActiveContext;
  /** The document's base, where it was used. */
  readonly base: string | null | undefined;
  readonly loads: readonly LoadedContext[];
  readonly faults: readonly ContextFault[];
  readonly locals: readonly JsonObject[];
  readonly cost: number;
  /** The last run that found it still valid. */
  run: number;
}

/**
 * A trie over the keys and values of local contexts, so that one pass both finds and compares a context.
 * Most branches have a single child, which needs no hashing.
 */
export class TrieBranch {
  cached: CachedResult | undefined = undefined;
  private token: unknown = undefined;
  private first: TrieBranch | undefined = undefined;
  private others: Map<unknown, TrieBranch> | undefined = undefined;

  next(token: unknown, cache: ContextCache): TrieBranch {
    return this.enter(token, cache) ?? (this.others?.get(token) as TrieBranch);
  }

  /**
   * The branch for a whole value. A value that leaves the known paths gets none at first, only a mark where it
   * left them, so a context that never comes again takes no room. Nor does one more than `levels` deep get any.
   */
  follow(value: Json | undefined, levels: number, cache: ContextCache): TrieBranch | undefined {
    if (typeof value !== "object" || value === null) return this.next(value, cache);
    if (levels <= 0) return undefined;
    let branch: TrieBranch | undefined;
    if (Array.isArray(value)) {
      branch = this.next(ARRAY, cache);
      for (const item of value) branch = branch?.follow(item, levels - 1, cache);
    } else {
      branch = this.next(OBJECT, cache);
      for (const key in value) {
        const member = value[key];
        branch = branch.enter(key, cache);
        branch =
          typeof member === "string"
            ? branch?.enter(member, cache)
            : branch?.follow(member, levels - 1, cache);
        if (!branch) return undefined;
      }
    }
    return branch?.next(END, cache);
  }

  /** Makes the child if it is new, but does not give one that it made beside another. */
  private enter(token: unknown, cache: ContextCache): TrieBranch | undefined {
    if (this.token === token && this.first) return this.first;
    const known = this.others?.get(token);
    if (known) return known;
    cache.weight += typeof token === "string" ? 0.5 + token.length / 100 : 0.5;
    if (!this.first) {
      this.token = token;
      this.first = new TrieBranch();
      return this.first;
    }
    this.others ??= new Map();
    this.others.set(token, new TrieBranch());
    return undefined;
  }
}

const ARRAY = Symbol();
const OBJECT = Symbol();
const END = Symbol();

/** What is remembered about one active context. */
export class ContextMemo {
  readonly results = new TrieBranch();
  readonly keys = new Map<string, Key>();
  readonly types = new Map<string, TypeMeaning>();
  inverse: InverseContext | undefined = undefined;
}

/** About 20 MB. The contexts of a few hundred kinds of server take a tenth of it. */
const MAX_WEIGHT = 120_000;

/** Compiled contexts. When it is full it forgets everything, which is cheap to make again. */
export class ContextCache {
  readonly initial = new ActiveContext(false);
  readonly legacyInitial = new ActiveContext(true);
  /** About the memory held, counted in term definitions. */
  weight = 0;
  runs = 0;
  private remembered: ActiveContext[] = [];

  memoOf(context: ActiveContext): ContextMemo {
    return (context.memo as ContextMemo | undefined) ?? this.remember(context);
  }

  /** Called before anything is added. */
  makeRoom(): void {
    if (this.weight < MAX_WEIGHT) return;
    for (const context of this.remembered) context.memo = undefined;
    this.remembered = [];
    this.weight = 0;
  }

  private remember(context: ActiveContext): ContextMemo {
    const memo = new ContextMemo();
    context.memo = memo;
    this.remembered.push(context);
    this.weight += 4;
    return memo;
  }
}
