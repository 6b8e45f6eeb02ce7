import type { LdNode } from "@quadrille/core";
import { addProof, addRsaSignature } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { idsOf, normalized, OPEN_ADDRESSING, objectsOf, PUBLIC, withObjects } from "../nodes.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { type Address, findAddresses } from "../state/addresses.js";
import { signingKeyFrom } from "../state/key-formats.js";
import { keysOf, withCurrentKeys } from "../state/keys.js";
import { keyOf, setOf } from "../state/names.js";
import { isKind, removeAllItems } from "../state/objects.js";
import type { Job, Transaction } from "../store.js";
import { bodyFor } from "./failure.js";
import {
  type ExpireTask,
  type FanOutTask,
  hostOf,
  jobOf,
  type PageTask,
  type ResolveTask,
  type SendTask,
} from "./jobs.js";
import { choose, PAGE_JOBS, type Recipients, recipientsOf } from "./recipients.js";

export const inboxFor = (address: Address | undefined, mayShare: boolean | undefined): string | undefined =>
  (mayShare ? address?.sharedInbox : undefined) ?? address?.inbox;

/** An Update of an actor of the application's gets the profile that was committed, and the keys. */
async function withProfile(site: Site, activity: LdNode, sender: string): Promise<LdNode> {
  const objects = objectsOf(activity);
  const index = activity.is(as.Update) ? objects.findIndex(({ id }) => id === sender) : -1;
  const given = objects[index];
  const stored = given && !given.has(sec.publicKey) ? await site.store.getObject(sender) : undefined;
  if (!given || !stored || !isKind(stored, "actor")) return activity;
  const profile = await withCurrentKeys(site, given.isReference ? site.engine.read(stored.json) : given);
  return normalized(site.engine, withObjects(activity, objects.with(index, profile)));
}

/** The text to send. Only what is public gets a signature that others can pass on. */
async function bodyOf(site: Site, { json, isVerbatim, delivery }: FanOutTask): Promise<string> {
  if (isVerbatim) return json;
  const { engine, now } = site;
  const activity = await withProfile(site, engine.read(json), delivery.sender);
  const isPublic = idsOf(activity, ...OPEN_ADDRESSING).includes(PUBLIC);
  const wanted = (isPublic && site.options.documentSignatures) || [];
  let document = site.serialize(activity);
  if (wanted.length === 0) return JSON.stringify(document);
  const keys = await keysOf(site, delivery.sender);
  try {
    if (wanted.includes("proof"))
      document = addProof(document, signingKeyFrom(keys.ed25519), { engine, now });
    if (wanted.includes("rsa")) {
      document = await addRsaSignature(document, signingKeyFrom(keys.rsa), { engine, now });
    }
  } catch (error) {
    // The request's own signature is enough for the recipients themselves.
    site.logError(error);
  }
  return JSON.stringify(document);
}

const MAX_NEIGHBOURS = 8;

/** For each recipient that an activity shows, the first few that it shows on the same host. */
function neighboursIn(open: readonly string[]): Map<string, readonly string[]> {
  const byHost = new Map<string, string[]>();
  return new Map(
    open.map((id) => {
      const group = byHost.get(hostOf(id)) ?? [];
      byHost.set(hostOf(id), group);
      if (group.length < MAX_NEIGHBOURS) group.push(id);
      return [id, group];
    }),
  );
}

/** The local recipients, and a task for each inbox that is known and for each remote recipient whose inbox is not. */
async function plan(site: Site, task: FanOutTask | PageTask, { found }: Recipients) {
  const { delivery } = task;
  const text = () => (task.type === "fan-out" ? task.json : bodyFor(site, delivery));
  const chosen = await choose(site, text, [...found.keys()]);
  const remote = site.federating ? chosen.filter((id) => !site.isLocal(id)) : [];
  const addresses = await findAddresses(site.store, remote);
  const groups = neighboursIn(task.type === "fan-out" ? task.open : []);
  const byTarget = new Map<string, SendTask | ResolveTask>();
  for (const [index, recipient] of remote.entries()) {
    const { mayShare = false, depth = 0, address = addresses[index] } = found.get(recipient) ?? {};
    const target = inboxFor(address, mayShare);
    if (target === undefined) {
      const neighbours = groups.get(recipient)?.filter((id) => id !== recipient);
      byTarget.set(recipient, { type: "resolve", delivery, target: recipient, depth, mayShare, neighbours });
    } else if (!byTarget.has(target)) byTarget.set(target, { type: "send", delivery, target, recipient });
  }
  return { local: chosen.filter(site.isLocal), remote: [...byTarget.values()] };
}

/** With this many jobs in one lane, a page is taken for one of many that go to the same host. */
const CROWD = 3;
/** Pages grow up to this while most of their followers share an inbox that has been reached. */
const MAX_PAGE_SIZE = 64;

/**
 * The job for the next page, if there is one. It waits for its turn among the lanes, and so for this page's deliveries
 * to begin. Where they crowd a lane it waits in that lane, or the queue for that host would grow with every page.
 */
function nextPage(task: FanOutTask | PageTask, { unread, except }: Recipients, jobs: readonly Job[]): Job[] {
  if (unread.length === 0) return [];
  const { delivery, despiteBlock, forwardedTo } = task;
  const last = task.type === "page" ? task : { number: 0, size: PAGE_JOBS };
  const number = last.number + 1;
  const size = Math.min(Math.ceil((last.size * PAGE_JOBS) / jobs.length), MAX_PAGE_SIZE);
  const job = jobOf({ type: "page", delivery, number, size, unread, except, despiteBlock, forwardedTo });
  const counts = new Map<string, number>();
  for (const { lane } of jobs) counts.set(lane, (counts.get(lane) ?? 0) + 1);
  const [lane = job.lane, count = 0] = [...counts].sort(([, some], [, more]) => more - some)[0] ?? [];
  return [count >= CROWD ? { ...job, lane } : job];
}

/** Local recipients get an activity together, after the last page: its handlers run once, and are told of them all. */
async function localJobs(
  tx: Transaction,
  task: FanOutTask | PageTask,
  local: string[],
  { unread }: Recipients,
): Promise<Job[]> {
  const { delivery } = task;
  const waiting = setOf.waiting(delivery.id);
  if (unread.length > 0) {
    for (const id of local) await tx.addItem(waiting, id);
    return [];
  }
  const earlier = task.type === "page" ? (await removeAllItems(tx, waiting)).reverse() : [];
  const recipients = [...new Set([...earlier, ...local])];
  return recipients.length > 0 ? [jobOf({ type: "local", delivery, recipients })] : [];
}

/** Turns an activity's addressing into jobs, in time linear in its recipients and with no request. */
export async function fanOut(site: Site, task: FanOutTask): Promise<void> {
  const { delivery } = task;
  await accountOf(site, site.store, delivery.sender);
  const recipients = await recipientsOf(site, task);
  const { local, remote } = await plan(site, task, recipients);
  for (const target of (site.federating && task.authorsOf) || []) {
    if (!recipients.found.has(target))
      remote.push({ type: "resolve", delivery, target, depth: 0, wantsAuthor: true });
  }
  const jobs = remote.map((each) => jobOf(each));
  jobs.push(...nextPage(task, recipients, jobs));
  if (jobs.length === 0 && local.length === 0) return;

  const body = await bodyOf(site, task);
  jobs.push(jobOf({ type: "expire", delivery }, site.now() + site.limits.maxDeliveryAge));
  // Only later pages, and the jobs that resolve, need to know who is served already.
  const isContinued = recipients.unread.length > 0 || remote.some(({ type }) => type === "resolve");
  const inboxes = remote.flatMap(({ type, target }) => (type === "send" ? target : []));
  const reached = isContinued ? [...(task.except ?? []), ...recipients.found.keys(), ...inboxes] : [];
  await site.store.transaction(async (tx) => {
    const key = keyOf.body(delivery.id);
    await tx.lock(key);
    // A job runs again if its process died just after this commit.
    if ((await tx.getValues([key]))[0] !== undefined) return;
    await tx.setValue(key, body);
    for (const id of reached) await tx.addItem(setOf.reached(delivery.id), id);
    await tx.enqueue([...(await localJobs(tx, task, local, recipients)), ...jobs]);
  });
}

/** Turns one more page of recipients into jobs, for those of their inboxes that no page before has reached. */
export async function fanOutPage(site: Site, task: PageTask): Promise<void> {
  const { delivery } = task;
  await bodyFor(site, delivery);
  const recipients = await recipientsOf(site, task);
  const { local, remote } = await plan(site, task, recipients);
  await site.store.transaction(async (tx) => {
    const isFirst = (id: string) => tx.addItem(setOf.reached(delivery.id), id);
    if (!(await isFirst(`page ${task.number}`))) return;
    const jobs: Job[] = [];
    for (const each of remote) if (await isFirst(each.target)) jobs.push(jobOf(each));
    await tx.enqueue([
      ...(await localJobs(tx, task, local, recipients)),
      ...jobs,
      ...nextPage(task, recipients, jobs),
    ]);
  });
}

const MAX_EXPIRED = 200;

/** Removes what a delivery kept, in steps that keep no other transaction waiting for long. */
export function expire(site: Site, task: ExpireTask): Promise<void> {
  const { id } = task.delivery;
  return site.store.transaction(async (tx) => {
    await tx.setValue(keyOf.body(id), undefined);
    await tx.setValue(keyOf.expanded(id), undefined);
    await removeAllItems(tx, setOf.waiting(id));
    const items = await tx.listItems(setOf.reached(id), { limit: MAX_EXPIRED });
    for (const item of items) await tx.removeItem(setOf.reached(id), item.id);
    if (items.length === MAX_EXPIRED) await tx.enqueue([jobOf(task)]);
  });
}
