import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { MAX_ROWS, MAX_VALUE } from "../limits.js";
import type { Outcome } from "../protocol.js";

export const clip = (text: string): string =>
  text.length > MAX_VALUE ? `${text.slice(0, MAX_VALUE - 1)}…` : text;

export const printJson = (json: unknown): string => `${JSON.stringify(json, null, 2)}\n`;

export function describeError(error: unknown): string {
  if (!(error instanceof QuadrilleError)) return clip(reasonOf(error));
  const { line, column, message, code } = error;
  // Some parsers give the line in their own words.
  const isPlaced = line === undefined || message.includes(`line ${line}`);
  const place = isPlaced ? "" : `Line ${line}${column === undefined ? "" : `, column ${column}`}: `;
  return `${place}${clip(message)} [${code}]`;
}

export const success = (
  summary: string,
  found: readonly { message: string; code: string }[] = [],
): Outcome => ({
  summary,
  failed: false,
  notes: found.slice(0, MAX_ROWS).map(({ message, code }) => `${clip(message)} [${code}]`),
});

export const failure = (error: unknown): Outcome => ({
  summary: describeError(error),
  failed: true,
  notes: [],
});
