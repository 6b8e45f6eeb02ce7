// Follows and blocks. Each side of a follow is kept by its own actor's server, also where both are local.
import { as } from "@quadrille/vocab-as";
import type { Site } from "../site.js";
import type { StoreReader, Transaction } from "../store.js";
import type { Account } from "./accounts.js";
import { answerKey, findStanding, followKey, setState } from "./matters.js";
import { keyOf, setOf } from "./names.js";
import { allItems, removeAllItems } from "./objects.js";
import { searchActivities } from "./search.js";

export const blocks = (reader: StoreReader, local: string, other: string): Promise<boolean> =>
  reader.hasItem(setOf.blocked(local), other);

/** Has no effect if the follower is blocked, or has withdrawn that Follow. */
export async function acceptFollower(tx: Transaction, local: Account, follower: string, followId: string) {
  await tx.lock(followKey(follower, local.id));
  if ((await blocks(tx, local.id, follower)) || (await tx.hasItem(setOf.withdrawn(follower), followId)))
    return;
  await tx.addItem(setOf.followsReceived(follower, local.id), followId);
  await setState(tx, followKey(follower, local.id), "on");
  await tx.addItem(local.followers, follower, { isPublic: true });
  await tx.addItem(setOf.localFollowed(follower), local.id);
}

/** Ends a follow of a local actor, or the request for one. Gives the ids of the Follows that stood. */
export async function removeFollower(tx: Transaction, local: Account, follower: string): Promise<string[]> {
  await setState(tx, followKey(follower, local.id), "off");
  await tx.removeItem(local.followers, follower);
  await tx.removeItem(setOf.localFollowed(follower), local.id);
  return removeAllItems(tx, setOf.followsReceived(follower, local.id));
}

/** The latest Follow by which an actor follows a local one, or has asked to. A follower's may have no known id. */
export async function findReceivedFollow(
  site: Site,
  tx: Transaction,
  local: Account,
  follower: string,
): Promise<{ readonly id?: string } | undefined> {
  const { state } = await findStanding(tx, followKey(follower, local.id));
  const received = setOf.followsReceived(follower, local.id);
  const [latest] = await tx.listItems(received, { limit: 1 });
  if (latest) return latest;
  // A Follow is not indexed if a `replace` handler took it, or the first release.
  const isFollower = await tx.hasItem(local.followers, follower);
  if (!isFollower && (state === undefined ? local.hasFollowIndex : state === "off")) return undefined;
  for await (const activity of searchActivities(site, tx, local.inbox, follower)) {
    if (!activity.is(as.Follow) || !activity.has(as.object, local.id)) continue;
    await tx.addItem(received, activity.id as string);
    return { id: activity.id as string };
  }
  return isFollower ? {} : undefined;
}

/** The ids of the Follows by which a local actor follows another, or has asked to, oldest first. */
export async function sentFollows(reader: StoreReader, local: Account, followed: string): Promise<string[]> {
  const [latest] = await reader.getValues([keyOf.follow(local.id, followed)]);
  if (latest === undefined) return [];
  return [...(await allItems(reader, setOf.earlierFollows(local.id, followed))).reverse(), latest];
}

export async function requestFollowing(tx: Transaction, local: Account, followed: string, followId: string) {
  const key = keyOf.follow(local.id, followed);
  await setState(tx, answerKey(followed, [local.id]), "open");
  await tx.lock(key);
  const [earlier] = await tx.getValues([key]);
  if (earlier !== undefined) await tx.addItem(setOf.earlierFollows(local.id, followed), earlier);
  await tx.setValue(key, followId);
}

/** Has no effect unless the local actor has asked, and has not since withdrawn. */
export async function confirmFollowing(tx: Transaction, local: Account, followed: string): Promise<void> {
  await tx.lock(keyOf.follow(local.id, followed));
  const [request] = await tx.getValues([keyOf.follow(local.id, followed)]);
  if (request === undefined) return;
  await tx.addItem(local.following, followed, { isPublic: true });
  await tx.addItem(setOf.localFollowers(followed), local.id);
}

/** Ends a local actor's follow, or its request for one. Gives the ids of the Follows that stood. */
export async function endFollowing(tx: Transaction, local: Account, followed: string): Promise<string[]> {
  await tx.lock(keyOf.follow(local.id, followed));
  const ended = await sentFollows(tx, local, followed);
  await tx.setValue(keyOf.follow(local.id, followed), undefined);
  await removeAllItems(tx, setOf.earlierFollows(local.id, followed));
  await tx.removeItem(local.following, followed);
  await tx.removeItem(setOf.localFollowers(followed), local.id);
  return ended;
}

/** Ends the follows in both directions. */
export async function sever(tx: Transaction, local: Account, other: string): Promise<void> {
  await removeFollower(tx, local, other);
  await endFollowing(tx, local, other);
}
