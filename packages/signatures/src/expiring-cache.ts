import { LRUCache } from "lru-cache";

/** An LRU cache whose entries expire. The library's own `ttl` takes 0 for "never", and refuses `Infinity`. */
export class ExpiringCache<Value> {
  readonly #entries: LRUCache<string, { readonly value: Value; readonly expires: number }>;
  readonly #maxAge: number;
  readonly #now: () => number;

  constructor(maxEntries: number, maxAge: number, now: () => number) {
    const maxSize = Math.min(Math.floor(maxEntries), Number.MAX_SAFE_INTEGER);
    // `max` would allocate room for every entry at once.
    this.#entries = new LRUCache({ maxSize: maxSize || 1, sizeCalculation: () => 1 });
    this.#maxAge = maxSize > 0 ? maxAge : -Infinity;
    this.#now = now;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry && this.#now() < entry.expires) return entry.value;
    this.#entries.delete(key);
    return undefined;
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, { value, expires: this.#now() + this.#maxAge });
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  deleteWhere(matches: (value: Value, key: string) => boolean): void {
    for (const [key, { value }] of [...this.#entries]) if (matches(value, key)) this.#entries.delete(key);
  }
}
