// Anyone can name a key whose server never answers, and a server may ask us for something before it serves its key.
// So the requests that wait for keys are bounded, in number and in time.
import { setTimeout as sleep } from "node:timers/promises";
import { QuadrilleError } from "@quadrille/core";
import type { ActorKey, createKeyCache, KeySource } from "@quadrille/signatures";
import { hostOf } from "../delivery/jobs.js";

/** A request counts once more for each so many bytes of the body that it holds. */
const BYTES_PER_PLACE = 64 * 1024;

/** The requests that wait for the keys of one host. */
interface Queue {
  places: number;
  /** Ends the wait of the GETs that a fetch may be waiting for. */
  patience?: Promise<never> | undefined;
}

export class KeyWaits {
  readonly #cache: ReturnType<typeof createKeyCache>;
  readonly #patience: number;
  readonly #queues = new Map<string, Queue>();
  readonly #places: number;
  #taken = 0;

  constructor(cache: ReturnType<typeof createKeyCache>, places: number, patience: number) {
    this.#cache = cache;
    this.#places = places;
    this.#patience = patience;
  }

  /** The keys for a POST. `beforeWaiting` may refuse it, if its key is not at hand. */
  forPost(bodyBytes: number, beforeWaiting?: () => Promise<void>) {
    return this.#source(async (id, rejected) => {
      await beforeWaiting?.();
      return this.#wait(id, rejected, 1 + Math.floor(bodyBytes / BYTES_PER_PLACE));
    });
  }

  /**
   * The keys for a GET. While a key is being fetched from its sender's host, that fetch may be waiting for this very
   * request. Nothing tells it from one that merely came at the same time, so it gets a moment and no more.
   */
  readonly forGet: KeySource = this.#source((id, rejected) => {
    const queue = this.#queues.get(hostOf(id));
    const key = this.#wait(id, rejected, 1);
    if (!queue) return key;
    queue.patience ??= sleep(this.#patience, undefined, { ref: false }).then(() => {
      throw new QuadrilleError("key-unavailable", "the key's server may be waiting for this request");
    });
    return Promise.race([key, queue.patience]);
  });

  #source(fetch: (id: string, rejected?: ActorKey) => Promise<ActorKey>) {
    return {
      get: (id: string, rejected?: ActorKey) =>
        !rejected && this.#cache.has(id) ? this.#cache.get(id) : fetch(id, rejected),
    };
  }

  async #wait(id: string, rejected: ActorKey | undefined, places: number): Promise<ActorKey> {
    const host = hostOf(id);
    const queue = this.#queues.get(host) ?? { places: 0 };
    // A host gets at most half of what the others leave, so there is room for a newcomer with a smaller body.
    const left = this.#places - (this.#taken - queue.places);
    if (this.#taken > 0 && queue.places + places > left / 2) {
      throw new QuadrilleError("key-unavailable", "too many requests are waiting for keys", {
        option: "maxKeyWaits",
      });
    }
    this.#queues.set(host, queue);
    queue.places += places;
    this.#taken += places;
    try {
      return await this.#cache.get(id, rejected);
    } finally {
      queue.places -= places;
      this.#taken -= places;
      // The host has answered, so the next GET gets a moment of its own.
      queue.patience = undefined;
      if (queue.places === 0) this.#queues.delete(host);
    }
  }
}
