import { setTimeout as sleep } from "node:timers/promises";
import { QuadrilleError } from "@quadrille/core";
import type Pg from "pg";
import { Connections, localSettingsFor, type Query } from "./connections.js";
import { DatabaseFailure, hasState } from "./failure.js";

const MAX_DEADLOCKS = 20;

function resultOf<Result>(outcome: PromiseSettledResult<Result>): Result {
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}

/** Statements and transactions. With a pool of one it is a session that reconnects, and can hold a lock. */
export class Database extends Connections {
  readonly query: Query = (sql, values) => this.statement((query) => query(sql, values));

  /** Runs one statement. If the server refuses it but still answers, the session goes on, with its locks. */
  async statement<Result>(send: (query: Query) => Promise<Result>): Promise<Result> {
    const outcome = await this.use(async (query) => {
      const [outcome] = await Promise.allSettled([send(query)]);
      if (outcome.status === "rejected") await query("SELECT").catch(() => Promise.reject(outcome.reason));
      return outcome;
    });
    return resultOf(outcome);
  }

  /**
   * Runs `work` in a transaction, and again if the server ends it to break a deadlock. `timeout` replaces the
   * limit on each of its statements.
   */
  async transaction<Result>(
    work: (query: Query, client: Pg.PoolClient) => Promise<Result>,
    timeout?: number,
  ): Promise<Result> {
    const setting = timeout || this.isBorrowed ? `; ${localSettingsFor(timeout ?? this.timeout)}` : "";
    const outcome = await this.use(async (query, client) => {
      for (let deadlocks = 1; ; deadlocks++) {
        await query(`BEGIN ISOLATION LEVEL READ COMMITTED${setting}`);
        const { outcome, failure } = await attempt(query, (own) => work(own, client));
        // After a failed statement COMMIT would roll back in silence, even if `work` caught the error.
        if (outcome.status === "fulfilled" && !failure) {
          if ((await query("COMMIT")).command === "COMMIT") return outcome;
          const cause = new Error("a statement on transaction.client failed, so nothing was committed");
          return { status: "rejected", reason: new DatabaseFailure(cause) } as const;
        }
        const reason = outcome.status === "rejected" ? outcome.reason : failure;
        // The deadlock may have ended a statement of the application's, which gets the driver's own error.
        if (![failure, reason].some((each) => hasState(each, "deadlock")) || deadlocks === MAX_DEADLOCKS) {
          await query("ROLLBACK").catch(() => Promise.reject(reason));
          return { status: "rejected", reason } as const;
        }
        await query("ROLLBACK");
        await sleep(Math.random() * 20 * deadlocks);
      }
    }, timeout);
    return resultOf(outcome);
  }
}

/** Runs `work` in a savepoint of the transaction that the application has begun on a connection. */
export async function joinTransaction<Result>(
  client: { query: Query },
  work: (query: Query) => Promise<Result>,
) {
  const wrong = (fault: string) =>
    new QuadrilleError("invalid-argument", `client ${fault}; give the connection on which you ran BEGIN`);
  if (typeof client.query !== "function") throw wrong("is no connection of the package pg");
  if ("totalCount" in client) throw wrong("is a pool");
  const query: Query = async (sql, values) => {
    try {
      return await client.query(sql, values);
    } catch (cause) {
      throw new DatabaseFailure(cause);
    }
  };
  await query("SAVEPOINT quadrille").catch((error) => {
    throw hasState(error, "noTransaction") ? wrong("is in no transaction") : error;
  });
  const { outcome, failure } = await attempt(query, work);
  if (outcome.status === "fulfilled" && !failure) {
    await query("RELEASE SAVEPOINT quadrille");
    return outcome.value;
  }
  const reason = outcome.status === "rejected" ? outcome.reason : failure;
  await query("ROLLBACK TO SAVEPOINT quadrille; RELEASE SAVEPOINT quadrille").catch(() =>
    Promise.reject(reason),
  );
  throw reason;
}

/** Runs `work`, with its statements one after another. `failure` is that of the first that failed. */
async function attempt<Result>(send: Query, work: (query: Query) => Promise<Result>) {
  const state: { isOpen: boolean; last?: Promise<unknown>; failure?: unknown } = { isOpen: true };
  const query: Query = async <Row extends object>(sql: string, values?: unknown[]) => {
    if (!state.isOpen) {
      throw new QuadrilleError("transaction-ended", "the transaction has ended; await each call inside it");
    }
    const result = Promise.resolve(state.last).then(() => send<Row>(sql, values));
    state.last = result.catch((error) => {
      state.failure ??= error;
    });
    return result;
  };
  const [outcome] = await Promise.allSettled([(async () => work(query))()]);
  state.isOpen = false;
  await state.last;
  return { outcome, failure: state.failure };
}
