import type Pg from "pg";
import { DatabaseFailure, hasState } from "./failure.js";

export type Query = <Row extends object>(
  sql: string,
  values?: unknown[],
) => Promise<{ rows: Row[]; rowCount: number | null; command?: string }>;

/** The server ends a statement a little before the client would, and so can name the cause. */
const statementTimeoutFor = (timeout: number): number => Math.ceil(timeout * 0.9);

/** With these the server frees the locks of a client that has gone silent. */
const settingsFor = (timeout: number) => `SET statement_timeout = ${statementTimeoutFor(timeout)};
  SET idle_in_transaction_session_timeout = ${timeout * 3};
  SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
  SET tcp_user_timeout = 30000`;

/** What a transaction sets for itself, where its session has no settings of ours or it needs others. */
export const localSettingsFor = (
  timeout: number,
) => `SET LOCAL statement_timeout = ${statementTimeoutFor(timeout)};
  SET LOCAL idle_in_transaction_session_timeout = ${timeout * 3}`;

const ignore = () => {};

/**
 * Lends a pool's connections, and bounds each wait for the server. Waiting for a turn has no limit, since it
 * only means that the store is busy. But once the server has failed to answer in time, all who wait fail too,
 * and do not each find that out in turn.
 */
export class Connections {
  /** Whether the pool is the application's: its sessions are then left as they are, and it is not ended. */
  protected readonly isBorrowed: boolean;
  protected readonly timeout: number;
  readonly #pool: Pg.Pool;
  readonly #waiting: { resolve(): void; reject(error: unknown): void }[] = [];
  readonly #uses = new Set<Promise<unknown>>();
  /** The connections that have their settings. */
  readonly #prepared = new WeakSet<Pg.PoolClient>();
  /** Those that have been used since one last went silent. The others have probably gone with it. */
  #trusted = new WeakSet<Pg.PoolClient>();
  #free: number;

  /** With `share`, the pool is borrowed, and no more than so many of its connections are used at once. */
  constructor(pool: Pg.Pool, timeout: number, share?: number) {
    this.isBorrowed = share !== undefined;
    this.timeout = timeout;
    this.#pool = pool;
    this.#free = share ?? pool.options.max;
  }

  /** A connection whose work rejects is in no known state, so it is dropped, and its locks with it. */
  use<Result>(
    work: (query: Query, client: Pg.PoolClient) => Promise<Result>,
    timeout = this.timeout,
  ): Promise<Result> {
    const use = this.#inTurn(async () => {
      const client = await this.#connect();
      let isSound = false;
      // A lost connection fails its next query; unheard, the event would end the process.
      client.on("error", ignore);
      try {
        if (!this.isBorrowed && !this.#prepared.has(client))
          await this.#ask(client, this.timeout, settingsFor(this.timeout));
        this.#prepared.add(client);
        const result = await work((sql, values) => this.#ask(client, timeout, sql, values), client);
        this.#trusted.add(client);
        isSound = true;
        return result;
      } finally {
        if (isSound) client.off("error", ignore);
        client.release(!isSound);
      }
    }).finally(() => this.#uses.delete(use));
    this.#uses.add(use);
    return use;
  }

  /** Lets what was begun finish. */
  async close(): Promise<void> {
    while (this.#uses.size > 0) await Promise.allSettled(this.#uses);
    if (!this.isBorrowed) await this.#pool.end();
  }

  async #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve, reject) => this.#waiting.push({ resolve, reject }));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next.resolve();
      else this.#free++;
    }
  }

  async #connect(): Promise<Pg.PoolClient> {
    for (;;) {
      let client: Pg.PoolClient;
      try {
        client = await this.#pool.connect();
      } catch (cause) {
        const failure = new DatabaseFailure(cause);
        // A server that refuses, as for too many connections, says so at once and with a severity.
        throw Object.hasOwn(cause as object, "severity") ? failure : this.#failWaiting(failure);
      }
      if (!this.#prepared.has(client) || this.#trusted.has(client)) return client;
      client.release(true);
    }
  }

  async #ask(client: Pg.PoolClient, timeout: number, sql: string, values?: unknown[]) {
    let silence: DatabaseFailure | undefined;
    let isAnswered = false;
    const giveUp = () => {
      if (isAnswered) return;
      silence = this.#failWaiting(new DatabaseFailure(new Error(`no answer in ${timeout} ms`)));
      this.#trusted = new WeakSet();
      // This fails the statement, and any that follows it.
      client.connection.stream.destroy();
    };
    // If it was this process that stood still, the answer is read before the immediate runs.
    const timer = setTimeout(() => setImmediate(giveUp), timeout);
    try {
      return await client.query(sql, values);
    } catch (cause) {
      const failure = silence ?? new DatabaseFailure(cause);
      throw hasState(failure, "canceled") ? this.#failWaiting(failure) : failure;
    } finally {
      isAnswered = true;
      clearTimeout(timer);
    }
  }

  #failWaiting(failure: DatabaseFailure): DatabaseFailure {
    for (const { reject } of this.#waiting.splice(0)) reject(failure);
    return failure;
  }
}
