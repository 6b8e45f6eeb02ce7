// JSON Lines. They are cut at their line ends, which is quicker than by their brackets and lets a bad line hide no other.
import { asBuffer, tooLarge } from "./bytes.js";
import type { Tape } from "./tape.js";

const LF = 10;
const CR = 13;

/** Some whole lines, and the number of the first. */
export interface Lines {
  readonly bytes: Uint8Array;
  readonly line: number;
}

const isBlank = (bytes: Uint8Array): boolean =>
  bytes.every((byte) => byte <= 32 || byte === 0xef || byte === 0xbb || byte === 0xbf);

export const hasLineEnd = (chunk: Uint8Array): boolean =>
  asBuffer(chunk).includes(LF) || asBuffer(chunk).includes(CR);

/** Old Mac files end their lines with CR alone. */
const lineEndIn = (bytes: Buffer): number => (bytes.includes(LF) ? LF : CR);

function* linesOf(bytes: Buffer): Generator<Buffer> {
  const lineEnd = lineEndIn(bytes);
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(lineEnd, start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.subarray(start, end);
    start = end + 1;
  }
}

/** Each line that is not blank. */
export function* eachLine({ bytes, line }: Lines): Generator<Lines> {
  let number = line;
  for (const text of linesOf(asBuffer(bytes))) {
    if (!isBlank(text)) yield { bytes: text, line: number };
    number++;
  }
}

/**
 * Whether a text that starts so is JSON Lines: a whole object, then another line. A file named `.jsonl` is, unless
 * its first line only opens a value. Gives `undefined` where it cannot tell yet.
 */
export function looksLikeLines(start: Buffer, isNamedJsonLines: boolean): boolean | undefined {
  let first: string | undefined;
  let blanks = 0;
  for (const line of linesOf(start)) {
    if (isBlank(line)) {
      if (++blanks > 1000) return isNamedJsonLines;
    } else if (first !== undefined) return /^[{[]/.test(first) && /[}\]]$/.test(first) && isJson(first);
    else {
      first = line.toString().trim();
      if (isNamedJsonLines) return first !== "[" && first !== "{";
    }
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The lines of a text, as many at a time as have come. */
export async function* linesOn(tape: Tape, maxBytes: number): AsyncGenerator<Lines> {
  let held: Uint8Array[] = [];
  let size = 0;
  let line = 1;
  for (let chunk = await tape.next(); chunk; chunk = await tape.next()) {
    await tape.release(tape.offset);
    held.push(chunk);
    size += chunk.length;
    if (hasLineEnd(chunk)) {
      const all = Buffer.concat(held);
      const lineEnd = lineEndIn(all);
      // A CR at the very end may be half of a CRLF.
      const end = all.lastIndexOf(lineEnd, lineEnd === CR ? -2 : -1) + 1;
      const bytes = all.subarray(0, end);
      held = [all.subarray(end)];
      size = all.length - end;
      if (end > 0) yield { bytes, line };
      for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) line++;
    }
    if (size > maxBytes) throw tooLarge(maxBytes);
  }
  if (!tape.failure) yield { bytes: Buffer.concat(held), line };
}
