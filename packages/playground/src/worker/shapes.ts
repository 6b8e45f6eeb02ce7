// This module holds the SHACL engine, and is fetched with the first shapes.
import type { Diagnostic, Engine, LdDocument } from "@quadrille/core";
import { readShapes, type Shapes } from "@quadrille/shapes";
import type { Outcome } from "../protocol.js";
import { failure, success } from "./text.js";

let last: { readonly engine: Engine; readonly text: string; readonly shapes: Shapes } | undefined;

/** Shapes that cannot be used are reported, and the document is shown without them. */
export function checkShapes(
  engine: Engine,
  text: string,
  document: LdDocument,
): { outcome: Outcome; violations: Diagnostic[] } {
  try {
    if (last?.engine !== engine || last.text !== text)
      last = { engine, text, shapes: readShapes(engine, text) };
    const violations = last.shapes.validate(document);
    const summary =
      violations.length > 0
        ? `Findings: ${violations.length}. See the diagnostics.`
        : "The document conforms.";
    return { outcome: success(summary, last.shapes.diagnostics), violations };
  } catch (error) {
    return { outcome: failure(error), violations: [] };
  }
}
