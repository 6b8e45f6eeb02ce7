import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { jobOf, type Task } from "../delivery/jobs.js";
import { forbidden, notOwned } from "../errors.js";
import { mostSpecific } from "../handlers.js";
import { ADDRESSING, carriesObjects, idsOf, textOf } from "../nodes.js";
import { onCommit } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { setOf } from "../state/names.js";
import { findLocked, isKind, save } from "../state/objects.js";
import { blocks } from "../state/relations.js";
import type { Transaction } from "../store.js";
import type { Arrival } from "./arrival.js";
import { inboxEffects } from "./effects.js";
import { forwardingTasks } from "./forward.js";
import { hideBlind } from "./object-effects.js";
import { recipientsOf } from "./recipients.js";

/** The recipients who do not block the actor; `undefined` where there were some, and all do. */
async function willingRecipients(site: Site, tx: Transaction, arrival: Arrival) {
  const { activity, actor, signer } = arrival;
  const intended = await recipientsOf(site, tx, arrival);
  const willing: string[] = [];
  for (const id of intended) if (!(await blocks(tx, id, actor))) willing.push(id);
  if (willing.length === intended.length) return willing;
  // A blocked actor may still take back what it sent before.
  if (activity.is(as.Undo) || activity.is(as.Delete)) return willing;
  const blocker = arrival.recipients.find((id) => intended.includes(id) && !willing.includes(id));
  if (signer !== undefined && blocker)
    throw forbidden(`${quote(blocker)} takes nothing from ${quote(actor)}`);
  return willing.length > 0 ? willing : undefined;
}

/** Stores a new activity, and runs its side effects and handlers. */
async function apply(site: Site, tx: Transaction, arrival: Arrival, recipients: readonly string[]) {
  const { activity, actor } = arrival;
  const isLocal = site.isLocal(actor);
  const context = { actor, recipients };
  const record = { kind: "activity", owner: actor, audience: idsOf(activity, ...ADDRESSING) };
  const effect = mostSpecific(inboxEffects, activity);
  // Before the side effect, since a Delete removes the links that forwarding follows.
  const tasks: Task[] = await forwardingTasks(site, tx, arrival, recipients);
  if (site.inbox.hasDeferred(activity)) {
    const json = textOf(site.engine, activity);
    tasks.push({ type: "handle", box: "inbox", activity: activity.id as string, json, context });
  }
  if (tasks.length > 0) await tx.enqueue(tasks.map((task) => jobOf(task)));

  // The effect of a Create or Update decides how it is stored. Any other is stored first, for an answer to name.
  let isStored = isLocal;
  async function keep(form = activity): Promise<void> {
    if (!isStored) await save(site, tx, hideBlind(form), record);
    isStored = true;
  }
  if (!carriesObjects(activity)) await keep();
  const runDefault = async () => keep((await effect?.(activity, { site, tx, actor, isLocal })) ?? undefined);
  await site.inbox.run(activity, context, tx, effect && runDefault);
  await keep();
}

/** Records an activity in its recipients' inboxes. Its side effects happen the first time that its id arrives. */
export async function receive(site: Site, tx: Transaction, arrival: Arrival): Promise<void> {
  const { actor } = arrival;
  const id = arrival.activity.id as string;
  const stored = await findLocked(tx, id);
  if (stored && (stored.owner !== actor || !isKind(stored, "activity"))) throw notOwned(id, actor);
  const recipients = await willingRecipients(site, tx, arrival);
  if (!recipients || (await tx.hasItem(setOf.withdrawn(actor), id))) return;
  const isNew = site.isLocal(actor) ? await tx.addItem(setOf.receivedLocally, id) : !stored;
  for (const recipient of recipients) await tx.addItem((await accountOf(site, tx, recipient)).inbox, id);
  onCommit(tx, () => site.log({ type: "received", activity: id, actor, isNew }));
  if (isNew) await apply(site, tx, arrival, recipients);
}
