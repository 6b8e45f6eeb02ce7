// Local actors follow an account that moves. The new account has to be fetched, so that is a job.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { siteReadBy } from "../application/layered-store.js";
import { Failure } from "../delivery/failure.js";
import { jobOf, type MoveTask } from "../delivery/jobs.js";
import { fetchIfServed, type Network } from "../network.js";
import { publish } from "../outbox/publish.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { accountOf } from "../state/accounts.js";
import { faultOfMove, successorIn } from "../state/moves.js";
import { setOf } from "../state/names.js";
import { allItems, isKind } from "../state/objects.js";
import { blocks, endFollowing, sentFollows } from "../state/relations.js";
import { profileOf } from "../state/remote-profiles.js";
import type { Transaction } from "../store.js";
import type { Reception } from "./arrival.js";

export async function queueMove(move: LdNode, { tx, actor }: Reception, recipients: readonly string[]) {
  const successor = successorIn(move, actor);
  if (successor === undefined) return;
  await tx.enqueue([jobOf({ type: "move", activity: move.id as string, actor, successor, recipients })]);
}

async function moveFollower(site: Site, tx: Transaction, follower: string, { actor, successor }: MoveTask) {
  if (!isKind(await tx.getObject(follower), "actor")) return;
  const account = await accountOf(site, tx, follower);
  if (!(await tx.hasItem(account.following, actor))) return;
  const isSettled =
    follower === successor ||
    (await blocks(tx, follower, successor)) ||
    (await sentFollows(tx, account, successor)).length > 0 ||
    (await tx.hasItem(account.following, successor));
  if (!isSettled) await publish(site, tx, follower, site.engine.create(as.Follow, { object: successor }));
  const [follow] = await sentFollows(tx, account, actor);
  if (follow !== undefined)
    await publish(site, tx, follower, site.engine.create(as.Undo, { object: follow }));
  // A follow in the application's table may be older than the pub, and have no Follow to undo.
  await endFollowing(tx, account, actor);
}

export async function followMove(site: Site, network: Network, task: MoveTask, signal: AbortSignal) {
  const { store } = site;
  const { actor, successor, recipients } = task;
  const followers = new Set([...(await allItems(store, setOf.localFollowers(actor))), ...recipients]);
  if (followers.size === 0) return;
  const isLocal = site.isLocal(successor);
  if (!isLocal && (await site.isBlocked(successor))) throw new Failure("the new account is blocked", false);
  const profile = await (isLocal
    ? profileOf(site, store, successor)
    : fetchIfServed(network, successor, undefined, signal));
  const fault = faultOfMove(actor, successor, profile);
  if (fault) throw new Failure(fault, false);
  for (const follower of followers) {
    const own = siteReadBy(site, follower);
    await transact(own.store, (tx) => moveFollower(own, tx, follower, task));
  }
  site.log({ type: "moved", actor, target: successor });
}
