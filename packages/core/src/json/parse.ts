import { decode } from "./decode.js";
import { QuadrilleError } from "./errors.js";
import { type Limits, limitError } from "./limits.js";
import { below, type Place, pointerTo, TOP } from "./place.js";
import { syntaxError } from "./syntax-error.js";
import { type Json, type JsonObject, setKey } from "./values.js";

/** JSON text, its bytes, or a parsed value. */
export type Input = unknown;

export const isText = (input: Input): input is string | ArrayBufferView | ArrayBuffer =>
  typeof input === "string" || ArrayBuffer.isView(input) || input instanceof ArrayBuffer;

/** The characters of an input, without a byte order mark. */
export function textIn(input: string | ArrayBufferView | ArrayBuffer, limits: Limits): string {
  const size = typeof input === "string" ? input.length : input.byteLength;
  if (size > limits.maxBytes) throw limitError(limits, "maxBytes", TOP);
  let text: string;
  if (typeof input === "string") text = input;
  else if (ArrayBuffer.isView(input)) text = decode(new Uint8Array(input.buffer, input.byteOffset, size));
  else text = decode(new Uint8Array(input));
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

export const parseText = (input: string | ArrayBufferView | ArrayBuffer, limits: Limits): Json =>
  parseJson(textIn(input, limits));

export function parseJson(text: string): Json {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw syntaxError(text, cause);
  }
}

function refuse(what: string, place: Place): never {
  throw new QuadrilleError("invalid-json", `JSON cannot hold ${what}`, { pointer: pointerTo(place) });
}

/** A private copy of a caller's value, as `JSON.stringify` would see it. The depth limit stops a cycle. */
export function snapshot(value: unknown, place: Place, limits: Limits): Json {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (typeof value !== "object") {
    if (value === undefined) return null;
    refuse(typeof value === "number" ? "NaN" : `a ${typeof value}`, place);
  }
  if (place.depth >= limits.maxDepth) throw limitError(limits, "maxDepth", place);
  if (Array.isArray(value))
    return Array.from(value, (item, index) => snapshot(item, below(place, index), limits));
  const object = value as Record<string, unknown>;
  if (typeof object.toJSON === "function") return snapshot(object.toJSON(), below(place, "toJSON"), limits);
  const result: JsonObject = {};
  const keys = Object.keys(object);
  // A promise, a response, a map or a set would pass for an empty object.
  if (keys.length === 0 && Symbol.toStringTag in object) refuse(`a ${object[Symbol.toStringTag]}`, place);
  for (const key of keys) {
    const member = object[key];
    if (member === undefined) continue;
    setKey(result, key, typeof member === "string" ? member : snapshot(member, below(place, key), limits));
  }
  return result;
}

/** Whether a caller's value is JSON at its top level, unlike a `Date`, a `Map`, `NaN` or a function. */
function isPlain(value: unknown): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null || value === undefined)
    return true;
  if (typeof value !== "object") return Number.isFinite(value);
  return (
    Array.isArray(value) ||
    (Object.getPrototypeOf(value) === Object.prototype &&
      typeof (value as { toJSON?: unknown }).toJSON !== "function")
  );
}

/** A caller's value as `JSON.stringify` would see it, copied only where that differs from what it is. */
export function asJson(value: unknown, place: Place, limits: Limits): Json {
  if (isPlain(value)) return value as Json;
  return typeof value === "number" ? refuse(String(value), place) : snapshot(value, place, limits);
}

/** Holds JSON that the expander passes over to the depth limit, so that it can be copied later. */
export function checkDepth(value: Json | undefined, place: Place, limits: Limits): void {
  if (typeof value !== "object" || value === null) return;
  if (place.depth >= limits.maxDepth) throw limitError(limits, "maxDepth", place);
  for (const [step, member] of Object.entries(value)) checkDepth(member, below(place, step), limits);
}
