import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { jobOf, type Task } from "../delivery/jobs.js";
import { forbidden, notOwned } from "../errors.js";
import { mostSpecific } from "../handlers.js";
import { ADDRESSING, carriesObjects, idsOf, isActivity, objectsOf, textOf, withObjects } from "../nodes.js";
import { indexArrival } from "../retention/arrivals.js";
import { onCommit } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { keep } from "../state/kept.js";
import { keyOf, setOf } from "../state/names.js";
import { find, findLocked, isKind, save, withObjectIds } from "../state/objects.js";
import { blocks } from "../state/relations.js";
import { profileOf } from "../state/remote-profiles.js";
import type { StoredObject, Transaction } from "../store.js";
import type { Arrival } from "./arrival.js";
import { inboxEffects } from "./effects.js";
import { runExtensions } from "./extensions.js";
import { forwardingTasks } from "./forward.js";
import { hideBlind } from "./object-effects.js";
import { recipientsOf } from "./recipients.js";
import { noteArrival } from "./repeats.js";
import { refreshProfiles } from "./senders.js";
import { allUndoneBy } from "./undone.js";

/** The recipients who do not block the actor; `undefined` where there were some, and all do. */
async function willingRecipients(site: Site, tx: Transaction, arrival: Arrival) {
  const { activity, actor, signer, announcer } = arrival;
  const intended = await recipientsOf(site, tx, arrival);
  const willing: StoredObject[] = [];
  for (const each of intended) if (!(await blocks(tx, each.id, actor))) willing.push(each);
  if (willing.length === intended.length) return willing;
  // A blocked actor may still take back what it sent before.
  if (activity.is(as.Undo) || activity.is(as.Delete)) return willing;
  const blocker = intended.find((each) => arrival.recipients.includes(each.id) && !willing.includes(each));
  if (signer !== undefined && announcer === undefined && blocker)
    throw forbidden(`${quote(blocker.id)} takes nothing from ${quote(actor)}`);
  return willing.length > 0 ? willing : undefined;
}

/** An activity as handlers may see it: an Undo without the bare ids whose owner nothing shows, if any is left. */
async function checkedPart(tx: Transaction, activity: LdNode): Promise<LdNode | undefined> {
  if (!activity.is(as.Undo)) return activity;
  const objects = objectsOf(activity);
  const checked: LdNode[] = [];
  for (const object of objects) {
    if (object.has(as.actor) || object.has(as.object) || (await find(tx, object.id))) checked.push(object);
  }
  if (checked.length === objects.length) return activity;
  return checked.length > 0 ? withObjects(activity, checked) : undefined;
}

/** An unwrapped Announce is stored with its object's id, so that a later edit or Delete leaves nothing of a post. */
async function storedForm(tx: Transaction, activity: LdNode): Promise<LdNode> {
  const [inner] = activity.is(as.Announce) ? objectsOf(activity) : [];
  return inner && isActivity(inner) && (await find(tx, inner.id)) ? withObjectIds(activity) : activity;
}

/** Stores a new activity, and runs its side effects and handlers. */
async function apply(
  site: Site,
  tx: Transaction,
  arrival: Arrival,
  recipients: readonly string[],
  isKnown: boolean,
) {
  const { activity, actor, announcer } = arrival;
  const isLocal = site.isLocal(actor);
  const context = { actor, recipients, ...(announcer !== undefined && { announcer }) };
  const record = { kind: "activity", owner: actor, audience: idsOf(activity, ...ADDRESSING) };
  const effect = mostSpecific(inboxEffects, activity);
  const checked = await checkedPart(tx, activity);
  // Before the side effect, since a Delete removes the links that forwarding follows.
  const tasks: Task[] = await forwardingTasks(site, tx, arrival, recipients);
  if (checked && site.inbox.hasDeferred(checked)) {
    const json = textOf(site.engine, checked);
    tasks.push({ type: "handle", box: "inbox", activity: activity.id as string, json, context });
  }
  if (tasks.length > 0) await tx.enqueue(tasks.map((task) => jobOf(task)));

  // The effect of a Create or Update decides how it is stored. Any other is stored first, for an answer to name.
  // A local activity is stored already, unless it was sent: then the inbox needs it, though not its objects.
  let isStored = isLocal && isKnown;
  async function store(form = activity): Promise<void> {
    if (!isStored) await save(site, tx, hideBlind(form), record);
    isStored = true;
  }
  if (!carriesObjects(activity)) await store(await storedForm(tx, activity));
  async function runDefault(): Promise<void> {
    const reception = { ...arrival, site, tx, isLocal };
    await store((await effect?.(activity, reception)) ?? undefined);
    await runExtensions(activity, reception, recipients);
  }
  await refreshProfiles(site, tx, arrival);
  if (site.inbox.hasHandlers(activity)) {
    const given = { ...context, sender: await profileOf(site, tx, actor) };
    await site.inbox.runEffect(site.store, activity, given, tx, runDefault);
    if (checked) await site.inbox.runAdded(site.store, checked, given, tx, effect !== undefined);
  } else await runDefault();
  await store();
  // Repeats are judged by this, so it is noted even where a handler has replaced the default side effect.
  for (const { storedId } of await allUndoneBy(site, tx, activity, actor)) {
    if (storedId !== undefined) await tx.addItem(setOf.withdrawn(actor), storedId);
  }
}

/** Whether an activity is to take effect; `undefined` for one that stays withdrawn. */
async function judge(site: Site, tx: Transaction, arrival: Arrival, stored: StoredObject | undefined) {
  const { actor, signer } = arrival;
  const id = arrival.activity.id as string;
  const isWithdrawn = await tx.hasItem(setOf.withdrawn(actor), id);
  if (site.isLocal(actor)) return isWithdrawn ? undefined : tx.addItem(setOf.receivedLocally, id);
  // With no signer it was forwarded by this server, which has judged it already.
  const isNew = signer !== undefined && (await noteArrival(site, tx, arrival, stored, isWithdrawn));
  if (isWithdrawn && isNew) await tx.removeItem(setOf.withdrawn(actor), id);
  return isWithdrawn && !isNew ? undefined : isNew;
}

/** The text is searched first, since reading every recipient would slow every inbox. */
const isGroup = (site: Site, { json }: StoredObject): boolean =>
  json.includes("Group") && site.engine.read(json).is(as.Group);

/** Records an activity in its recipients' inboxes. Its side effects happen once, however often it arrives. */
export async function receive(site: Site, tx: Transaction, arrival: Arrival): Promise<void> {
  const { actor } = arrival;
  const id = arrival.activity.id as string;
  const stored = await findLocked(tx, id);
  if (stored && (stored.owner !== actor || !isKind(stored, "activity"))) throw notOwned(id, actor);
  const recipients = await willingRecipients(site, tx, arrival);
  const isNew = recipients && (await judge(site, tx, arrival, stored));
  if (!recipients || isNew === undefined) return;
  const inboxes: string[] = [];
  for (const recipient of recipients) {
    const { inbox } = await accountOf(site, tx, recipient.id);
    // An id that is used again moves to the front.
    if (isNew && stored) await tx.removeItem(inbox, id);
    if (!(await tx.addItem(inbox, id))) continue;
    inboxes.push(inbox);
    if (isGroup(site, recipient)) await keep(site, tx, keyOf.original(recipient.id, id), arrival.text);
  }
  if (!site.isLocal(actor) && (isNew || inboxes.length > 0)) {
    await indexArrival(tx, actor, { time: site.now(), activity: id, inboxes });
  }
  onCommit(tx, () => site.log({ type: "received", activity: id, actor, isNew }));
  const ids = recipients.map((recipient) => recipient.id);
  if (isNew) await apply(site, tx, arrival, ids, stored !== undefined);
}
