import type { LdNode } from "@quadrille/core";
import { gone, notOwned } from "../errors.js";
import { ADDRESSING, idsOf, OPEN_ADDRESSING } from "../nodes.js";
import type { Site } from "../site.js";
import type { Account } from "../state/accounts.js";
import { canRead, findLocked, isKind, type Kind } from "../state/objects.js";
import type { StoredObject, Transaction } from "../store.js";

/** How a document is published. */
export interface Manner {
  /** Whether it is the application's own, which may name any author. A client's speaks for its actor alone. */
  readonly isTrusted?: boolean;
  /** Whether an Update replaces its objects whole. */
  readonly isWhole?: boolean;
  /** Whether the application keeps the activity and its objects, and has given them their ids. */
  readonly isSent?: boolean;
}

/** An activity on its way into an outbox. */
export interface Draft extends Manner {
  readonly site: Site;
  readonly tx: Transaction;
  readonly account: Account;
  activity: LdNode;
  /** What becomes the activity's `object`, where the server decides that. */
  objects: (LdNode | string)[] | undefined;
  /** Recipients that the activity will not show. */
  readonly blind: Set<string>;
  /** Remote objects whose authors should get it. */
  readonly authorsOf: string[];
  /** The audience of each object that is created or updated. */
  readonly audiences: Map<string, readonly string[]>;
  /** Whether it goes to nobody, however it is addressed. */
  isPrivate: boolean;
  /** Recipients who get it although they are blocked, since it ends a follow. */
  readonly despiteBlock: string[];
  /** Publishes another activity of the same actor's, after this one. */
  publish(document: LdNode): Promise<unknown>;
}

/** A node that is also addressed as these others are. */
export function withAddressingOf(node: LdNode, ...others: readonly LdNode[]): LdNode {
  let result = node;
  for (const property of ADDRESSING) {
    const ids = new Set([node, ...others].flatMap((each) => idsOf(each, property)));
    if (ids.size > idsOf(node, property).length) result = result.with(property, [...ids]);
  }
  return result;
}

/** Those who were sent a stored object without being named in it. */
export function blindAudienceOf(stored: StoredObject, node: LdNode): string[] {
  const open = new Set(idsOf(node, ...OPEN_ADDRESSING));
  return stored.audience.filter((id) => !open.has(id));
}

/** Sends the activity to everyone who was sent a stored object. */
export function addressLike(draft: Draft, stored: StoredObject, node: LdNode): void {
  draft.activity = withAddressingOf(draft.activity, node);
  for (const id of blindAudienceOf(stored, node)) draft.blind.add(id);
}

/** The publisher's own stored object. One that is missing is refused like another's, which it might be. */
export async function ownObject({ tx, account }: Draft, id: string | undefined, ...kinds: Kind[]) {
  const stored = id === undefined ? undefined : await findLocked(tx, id);
  if (stored?.owner === account.id && isKind(stored, "tombstone")) throw gone(stored.id);
  if (stored?.owner === account.id && isKind(stored, ...kinds)) return stored;
  throw notOwned(id, account.id);
}

/**
 * The stored object that an activity is about. Where a `replace` handler decides whose that may be, another's is
 * given if the publisher may read it, and else nothing: an activity must not show what its actor could not see.
 */
export async function subjectOf(draft: Draft, id: string | undefined, ...kinds: Kind[]) {
  const { site, tx, account, activity } = draft;
  if (id === undefined || !site.outbox.isReplaced(activity)) return ownObject(draft, id, ...kinds);
  const stored = await findLocked(tx, id);
  if (stored?.owner === account.id) return ownObject(draft, id, ...kinds);
  const isPlain = stored && isKind(stored, ...kinds) && stored.id !== stored.owner;
  return isPlain && (await canRead(site, tx, stored, account.id)) ? stored : undefined;
}
