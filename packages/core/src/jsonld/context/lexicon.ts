import { limitError } from "../../json/limits.js";
import { TOP } from "../../json/place.js";
import type { ActiveContext } from "./active-context.js";
import { Key, TypeMeaning } from "./key.js";
import type { ContextProcessor } from "./processor.js";

/** What keys and types mean under an active context. The expander and the writer both ask one. */
export interface Lexicon {
  readonly contexts: ContextProcessor;
  key(context: ActiveContext, name: string): Key;
  /** The key of a type map is not resolved against the base (JSON-LD 1.1 API, section 5.1, step 13.8.3.4). */
  type(context: ActiveContext, name: string, isKey?: boolean): TypeMeaning;
}

/** The meanings that the specification gives. Each is worked out once, and kept with the compiled context. */
export class ExactLexicon implements Lexicon {
  constructor(
    readonly contexts: ContextProcessor,
    /** What a relative type resolves against. */
    private readonly base: string | null,
  ) {}

  key(context: ActiveContext, name: string): Key {
    const { cache, limits } = this.contexts;
    let key = cache.memoOf(context).keys.get(name);
    if (key) return key;
    const definition = context.term(name);
    key = (definition?.key as Key | undefined) ?? this.describeKey(context, name);
    if (definition && this.isInherited(key)) definition.key = key;
    // A key's IRI comes again with each of its values.
    if ((key.iri?.length ?? 0) > limits.maxIriLength) throw limitError(limits, "maxIriLength", TOP);
    cache.makeRoom();
    cache.weight += 1 + name.length / 50;
    cache.memoOf(context).keys.set(name, key);
    return key;
  }

  type(context: ActiveContext, name: string, isKey?: boolean): TypeMeaning {
    const { cache } = this.contexts;
    let type = cache.memoOf(context).types.get(name);
    if (type) return type;
    const iri = isKey ? context.expandTerm(name) : context.expandType(name, this.baseIn(context));
    type = this.describeType(context, name, iri);
    // A type that is relative to the document's base means something else in the next document.
    if (iri !== context.expandTerm(name) || !iri?.includes(":")) return type;
    cache.makeRoom();
    cache.weight += 1 + name.length / 50;
    cache.memoOf(context).types.set(name, type);
    return type;
  }

  protected baseIn(_context: ActiveContext): string | null {
    return this.base;
  }

  /** Whether a key means the same in every context that inherits its definition. */
  protected isInherited(_key: Key): boolean {
    return true;
  }

  protected describeKey(context: ActiveContext, name: string): Key {
    return new Key(name, context.expandTerm(name), context.term(name));
  }

  protected describeType(context: ActiveContext, name: string, iri: string | null): TypeMeaning {
    const definition = context.term(name);
    return new TypeMeaning(name, iri, definition?.context === undefined ? undefined : definition);
  }
}
