// A relay forwards signed activities, which need nothing more, and announces other posts by their ids (FEP-ae0c).
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { jobOf, type RelayTask } from "../delivery/jobs.js";
import { idsOf } from "../nodes.js";
import { setOf } from "../state/names.js";
import { find } from "../state/objects.js";
import type { Reception } from "./arrival.js";

/** A relay of LitePub's kind is followed like any actor, and is known by its id. */
const isRelay = async ({ tx, actor }: Reception): Promise<boolean> =>
  actor.endsWith("/relay") || tx.hasItem(setOf.relays, actor);

/** Has the post fetched that a followed relay announces. */
export async function queueRelayed(announce: LdNode, reception: Reception, recipients: readonly string[]) {
  const { site, tx, actor } = reception;
  const [post] = idsOf(announce, as.object);
  if (post === undefined || site.isLocal(post) || recipients.length === 0 || !(await isRelay(reception)))
    return;
  const subscribers: string[] = [];
  for (const id of recipients) if (await tx.hasItem(setOf.localFollowers(actor), id)) subscribers.push(id);
  if (subscribers.length === 0 || (await find(tx, post))) return;
  const task: RelayTask = {
    type: "relay",
    activity: announce.id as string,
    actor,
    target: post,
    subscribers,
  };
  await tx.enqueue([jobOf(task)]);
}
