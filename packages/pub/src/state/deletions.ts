// An object can be deleted by its owner and removed by a group. It is back once each of them has undone that.
import type { LdNode } from "@quadrille/core";
import { withoutBlind } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, Transaction } from "../store.js";
import { findKept, keep } from "./kept.js";
import { keyOf, setOf } from "./names.js";
import { isKind, kindOf, save, tombstoneOf } from "./objects.js";
import { listReply, unlistReply } from "./replies.js";

/** A Tombstone with no deleters on record is its owner's. */
async function deletersOf(tx: Transaction, tombstone: StoredObject): Promise<string> {
  const deleters = setOf.deleters(tombstone.id);
  if ((await tx.countItems(deleters)) === 0) await tx.addItem(deleters, tombstone.owner);
  return deleters;
}

/** Leaves a Tombstone. What it replaces is kept for a while, for an Undo, unless that is an actor. */
export async function entomb(site: Site, tx: Transaction, stored: StoredObject, deleter: string) {
  const { id, json, owner } = stored;
  if (isKind(stored, "tombstone")) return void (await tx.addItem(await deletersOf(tx, stored), deleter));
  await tx.addItem(setOf.deleters(id), deleter);
  await unlistReply(tx, id);
  if (id !== owner) await keep(site, tx, keyOf.deleted(id), json);
  await save(site, tx, tombstoneOf(site, id, site.engine.read(json)), { ...stored, kind: "tombstone" });
}

/** Takes back one deletion. Gives whether the object is back, from the kept copy or else from `fetched`. */
export async function restore(
  site: Site,
  tx: Transaction,
  tombstone: StoredObject,
  deleter: string,
  fetched?: LdNode,
): Promise<boolean> {
  const deleters = await deletersOf(tx, tombstone);
  if (!(await tx.removeItem(deleters, deleter)) || (await tx.countItems(deleters)) > 0) return false;
  const key = keyOf.deleted(tombstone.id);
  const kept = await findKept(tx, key);
  const object = kept === undefined ? fetched : site.engine.read(kept);
  if (!object) return false;
  await save(site, tx, withoutBlind(object), { ...tombstone, kind: kindOf(object) });
  await listReply(site, tx, object, tombstone);
  await tx.setValue(key, undefined);
  return true;
}
