// Object to RDF Conversion (JSON-LD 1.1 API, section 8.2), steps 4 to 15.
import { canonicalJson } from "../../json/values.js";
import type { ValueObject } from "../tree.js";
import { Literal, namedNode, rdfTerm, xsdTerm } from "./terms.js";

const STRING = /* @__PURE__ */ xsdTerm("string");
const BOOLEAN = /* @__PURE__ */ xsdTerm("boolean");
const INTEGER = /* @__PURE__ */ xsdTerm("integer");
const DOUBLE = /* @__PURE__ */ xsdTerm("double");
const TAGGED = /* @__PURE__ */ rdfTerm("langString");
const JSON_TYPE = /* @__PURE__ */ rdfTerm("JSON");

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,30}$/i;

/** Whether the RDF syntaxes can write a language tag. */
export const isLanguageTag = (tag: string): boolean => LANGUAGE_TAG.test(tag);

export const plainLiteral = (value: string): Literal => new Literal(value, "", STRING);

export const directedLiteral = ({ value, language }: Literal, direction: string): Literal =>
  new Literal(value, "", namedNode(`https://www.w3.org/ns/i18n#${language}_${direction}`));

/** The literal for a value, or nothing where RDF cannot hold its type or language. */
export function literalOf(
  { value, type, language }: ValueObject,
  isIri: (iri: string) => boolean,
): Literal | undefined {
  if (type === "@json") return new Literal(canonicalJson(value), "", JSON_TYPE);
  if (type !== undefined && !isIri(type)) return undefined;
  const datatype = type === undefined ? undefined : namedNode(type);
  if (typeof value === "string") {
    if (language === undefined) return new Literal(value, "", datatype ?? STRING);
    return isLanguageTag(language) ? new Literal(value, language.toLowerCase(), TAGGED) : undefined;
  }
  if (typeof value !== "number") return new Literal(String(value), "", datatype ?? BOOLEAN);
  if (Number.isInteger(value) && Math.abs(value) < 1e21 && type !== DOUBLE.value) {
    return new Literal(value.toFixed(0), "", datatype ?? INTEGER);
  }
  return new Literal(canonicalDouble(value), "", datatype ?? DOUBLE);
}

/** Section 8.6: sixteen digits, less the zeros at their end, as other processors write them. */
export function canonicalDouble(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "INF" : "-INF";
  const [mantissa = "", exponent] = value.toExponential(15).split("e");
  return `${mantissa.replace(/0{1,14}$/, "")}E${Number(exponent)}`;
}
