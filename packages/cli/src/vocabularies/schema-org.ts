// The whole of schema.org takes longer to load than a small command takes to run, so it is loaded only for input that shows a need.
import type { AnyVocabulary, Engine } from "@quadrille/core";
import type { Row } from "@quadrille/graph";
import type { Quad } from "@rdfjs/types";

export const SCHEMA_PACKAGE = "@quadrille/vocab-schema";

export const loadSchema = async (): Promise<AnyVocabulary> =>
  (await import("@quadrille/vocab-schema")).schema;

/** PHP writes a slash as `\/`. */
const NAMED_CONTEXT = /"@context"\s*:\s*(?:\[\s*)?"https?:[\\/]+[\w.-]{0,20}schema\.org/i;

/** Bytes in which ASCII can be searched for. In UTF-16, every other one is zero. */
function searchable(bytes: Uint8Array): Buffer {
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  const ascii = isUtf16 ? bytes.filter((byte) => byte !== 0) : bytes;
  return Buffer.from(ascii.buffer, ascii.byteOffset, ascii.length);
}

/**
 * Whether a document or an ontology may have more of schema.org than the few terms that the fediverse borrows.
 * `inContexts` tells that a context which it names may bring those terms.
 */
export function needsSchema(bytes: Uint8Array, inContexts = false): boolean {
  const text = searchable(bytes);
  // Some sites write the name with a capital.
  if (!inContexts && !text.includes("chema.org")) return false;
  return !text.includes("activitystreams") || NAMED_CONTEXT.test(text.toString("latin1"));
}

/** Whether an argument, such as a query or a context, names schema.org or uses its prefix. */
export const mentionsSchema = (text: string): boolean => /\bschema(?:\.org|:|$)/i.test(text);

export type Result = Row | Quad;

/** Whether a row or a quad has a term of schema.org that an engine does not know. */
export const lacksSchemaTerm = (engine: Engine, result: Result): boolean =>
  (result.termType === "Quad" ? [result.predicate, result.object] : Object.values(result)).some(
    (term) =>
      term?.termType === "NamedNode" &&
      term.value.startsWith("http://schema.org/") &&
      !engine.term(term.value),
  );
