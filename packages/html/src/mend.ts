// The faults that templates leave in a script's JSON, and that have only one reading.
import { endOfString } from "@quadrille/core/internal";
import { Excerpt } from "./excerpt.js";

/** Told of each mended fault, at its offset in the page. */
export type OnRepair = (offset: number, fault: string) => void;

/** Outside strings: the start of a string, or something that JSON does not have. */
const SUSPECT =
  /"|<!--|-->|<!\[CDATA\[|\]\]>|\/\/[^\r\n{[]*<!\[CDATA\[|\/\/[^\r\n]*|\/\*|[,;]|[\u00a0\ufeff]/g;
const SPACE = /\s*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON forbids in a string.
const IN_STRING = /[\0-\x1f]|\\./gs;

/** A script's text without its wrappers, comments and stray marks, and with the control characters in its strings escaped. */
export function mend(text: string, origin: number, onRepair: OnRepair): Excerpt {
  const mended = new Excerpt();
  let copied = 0;
  function replace(start: number, end: number, replacement: string, fault: string): void {
    mended.add(text.slice(copied, start), origin + copied).add(replacement, origin + start);
    copied = end;
    onRepair(origin + start, fault);
  }

  function mendString(start: number): number {
    const end = endOfString(text, start);
    // Where a quote is unescaped, what seems a string is the JSON between two, and escaping its lines would hide the fault.
    SPACE.lastIndex = end + 1;
    if (!SPACE.test(text) || !",:]}/".includes(text[SPACE.lastIndex] ?? "end")) return end + 1;
    for (const { index, 0: found } of text.slice(start, end).matchAll(IN_STRING)) {
      const at = start + index;
      if (found.length === 1)
        replace(
          at,
          at + 1,
          JSON.stringify(found).slice(1, -1),
          "a raw line break or tab in a string; write it as \\n or \\t",
        );
      else if (found === "\\'") replace(at, at + 1, "", "an escaped apostrophe; write it plain");
    }
    return end + 1;
  }

  SUSPECT.lastIndex = 0;
  for (let match = SUSPECT.exec(text); match; match = SUSPECT.exec(text)) {
    const { index, 0: found } = match;
    let end = index + found.length;
    if (found === '"') end = mendString(index);
    else if (found === ",") {
      if (isTrailing(text, end)) replace(index, end, " ", "a comma with nothing after it; remove it");
    } else if (found === ";") {
      if (isTrailing(text, end)) replace(index, end, " ", "a semicolon after the JSON; remove it");
    } else if (found === "/*") {
      end = text.includes("*/", end) ? text.indexOf("*/", end) + 2 : text.length;
      replace(index, end, " ", "a comment or a CDATA wrapper; remove it");
    } else
      replace(
        index,
        end,
        " ",
        /\s/.test(found[0] as string)
          ? "a space that JSON does not have; use a plain one"
          : "a comment or a CDATA wrapper; remove it",
      );
    SUSPECT.lastIndex = end;
  }
  return mended.add(text.slice(copied), origin + copied);
}

/** A few comments and wrappers may stand between a comma or semicolon and the end of what it is in. */
const TO_THE_END =
  /(?:\s*(?:\/\/[^\r\n]*(?:[\r\n]|$)|\/\*(?:(?!\*\/).){0,1000}\*\/|-->)){0,8}\s*(?:[\]}]|$)/sy;

function isTrailing(text: string, offset: number): boolean {
  TO_THE_END.lastIndex = offset;
  return TO_THE_END.test(text);
}
