import type { Batch, Queue, TakenJob } from "../queue-worker.js";

export interface QueuedJob extends TakenJob {
  runAt: number;
}

/** Each lane's jobs in the order in which they were enqueued. The lanes are in the order of their turns. */
export type Lanes = Map<string, Set<QueuedJob>>;

/** Runs a function while no transaction is under way. */
export type Exclusively = <Result>(work: () => Result) => Promise<Awaited<Result>>;

export function removeJob(lanes: Lanes, job: QueuedJob): void {
  const jobs = lanes.get(job.lane);
  if (jobs?.delete(job) && jobs.size === 0) lanes.delete(job.lane);
}

export function memoryQueue(lanes: Lanes, exclusively: Exclusively, now: () => number): Queue {
  function firstDue(jobs: Iterable<QueuedJob>): QueuedJob | undefined {
    for (const job of jobs) if (job.runAt <= now()) return job;
    return undefined;
  }

  function take(room: number, running: ReadonlyMap<string, TakenJob>): Batch {
    const taken: QueuedJob[] = [];
    for (const [lane, jobs] of [...lanes]) {
      if (taken.length >= room) break;
      const job = running.has(lane) ? undefined : firstDue(jobs);
      if (!job) continue;
      taken.push(job);
      lanes.delete(lane);
      lanes.set(lane, jobs);
    }
    return { jobs: taken, hasMore: false };
  }

  return {
    pollInterval: 20,
    take: (room, running) => exclusively(() => take(room, running)),
    remove: (job) => exclusively(() => removeJob(lanes, job as QueuedJob)),
    postpone: (job, delay) =>
      exclusively(() => {
        (job as QueuedJob).runAt = now() + delay;
      }),
  };
}
