import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { MAX_VALUE } from "../limits.js";

export const clip = (text: string, length = MAX_VALUE): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export function describeError(error: unknown): string {
  if (!(error instanceof QuadrilleError)) return clip(reasonOf(error));
  const { line, column, message, code } = error;
  const place = line === undefined ? "" : `Line ${line}${column === undefined ? "" : `, column ${column}`}: `;
  return `${place}${clip(message)} [${code}]`;
}
