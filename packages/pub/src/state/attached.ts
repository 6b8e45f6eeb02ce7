// Collections that belong to an actor or an object, such as `featured`, `replies` or a Ticket's `followers`. Each is
// read by whoever may read its subject.
import type { LdNode, PropertyToken } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { idsOf } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, StoreReader, Transaction } from "../store.js";
import { keyOf } from "./names.js";
import { attachedTo, canRead, claim, findLocal, isKind, save } from "./objects.js";

/** Whether a collection was made for this subject, or is kept by the application for the subject's owner. */
export async function isAttached(
  site: Site,
  reader: StoreReader,
  id: string | undefined,
  subject: StoredObject,
) {
  const collection = await findLocal(site, reader, id);
  if (collection?.owner !== subject.owner || !isKind(collection, "collection")) return false;
  return isApplications(collection) || (await attachedTo(reader, collection)) === subject.id;
}

/** The attached collection that a subject names by a property. */
export async function findAttached(
  site: Site,
  reader: StoreReader,
  subject: StoredObject,
  property: PropertyToken,
) {
  const [id] = idsOf(site.engine.read(subject.json), property);
  return (await isAttached(site, reader, id, subject)) ? id : undefined;
}

/** Makes a subject's collection, if it is missing. The caller holds the lock on the subject. */
export async function attach(site: Site, tx: Transaction, subject: StoredObject, id: string): Promise<void> {
  if (await isAttached(site, tx, id, subject)) return;
  const { owner } = subject;
  const collection = site.engine.create(as.OrderedCollection, {
    id: await claim(site, tx, id),
    attributedTo: owner,
  });
  await save(site, tx, collection, { kind: "collection", owner, audience: [] });
  await tx.setValue(keyOf.subject(id), subject.id);
}

/** Whether everyone may see that an item is in a collection. In an attached one, a private object shows no id. */
export async function isPublicItem(site: Site, reader: StoreReader, collection: StoredObject, id: string) {
  if (!site.isLocal(id) || (await attachedTo(reader, collection)) === undefined) return true;
  const item = await findLocal(site, reader, id);
  // The application's route may give nothing for an object that it hides.
  return item ? canRead(site, reader, item, undefined) : site.application.routesFor(id).length === 0;
}

/** A new version of an object, which still names the collections that the stored one has. */
export async function withAttached(site: Site, reader: StoreReader, stored: StoredObject, version: LdNode) {
  const old = site.engine.read(stored.json);
  let result = version;
  for (const property of old.properties) {
    const [id] = version.has(property) ? [] : idsOf(old, property);
    if (await isAttached(site, reader, id, stored)) result = result.with(property, id);
  }
  return result;
}
