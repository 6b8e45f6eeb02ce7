// Drops the followers that are gone. Only a 410 says so: a proxy that is set up wrongly answers 404 for everyone.
import type { LdNode } from "@quadrille/core";
import { HttpStatusError } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { siteReadBy } from "../application/layered-store.js";
import { type Network, rethrowIfTemporary } from "../network.js";
import { onCommit, transact } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { addressIn, saveAddress } from "../state/addresses.js";
import { findFollowed } from "../state/followed.js";
import { setOf } from "../state/names.js";
import { allItems, itemsOf } from "../state/objects.js";
import { removeFollower } from "../state/relations.js";
import { type CheckTask, hostOf, jobOf } from "./jobs.js";

const GONE = 410;

/** Whom an actor follows here. The application's table may have followers of the sender that the pub never met. */
export async function localFollowedBy(site: Site, follower: string, sender: string): Promise<string[]> {
  const { store } = site;
  const followed = await allItems(store, setOf.localFollowed(follower));
  const { followers } = await accountOf(site, store, sender);
  return !followed.includes(sender) && (await store.hasItem(followers, follower))
    ? [...followed, sender]
    : followed;
}

async function dropFollower(site: Site, follower: string, sender: string, status: number): Promise<void> {
  const ids = await localFollowedBy(site, follower, sender);
  if (ids.length === 0) return;
  await transact(siteReadBy(site, follower).store, async (tx) => {
    for (const id of ids) {
      const followed = await findFollowed(site, tx, id);
      if (!followed) continue;
      await removeFollower(tx, followed, follower);
      onCommit(tx, () => site.log({ type: "dropped", follower, followed: id, status }));
    }
  });
}

/** Fetches a recipient. If that is gone, it follows nobody here from now on. */
export async function fetchRecipient(
  site: Site,
  network: Network,
  id: string,
  sender: string,
  signal: AbortSignal,
) {
  try {
    const node = await network.fetchNode(id, await accountOf(site, site.store, sender), signal);
    // ActivityPub 6.4 has a Tombstone served with 410, but some servers give it with 200.
    if (node.id === id && node.is(as.Tombstone)) await dropFollower(site, id, sender, 200);
    return node;
  } catch (error) {
    if (error instanceof HttpStatusError && error.status === GONE) await dropFollower(site, id, sender, GONE);
    throw error;
  }
}

/** A shared inbox was sent one request, in the name of one follower, but its answer concerns all who have it. */
async function checkNeighbours(site: Site, task: CheckTask): Promise<void> {
  const { followers } = await accountOf(site, site.store, task.delivery.sender);
  const host = hostOf(task.target);
  const tasks: CheckTask[] = [];
  for await (const target of itemsOf(site.store, followers)) {
    if (target !== task.target && hostOf(target) === host) tasks.push({ ...task, target, isNeighbour: true });
  }
  await site.store.transaction((tx) => tx.enqueue(tasks.map((each) => jobOf(each))));
}

/** Finds out whether a follower whose inbox answered 404 or 410 is gone, or has only moved its inbox. */
export async function checkFollower(site: Site, network: Network, task: CheckTask, signal: AbortSignal) {
  const { delivery, target, inbox, status } = task;
  let isMissing = false;
  const profile: LdNode | undefined = await fetchRecipient(
    site,
    network,
    target,
    delivery.sender,
    signal,
  ).catch((error: unknown) => {
    isMissing = error instanceof HttpStatusError && error.status === 404;
    return rethrowIfTemporary(error, signal);
  });
  if (status !== GONE) return;
  const address = profile && addressIn(site, profile);
  const isShared = address?.sharedInbox === inbox;
  if (isMissing || address?.inbox === inbox) await dropFollower(site, target, delivery.sender, status);
  // One answer of a shared inbox does not cost a live server all its followers: their own inboxes are tried next.
  else if (isShared)
    await site.store.transaction((tx) => saveAddress(tx, target, { ...address, sharedInbox: undefined }));
  if (!task.isNeighbour && (task.isShared || isShared)) await checkNeighbours(site, task);
}
