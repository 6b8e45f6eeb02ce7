import type { Engine } from "@quadrille/core";
import { limitsFrom } from "@quadrille/core/internal";
import { QUERY_LIMITS } from "./limits.js";
import type { QueryInfo, QueryLimits, QueryOptions } from "./types.js";

/**
 * Checks a query without running it, and gives its form and columns. A syntax error has `line` and `column`.
 *
 * @example
 * await inspectQuery(engine, "SELECT * { ?x as:actor ?who }"); // { form: "select", variables: ["x", "who"] }
 */
export async function inspectQuery(
  engine: Engine,
  query: string,
  options: Partial<QueryLimits> & Pick<QueryOptions, "onDiagnostic"> = {},
): Promise<QueryInfo> {
  const { inspect } = await import("./run.js");
  return inspect(engine, query, limitsFrom(QUERY_LIMITS, options), options);
}
