import { type ContextLoader, type Engine, type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { MEBIBYTE } from "../bytes.js";
import { ExpiringCache } from "../expiring-cache.js";
import { checkFetchable, fetchDocument } from "./fetch-document.js";
import { type ResolvedKey, resolveKey } from "./resolve.js";
import type { ActorKey, KeySource } from "./source.js";

export interface KeyCacheOptions {
  /** Reads key and actor documents. It must have `sec`. */
  readonly engine: Engine;
  /**
   * Fetches them. Strangers choose the URLs, so it must refuse private addresses, as the client of
   * `@quadrille/remote` does. If it follows redirects, the response's `url` must be the last one.
   */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Fetches the contexts of a document that cannot be read without them, as some of Mbin's cannot. */
  readonly loader?: ContextLoader;
  /** How many keys are kept, and apart from them how many failures. The default is 10,000. */
  readonly maxKeys?: number;
  /** How long a key is kept, in milliseconds. The default is a day. */
  readonly maxAge?: number;
  /** How long a failure is remembered, and the least time between two refreshes of a key. The default is 30 s. */
  readonly retryAfter?: number;
  /** The largest document that is read. The default is 4 MiB. */
  readonly maxBytes?: number;
  /** The most JSON values in a document. The default is 25,000. */
  readonly maxValues?: number;
  /** When each request's `signal` aborts, in milliseconds. The default is 10 s. */
  readonly timeout?: number;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
  /** Is given the profile of each actor that confirms a fetched key, which saves a second fetch of it. */
  readonly onOwner?: (actor: LdNode) => void;
}

export interface KeyCache extends KeySource {
  get(id: string, rejected?: ActorKey): Promise<ActorKey>;
  /** Drops the key with this id, or every key of the actor with this id. Call it on an actor's Update or Delete. */
  forget(id: string): void;
}

interface Entry extends ResolvedKey {
  /** False until it is served from memory: a key that was fetched for this very signature is not stale. */
  isReused: boolean;
  refreshedAt: number;
}

/** A fetch under way, with what was forgotten meanwhile: its answer may be from before that change. */
interface Pending {
  readonly key: Promise<ActorKey>;
  readonly forgotten: Set<string>;
}

/**
 * Fetches keys, checks that their owners list them, and keeps them parsed. A key that fails a signature is
 * fetched again, in case it was rotated.
 *
 * @example
 * const keys = createKeyCache({ engine, fetch: createHttpClient() });
 * const { owner } = await keys.get("https://social.example/users/ada#main-key");
 */
export function createKeyCache(options: KeyCacheOptions): KeyCache & {
  /** Whether `get` would give this key with no fetch. */
  has(id: string): boolean;
} {
  const { engine, fetch, loader, maxBytes = 4 * MEBIBYTE, timeout = 10_000, now = Date.now } = options;
  const { maxKeys = 10_000, maxAge = 86_400_000, retryAfter = 30_000, maxValues = 25_000 } = options;
  const entries = new ExpiringCache<Entry>(maxKeys, maxAge, now);
  // Kept apart, so that made-up key ids cannot push out real keys.
  const failures = new ExpiringCache<QuadrilleError>(maxKeys, retryAfter, now);
  const pending = new Map<string, Pending>();
  const load = (url: string) => fetchDocument(url, { engine, fetch, loader, maxBytes, maxValues, timeout });

  async function fetchAndKeep(id: string, forgotten: Set<string>, refreshedAt: number): Promise<ActorKey> {
    try {
      const { key, validUntil } = await resolveKey(id, load, options.onOwner);
      if (validUntil <= now()) {
        throw new QuadrilleError(
          "key-invalid",
          `The key ${quote(id)} has expired or was revoked; use another.`,
        );
      }
      if (!forgotten.has(id) && !forgotten.has(key.owner))
        entries.set(id, { key, validUntil, isReused: false, refreshedAt });
      return key;
    } catch (error) {
      if (!(error instanceof QuadrilleError)) throw error;
      // A good key outlasts an outage, but not its owner's word that it is gone.
      if (error.code !== "key-unavailable") entries.delete(id);
      failures.set(id, error);
      throw error;
    } finally {
      pending.delete(id);
    }
  }

  function fetchOnce(id: string, refreshedAt: number): Promise<ActorKey> {
    const underWay = pending.get(id);
    if (underWay) return underWay.key;
    const forgotten = new Set<string>();
    const key = fetchAndKeep(id, forgotten, refreshedAt);
    pending.set(id, { key, forgotten });
    return key;
  }

  function validEntry(id: string): Entry | undefined {
    const entry = entries.get(id);
    return entry && now() < entry.validUntil ? entry : undefined;
  }

  return {
    has: (id) => validEntry(id) !== undefined,

    async get(id, rejected) {
      const entry = validEntry(id);
      if (entry && entry.key !== rejected) {
        entry.isReused = true;
        return entry.key;
      }
      checkFetchable(id);
      const failure = failures.get(id);
      if (failure) throw failure;
      if (!entry) return fetchOnce(id, -Infinity);
      const mayRefresh = entry.isReused && now() - entry.refreshedAt >= retryAfter;
      if (!mayRefresh && !pending.has(id)) return entry.key;
      entry.refreshedAt = now();
      return fetchOnce(id, entry.refreshedAt);
    },

    forget(id) {
      entries.deleteWhere(({ key }) => key.id === id || key.owner === id);
      failures.deleteWhere((_, keyId) => keyId === id || keyId.startsWith(`${id}#`));
      for (const { forgotten } of pending.values()) forgotten.add(id);
    },
  };
}
