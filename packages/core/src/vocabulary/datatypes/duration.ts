import type { Scalar } from "../../json/values.js";

/** A length of time, with the field names of `Temporal.Duration`. A field that was not written is absent. */
export interface Duration {
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly milliseconds?: number;
  readonly microseconds?: number;
  readonly nanoseconds?: number;
}

const FIELDS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

const PATTERN =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

export function parseDuration(literal: Scalar): Duration | undefined {
  const match = typeof literal === "string" && PATTERN.exec(literal);
  if (!match) return undefined;
  const fraction = (match[9] ?? "").padEnd(9, "0");
  const subseconds = [0, 3, 6].map((at) => Number(fraction.slice(at, at + 3)) || undefined);
  const duration: Record<string, number> = {};
  for (const [index, written] of [...match.slice(2, 9), ...subseconds].entries()) {
    if (written === undefined) continue;
    const amount = Number(written);
    if (!Number.isSafeInteger(amount)) return undefined;
    duration[FIELDS[index] as string] = match[1] && amount ? -amount : amount;
  }
  return duration;
}

/** A bare number is a count of seconds, as video and audio servers send it. */
export function repairDuration(literal: Scalar): string {
  const text = String(literal).trim().toUpperCase().replace(",", ".");
  return /^\d+(\.\d+)?$/.test(text) ? `PT${text}S` : text;
}

export function formatDuration(duration: Duration): string | undefined {
  if (!FIELDS.some((field) => duration[field] !== undefined)) return undefined;
  const signed = FIELDS.map((field) => duration[field] ?? 0);
  const isNegative = signed.some((amount) => amount < 0);
  if (isNegative && signed.some((amount) => amount > 0)) return undefined;
  const [years, months, weeks = 0, days = 0, hours, minutes, seconds = 0, milli = 0, micro = 0, nano = 0] =
    signed.map(Math.abs);
  const part = (amount: number | undefined, unit: string): string => (amount ? amount + unit : "");
  const nanoseconds = Math.round((seconds % 1) * 1e9) + milli * 1e6 + micro * 1e3 + nano;
  const whole = Math.floor(seconds) + Math.floor(nanoseconds / 1e9);
  const fraction = `.${String(nanoseconds % 1e9).padStart(9, "0")}`.replace(/\.?0{1,9}$/, "");
  // XML Schema has no weeks.
  const date = part(years, "Y") + part(months, "M") + part(weeks * 7 + days, "D");
  const time = part(hours, "H") + part(minutes, "M") + (whole || fraction ? `${whole}${fraction}S` : "");
  return `${isNegative ? "-" : ""}P${date}${time || !date ? `T${time || "0S"}` : ""}`;
}

/** Spells a clock's `1:03:20` or `03:20` as a duration. */
export const fromClock = (literal: string): string =>
  literal.replace(
    /^(?:(\d+):)?([0-5]?\d):([0-5]\d(?:\.\d+)?)$/,
    (_, hours, minutes, seconds) =>
      `PT${+hours ? `${+hours}H` : ""}${+minutes ? `${+minutes}M` : ""}${+seconds}S`,
  );
