import { quote } from "@quadrille/core/internal";
import type * as RDF from "@rdfjs/types";
import type { State } from "../call.js";
import { JsonLdError, translated } from "../errors.js";
import type { Options, Quad, Term } from "../types.js";
import { datasetOf, N_QUADS } from "./algorithms.js";
import type { Dataset } from "./dataset.js";
import { parseNQuads, statementText } from "./nquads.js";
import { blankNode } from "./terms.js";

const isBlank = ({ termType }: Term): boolean => termType === "BlankNode";

/** rdf-canonize leaves alone a label that starts with `c14n`, so those of a text get a prefix. */
const prefixed = (term: Term): Term => (isBlank(term) ? blankNode(`_${term.value}`) : term);

function datasetIn(text: string): Dataset {
  const distinct = new Map(parseNQuads(text).map((quad) => [statementText(quad, false), quad]));
  const quads = [...distinct.values()].map(({ subject, predicate, object, graph }) => ({
    subject: prefixed(subject),
    predicate,
    object: prefixed(object),
    graph: prefixed(graph),
  }));
  return { quads, isPlain: false };
}

let rdf: Promise<typeof import("@quadrille/rdf/canonical-form/internal")> | undefined;

export async function canonize(state: State, input: unknown, options: Options.Normalize): Promise<string> {
  const { inputFormat, canonizeOptions, maxIterations } = options;
  if (inputFormat && inputFormat !== N_QUADS)
    throw new JsonLdError(`inputFormat is ${N_QUADS}, not ${quote(inputFormat)}`, "jsonld.CanonizeError");
  const { quads, isPlain } = inputFormat
    ? datasetIn(input as string)
    : await datasetOf(state, input, { safe: true, ...options, produceGeneralizedRdf: false });
  // A statement without a blank node is in its canonical form already, and has no bearing on the others.
  const lines: string[] = [];
  const unlabelled: Quad[] = [];
  for (const quad of quads) {
    if (isBlank(quad.subject) || isBlank(quad.object) || isBlank(quad.graph)) unlabelled.push(quad);
    else lines.push(statementText(quad, isPlain));
  }
  rdf ??= import("@quadrille/rdf/canonical-form/internal");
  const { canonicalForm } = await rdf;
  const canonicalIdMap = new Map<string, string>();
  try {
    const labelled = await canonicalForm(unlabelled as RDF.Quad[], maxIterations, {
      ...canonizeOptions,
      canonicalIdMap,
    });
    for (const line of labelled.match(/[^\n]*\n/g) ?? []) lines.push(line);
  } catch (error) {
    throw translated(error);
  }
  for (const [label, issued] of canonicalIdMap)
    canonizeOptions?.canonicalIdMap?.set(inputFormat ? label.slice(1) : label, issued);
  return lines.sort().join("");
}
