import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { LRUCache } from "lru-cache";
import { layerOf } from "../application/layer.js";
import { gone, unknownActor } from "../errors.js";
import { PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, StoreReader, Transaction } from "../store.js";
import { completeKeys, type KeyPair } from "./key-formats.js";
import { withCurrentKeys, withKeys } from "./keys.js";
import { ACTOR_COLLECTIONS, INSTANCE_NAME, isName, keyOf, setOf } from "./names.js";
import { claim, createCollection, isKind, save } from "./objects.js";
import { checkOrigin } from "./origin.js";
import { type Account, accountWithId, checkNothingDropped, describe } from "./profiles.js";

export type { Account };

const caches = new WeakMap<object, LRUCache<string, Account>>();

/** The account that an id would have as an actor of the application's. */
export const presumedAccount = (site: Site, id: string): Account | undefined =>
  site.application.actors && site.application.nameIn(id) !== undefined ? accountWithId(site, id) : undefined;

export async function findAccount(site: Site, reader: StoreReader, id: string): Promise<Account | undefined> {
  const cache = caches.get(site.identity) ?? new LRUCache<string, Account>({ max: 10_000 });
  caches.set(site.identity, cache);
  if (cache.has(id) || !site.isLocal(id)) return cache.get(id);
  const [text] = await reader.getValues([keyOf.account(id)]);
  if (text !== undefined) return cache.set(id, JSON.parse(text)).get(id);
  const account = presumedAccount(site, id);
  return account && (await reader.getObject(id))?.owner === id ? account : undefined;
}

export async function accountOf(site: Site, reader: StoreReader, id: string): Promise<Account> {
  const account = await findAccount(site, reader, id);
  if (account) return account;
  throw unknownActor(id);
}

/** The id of the stored actor that has a name or handle, or once had it. */
export const storedIdOf = async (reader: StoreReader, name: string): Promise<string | undefined> =>
  isName(name) ? (await reader.getValues([keyOf.name(name)]))[0] : undefined;

/** The actor with a name, stored or the application's, or its Tombstone. */
export async function findActor(site: Site, reader: StoreReader, name: string) {
  await checkOrigin(site, reader);
  const isApplications = site.application.actors && isName(name);
  const id = (await storedIdOf(reader, name)) ?? (isApplications ? site.ids.actor(name) : undefined);
  const actor = id === undefined ? undefined : await reader.getObject(id);
  return actor?.owner === id ? actor : undefined;
}

/** The actor that a handle stands for. Handles are the same in any case. */
export async function findByHandle(site: Site, reader: StoreReader, handle: string) {
  const { actors } = site.application;
  if (!actors?.nameOf || (await storedIdOf(reader, handle)) !== undefined) {
    const lower = handle.toLowerCase();
    return (
      (await findActor(site, reader, lower)) ??
      (lower === handle ? undefined : findActor(site, reader, handle))
    );
  }
  if (!/^[^\p{Cc}]+$/u.test(handle)) return undefined;
  const name = await layerOf(reader).ask((context) => actors.nameOf?.(handle, context));
  return name === undefined || name === null ? undefined : findActor(site, reader, String(name));
}

/** Refuses what is no name for a user. */
export function checkName(name: unknown): asserts name is string {
  if (String(name).toLowerCase() === INSTANCE_NAME) {
    throw new QuadrilleError("invalid-name", `${quote(name)} is the instance actor's name; choose another`);
  }
  if (isName(name)) return;
  const remedy = "use up to 128 ASCII letters, digits and _, with . and - only inside";
  throw new QuadrilleError("invalid-name", `${quote(name)} is no name for an actor; ${remedy}`);
}

export interface NewActor {
  readonly name: string;
  readonly account: Account;
  readonly keys: KeyPair;
  readonly profile: LdNode;
}

/** Stores an actor with its collections. If another has taken its name meanwhile, that one is given. */
export async function saveActor(site: Site, tx: Transaction, { name, account, keys, profile }: NewActor) {
  await tx.lock(keyOf.name(name));
  const rival = await findActor(site, tx, name);
  if (rival) return rival;
  const id = await claim(site, tx, account.id);
  const dated = profile.has(as.published) ? profile : profile.with(as.published, new Date(site.now()));
  const actor = withKeys(site, describe(site, account, name, dated), keys);
  await save(site, tx, actor, { kind: "actor", owner: id, audience: [PUBLIC] });
  for (const kind of ACTOR_COLLECTIONS) await createCollection(site, tx, account[kind], kind, id);
  await tx.setValue(keyOf.name(name), id);
  await tx.setValue(keyOf.account(id), JSON.stringify({ ...account, keys }));
  if (name !== INSTANCE_NAME) await tx.addItem(setOf.users, id);
  return (await tx.getObject(id)) as StoredObject;
}

async function createActor(site: Site, name: string, profile: LdNode): Promise<StoredObject> {
  const account = accountWithId(site, site.ids.actor(name));
  checkNothingDropped(profile, name, describe(site, account, name, profile));
  const keys = await completeKeys(account.id, {});
  return site.store.transaction((tx) => saveActor(site, tx, { name, account, keys, profile }));
}

/** The actor with a name, made from a profile if it is missing. */
export async function ensureActor(site: Site, name: string, profile: LdNode): Promise<LdNode> {
  const stored = (await findActor(site, site.store, name)) ?? (await createActor(site, name, profile));
  if (isKind(stored, "tombstone")) throw gone(stored.id);
  const actor = await withCurrentKeys(site, site.engine.read(stored.json));
  checkNothingDropped(profile, name, actor);
  return actor;
}

const instanceIds = new WeakMap<object, Promise<string>>();

/** The id of the instance actor, which is made when it is first needed. */
export function instanceActorOf(site: Site): Promise<string> {
  let id = instanceIds.get(site.identity);
  if (!id) {
    const profile = site.engine.create(as.Application, { manuallyApprovesFollowers: true });
    id = ensureActor(site, INSTANCE_NAME, profile).then((actor) => actor.id as string);
    instanceIds.set(site.identity, id);
    id.catch(() => instanceIds.delete(site.identity));
  }
  return id;
}
