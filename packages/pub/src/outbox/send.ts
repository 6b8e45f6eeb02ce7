import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { baseOf } from "../application/layer.js";
import { jobOf } from "../delivery/jobs.js";
import { gone, invalid, notOwned } from "../errors.js";
import { mostSpecific } from "../handlers.js";
import { carriesObjects, isActivity, isUsableId, objectsOf } from "../nodes.js";
import type { IdentifiedNode } from "../pub-types.js";
import { isQuoteRequest } from "../quotes/terms.js";
import type { Site } from "../site.js";
import { type Account, accountOf, presumedAccount } from "../state/accounts.js";
import { setOf } from "../state/names.js";
import { find, findLocked, isKind } from "../state/objects.js";
import { listReply, relistReply, unlistReply } from "../state/replies.js";
import type { Transaction } from "../store.js";
import { outboxEffects } from "./effects.js";
import { isSelfDelete } from "./prepare-sent.js";
import { addressed, logOnCommit, prepare } from "./publish.js";

/**
 * In the application's own transaction, its word is taken that the actor exists. Asking `actors.get` could wait for
 * ever for a second connection, if every one of the pool is in such a transaction.
 */
async function senderOf(site: Site, tx: Transaction, actor: string, isJoined: boolean): Promise<Account> {
  const stored = await find(isJoined ? baseOf(tx) : tx, actor);
  if (isKind(stored, "tombstone")) throw gone(actor);
  return (isJoined && !stored && presumedAccount(site, actor)) || accountOf(site, tx, actor);
}

/** Queues the delivery of an activity that the application keeps. Follows, blocks and reactions have their effects. */
export async function send(
  site: Site,
  tx: Transaction,
  actor: string,
  document: LdNode,
  isJoined: boolean,
): Promise<IdentifiedNode> {
  const account = await senderOf(site, tx, actor, isJoined);
  if (document.id !== undefined && !(isUsableId(document.id) && site.isLocal(document.id))) {
    const what = isActivity(document) ? "activity" : "object";
    throw invalid(`the ${what} has the id ${quote(document.id)}; give it an absolute one on ${site.origin}`);
  }
  const { draft, activity } = await prepare(site, tx, account, document, { isTrusted: true, isSent: true });
  const { json, audience, tasks } = addressed(draft, activity);
  // An Accept may name a request by its id alone, and an Undo has to repeat it.
  if (activity.is(as.Follow) || isQuoteRequest(site.engine, activity)) {
    const taken = await findLocked(tx, activity.id);
    if (taken && (taken.owner !== actor || !isKind(taken, "activity"))) throw notOwned(activity.id, actor);
    await tx.putObject({ id: activity.id, json, kind: "activity", owner: actor, audience });
  }
  // An application may derive an id from who does what, so an id that is sent again is another act for local inboxes.
  if (document.id === activity.id && !activity.is(as.Create)) {
    for (const set of [setOf.receivedLocally, setOf.withdrawn(actor)]) await tx.removeItem(set, activity.id);
  }
  await tx.enqueue(tasks.map((task) => jobOf(task)));
  if (!isJoined) await logOnCommit(draft, activity);
  const isAboutObjects =
    carriesObjects(activity) || (activity.is(as.Delete) && !isSelfDelete(activity, actor));
  if (!isAboutObjects) await mostSpecific(outboxEffects, activity)?.(activity, draft);
  for (const object of isAboutObjects ? objectsOf(activity) : []) {
    if (activity.is(as.Delete)) await unlistReply(tx, object.id as string);
    else
      await (activity.is(as.Create) ? listReply : relistReply)(site, tx, object, { owner: actor, audience });
  }
  return activity;
}
