// Document signatures are defined on JSON keys, so this folder reads `proof`, `signature` and `@context` itself.
import {
  type Engine,
  isNode,
  type Json,
  type JsonObject,
  type LdNode,
  QuadrilleError,
} from "@quadrille/core";
import { malformed } from "../errors.js";
import type { KeySource } from "../keys/source.js";

/** A document as it arrived: text, bytes, parsed JSON, or the node that `read` made of it. */
export type SignedDocument = string | Uint8Array | JsonObject | LdNode;

export interface VerifyDocumentOptions {
  readonly engine: Engine;
  readonly keys: KeySource;
  /** The id of the actor who must have signed. The default is the document's owner, as `isOwnedBy` has it. */
  readonly signer?: string;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

export interface VerifiedDocument {
  /** What was signed, and nothing else. Act on this, not on the document that was given. */
  readonly node: LdNode;
  /** The id of the actor who signed. */
  readonly signer: string;
  readonly keyId: string;
}

export function listOf(value: Json | undefined): Json[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** A private copy of the document's JSON, within the engine's limits. */
export function sourceOf(document: SignedDocument, engine: Engine): JsonObject {
  return engine.write(isNode(document) ? document : engine.read(document));
}

export function stringAt(object: JsonObject, key: string, place: string): string {
  const value = object[key];
  if (typeof value === "string") return value;
  throw malformed(`The ${place} needs a string as its ${key}.`);
}

/** A time in whole seconds, which every peer writes back as it read it. */
export const timestamp = (now: number): string => new Date(now).toISOString().replace(/\.\d+Z$/, "Z");

export function checkExpiry(expires: Json, now: number): void {
  const time = typeof expires === "string" ? Date.parse(expires) : Number.NaN;
  if (Number.isNaN(time)) throw malformed("The expires is no date-time; write it as 2024-12-31T00:00:00Z.");
  if (now <= time) return;
  throw new QuadrilleError("signature-expired", `The signature expired at ${timestamp(time)}; sign it anew.`);
}
