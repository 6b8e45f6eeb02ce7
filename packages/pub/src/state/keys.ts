// A stored actor's private keys are in its account. Those of the application's actors come from the application, or
// else are made when first needed.
import type { LdNode } from "@quadrille/core";
import { exportPublicKey } from "@quadrille/signatures";
import { sec } from "@quadrille/vocab-security";
import { LRUCache } from "lru-cache";
import { isApplications, layerOf } from "../application/layer.js";
import { unknownActor } from "../errors.js";
import { normalized } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoreReader, Transaction } from "../store.js";
import { completeKeys, type KeyPair, readKeys, type StoredKey, signingKeyFrom } from "./key-formats.js";
import { keyOf } from "./names.js";

export interface Keys extends KeyPair {
  /** The RSA key before the last rotation, and the Update that it signs to vouch for the new one. */
  readonly retired?: StoredKey & { readonly activity: string };
}

/** For how many milliseconds a process may go on signing with a key that another has replaced. */
const KEY_AGE = 1000;

interface Cache {
  readonly keys: LRUCache<string, Promise<Keys>>;
  /** Those who ask while an actor's keys are being made wait for them, and make none of their own. */
  readonly making: Map<string, Promise<Partial<Keys>>>;
}

const caches = new WeakMap<object, Cache>();

function cacheOf({ identity }: Site): Cache {
  const cache = caches.get(identity) ?? {
    keys: new LRUCache({ max: 1000, ttl: KEY_AGE, ttlResolution: 0 }),
    making: new Map(),
  };
  caches.set(identity, cache);
  return cache;
}

export async function storedKeysOf(reader: StoreReader, actor: string): Promise<Partial<Keys>> {
  const [account, keys = "{}"] = await reader.getValues([keyOf.account(actor), keyOf.keys(actor)]);
  return account === undefined ? JSON.parse(keys) : JSON.parse(account).keys;
}

/** The caller holds the lock on the actor's id. */
export async function saveKeys(tx: Transaction, actor: string, keys: Partial<Keys>): Promise<void> {
  const [account] = await tx.getValues([keyOf.account(actor)]);
  if (account === undefined) await tx.setValue(keyOf.keys(actor), JSON.stringify(keys));
  else await tx.setValue(keyOf.account(actor), JSON.stringify({ ...JSON.parse(account), keys }));
}

/** The keys that the application has for one of its actors. */
export async function givenKeysOf(site: Site, reader: StoreReader, actor: string): Promise<Partial<KeyPair>> {
  const { actors } = site.application;
  const name = actors?.keys && site.application.nameIn(actor);
  if (name === undefined || !isApplications(await reader.getObject(actor))) return {};
  return readKeys(actor, await layerOf(reader).ask((context) => actors?.keys?.(name, context)));
}

/** Makes and stores the keys that an actor lacks. Gives all that the store has. */
async function makeKeys({ store }: Site, actor: string, known: Partial<KeyPair>): Promise<Partial<Keys>> {
  if ((await store.getObject(actor))?.owner !== actor) throw unknownActor(actor);
  const made = Object.entries(await completeKeys(actor, known)).filter(([kind]) => !(kind in known));
  return store.transaction(async (tx) => {
    await tx.lock(actor);
    // Another process may have been first, and have served its keys already.
    const kept = { ...Object.fromEntries(made), ...(await storedKeysOf(tx, actor)) };
    await saveKeys(tx, actor, kept);
    return kept;
  });
}

async function loadKeys(site: Site, actor: string): Promise<Keys> {
  const given = await givenKeysOf(site, site.store, actor);
  const known = { ...(await storedKeysOf(site.store, actor)), ...given };
  if (known.rsa && known.ed25519) return known as Keys;
  const { making } = cacheOf(site);
  const kept = making.get(actor) ?? makeKeys(site, actor, known).finally(() => making.delete(actor));
  making.set(actor, kept);
  return { ...(await kept), ...given } as Keys;
}

/** A local actor's keys, as they are now. It may write, so it is not for use in a transaction. */
export function currentKeysOf(site: Site, actor: string): Promise<Keys> {
  const cache = cacheOf(site).keys;
  const keys = loadKeys(site, actor);
  cache.set(actor, keys);
  keys.catch(() => cache.delete(actor));
  return keys;
}

/** The keys to sign with, which a fan-out needs for every request. */
export const keysOf = (site: Site, actor: string): Promise<Keys> =>
  cacheOf(site).keys.get(actor) ?? currentKeysOf(site, actor);

/** An actor with the public halves of its keys. */
export function withKeys(site: Site, actor: LdNode, keys: KeyPair): LdNode {
  const [rsa, ed25519] = [signingKeyFrom(keys.rsa), signingKeyFrom(keys.ed25519)];
  const id = actor.id as string;
  const described = actor
    .with(sec.publicKey, { id: rsa.id, "sec:owner": id, "sec:publicKeyPem": exportPublicKey(rsa.privateKey) })
    .with(sec.assertionMethod, {
      id: ed25519.id,
      type: sec.Multikey,
      "sec:controller": id,
      "sec:publicKeyMultibase": exportPublicKey(ed25519.privateKey, "multikey"),
    });
  return normalized(site.engine, described);
}

/** A local actor as other servers see it. The application's are described without keys, which few lookups need. */
export const withCurrentKeys = async (site: Site, actor: LdNode): Promise<LdNode> =>
  actor.has(sec.publicKey) ? actor : withKeys(site, actor, await currentKeysOf(site, actor.id as string));
