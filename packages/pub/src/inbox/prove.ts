// Finds out whose activity a request carries. All of the inbox's fetching happens here, before its transaction.
import { createHash } from "node:crypto";
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { isOwnedBy, verifyProof, verifyRsaSignature } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { codeOf, invalid, notOwned } from "../errors.js";
import { isTemporary, type Network } from "../network.js";
import { carriesObjects, checkShape, idOf, objectsOf, textOf, withObjects } from "../nodes.js";
import type { Site } from "../site.js";
import type { Account } from "../state/accounts.js";
import { findAddresses } from "../state/addresses.js";
import { canRead, find, isKind, present } from "../state/objects.js";

export interface Claim {
  readonly activity: LdNode;
  readonly text: string;
}

export interface Proven extends Claim {
  readonly actor: string;
}

const MAX_FETCHED_OBJECTS = 4;

/** What a signature of the document's own covers, if it has one that holds. */
async function signedPart(site: Site, { keys, loader }: Network, { activity, text }: Claim, signer: string) {
  const options = { engine: site.engine, now: site.now, keys, loader, signer };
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
async function proveForwarded(
  site: Site,
  network: Network,
  claim: Claim,
  { actor, signer, reader }: { actor: string; signer: string; reader: Account | undefined },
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
  if (signed) return { activity: signed, text: claim.text };
  if (id === undefined || !isSameOrigin(id, actor)) return undefined;
  const fetched = await network.fetchNode(id, reader).catch(() => undefined);
  return fetched?.id === id ? { activity: fetched, text: textOf(site.engine, fetched) } : undefined;
}

/** A Create or Update with the objects that it gives only by id, as their origin serves them. */
async function withFetchedObjects(network: Network, activity: LdNode, actor: string, reader?: Account) {
  const objects = objectsOf(activity);
  const missing = objects.filter(({ id, isReference }) => isReference && isSameOrigin(id, actor));
  if (missing.length === 0) return activity;
  const fetched = new Map<LdNode, LdNode>();
  for (const object of missing.slice(0, MAX_FETCHED_OBJECTS)) {
    try {
      const node = await network.fetchNode(object.id as string, reader);
      if (node.id === object.id) fetched.set(object, node);
    } catch (error) {
      if (isTemporary(error) && (error as { status?: number }).status !== 401) {
        throw new QuadrilleError(
          "object-unavailable",
          `the object cannot be fetched now: ${reasonOf(error)}`,
        );
      }
    }
  }
  const whole = objects.map((object) => fetched.get(object) ?? object);
  return withObjects(activity, whole);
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

/** The activity that is known to be its actor's, given who signed the request. `reader` signs any fetch. */
export async function prove(
  site: Site,
  network: Network,
  claim: Claim,
  signer: string,
  reader: Account | undefined,
): Promise<Proven> {
  const actor = idOf(claim.activity.get(as.actor));
  if (actor === undefined) throw invalid("the activity has no actor; give the sender's id as its actor");
  const isDirect = actor === signer && !site.isLocal(actor);
  const proven = isDirect ? claim : await proveForwarded(site, network, claim, { actor, signer, reader });
  if (!proven?.activity.has(as.actor, actor)) {
    const message = `${quote(signer)} signed an activity of ${quote(actor)}, which has no signature of its own and cannot be fetched`;
    throw new QuadrilleError("wrong-signer", message);
  }
  let { activity } = proven;
  if (!isOwnedBy(activity, actor)) throw notOwned(activity.id, actor);
  if (activity.types.length === 0) throw invalid("the activity has no type; give it one, such as Like");
  checkShape(activity);
  // A transient activity is named by its content (RFC 6920), so that a replay is still recognised.
  if (activity.id === undefined) {
    const hash = createHash("sha256").update(isDirect ? claim.text : textOf(site.engine, activity));
    activity = activity.withId(`ni:///sha-256;${hash.digest("base64url")}`);
  }
  if (carriesObjects(activity) && !site.isLocal(actor))
    activity = await withFetchedObjects(network, activity, actor, reader);
  return { activity: withoutForeignCopies(activity, actor), actor, text: proven.text };
}

/**
 * An actor's Delete of itself cannot be verified once its key is gone, but a 410 from its id confirms it. Gives
 * a Delete with nothing of the request in it, `"unknown"` for an actor never met, and else `undefined`.
 */
export async function proveSelfDelete(site: Site, network: Network, claimed: LdNode, failure: unknown) {
  const actor = idOf(claimed.get(as.actor));
  const isSelfDelete = claimed.is(as.Delete) && actor !== undefined && claimed.has(as.object, actor);
  if (!isSelfDelete || site.isLocal(actor)) return undefined;
  if (codeOf(failure) !== "key-gone" && codeOf(failure) !== "key-not-found") return undefined;
  const [address] = await findAddresses(site.store, [actor]);
  if (!address) return codeOf(failure) === "key-gone" ? "unknown" : undefined;
  if ((await network.keys.get(actor).then(() => undefined, codeOf)) !== "key-gone") return undefined;
  const id = `${actor.split("#", 1)[0]}#delete`;
  const activity = site.engine.create(as.Delete, { id, actor, object: actor, to: [as.Public] });
  return { activity, actor, text: textOf(site.engine, activity) } satisfies Proven;
}
