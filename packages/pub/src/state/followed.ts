// What can be followed beside an actor: an object that has followers, and a relay.
import type { LdNode } from "@quadrille/core";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { idsOf, PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoreReader } from "../store.js";
import { type Account, findAccount } from "./accounts.js";
import { findAddresses } from "./addresses.js";
import { findAttached } from "./attached.js";
import { findLocal, isKind } from "./objects.js";

/** A local actor, or an object that stands in for one. Its Follows come to the inbox of `owner`, who answers them. */
export type Followed = Account & { readonly owner: string };

export async function findFollowed(
  site: Site,
  reader: StoreReader,
  id: string,
): Promise<Followed | undefined> {
  const account = await findAccount(site, reader, id);
  if (account) return { ...account, owner: id };
  const object = await findLocal(site, reader, id);
  if (!object || !isKind(object, "object", "collection")) return undefined;
  const followers = await findAttached(site, reader, object, as.followers);
  const owner = await findAccount(site, reader, object.owner);
  return owner && followers ? { ...owner, id, followers, hasFollowIndex: true, owner: owner.id } : undefined;
}

/** The relays that a Follow subscribes to. Its object is the public, and it is addressed to them (FEP-ae0c). */
export const relaysOf = (follow: LdNode): string[] =>
  follow.has(as.object, PUBLIC) ? idsOf(follow, as.to).filter((id) => id !== PUBLIC) : [];

export const followedBy = (follow: LdNode): string[] => [
  ...idsOf(follow, as.object).filter((id) => id !== PUBLIC),
  ...relaysOf(follow),
];

/**
 * Whether an actor may answer a Follow of something: of itself, or of an object on its server. An actor that was sent
 * a Follow is in the address book, and so is not taken for an object.
 */
export async function answersFor(site: Site, reader: StoreReader, actor: string, followed: string) {
  if (actor === followed) return true;
  if (site.isLocal(followed)) return (await findFollowed(site, reader, followed))?.owner === actor;
  return isSameOrigin(followed, actor) && !(await findAddresses(reader, [followed]))[0];
}

const MANAGED_BY = "https://forgefed.org/ns#managedBy";

/** The actor who takes the activities for an object that has followers and no inbox: a Ticket's is its tracker. */
export function managersOf(object: LdNode): string[] {
  const managers = object.properties.filter(({ value }) => value === MANAGED_BY);
  const candidates = idsOf(object, ...managers, as.attributedTo, as.context);
  return candidates.filter((id) => isSameOrigin(id, object.id)).slice(0, 1);
}
