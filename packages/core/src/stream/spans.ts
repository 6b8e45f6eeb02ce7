import { QuadrilleError } from "../json/errors.js";
import { DEFAULT_LIMITS } from "../json/limits.js";
import { LineIndex, lastAtOrBelow, type Position } from "../json/locate.js";
import { parseText } from "../json/parse.js";
import { syntaxError } from "../json/syntax-error.js";
import type { Json } from "../json/values.js";

// Every runtime has them, but core compiles against no runtime's types.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

/** Some UTF-8, and where it starts. It is plain data, so that it can go to another thread. */
export interface Span extends Position {
  readonly bytes: Uint8Array;
}

const NO_LIMIT = { ...DEFAULT_LIMITS, maxBytes: Number.POSITIVE_INFINITY };

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Text that makes some spans whole JSON, and is shown as standing at a place. */
export const spanOf = (text: string, { line, column }: Position): Span => ({
  bytes: utf8(text),
  line,
  column,
});

/** Some spans as one text, whose places lead back to those of the text that they are from. */
export class SplicedText {
  readonly bytes: Uint8Array;
  #index: { readonly lines: LineIndex; readonly starts: number[] } | undefined;

  constructor(private readonly spans: readonly Span[]) {
    const [only] = spans;
    if (spans.length === 1) this.bytes = (only as Span).bytes;
    else {
      this.bytes = new Uint8Array(spans.reduce((size, { bytes }) => size + bytes.length, 0));
      let at = 0;
      for (const { bytes } of spans) {
        this.bytes.set(bytes, at);
        at += bytes.length;
      }
    }
  }

  originOf(position: Position): Position {
    this.#index ??= this.#buildIndex();
    const { lines, starts } = this.#index;
    const index = lastAtOrBelow(starts, lines.offsetOf(position));
    const { line, column } = this.spans[index] as Span;
    const start = lines.positionOf(starts[index] as number);
    return position.line === start.line
      ? { line, column: column + position.column - start.column }
      : { line: line + position.line - start.line, column: position.column };
  }

  /** Its value. An error has its place in the whole text. */
  parse(): Json {
    try {
      return parseText(this.bytes, NO_LIMIT);
    } catch (error) {
      throw this.#placed(error as QuadrilleError);
    }
  }

  /** The first fault of a text that is known to be malformed, and may end inside a character. */
  fault(): QuadrilleError {
    return this.#placed(syntaxError(new TextDecoder().decode(this.bytes), undefined));
  }

  #placed({ code, message, line = 1, column = 1, cause }: QuadrilleError): QuadrilleError {
    return new QuadrilleError(code, message, { ...this.originOf({ line, column }), cause });
  }

  #buildIndex(): { lines: LineIndex; starts: number[] } {
    const starts: number[] = [];
    let text = "";
    for (const { bytes } of this.spans) {
      starts.push(text.length);
      text += new TextDecoder().decode(bytes);
    }
    return { lines: new LineIndex(text), starts };
  }
}

/** The value of some text, or nothing if it is malformed. */
export function valueIn(before: string, { bytes }: Span, after: string): Json | undefined {
  try {
    return JSON.parse(before + new TextDecoder().decode(bytes) + after);
  } catch {
    return undefined;
  }
}
