import { toRdf } from "@quadrille/core";
import { canonize, NQuads } from "rdf-canonize";
import { base } from "./generated.js";
import { ourOutcome } from "./peer.js";
import { fuzz, SKIPPED } from "./settings.js";

/** The lines of some quads, each once, in which blank nodes have the labels that any isomorphic quads give them. */
export async function linesOf(quads) {
  const distinct = new Map(quads.map((quad) => [NQuads.serializeQuad(quad), quad]));
  const text = await canonize([...distinct.values()], {
    algorithm: "RDFC-1.0",
    maxWorkFactor: Number.POSITIVE_INFINITY,
  });
  return text.split("\n");
}

export const DIRECTED = { base, rdfDirection: "i18n-datatype" };

/** The quads of JSON, a node or a document, with the directions of its texts. */
export const quadsOf = (input) => toRdf(input, DIRECTED);

export const statementsOf = (input) => linesOf(quadsOf(input));

export const isValid = async (input) => !(await ourOutcome(() => quadsOf(input))).refused;

/** `fuzz` for a check whose first input is a document that must be valid. */
export const fuzzValid = (quickRuns, arbitraries, check) =>
  fuzz(quickRuns, arbitraries, async (input, ...rest) =>
    (await isValid(input)) ? check(input, ...rest) : SKIPPED,
  );

export const inDefaultGraph = (quads) =>
  quads.map((quad) => ({ ...quad, graph: { termType: "DefaultGraph", value: "" } }));
