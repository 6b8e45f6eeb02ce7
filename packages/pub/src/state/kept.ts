// Texts that are kept for `maxDeliveryAge` in case they are needed, and then removed by a job.
import { type ForgetTask, jobOf } from "../delivery/jobs.js";
import type { Site } from "../site.js";
import type { StoreReader, Transaction } from "../store.js";

interface Kept {
  readonly text: string;
  readonly until: number;
}

async function find(reader: StoreReader, key: string): Promise<Kept | undefined> {
  const [value] = await reader.getValues([key]);
  return value === undefined ? undefined : JSON.parse(value);
}

export const findKept = async (reader: StoreReader, key: string) => (await find(reader, key))?.text;

export async function keep(site: Site, tx: Transaction, key: string, text: string): Promise<void> {
  const until = site.now() + site.limits.maxDeliveryAge;
  await tx.lock(key);
  await tx.setValue(key, JSON.stringify({ text, until } satisfies Kept));
  await tx.enqueue([jobOf({ type: "forget", key, until }, until)]);
}

/** A text that has since been kept again has a later job of its own. */
export function forget(site: Site, { key, until }: ForgetTask): Promise<void> {
  return site.store.transaction(async (tx) => {
    await tx.lock(key);
    if ((await find(tx, key))?.until === until) await tx.setValue(key, undefined);
  });
}
