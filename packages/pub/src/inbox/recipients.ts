import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { ADDRESSING, idOf, idsOf, objectsOf, PUBLIC, targetsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { findAddresses } from "../state/addresses.js";
import { setOf } from "../state/names.js";
import { allItems, find, findLocal, isKind } from "../state/objects.js";
import type { StoredObject, StoreReader } from "../store.js";
import type { Arrival } from "./arrival.js";

/** The local actors who follow a sender, if the activity is public or for that sender's followers. */
async function followersOf(
  reader: StoreReader,
  sender: string,
  addressed: readonly string[],
): Promise<string[]> {
  if (addressed.length === 0) return [];
  const followers = await allItems(reader, setOf.localFollowers(sender));
  if (followers.length === 0 || addressed.includes(PUBLIC)) return followers;
  const [address] = await findAddresses(reader, [sender]);
  return address?.followers !== undefined && addressed.includes(address.followers) ? followers : [];
}

/** The ids that an activity is about. An Undo or an answer is also about what its object is about. */
async function subjectsOf(
  site: Site,
  reader: StoreReader,
  activity: LdNode,
  actor: string,
): Promise<string[]> {
  const ids = [...idsOf(activity, as.object), ...targetsOf(activity)];
  const isSecondHand = activity.is(as.Undo) || activity.is(as.Accept) || activity.is(as.Reject);
  for (const object of isSecondHand ? objectsOf(activity) : []) {
    const stored = object.isReference ? await find(reader, idOf(object)) : undefined;
    const inner = stored?.owner === actor ? site.engine.read(stored.json) : object;
    for (const id of idsOf(inner, as.object, as.actor)) ids.push(id);
  }
  return ids;
}

/** The local actors whom an activity is for: by its inbox, its addressing, and what it is about. */
export async function recipientsOf(
  site: Site,
  reader: StoreReader,
  arrival: Arrival,
): Promise<StoredObject[]> {
  const { activity, actor, signer } = arrival;
  const named = new Set(arrival.recipients);
  if (signer !== undefined) {
    const carriers = activity.is(as.Create) ? [activity, ...objectsOf(activity)] : [activity];
    const addressed = carriers.flatMap((node) => idsOf(node, ...ADDRESSING));
    for (const id of addressed) if (site.isLocal(id)) named.add(id);
    for (const sender of new Set([actor, signer])) {
      for (const id of await followersOf(reader, sender, addressed)) named.add(id);
    }
    for (const id of await subjectsOf(site, reader, activity, actor)) {
      const owner = (await findLocal(site, reader, id))?.owner;
      if (owner !== undefined) named.add(owner);
    }
  }
  named.delete(actor);
  const recipients: StoredObject[] = [];
  for (const id of named) {
    const stored = await find(reader, id);
    if (stored && isKind(stored, "actor")) recipients.push(stored);
  }
  return recipients;
}
