// Counts the votes on local Questions, and publishes the results (FEP-9967).
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { siteReadBy } from "../application/layered-store.js";
import { jobOf, type TallyTask } from "../delivery/jobs.js";
import { idsOf, objectsOf } from "../nodes.js";
import { publish } from "../outbox/publish.js";
import { send } from "../outbox/send.js";
import { transact } from "../scope.js";
import type { Site } from "../site.js";
import { keyOf, setOf } from "../state/names.js";
import { allItems, canRead, findLocal, findLocked, isKind } from "../state/objects.js";
import { blocks } from "../state/relations.js";
import { choicesOf, findTally, isVote, statedTally, type Tally } from "../state/tallies.js";
import type { Transaction } from "../store.js";
import type { Reception } from "./arrival.js";

/** The votes that come within so long share one Update, which goes to every follower. */
const RESULTS_DELAY = 60_000;

/** `closed` is a time, a flag, or whatever closed the Question. */
const isClosed = (question: LdNode, now: number): boolean =>
  [...question.all(as.endTime), ...question.all(as.closed)].some((end) =>
    end instanceof Date ? end.getTime() <= now : end !== false,
  );

const saveTally = (tx: Transaction, question: string, tally: Tally) =>
  tx.setValue(keyOf.tally(question), JSON.stringify(tally));

async function count(vote: LdNode, create: LdNode, { site, tx, actor }: Reception): Promise<void> {
  const stored = await findLocal(site, tx, idsOf(vote, as.inReplyTo)[0]);
  if (!stored || !isKind(stored, "object")) return;
  const { id, owner } = stored;
  const question = site.engine.read(stored.json);
  const choice = isVote(vote, question) ? choicesOf(question).indexOf(vote.get(as.name)) : -1;
  if (choice < 0 || isClosed(question, site.now())) return;
  if ((await blocks(tx, owner, actor)) || !(await canRead(site, tx, stored, actor))) return;

  await tx.lock(keyOf.tally(id));
  const tally = (await findTally(tx, question)) ?? statedTally(question);
  const isNewVoter = await tx.addItem(setOf.voters(id, tally.round), actor);
  const isCounted = question.has(as.oneOf)
    ? isNewVoter
    : await tx.addItem(setOf.votes(id, tally.round, choice), actor);
  if (!isCounted) return;
  const counts = tally.counts.with(choice, (tally.counts[choice] ?? 0) + 1);
  await saveTally(tx, id, { ...tally, counts, voters: tally.voters + Number(isNewVoter), isQueued: true });
  if (tally.isQueued) return;
  const task = { type: "tally", activity: create.id as string, actor: owner, question: id } as const;
  await tx.enqueue([jobOf(task, site.now() + RESULTS_DELAY)]);
}

export async function countVotes(create: LdNode, reception: Reception): Promise<void> {
  for (const object of objectsOf(create)) if (object.has(as.name)) await count(object, create, reception);
}

/** Sends an Update of a Question to its audience and its voters. */
export function publishTally(caller: Site, { actor, question }: TallyTask): Promise<void> {
  const site = siteReadBy(caller, actor);
  return transact(site.store, async (tx) => {
    const stored = await findLocked(tx, question);
    await tx.lock(keyOf.tally(question));
    const tally = JSON.parse((await tx.getValues([keyOf.tally(question)]))[0] as string) as Tally;
    await saveTally(tx, question, { ...tally, isQueued: false });
    if (!isKind(stored, "object") || !isKind(await tx.getObject(actor), "actor")) return;
    const bcc = await allItems(tx, setOf.voters(question, tally.round));
    const update = site.engine.create(as.Update, { object: question, bcc });
    await (isApplications(stored) ? send(site, tx, actor, update, false) : publish(site, tx, actor, update));
  });
}
