/** The XML Schema datatypes that can hold a fraction or a number of any size, and allow no exponent. */
export const DECIMAL_TYPE = /^http:\/\/www\.w3\.org\/2001\/XMLSchema#(?:decimal|[a-z]*integer)$/i;

/** A number's shortest digits, with no exponent. */
export function formatDecimal(value: number): string {
  const [mantissa = "", exponent] = String(Math.abs(value)).split("e");
  if (exponent === undefined) return String(value);
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  return (
    (value < 0 ? "-" : "") + (point > 0 ? digits.padEnd(point, "0") : `0.${"0".repeat(-point)}${digits}`)
  );
}
