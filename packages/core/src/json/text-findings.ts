// What `JSON.parse` loses without a word: all but the last value of a repeated key, and the last digits of a long number.

import { COLON, COMMA, QUOTE } from "./characters.js";
import type { Report } from "./diagnostics.js";
import { quote } from "./errors.js";
import { below, TOP } from "./place.js";
import { IMPRECISE, mayBeRounded, significantDigits } from "./precision.js";
import { endOfString, scanJson } from "./scan.js";
import type { Json } from "./values.js";

/** A numeral that says more than a double can has at least so many digits in a row, counting its point. */
const LONG_NUMERAL = 18;

function countKeys(json: Json | undefined): number {
  if (typeof json !== "object" || json === null) return 0;
  let count = 0;
  if (Array.isArray(json)) for (const member of json) count += countKeys(member);
  else for (const key in json) count += 1 + countKeys(json[key]);
  return count;
}

/** A look at the text that takes a third of the time of parsing it, and clears nearly every document. */
function mayLose(text: string, json: Json): boolean {
  let keys = 0;
  let digits = 0;
  for (let at = 0; at < text.length && digits < LONG_NUMERAL; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) keys++;
    digits = code > COMMA && code < COLON ? digits + 1 : 0;
  }
  return digits === LONG_NUMERAL || keys !== countKeys(json);
}

/** Scans text that is known to be well-formed JSON. `json` is what it was parsed to, or an array of its objects. */
export function reportLosses(text: string, json: Json, report: Report): void {
  if (!mayLose(text, json)) return;
  /** By depth: how often the object that is open there has had each key. */
  const keys: (Map<string, number> | undefined)[] = [];
  scanJson(text, (path, start, end) => {
    const say = (code: string, message: string): void =>
      report(code, "warning", path.reduce(below, TOP), message);
    const key = path[path.length - 1];
    if (typeof key === "string") {
      const seen = keys[path.length - 1] as Map<string, number>;
      const earlier = seen.get(key) ?? 0;
      if (earlier === 1)
        say("duplicate-key", `${quote(key)} is given twice, and only its last value is read; give it once`);
      seen.set(key, earlier + 1);
    }
    if (text[start] === "{") keys[path.length] = new Map();
    if (end - start < LONG_NUMERAL || text[start] === '"') return;
    // Reading reports the numbers that show it themselves. A program may print any double with 17 digits.
    const numeral = text.slice(start, end);
    if (significantDigits(numeral).length > 17 && !mayBeRounded(Number(numeral)))
      say("imprecise-number", IMPRECISE);
  });
}
