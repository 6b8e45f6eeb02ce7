// Inbox forwarding (ActivityPub 7.1.2).

import type { LdNode } from "@quadrille/core";
import { hasMoreValues } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { contextOf, isApplications } from "../application/layer.js";
import { removeBlind } from "../blind.js";
import { newDelivery, type Task } from "../delivery/jobs.js";
import { Allowance } from "../load/allowance.js";
import { fetchIfServed, type Network, roomyReader } from "../network.js";
import { idOf, idsOf, OPEN_ADDRESSING } from "../nodes.js";
import { runInScope } from "../scope.js";
import type { Site } from "../site.js";
import { findAccount } from "../state/accounts.js";
import { attachedTo, canRead, find, isAudience, type ObjectReader } from "../state/objects.js";
import type { StoredObject, StoreReader, Transaction } from "../store.js";
import type { Arrival } from "./arrival.js";

const LINKS = [as.inReplyTo, as.object, as.target, as.tag] as const;
/** Bounds the reading that one activity can cause. */
const MAX_LOOKUPS = 200;
/** Bounds the fetching, which the request waits for. */
const MAX_FETCHES = 4;
const FETCH_TIME = 5000;

interface Reach {
  /** The owners of the local objects that were found. */
  readonly owners: Set<string>;
  /** What is replied to or acted on, and is neither embedded nor at hand. */
  readonly missing: string[];
}

/** What an activity leads to, through what it embeds, what is stored and what was fetched. */
async function reachOf(site: Site, reader: ObjectReader, { activity, fetched }: Arrival): Promise<Reach> {
  const reach: Reach = { owners: new Set(), missing: [] };
  const seen = new Set<string>();
  const allowance = new Allowance(site.limits);
  let level = [activity];
  for (let depth = 1; depth <= site.limits.maxForwardDepth && level.length > 0; depth++) {
    const linked = level.flatMap((node) => LINKS.flatMap((property) => node.all(property)));
    const thread = new Set(level.flatMap((node) => idsOf(node, as.inReplyTo, as.object)));
    level = [];
    for (const node of linked) {
      const id = idOf(node);
      if (!node.isReference) level.push(node);
      if (id === undefined || seen.has(id) || seen.size >= MAX_LOOKUPS) continue;
      seen.add(id);
      const stored = await find(reader, id);
      if (stored && site.isLocal(id)) reach.owners.add(stored.owner);
      if (stored && (allowance.isSpent || hasMoreValues(stored.json, site.limits.maxValues))) continue;
      if (stored) allowance.spend(stored.json);
      const known = stored ? site.engine.read(stored.json) : fetched?.get(id);
      const isOfUse = node.isReference && thread.has(id) && depth < site.limits.maxForwardDepth;
      if (known) level.push(known);
      else if (isOfUse && !site.isLocal(id)) reach.missing.push(id);
    }
  }
  return reach;
}

/**
 * The local collections that an activity names, and that stand for their members. Anyone can guess the id of one that
 * belongs to an object or to the application, so that counts only for an actor who may read it.
 */
async function audiencesOf(
  site: Site,
  reader: StoreReader,
  { activity, actor }: Arrival,
): Promise<StoredObject[]> {
  const audiences: StoredObject[] = [];
  for (const id of idsOf(activity, ...OPEN_ADDRESSING)) {
    // Most local recipients are actors, whose accounts are in memory.
    if (!site.isLocal(id) || (await findAccount(site, reader, id))) continue;
    const collection = await find(reader, id);
    if (!collection || !isAudience(collection)) continue;
    const isGuessable = isApplications(collection) || (await attachedTo(reader, collection)) !== undefined;
    if (!isGuessable || (await canRead(site, reader, collection, actor))) audiences.push(collection);
  }
  return audiences;
}

/** The links of a thread that the store lacks, as far as they decide whether an activity is forwarded. */
export async function fetchMissingLinks(site: Site, network: Network, arrival: Arrival) {
  const { store } = site;
  const fetched = new Map<string, LdNode>();
  const audiences = await audiencesOf(site, store, arrival);
  if (audiences.length === 0 || (await find(store, arrival.activity.id))) return fetched;
  const signal = AbortSignal.timeout(FETCH_TIME);
  const tried = new Set<string>();
  while (tried.size < MAX_FETCHES) {
    const { owners, missing } = await reachOf(site, roomyReader(site, network), { ...arrival, fetched });
    const unreached = audiences.find(({ owner }) => !owners.has(owner));
    const id = missing.find((each) => !tried.has(each));
    if (!unreached || id === undefined) break;
    tried.add(id);
    const reader = await findAccount(site, store, unreached.owner);
    const link = await fetchIfServed(network, id, reader, signal).catch(() => undefined);
    if (link) fetched.set(id, link);
  }
  return fetched;
}

export function textToForward(site: Site, { text }: Arrival): string {
  // What is forwarded is the text as it came, and it can hold more than was proven.
  const json = site.engine.write(site.engine.read(text));
  return removeBlind(json) ? JSON.stringify(json) : text;
}

/**
 * A task for each local collection that a new activity names, if it also leads to an object of that collection's
 * owner, who must be among `recipients`. So nobody can borrow an audience by writing about someone else.
 */
export async function forwardingTasks(
  site: Site,
  tx: Transaction,
  arrival: Arrival,
  recipients: readonly string[],
): Promise<Task[]> {
  const { activity, actor, signer } = arrival;
  const { shouldForward } = site.options;
  const tasks: Task[] = [];
  let owners: Set<string> | undefined;
  for (const collection of await audiencesOf(site, tx, arrival)) {
    const { id } = collection;
    if (!recipients.includes(collection.owner)) continue;
    owners ??= (await reachOf(site, tx, arrival)).owners;
    if (!owners.has(collection.owner)) continue;
    if (
      shouldForward &&
      !(await runInScope(site.store, tx, () => shouldForward(activity, id, contextOf(tx))))
    )
      continue;
    // A local author signs for itself, which every peer accepts. A shared inbox would not know why it got that.
    const isOwn = site.isLocal(actor);
    tasks.push({
      type: "fan-out",
      delivery: newDelivery(activity.id as string, isOwn ? actor : collection.owner),
      json: textToForward(site, arrival),
      isVerbatim: true,
      open: isOwn ? [] : [id],
      blind: isOwn ? [id] : [],
      forwardedTo: id,
      except: [actor, signer ?? actor],
    });
  }
  return tasks;
}
