// An index of what each remote actor has sent: when, and to which inboxes. Pruning and an actor's Delete go by it.
import { as } from "@quadrille/vocab-as";
import { baseOf } from "../application/layer.js";
import type { Site } from "../site.js";
import { findAccount } from "../state/accounts.js";
import { keyOf, setOf } from "../state/names.js";
import { isKind, itemsOf } from "../state/objects.js";
import type { StoredObject, Transaction } from "../store.js";

/** The longest item that a store takes. */
const MAX_ENTRY_LENGTH = 4200;
/** A transaction of so many keeps no request waiting for long. */
export const BATCH = 100;

export interface Entry {
  /** The item as it is stored. */
  readonly text: string;
  readonly time: number;
  readonly activity: string;
  readonly inboxes: readonly string[];
}

/** An entry is one item, so that most activities cost one row. No id holds a space. */
export function entryIn(text: string): Entry {
  const [time, activity, ...inboxes] = text.split(" ");
  return { text, time: Number(time), activity: activity as string, inboxes };
}

export async function indexArrival(
  tx: Transaction,
  actor: string,
  entry: Omit<Entry, "text">,
): Promise<void> {
  const head = `${entry.time} ${entry.activity}`;
  let text = head;
  for (const inbox of entry.inboxes) {
    if (text.length + inbox.length >= MAX_ENTRY_LENGTH) {
      await tx.addItem(setOf.arrivals(actor), text);
      text = head;
    }
    text += ` ${inbox}`;
  }
  await tx.addItem(setOf.arrivals(actor), text);
  await tx.addItem(setOf.senders, actor);
}

/** Takes an activity out of its inboxes, and out of the store if that can remove objects. */
export async function removeArrival(
  tx: Transaction,
  actor: string,
  entry: Entry,
  stored: StoredObject | undefined,
) {
  for (const inbox of entry.inboxes) await baseOf(tx).removeItem(inbox, entry.activity);
  await tx.removeItem(setOf.arrivals(actor), entry.text);
  await tx.setValue(keyOf.contents(actor, entry.activity), undefined);
  if (stored) await baseOf(tx).removeObject?.(stored.id);
}

/** The activity of an entry, locked, if it is still stored. */
export async function activityOf(tx: Transaction, actor: string, { activity }: Entry) {
  await tx.lock(activity);
  const stored = await tx.getObject(activity);
  return stored?.owner === actor && isKind(stored, "activity") ? stored : undefined;
}

async function indexInbox(site: Site, inbox: string): Promise<void> {
  for (let before: number | undefined, isDone = false; !isDone; ) {
    const items = await site.store.listItems(inbox, { limit: BATCH, before });
    await site.store.transaction(async (tx) => {
      for (const { id } of items) {
        const stored = site.isLocal(id) ? undefined : await tx.getObject(id);
        if (!stored) continue;
        const published = site.engine.read(stored.json).get(as.published)?.getTime() ?? Infinity;
        const time = Math.min(published, site.now());
        await indexArrival(tx, stored.owner, { time, activity: id, inboxes: [inbox] });
      }
    });
    before = items.at(-1)?.position;
    isDone = items.length < BATCH;
  }
}

/** The first release kept no index, so its actors' inboxes are read once. What is there is dated by `published`. */
export async function indexFirstRelease(site: Site): Promise<void> {
  const { store } = site;
  if ((await store.getValues([keyOf.hasArrivals]))[0] !== undefined) return;
  for await (const id of itemsOf(store, setOf.users)) {
    const account = await findAccount(site, store, id);
    if (account && !account.hasFollowIndex) await indexInbox(site, account.inbox);
  }
  await store.transaction((tx) => tx.setValue(keyOf.hasArrivals, "true"));
}
