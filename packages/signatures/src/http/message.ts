import { quote } from "@quadrille/core/internal";
import { malformed } from "../errors.js";
import type { AlgorithmName } from "../keys/algorithms.js";

export type Scheme = "cavage" | "rfc9421";

/** What a signature can cover. `target` is the path, with or without the query. */
export type Coverage = "method" | "target" | "host" | "time" | "body";

/** What the two schemes read of a request or a response. */
export interface Message {
  readonly headers: Headers;
  readonly request?: { readonly method: string; readonly url: URL; readonly host: string };
  readonly status?: number;
}

/** One signature of a message, in terms common to both schemes. Times are in milliseconds, and signed. */
export interface ParsedSignature {
  readonly scheme: Scheme;
  readonly keyId: string;
  /** Left to the key where undefined. */
  readonly algorithm: AlgorithmName | undefined;
  readonly bytes: Uint8Array;
  /** The names of the covered fields and derived components. */
  readonly components: readonly string[];
  readonly created: number | undefined;
  readonly expires: number | undefined;
  /** The texts that may have been signed, the likeliest first. */
  readonly bases: readonly string[];
}

const MAX_COMPONENTS = 64;
const FIELD_NAME = /^[a-z0-9!#$%&'*+.^_`|~-]+$/;

/** Refuses a list that would make the signed text much longer than the message. */
export function checkComponents(identifiers: readonly string[]): void {
  if (identifiers.length > MAX_COMPONENTS || new Set(identifiers).size < identifiers.length) {
    throw malformed(`A signature must list each component once, and at most ${MAX_COMPONENTS} of them.`);
  }
}

export function fieldValue({ headers, request }: Message, name: string): string {
  if (name === "host" && request) return request.host;
  const value = FIELD_NAME.test(name) ? headers.get(name) : null;
  if (value === null)
    throw malformed(`The signature covers ${quote(name)}, which the message does not have.`);
  return value;
}

/** `Headers` holds each byte of a field as one character. */
export const baseBytes = (base: string): Buffer => Buffer.from(base, "latin1");
