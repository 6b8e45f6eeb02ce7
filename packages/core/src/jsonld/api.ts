// The JsonLdProcessor interface (JSON-LD 1.1 API, section 9.2), made synchronous.

import type { Quad } from "@rdfjs/types";
import type { Input } from "../json/parse.js";
import type { JsonObject } from "../json/values.js";
import { type CompactionOptions, Compactor } from "./compact/compactor.js";
import type { ContextEnvironment } from "./context/processor.js";
import { expandedJson } from "./expand/expanded-json.js";
import type { ExpandOptions, InternalOptions } from "./operation.js";
import { operate } from "./operation.js";
import { type InternalRdfOptions, quadsOf, type RdfOptions } from "./rdf/to-rdf.js";

export interface CompactOptions extends ExpandOptions, CompactionOptions {}
export interface ToRdfOptions extends ExpandOptions, RdfOptions {}

export const expandIn = (
  environment: ContextEnvironment | undefined,
  input: Input,
  options: ExpandOptions & InternalOptions = {},
): JsonObject[] => operate(environment, input, options, ({ items }) => expandedJson(items));

export const compactIn = (
  environment: ContextEnvironment | undefined,
  input: Input,
  context: unknown,
  options: CompactOptions & InternalOptions & { readonly alwaysGraph?: boolean } = {},
): JsonObject =>
  operate(environment, input, options, (operation) => {
    const { active, result } = operation.outputContext(context);
    return new Compactor(operation.contexts, options, options.alwaysGraph).document(
      active,
      operation.items,
      result,
    );
  });

export const toRdfIn = (
  environment: ContextEnvironment | undefined,
  input: Input,
  options: ToRdfOptions & InternalOptions & InternalRdfOptions = {},
): Quad[] =>
  operate(environment, input, options, ({ items, onEvent }) =>
    quadsOf(items, options, onEvent ?? options.onLoss),
  );

/**
 * The W3C expansion algorithm, with no vocabulary and no repairs. The input is JSON text, bytes or a parsed value.
 *
 * @example
 * expand({ "@context": { name: "http://schema.org/name" }, name: "Moss" });
 * // [{ "http://schema.org/name": [{ "@value": "Moss" }] }]
 */
export function expand(input: Input, options?: ExpandOptions): JsonObject[] {
  return expandIn(undefined, input, options);
}

/**
 * The W3C compaction algorithm, with no vocabulary and no repairs.
 *
 * @example
 * compact({ "http://schema.org/name": "Moss" }, { name: "http://schema.org/name" }).name; // "Moss"
 */
export function compact(input: Input, context: unknown, options?: CompactOptions): JsonObject {
  return compactIn(undefined, input, context, options);
}

/**
 * The W3C conversion to RDF, with no vocabulary and no repairs. It gives RDF/JS quads.
 *
 * @example
 * new N3.Store(toRdf({ "@id": "https://a.example/moss", "http://schema.org/name": "Moss" }));
 */
export function toRdf(input: Input, options?: ToRdfOptions): Quad[] {
  return toRdfIn(undefined, input, options);
}
