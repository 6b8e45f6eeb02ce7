// Finds out whose activity a request carries. It may fetch, so it runs before the inbox's transaction.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { isOwnedBy, verifyProof, verifyRsaSignature } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { codeOf, invalid, notOwned } from "../errors.js";
import { fetchIfServed, type Network } from "../network.js";
import {
  carriesObjects,
  checkShape,
  idOf,
  objectsOf,
  TRANSIENT_PREFIX,
  textOf,
  withObjects,
} from "../nodes.js";
import type { Site } from "../site.js";
import type { Account } from "../state/accounts.js";
import { findAddresses } from "../state/addresses.js";
import { digestOf } from "../state/matters.js";
import { setOf } from "../state/names.js";
import { canRead, find, isKind, present } from "../state/objects.js";

export interface Claim {
  readonly activity: LdNode;
  readonly text: string;
  /** What the document's own signature covers, where that proved it. Anyone could have added the rest. */
  readonly signedText?: string;
}

export interface Proven extends Claim {
  readonly actor: string;
}

/** Who signs a fetch, and what ends it. */
interface Fetching {
  readonly reader?: Account | undefined;
  readonly signal?: AbortSignal;
}

export const MAX_FETCHED_OBJECTS = 4;

/** What a signature of the document's own covers, if it has one that holds. */
async function signedPart(site: Site, network: Network, { activity, text }: Claim, signer: string) {
  const keys = network.keys.forPost(text.length);
  const options = { engine: site.engine, now: site.now, keys, loader: network.loader, signer };
  const verifiers = [
    activity.has(sec.proof) && verifyProof,
    activity.has(sec.signature) && verifyRsaSignature,
  ];
  for (const verify of verifiers) {
    const verified = verify && (await verify(text, options).catch(() => undefined));
    if (verified) return verified.node;
  }
  return undefined;
}

/** An activity that someone other than its actor sent: by its own signature, or as its origin serves it. */
export async function proveForwarded(
  site: Site,
  network: Network,
  claim: Claim,
  { actor, signer, reader, signal }: Fetching & { actor: string; signer: string },
): Promise<Claim | undefined> {
  const { id } = claim.activity;
  if (site.isLocal(actor)) {
    const stored = await find(site.store, id);
    if (!stored || !isKind(stored, "activity") || !(await canRead(site, site.store, stored, signer))) return;
    const activity = await present(site, site.store, stored, (object) =>
      canRead(site, site.store, object, signer),
    );
    return { activity, text: JSON.stringify(site.serialize(activity)) };
  }
  const signed = await signedPart(site, network, claim, actor);
  if (signed) return { activity: signed, text: claim.text, signedText: textOf(site.engine, signed) };
  if (id === undefined || !isSameOrigin(id, actor)) return undefined;
  const fetched = await fetchIfServed(network, id, reader, signal);
  return fetched && { activity: fetched, text: textOf(site.engine, fetched) };
}

/**
 * An activity with what it gives only by id, as the actor's origin serves that: the objects of a Create or Update,
 * and the activities that an Undo names and the store lacks.
 */
async function withFetchedObjects(
  site: Site,
  network: Network,
  activity: LdNode,
  actor: string,
  how: Fetching,
) {
  const isUndo = activity.is(as.Undo);
  if (site.isLocal(actor) || !(isUndo || carriesObjects(activity))) return activity;
  const objects = objectsOf(activity);
  const missing = objects.filter(({ id, isReference }) => isReference && isSameOrigin(id, actor));
  const fetched = new Map<LdNode, LdNode>();
  for (const object of missing.slice(0, MAX_FETCHED_OBJECTS)) {
    if (isUndo && (await find(site.store, object.id))) continue;
    const fetching = fetchIfServed(network, object.id as string, how.reader, how.signal);
    // An Undo can do without: it still keeps its object from taking effect later.
    const node = await (isUndo ? fetching.catch(() => undefined) : fetching);
    if (node && (!isUndo || node.has(as.actor))) fetched.set(object, node);
  }
  const whole = objects.map((object) => fetched.get(object) ?? object);
  return fetched.size > 0 ? withObjects(activity, whole) : activity;
}

/** The types whose side effects check their objects against the store. */
const CHECKED = [as.Create, as.Update, as.Delete, as.Undo, as.Accept, as.Reject];

/** An actor cannot vouch for an object of another origin, so only the id of such an object is kept (FEP-fe34). */
function withoutForeignCopies(activity: LdNode, actor: string): LdNode {
  if (CHECKED.some((type) => activity.is(type))) return activity;
  const objects = objectsOf(activity);
  const kept = objects.map((object) =>
    object.id === undefined || object.isReference || isSameOrigin(object.id, actor) ? object : object.id,
  );
  return kept.some((object) => typeof object === "string") ? withObjects(activity, kept) : activity;
}

/** Each mention of a stored activity costs a reading of it, however large it is. */
function withoutRepeatedObjects(activity: LdNode): LdNode {
  const objects = objectsOf(activity);
  const distinct = new Map(objects.map((object) => [object.id ?? object, object]));
  return distinct.size < objects.length ? withObjects(activity, [...distinct.values()]) : activity;
}

/** A signature proves one actor, and a handler would take the others for proven too. */
export function soleActorOf(activity: LdNode): string {
  const [actor, ...others] = new Set(activity.all(as.actor).map(idOf));
  if (others.length > 0) {
    throw invalid(
      `the activity has ${others.length + 1} actors, and only one can be proven; send one for each`,
    );
  }
  if (actor === undefined) throw invalid("the activity has no actor; give the sender's id as its actor");
  return actor;
}

/** An activity that is known to be this actor's, checked, with an id and with the objects that it may vouch for. */
export async function completed(
  site: Site,
  network: Network,
  proven: Claim,
  actor: string,
  how: Fetching,
): Promise<Proven> {
  let { activity } = proven;
  if (!isOwnedBy(activity, actor)) throw notOwned(activity.id, actor);
  if (activity.types.length === 0) throw invalid("the activity has no type; give it one, such as Like");
  checkShape(activity);
  if (activity.id === undefined)
    activity = activity.withId(TRANSIENT_PREFIX + digestOf(proven.signedText ?? proven.text));
  activity = await withFetchedObjects(site, network, withoutRepeatedObjects(activity), actor, how);
  return { activity: withoutForeignCopies(activity, actor), actor, text: proven.text };
}

/** The activity that is known to be its actor's, given who signed the request. `reader` signs any fetch. */
export async function prove(
  site: Site,
  network: Network,
  claim: Claim,
  signer: string,
  reader: Account | undefined,
): Promise<Proven> {
  const actor = soleActorOf(claim.activity);
  const isDirect = actor === signer && !site.isLocal(actor);
  const proven = isDirect
    ? claim
    : await proveForwarded(site, network, claim, { actor, signer, reader }).catch((error: unknown) => {
        // How the fetch failed would tell a stranger about this server's network.
        if (codeOf(error) !== "object-unavailable") throw error;
      });
  if (!proven?.activity.has(as.actor, actor)) {
    const message = `${quote(signer)} signed an activity of ${quote(actor)}, which has no signature of its own and cannot be fetched`;
    throw new QuadrilleError("wrong-signer", message);
  }
  return completed(site, network, proven, actor, { reader });
}

/** What an unproven body says of itself. */
export interface Glance {
  readonly actor?: string | undefined;
  readonly isSelfDelete?: boolean;
}

/**
 * An actor's Delete of itself cannot be verified once its key is gone, but a 410 from its id confirms it. Gives
 * a Delete with nothing of the request in it, `"unknown"` for an actor never met, and else `undefined`.
 */
export async function proveSelfDelete(
  site: Site,
  network: Network,
  { actor, isSelfDelete }: Glance,
  failure: unknown,
) {
  if (codeOf(failure) !== "key-gone" && codeOf(failure) !== "key-not-found") return undefined;
  if (actor === undefined || !isSelfDelete || site.isLocal(actor)) return undefined;
  const [address] = await findAddresses(site.store, [actor]);
  const isKnown = address !== undefined || (await site.store.hasItem(setOf.senders, actor));
  if (!isKnown) return codeOf(failure) === "key-gone" ? "unknown" : undefined;
  if (
    (await network.keys
      .forPost(0)
      .get(actor)
      .then(() => undefined, codeOf)) !== "key-gone"
  )
    return undefined;
  const id = `${actor.split("#", 1)[0]}#delete`;
  const activity = site.engine.create(as.Delete, { id, actor, object: actor, to: [as.Public] });
  return { activity, actor, text: textOf(site.engine, activity) } satisfies Proven;
}
