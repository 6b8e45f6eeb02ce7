import { setTimeout as sleep } from "node:timers/promises";
import { QuadrilleError } from "@quadrille/core";
import { Connections, type Query, statementTimeoutFor } from "./connections.js";
import { hasState } from "./failure.js";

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
  async transaction<Result>(work: (query: Query) => Promise<Result>, timeout?: number): Promise<Result> {
    const setting = timeout ? `; SET LOCAL statement_timeout = ${statementTimeoutFor(timeout)}` : "";
    const outcome = await this.use(async (query) => {
      for (let deadlocks = 1; ; deadlocks++) {
        await query(`BEGIN ISOLATION LEVEL READ COMMITTED${setting}`);
        const { outcome, failure } = await attempt(query, work);
        // After a failed statement COMMIT would roll back in silence, even if `work` caught the error.
        if (outcome.status === "fulfilled" && !failure) {
          await query("COMMIT");
          return outcome;
        }
        if (!hasState(failure, "deadlock") || deadlocks === MAX_DEADLOCKS) {
          const reason = outcome.status === "rejected" ? outcome.reason : failure;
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
