import { edits } from "./edit/edits.js";
import { Inputs } from "./edit/inputs.js";
import type { Engine, EngineOf } from "./engine-types.js";
import { QuadrilleError } from "./json/errors.js";
import { withinStack } from "./json/limits.js";
import { asArray, copy } from "./json/values.js";
import { compactIn, expandIn, toRdfIn } from "./jsonld/api.js";
import { joined } from "./nodes/node.js";
import { type EngineOptions, ownOptions, ReadingParts } from "./nodes/reading-parts.js";
import { load } from "./read/load.js";
import { requireNode } from "./read/node-base.js";
import { ownJson } from "./read/read.js";
import { validate } from "./validate/validate.js";
import type { AnyVocabulary } from "./vocabulary/tokens.js";
import { asCreated, write, writeNormalized } from "./write/write.js";

const NO_DOCUMENT = ["invalid-encoding", "invalid-json", "not-an-object"];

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
  const parts = new ReadingParts(options, { write, edits });
  const { state } = parts;
  const { limits, exact } = state;

  const engine: Omit<Engine, "create" | "extend"> & Record<"create" | "extend", unknown> = {
    ...parts.methods(),
    load: async (input, loader, readOptions) =>
      parts.nodeOf(await load(ownJson(input, state), loader, state, ownOptions(readOptions))),
    write: (node, writeOptions) =>
      withinStack(() => (writeOptions?.normalize ? writeNormalized : write)(requireNode(node))),
    create(type: unknown, fields?: Record<string, unknown>) {
      const object = new Inputs(state).draft(fields ?? {}, undefined, type ?? "");
      const reading = { engine: state, options: {}, base: null, isCreated: true, lookup: undefined };
      return parts.nodeOf(asCreated({ object, reading }));
    },
    validate(input) {
      try {
        return withinStack(() => validate(parts.own(input), (readNode) => parts.nodeOf(readNode)));
      } catch (error) {
        // An input that is no document is invalid too. One past a limit was not checked.
        if (!(error instanceof QuadrilleError) || !NO_DOCUMENT.includes(error.code)) throw error;
        const at = error.line === undefined ? "" : ` (line ${error.line}, column ${error.column})`;
        return [
          { code: error.code, severity: "error", pointer: error.pointer ?? "", message: error.message + at },
        ];
      }
    },
    join: (node, lookup) => joined(node, lookup) as typeof node,
    expand: (input, expandOptions) => expandIn(exact, input, expandOptions),
    compact: (input, context, compactOptions) => compactIn(exact, input, context, compactOptions),
    toRdf: (input, rdfOptions) => toRdfIn(exact, input, rdfOptions),
    contextFor(url) {
      const document = state.registry.contexts.documentAt(String(url));
      return document && copy(document);
    },
    extend: (...more: AnyVocabulary[]) => createEngine({ ...limits, vocabularies: [...given, ...more] }),
  };
  return Object.freeze(engine) as unknown as EngineOf<Vocabularies>;
}
