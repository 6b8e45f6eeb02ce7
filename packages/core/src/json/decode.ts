import { QuadrilleError } from "./errors.js";
import { lineAndColumn } from "./syntax-error.js";

// Every runtime has it, but core compiles against no runtime's types.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = lineAndColumn(text, Math.max(text.indexOf("\uFFFD"), 0));
    const message = `the text is not valid ${encoding.toUpperCase()}; save it as UTF-8`;
    throw new QuadrilleError("invalid-encoding", message, { ...place, cause });
  }
}
