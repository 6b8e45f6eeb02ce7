// What a group's moderators may do with what is not theirs (FEP-1b12, "Group moderation").
import type { LdNode } from "@quadrille/core";
import { collectionItems, isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { fetchIfServed, type Network, rethrowIfTemporary } from "../network.js";
import { idOf, idsOf, withObjects } from "../nodes.js";
import type { Site } from "../site.js";
import { setOf } from "../state/names.js";
import { find } from "../state/objects.js";
import type { Arrival } from "./arrival.js";
import { allUndoneBy } from "./undone.js";

type Announced = Arrival & { readonly announcer: string };

/** Whether a group's `attributedTo` has an actor, itself or in a collection. Its own server's actors count too. */
async function moderates(site: Site, network: Network, { actor, announcer }: Announced, signal: AbortSignal) {
  if (isSameOrigin(actor, announcer)) return true;
  const group = await fetchIfServed(network, announcer, undefined, signal);
  if (group?.has(as.attributedTo, actor)) return true;
  const listed = group?.all(as.attributedTo) ?? [];
  const list = listed.find(({ id = announcer }) => isSameOrigin(id, announcer));
  if (!list) return false;
  try {
    let count = 0;
    for await (const item of collectionItems(list, network.lookupOptions(undefined, signal))) {
      if (idOf(item) === actor) return true;
      if (++count >= site.limits.maxCollectionItems) break;
    }
  } catch (error) {
    rethrowIfTemporary(error, signal);
  }
  return false;
}

/** Whether a moderator has removed the object of a Create or Update before it arrived. */
export async function isRemovedFrom({ store }: Site, group: string, activity: LdNode): Promise<boolean> {
  for (const id of idsOf(activity, as.object)) if (await store.hasItem(setOf.removed(group), id)) return true;
  return false;
}

/** The objects that are not the actor's, among those that an activity deletes or restores. */
async function deletedOfOthers(site: Site, { activity, actor }: Announced) {
  const undone = (await allUndoneBy(site, site.store, activity, actor)).map((each) => each.activity);
  const deletions = (activity.is(as.Undo) ? undone : [activity]).filter((each) => each.is(as.Delete));
  const objects: { id: string; isStored: boolean }[] = [];
  for (const id of deletions.flatMap((each) => idsOf(each, as.object))) {
    const stored = await find(site.store, id);
    if (stored?.owner !== actor) objects.push({ id, isStored: stored !== undefined });
  }
  return objects;
}

/** An announced activity, with its actor's standing in the group where its effect depends on that. */
export async function moderated(site: Site, network: Network, arrival: Announced, signal: AbortSignal) {
  const { activity, actor, announcer } = arrival;
  const deleted = await deletedOfOthers(site, arrival);
  const updatesGroup = activity.is(as.Update) && activity.has(as.object, announcer);
  const needsRights = deleted.length > 0 || updatesGroup || activity.is(as.Add) || activity.is(as.Remove);
  if (!needsRights || (actor === announcer && deleted.length === 0)) return arrival;
  if (!(await moderates(site, network, arrival, signal))) return arrival;

  // A removal can overtake its post, which must then stay out.
  const early = deleted.filter(({ isStored }) => !isStored);
  if (early.length > 0) {
    await site.store.transaction(async (tx) => {
      const removed = setOf.removed(announcer);
      for (const { id } of early)
        await (activity.is(as.Undo) ? tx.removeItem(removed, id) : tx.addItem(removed, id));
    });
  }
  if (!updatesGroup) return { ...arrival, isModerator: true };
  // Only the group's own server can say where its inbox is.
  const group = await fetchIfServed(network, announcer, undefined, signal);
  return group ? { ...arrival, activity: withObjects(activity, [group]), isModerator: true } : arrival;
}
