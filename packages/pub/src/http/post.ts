import type { LdNode } from "@quadrille/core";
import { isLarge, quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { siteReadBy } from "../application/layered-store.js";
import { hostOf } from "../delivery/jobs.js";
import { forbidden } from "../errors.js";
import { admit, checkMayDeliver } from "../inbox/admit.js";
import type { Arrival } from "../inbox/arrival.js";
import { unwrapped } from "../inbox/groups.js";
import { type Glance, prove, proveSelfDelete } from "../inbox/prove.js";
import type { Network } from "../network.js";
import { idOf, textOf } from "../nodes.js";
import { fetchSuccessor } from "../outbox/moves.js";
import { publish } from "../outbox/publish.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import type { StoredObject } from "../store.js";
import { checkNotBlocked, clientOf, isAuthorized, senderOf, signedAtOf } from "./identity.js";
import { checkValuesIn, mediaTypeFor, readBody, readDocument } from "./requests.js";
import { jsonResponse, Refusal } from "./responses.js";

const accepted = () => new Response(null, { status: 202 });

/** A request whose signature holds. */
interface Signed {
  readonly request: Request;
  readonly body: Buffer;
  readonly signer: string;
}

/** Reads an unproven body if it is small, and keeps no node of it. One that is no document is refused as that. */
async function glanceAt({ engine }: Site, body: Uint8Array): Promise<Glance> {
  if (isLarge(body)) return {};
  const claimed = await readDocument(() => engine.read(body));
  const actor = idOf(claimed.get(as.actor));
  return {
    actor,
    isSelfDelete: actor !== undefined && claimed.is(as.Delete) && claimed.has(as.object, actor),
  };
}

async function take(site: Site, network: Network, arrival: Arrival, sent: LdNode, inbox?: StoredObject) {
  const target = inbox?.id ?? site.ids.sharedInbox;
  await checkMayDeliver(site, arrival, target);
  await admit(site, network, await unwrapped(site, network, arrival, sent, target));
}

async function takeSigned(
  site: Site,
  network: Network,
  { request, body, signer }: Signed,
  inbox?: StoredObject,
) {
  const { engine, store } = site;
  await network.makeRoom(body);
  let claimed = await readDocument(() => engine.read(body));
  // Contexts are fetched only where the activity cannot be read without them.
  if (!claimed.has(as.actor)) claimed = await readDocument(() => engine.load(body, network.loader));
  if (!claimed.has(as.actor, signer)) await checkNotBlocked(site, idOf(claimed.get(as.actor)));
  const reader = inbox && (await accountOf(site, store, inbox.owner));
  // Only UTF-16 has zero bytes.
  const text = body.includes(0) ? textOf(engine, claimed) : body.toString();
  const proven = await prove(site, network, { activity: claimed, text }, signer, reader);
  const signedAt = signer === proven.actor ? signedAtOf(site, request) : undefined;
  const recipients = inbox ? [inbox.owner] : [];
  await take(site, network, { ...proven, signer, signedAt, recipients }, claimed, inbox);
}

/** Takes a delivery at an actor's inbox, or with `undefined` at the shared one. Its bytes are verified first. */
export async function postToInbox(
  site: Site,
  network: Network,
  request: Request,
  inbox?: StoredObject,
): Promise<Response> {
  const body = await readBody(site, request);
  // No key is fetched for an actor who is blocked.
  const refuseBlocked =
    site.options.isBlocked && (async () => checkNotBlocked(site, (await glanceAt(site, body)).actor));
  let signer: string;
  try {
    signer = await senderOf(site, network.keys.forPost(body.length, refuseBlocked), request, body);
  } catch (failure) {
    const deletion = await proveSelfDelete(site, network, await glanceAt(site, body), failure);
    if (deletion === undefined) throw failure;
    if (deletion === "unknown") return accepted();
    const arrival = { ...deletion, signer: deletion.actor, recipients: inbox ? [inbox.owner] : [] };
    await take(site, network, arrival, deletion.activity, inbox);
    return accepted();
  }
  await checkNotBlocked(site, signer);
  checkValuesIn(site, body);
  await network.inTurn("request", hostOf(signer), (own) =>
    takeSigned(site, own, { request, body, signer }, inbox),
  );
  return accepted();
}

export async function postToOutbox(
  site: Site,
  network: Network,
  request: Request,
  outbox: StoredObject,
): Promise<Response> {
  const actor = await clientOf(site, request);
  if (actor === undefined) {
    const message = "the client is not known; send the credentials of this outbox's owner";
    throw new Refusal(401, "unauthenticated", message, { "www-authenticate": "Bearer" });
  }
  const body = await readBody(site, request);
  checkValuesIn(site, body);
  // What is published is written in the server's own context, so every term of the client's has to be known.
  const document = await readDocument(() => site.engine.load(body, network.loader));
  const isAllowed = actor === outbox.owner;
  if (
    !(await isAuthorized(site, {
      action: "publish",
      actor,
      target: outbox.id,
      activity: document,
      isAllowed,
    }))
  ) {
    throw forbidden(`${quote(actor)} may not post this to ${quote(outbox.id)}`);
  }
  await fetchSuccessor(site, network, document, outbox.owner);
  const owners = siteReadBy(site, outbox.owner);
  const activity = await transact(owners.store, (tx) => publish(owners, tx, outbox.owner, document));
  return jsonResponse(site.serialize(activity), mediaTypeFor(request), { location: activity.id }, 201);
}
