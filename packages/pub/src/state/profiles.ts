// What the pub sets on a local actor.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { idsOf, normalized, withoutBlind } from "../nodes.js";
import type { Site } from "../site.js";
import { ACTOR_COLLECTIONS } from "./names.js";

const KEYS = [sec.publicKey, sec.assertionMethod] as const;

/** What the pub sets on an actor, and no client may change. */
export const ACTOR_FIXTURES = [
  ...ACTOR_COLLECTIONS.map((name) => as[name]),
  as.preferredUsername,
  as.endpoints,
  ...KEYS,
] as const;

/** The part of a local actor that never changes. It outlasts the actor, whose Delete has to be signed. */
export interface Account extends Readonly<Record<(typeof ACTOR_COLLECTIONS)[number], string>> {
  readonly id: string;
  /** Missing if the first release made the actor: some of its Follows may then be in its inbox alone. */
  readonly hasFollowIndex?: boolean;
}

/** An account whose collections are where the id scheme puts them. */
export function accountWithId(site: Site, id: string): Account {
  const collections = ACTOR_COLLECTIONS.map((kind) => [kind, site.ids.collection(id, kind)]);
  return { id, hasFollowIndex: true, ...Object.fromEntries(collections) };
}

/** A profile with its id, handle and collections, and with no keys. */
export function describe(site: Site, account: Account, handle: string, profile: LdNode): LdNode {
  if (profile.types.length === 0) {
    throw new QuadrilleError("invalid-argument", "the profile has no type; give it one, such as Service");
  }
  let actor = withoutBlind(profile).withId(account.id).with(as.preferredUsername, handle);
  for (const kind of ACTOR_COLLECTIONS) actor = actor.with(as[kind], account[kind]);
  for (const property of KEYS) actor = actor.without(property);
  const endpoints = actor.get(as.endpoints)?.with(as.sharedInbox, site.ids.sharedInbox);
  return normalized(
    site.engine,
    actor.with(as.endpoints, endpoints ?? { "as:sharedInbox": site.ids.sharedInbox }),
  );
}

/** Each key of a profile, as the text of its public half. */
export const publicKeysIn = (profile: LdNode): { id: string | undefined; text: string | undefined }[] =>
  KEYS.flatMap((property) => profile.all(property)).map((key) => ({
    id: key.id,
    text: key.get(sec.publicKeyPem) ?? key.get(sec.publicKeyMultibase),
  }));

/** Refuses a profile with an id, a handle, a key or a collection that the actor with a name does not have. */
export function checkNothingDropped(profile: LdNode, name: string, actor: LdNode): void {
  const handle = profile.get(as.preferredUsername) ?? name;
  const handles = [name, actor.get(as.preferredUsername)].map((each) => each?.toLowerCase());
  const keys = publicKeysIn(actor).map(({ text }) => text);
  const dropped = [
    profile.id !== undefined && profile.id !== actor.id && `the id ${quote(profile.id)}`,
    !handles.includes(handle.toLowerCase()) && `the preferredUsername ${quote(handle)}`,
    publicKeysIn(profile).some(({ text }) => !keys.includes(text)) && "a key",
    ...ACTOR_COLLECTIONS.map(
      (kind) => idsOf(profile, as[kind]).some((id) => !actor.has(as[kind], id)) && `its own ${kind}`,
    ),
  ].find(Boolean);
  if (!dropped) return;
  const remedy = "leave that out, or use importActor to keep it";
  throw new QuadrilleError("invalid-argument", `the profile has ${dropped}, which the pub sets; ${remedy}`);
}
