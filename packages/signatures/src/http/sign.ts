import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { peekBody } from "../bytes.js";
import type { SigningKey } from "../keys/source.js";
import { signCavage } from "./cavage.js";
import { DIGEST_FIELDS, formatDigest } from "./digest.js";
import type { Scheme } from "./message.js";
import { signRfc9421 } from "./rfc9421.js";

export interface SignRequestOptions {
  /** The default is `"cavage"`, which every server takes. */
  readonly scheme?: Scheme;
  /** Whether a cavage signature covers the query. Mastodon's do (the default); Misskey's and Fedify's do not. */
  readonly query?: boolean;
  /** An `Accept-Signature` field to answer, under RFC 9421. */
  readonly challenge?: string;
  /** The body to send, which saves reading the request's. */
  readonly body?: Uint8Array;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

/** Printable ASCII without `"` and `\`, which would end or bend the quoted parameter. */
const KEY_ID = /^[ !#-[\]-~]+$/;

/**
 * A copy of the request with `Host`, `Date`, a digest of its body and a signature, which replace any that it had.
 * The original stays unread.
 *
 * @example
 * await fetch(await signRequest(new Request(inbox, { method: "POST", headers, body }), key));
 */
export async function signRequest(
  request: Request,
  key: SigningKey,
  options: SignRequestOptions = {},
): Promise<Request> {
  const { challenge, scheme = challenge === undefined ? "cavage" : "rfc9421", now = Date.now } = options;
  if (!KEY_ID.test(key.id ?? "")) {
    const message = `The key id ${quote(String(key.id))} cannot go in a header; percent-encode it.`;
    throw new QuadrilleError("key-invalid", message);
  }
  if (scheme !== "cavage" && scheme !== "rfc9421") {
    const message = `The scheme ${quote(String(scheme))} is not known; use "cavage" or "rfc9421".`;
    throw new QuadrilleError("signature-unsupported", message);
  }
  const { method } = request;
  const hasBody = method !== "GET" && method !== "HEAD";
  const body = hasBody ? (options.body ?? (await peekBody(request, Infinity))) : undefined;
  const url = new URL(request.url);
  const time = now();

  const headers = new Headers(request.headers);
  for (const name of ["signature", "signature-input", ...DIGEST_FIELDS]) headers.delete(name);
  headers.set("host", url.host);
  headers.set("date", new Date(time).toUTCString());
  const digestField = scheme === "cavage" ? "digest" : "content-digest";
  if (body) headers.set(digestField, formatDigest(digestField, body));

  const message = { headers, request: { method, url, host: url.host } };
  if (scheme === "cavage") await signCavage(message, key, options.query ?? true);
  else await signRfc9421(message, key, time, challenge);
  return new Request(request, { headers, body });
}
