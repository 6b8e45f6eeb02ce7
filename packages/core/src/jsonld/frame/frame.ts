// The method `frame` (JSON-LD 1.1 Framing, section 5.1).
import { withinStack } from "../../json/limits.js";
import type { Input } from "../../json/parse.js";
import { TOP } from "../../json/place.js";
import { type JsonObject, NONE } from "../../json/values.js";
import type { ContextEnvironment } from "../context/processor.js";
import type { FlattenOptions } from "../flatten/flatten.js";
import { createNodeMap } from "../flatten/node-map.js";
import { isBlankNode } from "../iri.js";
import { type InternalOptions, operate } from "../operation.js";
import type { NodeObject } from "../tree.js";
import { Budget, type FramingLimits } from "./budget.js";
import { embedOf, expandFrame } from "./expand-frame.js";
import { FrameCompactor } from "./frame-compactor.js";
import { Framer } from "./framer.js";

/** The flags are the defaults for a frame's objects, which may each have their own, such as `"@embed"`. */
export interface FrameOptions extends FlattenOptions, FramingLimits {
  /** Whether a node that is a value is written out: always, once in each result (the default), or never. */
  readonly embed?: "@always" | "@once" | "@never" | boolean;
  /** Whether a node has only the properties that the frame names. */
  readonly explicit?: boolean;
  /** Whether a property that the frame names and a node lacks is left out, and not `null` or its `@default`. */
  readonly omitDefault?: boolean;
  /** Whether a single result stands without `@graph`. The default is true, except for JSON-LD 1.0. */
  readonly omitGraph?: boolean;
  /** Whether a node must match every property of the frame, and not just one. */
  readonly requireAll?: boolean;
  /** Whether only the default graph is framed, and not all graphs merged. `@graph` at the frame's top sets it. */
  readonly frameDefault?: boolean;
}

/** What jsonld.js has besides. */
export interface InternalFrameOptions {
  /** Whether `@embed` may be 1.0's `@first` or `@last`, or `@link`, with which a node is one object wherever it stands. */
  readonly takesAnyEmbed?: boolean;
  /** Whether a blank node that is mentioned once loses its label. The default is true, except for JSON-LD 1.0. */
  readonly pruneBlankNodeIdentifiers?: boolean;
}

/** Step 17: a blank node that is mentioned once needs no label. */
function pruneBlankIds(outputs: readonly NodeObject[]): void {
  /** The one node with each label, or nothing where the label has another use. */
  const soleUses = new Map<string, NodeObject | undefined>();
  const use = (id: string | null | undefined, node?: NodeObject): void => {
    if (id && isBlankNode(id)) soleUses.set(id, soleUses.has(id) ? undefined : node);
  };
  for (const node of outputs) {
    use(node.id, node);
    for (const { iri } of node.types ?? NONE) use(iri);
    for (const { key } of node.entries) use(key.iri);
  }
  for (const node of soleUses.values()) if (node) node.id = undefined;
}

export const frameIn = (
  environment: ContextEnvironment | undefined,
  input: Input,
  frame: Input,
  options: FrameOptions & InternalOptions & InternalFrameOptions = {},
): JsonObject =>
  operate(environment, input, options, (operation) => {
    const { takesAnyEmbed = false } = options;
    const { pattern, context, namesGraph } = expandFrame(operation, frame, takesAnyEmbed);
    const { active, result } = operation.outputContext(context);
    const { isLegacy } = active;
    const { explicit = false, requireAll = false, omitDefault = false, ordered = true } = options;
    const { embed = "@once", omitGraph = !isLegacy, frameDefault = false } = options;
    const framer = new Framer(
      createNodeMap(operation.items),
      { embed: embedOf(embed, isLegacy, takesAnyEmbed, TOP), explicit, requireAll, omitDefault, ordered },
      new Budget(options, operation.items),
    );
    return withinStack(() => {
      const results = framer.frame(pattern, frameDefault || namesGraph);
      if (options.pruneBlankNodeIdentifiers ?? !isLegacy) pruneBlankIds(framer.outputs);
      const compactor = new FrameCompactor(operation.contexts, options, !omitGraph, framer.linked);
      return compactor.document(active, results, result);
    }, "maxEmbedDepth");
  });

/**
 * The W3C framing algorithm: the nodes that match a frame, as trees of its shape, compacted with its context. The
 * frame is JSON text, bytes or a parsed value.
 *
 * @example
 * frame(library, { "@context": { "@vocab": "http://schema.org/" }, "@type": "Book", author: { "@embed": "@always" } });
 */
export function frame(input: Input, frame: Input, options?: FrameOptions): JsonObject {
  return frameIn(undefined, input, frame, options);
}
