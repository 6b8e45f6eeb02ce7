// A remote actor's Delete of itself takes with it all that the actor has sent.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { type EraseTask, jobOf } from "../delivery/jobs.js";
import { idsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { keyOf, setOf } from "../state/names.js";
import { findLocked, isKind, removeAllItems, save, tombstoneOf } from "../state/objects.js";
import { removeReaction } from "../state/reactions.js";
import { unlistReply } from "../state/replies.js";
import type { Transaction } from "../store.js";
import { activityOf, BATCH, entryIn, indexFirstRelease, removeArrival } from "./arrivals.js";

/** Leaves a Tombstone, so that a copy which is still on its way stays out. No text is kept for an Undo. */
async function erasePost(site: Site, tx: Transaction, actor: string, id: string): Promise<void> {
  const stored = await findLocked(tx, id);
  if (stored?.owner !== actor || isKind(stored, "activity")) return;
  await tx.setValue(keyOf.deleted(id), undefined);
  if (isKind(stored, "tombstone")) return;
  if (isKind(stored, "collection")) await removeAllItems(tx, id);
  await unlistReply(tx, id);
  await save(site, tx, tombstoneOf(site, id, site.engine.read(stored.json)), {
    ...stored,
    kind: "tombstone",
  });
}

async function eraseEffects(site: Site, tx: Transaction, actor: string, activity: LdNode): Promise<void> {
  const isReaction = activity.is(as.Like) || activity.is(as.Announce);
  if (isReaction) await removeReaction(site, tx, activity, actor, activity.id);
  for (const id of idsOf(activity, as.object)) await erasePost(site, tx, actor, id);
}

/** Erases one batch, and leaves a job for the next. The Delete itself stays. */
export async function erase(site: Site, task: EraseTask): Promise<void> {
  const { actor, before } = task;
  await indexFirstRelease(site);
  await site.store.transaction(async (tx) => {
    const items = await tx.listItems(setOf.arrivals(actor), { limit: BATCH, before });
    for (const entry of items.map(({ id }) => entryIn(id))) {
      const stored = await activityOf(tx, actor, entry);
      const activity = stored && site.engine.read(stored.json);
      if (activity?.is(as.Delete) && activity.has(as.object, actor)) continue;
      if (activity) await eraseEffects(site, tx, actor, activity);
      await removeArrival(tx, actor, entry, stored);
    }
    if (items.length === BATCH) await tx.enqueue([jobOf({ ...task, before: items.at(-1)?.position })]);
  });
}
