// The threads beside the main one, which does the jobs that they have no time for.
import type { Tinypool } from "tinypool";
import { sizeOf } from "../input/batch.js";
import type { Job, Outcome, TaskPlan } from "./task.js";

/** Starting workers costs about as much as working through this many bytes. */
const BYTES_BEFORE_WORKERS = 4 * 1024 * 1024;
/** A larger document is not worth copying to a worker, whose heap is no larger than ours. */
const LARGEST_FOR_WORKER = 16 * 1024 * 1024;
/** A worker must not run out of jobs while the main thread is busy with one. */
const JOBS_PER_WORKER = 4;

export class Workers {
  private bytes = 0;
  private starting: Promise<Tinypool> | undefined;
  /** It is set once a worker has answered, so that no job waits for one to start. */
  private pool: Tinypool | undefined;
  private busy = 0;

  constructor(
    private readonly count: number,
    private readonly plan: TaskPlan,
  ) {}

  /** Gives a job to a worker, if one is free and that pays. */
  take(job: Job): Promise<Outcome | undefined> | undefined {
    const size = sizeOf(job.work);
    // A part comes of a document that is large enough by itself.
    const isWorthIt = this.bytes >= BYTES_BEFORE_WORKERS || job.work.kind === "part";
    this.bytes += size;
    if (this.count === 0 || !isWorthIt || size > LARGEST_FOR_WORKER) return undefined;
    this.starting ??= this.start();
    if (!this.pool || this.busy >= this.count * JOBS_PER_WORKER) return undefined;
    this.busy++;
    return this.pool.run(job).finally(() => this.busy--);
  }

  async close(): Promise<void> {
    await (await this.starting)?.destroy();
  }

  private async start(): Promise<Tinypool> {
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({
      filename: new URL("./worker.js", import.meta.url).href,
      minThreads: this.count,
      maxThreads: this.count,
      concurrentTasksPerWorker: JOBS_PER_WORKER,
      workerData: this.plan,
    });
    // Where the workers cannot start, or are not needed before the end, the main thread does it all.
    pool.run(undefined).then(
      () => {
        this.pool = pool;
      },
      () => {},
    );
    return pool;
  }
}
