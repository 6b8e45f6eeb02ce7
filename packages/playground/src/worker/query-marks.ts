// Finds the place of a diagnostic in a query.
import type { PlacedDiagnostic, QuadrilleError } from "@quadrille/core";
import { LineIndex, type Position } from "@quadrille/core/internal";
import type { Mark, Range } from "../protocol.js";
import { markAt } from "./marks.js";

/** An IRI in brackets; a keyword, variable or prefixed name; or any other character. */
const WORDS = /<[^\s<>]*>|[?$]?[\p{L}\p{N}_:-]+|\S/gu;

function wordAt(query: string, position: Position): Range {
  const offset = new LineIndex(query).offsetOf(position);
  for (const { index, 0: word } of query.matchAll(WORDS))
    if (index + word.length > offset) return { from: index, to: index + word.length };
  return { from: offset, to: offset };
}

export const markInQuery = (query: string, found: PlacedDiagnostic): Mark =>
  markAt(found, wordAt(query, found));

/** The mark has the place, so the message loses it. */
export function markSyntaxError(query: string, { code, message }: QuadrilleError, position: Position): Mark {
  const reason = message.replace(/^.*?column \d+: /, "");
  return markAt({ code, severity: "error", pointer: "", message: reason }, wordAt(query, position));
}
