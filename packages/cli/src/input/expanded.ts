import {
  type EventListener,
  type ExpandedInput,
  environmentOf,
  expandedInput,
} from "@quadrille/core/internal";
import type { Printer } from "../run/printer.js";
import type { Document } from "./document.js";
import type { DocumentReader } from "./document-reader.js";
import { PartDocument } from "./part.js";

/** What the W3C algorithms start from: a document's expansion or, with `--repair`, that of its reading. */
export async function expandedInputOf(
  document: Document,
  printer: Printer,
  reader: DocumentReader,
  { onEvent, defaultBase }: { onEvent?: EventListener; defaultBase?: string } = {},
): Promise<ExpandedInput> {
  const { engine } = reader;
  const { repair, safe } = reader.options;
  const options = await reader.optionsOf(document);
  const source = repair ? engine.readDocument(document.bytes, options) : document.bytes;
  const input = expandedInput(environmentOf(engine), source, {
    ...options,
    base: options.base ?? defaultBase,
    safe,
    onEvent,
  });
  const isLaterPart = document instanceof PartDocument && document.index !== 0;
  if (!repair && !isLaterPart && input["~expanded"]().items.length === 0)
    printer.warn(`${document.name}: nothing in it is defined; if it has no @context, add --repair`);
  return input;
}
