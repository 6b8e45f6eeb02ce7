import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { isApplications, membersOf } from "../application/layer.js";
import { invalidOption } from "../errors.js";
import { Allowance } from "../load/allowance.js";
import { carriesObjects, idsOf, isUsableId, objectsOf, PUBLIC, textOf, withObjects } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, StoreReader, Transaction } from "../store.js";
import { ACTOR_COLLECTIONS, keyOf, REACTIONS, setOf } from "./names.js";
import { withTally } from "./tallies.js";

/** `collection` is one that its owner made and fills. */
export type Kind =
  | "actor"
  | "activity"
  | "object"
  | "collection"
  | "tombstone"
  | (typeof ACTOR_COLLECTIONS)[number]
  | (typeof REACTIONS)[number];

export const isKind = (stored: StoredObject | undefined, ...kinds: readonly Kind[]): boolean =>
  kinds.includes(stored?.kind as Kind);

export const isCollection = (stored: StoredObject | undefined): boolean =>
  isKind(stored, "collection", ...ACTOR_COLLECTIONS, ...REACTIONS);

/** Whether a local collection stands for its members when it is addressed. */
export const isAudience = (stored: StoredObject | undefined): boolean =>
  isKind(stored, "followers", "following", "collection");

export const kindOf = (object: LdNode): Kind => (object.is(as.Collection) ? "collection" : "object");

export type ObjectReader = Pick<StoreReader, "getObject">;

export const find = async (reader: ObjectReader, id: string | undefined) =>
  isUsableId(id) ? reader.getObject(id) : undefined;

/** An object, which no other transaction changes until this one ends. */
export async function findLocked(tx: Transaction, id: string): Promise<StoredObject | undefined> {
  await tx.lock(id);
  return tx.getObject(id);
}

export const findLocal = async (site: Site, reader: StoreReader, id: string | undefined) =>
  id !== undefined && site.isLocal(id) ? find(reader, id) : undefined;

/** Stores a node that has an id, unless `record` is that of an object which the application keeps. */
export async function save(
  site: Site,
  tx: Transaction,
  node: LdNode,
  record: { kind: Kind | string; owner: string; audience: readonly string[] },
): Promise<void> {
  if (isApplications(record)) return;
  const { kind, owner, audience } = record;
  await tx.putObject({ id: node.id as string, kind, owner, audience, json: textOf(site.engine, node) });
}

/** Refuses an id that a scheme has made before, or that would replace a route. */
export async function claim(site: Site, tx: Transaction, id: string): Promise<string> {
  if (id !== site.ids.sharedInbox && isUsableId(id)) {
    const found = await findLocked(tx, id);
    // A collection of the application's stands in for any that has its path, also for one that is yet to be made.
    if (!found || (isApplications(found) && isCollection(found))) return id;
  }
  throw invalidOption("ids", id, "that id is taken or too long; make each id once");
}

/** Makes one of the collections that the pub itself keeps. */
export async function createCollection(site: Site, tx: Transaction, id: string, kind: Kind, owner: string) {
  await tx.putObject({ id: await claim(site, tx, id), kind, owner, audience: [PUBLIC], json: "{}" });
}

/** Makes rows of a new collection's items, so that they are listed in the order given. */
export async function addInitialItems(tx: Transaction, collection: LdNode): Promise<void> {
  for (const item of idsOf(collection, as.items).reverse()) {
    await tx.addItem(collection.id as string, item, { isPublic: true });
  }
}

export function tombstoneOf(site: Site, id: string, former?: LdNode): LdNode {
  const formerType = former?.types.filter((type) => site.engine.term(type));
  const deleted = new Date(site.now());
  const dates = { published: former?.get(as.published), updated: former?.get(as.updated) };
  return site.engine.create(as.Tombstone, {
    id,
    ...dates,
    deleted,
    ...(formerType?.length && { formerType }),
  });
}

/** The id of the actor or object that a collection is attached to. Such a collection has no audience of its own. */
export async function attachedTo(reader: StoreReader, stored: StoredObject): Promise<string | undefined> {
  if (!isKind(stored, "collection") || stored.audience.length > 0) return undefined;
  return (await reader.getValues([keyOf.subject(stored.id)]))[0];
}

/** Whether an actor, or with `undefined` anyone, may read a local object. */
export async function canRead(
  site: Site,
  reader: StoreReader,
  stored: StoredObject,
  actor: string | undefined,
): Promise<boolean> {
  const subjectId = isKind(stored, ...REACTIONS) ? stored.owner : await attachedTo(reader, stored);
  if (subjectId !== undefined) {
    const subject = await reader.getObject(subjectId);
    return subject !== undefined && !isKind(subject, "tombstone") && canRead(site, reader, subject, actor);
  }
  if (stored.audience.includes(PUBLIC) || stored.owner === actor) return true;
  if (actor === undefined || (await reader.hasItem(setOf.blocked(stored.owner), actor))) return false;
  if (stored.audience.includes(actor)) return true;
  for (const id of stored.audience) {
    if (isAudience(await findLocal(site, reader, id)) && (await reader.hasItem(id, actor))) return true;
  }
  return false;
}

/**
 * A Create or Update as it is stored: with its objects as ids, so that what is later changed or deleted does not
 * live on inside it.
 */
export function withObjectIds(activity: LdNode): LdNode {
  const objects = objectsOf(activity).map((object) =>
    object.id === undefined || object.id === activity.id ? object : object.id,
  );
  return activity.with(as.object, objects.length === 1 ? (objects[0] as LdNode | string) : objects);
}

/** An Announce that embeds a member's Create or Update has only its id once that activity's object is deleted. */
async function withoutDeleted(reader: ObjectReader, announce: LdNode): Promise<LdNode> {
  for (const id of objectsOf(announce).flatMap((each) =>
    carriesObjects(each) ? idsOf(each, as.object) : [],
  )) {
    if (isKind(await find(reader, id), "tombstone")) return withObjects(announce, idsOf(announce, as.object));
  }
  return announce;
}

/**
 * A stored document as it is shown. A Create or Update has its objects as they are now, where `mayShow` and as far as
 * the allowance goes: a short one can name thousands that are large.
 */
export async function present(
  site: Site,
  reader: Pick<StoreReader, "getObject" | "getValues">,
  stored: StoredObject,
  mayShow: (object: StoredObject) => boolean | Promise<boolean> = () => true,
  allowance = new Allowance(site.limits),
): Promise<LdNode> {
  const { engine } = site;
  if (isKind(stored, ...ACTOR_COLLECTIONS, ...REACTIONS)) {
    return engine.create(as.OrderedCollection, { id: stored.id });
  }
  const node = engine.read(stored.json);
  if (node.is(as.Announce)) return withoutDeleted(reader, node);
  if (!carriesObjects(node) || !isKind(stored, "activity")) return withTally(site, reader, node);
  const objects: LdNode[] = [];
  for (const object of objectsOf(node)) {
    const current = object.isReference && !allowance.isSpent ? await find(reader, object.id) : undefined;
    const isShown = current?.owner === stored.owner && (await mayShow(current));
    if (isShown) allowance.spend(current.json);
    objects.push(isShown ? await withTally(site, reader, engine.read(current.json)) : object);
  }
  return withObjects(node, objects);
}

const BATCH = 1000;

/** The ids in a collection, newest first. */
export async function* itemsOf(reader: StoreReader, collection: string): AsyncGenerator<string> {
  const members = await membersOf(reader, collection);
  if (members) return yield* members.ids();
  for (let before: number | undefined; ; ) {
    const items = await reader.listItems(collection, { limit: BATCH, before });
    for (const { id } of items) yield id;
    if (items.length < BATCH) return;
    before = items.at(-1)?.position;
  }
}

export async function allItems(reader: StoreReader, collection: string): Promise<string[]> {
  const ids: string[] = [];
  for await (const id of itemsOf(reader, collection)) ids.push(id);
  return ids;
}

/** Empties a collection, and gives the ids that it had. */
export async function removeAllItems(tx: Transaction, collection: string): Promise<string[]> {
  const ids = await allItems(tx, collection);
  for (const id of ids) await tx.removeItem(collection, id);
  return ids;
}
