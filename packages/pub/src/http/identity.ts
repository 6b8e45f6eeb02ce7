import { QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { type KeySource, verifyRequest } from "@quadrille/signatures";
import { contextOf } from "../application/layer.js";
import { codeOf } from "../errors.js";
import { isUsableId } from "../nodes.js";
import type { Access } from "../options.js";
import type { Site } from "../site.js";
import { Refusal } from "./responses.js";

const CHALLENGE = { "www-authenticate": 'Signature headers="(request-target) host date digest"' };

/** Why a key cannot be fetched would tell a stranger about this server's network. */
function refusalFor(error: QuadrilleError): Refusal {
  if (error.code !== "key-unavailable") return new Refusal(401, error.code, error.message, CHALLENGE);
  return codeOf(error.cause) === "forbidden-address"
    ? new Refusal(401, "key-not-found", (error.cause as Error).message, CHALLENGE)
    : new Refusal(503, error.code, "the signature's key cannot be fetched now; try again later");
}

/** The remote actor who sent a request. Rejects with a refusal where that is not proven. */
export async function senderOf(site: Site, keys: KeySource, request: Request, body: Uint8Array) {
  const { origin, now, options } = site;
  const verify = async () => (await verifyRequest(request, { keys, body, origin, now })).signer;
  try {
    const { authenticateServer = verify } = options;
    const sender = await authenticateServer(request, { ...contextOf(site.store), body, verify });
    if (isUsableId(sender)) return sender;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // A hook may read the store, whose failure is not the sender's fault.
    throw error instanceof QuadrilleError && !error.code.startsWith("store-") ? refusalFor(error) : error;
  }
  throw new Refusal(401, "unauthenticated", "the sender is not known; sign the request", CHALLENGE);
}

/**
 * When a request was signed. It is the earliest time that the request states, so that whoever replays it gains
 * nothing by adding one that is not signed.
 */
export function signedAtOf({ now }: Site, { headers }: Request): number {
  const fields = ["signature-input", "signature", "authorization"].map((name) => headers.get(name));
  const created = [...fields.join().matchAll(/[\s,;]created\s*=\s*"?([^\s,;"]*)/gi)];
  const times = created.map(([, seconds]) => Number(seconds) * 1000 || 0);
  const earliest = Math.min(Date.parse(headers.get("date") ?? "") || Infinity, ...times);
  return Number.isFinite(earliest) ? earliest : now();
}

export async function checkNotBlocked(site: Site, actor: string | undefined): Promise<void> {
  if (actor === undefined || !(await site.isBlocked(actor))) return;
  throw new Refusal(403, "forbidden", `this server takes nothing from ${quote(actor)}`);
}

export const clientOf = async (site: Site, request: Request): Promise<string | undefined> =>
  site.options.authenticateClient?.(request, contextOf(site.store));

/** The remote actor who sent a request. One who fails to prove it, or is blocked, is nobody in particular. */
export async function signerOf(site: Site, keys: KeySource, request: Request, body: Uint8Array) {
  try {
    const sender = await senderOf(site, keys, request, body);
    return (await site.isBlocked(sender)) ? undefined : sender;
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) return undefined;
    throw error;
  }
}

/** Who makes a GET. */
export async function viewerOf(site: Site, keys: KeySource, request: Request): Promise<string | undefined> {
  const client = await clientOf(site, request);
  return client !== undefined || !site.federating ? client : signerOf(site, keys, request, new Uint8Array());
}

export const isAuthorized = async ({ options, store }: Site, access: Access): Promise<boolean> =>
  options.authorize ? (await options.authorize(access, contextOf(store))) === true : access.isAllowed;
