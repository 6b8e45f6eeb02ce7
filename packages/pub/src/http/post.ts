import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { forbidden } from "../errors.js";
import { admit, checkMayDeliver } from "../inbox/admit.js";
import { unwrapped } from "../inbox/groups.js";
import { type Proven, prove, proveSelfDelete } from "../inbox/prove.js";
import type { Network } from "../network.js";
import { idOf } from "../nodes.js";
import { publish } from "../outbox/publish.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import type { StoredObject } from "../store.js";
import { checkNotBlocked, isAuthorized, senderOf, signedAtOf } from "./identity.js";
import { readBody, readDocument } from "./requests.js";
import { ACTIVITY_JSON, jsonResponse, Refusal } from "./responses.js";

const accepted = () => new Response(null, { status: 202 });

/** Takes a delivery at an actor's inbox, or with `undefined` at the shared one. */
export async function postToInbox(
  site: Site,
  network: Network,
  request: Request,
  inbox?: StoredObject,
): Promise<Response> {
  const { engine, store } = site;
  const body = await readBody(site, request);
  let claimed = await readDocument(() => engine.read(body));
  await checkNotBlocked(site, idOf(claimed.get(as.actor)));

  let signer: string;
  let proven: Proven | undefined;
  try {
    signer = await senderOf(site, network.keys, request, body);
  } catch (failure) {
    const deletion = await proveSelfDelete(site, network, claimed, failure);
    if (deletion === undefined) throw failure;
    if (deletion === "unknown") return accepted();
    proven = deletion;
    signer = deletion.actor;
  }
  if (!claimed.has(as.actor, signer)) await checkNotBlocked(site, signer);
  // Contexts are fetched only for a known sender, and only where the activity cannot be read without them.
  if (!claimed.has(as.actor)) {
    claimed = await readDocument(() => engine.load(body, network.loader));
    await checkNotBlocked(site, idOf(claimed.get(as.actor)));
  }
  const reader = inbox && (await accountOf(site, store, inbox.owner));
  const isSigned = proven === undefined;
  proven ??= await prove(site, network, { activity: claimed, text: body.toString() }, signer, reader);

  const signedAt = isSigned && signer === proven.actor ? signedAtOf(site, request) : undefined;
  const arrival = { ...proven, signer, signedAt, recipients: inbox ? [inbox.owner] : [] };
  const target = inbox?.id ?? site.ids.sharedInbox;
  await checkMayDeliver(site, arrival, target);
  await admit(site, network, await unwrapped(site, network, arrival, claimed, target));
  return accepted();
}

export async function postToOutbox(
  site: Site,
  network: Network,
  request: Request,
  outbox: StoredObject,
): Promise<Response> {
  const actor = await site.options.authenticateClient?.(request);
  if (actor === undefined) {
    const message = "the client is not known; send the credentials of this outbox's owner";
    throw new Refusal(401, "unauthenticated", message, { "www-authenticate": "Bearer" });
  }
  const body = await readBody(site, request);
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
  const activity = await transact(site.store, (tx) => publish(site, tx, outbox.owner, document));
  return jsonResponse(site.serialize(activity), ACTIVITY_JSON, { location: activity.id }, 201);
}
