import type { Scalar } from "../../json/values.js";
import { XSD } from "../../jsonld/rdf/terms.js";
import type { LdNode } from "../node-types.js";
import { type Datatype, defineDatatype } from "./datatype.js";
import { formatDateTime, parseDateTime, repairDateTime, withoutZoneName } from "./date-time.js";
import { formatDuration, fromClock, parseDuration, repairDuration } from "./duration.js";
import { isLanguageTag } from "./language.js";
import { onlyString } from "./text.js";

export const ANY_URI = "http://www.w3.org/2001/XMLSchema#anyURI";

const BOOLEANS = /* @__PURE__ */ new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

const DOUBLE = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|INF)|NaN)$/;

function numeric(
  name: string,
  expected: string,
  lexical: RegExp,
  accepts: (value: number) => boolean = Number.isFinite,
): Datatype<number> {
  const check = (value: Scalar): number | undefined =>
    typeof value === "number" && accepts(value) ? value : undefined;
  return defineDatatype<number>({
    iri: XSD + name,
    expected: `${expected}; write one, without quotes or separators`,
    parse: check,
    format: check,
    lexical,
    repair: (literal) => (DOUBLE.test(`${literal}`.trim()) ? Number(literal) : undefined),
  });
}

/** A part of a date-time, with or without a zone. It is valid if it is still so when the rest is filled in. */
function calendar(name: string, kind: string, example: string): Datatype<string> {
  const check = (literal: unknown): string | undefined => {
    const [, part = "", zone = "Z"] = /^(.{4,40}?)(Z|[+-]\d\d:\d\d)?$/.exec(onlyString(literal) ?? "") ?? [];
    const whole = name === "time" ? `2000-01-01T${part}` : part + "2000-01-01T00:00:00".slice(example.length);
    return parseDateTime(whole + zone) && (literal as string);
  };
  return defineDatatype<string>({
    iri: XSD + name,
    expected: `${kind}; write it as ${example}`,
    parse: check,
    format: check,
    // A year may be a number, and a time may lack its seconds.
    repair: (literal) => `${literal}`.trim().replace(/^\d\d:\d\d(?!:)/, "$&:00"),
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
      lexical: /^(?:true|false|1|0)$/,
      repair: (literal) => BOOLEANS.get(`${literal}`.trim().toLowerCase()),
      plain: true,
    }),
    integer: numeric("integer", "a whole number", /^[+-]?\d+$/, Number.isInteger),
    nonNegativeInteger: numeric(
      "nonNegativeInteger",
      "a whole number from 0",
      /^\+?\d+$/,
      (n) => Number.isInteger(n) && n >= 0,
    ),
    decimal: numeric("decimal", "a number", /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/),
    float: numeric("float", "a number", DOUBLE),
    double: numeric("double", "a number", DOUBLE),
    /** An instant, read as a `Date`. */
    dateTime: defineDatatype({
      iri: `${XSD}dateTime`,
      expected: "a date-time; write it as 2024-12-31T00:00:00Z",
      parse: parseDateTime,
      format: formatDateTime,
      repair: repairDateTime,
      salvage: withoutZoneName,
      lexical: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?$/,
    }),
    /** A day, read as its ISO string, since it is no instant. */
    date: calendar("date", "a date", "2024-12-31"),
    /** A time of day, read as its ISO string. */
    time: calendar("time", "a time", "23:59:00"),
    /** A year, read as its ISO string. */
    gYear: calendar("gYear", "a year", "2024"),
    /** A month of a year, read as its ISO string. */
    gYearMonth: calendar("gYearMonth", "a month", "2024-12"),
    /** A length of time, read as a record with Temporal's field names. */
    duration: defineDatatype({
      iri: `${XSD}duration`,
      expected: "a duration; write it as PT2H30M",
      parse: parseDuration,
      format: formatDuration,
      repair: repairDuration,
      salvage: fromClock,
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
