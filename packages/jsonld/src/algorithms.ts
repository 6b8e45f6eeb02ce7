// The algorithms from JSON-LD to JSON-LD.
import type { FrameOptions, Json, JsonObject } from "@quadrille/core";
import {
  asArray,
  compactIn,
  compareText,
  type Entry,
  expandIn,
  flattenIn,
  frameIn,
  isObject,
  visitNodes,
} from "@quadrille/core/internal";
import { call, getDocument, type State, unwrapped } from "./call.js";
import { JsonLdError } from "./errors.js";
import { withFramingKeywords } from "./frame-aliases.js";
import type { Options } from "./types.js";

/** A context in a document, as jsonld.js writes it in a result: without empty entries, and a lone one out of its array. */
function outputContext(context: unknown): { "@context": unknown } {
  const entries = asArray(unwrapped(context)).filter((entry) => !isObject(entry) || hasKeys(entry));
  return { "@context": entries.length === 1 ? entries[0] : entries };
}

function hasKeys(object: JsonObject): boolean {
  for (const _ in object) return true;
  return false;
}

const byProperty = (a: Entry, b: Entry): number =>
  compareText(a.key.iri ?? "", b.key.iri ?? "") || a.depth - b.depth || compareText(a.step, b.step);

export const expand = (state: State, input: unknown, options: Options.Expand): Promise<JsonObject[]> =>
  call(state, input, undefined, options, (run) => expandIn(run.environment, run.input, run.options));

export async function compact(
  state: State,
  input: unknown,
  context: unknown,
  options: Options.Compact,
): Promise<JsonObject | null> {
  if (context === null || context === undefined) {
    const message = `compact needs a context, not ${context}; give {} for none`;
    throw new JsonLdError(message, "jsonld.CompactError", { code: "invalid local context" });
  }
  if (input === null) return null;
  const alwaysGraph = options.graph || options.compactArrays === false;
  return call(state, input, outputContext(context), options, (run) => {
    // jsonld.js takes properties in order, which decides that of the keys, and of the values that share one.
    visitNodes(run.input["~expanded"]().items, ({ entries }) => {
      if (entries.length > 1) (entries as Entry[]).sort(byProperty);
    });
    return compactIn(run.environment, run.input, run.second, { ...run.options, alwaysGraph });
  });
}

export const flatten = (
  state: State,
  input: unknown,
  context: unknown,
  options: Options.Flatten,
): Promise<JsonObject | JsonObject[]> =>
  call(state, input, context ? outputContext(context) : null, options, (run) =>
    flattenIn(run.environment, run.input, run.second, run.options),
  );

/** The context that a `Link` header names comes after the frame's own. */
async function getFrame(state: State, url: string, options: Options.Frame): Promise<unknown> {
  const { document, contextUrl } = await getDocument(state, url, options);
  if (!contextUrl || !isObject(document)) return document;
  return { ...document, "@context": [...asArray(document["@context"] ?? []), contextUrl] };
}

export async function frame(
  state: State,
  input: unknown,
  given: unknown,
  options: Options.Frame,
): Promise<JsonObject> {
  const found = typeof given === "string" ? await getFrame(state, given, options) : given;
  const pattern = isObject(found) && found["@context"] ? { ...found, ...outputContext(found) } : found;
  const { explicit, requireAll, omitDefault, pruneBlankNodeIdentifiers, maxEmbedDepth, maxFramedValues } =
    options;
  return call(state, input, pattern, options, (run) =>
    frameIn(run.environment, run.input, withFramingKeywords(run.second as Json, run.options.contexts), {
      ...run.options,
      embed: options.embed as FrameOptions["embed"],
      explicit,
      requireAll,
      omitDefault,
      omitGraph: options.compactArrays === false ? false : options.omitGraph,
      pruneBlankNodeIdentifiers,
      maxEmbedDepth,
      maxFramedValues,
      takesAnyEmbed: true,
    }),
  );
}
