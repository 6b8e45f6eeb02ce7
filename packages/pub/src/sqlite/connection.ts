import { setTimeout as sleep } from "node:timers/promises";
import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import type { Handle, Parameter, SqliteClient, Statement } from "./driver.js";

/** For how many milliseconds another connection's lock is waited for. */
export const LOCK_TIMEOUT = 5000;
const SQLITE_BUSY = 5;

/** Each driver has its own name for SQLite's result code, whose low byte is the kind of error. */
function isBusy(cause: unknown): boolean {
  const { errcode, rawCode, code } = (cause ?? {}) as { errcode?: number; rawCode?: number; code?: string };
  return ((errcode ?? rawCode ?? 0) & 0xff) === SQLITE_BUSY || code === "SQLITE_BUSY";
}

/** Whether a `Connection` failed because another holds the lock. */
export const isLocked = (error: unknown): boolean => error instanceof QuadrilleError && isBusy(error.cause);

/** Short and uneven, to find the gaps between a busy process's commits. */
export const pauseForLock = (): Promise<void> => sleep(1 + Math.random() * 4);

/** Tries again while another connection holds the lock. SQLite's own waiting would stop the event loop. */
export async function whenUnlocked<Result>(attempt: () => Result): Promise<Result> {
  for (const deadline = performance.now() + LOCK_TIMEOUT; ; await pauseForLock()) {
    try {
      return attempt();
    } catch (error) {
      if (!isLocked(error) || performance.now() >= deadline) throw error;
    }
  }
}

/**
 * A connection that prepares each statement once, and gives rows as arrays. It
 * fails with `store-unavailable`, whose cause is the driver's error.
 */
export class Connection {
  readonly #file: string;
  readonly #handle: Handle;
  readonly #statements = new Map<string, Statement>();

  constructor(handle: Handle, file: string) {
    this.#file = file;
    this.#handle = handle;
  }

  get client(): SqliteClient {
    return this.#handle.client;
  }

  /** Fails as a held lock does while a transaction is open, which on a borrowed connection may be the application's. */
  checkIdle(): void {
    if (!this.isInTransaction) return;
    const message = `a transaction has been open on ${this.#file} for ${LOCK_TIMEOUT} ms; inside one, call only send or publish, with its client`;
    throw new QuadrilleError("store-unavailable", message, { cause: { code: "SQLITE_BUSY" } });
  }

  get isInTransaction(): boolean {
    return this.#handle.isInTransaction();
  }

  exec(sql: string): void {
    this.#call(() => this.#handle.client.exec(sql));
  }

  /** Ends the transaction, unless a failure has done so. */
  rollBack(): void {
    if (this.isInTransaction) this.exec("ROLLBACK");
  }

  /** Whether any row changed. */
  change(sql: string, ...parameters: Parameter[]): boolean {
    return this.#call(() => this.#prepare(sql, false).run(...parameters)).changes > 0;
  }

  row<Row extends Parameter[]>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.#call(() => this.#prepare(sql, true).get(...parameters)) as Row | undefined;
  }

  rows<Row extends Parameter[]>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.#call(() => this.#prepare(sql, true).all(...parameters)) as Row[];
  }

  /** The result of a query for one number; 0 where it gives none. */
  number(sql: string, ...parameters: Parameter[]): number {
    return this.row<[number]>(sql, ...parameters)?.[0] ?? 0;
  }

  close(): void {
    this.#statements.clear();
    this.#handle.close();
  }

  #call<Result>(use: () => Result): Result {
    try {
      return use();
    } catch (cause) {
      // libsql does not reset a statement whose `get` failed, and would run it again with the old parameters.
      this.#statements.clear();
      const message = isBusy(cause)
        ? `another connection has held the lock of ${this.#file} for ${LOCK_TIMEOUT} ms; keep its transactions short`
        : `the SQLite store ${this.#file} failed (${reasonOf(cause)})`;
      throw new QuadrilleError("store-unavailable", message, { cause });
    }
  }

  #prepare(sql: string, givesRows: boolean): Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.#handle.prepare(sql, givesRows);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}
