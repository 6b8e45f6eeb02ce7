import { createPrivateKey, generateKeyPair, type KeyObject } from "node:crypto";
import { promisify } from "node:util";
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { exportPublicKey, type SigningKey } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import { LRUCache } from "lru-cache";
import { normalized, PUBLIC, withoutBlind } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, StoreReader } from "../store.js";
import { keyOf, setOf } from "./names.js";
import { ACTOR_COLLECTIONS, claim, createCollection, save } from "./objects.js";

/** The name of the actor who signs fetches that are made for no user. */
export const INSTANCE_NAME = "instance.actor";

/** What the pub sets on an actor, and no client may change. */
export const ACTOR_FIXTURES = [
  ...ACTOR_COLLECTIONS.map((name) => as[name]),
  as.preferredUsername,
  as.endpoints,
  sec.publicKey,
  sec.assertionMethod,
] as const;

/** The part of a local actor that never changes. It outlasts the actor, whose Delete has to be signed. */
export interface Account extends Readonly<Record<(typeof ACTOR_COLLECTIONS)[number], string>> {
  readonly id: string;
  readonly keys: Readonly<Record<"rsa" | "ed25519", { readonly id: string; readonly pem: string }>>;
  /** Missing if the first release made the actor: some of its Follows may then be in its inbox alone. */
  readonly hasFollowIndex?: boolean;
}

const caches = new WeakMap<Site, LRUCache<string, Account>>();
const parsedKeys = new WeakMap<object, SigningKey>();

export async function findAccount(site: Site, reader: StoreReader, id: string): Promise<Account | undefined> {
  const cache = caches.get(site) ?? new LRUCache<string, Account>({ max: 10_000 });
  caches.set(site, cache);
  if (!cache.has(id) && site.isLocal(id)) {
    const [text] = await reader.getValues([keyOf.account(id)]);
    if (text !== undefined) cache.set(id, JSON.parse(text));
  }
  return cache.get(id);
}

export async function accountOf(site: Site, reader: StoreReader, id: string): Promise<Account> {
  const account = await findAccount(site, reader, id);
  if (account) return account;
  throw new QuadrilleError("unknown-actor", `${quote(id)} is no local actor; give what ensureActor gave`);
}

export function signingKeyOf(account: Account, kind: "rsa" | "ed25519"): SigningKey {
  const stored = account.keys[kind];
  const key = parsedKeys.get(stored) ?? { id: stored.id, privateKey: createPrivateKey(stored.pem) };
  parsedKeys.set(stored, key);
  return key;
}

/** The names that every peer accepts. */
const isName = (name: unknown) => typeof name === "string" && /^\w(?:[\w.-]{0,126}\w)?$/.test(name);

export async function findActor(reader: StoreReader, name: string): Promise<StoredObject | undefined> {
  const [id] = isName(name) ? await reader.getValues([keyOf.name(name)]) : [];
  return id === undefined ? undefined : reader.getObject(id);
}

async function newAccount(site: Site, name: string): Promise<Account> {
  const id = site.ids.actor(name);
  const stored = (fragment: string, { privateKey }: { privateKey: KeyObject }) => ({
    id: `${id}#${fragment}`,
    pem: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
  });
  const generate = promisify(generateKeyPair);
  const keys = {
    rsa: stored("main-key", await generate("rsa", { modulusLength: 2048 })),
    ed25519: stored("ed25519-key", await generate("ed25519")),
  };
  const collections = ACTOR_COLLECTIONS.map((kind) => [kind, site.ids.collection(id, kind)]);
  return { id, keys, hasFollowIndex: true, ...Object.fromEntries(collections) };
}

function describe(site: Site, account: Account, name: string, profile: LdNode): LdNode {
  const { id } = account;
  const rsa = signingKeyOf(account, "rsa");
  const ed25519 = signingKeyOf(account, "ed25519");
  let actor = withoutBlind(profile).withId(id).with(as.preferredUsername, name);
  for (const kind of ACTOR_COLLECTIONS) actor = actor.with(as[kind], account[kind]);
  if (!actor.has(as.published)) actor = actor.with(as.published, new Date(site.now()));
  const endpoints = actor.get(as.endpoints)?.with(as.sharedInbox, site.ids.sharedInbox);
  actor = actor
    .with(as.endpoints, endpoints ?? { "as:sharedInbox": site.ids.sharedInbox })
    .with(sec.publicKey, { id: rsa.id, "sec:owner": id, "sec:publicKeyPem": exportPublicKey(rsa.privateKey) })
    .with(sec.assertionMethod, {
      id: ed25519.id,
      type: sec.Multikey,
      "sec:controller": id,
      "sec:publicKeyMultibase": exportPublicKey(ed25519.privateKey, "multikey"),
    });
  return normalized(site.engine, actor);
}

/** The actor with a name, or its Tombstone; made if there is neither. */
export async function ensureActor(site: Site, name: string, profile: LdNode): Promise<StoredObject> {
  if (!isName(name)) {
    const remedy = "use up to 128 ASCII letters, digits and _, with . and - only inside";
    throw new QuadrilleError("invalid-name", `${quote(name)} is no name for an actor; ${remedy}`);
  }
  const existing = await findActor(site.store, name);
  if (existing) return existing;
  const account = await newAccount(site, name);
  const actor = describe(site, account, name, profile);
  return site.store.transaction(async (tx) => {
    await tx.lock(keyOf.name(name));
    const rival = await findActor(tx, name);
    if (rival) return rival;
    const id = await claim(site, tx, account.id);
    await save(site, tx, actor, { kind: "actor", owner: id, audience: [PUBLIC] });
    for (const kind of ACTOR_COLLECTIONS) await createCollection(site, tx, account[kind], kind, id);
    await tx.setValue(keyOf.name(name), id);
    await tx.setValue(keyOf.account(id), JSON.stringify(account));
    if (name !== INSTANCE_NAME) await tx.addItem(setOf.users, id);
    return (await tx.getObject(id)) as StoredObject;
  });
}

const instanceAccounts = new WeakMap<Site, Promise<Account>>();

/** The instance actor is made when it is first needed. */
export function instanceAccount(site: Site): Promise<Account> {
  let account = instanceAccounts.get(site);
  if (!account) {
    const profile = site.engine.create(as.Application, { manuallyApprovesFollowers: true });
    account = ensureActor(site, INSTANCE_NAME, profile).then(({ id }) => accountOf(site, site.store, id));
    instanceAccounts.set(site, account);
    account.catch(() => instanceAccounts.delete(site));
  }
  return account;
}
