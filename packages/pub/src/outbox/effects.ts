// The default side effects of an outbox (ActivityPub 6.2 to 6.10). Each gets the activity as it was completed.

import type { LdNode, TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { forbidden, gone } from "../errors.js";
import { idOf, idsOf, objectsOf, PUBLIC, targetsOf } from "../nodes.js";
import { isPublicItem } from "../state/attached.js";
import { entomb, restore } from "../state/deletions.js";
import { findFollowed, followedBy, relaysOf } from "../state/followed.js";
import { givenKeysOf, saveKeys, storedKeysOf } from "../state/keys.js";
import { REACTIONS, setOf } from "../state/names.js";
import {
  addInitialItems,
  allItems,
  createCollection,
  findLocal,
  findLocked,
  isKind,
  kindOf,
  save,
  tombstoneOf,
  withObjectIds,
} from "../state/objects.js";
import { addReaction, removeReaction } from "../state/reactions.js";
import { acceptFollower, endFollowing, removeFollower, requestFollowing } from "../state/relations.js";
import { listReply, relistReply } from "../state/replies.js";
import type { StoredObject } from "../store.js";
import { block, dismissFollower, unblock } from "./blocks.js";
import { type Draft, ownObject } from "./draft.js";

/** It may give the form in which the activity is to be stored. */
type Effect = (activity: LdNode, draft: Draft) => Promise<LdNode | undefined> | Promise<void>;

async function create(activity: LdNode, { site, tx, account, audiences }: Draft): Promise<LdNode> {
  for (const object of objectsOf(activity)) {
    const id = object.id as string;
    const kind = kindOf(object);
    const audience = audiences.get(id) ?? [];
    if (kind === "collection") await addInitialItems(tx, object);
    await save(site, tx, kind === "collection" ? object.without(as.items) : object, {
      kind,
      owner: account.id,
      audience,
    });
    await listReply(site, tx, object, { owner: account.id, audience });
    for (const name of REACTIONS)
      await createCollection(site, tx, object.get(as[name])?.id as string, name, id);
  }
  return withObjectIds(activity);
}

async function update(activity: LdNode, draft: Draft): Promise<LdNode> {
  for (const object of objectsOf(activity)) {
    const stored = await ownObject(draft, object.id, "actor", "object", "collection");
    const record = { ...stored, audience: draft.audiences.get(stored.id) ?? [] };
    await save(draft.site, draft.tx, object, record);
    await relistReply(draft.site, draft.tx, object, record);
  }
  return withObjectIds(activity);
}

/** The actor's own collections keep their rows, since the Delete has yet to reach their members. */
async function closeAccount({ tx, account }: Draft): Promise<void> {
  for (const followed of await allItems(tx, account.following)) {
    await tx.removeItem(setOf.localFollowers(followed), account.id);
  }
  await tx.removeItem(setOf.users, account.id);
}

/** The application may forget its actor at once, but the Delete has yet to be signed, and its id must answer 410. */
async function outlastActor({ site, tx }: Draft, { id, json, audience }: StoredObject): Promise<void> {
  await saveKeys(tx, id, { ...(await storedKeysOf(tx, id)), ...(await givenKeysOf(site, tx, id)) });
  await save(site, tx, tombstoneOf(site, id, site.engine.read(json)), {
    kind: "tombstone",
    owner: id,
    audience,
  });
}

async function remove(activity: LdNode, draft: Draft): Promise<void> {
  const { site, tx } = draft;
  for (const { id } of objectsOf(activity)) {
    const stored = await ownObject(draft, id, "actor", "object", "collection");
    if (!isApplications(stored)) await entomb(site, tx, stored, stored.owner);
    else if (isKind(stored, "actor")) await outlastActor(draft, stored);
    if (isKind(stored, "actor")) await closeAccount(draft);
  }
}

async function follow(activity: LdNode, { tx, account }: Draft): Promise<void> {
  for (const id of followedBy(activity)) await requestFollowing(tx, account, id, activity.id as string);
  for (const id of relaysOf(activity)) await tx.addItem(setOf.relays, id);
}

async function answer(activity: LdNode, { site, tx, account }: Draft): Promise<void> {
  if (activity.is(as.TentativeAccept) || activity.is(as.TentativeReject)) return;
  for (const asked of objectsOf(activity)) {
    const follower = asked.is(as.Follow) ? idOf(asked.get(as.actor)) : undefined;
    if (follower === undefined) continue;
    const followed = (await findFollowed(site, tx, idOf(asked.get(as.object)) ?? account.id)) ?? account;
    if (activity.is(as.Reject)) await removeFollower(tx, followed, follower);
    else if (asked.id !== undefined) await acceptFollower(tx, followed, follower, asked.id);
  }
}

/** A collection of another server is that server's to change. */
async function changeTargets(activity: LdNode, draft: Draft, isAdding: boolean): Promise<void> {
  const { site, tx, account } = draft;
  for (const target of targetsOf(activity).filter(site.isLocal)) {
    const isFollowers = target === account.followers && !isAdding && activity.is(as.Remove);
    const stored = await findLocal(site, tx, target);
    // An `origin` may be anything, such as the project that a member leaves.
    if (!isFollowers && !activity.has(as.target) && !isKind(stored, "collection")) continue;
    if (!isFollowers && !(stored?.owner === account.id && isKind(stored, "collection"))) {
      throw forbidden(`${quote(target)} is no collection that ${quote(account.id)} has created`);
    }
    for (const id of idsOf(activity, as.object)) {
      if (isFollowers) await dismissFollower(draft, id);
      else if (!isAdding) await tx.removeItem(target, id);
      else
        await tx.addItem(target, id, { isPublic: await isPublicItem(site, tx, stored as StoredObject, id) });
    }
  }
}

async function react(activity: LdNode, { site, tx, account }: Draft): Promise<void> {
  await addReaction(site, tx, activity, account.id);
  if (!activity.is(as.Like)) return;
  for (const id of idsOf(activity, as.object)) {
    // Anyone can read `liked`, and must not learn of an object there that is not public.
    const audience = (await tx.getObject(id))?.audience;
    await tx.addItem(account.liked, id, { isPublic: audience?.includes(PUBLIC) ?? true });
  }
}

/** Of several Follows one peer keeps the first and another the last, so each gets its Undo. */
async function unfollow(follow: LdNode, draft: Draft, followed: string): Promise<void> {
  for (const id of await endFollowing(draft.tx, draft.account, followed)) {
    if (id !== follow.id) await draft.publish(draft.site.engine.create(as.Undo, { object: id }));
  }
}

async function undelete({ site, tx, account }: Draft, id: string): Promise<void> {
  const stored = await findLocked(tx, id);
  if (stored?.owner !== account.id || !isKind(stored, "tombstone")) return;
  if (!(await restore(site, tx, stored, account.id))) throw gone(id);
}

async function undo(activity: LdNode, draft: Draft): Promise<void> {
  const { site, tx, account } = draft;
  for (const undone of objectsOf(activity)) {
    // The application knows which of its own activities stand.
    if (!draft.isSent) {
      await ownObject(draft, undone.id, "activity");
      if (!(await tx.addItem(setOf.undone(account.id), undone.id as string))) continue;
    }
    const is = (type: TypeToken): boolean => undone.is(type);
    if (is(as.Like) || is(as.Announce)) await removeReaction(site, tx, undone, account.id, undone.id);
    if (is(as.Add) || is(as.Remove)) await changeTargets(undone, draft, is(as.Remove));
    if (is(as.Follow)) for (const id of followedBy(undone)) await unfollow(undone, draft, id);
    for (const object of objectsOf(undone)) {
      const follower = is(as.Accept) && object.is(as.Follow) && idOf(object.get(as.actor));
      if (follower) await dismissFollower(draft, follower, idOf(object.get(as.object)));
      const id = idOf(object);
      if (id === undefined) continue;
      if (is(as.Like)) await tx.removeItem(account.liked, id);
      if (is(as.Block)) await unblock(activity, draft, id);
      if (is(as.Delete)) await undelete(draft, id);
    }
  }
}

export const outboxEffects: readonly (readonly [TypeToken, Effect])[] = [
  [as.Create, create],
  [as.Update, update],
  [as.Delete, remove],
  [as.Follow, follow],
  [as.Accept, answer],
  [as.Reject, answer],
  [as.Add, (activity, draft) => changeTargets(activity, draft, true)],
  [as.Remove, (activity, draft) => changeTargets(activity, draft, false)],
  [as.Like, react],
  [as.Announce, react],
  [as.Block, block],
  [as.Undo, undo],
];
