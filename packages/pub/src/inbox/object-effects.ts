// The side effects of a received Create, Update, Delete, Add and Remove (ActivityPub 7.2 to 7.4, 7.8, 7.9).
import type { LdNode } from "@quadrille/core";
import { isSameOrigin } from "@quadrille/remote";
import { isOwnedBy } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { jobOf } from "../delivery/jobs.js";
import { notOwned } from "../errors.js";
import {
  ADDRESSING,
  idsOf,
  OPEN_ADDRESSING,
  objectsOf,
  targetsOf,
  withObjects,
  withoutBlind,
} from "../nodes.js";
import { addressIn, findAddresses, saveAddress } from "../state/addresses.js";
import { entomb, restore } from "../state/deletions.js";
import { findFollowed } from "../state/followed.js";
import { setOf } from "../state/names.js";
import {
  addInitialItems,
  allItems,
  canRead,
  find,
  findLocked,
  isKind,
  kindOf,
  save,
  withObjectIds,
} from "../state/objects.js";
import { sever } from "../state/relations.js";
import { forgetProfile } from "../state/remote-profiles.js";
import { listReply, relistReply } from "../state/replies.js";
import type { StoredObject } from "../store.js";
import type { Reception } from "./arrival.js";
import { isOlder } from "./versions.js";

/** Few documents have either, and looking costs less than an edit that finds nothing. */
const hideOwnBlind = (node: LdNode): LdNode =>
  node.has(as.bto) || node.has(as.bcc) ? withoutBlind(node) : node;

/** An activity without `bto` and `bcc`, on itself and its objects. */
export function hideBlind(activity: LdNode): LdNode {
  const objects = objectsOf(activity);
  const hidden = objects.map(hideOwnBlind);
  const isSame = hidden.every((object, index) => object === objects[index]);
  return hideOwnBlind(isSame ? activity : withObjects(activity, hidden));
}

/** The stored copy of something that the actor claims, which must be on its origin and nobody else's. */
export async function claimed({ tx, actor }: Reception, id: string): Promise<StoredObject | undefined> {
  if (!isSameOrigin(id, actor)) throw notOwned(id, actor);
  const stored = await findLocked(tx, id);
  if (stored?.owner === actor) return stored;
  // An actor is its own, whatever a neighbour on its server has claimed.
  if (id === actor) return undefined;
  if (stored || (await findAddresses(tx, [id]))[0]) throw notOwned(id, actor);
  return undefined;
}

/** An object as far as the actor may know of it. A refusal must not tell a private local one from a missing one. */
async function findKnown({ site, tx, actor }: Reception, id: string): Promise<StoredObject | undefined> {
  const stored = await find(tx, id);
  return stored && site.isLocal(id) && !(await canRead(site, tx, stored, actor)) ? undefined : stored;
}

/** An object that names no owner is its sender's. */
function checkAuthor(object: LdNode, actor: string): void {
  const namesOwner = object.has(as.attributedTo) || object.has(as.actor) || object.has(as.inbox);
  if (namesOwner && !isOwnedBy(object, actor)) throw notOwned(object.id, actor);
}

/** The group that a moderator acts for, if the activity is a moderator's. */
const moderatedGroup = ({ announcer, isModerator }: Reception) => (isModerator ? announcer : undefined);

/** What was deleted stays so, and an older version replaces no newer. */
async function storeObject(object: LdNode, activity: LdNode, reception: Reception): Promise<void> {
  const { site, tx, actor, announcer } = reception;
  const { id } = object;
  checkAuthor(object, actor);
  if (id === undefined || id === activity.id) return;
  const stored = await claimed(reception, id);
  if (object.isReference || (await tx.hasItem(setOf.withdrawn(actor), id))) return;
  if (stored) {
    if (!activity.is(as.Update) || isKind(stored, "activity", "tombstone")) return;
    if (isOlder(object, site.engine.read(stored.json))) return;
  }
  const kind = kindOf(object);
  const audience = new Set([...idsOf(object, ...ADDRESSING), ...idsOf(activity, ...OPEN_ADDRESSING)]);
  // On a group's own server, its Announce is enough to show that a post is in it.
  if (announcer !== undefined && isSameOrigin(id, announcer)) audience.add(announcer);
  const record = { kind, owner: actor, audience: [...audience] };
  await save(site, tx, hideOwnBlind(object), record);
  await (stored ? relistReply : listReply)(site, tx, object, record);
  if (kind === "collection" && !stored) await addInitialItems(tx, object);
  if (id === actor && object.has(as.inbox)) await saveAddress(tx, actor, addressIn(site, object));
}

/** Stores the objects of a Create or Update. */
export async function store(activity: LdNode, reception: Reception): Promise<LdNode> {
  if (reception.isLocal) return withObjectIds(activity);
  const group = moderatedGroup(reception);
  for (const object of objectsOf(activity)) {
    const isGroup = group !== undefined && object.id === group;
    await storeObject(object, activity, isGroup ? { ...reception, actor: group } : reception);
  }
  return withObjectIds(activity);
}

async function forgetActor({ site, tx, actor }: Reception): Promise<void> {
  for (const set of [setOf.localFollowers(actor), setOf.localFollowed(actor)]) {
    for (const id of await allItems(tx, set)) {
      const local = await findFollowed(site, tx, id);
      if (local) await sever(tx, local, actor);
    }
  }
  await saveAddress(tx, actor, undefined);
  if (site.isLocal(actor)) return;
  await forgetProfile(tx, actor);
  await tx.enqueue([jobOf({ type: "erase", actor })]);
}

/** Whether its author put a post in a group: by `audience`, or without one by addressing the group. */
function isInGroup({ site }: Reception, post: StoredObject, group: string): boolean {
  if (post.id === post.owner || !isKind(post, "object", "tombstone")) return false;
  const audience = idsOf(site.engine.read(post.json), as.audience);
  return (audience.length > 0 ? audience : post.audience).includes(group);
}

/** What the actor may delete or restore, and in whose name: its own, or that of a group which it moderates. */
export async function deletable(reception: Reception, id: string) {
  const { tx, actor } = reception;
  const group = moderatedGroup(reception);
  if (group !== undefined) {
    const stored = await findLocked(tx, id);
    if (stored && stored.owner !== actor && isInGroup(reception, stored, group))
      return { stored, deleter: group };
  }
  return { stored: await claimed(reception, id), deleter: actor };
}

/** Leaves a Tombstone for a remote object. One that has not arrived is kept from arriving. */
export async function bury(
  id: string,
  { stored, deleter }: Awaited<ReturnType<typeof deletable>>,
  reception: Reception,
): Promise<void> {
  const { site, tx, actor } = reception;
  if (id === actor) await forgetActor(reception);
  if (site.isLocal(id)) return;
  if (stored) await entomb(site, tx, stored, deleter);
  else await tx.addItem(setOf.withdrawn(actor), id);
}

/** Brings back the remote objects of a Delete that is undone. */
export async function undelete(deletion: LdNode, reception: Reception): Promise<void> {
  const { site, tx, actor } = reception;
  for (const id of idsOf(deletion, as.object)) {
    if (!isSameOrigin(id, actor) && !isKind(await findKnown(reception, id), "tombstone")) continue;
    const { stored, deleter } = await deletable(reception, id);
    if (site.isLocal(id)) continue;
    const served = reception.fetched?.get(id);
    const object = served && isOwnedBy(served, stored?.owner ?? actor) ? served : undefined;
    if (stored) {
      if (isKind(stored, "tombstone")) await restore(site, tx, stored, deleter, object);
    } else if ((await tx.removeItem(setOf.withdrawn(actor), id)) && object) {
      await storeObject(object, deletion, reception);
    }
  }
}

/** Whether the actor may change a collection. One that was never sent here has no rows to change. */
async function isChangeable(reception: Reception, target: string): Promise<boolean> {
  const group = moderatedGroup(reception);
  if (reception.granted?.has(target)) return isKind(await findLocked(reception.tx, target), "collection");
  const isGroups = group !== undefined && isSameOrigin(target, group);
  return isKind(await claimed(isGroups ? { ...reception, actor: group } : reception, target), "collection");
}

export async function changeTargets(
  activity: LdNode,
  reception: Reception,
  isAdding: boolean,
): Promise<void> {
  const { tx, isLocal } = reception;
  for (const target of isLocal ? [] : targetsOf(activity)) {
    // An `origin` may be anything, such as the project that a member leaves. That is for handlers to judge.
    const isOrigin = !activity.has(as.target) && !reception.granted?.has(target);
    if (isOrigin && !isKind(await findKnown(reception, target), "collection")) continue;
    if (!(await isChangeable(reception, target))) continue;
    for (const id of idsOf(activity, as.object)) {
      await (isAdding ? tx.addItem(target, id, { isPublic: true }) : tx.removeItem(target, id));
    }
  }
}
