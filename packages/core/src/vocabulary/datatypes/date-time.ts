import type { Scalar } from "../../json/values.js";

const EXACT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;
// The year comes first, so day and month cannot swap.
const LOOSE =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|UTC|GMT|([+-]\d\d)(?::?(\d\d))?)?$/i;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?(?:[.,](\d+))?(?:Z|([+-]\d\d)(\d\d)?)?$/i;
// The form of mail, RSS and HTTP, which names its month.
const NAMED_MONTH = /^(?:[a-z]{3}, )?(\d\d?) ([a-z]{3}) (\d{4})/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

function daysIn(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

const ZERO = 48;

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;

/** Reads an RFC 3339 date-time. `Date.parse` would let 30 February through. */
export function parseDateTime(literal: Scalar): Date | undefined {
  if (typeof literal !== "string" || !EXACT.test(literal)) return undefined;
  const year = twoDigits(literal, 0) * 100 + twoDigits(literal, 2);
  const month = twoDigits(literal, 5);
  const day = twoDigits(literal, 8);
  const hour = twoDigits(literal, 11);
  const minute = twoDigits(literal, 14);
  const second = twoDigits(literal, 17);
  const hasOffset = !literal.endsWith("Z");
  const zone = literal.length - (hasOffset ? 6 : 1);
  let milliseconds = 0;
  for (let at = 20; at < 23; at++)
    milliseconds = milliseconds * 10 + (at < zone ? literal.charCodeAt(at) - ZERO : 0);
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) return undefined;
  // XML Schema allows 24:00:00, and RFC 3339 a leap second.
  if (hour > (minute + second + milliseconds > 0 ? 23 : 24) || minute > 59 || second > 60) return undefined;
  const zoneHours = hasOffset ? twoDigits(literal, zone + 1) : 0;
  const zoneMinutes = hasOffset ? twoDigits(literal, zone + 4) : 0;
  if (zoneHours > 23 || zoneMinutes > 59) return undefined;
  const offset = (zoneHours * 60 + zoneMinutes) * (literal[zone] === "-" ? -1 : 1);
  // `Date.UTC` takes a year below 100 for 19xx. The calendar repeats every 400 years, or 146,097 days.
  const shifted = Date.UTC(year + 400, month - 1, day, hour, minute - offset, second, milliseconds);
  return new Date(shifted - 146_097 * 86_400_000);
}

/** Spells a date that lacks its seconds, zone, time or `T` as RFC 3339. No zone means UTC. */
export function repairDateTime(literal: Scalar): string | undefined {
  if (typeof literal !== "string") return undefined;
  const text = literal
    .trim()
    .replace(
      NAMED_MONTH,
      (_, day, month, year) => `${year}-${MONTHS.indexOf(month.toLowerCase()) + 1}-${day}`,
    );
  const match = LOOSE.exec(text) ?? BASIC.exec(text);
  if (!match) return undefined;
  const two = (index: number): string => (match[index] ?? "").padStart(2, "0");
  const fraction = match[7] ? `.${match[7]}` : "";
  const zone = match[8] ? `${match[8]}:${two(9)}` : "Z";
  return `${match[1]}-${two(2)}-${two(3)}T${two(4)}:${two(5)}:${two(6)}${fraction}${zone}`;
}

export function formatDateTime(value: Date): string | undefined {
  return value instanceof Date ? value.toISOString().replace(".000Z", "Z") : undefined;
}

/** Drops the zone's name that Java, Temporal and Go write after the offset. */
export const withoutZoneName = (literal: string): string =>
  literal.replace(/(Z|[+-]\d\d:?\d\d)(?:\[[\w/+-]{1,40}\]| [A-Z+\d-]{3,5})$/, "$1");
