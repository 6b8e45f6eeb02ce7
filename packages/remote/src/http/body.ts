import { constants } from "node:buffer";
import { promisify } from "node:util";
import { brotliDecompress, gunzip, inflate, inflateRaw } from "node:zlib";
import { QuadrilleError } from "@quadrille/core";
import { quote, readCapped } from "@quadrille/core/internal";
import { recode } from "../errors.js";

function tooLarge(url: string, maxBytes: number): QuadrilleError {
  const message = `${quote(url)} answered with more than ${maxBytes} bytes; raise maxBytes to accept it`;
  return new QuadrilleError("response-too-large", message, { option: "maxBytes" });
}

/** Reads a body whole. It stops, and so closes the stream, at the first chunk past the cap. */
export async function readBody(
  body: AsyncIterable<Uint8Array>,
  url: string,
  maxBytes: number,
): Promise<Uint8Array> {
  const chunks = await readCapped(body, maxBytes);
  if (!chunks) throw tooLarge(url, maxBytes);
  return Buffer.concat(chunks);
}

function decoderFor(encoding: string, bytes: Uint8Array) {
  if (encoding === "gzip" || encoding === "x-gzip") return gunzip;
  if (encoding === "br") return brotliDecompress;
  // Some servers leave out the zlib header, whose low four bits are 8.
  if (encoding === "deflate") return ((bytes[0] ?? 0) & 0x0f) === 8 ? inflate : inflateRaw;
  throw new Error("it was not asked for");
}

/** Undoes a `Content-Encoding`, giving up as soon as the output passes the cap. */
export async function decompress(
  bytes: Uint8Array,
  encoding: string,
  url: string,
  maxBytes: number,
): Promise<Uint8Array> {
  if (bytes.length === 0 || encoding === "identity") return bytes;
  try {
    const decode = promisify(decoderFor(encoding, bytes) as typeof gunzip);
    return await decode(bytes, { maxOutputLength: Math.min(maxBytes, constants.MAX_LENGTH) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(url, maxBytes);
    throw recode("invalid-response", `cannot undo the encoding ${quote(encoding)} of ${quote(url)}`, error);
  }
}
