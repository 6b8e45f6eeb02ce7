import type { Batch, Queue, TakenJob } from "../queue-worker.js";
import type { Connection } from "./connection.js";
import type { Use } from "./queries.js";

/** Lanes tried in one turn of the event loop. With more, requests wait longer; with fewer, more syncs are needed. */
const MAX_BATCH = 16;

const FIRST_JOB = `SELECT id, payload FROM quadrille_jobs WHERE lane = ? AND run_at <= ?
  ORDER BY run_at, id LIMIT 1`;

/**
 * What is running is known only in memory, so after a crash every unfinished job is due at once, and one
 * database should have one worker.
 */
export class SqliteQueue implements Queue {
  readonly pollInterval = 100;
  readonly #read: Use;
  readonly #write: Use;
  readonly #now: () => number;
  /** Lanes that may have a due job, in the order of their turns. */
  readonly #ready = new Set<string>();
  /** The lanes of all jobs up to this id that were due at this time have been noticed. */
  #seen = { id: 0, time: 0 };

  constructor(read: Use, write: Use, now: () => number) {
    this.#read = read;
    this.#write = write;
    this.#now = now;
  }

  take(room: number, running: ReadonlyMap<string, TakenJob>): Promise<Batch> {
    return this.#read((connection) => {
      this.#noticeLanes(connection);
      const lanes = this.#nextLanes(Math.min(room, MAX_BATCH), running);
      const jobs = lanes.flatMap((lane) => {
        const row = connection.row<[number, string]>(FIRST_JOB, lane, this.#seen.time);
        return row ? [{ id: row[0], lane, payload: row[1] }] : [];
      });
      // A lane that had a job may have another, so it goes to the back.
      for (const lane of lanes) this.#ready.delete(lane);
      for (const { lane } of jobs) this.#ready.add(lane);
      return { jobs, hasMore: lanes.length > 0 };
    });
  }

  async remove({ id }: TakenJob): Promise<void> {
    await this.#write((connection) => connection.change("DELETE FROM quadrille_jobs WHERE id = ?", id));
  }

  async postpone({ id }: TakenJob, delay: number): Promise<void> {
    const sql = "UPDATE quadrille_jobs SET run_at = ? WHERE id = ?";
    await this.#write((connection) => connection.change(sql, this.#now() + delay, id));
  }

  #noticeLanes(connection: Connection): void {
    const seen = this.#seen;
    const time = this.#now();
    const id = Math.max(seen.id, connection.number("SELECT max(id) FROM quadrille_jobs"));
    const sql = `SELECT lane FROM (SELECT lane, id FROM quadrille_jobs WHERE id > ? AND +run_at <= ? UNION ALL
      SELECT lane, id FROM quadrille_jobs INDEXED BY quadrille_jobs_by_time WHERE run_at > ? AND run_at <= ?
    ) GROUP BY lane ORDER BY min(id)`;
    for (const [lane] of connection.rows<[string]>(sql, seen.id, time, seen.time, time))
      this.#ready.add(lane);
    this.#seen = { id, time };
  }

  #nextLanes(count: number, running: ReadonlyMap<string, TakenJob>): string[] {
    const lanes: string[] = [];
    for (const lane of this.#ready) {
      if (lanes.length >= count) break;
      if (!running.has(lane)) lanes.push(lane);
    }
    return lanes;
  }
}
