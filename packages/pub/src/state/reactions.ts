// The `likes` and `shares` of local objects.

import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { idsOf } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, Transaction } from "../store.js";
import { setOf } from "./names.js";
import { allItems, canRead, createCollection, findLocal, findLocked, isKind, save } from "./objects.js";
import { blocks } from "./relations.js";
import { searchActivities } from "./search.js";

type Name = "likes" | "shares";

const nameFor = (reaction: LdNode): Name => (reaction.is(as.Like) ? "likes" : "shares");

const takesReactions = (stored: StoredObject | undefined): stored is StoredObject =>
  isKind(stored, "object", "collection", "actor", "activity");

async function collectionOf(site: Site, tx: Transaction, subject: StoredObject, name: Name) {
  const id = site.engine.read(subject.json).get(as[name])?.id;
  if (isKind(subject, "object", "collection")) return id;
  // The server sets an object's `likes`, but a client can write any on an activity.
  const collection = await findLocal(site, tx, id);
  return collection?.owner === subject.id && isKind(collection, name) ? collection.id : undefined;
}

/** An actor or an activity gets its collection with its first reaction. */
async function ensureCollection(site: Site, tx: Transaction, id: string, name: Name) {
  const subject = await findLocked(tx, id);
  if (!takesReactions(subject)) return undefined;
  const existing = await collectionOf(site, tx, subject, name);
  if (existing !== undefined || isApplications(subject)) return existing;
  const collection = site.ids.collection(id, name);
  await createCollection(site, tx, collection, name, id);
  await save(site, tx, site.engine.read(subject.json).with(as[name], collection), subject);
  return collection;
}

/** Counts a Like or Announce on the local objects that its actor may see. */
export async function addReaction(site: Site, tx: Transaction, reaction: LdNode, actor: string) {
  const name = nameFor(reaction);
  for (const id of idsOf(reaction, as.object)) {
    const subject = await findLocal(site, tx, id);
    if (!takesReactions(subject) || (await blocks(tx, subject.owner, actor))) continue;
    if (!(await canRead(site, tx, subject, actor))) continue;
    const collection =
      (await collectionOf(site, tx, subject, name)) ?? (await ensureCollection(site, tx, id, name));
    if (collection === undefined) continue;
    await tx.addItem(collection, reaction.id as string, { isPublic: true });
    await tx.addItem(setOf.reactions(actor, collection), reaction.id as string);
  }
}

async function reactionsIn(site: Site, tx: Transaction, collection: string, actor: string) {
  const ids = await allItems(tx, setOf.reactions(actor, collection));
  if (ids.length > 0 || !(await tx.addItem(setOf.searched(actor), collection))) return ids;
  for await (const { id } of searchActivities(site, tx, collection, actor)) ids.push(id as string);
  return ids;
}

/** Takes back a reaction by its id, or with `undefined` all of its kind that the actor has on its objects. */
export async function removeReaction(
  site: Site,
  tx: Transaction,
  reaction: LdNode,
  actor: string,
  reactionId: string | undefined,
): Promise<void> {
  for (const subjectId of idsOf(reaction, as.object)) {
    const subject = await findLocal(site, tx, subjectId);
    if (!subject) continue;
    // A Tombstone names no collection, and its object may be restored.
    const collection = isKind(subject, "tombstone")
      ? site.ids.collection(subjectId, nameFor(reaction))
      : await collectionOf(site, tx, subject, nameFor(reaction));
    if (collection === undefined) continue;
    const ended = reactionId === undefined ? await reactionsIn(site, tx, collection, actor) : [reactionId];
    for (const id of ended) {
      await tx.removeItem(collection, id);
      await tx.removeItem(setOf.reactions(actor, collection), id);
    }
  }
}
