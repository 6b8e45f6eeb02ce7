import { QuadrilleError } from "@quadrille/core";
import { decode } from "@quadrille/core/internal";

// Turtle may start with `[` or `<` too, but its IRIs hold no space.
const JSON_START = /^\s*(?:\{|\[\s*\{)/;
const XML_START = /^\s*<(?:[?!]|[\w:.-]+\s|html>)/i;
const DECLARED_LATIN = /^<\?xml[^>]*encoding\s*=\s*["'](iso-8859-\d+|windows-125\d)["']/i;

/** The error for a string that a program made by reading a file in the wrong encoding. */
export const wronglyDecoded = (sign: string): QuadrilleError =>
  new QuadrilleError(
    "invalid-encoding",
    `${sign}, as when Latin-1 or UTF-16 is read as UTF-8; give the file's bytes, or save it as UTF-8`,
  );

function fromBytes(bytes: Uint8Array): string {
  try {
    return decode(bytes);
  } catch (cause) {
    if (bytes.subarray(0, 4).includes(0)) throw cause;
    const declared = DECLARED_LATIN.exec(new TextDecoder().decode(bytes.subarray(0, 200)))?.[1];
    if (declared) return new TextDecoder(declared).decode(bytes);
    const { line, column } = cause as QuadrilleError;
    const message = "the text is not UTF-8, and may be Latin-1 or Windows-1252; save it as UTF-8";
    throw new QuadrilleError("invalid-encoding", message, { line, column, cause });
  }
}

/** The text of an ontology that is given as text, bytes or parsed JSON. */
export function textOf(input: unknown): string {
  if (input instanceof Uint8Array) return fromBytes(input);
  if (input instanceof ArrayBuffer) return fromBytes(new Uint8Array(input));
  if (typeof input !== "string") return JSON.stringify(input) ?? "";
  if (input.slice(0, 4).includes("\0"))
    throw wronglyDecoded("the text has zero characters between its letters");
  return input.replace(/^\uFEFF/, "");
}

export const syntaxOf = (text: string): "jsonld" | "rdfxml" | "turtle" =>
  JSON_START.test(text) ? "jsonld" : XML_START.test(text) ? "rdfxml" : "turtle";
