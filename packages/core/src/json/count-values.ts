// A value takes some hundreds of bytes once it is read, and as few as two in the text. So the size of a stranger's
// document says little, and its values are counted before it is parsed.
import { BACKSLASH, CLOSE_OBJECT, COMMA, OPEN_OBJECT, QUOTE, SPACE } from "./characters.js";
import { decode } from "./decode.js";
import { QuadrilleError } from "./errors.js";
import type { Json } from "./values.js";

/** A square bracket differs from its curly one in this bit alone. */
const CURLY = 0x20;

function textOf(input: string | Uint8Array): string {
  try {
    return typeof input === "string" ? input : decode(input);
  } catch {
    // What cannot be decoded is never parsed, and reading it says why.
    return "";
  }
}

/** How many objects, arrays, strings and other values a JSON text has, at any depth. It builds none of them. */
export function countValues(input: string | Uint8Array): number {
  const text = textOf(input);
  let count = 0;
  let isValueDue = true;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= SPACE) continue;
    if (isValueDue && (code | CURLY) !== CLOSE_OBJECT) count++;
    isValueDue = code === COMMA || (code | CURLY) === OPEN_OBJECT;
    if (code !== QUOTE) continue;
    for (index++; index < text.length && text.charCodeAt(index) !== QUOTE; index++) {
      if (text.charCodeAt(index) === BACKSLASH) index++;
    }
  }
  return count;
}

/** Each value but one comes with a comma or a bracket, so most texts are too short to need counting. */
export const hasMoreValues = (input: string | Uint8Array, limit: number): boolean =>
  input.length > 2 * limit && countValues(input) > limit;

/** Refuses a JSON text that has too many values. `name` says which text it is. */
export function checkValueCount(input: string | Uint8Array, maxValues: number, name: string): void {
  if (!hasMoreValues(input, maxValues)) return;
  const message = `${name} has more than ${maxValues} values; the option maxValues raises the limit`;
  throw new QuadrilleError("limit-exceeded", message, { option: "maxValues" });
}

/** The keyword twice, or an escape that could spell a letter of it. */
const MAY_HAVE_TWO_CONTEXTS = /@context.*@context|\\u00[467]/s;

function hasScopedContext(json: Json, isInContext: boolean): boolean {
  if (typeof json !== "object" || json === null) return false;
  return Object.entries(json).some(([key, value]) =>
    key === "@context" ? isInContext || hasScopedContext(value, true) : hasScopedContext(value, isInContext),
  );
}

/**
 * Whether a document may take too much memory for many requests to hold one each. Few real ones do. A scoped context
 * counts, since it is built anew wherever it applies: 11 KB can take 10 MB.
 */
export function isLarge(input: string | Uint8Array): boolean {
  if (input.length > 32 * 1024) return true;
  const text = textOf(input);
  try {
    if (hasMoreValues(text, 1000)) return true;
    return MAY_HAVE_TWO_CONTEXTS.test(text) && hasScopedContext(JSON.parse(text.trimStart()), false);
  } catch {
    // What is no JSON is never built.
    return false;
  }
}
