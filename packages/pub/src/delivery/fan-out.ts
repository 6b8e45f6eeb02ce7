import { addProof, addRsaSignature } from "@quadrille/signatures";
import { idsOf, OPEN_ADDRESSING, PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import { accountOf, signingKeyOf } from "../state/accounts.js";
import { type Address, findAddresses } from "../state/addresses.js";
import { keyOf, setOf } from "../state/names.js";
import { removeAllItems } from "../state/objects.js";
import { type ExpireTask, type FanOutTask, hostOf, jobOf, type Task } from "./jobs.js";
import { type Recipient, recipientsOf } from "./recipients.js";

export const inboxFor = (address: Address | undefined, mayShare: boolean | undefined): string | undefined =>
  (mayShare ? address?.sharedInbox : undefined) ?? address?.inbox;

/** The text to send. Only what is public gets a signature that others can pass on. */
async function bodyOf(site: Site, { json, isVerbatim, delivery }: FanOutTask): Promise<string> {
  if (isVerbatim) return json;
  const { engine, now } = site;
  const activity = engine.read(json);
  const account = await accountOf(site, site.store, delivery.sender);
  const isPublic = idsOf(activity, ...OPEN_ADDRESSING).includes(PUBLIC);
  const wanted = (isPublic && site.options.documentSignatures) || [];
  let document = site.serialize(activity);
  try {
    if (wanted.includes("proof"))
      document = addProof(document, signingKeyOf(account, "ed25519"), { engine, now });
    if (wanted.includes("rsa")) {
      document = await addRsaSignature(document, signingKeyOf(account, "rsa"), { engine, now });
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

/** A task for each inbox that the address book has, and for each recipient that it lacks. */
async function planRemote(site: Site, { delivery, open }: FanOutTask, remote: Map<string, Recipient>) {
  const addresses = await findAddresses(site.store, [...remote.keys()]);
  const groups = neighboursIn(open);
  const sends = new Map<string, Task>();
  const resolves: Task[] = [];
  for (const [index, [recipient, { mayShare, depth }]] of [...remote].entries()) {
    const target = inboxFor(addresses[index], mayShare);
    if (target === undefined) {
      const neighbours = groups.get(recipient)?.filter((id) => id !== recipient);
      resolves.push({ type: "resolve", delivery, target: recipient, depth, mayShare, neighbours });
    } else if (!sends.has(target)) sends.set(target, { type: "send", delivery, target, recipient });
  }
  return { sends, resolves };
}

/** Turns an activity's addressing into jobs, in time linear in its recipients and with no request. */
export async function fanOut(site: Site, task: FanOutTask): Promise<void> {
  const { delivery } = task;
  const { local, remote } = await recipientsOf(site, task);
  const { sends, resolves } = await planRemote(site, task, remote);
  for (const target of (site.federating && task.authorsOf) || []) {
    if (!remote.has(target))
      resolves.push({ type: "resolve", delivery, target, depth: 0, wantsAuthor: true });
  }
  const tasks = [...sends.values(), ...resolves];
  if (local.length > 0) tasks.push({ type: "local", delivery, recipients: local });
  if (tasks.length === 0) return;

  const body = await bodyOf(site, task);
  const jobs = tasks.map((each) => jobOf(each));
  jobs.push(jobOf({ type: "expire", delivery }, site.now() + site.limits.maxDeliveryAge));
  // Only the jobs that resolve need to know who is served already.
  const reached =
    resolves.length > 0 ? [...(task.except ?? []), ...local, ...remote.keys(), ...sends.keys()] : [];
  await site.store.transaction(async (tx) => {
    const key = keyOf.body(delivery.id);
    await tx.lock(key);
    // A job runs again if its process died just after this commit.
    if ((await tx.getValues([key]))[0] !== undefined) return;
    await tx.setValue(key, body);
    for (const id of reached) await tx.addItem(setOf.reached(delivery.id), id);
    await tx.enqueue(jobs);
  });
}

export function expire(site: Site, { delivery: { id } }: ExpireTask): Promise<void> {
  return site.store.transaction(async (tx) => {
    await tx.setValue(keyOf.body(id), undefined);
    await tx.setValue(keyOf.expanded(id), undefined);
    await removeAllItems(tx, setOf.reached(id));
  });
}
