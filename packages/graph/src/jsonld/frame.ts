import { type Engine, type ExpandOptions, type JsonObject, QuadrilleError } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import jsonld from "jsonld";
import { guarded } from "./guard.js";

/** The options of JSON-LD 1.1 Framing, section 4.1. */
export interface FrameOptions extends ExpandOptions {
  readonly embed?: "@always" | "@once" | "@never";
  readonly explicit?: boolean;
  readonly omitDefault?: boolean;
  readonly omitGraph?: boolean;
  readonly requireAll?: boolean;
  readonly compactArrays?: boolean;
}

function frameFrom(value: unknown): unknown {
  let parsed = value;
  try {
    if (typeof value === "string") parsed = JSON.parse(value.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new QuadrilleError("invalid frame", `the frame is not JSON: ${reasonOf(cause)}`, {
      cause,
    });
  }
  if (typeof parsed === "object" && parsed !== null) return parsed;
  throw new QuadrilleError("invalid frame", `a frame must be a JSON object, not ${quote(parsed)}`);
}

/**
 * The W3C framing of a document, with no repairs; or of a node, as it was read. The frame is JSON text or a
 * parsed value. Its contexts come from the engine's vocabularies or the option `contexts`, never the network.
 *
 * @example
 * await frame(engine, text, { "@context": "https://www.w3.org/ns/activitystreams", type: "Note" });
 */
export async function frame(
  engine: Engine,
  input: unknown,
  pattern: unknown,
  options: FrameOptions = {},
): Promise<JsonObject> {
  const { contexts, expandContext: _, ...settings } = options;
  const expanded = engine.expand(input, options);
  const shape = frameFrom(pattern);
  return guarded((mask) => {
    async function documentLoader(url: string): Promise<object> {
      const document = engine.contextFor(url) ?? contexts?.(url);
      if (document) return { document: mask(document), documentUrl: url, contextUrl: null };
      const message = `the frame's context ${quote(url)} is not known; give it with the option contexts`;
      throw new QuadrilleError("loading remote context failed", message);
    }
    return jsonld.frame(mask(expanded), mask(shape), { ...mask(settings), documentLoader });
  });
}
