// Ending follows, and telling the other server. It expands `followers` itself, and so goes on showing
// followers-only posts to a follower until it is told.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { jobOf, newDelivery } from "../delivery/jobs.js";
import { idsOf, textOf } from "../nodes.js";
import { findFollowed } from "../state/followed.js";
import { keyOf, setOf } from "../state/names.js";
import { allItems } from "../state/objects.js";
import { findReceivedFollow, removeFollower, sentFollows, sever } from "../state/relations.js";
import type { Draft } from "./draft.js";

/**
 * Removes a follower of the actor or of one of its objects, or a request to follow, and publishes the Reject. Gives
 * whether there was either.
 */
export async function dismissFollower(
  draft: Draft,
  follower: string,
  id = draft.account.id,
): Promise<boolean> {
  const { site, tx, account } = draft;
  const followed = id === account.id ? account : await findFollowed(site, tx, id);
  if (!followed || !(await findReceivedFollow(site, tx, followed, follower))) return false;
  const follow = site.engine.create(as.Follow, { actor: follower, object: id });
  await draft.publish(site.engine.create(as.Reject, { object: follow }));
  // A handler may have replaced the Reject's side effect.
  await removeFollower(tx, followed, follower);
  return true;
}

/** Sends one actor a copy of an activity that is otherwise private. */
function notify({ site, tx, account }: Draft, recipient: string, notice: LdNode): Promise<void> {
  const delivery = newDelivery(notice.id as string, account.id);
  const json = textOf(site.engine, notice);
  return tx.enqueue([
    jobOf({ type: "fan-out", delivery, json, open: [recipient], despiteBlock: [recipient] }),
  ]);
}

/** A Block as its object sees it: without the reasons, and without who else is blocked. */
const noticeOf = ({ site, account }: Draft, id: string, blocked: string): LdNode =>
  site.engine.create(as.Block, { id, actor: account.id, object: blocked, to: [blocked] });

export async function block(activity: LdNode, draft: Draft): Promise<void> {
  const { site, tx, account } = draft;
  const { deliverBlocks = "followers" } = site.options;
  for (const id of idsOf(activity, as.object)) {
    // These go first, since a server takes nothing more from an actor who blocks its user.
    const hasFollowed = await dismissFollower(draft, id);
    for (const followed of await allItems(tx, setOf.localFollowed(id))) {
      const isOwnObject = followed !== account.id && (await tx.getObject(followed))?.owner === account.id;
      if (isOwnObject) await dismissFollower(draft, id, followed);
    }
    const [ownFollow] = await sentFollows(tx, account, id);
    if (ownFollow !== undefined) await draft.publish(site.engine.create(as.Undo, { object: ownFollow }));
    await sever(tx, account, id);
    await tx.addItem(setOf.blocked(account.id), id);

    const isWanted = deliverBlocks === "always" || (deliverBlocks === "followers" && hasFollowed);
    if (!isWanted || site.isLocal(id)) continue;
    // A peer keeps the first Block that it gets, and finds it again by its id.
    const key = keyOf.deliveredBlock(account.id, id);
    const [blockId = activity.id as string] = await tx.getValues([key]);
    await tx.setValue(key, blockId);
    await notify(draft, id, noticeOf(draft, blockId, id));
  }
}

/** Lifts a block, and delivers the Undo if the Block was delivered. */
export async function unblock(undo: LdNode, draft: Draft, blocked: string): Promise<void> {
  const { site, tx, account } = draft;
  await tx.removeItem(setOf.blocked(account.id), blocked);
  const key = keyOf.deliveredBlock(account.id, blocked);
  const [blockId] = await tx.getValues([key]);
  if (blockId === undefined) return;
  await tx.setValue(key, undefined);
  const fields = { id: undo.id, actor: account.id, object: noticeOf(draft, blockId, blocked), to: [blocked] };
  await notify(draft, blocked, site.engine.create(as.Undo, fields));
}
