// What `JSON.parse` loses without a word: all but the last value of a repeated key, and the last digits of a long number.

import type { Report } from "./diagnostics.js";
import { quote } from "./errors.js";
import { below, TOP } from "./place.js";
import { IMPRECISE, mayBeRounded, significantDigits } from "./precision.js";
import { scanJson } from "./scan.js";

/** Scans text that is known to be well-formed JSON. */
export function reportLosses(text: string, report: Report): void {
  /** By depth: the keys of the object that is open there. */
  const keys: (Set<string> | undefined)[] = [];
  scanJson(text, (path, start, end) => {
    const say = (code: string, message: string): void =>
      report(code, "warning", path.reduce(below, TOP), message);
    const key = path[path.length - 1];
    if (typeof key === "string") {
      const seen = keys[path.length - 1] as Set<string>;
      if (seen.has(key))
        say("duplicate-key", `${quote(key)} is given twice, and only its last value is read; give it once`);
      seen.add(key);
    }
    if (text[start] === "{") keys[path.length] = new Set();
    if (end - start < 18 || text[start] === '"') return;
    // Reading reports the numbers that show it themselves. A program may print any double with 17 digits.
    const numeral = text.slice(start, end);
    if (significantDigits(numeral).length > 17 && !mayBeRounded(Number(numeral)))
      say("imprecise-number", IMPRECISE);
  });
}
