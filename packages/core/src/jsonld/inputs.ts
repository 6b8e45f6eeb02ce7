// For the packages that run the algorithms on behalf of an engine.
import type { Input } from "../json/parse.js";
import type { ContextEnvironment } from "./context/processor.js";
import { type ExpandedInput, type ExpandOptions, type InternalOptions, operate } from "./operation.js";

/** An engine's limits, offline contexts and cache. Every node that it reads carries them. */
export const environmentOf = (engine: { read(input: Input): unknown }): ContextEnvironment =>
  (engine.read({}) as ExpandedInput)["~expanded"]().environment;

/** Expands an input once for several algorithms, whose errors still point into the source. */
export function expandedInput(
  environment: ContextEnvironment,
  input: Input,
  options: ExpandOptions & InternalOptions,
): ExpandedInput {
  const items = operate(environment, input, options, (operation) => [...operation.items]);
  return { "~expanded": () => ({ items, environment }) };
}
