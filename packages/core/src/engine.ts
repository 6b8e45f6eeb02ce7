import { Inputs } from "./edit/inputs.js";
import type { Engine, EngineOf, WriteOptions } from "./engine-types.js";
import { withinStack } from "./json/limits.js";
import { TOP } from "./json/place.js";
import { asArray, copy, type Json, type JsonObject, NONE } from "./json/values.js";
import { compactIn, expandIn, toRdfIn } from "./jsonld/api.js";
import { TOP_KEY } from "./jsonld/context/key.js";
import { NodeObject } from "./jsonld/tree.js";
import { documentFrom, type Snapshot, snapshotIn, snapshotOf } from "./nodes/document.js";
import { NODE_WRITER } from "./nodes/editing.js";
import { joined } from "./nodes/join.js";
import { type EngineOptions, ownOptions, ReadingParts } from "./nodes/reading-parts.js";
import { validateInput } from "./nodes/validating.js";
import { type ContextLoader, loadTops } from "./read/load.js";
import { requireNode, unwrapNode } from "./read/node-base.js";
import { ownJson, readTops } from "./read/read.js";
import type { EngineState, NormalizeOptions, ReadNode, ReadOptions } from "./read/reading.js";
import type { AnyVocabulary } from "./vocabulary/tokens.js";
import { asCreated, write, writeNormalized } from "./write/write.js";

/** One node for all of an array: its only member, or a graph of its members. */
function rootOf({ source, tops, reading }: Snapshot): ReadNode {
  if (tops.length === 1) return tops[0] as ReadNode;
  const object = new NodeObject(TOP, source, reading.engine.cache.initial, TOP_KEY);
  object.ensureKeywords().graph = reading.tops;
  return { object, reading };
}

function create(
  engine: EngineState,
  type: unknown,
  fields: Record<string, unknown>,
  created: NormalizeOptions,
): ReadNode {
  const reading = { engine, options: {}, base: null, tops: NONE, blankScope: {}, created };
  const nothing = new NodeObject(
    TOP,
    {},
    engine.registry.contexts.impliedUrl ? engine.akin : engine.cache.initial,
    TOP_KEY,
  );
  return asCreated({
    object: new Inputs({ object: nothing, reading }).draft(fields, TOP_KEY, nothing.scope, type),
    reading,
  });
}

function writeInput(input: unknown, options: WriteOptions | undefined): Json {
  const snapshot = snapshotIn(input);
  if (!options?.normalize) return snapshot ? copy(snapshot.source) : write(requireNode(input));
  const normalize = (readNode: ReadNode): JsonObject => writeNormalized(readNode, options.embed && options);
  if (!snapshot) return normalize(requireNode(input));
  const objects = snapshot.tops.map(normalize);
  return Array.isArray(snapshot.source) ? objects : (objects[0] as JsonObject);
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
  const parts = new ReadingParts(options, NODE_WRITER);
  const { state } = parts;
  const { limits, severities, exact } = state;
  const { contexts } = options;

  function readSnapshot(input: unknown, given: ReadOptions | undefined): Snapshot {
    const root = unwrapNode(input);
    // A root that this engine has read needs no second reading.
    if (
      root?.reading.engine === state &&
      root.object.place === TOP &&
      !root.object.keywords?.isKeyed &&
      !given
    )
      return snapshotOf(root.object.source, [root], root.reading);
    const readOptions = ownOptions(given ?? (snapshotIn(input) ?? root)?.reading.options);
    const json = ownJson(input, state);
    return snapshotOf(json, readTops(json, state, readOptions), { engine: state, options: readOptions });
  }

  async function loadSnapshot(
    input: unknown,
    loader: ContextLoader,
    given: ReadOptions | undefined,
  ): Promise<Snapshot> {
    const readOptions = ownOptions(given);
    const json = ownJson(input, state);
    return snapshotOf(json, await loadTops(json, loader, state, readOptions), {
      engine: state,
      options: readOptions,
    });
  }

  const engine: Omit<Engine, "create" | "extend" | "write"> & Record<"create" | "extend" | "write", unknown> =
    {
      ...parts.methods(),
      readDocument: (input, readOptions) => documentFrom(withinStack(() => readSnapshot(input, readOptions))),
      load: async (input, loader, readOptions) =>
        parts.nodeOf(rootOf(await loadSnapshot(input, loader, readOptions))),
      loadDocument: async (input, loader, readOptions) =>
        documentFrom(await loadSnapshot(input, loader, readOptions)),
      write: (input: unknown, writeOptions?: WriteOptions) =>
        withinStack(() => writeInput(input, writeOptions)),
      create: (type: unknown, fields?: Record<string, unknown>, createOptions?: NormalizeOptions) =>
        parts.nodeOf(
          withinStack(() =>
            create(state, type ?? "", fields ?? {}, { embed: [...(createOptions?.embed ?? NONE)] }),
          ),
        ),
      validate: (input, readOptions) => validateInput(input, state, readOptions),
      join: (node, lookup) => joined(node, { lookup }) as typeof node,
      expand: (input, expandOptions) => expandIn(exact, input, expandOptions),
      compact: (input, context, compactOptions) => compactIn(exact, input, context, compactOptions),
      toRdf: (input, rdfOptions) => toRdfIn(exact, input, rdfOptions),
      contextFor(url) {
        const document = state.registry.contexts.documentAt(String(url));
        return document && copy(document);
      },
      extend: (...more: AnyVocabulary[]) =>
        createEngine({ ...limits, contexts, severity: severities, vocabularies: [...given, ...more] }),
    };
  return Object.freeze(engine) as unknown as EngineOf<Vocabularies>;
}
