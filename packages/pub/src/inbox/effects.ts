// The default side effects of an inbox (ActivityPub 7.2 to 7.12).

import type { LdNode, TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { contextOf } from "../application/layer.js";
import { forbidden, notOwned } from "../errors.js";
import { idOf, idsOf, objectsOf } from "../nodes.js";
import type { FollowAnswer } from "../options.js";
import { publish } from "../outbox/publish.js";
import { runInScope } from "../scope.js";
import { type Account, findAccount, storedIdOf } from "../state/accounts.js";
import { answersFor, findFollowed, followedBy } from "../state/followed.js";
import { INSTANCE_NAME, setOf } from "../state/names.js";
import { canRead, find, findLocal, isKind } from "../state/objects.js";
import { addReaction, removeReaction } from "../state/reactions.js";
import { blocks, confirmFollowing, endFollowing, removeFollower, sever } from "../state/relations.js";
import type { StoredObject } from "../store.js";
import type { Reception } from "./arrival.js";
import { bury, changeTargets, claimed, deletable, store, undelete } from "./object-effects.js";
import { undoneBy } from "./undone.js";

/** It may give the form in which the activity is to be stored. */
type Effect = (activity: LdNode, reception: Reception) => Promise<LdNode | undefined> | Promise<void>;

async function localAccounts({ site, tx }: Reception, ids: readonly string[]): Promise<Account[]> {
  const accounts: Account[] = [];
  for (const id of ids) {
    const account = await findAccount(site, tx, id);
    if (account) accounts.push(account);
  }
  return accounts;
}

async function answerTo(
  activity: LdNode,
  followed: StoredObject,
  { site, tx }: Reception,
): Promise<FollowAnswer> {
  const { onFollow } = site.options;
  if (followed.id === (await storedIdOf(tx, INSTANCE_NAME))) return "reject";
  if (typeof onFollow === "function")
    return runInScope(site.store, tx, () => onFollow(activity, followed.id, contextOf(tx)));
  return (
    onFollow ?? (site.engine.read(followed.json).get(as.manuallyApprovesFollowers) ? "manual" : "accept")
  );
}

async function follow(activity: LdNode, reception: Reception): Promise<void> {
  const { site, tx, actor } = reception;
  for (const id of idsOf(activity, as.object)) {
    const followed = await findLocal(site, tx, id);
    if (!followed || !(await findFollowed(site, tx, id)) || (await blocks(tx, followed.owner, actor)))
      continue;
    if (!isKind(await tx.getObject(followed.owner), "actor") || !(await canRead(site, tx, followed, actor)))
      continue;
    await tx.addItem(setOf.followsReceived(actor, id), activity.id as string);
    const answer = await answerTo(activity, followed, reception);
    if (answer !== "accept" && answer !== "reject") continue;
    const type = answer === "accept" ? as.Accept : as.Reject;
    await publish(site, tx, followed.owner, site.engine.create(type as TypeToken, { object: activity.id }));
  }
}

/** The local actors' Follows that an Accept or Reject names, by id or by description, and what each is of. */
async function answeredFollows(activity: LdNode, reception: Reception) {
  const { site, tx, actor } = reception;
  const follows: { local: Account; followed: string }[] = [];
  for (const object of objectsOf(activity)) {
    const stored = await findLocal(site, tx, object.id);
    const asked = stored ? site.engine.read(stored.json) : object;
    if (!asked.is(as.Follow)) continue;
    const answerable: string[] = [];
    for (const id of followedBy(asked)) if (await answersFor(site, tx, actor, id)) answerable.push(id);
    if (answerable.length === 0) {
      throw forbidden(`the Follow is not of ${quote(actor)}, who therefore cannot answer it`);
    }
    const [local] = await localAccounts(reception, idsOf(asked, as.actor).slice(0, 1));
    const followed = answerable.includes(actor) ? [actor] : answerable;
    if (local) follows.push(...followed.map((id) => ({ local, followed: id })));
  }
  return follows;
}

async function answer(activity: LdNode, reception: Reception): Promise<void> {
  if (activity.is(as.TentativeAccept) || activity.is(as.TentativeReject)) return;
  const change = activity.is(as.Accept) ? confirmFollowing : endFollowing;
  for (const { local, followed } of await answeredFollows(activity, reception)) {
    await change(reception.tx, local, followed);
  }
}

async function block(activity: LdNode, reception: Reception): Promise<void> {
  // What a group announces is a ban from that group, and ends nothing between the two actors.
  if (reception.announcer !== undefined) return;
  for (const local of await localAccounts(reception, idsOf(activity, as.object))) {
    await sever(reception.tx, local, reception.actor);
  }
}

/**
 * Reverses an activity of the sender's, once. Where it is not stored, its description has to do: Misskey and Lemmy
 * undo activities under ids that they never sent.
 */
async function withdraw(described: LdNode, stored: StoredObject | undefined, reception: Reception) {
  const { site, tx, actor } = reception;
  const withdrawn = setOf.withdrawn(actor);
  const { activity: undone, storedId } = await undoneBy(site, tx, described, actor);
  if (storedId !== undefined && !(await tx.addItem(withdrawn, storedId))) return;
  if (!stored && described.id !== undefined) await tx.addItem(withdrawn, described.id);
  const is = (type: TypeToken): boolean => undone.is(type);
  if (is(as.Follow)) {
    for (const followed of idsOf(undone, as.object)) {
      const local = await findFollowed(site, tx, followed);
      const ended = local ? await removeFollower(tx, local, actor) : [];
      // An id that is stored as another activity by now is not this Undo's to withdraw.
      for (const id of ended) if (id !== described.id) await tx.addItem(withdrawn, id);
    }
  }
  for (const { local, followed } of is(as.Accept) ? await answeredFollows(undone, reception) : []) {
    await endFollowing(tx, local, followed);
  }
  if (is(as.Like) || is(as.Announce)) await removeReaction(site, tx, undone, actor, storedId);
  if (is(as.Add) || is(as.Remove)) await changeTargets(undone, reception, is(as.Remove));
  if (is(as.Delete)) await undelete(undone, reception);
}

/** A local actor's activity about another's object has passed its outbox's `replace` handler, which gave it its effect. */
const isLeftToOutbox = async ({ tx, actor, isLocal }: Reception, object: LdNode): Promise<boolean> =>
  isLocal && (await find(tx, object.id))?.owner !== actor;

async function undo(activity: LdNode, reception: Reception): Promise<void> {
  const { actor } = reception;
  for (const object of objectsOf(activity)) {
    if (await isLeftToOutbox(reception, object)) continue;
    if (object.all(as.actor).some((each) => idOf(each) !== actor)) throw notOwned(object.id, actor);
    const stored = object.id === undefined ? undefined : await claimed(reception, object.id);
    if (!stored || isKind(stored, "activity")) await withdraw(object, stored, reception);
  }
}

async function remove(activity: LdNode, reception: Reception): Promise<void> {
  for (const object of objectsOf(activity)) {
    if (object.id === undefined || (await isLeftToOutbox(reception, object))) continue;
    const found = await deletable(reception, object.id);
    // Some servers delete a Like or an Announce where others undo it.
    await (isKind(found.stored, "activity")
      ? withdraw(object, found.stored, reception)
      : bury(object.id, found, reception));
  }
}

/** A local actor's outbox has counted its reaction already. */
async function react(activity: LdNode, { site, tx, actor, isLocal }: Reception): Promise<void> {
  if (!isLocal) await addReaction(site, tx, activity, actor);
}

export const inboxEffects: readonly (readonly [TypeToken, Effect])[] = [
  [as.Create, store],
  [as.Update, store],
  [as.Delete, remove],
  [as.Follow, follow],
  [as.Accept, answer],
  [as.Reject, answer],
  [as.Add, (activity, reception) => changeTargets(activity, reception, true)],
  [as.Remove, (activity, reception) => changeTargets(activity, reception, false)],
  [as.Like, react],
  [as.Announce, react],
  [as.Block, block],
  [as.Undo, undo],
];
