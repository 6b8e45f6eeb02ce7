// `JSON.parse` says where it failed only on some runtimes, and only for some faults.
import { QuadrilleError, quote } from "./errors.js";

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let index = 0; index < offset; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) {
      line++;
      start = index + 1;
    }
  }
  return { line, column: offset - start + 1 };
}

/** Scans text that `JSON.parse` refused, without recursion, as far as its first fault. */
function findFault(text: string): { offset: number; expected: string } {
  let offset = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const takeCharacter = (character: string | undefined): boolean => {
    if (text[offset] !== character) return false;
    offset++;
    return true;
  };
  const takeMark = (mark: string | undefined): boolean => take(SPACE) && takeCharacter(mark);
  const takeRestOfString = (): boolean => {
    while (take(PLAIN) && take(ESCAPE));
    return takeCharacter('"');
  };
  const fault = (expected: string) => ({ offset, expected });
  const stringFault = () => fault("a closing quote, or an escape such as \\n or \\\\");

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!takeMark('"')) return fault("a key in double quotes");
      if (!takeRestOfString()) return stringFault();
      if (!takeMark(":")) return fault('":"');
    }
    const closer = takeMark("{") ? "}" : takeMark("[") ? "]" : undefined;
    if (closer) {
      if (!takeMark(closer)) {
        closers.push(closer);
        continue;
      }
    } else if (takeMark('"')) {
      if (!takeRestOfString()) return stringFault();
    } else if (!take(WORD)) return fault("a value");
    while (closers.length > 0 && takeMark(closers.at(-1))) closers.pop();
    if (closers.length === 0 && take(SPACE)) return fault("the end of the text");
    if (!takeMark(",")) return fault(`"," or "${closers.at(-1)}"`);
  }
}

export function syntaxError(text: string, cause: unknown): QuadrilleError {
  const { offset, expected } = findFault(text);
  const character = text.codePointAt(offset);
  const found = character === undefined ? "the end of the text" : quote(String.fromCodePoint(character));
  const message = `malformed JSON: expected ${expected} but found ${found}`;
  return new QuadrilleError("invalid-json", message, { ...lineAndColumn(text, offset), cause });
}
