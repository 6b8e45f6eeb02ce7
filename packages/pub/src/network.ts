import { type ContextLoader, type LdNode, QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import {
  createContextLoader,
  createHttpClient,
  type HttpClient,
  type HttpClientOptions,
  HttpStatusError,
  type LookupOptions,
  lookup,
} from "@quadrille/remote";
import { createDoubleKnock, createKeyCache } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { LRUCache } from "lru-cache";
import { codeOf } from "./errors.js";
import { KeyWaits } from "./load/key-waits.js";
import { type MakeRoom, Turns } from "./load/turns.js";
import type { Site } from "./site.js";
import { type Account, instanceActorOf } from "./state/accounts.js";
import { type StoredKey, signingKeyFrom } from "./state/key-formats.js";
import { keysOf } from "./state/keys.js";
import type { ObjectReader } from "./state/objects.js";
import { type CachedProfile, cachedFormOf } from "./state/remote-profiles.js";

/** All that leaves the process. None of it is used inside a transaction. */
export interface Network {
  readonly keys: Pick<KeyWaits, "forPost" | "forGet">;
  forgetKeys(actor: string): void;
  /** The profile that came with an actor's key, if that was fetched of late. It is given once. */
  takeProfile(actor: string): CachedProfile | undefined;
  /** The actor that each handle led to, and when. */
  readonly handles: LRUCache<string, { readonly id: string; readonly at: number }>;
  readonly loader: ContextLoader;
  /** A client that signs as an actor, or else as the instance actor. */
  clientOf(account?: Account, send?: HttpClient): HttpClient;
  /** A client that signs with this key. */
  clientWithKey(key: StoredKey): HttpClient;
  /** A client that does not sign, with other settings than the pub's. */
  clientWith(settings: HttpClientOptions): HttpClient;
  lookupOptions(account?: Account, signal?: AbortSignal): LookupOptions;
  fetchNode(target: string, account?: Account, signal?: AbortSignal): Promise<LdNode>;
  /**
   * Runs work that a host has caused, with a network whose large documents wait for a turn. Requests and jobs have
   * turns of their own.
   */
  inTurn<Result>(
    kind: "request" | "job",
    host: string,
    work: (network: Network) => Promise<Result>,
  ): Promise<Result>;
  /** Waits for that turn, if a text from elsewhere needs it. */
  readonly makeRoom: MakeRoom;
}

/** Mastodon takes no larger actor, and a key's document is fetched for anyone who asks. */
const MAX_KEY_BYTES = 1024 * 1024;
/** How much is held of the profiles that came with keys, until their activities have been proven. */
const MAX_PROFILE_BYTES = 4 * MAX_KEY_BYTES;
/** The longest that a request waits for its turn, and that a GET waits for a fetch that may be waiting for it. */
const PATIENCE = { turn: 10_000, key: 1000 };

/** A 401 counts, since a server gives it while it cannot fetch the sender's key. */
export const isTemporaryStatus = (status: number): boolean =>
  status === 401 || status === 408 || status === 429 || (status >= 500 && status !== 501);

/** Whether a fetch that failed so may succeed later. */
export function isTemporary(error: unknown): boolean {
  if (error instanceof HttpStatusError) return isTemporaryStatus(error.status);
  return ["network-error", "timeout", "busy"].includes(codeOf(error) ?? "");
}

/** Turns a fetch's failure into a refusal that asks for another try, if one may help. */
export function rethrowIfTemporary(error: unknown, signal?: AbortSignal): undefined {
  const isRefused = error instanceof HttpStatusError && error.status === 401;
  if (!signal?.aborted && (isRefused || !isTemporary(error))) return undefined;
  throw new QuadrilleError("object-unavailable", `the object cannot be fetched now: ${reasonOf(error)}`);
}

/** The node that its origin serves under this very id, if it does. */
export async function fetchIfServed(network: Network, id: string, reader?: Account, signal?: AbortSignal) {
  if (!/^https?:/i.test(id)) return undefined;
  const node = await network
    .fetchNode(id, reader, signal)
    .catch((error) => rethrowIfTemporary(error, signal));
  return node?.id === id ? node : undefined;
}

/** A reader of the store that gives a document only once there is room to read it. */
export const roomyReader = ({ store }: Site, { makeRoom }: Network): ObjectReader => ({
  async getObject(id) {
    const stored = await store.getObject(id);
    if (stored) await makeRoom(stored.json);
    return stored;
  },
});

/** A client that gives an answer only once there is room to read it. */
const makingRoom =
  (client: HttpClient, makeRoom: MakeRoom): HttpClient =>
  async (input, init) => {
    const response = await client(input, init);
    if (response.ok) await makeRoom(new Uint8Array(await response.clone().arrayBuffer()));
    return response;
  };

export function createNetwork(site: Site): Network {
  const { engine, now } = site;
  const { maxValues, maxKeyWaits } = site.limits;
  const { allowLoopback, timeout, transport, userAgent = `Quadrille (+${site.origin})` } = site.options;
  const settings = { allowLoopback, timeout, transport, userAgent };
  const clientWith = (own: HttpClientOptions) => createHttpClient({ ...settings, ...own });
  const client = clientWith({});
  const knock = createDoubleKnock({ now });
  const loader = createContextLoader({ client, maxValues });

  const clientWithKey =
    (key: StoredKey, send = client): HttpClient =>
    (input, init) =>
      knock(signingKeyFrom(key), (sign) => send(input, { ...init, sign }));
  const clientOf =
    (account?: Account, send = client): HttpClient =>
    async (input, init) => {
      const { rsa } = await keysOf(site, account?.id ?? (await instanceActorOf(site)));
      return clientWithKey(rsa, send)(input, init);
    };
  const fetch = clientOf(undefined, clientWith({ maxBytes: MAX_KEY_BYTES }));
  const sizeCalculation = ({ json }: CachedProfile) => json.length;
  const profiles = new LRUCache<string, CachedProfile>({ maxSize: MAX_PROFILE_BYTES, sizeCalculation });
  const handles: Network["handles"] = new LRUCache({ max: 10_000 });
  function onOwner(actor: LdNode): void {
    if (actor.has(as.inbox)) profiles.set(actor.id as string, cachedFormOf(site, actor));
  }
  function takeProfile(actor: string): CachedProfile | undefined {
    const profile = profiles.get(actor);
    profiles.delete(actor);
    return profile;
  }
  const cache = createKeyCache({ engine, fetch, loader, now, timeout, maxValues, onOwner });
  const keys = new KeyWaits(cache, maxKeyWaits, Math.min(PATIENCE.key, (timeout ?? Infinity) / 4));
  const turns = { request: new Turns(PATIENCE.turn), job: new Turns(PATIENCE.turn) };

  function networkWith(makeRoom: MakeRoom): Network {
    const lookupOptions = (account?: Account, signal?: AbortSignal) => ({
      engine,
      client: makingRoom(clientOf(account), makeRoom),
      loader,
      maxValues,
      signal,
    });
    return {
      keys,
      forgetKeys: cache.forget,
      takeProfile,
      handles,
      loader,
      clientOf,
      clientWithKey,
      clientWith,
      lookupOptions,
      fetchNode: (target, account, signal) => lookup(target, lookupOptions(account, signal)),
      inTurn: (kind, host, work) => turns[kind].run(host, (own) => work(networkWith(own))),
      makeRoom,
    };
  }
  return networkWith(() => undefined);
}
