import { setImmediate } from "node:timers/promises";
import { type ContextLoader, type LdNode, QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import {
  createContextLoader,
  createHttpClient,
  type HttpClient,
  HttpStatusError,
  type LookupOptions,
  lookup,
} from "@quadrille/remote";
import { createDoubleKnock, createKeyCache, type KeyCache, type KeySource } from "@quadrille/signatures";
import { codeOf } from "./errors.js";
import type { Site } from "./site.js";
import { type Account, instanceAccount, signingKeyOf } from "./state/accounts.js";

/** All that leaves the process. None of it is used inside a transaction. */
export interface Network {
  readonly keys: KeyCache;
  /** The same keys, without any that is being fetched. */
  readonly idleKeys: KeySource;
  readonly loader: ContextLoader;
  /** A client that signs as an actor, or else as the instance actor. */
  clientOf(account?: Account): HttpClient;
  lookupOptions(account?: Account, signal?: AbortSignal): LookupOptions;
  fetchNode(target: string, account?: Account, signal?: AbortSignal): Promise<LdNode>;
}

/** A 401 counts, since a server gives it while it cannot fetch the sender's key. */
export const isTemporaryStatus = (status: number): boolean =>
  status === 401 || status === 408 || status === 429 || (status >= 500 && status !== 501);

/** Whether a fetch that failed so may succeed later. */
export function isTemporary(error: unknown): boolean {
  if (error instanceof HttpStatusError) return isTemporaryStatus(error.status);
  return codeOf(error) === "network-error" || codeOf(error) === "timeout";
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

export function createNetwork(site: Site): Network {
  const { engine, now } = site;
  const { allowLoopback, timeout, transport, userAgent = `Quadrille (+${site.origin})` } = site.options;
  const client = createHttpClient({ allowLoopback, timeout, transport, userAgent });
  const knock = createDoubleKnock({ now });
  const loader = createContextLoader({ client });

  const clientOf =
    (account?: Account): HttpClient =>
    async (input, init) => {
      const key = signingKeyOf(account ?? (await instanceAccount(site)), "rsa");
      return knock(key, (sign) => client(input, { ...init, sign }));
    };
  const lookupOptions = (account?: Account, signal?: AbortSignal) => ({
    engine,
    client: clientOf(account),
    loader,
    signal,
  });
  const cache = createKeyCache({ engine, fetch: clientOf(), loader, now, timeout });
  const awaited = new Set<string>();
  const keys: KeyCache = {
    forget: cache.forget,
    get(id, rejected) {
      awaited.add(id);
      return cache.get(id, rejected).finally(() => awaited.delete(id));
    },
  };
  return {
    keys,
    idleKeys: {
      // A key that is in the cache is given before the event loop turns.
      get: (id, rejected) =>
        awaited.has(id)
          ? Promise.race([cache.get(id, rejected), setImmediate(undefined)])
          : keys.get(id, rejected),
    },
    loader,
    clientOf,
    lookupOptions,
    fetchNode: (target, account, signal) => lookup(target, lookupOptions(account, signal)),
  };
}
