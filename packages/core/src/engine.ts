import { Algorithms } from "./algorithms/api.js";
import { ContextCache } from "./context/cache.js";
import { Inputs } from "./document/inputs.js";
import { load } from "./document/load.js";
import { joined, nodeOf } from "./document/node.js";
import type { LdNode } from "./document/node-types.js";
import { ownJson, readRoot, readRoots } from "./document/read.js";
import { Handle, type Library, type Located, type ReadOptions } from "./document/reading.js";
import { settle } from "./document/settle.js";
import { validate } from "./document/validate.js";
import { asCreated, write, writeNormalized } from "./document/write.js";
import type { Engine, EngineOf, EngineOptions } from "./engine-types.js";
import { QuadrilleError, quote } from "./errors.js";
import { asArray, copy } from "./json.js";
import { DEFAULT_LIMITS, limitsFrom, withinStack } from "./limits.js";
import { createResolver } from "./resolver.js";
import { Registry } from "./vocabulary/registry.js";
import type { Definition } from "./vocabulary/token-classes.js";
import type { AnyVocabulary } from "./vocabulary/tokens.js";

const NO_OPTIONS: ReadOptions = {};
const NO_DOCUMENT = ["invalid-encoding", "invalid-json", "not-an-object"];

/** A node reads its options again at each edit, so it cannot share them with the caller. */
const ownOptions = (options: ReadOptions | undefined): ReadOptions => (options ? { ...options } : NO_OPTIONS);

const view = ({ object, reading }: Located): LdNode => nodeOf(object, reading);

function definitionOf(vocabulary: AnyVocabulary): Definition {
  const definition = vocabulary?.$ as Definition | undefined;
  if (definition?.uses) return definition;
  throw new QuadrilleError(
    "invalid-vocabulary",
    `${quote(vocabulary)} is no vocabulary; make one with defineVocabulary, and spread a list of them`,
  );
}

/**
 * Makes an engine. Engines share no state, and each keeps its own cache of compiled contexts: make one, and keep it.
 *
 * @example
 * const engine = createEngine({ vocabularies: [as, toot] });
 * const activity = engine.read(body);
 * if (activity.is(as.Create)) console.log(activity.get(as.object)?.get(as.content));
 */
export function createEngine<const Vocabularies extends readonly AnyVocabulary[] = []>(
  options: EngineOptions<Vocabularies> = {},
): EngineOf<Vocabularies> {
  const given: readonly AnyVocabulary[] = [...asArray(options.vocabularies ?? [])];
  const limits = Object.freeze(limitsFrom(DEFAULT_LIMITS, options));
  const registry = new Registry(given.map(definitionOf));
  const offline = (url: string) => registry.contexts.documentAt(url);
  const isImplied = (url: string): boolean => registry.contexts.isImplied(url);
  // Reading compiles contexts with repairs, so it cannot share a cache with the exact algorithms.
  const library: Library = { cache: new ContextCache(), limits, offline, isImplied, registry };
  const algorithms = new Algorithms({ cache: new ContextCache(), limits, offline, isImplied }, (input) => {
    const located = Handle.find(input);
    return located && [settle(located, false)];
  });

  const read = (input: unknown, readOptions?: ReadOptions): Located =>
    withinStack(() => readRoot(ownJson(input, library), library, ownOptions(readOptions)));
  /** A node as this engine reads it: one from another engine is read again. */
  const own = (input: unknown): Located => {
    const located = Handle.find(input);
    return located?.reading.library === library
      ? located
      : read(input, located && { ...located.reading.options, strict: false });
  };

  const engine: Omit<Engine, "create" | "extend" | "resolver"> &
    Record<"create" | "extend" | "resolver", unknown> = {
    vocabularies: Object.freeze(registry.vocabularies),
    limits,
    read: (input, readOptions) => view(read(input, readOptions)),
    readAll: (input, readOptions) =>
      withinStack(() => readRoots(ownJson(input, library), library, ownOptions(readOptions))).map(view),
    load: async (input, loader, readOptions) =>
      view(await load(ownJson(input, library), loader, library, ownOptions(readOptions))),
    write: (node, writeOptions) =>
      withinStack(() => (writeOptions?.normalize ? writeNormalized : write)(Handle.open(node))),
    create(type: unknown, fields?: Record<string, unknown>) {
      const object = new Inputs(library).draft(fields ?? {}, undefined, type ?? "");
      return view(
        asCreated({
          object,
          reading: { library, options: NO_OPTIONS, base: null, isCreated: true, lookup: undefined },
        }),
      );
    },
    validate(input) {
      try {
        return withinStack(() => validate(own(input)));
      } catch (error) {
        // An input that is no document is invalid too. One past a limit was not checked.
        if (!(error instanceof QuadrilleError) || !NO_DOCUMENT.includes(error.code)) throw error;
        const at = error.line === undefined ? "" : ` (line ${error.line}, column ${error.column})`;
        return [
          { code: error.code, severity: "error", pointer: error.pointer ?? "", message: error.message + at },
        ];
      }
    },
    resolver: () =>
      createResolver({
        nodeFrom: (input) => view(own(input)),
        isKnownType: (iri) => registry.terms.get(iri)?.kind === "type",
      }),
    join: (node, lookup) => joined(node, lookup) as typeof node,
    expand: (input, expandOptions) => algorithms.expand(input, expandOptions),
    compact: (input, context, compactOptions) => algorithms.compact(input, context, compactOptions),
    toRdf: (input, rdfOptions) => algorithms.toRdf(input, rdfOptions),
    term: (name) => registry.term(String(name)),
    contextFor(url) {
      const document = offline(String(url));
      return document && copy(document);
    },
    extend: (...more: AnyVocabulary[]) => createEngine({ ...limits, vocabularies: [...given, ...more] }),
  };
  return Object.freeze(engine) as unknown as EngineOf<Vocabularies>;
}
