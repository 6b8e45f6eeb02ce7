// From a proven activity to its transaction. What needs the network, or a hook that may use it, happens before that.
import type { LdNode, TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { siteReadBy } from "../application/layered-store.js";
import { forbidden } from "../errors.js";
import { isAuthorized } from "../http/identity.js";
import { fetchIfServed, type Network, roomyReader } from "../network.js";
import { idsOf, targetsOf } from "../nodes.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { findAccount } from "../state/accounts.js";
import { findKept } from "../state/kept.js";
import { keyOf, setOf } from "../state/names.js";
import { find, findLocal, isKind } from "../state/objects.js";
import { saveProfile } from "../state/remote-profiles.js";
import type { Arrival } from "./arrival.js";
import { fetchMissingLinks } from "./forward.js";
import { MAX_FETCHED_OBJECTS } from "./prove.js";
import { receive } from "./receive.js";
import { newProfileFor } from "./senders.js";
import { allUndoneBy, type Undone } from "./undone.js";

export async function checkMayDeliver(site: Site, { activity, actor }: Arrival, target: string) {
  if (await isAuthorized(site, { action: "deliver", actor, target, activity, isAllowed: true })) return;
  throw forbidden(`${quote(actor)} may not deliver this to ${quote(target)}`);
}

const changesCollections = (activity: LdNode): boolean => activity.is(as.Add) || activity.is(as.Remove);

/** The Remove that undoing an Add comes to, or the other way round. */
function reverseOf(site: Site, change: LdNode, actor: string): LdNode {
  const type: TypeToken = change.is(as.Add) ? as.Remove : as.Add;
  return site.engine.create(type, {
    actor,
    object: idsOf(change, as.object),
    target: targetsOf(change),
  });
}

/** The local collections that `authorize` lets an activity change. */
async function grantsFor(site: Site, { activity, actor }: Arrival, undone: readonly Undone[]) {
  const reversed = undone.map((each) => each.activity).filter(changesCollections);
  const changes = changesCollections(activity)
    ? [activity]
    : reversed.map((each) => reverseOf(site, each, actor));
  const granted = new Set<string>();
  for (const change of changes) {
    for (const target of targetsOf(change)) {
      if (!isKind(await findLocal(site, site.store, target), "collection")) continue;
      const access = { action: "change", actor, target, activity: change, isAllowed: false } as const;
      // One refusal refuses the whole activity.
      if (!(await isAuthorized(site, access))) return undefined;
      granted.add(target);
    }
  }
  return granted;
}

/** The objects whose Delete is undone, and of which the store has no copy to restore. */
async function fetchRestored(site: Site, network: Network, arrival: Arrival, undone: readonly Undone[]) {
  const { store } = site;
  const deleted = undone.flatMap(({ activity }) =>
    activity.is(as.Delete) ? idsOf(activity, as.object) : [],
  );
  const fetched = new Map<string, LdNode>();
  for (const id of deleted.filter((each) => !site.isLocal(each)).slice(0, MAX_FETCHED_OBJECTS)) {
    const stored = await find(store, id);
    const isMissing = stored
      ? isKind(stored, "tombstone") && (await findKept(store, keyOf.deleted(id))) === undefined
      : await store.hasItem(setOf.withdrawn(arrival.actor), id);
    if (!isMissing) continue;
    const reader = await findAccount(site, store, arrival.recipients[0] ?? "");
    const object = await fetchIfServed(network, id, arrival.announcer === undefined ? reader : undefined);
    if (object) fetched.set(id, object);
  }
  return fetched;
}

/** Commits an activity that may be delivered, with its side effects. */
export async function admit(caller: Site, network: Network, arrival: Arrival): Promise<void> {
  const { activity, actor } = arrival;
  const site = siteReadBy(caller, actor);
  const undone = await allUndoneBy(site, roomyReader(site, network), activity, actor);
  // A hook may give `true` for every action that it does not know, so it is asked only if it expects this one.
  const granted = site.options.authorizeChanges === true ? await grantsFor(site, arrival, undone) : undefined;
  const fetched = new Map([
    ...(await fetchMissingLinks(site, network, arrival)),
    ...(await fetchRestored(site, network, arrival, undone)),
  ]);
  const profile = await newProfileFor(site, network, arrival);
  await transact(site.store, async (tx) => {
    if (profile) await saveProfile(tx, actor, profile);
    await receive(site, tx, { ...arrival, granted, fetched });
  });
  const changesObject = activity.is(as.Update) || activity.is(as.Delete);
  if (changesObject && activity.has(as.object, actor)) network.forgetKeys(actor);
}
