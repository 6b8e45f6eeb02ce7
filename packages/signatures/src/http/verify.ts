import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { MEBIBYTE, peekBody } from "../bytes.js";
import { firstAccepted } from "../errors.js";
import { verifyBytes } from "../keys/algorithms.js";
import { type ActorKey, acceptingKey, type KeySource } from "../keys/source.js";
import { originOf } from "../urls.js";
import { parseCavage } from "./cavage.js";
import { checkDigest, DIGEST_FIELDS } from "./digest.js";
import { baseBytes, type Coverage, fieldValue, type Message, type Scheme } from "./message.js";
import { checkCoverage, checkTime, usualCoverage } from "./policy.js";
import { parseRfc9421 } from "./rfc9421.js";

export interface VerifyRequestOptions {
  readonly keys: KeySource;
  /** The body as it arrived, where you have read it. Otherwise a copy of the message's is read. */
  readonly body?: Uint8Array;
  /** The most that is read of a body that was not given. The default is 1 MiB. */
  readonly maxBytes?: number;
  /**
   * This server's public origin, which stands in for the request's scheme and host. With it, signatures verify
   * behind a proxy, and one made for another server fails whatever `Host` claims.
   */
  readonly origin?: string;
  /** How far a signature's time may be from now, either way, in milliseconds. The default is an hour. */
  readonly maxSkew?: number;
  /** What must be signed. The default: method, target and time, with the body, or else the host. */
  readonly require?: readonly Coverage[];
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
}

export interface VerifiedMessage {
  /** The id of the actor who signed. */
  readonly signer: string;
  readonly keyId: string;
  readonly scheme: Scheme;
}

const HOUR = 3_600_000;
/** Each signature that is tried may cost a fetch. */
const MAX_SIGNATURES = 3;
const AUTHORIZATION_SCHEME = /^signature +(?![ =])/i;

function signaturesOf(message: Message) {
  const { headers } = message;
  const inputs = headers.get("signature-input");
  if (inputs) return parseRfc9421(message, inputs).slice(0, MAX_SIGNATURES);
  const authorization = headers.get("authorization") ?? "";
  const header = headers.get("signature") || (AUTHORIZATION_SCHEME.test(authorization) && authorization);
  if (header) return [() => parseCavage(message, header.replace(AUTHORIZATION_SCHEME, ""))];
  throw new QuadrilleError(
    "signature-missing",
    "There is no Signature field; the sender must sign the message.",
  );
}

async function verifyMessage(
  source: Request | Response,
  message: Message,
  options: VerifyRequestOptions,
): Promise<VerifiedMessage> {
  const { keys, maxBytes = MEBIBYTE, maxSkew = HOUR, now = Date.now } = options;
  const signatures = signaturesOf(message);
  const body = options.body ?? (await peekBody(source, maxBytes));
  const hasBody = body.length > 0;
  return firstAccepted(signatures, async (parse) => {
    // All that can be refused here is refused before a key is fetched.
    const signature = parse();
    checkCoverage(signature, options.require ?? usualCoverage(message, hasBody), hasBody);
    checkTime(signature, message, now(), maxSkew);
    for (const field of DIGEST_FIELDS) {
      if (signature.components.includes(field)) checkDigest(field, fieldValue(message, field), body);
    }
    const { algorithm, bases, bytes, keyId, scheme } = signature;
    const accepts = ({ publicKey }: ActorKey) =>
      bases.some((base) => verifyBytes(algorithm, baseBytes(base), publicKey, bytes));
    const advice = "the message was changed, or signed with another key or for another URL (see `origin`)";
    const key = await acceptingKey(keys, keyId, accepts, advice);
    return { signer: key.owner, keyId, scheme };
  });
}

function publicUrl(url: URL, origin: string): URL {
  const base = originOf(origin);
  if (base) return base === url.origin ? url : new URL(base + url.pathname + url.search);
  const message = `The origin ${quote(String(origin))} is no http(s) URL; write it as https://example.org.`;
  throw new QuadrilleError("invalid-option", message, { option: "origin" });
}

/**
 * Verifies a request's draft-cavage or RFC 9421 signature, its time and its body's digest, and says who signed.
 * Rejects with a `QuadrilleError`. Whether the signer may do what the body says is for `isOwnedBy`.
 *
 * @example
 * const { signer } = await verifyRequest(request, { keys, body, origin: "https://social.example" });
 */
export async function verifyRequest(
  request: Request,
  options: VerifyRequestOptions,
): Promise<VerifiedMessage> {
  const { method, headers } = request;
  const { origin } = options;
  const url = origin === undefined ? new URL(request.url) : publicUrl(new URL(request.url), origin);
  const claimed = headers.get("host");
  // A sender may spell the right host in its own way, and signs what it sent.
  const isRight = claimed === url.host || originOf(`${url.protocol}//${claimed}`) === url.origin;
  const host = claimed !== null && (origin === undefined || isRight) ? claimed : url.host;
  return verifyMessage(request, { headers, request: { method, url, host } }, options);
}

/**
 * Verifies a signed response as `verifyRequest` does a request. By default its time and body must be signed.
 *
 * @example
 * const { signer } = await verifyResponse(await fetch(url), { keys });
 */
export function verifyResponse(
  response: Response,
  options: Omit<VerifyRequestOptions, "origin">,
): Promise<VerifiedMessage> {
  return verifyMessage(response, { headers: response.headers, status: response.status }, options);
}
