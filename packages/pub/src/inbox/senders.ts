// Keeps the profile of an activity's actor at hand, since a handler's transaction cannot wait for the network.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { fetchAndCache } from "../lookup.js";
import { fetchIfServed, type Network } from "../network.js";
import { objectsOf } from "../nodes.js";
import type { Site } from "../site.js";
import {
  type CachedProfile,
  cachedFormOf,
  findProfiles,
  forgetProfile,
  profileOf,
  saveProfile,
} from "../state/remote-profiles.js";
import type { Transaction } from "../store.js";
import type { Arrival } from "./arrival.js";
import { isOlder } from "./versions.js";

const FETCH_TIME = 5000;

/** The sender's profile, if the cache is to get one: that which came with its key, or one that a handler needs. */
export async function newProfileFor(
  site: Site,
  network: Network,
  { activity, actor, announcer }: Arrival,
): Promise<CachedProfile | undefined> {
  if (site.isLocal(actor)) return undefined;
  const met = network.takeProfile(actor);
  if (!site.inbox.hasHandlers(activity)) return met;
  const known = met ?? (await findProfiles(site.store, [actor]))[0];
  if (known) await network.makeRoom(known.json);
  // A community sends nothing more until it has its answer, so that does not wait for its members' profiles.
  if (known || announcer !== undefined || activity.has(as.object, actor)) return met;
  const fetching = fetchIfServed(network, actor, undefined, AbortSignal.timeout(FETCH_TIME));
  // The activity is proven, and is not refused for want of a profile.
  const profile = await fetching.catch(() => undefined);
  return profile?.has(as.inbox) ? cachedFormOf(site, profile) : undefined;
}

/** The sender for an `afterCommit` handler, which can wait for a profile that the cache still lacks. */
export async function senderForJob(
  site: Site,
  network: Network,
  activity: LdNode,
  actor: string,
  signal: AbortSignal,
) {
  const cached = await profileOf(site, site.store, actor);
  if (!cached.isReference || activity.has(as.object, actor) || !/^https?:/i.test(actor)) return cached;
  const fetched = await fetchAndCache(site, network, actor, signal).catch(() => undefined);
  return fetched?.id === actor ? fetched : cached;
}

/** Puts the profile that an Update carries in the cache. One that is not whole empties it. */
export async function refreshProfiles(site: Site, tx: Transaction, arrival: Arrival): Promise<void> {
  const { activity, actor, announcer, isModerator } = arrival;
  for (const profile of activity.is(as.Update) ? objectsOf(activity) : []) {
    const id = [actor, isModerator ? announcer : undefined].find((each) => each === profile.id);
    if (id === undefined || site.isLocal(id) || isOlder(profile, await profileOf(site, tx, id))) continue;
    await (profile.has(as.inbox) ? saveProfile(tx, id, cachedFormOf(site, profile)) : forgetProfile(tx, id));
  }
}
