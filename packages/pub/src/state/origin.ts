// Ids hold their origin, so under another one a pub would find none of its store's objects.
import { QuadrilleError } from "@quadrille/core";
import type { Site } from "../site.js";
import type { StoreReader } from "../store.js";
import { INSTANCE_NAME, keyOf, setOf } from "./names.js";

/** The pubs whose store is known to have their origin. */
const settled = new WeakSet<object>();

/** A program of the first release recorded no origin, but its actors have one. */
async function originOfActors(reader: StoreReader): Promise<string | undefined> {
  const [user] = await reader.listItems(setOf.users, { limit: 1 });
  const id = user?.id ?? (await reader.getValues([keyOf.name(INSTANCE_NAME)]))[0];
  return id === undefined ? undefined : URL.parse(id)?.origin;
}

/** The origin that a store belongs to, unless it is new. */
export const originOfStore = async (reader: StoreReader): Promise<string | undefined> =>
  (await reader.getValues([keyOf.origin]))[0] ?? originOfActors(reader);

/** Refuses a store of another origin. Gives whether the origin is on record. */
export async function checkOrigin({ identity, origin }: Site, reader: StoreReader): Promise<boolean> {
  if (settled.has(identity)) return true;
  const [recorded] = await reader.getValues([keyOf.origin]);
  const stored = recorded ?? (await originOfActors(reader)) ?? origin;
  if (stored !== origin) {
    const message = `the store does not belong to ${origin}; use the origin ${stored}, or give a new store`;
    throw new QuadrilleError("wrong-origin", message, { option: "origin" });
  }
  if (recorded !== undefined) settled.add(identity);
  return recorded !== undefined;
}

async function record(site: Site): Promise<void> {
  const { store } = site.options;
  if (await checkOrigin(site, store)) return;
  await store.transaction(async (tx) => {
    await tx.lock(keyOf.origin);
    if (!(await checkOrigin(site, tx))) await tx.setValue(keyOf.origin, site.origin);
  });
  settled.add(site.identity);
}

/** Makes the store this origin's before the first write. Gives nothing to wait for once it is. */
export const claimOrigin = (site: Site): Promise<void> | undefined =>
  settled.has(site.identity) ? undefined : record(site);
