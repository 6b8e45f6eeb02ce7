// `jsonld.util`: helpers for the values of a node in JSON. Each is a member of `jsonld` too.
import { compareText, isBlankNode, isObject, quote } from "@quadrille/core/internal";
import { JsonLdError } from "./errors.js";

export { buildHeaders, parseLinkHeader } from "./loaders/headers.js";

type Subject = Record<string, unknown>;

export const REGEX_BCP47: RegExp = /^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$/;
export const REGEX_KEYWORD: RegExp = /^@[a-zA-Z]+$/;

/** Issues identifiers that are a prefix and a number. */
export class IdentifierIssuer {
  constructor(
    public prefix: string,
    private readonly issued = new Map<string, string>(),
    public counter = 0,
  ) {}

  /** The same identifier each time for an old one; without one, a new identifier. */
  getId(old?: string): string {
    const id = (old && this.issued.get(old)) || `${this.prefix}${this.counter++}`;
    if (old) this.issued.set(old, id);
    return id;
  }

  hasId(old: string): boolean {
    return this.issued.has(old);
  }

  getOldIds(): string[] {
    return [...this.issued.keys()];
  }

  clone(): IdentifierIssuer {
    return new IdentifierIssuer(this.prefix, new Map(this.issued), this.counter);
  }
}

export const asArray = <Value>(value: Value | Value[]): Value[] => (Array.isArray(value) ? value : [value]);

/** A deep copy of JSON, maps and sets. Any other built-in object, such as a date, becomes its string. */
export function clone<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(clone) as Value;
  if (value instanceof Set) return new Set([...value].map(clone)) as Value;
  if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, clone(member)])) as Value;
  if (Object.prototype.toString.call(value) !== "[object Object]") return String(value) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, clone(member)])) as Value;
}

/** Whether two values are the same scalar, equal value objects, or nodes with one id. */
export function compareValues(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || a === b) return a === b;
  if ("@value" in a && "@value" in b)
    return ["@value", "@type", "@language", "@index"].every((keyword) => a[keyword] === b[keyword]);
  return "@id" in a && "@id" in b && a["@id"] === b["@id"];
}

/** Orders strings by their length, then by their code units. */
export const compareShortestLeast = (a: string, b: string): number =>
  Math.sign(a.length - b.length) || compareText(a, b);

/** Whether a subject has a property, and not as an empty array. */
export const hasProperty = (subject: object, property: string): boolean =>
  Object.hasOwn(subject, property) && asArray((subject as Subject)[property]).length > 0;

/** Whether a property, or the list that is its value, has a value. */
export function hasValue(subject: object, property: string, value: unknown): boolean {
  if (!hasProperty(subject, property)) return false;
  const values = (subject as Subject)[property];
  const members = isObject(values) && "@list" in values ? values["@list"] : values;
  return asArray(members).some((member) => compareValues(member, value));
}

/** A property's values in a new array. Unlike jsonld.js, it keeps a lone `0`, `false` or `""`. */
export const getValues = (subject: object, property: string): unknown[] => [
  ...asArray((subject as Subject)[property] ?? []),
];

interface AddOptions {
  /** Whether the property has an array even for one value. */
  propertyIsArray?: boolean;
  /** Whether the value, as it is, replaces all that the property has. */
  valueIsArray?: boolean;
  /** The default is true. */
  allowDuplicate?: boolean;
  prependValue?: boolean;
}

/** Adds a value, or each of an array, to a property. */
export function addValue(
  subject: object,
  property: string,
  value: unknown,
  options?: AddOptions | null,
): void {
  const { propertyIsArray, valueIsArray, allowDuplicate = true, prependValue } = options ?? {};
  const target = subject as Subject;
  if (valueIsArray) target[property] = value;
  else if (Array.isArray(value)) {
    if (propertyIsArray && !Object.hasOwn(target, property)) target[property] = [];
    for (const member of prependValue ? value.toReversed() : value)
      addValue(target, property, member, options);
  } else if (!Object.hasOwn(target, property)) target[property] = propertyIsArray ? [value] : value;
  else {
    const isNew = allowDuplicate || !hasValue(target, property, value);
    const values = asArray(target[property]);
    if (isNew) values[prependValue ? "unshift" : "push"](value);
    if (isNew || propertyIsArray) target[property] = values;
  }
}

export function removeProperty(subject: object, property: string): void {
  delete (subject as Subject)[property];
}

/** Removes a value from a property, and the property with its last value. */
export function removeValue(
  subject: object,
  property: string,
  value: unknown,
  options?: { propertyIsArray?: boolean } | null,
): void {
  const rest = getValues(subject, property).filter((member) => !compareValues(member, value));
  if (rest.length === 0) removeProperty(subject, property);
  else (subject as Subject)[property] = rest.length > 1 || options?.propertyIsArray ? rest : rest[0];
}

function relabel(element: unknown, issuer: Pick<IdentifierIssuer, "getId">): void {
  if (Array.isArray(element)) for (const member of element) relabel(member, issuer);
  if (!isObject(element) || "@value" in element) return;
  const id = element["@id"];
  const isBlank = typeof id === "string" ? isBlankNode(id) : !("@list" in element || "@set" in element);
  if (isBlank) element["@id"] = issuer.getId(id as string | undefined);
  for (const key of Object.keys(element).sort()) {
    // The map of reverse properties is no node.
    relabel(key === "@reverse" ? Object.values(element[key] ?? {}) : element[key], issuer);
  }
}

/** Gives each blank node of an expanded document a new label, in place. */
export function relabelBlankNodes<Document>(
  input: Document,
  options?: { issuer?: Pick<IdentifierIssuer, "getId"> } | null,
): Document {
  relabel(input, options?.issuer ?? new IdentifierIssuer("_:b"));
  return input;
}

/** Throws unless a value may be that of `@type`. A frame may also have `{}` or a default there. */
export function validateTypeValue(value: unknown, isFrame?: boolean): void {
  const isPattern = isFrame && isObject(value) && Object.keys(value).every((key) => key === "@default");
  if (asArray(isPattern ? Object.values(value).flat() : value).every((type) => typeof type === "string"))
    return;
  const message = `invalid type value: a type cannot be ${quote(value)}`;
  throw new JsonLdError(message, "jsonld.SyntaxError", { code: "invalid type value", value });
}
