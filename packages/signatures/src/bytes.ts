import { createHash } from "node:crypto";
import { QuadrilleError } from "@quadrille/core";
import { readCapped } from "@quadrille/core/internal";
import { base58 } from "@scure/base";

export const MEBIBYTE = 1024 * 1024;

// Base 58 takes quadratic time. The longest value here, an RSA key of 8,192 bits, has about 1,420 characters.
const MAX_MULTIBASE_LENGTH = 2048;

export const sha256 = (text: string): Buffer => createHash("sha256").update(text).digest();

/** The bytes of base64 text, padded or not. `Buffer` alone would skip over what is not base64. */
export function fromBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, "base64");
  const padded = bytes.toString("base64");
  return padded === text.padEnd(padded.length, "=") ? bytes : undefined;
}

export const toMultibase = (bytes: Uint8Array): string => `z${base58.encode(bytes)}`;

export function fromMultibase(text: string): Buffer | undefined {
  if (!text.startsWith("z") || text.length > MAX_MULTIBASE_LENGTH) return undefined;
  try {
    return Buffer.from(base58.decode(text.slice(1)));
  } catch {
    return undefined;
  }
}

/** Lets go of a body. Not awaited: one branch of a cloned body settles only when the other does. */
export function discard(body: { cancel(): Promise<void> } | null): void {
  body?.cancel().catch(() => {});
}

/** Reads a body, and stops as soon as it passes `maxBytes`. */
export async function readBody({ body }: Request | Response, maxBytes: number): Promise<Buffer> {
  const reader = body?.getReader();
  const chunks = await readCapped(reader, maxBytes);
  if (chunks) return Buffer.concat(chunks);
  discard(reader ?? null);
  const message = `The body has more than ${maxBytes} bytes; raise maxBytes to accept it.`;
  throw new QuadrilleError("body-too-large", message, { option: "maxBytes" });
}

/** Reads a copy of a body, so that the caller can still read it. */
export async function peekBody(message: Request | Response, maxBytes: number): Promise<Buffer> {
  if (!message.body) return Buffer.alloc(0);
  if (message.bodyUsed || message.body.locked) {
    throw new QuadrilleError("body-unreadable", "The body was already read; pass its bytes as `body`.");
  }
  try {
    return await readBody(message.clone(), maxBytes);
  } catch (cause) {
    if (cause instanceof QuadrilleError) throw cause;
    throw new QuadrilleError("body-unreadable", "The body broke off before its end.", { cause });
  }
}
