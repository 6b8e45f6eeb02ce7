/** A JSON string, number or boolean. */
export type Scalar = string | number | boolean;
/** Any JSON value. */
export type Json = Scalar | null | Json[] | JsonObject;
/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asArray<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T];
}

/** Reads a key that a document chose, which may be `constructor` or `__proto__`. */
export function getKey(object: JsonObject, key: string): Json | undefined {
  const value = object[key];
  return value !== undefined && Object.hasOwn(object, key) ? value : undefined;
}

/** Writes a key that a document chose. Plain assignment to `__proto__` would set the prototype. */
export function setKey(object: JsonObject, key: string, value: Json): void {
  if (key === "__proto__") {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else object[key] = value;
}

/** A deep copy of JSON whose depth is already known to be within the limit. */
export function copy<T extends Json>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copy) as T;
  const result: JsonObject = { ...(value as JsonObject) };
  for (const key in result) {
    const member = result[key];
    // The spread made even `__proto__` an own key, so assignment is safe.
    if (typeof member === "object" && member !== null) result[key] = copy(member);
  }
  return result as T;
}

/** Deep equality, whatever the order of keys. */
export function equal(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => equal(item, b[index]));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], getKey(b, key)));
}

/** The JSON Canonicalization Scheme (RFC 8785). `check` is shown each key and scalar, so that a signer can refuse one. */
export function canonicalJson(value: Json, check?: (scalar: Scalar | null) => void): string {
  if (Array.isArray(value)) return `[${value.map((item) => canonicalJson(item, check)).join(",")}]`;
  if (isObject(value)) {
    const members = Object.keys(value)
      .sort()
      .map((key) => `${canonicalJson(key, check)}:${canonicalJson(value[key] ?? null, check)}`);
    return `{${members.join(",")}}`;
  }
  check?.(value);
  return JSON.stringify(value);
}

/** Adds a value to the array that a map holds under a key. */
export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Adds a value under a key. A second value makes an array, and so does `wrap`. */
export function addValue(object: JsonObject, key: string, value: Json, wrap: boolean): void {
  const existing = getKey(object, key);
  if (existing === undefined) setKey(object, key, wrap ? [value] : value);
  else if (Array.isArray(existing)) existing.push(value);
  else setKey(object, key, [existing, value]);
}

/** The object under a key, made if there is none. */
export function objectAt(object: JsonObject, key: string): JsonObject {
  const existing = getKey(object, key);
  if (isObject(existing)) return existing;
  const created = {};
  setKey(object, key, created);
  return created;
}
