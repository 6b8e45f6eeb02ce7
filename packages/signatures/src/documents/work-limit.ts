// `maxCanonicalWork` counts steps of canonicalization, and bounds a document's size at these rates.
import { type Json, QuadrilleError } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";

export const DEFAULT_MAX_WORK = 2000;
export const VALUES_PER_UNIT = 10;
export const CHARACTERS_PER_UNIT = 4096;

export const tooMuchWork = (what: string, maxWork: number): QuadrilleError =>
  new QuadrilleError(
    "canonicalization-limit",
    `${what} takes over ${maxWork} steps; make the document simpler, or raise maxCanonicalWork.`,
    { option: "maxCanonicalWork" },
  );

function countValues(json: Json): number {
  if (typeof json !== "object" || json === null) return 1;
  return Object.values(json).reduce<number>((sum, value) => sum + countValues(value), 1);
}

/** For before expansion: a megabyte of `{}` is 300,000 nodes. */
export function checkValues(document: Json, maxWork: number): void {
  const count = countValues(document);
  if (count > maxWork * VALUES_PER_UNIT) throw tooMuchWork(`Hashing the document's ${count} values`, maxWork);
}

/** Each value is written with its key, and with the ids above it, which hold its subject and its graph. */
function textLength(expanded: Json, keyLength: number, idsLength: number): number {
  if (Array.isArray(expanded)) {
    return expanded.reduce<number>((sum, item) => sum + textLength(item, keyLength, idsLength), 0);
  }
  let length = keyLength + idsLength;
  if (!isObject(expanded)) return length + String(expanded).length;
  const id = expanded["@id"];
  const inner = "@value" in expanded ? 0 : idsLength + (typeof id === "string" ? id.length : 0);
  for (const [key, value] of Object.entries(expanded)) length += textLength(value, key.length, inner);
  return length;
}

/** For before `toRdf`: a long IRI is written out in each statement that has it, so the text can dwarf the document. */
export function checkTextLength(expanded: Json, maxWork: number): void {
  const length = textLength(expanded, 0, 0);
  if (length > maxWork * CHARACTERS_PER_UNIT)
    throw tooMuchWork(`Hashing about ${length} characters`, maxWork);
}
