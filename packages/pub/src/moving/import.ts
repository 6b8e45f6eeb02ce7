// Takes in an actor from the server that this one replaces, on the same origin. Other servers notice nothing.
import { createPublicKey, type KeyObject } from "node:crypto";
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { importPublicKey } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { gone } from "../errors.js";
import { idOf } from "../nodes.js";
import type { ActorImport, IdentifiedNode } from "../pub-types.js";
import type { Site } from "../site.js";
import { type Account, accountOf, checkName, findActor, saveActor } from "../state/accounts.js";
import { completeKeys, KEY_KINDS, type KeyPair, readKeys, signingKeyFrom } from "../state/key-formats.js";
import { currentKeysOf, givenKeysOf, saveKeys, storedKeysOf, withKeys } from "../state/keys.js";
import { ACTOR_COLLECTIONS } from "../state/names.js";
import { isKind } from "../state/objects.js";
import { accountWithId, publicKeysIn } from "../state/profiles.js";
import { checkServable, importFollower, importFollowing, importPost, inBatches } from "./import-items.js";

const refused = (message: string) => new QuadrilleError("invalid-argument", message);

const isHalfOf = (text: string | undefined, privateKey: KeyObject): boolean =>
  text !== undefined && importPublicKey(text).equals(createPublicKey(privateKey));

/** Other servers go on using the URLs that they have fetched, so those stay. */
function accountIn(site: Site, profile: LdNode): Account {
  const id = checkServable(site, profile.id, "the profile's id");
  const sharedInbox = idOf(profile.get(as.endpoints)?.get(as.sharedInbox));
  if (sharedInbox !== undefined && sharedInbox !== site.ids.sharedInbox) {
    throw refused(`the followers deliver to ${quote(sharedInbox)}; give that as ids.sharedInbox`);
  }
  const own = ACTOR_COLLECTIONS.filter((kind) => profile.has(as[kind])).map((kind) => [
    kind,
    checkServable(site, idOf(profile.get(as[kind])), `the profile's ${kind}`),
  ]);
  return { ...accountWithId(site, id), ...Object.fromEntries(own) };
}

/** The given keys, under the ids that the profile has for them. */
function keysIn(profile: LdNode, id: string, given: ActorImport["keys"]): Partial<KeyPair> {
  const listed = publicKeysIn(profile);
  return readKeys(id, given, (key) => listed.find(({ text }) => isHalfOf(text, key))?.id);
}

/** A server that has fetched the profile takes no other key's signature at once, and some never do. */
function checkSignsAsBefore(profile: LdNode, { rsa }: Partial<KeyPair>): void {
  const published = profile.get(sec.publicKey)?.get(sec.publicKeyPem);
  if (published === undefined || (rsa && isHalfOf(published, signingKeyFrom(rsa).privateKey))) return;
  throw refused(
    "keys lacks the private half of the profile's publicKey; give it, or remove publicKey to have one made",
  );
}

/** The actor is there already: from an import that was cut short, or as the application's. */
function adoptKeys(site: Site, profile: LdNode, id: string, keys: Partial<KeyPair>): Promise<void> {
  return site.store.transaction(async (tx) => {
    await tx.lock(id);
    const [stored, given] = [await storedKeysOf(tx, id), await givenKeysOf(site, tx, id)];
    const inUse = { ...keys, ...stored, ...given };
    if (KEY_KINDS.some((kind) => keys[kind] && keys[kind].pem !== inUse[kind]?.pem)) {
      throw refused(`${quote(id)} has other keys already; import an actor before it is first served`);
    }
    checkSignsAsBefore(profile, inUse);
    const missing = Object.entries(keys).filter(([kind]) => !(kind in given));
    await saveKeys(tx, id, { ...Object.fromEntries(missing), ...stored });
  });
}

async function importProfile(site: Site, profile: LdNode, given: ActorImport["keys"]) {
  const account = accountIn(site, profile);
  const { id } = account;
  const keys = keysIn(profile, id, given);
  const existing = await site.store.getObject(id);
  if (isKind(existing, "tombstone")) throw gone(id);
  if (existing && isKind(existing, "actor")) {
    const kept = await accountOf(site, site.store, id);
    const moved = ACTOR_COLLECTIONS.find((kind) => kept[kind] !== account[kind]);
    if (moved)
      throw refused(`the ${moved} of ${quote(id)} is ${quote(kept[moved])} here; set ids.collection`);
    await adoptKeys(site, profile, id, keys);
    return existing;
  }
  const name = profile.get(as.preferredUsername);
  if (name === undefined) throw refused("the profile has no preferredUsername; give it the actor's handle");
  checkName(name);
  checkSignsAsBefore(profile, keys);
  const holder = await findActor(site, site.store, name);
  const actor = { name, account, profile, keys: await completeKeys(id, keys) };
  const saved = holder ?? (await site.store.transaction((tx) => saveActor(site, tx, actor)));
  if (saved.id === id) return saved;
  throw new QuadrilleError("invalid-name", `${quote(name)} is taken by ${quote(saved.id)}`);
}

export async function importActor(site: Site, profile: LdNode, given: ActorImport): Promise<IdentifiedNode> {
  const { id, json } = await importProfile(site, profile, given.keys);
  const account = await accountOf(site, site.store, id);
  await inBatches(site, account, "followers", given.followers, importFollower);
  await inBatches(site, account, "following", given.following, importFollowing);
  await inBatches(site, account, "posts", given.posts, importPost);
  return withKeys(site, site.engine.read(json), await currentKeysOf(site, id)) as IdentifiedNode;
}
