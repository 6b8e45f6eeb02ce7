import type { Engine, ToRdfOptions } from "@quadrille/core";
import { limitsFrom, reasonOf } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { limitError } from "./errors.js";
import { checkWritable, distinctQuads } from "./terms.js";

export interface CanonizeOptions extends ToRdfOptions {
  /** Steps that telling alike blank nodes apart may take. The default is 2,000. */
  readonly maxIterations?: number;
}

/** The quads of an input that is RDF already, each once. */
function quadsIn(input: unknown): Quad[] | undefined {
  if (typeof input !== "object" || input === null || ArrayBuffer.isView(input) || !(Symbol.iterator in input))
    return undefined;
  const quads = [...(input as Iterable<Quad>)];
  if (!quads.every((quad) => typeof quad?.equals === "function")) return undefined;
  quads.forEach(checkWritable);
  return distinctQuads(quads);
}

/**
 * The canonical N-Quads (RDFC-1.0) of a document, with no repairs; of a node, as it was read; or of quads.
 *
 * @example
 * (await canonize(engine, first)) === (await canonize(engine, second)); // whether they say the same
 */
export async function canonize(
  engine: Engine,
  input: unknown,
  options: CanonizeOptions = {},
): Promise<string> {
  const { maxIterations } = limitsFrom({ maxIterations: 2000 }, options);
  const quads = quadsIn(input) ?? engine.toRdf(input, options);
  // It is loaded here, so that a program which only reads and writes RDF starts without it.
  const { default: library } = await import("rdf-canonize");
  // The library counts no step while it tries the orderings of alike neighbours, but reads the signal at every
  // third one, so they are counted there.
  let orderings = 0;
  const signal = {
    get aborted() {
      return ++orderings > 10 * maxIterations;
    },
  };
  try {
    return await library.canonize(quads, { algorithm: "RDFC-1.0", maxDeepIterations: maxIterations, signal });
  } catch (cause) {
    if (!/deep iterations|abort/i.test(reasonOf(cause))) throw cause;
    throw limitError(
      "maxIterations",
      `telling the blank nodes apart takes more than ${maxIterations} steps`,
      cause,
    );
  }
}
