// The queue is the table `quadrille.jobs`. A job is due once its `run_at` is 0, and running while it has a
// `worker`. A unique index allows one running job in a lane.
import { randomUUID } from "node:crypto";
import type { Batch, Queue, TakenJob } from "../queue-worker.js";
import type { Job } from "../store.js";
import type { Query } from "./connections.js";
import type { Database } from "./database.js";
import { hasState } from "./failure.js";
import { numberOf } from "./hashes.js";

const POLL_INTERVAL = 200;
const LAST_TIME = Date.UTC(9000, 0);
const BEFORE_LANES = `${-(2n ** 63n)}`;
const NOW = "floor(extract(epoch FROM now()) * 1000)::bigint";
const NEW_LEASE = "now() + interval '30 seconds'";
/** The most timed jobs that become due in one statement. */
const MAX_RIPENED = 1000;

/** One statement that locks nothing shared, so it suits any transaction, however long. */
export async function enqueue(query: Query, jobs: readonly Job[]): Promise<void> {
  const sql = `INSERT INTO quadrille.jobs (lane, run_at, payload) SELECT lane, run_at, payload
    FROM unnest($1::bigint[], $2::bigint[], $3::text[]) WITH ORDINALITY AS job (lane, run_at, payload, place)
    ORDER BY place`;
  await query(sql, [
    jobs.map(({ lane }) => numberOf("lane", lane)),
    jobs.map(({ runAt = 0 }) => Math.min(Math.max(runAt, 0), LAST_TIME)),
    jobs.map(({ payload }) => payload),
  ]);
}

export async function countJobs(query: Query, dueBy: number): Promise<number> {
  // Each half has an index of its own.
  const sql = "SELECT count(*) FROM quadrille.jobs WHERE run_at = 0 OR (run_at > 0 AND run_at <= $1)";
  const time = Math.floor(Math.min(dueBy, Number.MAX_SAFE_INTEGER));
  return Number((await query<{ count: string }>(sql, [time])).rows[0]?.count);
}

/**
 * Shows that worker $1 lives, and renews the leases of its jobs $2. Frees the jobs of a worker whose session has
 * ended or whose lease has run out, and those of its own that it never heard of, since an answer was lost.
 */
const TEND_LEASES = `WITH renewed AS (
    UPDATE quadrille.jobs SET leased_until = ${NEW_LEASE}
    WHERE id = ANY($2) AND worker = $1 AND leased_until < ${NEW_LEASE} - interval '2 seconds'
  ), freed AS (
    UPDATE quadrille.jobs SET worker = NULL WHERE id = ANY(ARRAY(
      SELECT id FROM quadrille.jobs WHERE worker IS NOT NULL AND CASE
        WHEN worker = $1 THEN id <> ALL($2) ELSE leased_until < now() OR pg_try_advisory_xact_lock(worker) END
      ORDER BY lane FOR UPDATE SKIP LOCKED
    ))
  ) SELECT pg_try_advisory_lock_shared($1)`;

const RIPEN = `UPDATE quadrille.jobs SET run_at = 0 WHERE id = ANY(ARRAY(
    SELECT id FROM quadrille.jobs WHERE run_at > 0 AND run_at <= ${NOW}
    ORDER BY run_at LIMIT ${MAX_RIPENED} FOR UPDATE SKIP LOCKED
  ))`;

const firstJobAfter = (lane: string) =>
  `SELECT lane, id FROM quadrille.jobs WHERE run_at = 0 AND lane > ${lane} ORDER BY lane, id LIMIT 1`;

/**
 * Gives worker $1 the first job of up to $2 lanes after lane $3, except the lanes $4. It steps from lane to lane
 * in the index, so its time depends neither on how long the lanes are nor on how many jobs are not yet due.
 * Its numbers come as text, since many applications have the driver read a `bigint` as a double.
 * It does not wait for the disk, since a crash of the server ends the worker's session and frees its jobs anyway.
 */
const CLAIM = `WITH RECURSIVE firsts AS (
    (${firstJobAfter("$3")})
    UNION ALL SELECT next.* FROM firsts, LATERAL (${firstJobAfter("firsts.lane")}) AS next
  ), claimed AS (
    UPDATE quadrille.jobs SET worker = $1, leased_until = ${NEW_LEASE} WHERE id = ANY(ARRAY(
      SELECT free.id FROM firsts, LATERAL (
        SELECT id FROM quadrille.jobs WHERE id = firsts.id AND worker IS NULL AND run_at <= 0
        FOR UPDATE SKIP LOCKED
      ) AS free
      WHERE lane <> ALL($4)
        AND (SELECT id FROM quadrille.jobs WHERE lane = firsts.lane AND worker IS NOT NULL) IS NULL
      LIMIT $2
    )) RETURNING id, lane, payload
  ) SELECT id::text, lane::text, payload FROM claimed, set_config('synchronous_commit', 'off', true)
  ORDER BY claimed.lane`;

/**
 * A worker holds an advisory lock in its session, and a lease on each of its jobs. The lock goes with the
 * process, so others take over at once after a crash. The lease is for a worker that goes silent instead.
 */
export class PostgresQueue implements Queue {
  readonly pollInterval = POLL_INTERVAL;
  readonly #session: Database;
  readonly #worker = numberOf("worker", randomUUID());
  /** Lanes take turns in the order of their numbers, and this one was the last. */
  #lastLane = BEFORE_LANES;
  #tendAt = 0;
  #removal: { readonly ids: TakenJob["id"][]; readonly done: Promise<unknown> } | undefined;

  constructor(session: Database) {
    this.#session = session;
  }

  async take(room: number, running: ReadonlyMap<string, TakenJob>): Promise<Batch> {
    if (performance.now() >= this.#tendAt) await this.#tend([...running.values()]);
    if (room === 0) return { jobs: [], hasMore: false };
    const from = this.#lastLane;
    try {
      const values = [this.#worker, room, from, [...running.keys()]];
      const { rows: jobs } = await this.#session.query<TakenJob>(CLAIM, values);
      // A batch that is not full has reached the end, and the next begins the round again.
      this.#lastLane = (jobs.length === room && jobs.at(-1)?.lane) || BEFORE_LANES;
      jobs.sort((first, second) => Number(first.id) - Number(second.id));
      return { jobs, hasMore: jobs.length < room && from !== BEFORE_LANES };
    } catch (error) {
      // If the session was lost, the next one needs the lock before it takes anything.
      this.#tendAt = 0;
      // Another worker took a different job of the same lane just now, as an earlier one came into view.
      if (hasState(error, "uniqueViolation")) return { jobs: [], hasMore: true };
      throw error;
    }
  }

  /** Jobs that end while the session is busy share one statement, and one sync of the disk. */
  async remove({ id }: TakenJob): Promise<void> {
    if (!this.#removal) {
      const ids: TakenJob["id"][] = [];
      const closeBatch = () => {
        if (this.#removal?.ids === ids) this.#removal = undefined;
      };
      const done = this.#session.statement((query) => {
        closeBatch();
        return query("DELETE FROM quadrille.jobs WHERE id = ANY($1)", [ids]);
      });
      this.#removal = { ids, done: done.finally(closeBatch) };
    }
    this.#removal.ids.push(id);
    await this.#removal.done;
  }

  async postpone({ id }: TakenJob, delay: number): Promise<void> {
    const sql = `UPDATE quadrille.jobs SET run_at = ${NOW} + $1, worker = NULL WHERE id = $2 AND worker = $3`;
    await this.#session.query(sql, [delay, id, this.#worker]);
  }

  close(): Promise<void> {
    return this.#session.close();
  }

  async #tend(running: readonly TakenJob[]): Promise<void> {
    await this.#session.query(TEND_LEASES, [this.#worker, running.map(({ id }) => id)]);
    await this.#session.query(RIPEN);
    // Half the interval, so that no poll comes just too early.
    this.#tendAt = performance.now() + POLL_INTERVAL / 2;
  }
}
