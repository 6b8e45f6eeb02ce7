// The algorithms to and from RDF.
import { type FromRdfOptions, fromRdf, type JsonObject } from "@quadrille/core";
import { type InternalOptions, operate, quadsOf, quote } from "@quadrille/core/internal";
import type * as RDF from "@rdfjs/types";
import { attempt, call, type State } from "../call.js";
import { JsonLdError, translated } from "../errors.js";
import type { Options, Quad, Term } from "../types.js";
import { DatasetWriter } from "./dataset.js";
import { parseNQuads, statementText, writeNQuads } from "./nquads.js";
import { blankNode } from "./terms.js";

export const N_QUADS = "application/n-quads";

function checkDirection({ rdfDirection: value }: { rdfDirection?: unknown }): void {
  if (!value || value === "i18n-datatype") return;
  const message = `rdfDirection is "i18n-datatype" or null, not ${quote(value)}`;
  throw new JsonLdError(message, "jsonld.InvalidRdfDirection", { value });
}

const unknownFormat = (format: string): JsonLdError =>
  new JsonLdError(`the format ${quote(format)} is not known; ${N_QUADS} is`, "jsonld.UnknownFormat", {
    format,
  });

function datasetOf(state: State, input: unknown, options: Options.ToRdf): Promise<Quad[]> {
  checkDirection(options);
  return call(state, input, undefined, options, (run) =>
    operate(run.environment, run.input, run.options, ({ items, onEvent }) => {
      const { quads, isLossy } = new DatasetWriter(items, options);
      // Core's conversion loses the same statements, and knows where each stands in the input.
      if (isLossy && onEvent) quadsOf(items, { ...options, keepsIllFormedIris: true }, onEvent);
      return quads;
    }),
  );
}

export async function toRDF(state: State, input: unknown, options: Options.ToRdf): Promise<Quad[] | string> {
  const { format } = options;
  if (format && format !== N_QUADS) throw unknownFormat(format);
  const quads = await datasetOf(state, input, options);
  return format ? writeNQuads(quads) : quads;
}

export async function fromRDF(state: State, input: unknown, options: Options.FromRdf): Promise<JsonObject[]> {
  checkDirection(options);
  const { format = typeof input === "string" ? N_QUADS : undefined } = options;
  let quads = input;
  if (format) {
    const parse = options.rdfParser ?? state.rdfParsers.get(format);
    if (!parse) throw unknownFormat(format);
    quads = await parse(input as string);
  }
  const { useRdfType, useNativeTypes, rdfDirection } = options;
  const processingMode = options.processingMode === "json-ld-1.0" ? "json-ld-1.0" : undefined;
  return attempt(options, (onEvent) => {
    const settings: FromRdfOptions & InternalOptions = {
      useRdfType,
      useNativeTypes,
      rdfDirection,
      processingMode,
      onEvent,
    };
    return fromRdf(quads as RDF.Quad[], settings);
  }) as JsonObject[];
}

/** rdf-canonize leaves alone a label that starts with `c14n`, so those of a text get a prefix. */
const prefixed = (term: Term): Term => (term.termType === "BlankNode" ? blankNode(`_${term.value}`) : term);

function distinctQuadsIn(text: string): Quad[] {
  const distinct = new Map(parseNQuads(text).map((quad) => [statementText(quad), quad]));
  return [...distinct.values()].map(({ subject, predicate, object, graph }) => ({
    subject: prefixed(subject),
    predicate,
    object: prefixed(object),
    graph: prefixed(graph),
  }));
}

let rdf: Promise<typeof import("@quadrille/rdf/internal")> | undefined;

export async function canonize(state: State, input: unknown, options: Options.Normalize): Promise<string> {
  const { inputFormat, canonizeOptions, maxIterations } = options;
  if (inputFormat && inputFormat !== N_QUADS)
    throw new JsonLdError(`inputFormat is ${N_QUADS}, not ${quote(inputFormat)}`, "jsonld.CanonizeError");
  const quads = inputFormat
    ? distinctQuadsIn(input as string)
    : await datasetOf(state, input, { safe: true, ...options, produceGeneralizedRdf: false });
  rdf ??= import("@quadrille/rdf/internal");
  const { canonicalForm } = await rdf;
  const canonicalIdMap = new Map<string, string>();
  try {
    const nquads = await canonicalForm(quads as RDF.Quad[], maxIterations, {
      ...canonizeOptions,
      canonicalIdMap,
    });
    for (const [label, issued] of canonicalIdMap)
      canonizeOptions?.canonicalIdMap?.set(inputFormat ? label.slice(1) : label, issued);
    return nquads;
  } catch (error) {
    throw translated(error);
  }
}
