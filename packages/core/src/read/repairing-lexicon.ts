import type { Place } from "../json/place.js";
import { getKey, isObject } from "../json/values.js";
import type { ActiveContext } from "../jsonld/context/active-context.js";
import type { ContextFault } from "../jsonld/context/compile.js";
import { Key, TypeMeaning } from "../jsonld/context/key.js";
import { ExactLexicon } from "../jsonld/context/lexicon.js";
import { ContextProcessor } from "../jsonld/context/processor.js";
import { isKeyword } from "../jsonld/keywords.js";
import type { Registry } from "../vocabulary/registry.js";
import {
  aliasRepair,
  ambiguousTermRepair,
  type ReadKey,
  type ReadType,
  readKey,
  readType,
  undefinedTermRepair,
} from "./read-keys.js";
import type { EngineState, ReadOptions } from "./reading.js";
import { keyOfSpelling } from "./standard-keys.js";

/** Whether a context leaves a name to the registered terms. One that was skipped may be about anything. */
export function leavesOpen(context: ActiveContext, name: string): boolean {
  const hasVocab = context.vocab !== null && context.vocab !== "_:";
  return !hasVocab && (context.hasImplied || context.skipped.length === 0) && !context.term(name);
}

/** Gives each registered term its canonical IRI, and takes a name that the context leaves undefined for the term of that name. */
export class RepairingLexicon extends ExactLexicon {
  readonly registry: Registry;

  /** `onFault` is told what is wrong with a context. The writer has no use for that. */
  constructor(
    engine: EngineState,
    options: ReadOptions,
    onFault: (fault: ContextFault, place: Place) => void = () => {},
  ) {
    super(new ContextProcessor(engine, options.base ?? null, options.contexts, onFault), null);
    this.registry = engine.registry;
  }

  /** A type under its canonical IRI. */
  canonicalType({ name, iri: written, scoped }: TypeMeaning, typeKey?: string): ReadType {
    const iri = written === null ? null : this.registry.canonical(written);
    const term = this.registry.terms.get(iri ?? "");
    const alias = written === null || iri === written ? undefined : written;
    return readType(new TypeMeaning(name, iri, scoped), {
      type: term?.kind === "type" ? term : undefined,
      repair: alias === undefined ? undefined : aliasRepair(alias, iri as string),
      alias,
      typeKey,
    });
  }

  protected override describeKey(context: ActiveContext, name: string): ReadKey {
    const written = super.describeKey(context, name);
    if (written.isKeyword) return readKey(written, {});
    if (!name.includes(":") && leavesOpen(context, name)) return this.undefinedKey(written);
    if (written.iri === null) return readKey(written, {});
    const iri = this.registry.canonical(written.iri);
    const term = this.registry.terms.get(iri);
    const property = term?.kind === "property" ? term : undefined;
    if (iri === written.iri) return readKey(written, { property });
    const repair = aliasRepair(written.iri, iri);
    return readKey(new Key(name, iri, written.definition), { property, repair, alias: written.iri });
  }

  private undefinedKey(key: Key): ReadKey {
    const { name } = key;
    const { contexts } = this.registry;
    const implied = contexts.documentAt(contexts.impliedUrl ?? "")?.["@context"];
    const keyword = isObject(implied) && getKey(implied, name);
    if (typeof keyword === "string" && isKeyword(keyword)) {
      return readKey(new Key(name, keyword), { repair: undefinedTermRepair(name, keyword) });
    }
    const candidates = this.registry
      .named("property", name)
      .map((spelling) => keyOfSpelling(spelling, undefinedTermRepair(name, spelling.term.prefixedName)));
    return readKey(key, { candidates: candidates.length > 0 ? candidates : undefined });
  }

  protected override describeType(context: ActiveContext, name: string, iri: string | null): ReadType {
    const written = super.describeType(context, name, iri);
    if (name.includes(":") || !leavesOpen(context, name)) return this.canonicalType(written);
    const types = this.registry.named("type", name).map(({ term }) => term);
    const [type] = types;
    if (types.length > 1) return readType(written, { repair: ambiguousTermRepair(name, types) });
    if (type?.kind !== "type") return readType(written, {});
    return readType(new TypeMeaning(name, type.value), {
      type,
      repair: undefinedTermRepair(name, type.prefixedName),
    });
  }
}
