// A matter is what a run of one actor's activities is about, such as its follow of one actor or its pin of one post.
// The pub notes how each stands, to tell a repeat that changes something from a retry.
import { createHash } from "node:crypto";
import type { Transaction } from "../store.js";
import { keyOf } from "./names.js";

export interface Standing {
  /** `on` or `off`; `open` while an answer is awaited; for an Update, a digest of its content. */
  readonly state?: string | undefined;
  /** When the latest request about the matter was signed, by the sender's clock. */
  readonly signedAt?: number | undefined;
}

export const digestOf = (text: string): string => createHash("sha256").update(text).digest("base64url");

export const matterKey = (actor: string, relation: string, subjects: readonly string[]): string =>
  keyOf.matter(digestOf([actor, relation, ...subjects].join(" ")));

export const followKey = (follower: string, followed: string): string =>
  matterKey(follower, "Follow", [followed]);

export const answerKey = (answerer: string, subjects: readonly string[]): string =>
  matterKey(answerer, "answer", subjects);

/** How a matter stands. No other transaction changes it until this one ends. */
export async function findStanding(tx: Transaction, key: string): Promise<Standing> {
  await tx.lock(key);
  const [text] = await tx.getValues([key]);
  return text === undefined ? {} : JSON.parse(text);
}

export const saveStanding = (tx: Transaction, key: string, standing: Standing): Promise<void> =>
  tx.setValue(key, JSON.stringify(standing));

/** Notes a change that this server made, such as the removal of a follower. */
export async function setState(tx: Transaction, key: string, state: "on" | "off" | "open"): Promise<void> {
  const standing = await findStanding(tx, key);
  if (standing.state !== state) await saveStanding(tx, key, { ...standing, state });
}
