export const significantDigits = (numeral: string | number): string =>
  `${numeral}`
    .replace(/e.*|\D/gi, "")
    .replace(/^0+/, "")
    .replace(/(?<!0)0+$/, "");

/** Whether a numeral says more than the double that it becomes. */
export const isRounded = (numeral: string): boolean =>
  significantDigits(numeral) !== significantDigits(Number(numeral));

/**
 * Whether parsing may have rounded a number, whose numeral is gone. Past 2^53 a double skips whole numbers.
 * From 1e21 on, one with few digits was most likely written with an exponent, as 6.02e23 is.
 */
export const mayBeRounded = (value: unknown): boolean =>
  typeof value === "number" &&
  Math.abs(value) > Number.MAX_SAFE_INTEGER &&
  (Math.abs(value) < 1e21 || !/^\d{1,15}$/.test(significantDigits(value)));

export const IMPRECISE = "a double cannot hold every digit of this number; keep such a number in a string";
