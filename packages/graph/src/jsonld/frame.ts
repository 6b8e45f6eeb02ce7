import type { Engine, FrameOptions, JsonObject } from "@quadrille/core";
import { environmentOf, frameIn } from "@quadrille/core/internal";

/**
 * Core's `frame`, under an engine's limits and with its vocabularies' contexts. The option `contexts` comes before those.
 *
 * @example
 * await frame(engine, text, { "@context": "https://www.w3.org/ns/activitystreams", type: "Note" });
 */
export async function frame(
  engine: Engine,
  input: unknown,
  pattern: unknown,
  options?: FrameOptions,
): Promise<JsonObject> {
  return frameIn(environmentOf(engine), input, pattern, options);
}
