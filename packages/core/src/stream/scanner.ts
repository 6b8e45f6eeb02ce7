// Finds the outer brackets and commas of JSON text that comes in chunks of UTF-8, and keeps count of lines and columns.
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
} from "../json/characters.js";
import type { Position } from "../json/locate.js";
import type { Span } from "./spans.js";

/** What `next` gives once it has seen every byte so far. */
export const EXHAUSTED = -1;

const TAB = 9;
const LF = 10;
const CR = 13;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** A position, and how many bytes of the text come before it. */
export interface Mark extends Position {
  readonly offset: number;
}

export const TEXT_START: Mark = { offset: 0, line: 1, column: 1 };

/**
 * Whether four bytes of a string are all ASCII, and none a quote, a backslash or a control character. Subtracting from each
 * byte sets its top bit only where it was too small, and the exclusive or has made a byte that is looked for zero.
 */
const isPlain = (word: number): boolean =>
  ((word | (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
    0x80808080) ===
  0;

/** Every offset that it takes or gives is one in the whole text. */
export class Scanner {
  /** How many brackets are open. */
  depth = 0;
  #buffer = new Uint8Array(0);
  #words = new DataView(this.#buffer.buffer);
  /** The offset of the buffer's first byte. */
  #base: number;
  #end: number;
  #offset: number;
  #line: number;
  /** Where the line would start if each UTF-16 code unit on it were one byte. */
  #lineStart: number;
  #afterLastCr = Number.NaN;
  #isInString = false;

  constructor({ offset, line, column }: Mark) {
    this.#base = offset;
    this.#end = offset;
    this.#offset = offset;
    this.#line = line;
    this.#lineStart = offset - column + 1;
  }

  /** The offset after the last byte that was scanned. */
  get offset(): number {
    return Math.min(this.#offset, this.#end);
  }

  /** The place after the byte that `next` gave, or with 1 the place of that byte. */
  mark(back = 0): Mark {
    const offset = this.#offset - back;
    return { offset, line: this.#line, column: offset - this.#lineStart + 1 };
  }

  /** Takes more text, and may forget what comes before an offset. */
  append(chunk: Uint8Array, keptFrom: number): void {
    const used = this.#end - this.#base;
    if (used + chunk.length > this.#buffer.length) {
      const kept = this.#buffer.subarray(keptFrom - this.#base, used);
      const size = kept.length + chunk.length;
      if (size * 2 > this.#buffer.length) this.#buffer = new Uint8Array(size * 2);
      this.#buffer.set(kept);
      this.#words = new DataView(this.#buffer.buffer);
      this.#base = keptFrom;
    }
    this.#buffer.set(chunk, this.#end - this.#base);
    this.#end += chunk.length;
  }

  /**
   * The next bracket or comma that has at most `watched` brackets around it. It also gives a byte that cannot be where it
   * is: any other between documents, or a line end in a string.
   */
  next(watched: number): number {
    // This loop sees every byte, so it keeps what it can in local variables.
    const buffer = this.#buffer;
    const words = this.#words;
    const base = this.#base;
    const end = this.#end - base;
    let index = this.#offset - base;
    let { depth } = this;
    let isInString = this.#isInString;
    let found = EXHAUSTED;
    while (index < end && found === EXHAUSTED) {
      if (isInString) while (index + 4 < end && isPlain(words.getInt32(index, true))) index += 4;
      let byte = buffer[index++] as number;
      if (isInString) {
        while (byte > QUOTE && byte < 0x80 && byte !== BACKSLASH && index < end)
          byte = buffer[index++] as number;
        if (byte === QUOTE) isInString = false;
        // The escaped byte may be the first of the next chunk.
        else if (byte === BACKSLASH) index++;
        else if (byte >= 0x80) this.#lineStart += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
        else if (byte === LF || byte === CR) found = byte;
      } else if (byte === LF || byte === CR) this.#endLine(byte, base + index);
      else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        if (depth++ <= watched) found = byte;
      } else if (depth === 0) {
        // Files that were joined may each start with a byte order mark.
        if (BYTE_ORDER_MARK.includes(byte)) this.#lineStart++;
        else if (byte !== SPACE && byte !== TAB) found = byte;
      } else if (byte === QUOTE) isInString = true;
      else if (
        byte === COMMA
          ? depth <= watched
          : (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) && --depth <= watched
      )
        found = byte;
    }
    this.#offset = base + index;
    this.depth = depth;
    this.#isInString = isInString;
    return found;
  }

  /** A copy of the text from a place to an offset. */
  span({ offset, line, column }: Mark, end: number): Span {
    return { bytes: this.#buffer.slice(offset - this.#base, end - this.#base), line, column };
  }

  isBlank(from: number, to: number): boolean {
    for (let index = from - this.#base; index < to - this.#base; index++) {
      const byte = this.#buffer[index];
      if (byte !== SPACE && byte !== LF && byte !== CR && byte !== TAB) return false;
    }
    return true;
  }

  #endLine(byte: number, next: number): void {
    if (byte === CR || this.#afterLastCr !== next - 1) this.#line++;
    if (byte === CR) this.#afterLastCr = next;
    this.#lineStart = next;
  }
}
