// Completes the activities that are about another actor or activity, and addresses them to whom they concern.
import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { invalid, notOwned } from "../errors.js";
import { ADDRESSING, idOf, idsOf, OPEN_ADDRESSING, objectsOf, PUBLIC } from "../nodes.js";
import { findFollowed } from "../state/followed.js";
import { canRead, find, isKind } from "../state/objects.js";
import { findReceivedFollow, sentFollows } from "../state/relations.js";
import { clean } from "./clean.js";
import { addressLike, type Draft, subjectOf, withAddressingOf } from "./draft.js";

function addRecipient(draft: Draft, id: string): void {
  const open = idsOf(draft.activity, ...OPEN_ADDRESSING);
  if (open.includes(id) || id === draft.account.id) return;
  draft.activity = draft.activity.append(open.length === 0 ? as.to : as.cc, id);
}

/** Reduces the objects to their ids, which each must have. */
function referToObjects(draft: Draft): string[] {
  const ids = objectsOf(draft.activity).map(idOf);
  if (ids.includes(undefined)) throw invalid("the object has no id; give the id of what is meant");
  draft.objects = ids as string[];
  return ids as string[];
}

export async function prepareFollow(draft: Draft): Promise<void> {
  for (const id of referToObjects(draft)) {
    if (id === draft.account.id) throw invalid(`${quote(id)} cannot follow itself`);
    if (!/^https?:/i.test(id)) throw invalid(`${quote(id)} is no actor's id; look a handle up first`);
    if (id !== PUBLIC) addRecipient(draft, id);
    else if (idsOf(draft.activity, ...ADDRESSING).length === 0)
      throw invalid("a Follow of the public needs a relay in to");
    if (draft.site.isLocal(id)) await addOwnerOf(draft, id);
  }
}

export async function prepareBlock(draft: Draft): Promise<void> {
  if (referToObjects(draft).includes(draft.account.id)) throw invalid("an actor cannot block itself");
  draft.isPrivate = true;
}

async function addOwnerOf(draft: Draft, id: string): Promise<void> {
  const { site, tx, account } = draft;
  const stored = await find(tx, id);
  if (!site.isLocal(id)) {
    if (stored) addRecipient(draft, stored.owner);
    else draft.authorsOf.push(id);
  } else if (stored && isKind(stored, "actor", "activity", "object", "collection")) {
    if (await canRead(site, tx, stored, account.id)) addRecipient(draft, stored.owner);
  }
}

/** A Like or Announce goes to the object's author. A group's Announce embeds an activity, and keeps it. */
export async function prepareReaction(draft: Draft): Promise<void> {
  const objects = objectsOf(draft.activity);
  if (objects.some((object) => object.id === undefined || object.has(as.actor))) return;
  for (const id of referToObjects(draft)) await addOwnerOf(draft, id);
}

/** What a Follow is of, if that is the publisher or one of its objects. */
async function ownFollowedIn({ site, tx, account }: Draft, follow: LdNode) {
  if (follow.has(as.object, account.id)) return account;
  for (const id of idsOf(follow, as.object)) {
    const followed = await findFollowed(site, tx, id);
    if (followed?.owner === account.id) return followed;
  }
  return undefined;
}

/** The received Follow that an answer names: by its id, or by who follows. */
async function followToAnswer(draft: Draft, object: LdNode) {
  const { site, tx, account } = draft;
  const stored = await find(tx, object.id);
  const asked = stored && isKind(stored, "activity") ? site.engine.read(stored.json) : undefined;
  if (stored && asked?.is(as.Follow)) {
    const followed = await ownFollowedIn(draft, asked);
    if (!followed) throw notOwned(stored.id, account.id);
    return { id: stored.id, actor: stored.owner, object: followed.id };
  }
  if (!object.is(as.Follow)) return undefined;
  const followed = (await ownFollowedIn(draft, object)) ?? account;
  const actor = object.id === undefined ? idOf(object.get(as.actor)) : undefined;
  const follow = actor === undefined ? undefined : await findReceivedFollow(site, tx, followed, actor);
  if (actor !== undefined && follow) return { id: follow.id, actor, object: followed.id };
  throw invalid(`no Follow ${quote(object.id ?? actor ?? "")} has arrived; give the id of one in the inbox`);
}

/** An Accept or Reject goes to whoever asked. Of a Follow it carries a copy, as peers expect. */
export async function prepareAnswer(draft: Draft): Promise<void> {
  const { site, tx } = draft;
  const follows: LdNode[] = [];
  for (const object of objectsOf(draft.activity)) {
    const follow = await followToAnswer(draft, object);
    if (follow) {
      follows.push(site.engine.create(as.Follow, follow));
      addRecipient(draft, follow.actor);
      if (draft.activity.is(as.Reject)) draft.despiteBlock.push(follow.actor);
    } else if (await find(tx, object.id)) await addOwnerOf(draft, object.id as string);
  }
  if (follows.length > 0) draft.objects = follows;
}

/** A Follow may be named by whom it follows. */
async function idToUndo({ tx, account }: Draft, object: LdNode): Promise<string | undefined> {
  const followed = object.id === undefined && object.is(as.Follow) && idOf(object.get(as.object));
  return followed ? (await sentFollows(tx, account, followed))[0] : object.id;
}

/** An activity that was sent, and of which the Undo has the only copy. */
function described(draft: Draft, undone: LdNode): Promise<LdNode> {
  const { id } = draft.account;
  if (idsOf(undone, as.actor).some((actor) => actor !== id)) throw notOwned(undone.id, id);
  draft.activity = withAddressingOf(draft.activity, undone);
  return clean(draft, undone.with(as.actor, id));
}

export async function prepareUndo(draft: Draft): Promise<void> {
  draft.objects = [];
  for (const object of objectsOf(draft.activity)) {
    const id = await idToUndo(draft, object);
    const isDescribed = draft.isSent && object.has(as.object) && !(await find(draft.tx, id));
    const stored = isDescribed ? undefined : await subjectOf(draft, id, "activity");
    if (!stored && !isDescribed) {
      draft.objects.push(id as string);
      continue;
    }
    const undone = stored ? draft.site.engine.read(stored.json) : await described(draft, object);
    const isReaction = undone.is(as.Like) || undone.is(as.Announce);
    if (undone.is(as.Block)) draft.isPrivate = true;
    if (undone.is(as.Follow)) draft.despiteBlock.push(...idsOf(undone, as.object));
    if (stored) addressLike(draft, stored, undone);
    else if (undone.is(as.Follow)) for (const each of idsOf(undone, as.object)) addRecipient(draft, each);
    if (isReaction) for (const each of idsOf(undone, as.object)) await addOwnerOf(draft, each);
    draft.objects.push(undone);
  }
}
