// The algorithms to and from RDF.
import { type FromRdfOptions, fromRdf, type JsonObject } from "@quadrille/core";
import { type InternalOptions, operate, quadsOf, quote } from "@quadrille/core/internal";
import type * as RDF from "@rdfjs/types";
import { attempt, call, type State } from "../call.js";
import { JsonLdError } from "../errors.js";
import type { Options, Quad } from "../types.js";
import { type Dataset, DatasetWriter } from "./dataset.js";
import { statementText } from "./nquads.js";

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

export function datasetOf(state: State, input: unknown, options: Options.ToRdf): Promise<Dataset> {
  checkDirection(options);
  return call(state, input, undefined, options, (run) =>
    operate(run.environment, run.input, run.options, ({ items, onEvent }) => {
      const dataset = new DatasetWriter(items, options);
      // Core's conversion loses the same statements, and knows where each stands in the input.
      if (dataset.isLossy && onEvent) quadsOf(items, { ...options, keepsIllFormedIris: true }, onEvent);
      return dataset;
    }),
  );
}

export async function toRDF(
  state: State,
  input: unknown,
  options: Options.ToRdf,
): Promise<readonly Quad[] | string> {
  const { format } = options;
  if (format && format !== N_QUADS) throw unknownFormat(format);
  const { quads, isPlain } = await datasetOf(state, input, options);
  return format
    ? quads
        .map((quad) => statementText(quad, isPlain))
        .sort()
        .join("")
    : quads;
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
