// The votes on local Questions (FEP-9967). A tally is kept apart, and put in its Question wherever that is shown, so
// the application's Questions have one too.
import type { LdNode, PropertyToken } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import type { Site } from "../site.js";
import type { StoreReader } from "../store.js";
import { digestOf } from "./matters.js";
import { keyOf } from "./names.js";

export interface Tally {
  /** A digest of the choices that it counts. With other choices the count begins again, in a new round. */
  readonly choices: string;
  readonly round: number;
  readonly counts: readonly number[];
  readonly voters: number;
  /** Whether a job will publish it. */
  readonly isQueued?: boolean;
}

const VOTERS_COUNT = "http://joinmastodon.org/ns#votersCount";

const choicesKeyOf = (question: LdNode) => (question.has(as.oneOf) ? as.oneOf : as.anyOf);

export const choicesOf = (question: LdNode): (string | undefined)[] =>
  question.all(choicesKeyOf(question)).map((choice) => choice.get(as.name));

export const isVote = (post: LdNode, parent: LdNode): boolean =>
  parent.is(as.Question) && post.has(as.name) && !post.get(as.content);

const digestOfChoices = (question: LdNode) =>
  digestOf(JSON.stringify([question.has(as.oneOf), choicesOf(question)]));

/** The tally of a Question that has had a vote. */
export async function findTally(
  reader: Pick<StoreReader, "getValues">,
  question: LdNode,
): Promise<Tally | undefined> {
  const [text] = await reader.getValues([keyOf.tally(question.id as string)]);
  if (text === undefined) return undefined;
  const tally = JSON.parse(text) as Tally;
  const choices = digestOfChoices(question);
  if (tally.choices === choices) return tally;
  return { ...tally, choices, round: tally.round + 1, counts: choicesOf(question).map(() => 0), voters: 0 };
}

/** A first tally goes on from the numbers that the Question states, as an imported one does. */
export function statedTally(question: LdNode): Tally {
  const choices = question.all(choicesKeyOf(question));
  const counts = choices.map((choice) => choice.get(as.replies)?.get(as.totalItems) ?? 0);
  return {
    choices: digestOfChoices(question),
    round: 0,
    counts,
    voters: Number(question.get(VOTERS_COUNT)) || 0,
  };
}

/** An object as it is shown: a local Question has its votes. */
export async function withTally(
  site: Site,
  reader: Pick<StoreReader, "getValues">,
  object: LdNode,
): Promise<LdNode> {
  const isPoll = object.is(as.Question) && object.id !== undefined && site.isLocal(object.id);
  const tally = isPoll ? await findTally(reader, object) : undefined;
  if (!tally) return object;
  const counted = object.update(choicesKeyOf(object), (choice, index) =>
    choice.isReference
      ? choice
      : choice.with(as.replies, { type: as.Collection, "as:totalItems": tally.counts[index] }),
  );
  const votersCount = site.engine.term(VOTERS_COUNT) as PropertyToken | undefined;
  return votersCount ? counted.with(votersCount, tally.voters) : counted;
}
