import { type FromRdfOptions, fromRdf as fromQuads, type JsonObject } from "@quadrille/core";
import { parseRdf } from "@quadrille/rdf";
import { checkWritable } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";

/**
 * Core's `fromRdf`, for N-Quads text too.
 *
 * @example
 * await fromRdf(graph.dataset, { useNativeTypes: true });
 */
export async function fromRdf(
  input: Iterable<Quad> | string,
  options?: FromRdfOptions,
): Promise<JsonObject[]> {
  const quads = typeof input === "string" ? parseRdf(input, "nquads", { blankPrefix: "" }) : [...input];
  quads.forEach(checkWritable);
  return fromQuads(quads, options);
}
