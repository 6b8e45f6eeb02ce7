import type { Place } from "../json/place.js";
import { getKey, isObject } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextFault } from "../jsonld/context/compile.js";
import { Key, TypeMeaning } from "../jsonld/context/key.js";
import { ExactLexicon } from "../jsonld/context/lexicon.js";
import { ContextProcessor } from "../jsonld/context/processor.js";
import { isKeyword } from "../jsonld/keywords.js";
import type { Spelling } from "../vocabulary/derived-context.js";
import type { Registry } from "../vocabulary/registry.js";
import type { Type } from "../vocabulary/token-classes.js";
import {
  aliasRepair,
  ambiguousTermRepair,
  type ReadKey,
  type ReadType,
  readKey,
  readType,
  undefinedTermRepair,
} from "./read-keys.js";
import { type EngineState, isUnderImplied, type ReadOptions, repairs } from "./reading.js";
import { keyOfSpelling } from "./standard-keys.js";

/** Whether a context leaves a name to the registered terms. One that was skipped may be about anything. */
export function leavesOpen(context: ActiveContext, name: string): boolean {
  const hasVocab = context.vocab !== null && context.vocab !== "_:";
  return !hasVocab && (context.hasImplied || context.skipped.length === 0) && !context.term(name);
}

/** Gives each registered term its canonical IRI, and takes a name that the context leaves undefined for the term of that name. */
export class RepairingLexicon extends ExactLexicon {
  readonly registry: Registry;

  /** Without repairs, it only finds the registered terms. */
  readonly #repairs: boolean;

  /** `onFault` is told what is wrong with a context. The writer has no use for that. */
  constructor(
    engine: EngineState,
    options: ReadOptions,
    onFault: (fault: ContextFault, place: Place) => void = () => {},
  ) {
    const base = options.base ?? options.documentUrl ?? null;
    super(
      repairs(options)
        ? new ContextProcessor(engine, base, options.contexts, onFault)
        : new ContextProcessor(engine.unrepaired, base, options.contexts),
      null,
    );
    this.registry = engine.registry;
    this.#repairs = repairs(options);
  }

  /** A type under its canonical IRI. */
  canonicalType(
    context: ActiveContext,
    { name, iri: written, scoped }: TypeMeaning,
    typeKey?: string,
  ): ReadType {
    const { iri, term, ...gains } = this.#canonical(context, written);
    return readType(new TypeMeaning(name, iri, scoped), {
      ...gains,
      type: term?.kind === "type" ? term : undefined,
      typeKey,
    });
  }

  /** Outside the implied context, a relative type is valid, and resolves as the specification says. */
  protected override baseIn(context: ActiveContext): string | null {
    return isUnderImplied(context) ? null : this.contexts.base;
  }

  /** Which declaration of a term applies depends on the context, and not only on the definition. */
  protected override isInherited(key: Key): boolean {
    return !this.registry.terms.get(key.iri ?? "")?.vocabulary.standalone;
  }

  protected override describeKey(context: ActiveContext, name: string): ReadKey {
    const written = super.describeKey(context, name);
    if (!written.isKeyword && this.#isOpen(context, name)) return this.#undefinedKey(context, written);
    const { iri, term, ...gains } = this.#canonical(context, written.iri);
    const property = term?.kind === "property" ? term : undefined;
    const key = (more: Partial<ReadKey>) =>
      readKey(new Key(name, iri, written.definition), { ...gains, ...more });
    // Among the implied context's terms, a standalone vocabulary's property counts only on that vocabulary's own nodes.
    return key(
      property?.vocabulary.standalone && isUnderImplied(context)
        ? { candidates: [key({ property })] }
        : { property },
    );
  }

  protected override describeType(context: ActiveContext, name: string, iri: string | null): ReadType {
    const written = super.describeType(context, name, iri);
    if (!this.#isOpen(context, name)) return this.canonicalType(context, written);
    const types = this.#namesakes(context, "type", name).map(({ term }) => term as Type);
    const [type] = types;
    if (types.length > 1) return readType(written, { repair: ambiguousTermRepair(name, types) });
    return type
      ? readType(new TypeMeaning(name, type.value), {
          type,
          repair: undefinedTermRepair(name, type.prefixedName),
        })
      : this.canonicalType(context, written);
  }

  #isOpen(context: ActiveContext, name: string): boolean {
    return this.#repairs && !name.includes(":") && leavesOpen(context, name);
  }

  #canonical(context: ActiveContext, written: string | null) {
    const iri = written && this.#repairs ? this.registry.canonical(written) : written;
    const alias = iri === written ? undefined : (written as string);
    const repair = alias === undefined ? undefined : aliasRepair(alias, iri as string);
    return { iri, alias, repair, term: this.registry.termAt(iri ?? "", isUnderImplied(context)) };
  }

  /** The registered terms that an undefined name may stand for under a context. */
  #namesakes(context: ActiveContext, kind: "type" | "property", name: string): Spelling[] {
    return this.registry
      .named(kind, name)
      .filter(
        ({ term }) =>
          !(isUnderImplied(context) ? term.vocabulary.standalone : this.registry.isOfImplied(term)),
      );
  }

  #undefinedKey(context: ActiveContext, key: Key): ReadKey {
    const { name } = key;
    const { contexts } = this.registry;
    const implied = contexts.documentAt(contexts.impliedUrl ?? "")?.["@context"];
    const keyword = isUnderImplied(context) && isObject(implied) && getKey(implied, name);
    if (typeof keyword === "string" && isKeyword(keyword)) {
      return readKey(new Key(name, keyword), { repair: undefinedTermRepair(name, keyword) });
    }
    const candidates = this.#namesakes(context, "property", name).map((spelling) =>
      keyOfSpelling(spelling, undefinedTermRepair(name, spelling.term.prefixedName)),
    );
    return readKey(key, { candidates: candidates.length > 0 ? candidates : undefined });
  }
}
