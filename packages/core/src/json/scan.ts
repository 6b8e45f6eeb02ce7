// Walks JSON text for what `JSON.parse` does not tell: where each value stands, and how it is written.
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
} from "./characters.js";

const WORD = /[\w.+-]*/y;

/** The index of the quote that closes the string which opens at `start`, or the text's length if none does. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** `path` leads to the value, and changes as the scan goes on. For an array or an object, `end` is just past its opening. */
export type ValueVisitor = (path: readonly (string | number)[], start: number, end: number) => void;

/** Visits each value of well-formed JSON, in order and without recursion. */
export function scanJson(text: string, visit: ValueVisitor): void {
  const path: (string | number)[] = [];
  let expectsKey = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32 || code === COLON) continue;
    const start = at;
    const last = path.length - 1;
    if (code === COMMA) {
      expectsKey = typeof path[last] === "string";
      if (!expectsKey) (path[last] as number)++;
    } else if (code === CLOSE_OBJECT || code === CLOSE_ARRAY) path.pop();
    else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
      visit(path, start, start + 1);
      expectsKey = code === OPEN_OBJECT;
      path.push(expectsKey ? "" : 0);
    } else if (code === QUOTE) {
      at = endOfString(text, at);
      if (expectsKey) {
        const key = text.slice(start + 1, at);
        path[last] = key.includes("\\") ? JSON.parse(`"${key}"`) : key;
      } else visit(path, start, at + 1);
      expectsKey = false;
    } else {
      WORD.lastIndex = at + 1;
      WORD.test(text);
      at = WORD.lastIndex - 1;
      visit(path, start, at + 1);
    }
  }
}
