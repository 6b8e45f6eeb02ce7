// What a followed group announces (FEP-1b12). The group vouches only for its own origin; the rest needs proof.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { isObject, quote, reasonOf } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { jobOf, type UnwrapTask } from "../delivery/jobs.js";
import { codeOf } from "../errors.js";
import { checkNotBlocked } from "../http/identity.js";
import { fetchIfServed, type Network } from "../network.js";
import { carriesObjects, idOf, isActivity, objectsOf, textOf, withObjects } from "../nodes.js";
import type { Site } from "../site.js";
import { addressIn, findAddresses, saveAddress } from "../state/addresses.js";
import { setOf } from "../state/names.js";
import { find, isKind } from "../state/objects.js";
import { admit, checkMayDeliver } from "./admit.js";
import type { Arrival } from "./arrival.js";
import { isRemovedFrom, moderated } from "./moderation.js";
import { type Claim, completed, proveForwarded, soleActorOf } from "./prove.js";
import { proveByObject } from "./prove-by-object.js";
import { recipientsOf } from "./recipients.js";

/** How long a request waits for other servers before a job takes over. Lemmy gives up on it after ten seconds. */
const PATIENCE = 5000;
/** An inner activity that fails so has no effect, and its Announce is taken all the same. */
const REFUSALS = ["forbidden", "invalid-activity", "wrong-signer"];

/** An address from the first release does not say, and its actor is fetched once. */
async function isGroup(site: Site, network: Network, actor: string, signal: AbortSignal): Promise<boolean> {
  const [address] = await findAddresses(site.store, [actor]);
  if (address?.isGroup !== undefined) return address.isGroup;
  const profile = await fetchIfServed(network, actor, undefined, signal);
  if (profile) await site.store.transaction((tx) => saveAddress(tx, actor, addressIn(site, profile)));
  return profile?.is(as.Group) ?? false;
}

/** A proof holds for the JSON as it was written, which has a context of its own and not the Announce's. */
function embeddedClaim({ engine }: Site, announce: LdNode, embedded: LdNode): Claim {
  const [written] = [engine.write(announce).object].flat();
  const own = isObject(written) && "@context" in written ? engine.read(written) : undefined;
  const activity =
    own && own.id === embedded.id && isActivity(own) ? own : engine.read(engine.write(embedded));
  return { activity, text: textOf(engine, activity) };
}

/** The activity that a group names by its id alone. Groups share posts in that way too. */
async function namedClaim(site: Site, network: Network, id: string, signal: AbortSignal) {
  const stored = await find(site.store, id);
  if (stored ? !isKind(stored, "activity") : site.isLocal(id)) return undefined;
  const activity = site.isLocal(id)
    ? site.engine.read(stored?.json)
    : await fetchIfServed(network, id, undefined, signal);
  return activity && isActivity(activity) ? { activity, text: textOf(site.engine, activity) } : undefined;
}

/**
 * The announced activity, as far as it is proven. Fetches are signed by the instance actor, so that a group cannot
 * have what is private to one local actor shown to its other followers.
 */
async function proveAnnounced(site: Site, network: Network, task: UnwrapTask, signal: AbortSignal) {
  const { group, recipients, signedAt } = task;
  const announce = site.engine.read(task.json);
  const [object] = objectsOf(announce) as [LdNode];
  const claim = object.isReference
    ? await namedClaim(site, network, object.id as string, signal)
    : embeddedClaim(site, announce, object);
  if (!claim) return undefined;
  const actor = soleActorOf(claim.activity);
  await checkNotBlocked(site, actor);
  // With no id, an activity is only what the group says of its neighbour, and not what their server has made.
  const isOfOrigin = isSameOrigin(actor, group) && (object.id !== undefined || actor === group);
  const isVouched = isOfOrigin && !object.isReference;
  const isFetched = object.isReference && !site.isLocal(actor);
  const proven =
    isVouched || isFetched
      ? claim
      : ((await proveForwarded(site, network, claim, { actor, signer: group, signal })) ??
        (await proveByObject(site, network, claim.activity, actor, signal)));
  if (!proven?.activity.has(as.actor, actor)) {
    const message = `${quote(group)} announced an activity of ${quote(actor)}, which has no signature of its own and cannot be fetched`;
    throw new QuadrilleError("wrong-signer", message);
  }
  return {
    ...(await completed(site, network, proven, actor, { signal })),
    recipients,
    signer: group,
    announcer: group,
    signedAt: isVouched ? signedAt : undefined,
  } satisfies Arrival;
}

/** Gives the activity in a group's Announce its effect, and gives it as it was proven. */
export async function unwrap(site: Site, network: Network, task: UnwrapTask, signal: AbortSignal) {
  try {
    if (!(await isGroup(site, network, task.group, signal))) return undefined;
    const inner = await proveAnnounced(site, network, task, signal);
    if (!inner) return undefined;
    // A local actor's own activity comes back too.
    if (task.recipients.every((id) => id === inner.actor)) return inner.activity;
    if (carriesObjects(inner.activity) && (await isRemovedFrom(site, task.group, inner.activity)))
      return undefined;
    await checkMayDeliver(site, inner, task.inbox);
    await admit(site, network, await moderated(site, network, inner, signal));
    return inner.activity;
  } catch (error) {
    if (!REFUSALS.includes(codeOf(error) ?? "")) throw error;
    site.log({ type: "failed", activity: task.activity, target: site.origin, reason: reasonOf(error) });
    return undefined;
  }
}

/** The work that an activity asks for, if it is an Announce that may wrap a member's activity for local followers. */
async function unwrapTaskFor(site: Site, arrival: Arrival, sent: LdNode, inbox: string) {
  const { store } = site;
  const { activity, actor: group, signedAt } = arrival;
  if (!activity.is(as.Announce) || signedAt === undefined) return undefined;
  const [object, another] = objectsOf(sent);
  if (!object || another) return undefined;
  // Every boost names its object by id, and is worth no fetch.
  const mayBeActivity = object.isReference
    ? idOf(object) !== undefined && (await findAddresses(store, [group]))[0]?.isGroup
    : isActivity(object);
  if (!mayBeActivity || (await store.hasItem(setOf.withdrawn(group), activity.id as string)))
    return undefined;
  const recipients: string[] = [];
  for (const { id } of await recipientsOf(site, store, arrival)) {
    if (await store.hasItem(setOf.localFollowers(group), id)) recipients.push(id);
  }
  if (recipients.length === 0) return undefined;
  const json = textOf(site.engine, sent);
  const id = activity.id as string;
  return { type: "unwrap", activity: id, json, group, inbox, recipients, signedAt } satisfies UnwrapTask;
}

/**
 * Unwraps a followed group's Announce, and gives it with its object as that was proven. If another server does not
 * answer, a job tries again: Lemmy would send nothing more until we had taken this one.
 */
export async function unwrapped(site: Site, network: Network, arrival: Arrival, sent: LdNode, inbox: string) {
  const task = await unwrapTaskFor(site, arrival, sent, inbox);
  if (!task) return arrival;
  try {
    const inner = await unwrap(site, network, task, AbortSignal.timeout(PATIENCE));
    // An activity that was named by its content must not lend that id to the Announce.
    const isSame = inner && inner.id === objectsOf(sent)[0]?.id;
    return isSame ? { ...arrival, activity: withObjects(arrival.activity, [inner]) } : arrival;
  } catch (error) {
    if (codeOf(error) !== "object-unavailable") throw error;
    await site.store.transaction((tx) => tx.enqueue([jobOf(task)]));
    return arrival;
  }
}
