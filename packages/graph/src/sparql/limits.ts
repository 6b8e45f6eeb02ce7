import type { QueryLimits } from "./types.js";

export const QUERY_LIMITS: QueryLimits = {
  maxQueryLength: 100_000,
  maxQueryDepth: 32,
  maxQueryTriples: 100,
  maxQueryParts: 250,
  maxRows: 1_000_000,
};
