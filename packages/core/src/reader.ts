import { QuadrilleError } from "./json/errors.js";
import { copy } from "./json/values.js";
import type { NodeWriter } from "./nodes/node.js";
import { type EngineOptions, type Reader, ReadingParts } from "./nodes/reading-parts.js";
import { standaloneSource } from "./read/source.js";

function refuse(action: string): never {
  throw new QuadrilleError(
    "read-only",
    `a node from createReader cannot ${action}; read it with createEngine`,
  );
}

const NO_WRITER: NodeWriter = {
  write: (readNode) => copy(standaloneSource(readNode) ?? refuse("be written apart from its document")),
  get edits() {
    return refuse("be edited");
  },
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
