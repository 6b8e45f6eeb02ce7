// What `JSON.parse` loses without a word: all but the last value of a repeated key, and the last digits of a long number.
import type { Report } from "./diagnostics.js";
import { quote } from "./errors.js";
import { below, type Place, TOP } from "./place.js";
import { IMPRECISE, isRounded, mayBeRounded } from "./precision.js";

const NUMERAL = /-?\d[\d.eE+-]*/y;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const BACKSLASH = 92;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** An array or object that has been opened, and how far it has been read. */
interface Open {
  readonly keys: Set<string> | undefined;
  step: string | number;
}

/** The index of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
}

/** Scans text that is known to be well-formed JSON. `place` is where it stands in a larger document. */
export function reportLosses(text: string, report: Report, place: Place = TOP): void {
  const open: Open[] = [];
  const here = (): Place => open.reduce((parent, { step }) => below(parent, step), place);
  let expectsKey = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const current = open[open.length - 1] as Open;
    if (code === QUOTE) {
      const start = at;
      at = endOfString(text, at);
      if (!expectsKey || !current.keys) continue;
      expectsKey = false;
      const raw = text.slice(start + 1, at);
      const key: string = raw.includes("\\") ? JSON.parse(`"${raw}"`) : raw;
      current.step = key;
      if (current.keys.has(key))
        report(
          "duplicate-key",
          "warning",
          here(),
          `${quote(key)} is given twice, and only its last value is read; give it once`,
        );
      current.keys.add(key);
    } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      expectsKey = code === OPEN_OBJECT;
      open.push({ keys: expectsKey ? new Set() : undefined, step: 0 });
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) open.pop();
    else if (code === COMMA) {
      expectsKey = current.keys !== undefined;
      if (!expectsKey) current.step = (current.step as number) + 1;
    } else if (code === MINUS || (code >= 48 && code <= 57)) {
      NUMERAL.lastIndex = at;
      const [numeral] = NUMERAL.exec(text) as RegExpExecArray;
      at += numeral.length - 1;
      // Reading reports the numbers that show it themselves. A program may print any double with 17 digits.
      const isLong = numeral.replace(/e.*|\D/gi, "").replace(/^0+/, "").length > 17;
      if (isLong && isRounded(numeral) && !mayBeRounded(Number(numeral)))
        report("imprecise-number", "warning", here(), IMPRECISE);
    }
  }
}
