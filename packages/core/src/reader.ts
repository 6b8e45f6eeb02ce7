import { QuadrilleError } from "./json/errors.js";
import { copy, type JsonObject } from "./json/values.js";
import type { NodeWriter } from "./nodes/node.js";
import { type EngineOptions, type Reader, ReadingParts } from "./nodes/reading-parts.js";

function refuse(): never {
  throw new QuadrilleError("read-only", "a node from createReader can only be read; use createEngine");
}

const NO_WRITER: NodeWriter = {
  write: ({ object }) => copy(object.source as JsonObject),
  edit: refuse,
  expand: refuse,
};

/**
 * Makes an engine that only reads, for a page that should not ship the writer. An edit of one of its nodes throws.
 *
 * @example
 * const reader = createReader({ vocabularies: [as] });
 * reader.read(body).get(as.content);
 */
export function createReader(options: EngineOptions = {}): Reader {
  return Object.freeze(new ReadingParts(options, NO_WRITER).methods());
}
