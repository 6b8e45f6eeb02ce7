import { countValues } from "@quadrille/core/internal";
import CachePolicy from "http-cache-semantics";
import { LRUCache } from "lru-cache";
import { checkLimits } from "../errors.js";
import type { HttpClient } from "./client.js";
import { type DocumentKind, fetchDocument } from "./documents.js";

export interface CacheOptions {
  /** How many bytes of documents are kept. The default is 16 MiB. */
  readonly maxCacheBytes?: number;
  /** For how many milliseconds a failure is given again without a new request. The default is 30,000. */
  readonly failureTtl?: number;
}

/** A document as the cache keeps it. */
export interface CachedDocument {
  /** The last URL requested. */
  readonly url: string;
  readonly headers: Headers;
  readonly text: string;
  /** For a page, which may be in another encoding than UTF-8. */
  readonly bytes: Uint8Array;
}

interface Entry<Value> {
  readonly url: string;
  readonly value: Value;
  readonly size: number;
  /** The response's headers that bear on caching. */
  readonly headers: Readonly<Record<string, string>>;
}

const CACHE_HEADERS = ["cache-control", "expires", "pragma", "date", "age", "etag", "last-modified"];
const MAX_ENTRIES = 1000;
/** A text of empty objects takes twenty times its size once it is parsed, so a value counts as at least this much. */
const BYTES_PER_VALUE = 16;
/** RFC 9111 4.2.2 leaves it to the cache how long a response that names no lifetime stays fresh. */
const DEFAULT_LIFETIME = "max-age=3600";

function cacheHeaders(headers: Headers): Record<string, string> {
  const kept = Object.fromEntries([...headers].filter(([name]) => CACHE_HEADERS.includes(name)));
  // Every request for a URL has the same headers, so only `Vary: *` makes a difference.
  return headers.get("vary")?.includes("*") ? { ...kept, vary: "*" } : kept;
}

function policyFor(headers: Readonly<Record<string, string>>): CachePolicy {
  const directives = (headers["cache-control"] ?? headers.pragma ?? "").toLowerCase();
  const hasLifetime = directives.includes("max-age") || "expires" in headers;
  const control = hasLifetime ? directives : `${directives},${DEFAULT_LIFETIME}`;
  const response = { headers: { ...headers, "cache-control": control } };
  return new CachePolicy({ headers: {} }, response, { shared: false });
}

function validatorsOf({ headers }: Entry<unknown>): Record<string, string> | undefined {
  if (headers.etag) return { "if-none-match": headers.etag };
  return headers["last-modified"] ? { "if-modified-since": headers["last-modified"] } : undefined;
}

export function cacheSize({ maxCacheBytes = 16 * 1024 * 1024 }: CacheOptions): number {
  checkLimits({ maxCacheBytes });
  return Math.max(1, Math.min(maxCacheBytes, Number.MAX_SAFE_INTEGER));
}

/** Makes concurrent loads of one key share a call, and repeats a failure for a while instead of calling. */
export function shareLoads<Value>(
  load: (key: string) => Promise<Value>,
  { failureTtl = 30_000 }: CacheOptions,
) {
  checkLimits({ failureTtl });
  const pending = new Map<string, Promise<Value>>();
  const failures = new LRUCache<string, { error: unknown; until: number }>({
    max: MAX_ENTRIES,
    maxSize: 1024 * 1024,
    sizeCalculation: (_, key) => key.length + 1,
  });
  const start = async (key: string) => {
    try {
      return await load(key);
    } catch (error) {
      failures.set(key, { error, until: Date.now() + failureTtl });
      throw error;
    } finally {
      pending.delete(key);
    }
  };
  return (key: string): Promise<Value> => {
    const failure = failures.get(key);
    if (failure && Date.now() < failure.until) return Promise.reject(failure.error);
    const result = pending.get(key) ?? start(key);
    pending.set(key, result);
    return result;
  };
}

/** A private HTTP cache (RFC 9111) of what `read` makes of documents. Gives the function that loads a URL. */
export function createDocumentCache<Value>(
  client: HttpClient,
  kind: DocumentKind,
  read: (document: CachedDocument, requested: string) => Value | Promise<Value>,
  options: CacheOptions,
  bytesHeldBy: (value: Value) => number = () => 0,
): (url: string) => Promise<Value> {
  const entries = new LRUCache<string, Entry<Value> & { readonly policy: CachePolicy }>({
    max: MAX_ENTRIES,
    maxSize: cacheSize(options),
    sizeCalculation: ({ size }) => size,
  });

  async function request(key: string, stale?: Entry<Value>): Promise<Entry<Value>> {
    const validators = stale && validatorsOf(stale);
    const { url, response } = await fetchDocument(client, key, kind, { validators });
    const headers = cacheHeaders(response.headers);
    if (stale && response.status === 304) {
      // The validators say nothing of another resource, to which the URL may now redirect.
      if (url !== stale.url) return request(key);
      return { ...stale, headers: { ...stale.headers, age: "0", ...headers } };
    }
    const bytes = new Uint8Array(await response.arrayBuffer());
    const text = new TextDecoder().decode(bytes);
    const value = await read({ url, headers: response.headers, text, bytes }, key);
    const size = Math.max(bytes.length, countValues(text) * BYTES_PER_VALUE, bytesHeldBy(value));
    return { url, value, headers, size: key.length + url.length + size };
  }

  const refresh = shareLoads(async (key) => {
    const entry = await request(key, entries.get(key));
    const policy = policyFor(entry.headers);
    entries.delete(key);
    if (policy.storable()) entries.set(key, { ...entry, policy });
    return entry.value;
  }, options);

  return async (url) => {
    const entry = entries.get(url);
    return entry && !entry.policy.stale() ? entry.value : refresh(url);
  };
}
