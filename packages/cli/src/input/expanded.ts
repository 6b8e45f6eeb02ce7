import {
  type EventListener,
  type ExpandedInput,
  environmentOf,
  expandTogether,
} from "@quadrille/core/internal";
import type { Printer } from "../run/printer.js";
import type { Document } from "./document.js";
import type { DocumentReader } from "./document-reader.js";

/** What the W3C algorithms start from: a document's expansion or, with `--repair`, that of its reading. */
export async function expandedInputOf(
  document: Document,
  printer: Printer,
  reader: DocumentReader,
  onEvent?: EventListener,
): Promise<ExpandedInput> {
  const { engine } = reader;
  const { repair, safe } = reader.options;
  const options = await reader.optionsFor(document.bytes);
  const sources = repair ? engine.readAll(document.bytes, options) : [document.bytes];
  const input = expandTogether(environmentOf(engine), sources, { ...options, safe, onEvent });
  if (!repair && input["~expanded"]().items.length === 0)
    printer.warn(`${document.name}: nothing in it is defined; if it has no @context, add --repair`);
  return input;
}
