import type { LdNode } from "@quadrille/core";
import { collectionItems } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import type { Network } from "../network.js";
import { idOf, idsOf, PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { type Address, addressIn, findAddresses, saveAddress } from "../state/addresses.js";
import { managersOf } from "../state/followed.js";
import { keyOf, setOf } from "../state/names.js";
import { blocks } from "../state/relations.js";
import { bodyFor, Failure } from "./failure.js";
import { inboxFor } from "./fan-out.js";
import { fetchRecipient } from "./gone.js";
import { jobOf, type ResolveTask, type Task } from "./jobs.js";
import { choose } from "./recipients.js";

function sendTo(site: Site, { delivery, target: recipient, mayShare }: ResolveTask, address: Address) {
  const target = inboxFor(address, mayShare);
  if (target === undefined) throw new Failure("the actor has no inbox on another server", false);
  return site.store.transaction(async (tx) => {
    await saveAddress(tx, recipient, address);
    if (!(await tx.addItem(setOf.reached(delivery.id), target))) return;
    await tx.enqueue([jobOf({ type: "send", delivery, target, recipient })]);
  });
}

/** Makes jobs for the recipients that a collection or object led to, as far as `maxCollectionItems` allows. */
async function passOn(site: Site, { delivery, depth, wantsAuthor }: ResolveTask, ids: readonly string[]) {
  const wanted: string[] = [];
  for (const id of ids) {
    if (id === PUBLIC || id === delivery.sender || (await blocks(site.store, delivery.sender, id))) continue;
    if (site.isLocal(id) || !(await site.isBlocked(id))) wanted.push(id);
  }
  const chosen = await choose(site, () => bodyFor(site, delivery), wanted);
  await site.store.transaction(async (tx) => {
    const key = keyOf.expanded(delivery.id);
    await tx.lock(key);
    const taken = Number((await tx.getValues([key]))[0] ?? 0);
    const tasks: Task[] = [];
    for (const target of chosen) {
      if (!wantsAuthor && taken + tasks.length >= site.limits.maxCollectionItems) break;
      if (!(await tx.addItem(setOf.reached(delivery.id), target))) continue;
      if (site.isLocal(target)) tasks.push({ type: "local", delivery, recipients: [target] });
      else tasks.push({ type: "resolve", delivery, target, depth: depth + 1 });
    }
    await tx.setValue(key, `${taken + tasks.length}`);
    await tx.enqueue(tasks.map((task) => jobOf(task)));
  });
}

const MAX_AUTHORS = 10;

async function expand(site: Site, task: ResolveTask, items: AsyncIterable<LdNode>): Promise<void> {
  const { maxCollectionDepth, maxCollectionItems } = site.limits;
  if (task.depth >= maxCollectionDepth) throw new Failure("it is deeper than maxCollectionDepth", false);
  const ids: string[] = [];
  try {
    for await (const item of items) {
      if (ids.length >= maxCollectionItems) throw new Failure("it has more than maxCollectionItems", false);
      const id = idOf(item);
      if (id !== undefined) ids.push(id);
    }
  } finally {
    // Those on the pages that could be read are not kept waiting.
    await passOn(site, task, ids);
  }
}

/** Finds out what a recipient is, with the sender's credentials. */
export async function resolve(site: Site, network: Network, task: ResolveTask, signal: AbortSignal) {
  const { delivery, target, neighbours = [] } = task;
  await bodyFor(site, delivery);
  if (!/^https?:/i.test(target)) throw new Failure("the recipient is no http or https URL", false);
  const [known, ...nearby] = await findAddresses(site.store, [target, ...neighbours]);
  if (known?.inbox !== undefined) return sendTo(site, task, known);
  // The followers of another recipient are for that recipient to forward to (ActivityPub 7.1.2).
  if (nearby.some((address) => address?.followers === target)) return;

  const sender = await accountOf(site, site.store, delivery.sender);
  const node = await fetchRecipient(site, network, target, sender.id, signal);
  if (node.has(as.inbox)) return sendTo(site, task, addressIn(site, node));
  if (task.wantsAuthor)
    return passOn(site, task, idsOf(node, as.attributedTo, as.actor).slice(0, MAX_AUTHORS));
  const managers = node.has(as.followers) && task.depth === 0 ? managersOf(node) : [];
  if (managers.length > 0) return passOn(site, task, managers);
  for (const id of neighbours.filter((_, index) => !nearby[index])) {
    const neighbour = await network.fetchNode(id, sender, signal).catch(() => undefined);
    if (neighbour?.has(as.followers, target)) return;
  }
  return expand(site, task, collectionItems(node, network.lookupOptions(sender, signal)));
}
