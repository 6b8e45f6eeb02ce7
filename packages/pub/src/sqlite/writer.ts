import { setImmediate } from "node:timers/promises";
import { QuadrilleError } from "@quadrille/core";
import { type Connection, isLocked, LOCK_TIMEOUT, pauseForLock } from "./connection.js";
import type { Use } from "./queries.js";

interface Task {
  readonly work: (use: Use) => Promise<unknown>;
  readonly askedAt: number;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const MAX_GROUP = 256;

/**
 * Runs transactions one after another. Those that wait together become savepoints of one commit, and so share
 * its one sync of the disk; none resolves before that commit.
 */
export class Writer {
  readonly #connection: Connection;
  readonly #afterCommit: () => void;
  readonly #waiting: Task[] = [];
  #draining: Promise<void> | undefined;

  constructor(connection: Connection, afterCommit: () => void) {
    this.#connection = connection;
    this.#afterCommit = afterCommit;
  }

  run<Result>(work: (use: Use) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ work, askedAt: performance.now(), resolve: resolve as Task["resolve"], reject });
      this.#draining ??= this.#drain();
    });
  }

  async finish(): Promise<void> {
    await this.#draining;
  }

  async #drain(): Promise<void> {
    do {
      // Requests that have already arrived get a turn to join the group.
      await setImmediate();
      if (await this.#begin()) await this.#commit(this.#waiting.splice(0, MAX_GROUP));
    } while (this.#waiting.length > 0);
    this.#draining = undefined;
  }

  /** Waits for the write lock. Tasks that have waited too long are rejected; false means that none is left. */
  async #begin(): Promise<boolean> {
    const waiting = this.#waiting;
    const start = performance.now();
    const isOverdue = ({ askedAt }: Task) => performance.now() - Math.max(askedAt, start) >= LOCK_TIMEOUT;
    while (waiting.length > 0) {
      try {
        this.#connection.checkIdle();
        this.#connection.exec("BEGIN IMMEDIATE");
        return true;
      } catch (error) {
        while (waiting[0] && (!isLocked(error) || isOverdue(waiting[0]))) waiting.shift()?.reject(error);
      }
      await pauseForLock();
    }
    return false;
  }

  async #commit(group: readonly Task[]): Promise<void> {
    const connection = this.#connection;
    try {
      const answers = [];
      for (const task of group) answers.push(await this.#attempt(task));
      connection.exec("COMMIT");
      for (const answer of answers) answer();
      this.#afterCommit();
    } catch (error) {
      for (const { reject } of group) reject(error);
      connection.rollBack();
    }
  }

  /** Runs a task, and gives what settles it. */
  async #attempt({ work, resolve, reject }: Task): Promise<() => void> {
    try {
      const result = await inSavepoint(this.#connection, work);
      return () => resolve(result);
    } catch (error) {
      if (!this.#connection.isInTransaction) throw error;
      return () => reject(error);
    }
  }
}

/** Runs work as a part of the transaction that is open. If it rejects, that part alone is undone. */
export async function inSavepoint<Result>(connection: Connection, work: (use: Use) => Promise<Result>) {
  let isOpen = true;
  const use: Use = async (query) => {
    // A full disk rolls the whole transaction back, after which a statement would commit by itself.
    if (isOpen && connection.isInTransaction) return query(connection);
    throw new QuadrilleError("transaction-ended", "the transaction has ended; await each call inside it");
  };
  connection.exec("SAVEPOINT quadrille");
  try {
    const result = await work(use);
    connection.exec("RELEASE quadrille");
    return result;
  } catch (error) {
    if (connection.isInTransaction) connection.exec("ROLLBACK TO quadrille; RELEASE quadrille");
    throw error;
  } finally {
    isOpen = false;
  }
}
