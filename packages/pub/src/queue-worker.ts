import { setMaxListeners } from "node:events";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { Poller } from "./poller.js";
import type { Worker, WorkOptions } from "./store.js";

export interface TakenJob {
  readonly id: number | string;
  readonly lane: string;
  readonly payload: string;
}

export interface Batch {
  readonly jobs: readonly TakenJob[];
  /** Whether asking again at once may give more. */
  readonly hasMore: boolean;
}

/** A store's jobs, as one worker sees them. */
export interface Queue {
  /** How often to look for jobs that fell due or that another process enqueued, in milliseconds. */
  readonly pollInterval: number;
  /**
   * The first due job of up to `room` lanes, which take turns. `running` has the worker's unrecorded jobs by
   * lane, and those lanes are passed over. Calls do not overlap, and go on while there is no room.
   */
  take(room: number, running: ReadonlyMap<string, TakenJob>): Promise<Batch>;
  remove(job: TakenJob): Promise<void>;
  postpone(job: TakenJob, delay: number): Promise<void>;
  close?(): Promise<void>;
}

const doubling = (first: number, most: number) => (failures: number) =>
  Math.min(first * 2 ** (failures - 1), most);
const delayAfterRejections = doubling(1000, 30_000);
const delayAfterStoreFailures = doubling(100, 5000);

/** Runs a queue's jobs. One that has run keeps its place until that is recorded, and so does not run again. */
export class QueueWorker implements Worker {
  readonly #queue: Queue;
  readonly #run: (payload: string) => Promise<void>;
  readonly #options: WorkOptions;
  readonly #poller: Poller;
  readonly #running = new Map<string, TakenJob>();
  readonly #endings = new Set<Promise<void>>();
  readonly #rejections = new LRUCache<TakenJob["id"], number>({ max: 10_000 });
  readonly #stopper = new AbortController();
  #failedLooks = 0;
  #pausedUntil = 0;
  #stopping: Promise<void> | undefined;

  constructor(queue: Queue, run: (payload: string) => Promise<void>, options: WorkOptions) {
    this.#queue = queue;
    this.#run = run;
    this.#options = options;
    this.#poller = new Poller(queue.pollInterval, () => this.#look());
    setMaxListeners(0, this.#stopper.signal);
  }

  wake(): void {
    if (!this.#isStopping) this.#poller.wake();
  }

  stop(): Promise<void> {
    this.#stopping ??= this.#finish();
    return this.#stopping;
  }

  get #isStopping(): boolean {
    return this.#stopper.signal.aborted;
  }

  async #finish(): Promise<void> {
    this.#stopper.abort();
    // The poller outlasts the jobs, since its looks tell the queue that they still run.
    await Promise.all(this.#endings);
    await this.#poller.stop();
    await this.#queue.close?.();
  }

  async #look(): Promise<void> {
    if (performance.now() < this.#pausedUntil) return;
    try {
      const room = this.#isStopping ? 0 : this.#options.concurrency - this.#running.size;
      const { jobs, hasMore } = await this.#queue.take(room, this.#running);
      this.#failedLooks = 0;
      if (!this.#isStopping) for (const job of jobs) this.#start(job);
      if (hasMore) this.wake();
    } catch (error) {
      this.#pausedUntil = performance.now() + delayAfterStoreFailures(++this.#failedLooks);
      this.#options.onError(error);
    }
    // Requests get a turn between batches.
    await setImmediate();
  }

  #start(job: TakenJob): void {
    this.#running.set(job.lane, job);
    const ending = this.#runJob(job).finally(() => {
      this.#running.delete(job.lane);
      this.#endings.delete(ending);
      this.wake();
    });
    this.#endings.add(ending);
  }

  async #runJob(job: TakenJob): Promise<void> {
    try {
      await this.#run(job.payload);
    } catch (error) {
      this.#options.onError(error);
      // A job that the stop cut short stays first in its lane.
      if (this.#isStopping) return;
      const rejections = (this.#rejections.get(job.id) ?? 0) + 1;
      this.#rejections.set(job.id, rejections);
      return this.#record(() => this.#queue.postpone(job, delayAfterRejections(rejections)));
    }
    return this.#record(() => this.#queue.remove(job));
  }

  /** Tries until the store takes it. A stop brings one last attempt. */
  async #record(write: () => Promise<void>): Promise<void> {
    const { signal } = this.#stopper;
    for (let failures = 1; ; failures++) {
      try {
        return await write();
      } catch (error) {
        this.#options.onError(error);
      }
      if (this.#isStopping) return;
      await sleep(delayAfterStoreFailures(failures), undefined, { signal }).catch(() => {});
    }
  }
}
