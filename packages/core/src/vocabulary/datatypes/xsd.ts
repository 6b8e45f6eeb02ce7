import type { Scalar } from "../../json/values.js";
import { XSD } from "../../jsonld/rdf/terms.js";
import type { LdNode } from "../node-types.js";
import { type Datatype, defineDatatype } from "./datatype.js";
import { formatDateTime, parseDateTime, repairDateTime } from "./date-time.js";
import { formatDuration, parseDuration, repairDuration } from "./duration.js";
import { isLanguageTag } from "./language.js";
import { onlyString } from "./text.js";

export const ANY_URI = "http://www.w3.org/2001/XMLSchema#anyURI";

const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BOOLEANS = /* @__PURE__ */ new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

function numeric(name: string, expected: string, accepts: (value: number) => boolean): Datatype<number> {
  const check = (value: Scalar): number | undefined =>
    typeof value === "number" && accepts(value) ? value : undefined;
  return defineDatatype<number>({
    iri: XSD + name,
    expected: `${expected}; write one, without quotes or separators`,
    parse: check,
    format: check,
    repair: (literal) => (NUMERAL.test(`${literal}`.trim()) ? Number(literal) : undefined),
  });
}

const onlyBoolean = (value: Scalar): boolean | undefined => (typeof value === "boolean" ? value : undefined);

const defineXsd = () =>
  Object.freeze({
    /** A string that is not natural language. */
    string: defineDatatype<string>({
      iri: `${XSD}string`,
      expected: "a string; put it in quotes",
      parse: onlyString,
      format: onlyString,
      repair: (literal) => (typeof literal === "number" ? String(literal) : undefined),
      plain: true,
    }),
    boolean: defineDatatype<boolean>({
      iri: `${XSD}boolean`,
      expected: "a boolean; write true or false",
      parse: onlyBoolean,
      format: onlyBoolean,
      repair: (literal) => BOOLEANS.get(`${literal}`.trim().toLowerCase()),
      plain: true,
    }),
    integer: numeric("integer", "a whole number", Number.isInteger),
    nonNegativeInteger: numeric(
      "nonNegativeInteger",
      "a whole number from 0",
      (n) => Number.isInteger(n) && n >= 0,
    ),
    decimal: numeric("decimal", "a number", Number.isFinite),
    float: numeric("float", "a number", Number.isFinite),
    double: numeric("double", "a number", Number.isFinite),
    /** An instant, read as a `Date`. */
    dateTime: defineDatatype({
      iri: `${XSD}dateTime`,
      expected: "a date-time; write it as 2024-12-31T00:00:00Z",
      parse: parseDateTime,
      format: formatDateTime,
      repair: repairDateTime,
    }),
    /** A length of time, read as a record with Temporal's field names. */
    duration: defineDatatype({
      iri: `${XSD}duration`,
      expected: "a duration; write it as PT2H30M",
      parse: parseDuration,
      format: formatDuration,
      repair: repairDuration,
    }),
    /** A BCP 47 language tag. */
    language: defineDatatype<string>({
      iri: `${XSD}language`,
      expected: "a BCP 47 language tag; write it as en or pt-BR",
      parse: (literal) => (typeof literal === "string" && isLanguageTag(literal) ? literal : undefined),
      format: onlyString,
      repair: (literal) => onlyString(literal)?.trim().replaceAll("_", "-"),
      plain: true,
    }),
    /** An IRI. Like every IRI it is read as a node, whose `id` it is. */
    anyURI: defineDatatype<LdNode>({
      iri: ANY_URI,
      expected: "an IRI",
      parse: () => undefined,
      format: () => undefined,
    }),
  });

/** The XML Schema datatypes, for a property's `range`. */
export const xsd = /* @__PURE__ */ defineXsd();
