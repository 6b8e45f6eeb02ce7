// schema.org's own kinds of literal. They follow ISO 8601 and what sites write, which is more than XML Schema allows.
import { type Duration, defineDatatype, type Scalar, xsd } from "@quadrille/core";

export const NAMESPACE = "http://schema.org/";

const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?$/;
const ZONE = /(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$/i;

/** A year, a month, a day or a time on a day, as it is written. Only a time with a zone is an instant. */
function parseMoment(literal: Scalar): Date | string | undefined {
  if (typeof literal !== "string") return undefined;
  const match = DATE_TIME.exec(literal);
  if (!match) return xsd.date.parse(literal) ?? xsd.gYear.parse(literal) ?? xsd.gYearMonth.parse(literal);
  const instant = xsd.dateTime.parse(xsd.dateTime.repair?.(literal) ?? "");
  return match[1] ? instant : instant && literal;
}

/** Spells a date as ISO 8601 does, and gives it no time or zone that it lacks. */
function repairMoment(literal: Scalar): string {
  const written = `${literal}`.trim();
  const inUtc = xsd.dateTime.repair?.(written) as string | undefined;
  if (inUtc === undefined) return written;
  if (!/\d:\d|\dT\d/i.test(written)) return inUtc.slice(0, "2024-12-31".length);
  return ZONE.test(written) ? inUtc : inUtc.slice(0, -"Z".length);
}

const parseDate = (literal: Scalar): string | undefined => parseMoment(literal) && (literal as string);

export const date = defineDatatype<string>({
  iri: `${NAMESPACE}Date`,
  expected: "a date; write it as 2024-12-31",
  parse: parseDate,
  format: parseDate,
  repair: repairMoment,
  plain: true,
});

export const dateTime = defineDatatype<Date | string>({
  iri: `${NAMESPACE}DateTime`,
  expected: "a date or a date-time; write it as 2024-12-31 or 2024-12-31T19:30:00+01:00",
  parse: parseMoment,
  format: (value) => (value instanceof Date ? xsd.dateTime.format(value) : parseDate(value)),
  repair: repairMoment,
  plain: true,
});

/** The seconds may be left out. */
const parseTime = (literal: Scalar): string | undefined =>
  typeof literal === "string" && parseMoment(`2000-01-01T${literal}`) ? literal : undefined;

export const time = defineDatatype<string>({
  iri: `${NAMESPACE}Time`,
  expected: "a time; write it as 19:30",
  parse: parseTime,
  format: parseTime,
  repair: (literal) => `${literal}`.trim().replace(/^\d:/, "0$&"),
  plain: true,
});

/** A bare number is no duration here: a recipe means minutes by it, and a video seconds. */
export const duration = defineDatatype<Duration>({
  iri: `${NAMESPACE}Duration`,
  expected: xsd.duration.expected,
  parse: xsd.duration.parse,
  format: xsd.duration.format,
  repair: (literal) => `${literal}`.trim().toUpperCase(),
  plain: true,
});

const TRUTH = /^(?:https?:\/\/schema\.org\/|schema:)?(?:(True)|False)$/;

/** `True` and `False` are members of `Boolean`, and so are its values too. */
export const boolean = defineDatatype<boolean>({
  iri: `${NAMESPACE}Boolean`,
  expected: xsd.boolean.expected,
  parse(literal) {
    const member = TRUTH.exec(`${literal}`);
    return member ? member[1] !== undefined : xsd.boolean.parse(literal);
  },
  format: xsd.boolean.format,
  repair: (literal) => xsd.boolean.repair?.(literal),
  plain: true,
});
