import type { Engine, FlattenOptions, JsonObject } from "@quadrille/core";
import { environmentOf, flattenIn } from "@quadrille/core/internal";

/**
 * Core's `flatten`, under an engine's limits and with its vocabularies' contexts.
 *
 * @example
 * await flatten(engine, text, "https://www.w3.org/ns/activitystreams");
 */
export function flatten(
  engine: Engine,
  input: unknown,
  context?: null,
  options?: FlattenOptions,
): Promise<JsonObject[]>;
export function flatten(
  engine: Engine,
  input: unknown,
  context: unknown,
  options?: FlattenOptions,
): Promise<JsonObject>;
export async function flatten(
  engine: Engine,
  input: unknown,
  context?: unknown,
  options?: FlattenOptions,
): Promise<JsonObject[] | JsonObject> {
  return flattenIn(environmentOf(engine), input, context, options);
}
