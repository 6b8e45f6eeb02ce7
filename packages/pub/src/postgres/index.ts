import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import type Pg from "pg";
import { invalidOption } from "../errors.js";
import { importDriver } from "../optional-driver.js";
import { QueueWorker } from "../queue-worker.js";
import type { Store } from "../store.js";
import type { Query } from "./connections.js";
import { Database, joinTransaction } from "./database.js";
import { DatabaseFailure } from "./failure.js";
import { createPool } from "./pool.js";
import { readerOn, transactionOn } from "./queries.js";
import { countJobs, PostgresQueue } from "./queue.js";
import { migrate } from "./schema.js";

/** A connection or a pool of the package `pg`. */
export interface PostgresClient {
  query<Row = Record<string, unknown>>(
    sql: string,
    values?: unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }>;
}

export interface PostgresOptions {
  /** The connections that reads and transactions share. A worker has one more. The default is 10, or half of a pool. */
  readonly maxConnections?: number;
  /**
   * The milliseconds that connecting or one statement may take, waiting for a lock included. A transaction may
   * be idle for three times as long. The default is 10,000.
   */
  readonly timeout?: number;
}

/** A day. Three times as much still fits in a timer, and in the server's settings. */
const MAX_TIMEOUT = 86_400_000;
/** A migration may have to index a large table, or wait for a process that does. */
const MIGRATION_TIMEOUT = 600_000;

/** A stray `/`, `?` or `#` would make part of a password a host or a path, which the driver's errors show. */
const POSTGRES_URL = /^postgres(?:ql)?:\/\/[^/?#]*(?:[/?][^@#]*)?$/i;

/** No message shows the URL, which may hold a password. */
function unavailable(reason: string, cause?: unknown): QuadrilleError {
  const remedy =
    "give postgres://user:password@host:port/database, percent-encoded, for a database that exists";
  return new QuadrilleError("store-unavailable", `cannot open the PostgreSQL store (${reason}); ${remedy}`, {
    cause,
  });
}

function poolIn({ pool }: { readonly pool: unknown }): Pg.Pool {
  const { connect, options } = (pool ?? {}) as Partial<Pg.Pool>;
  if (typeof connect === "function" && Number(options?.max) > 0) return pool as Pg.Pool;
  // The message must not show the value, which may hold a password.
  throw new QuadrilleError("invalid-option", "pool is no Pool of the package pg; give new pg.Pool(…)", {
    option: "pool",
  });
}

async function install(session: Database): Promise<void> {
  try {
    await session.transaction(migrate, MIGRATION_TIMEOUT);
  } catch (error) {
    throw error instanceof DatabaseFailure ? unavailable(reasonOf(error.cause), error.cause) : error;
  } finally {
    await session.close();
  }
}

/**
 * Opens a store in a PostgreSQL database, which any number of processes may share. It makes its tables if they
 * are missing, and runs jobs by the database's clock. It needs the package `pg`. Given the application's pool, it
 * changes no setting of its sessions, and leaves it open.
 *
 * @example
 * const store = await openPostgresStore("postgres://social@localhost/social");
 * const pub = createPub({ engine, store, origin: "https://social.example" });
 */
export async function openPostgresStore(
  url: string | (PostgresOptions & { readonly pool: PostgresClient }),
  options: PostgresOptions = {},
): Promise<Store<PostgresClient>> {
  const given = typeof url === "object" && url !== null ? url : undefined;
  const pool = given && poolIn(given);
  // A hook that queries the pool from inside a transaction must find a connection that the store does not hold.
  const usual = pool ? Math.max(Math.floor(pool.options.max / 2), 1) : 10;
  const { maxConnections = usual, timeout = 10_000 } = { ...given, ...options };
  if (!Number.isSafeInteger(maxConnections) || maxConnections < 1) {
    throw invalidOption("maxConnections", maxConnections, "give a whole number from 1 up");
  }
  if (!Number.isInteger(timeout) || timeout < 1 || timeout > MAX_TIMEOUT) {
    throw invalidOption("timeout", timeout, `give whole milliseconds, from 1 to ${MAX_TIMEOUT}`);
  }
  const source = pool ?? (typeof url === "string" && POSTGRES_URL.test(url) ? url : undefined);
  if (!source) throw unavailable("the URL is malformed");
  const pg = await importDriver(
    import("pg"),
    'the PostgreSQL store needs the package pg; run "npm install pg@8"',
  );
  const connect = (size: number) => new Database(createPool(pg, source, size, timeout), timeout);
  await install(pool ? new Database(pool, timeout, 1) : connect(1));
  const database = pool ? new Database(pool, timeout, maxConnections) : connect(maxConnections);
  const workers = new Set<QueueWorker>();
  let isClosed = false;
  let closing: Promise<void> | undefined;

  function checkOpen(): void {
    if (isClosed) throw new QuadrilleError("store-closed", "the PostgreSQL store is closed; open it again");
  }

  const read: Query = async (sql, values) => {
    checkOpen();
    return database.query(sql, values);
  };

  function wake(): void {
    for (const worker of workers) worker.wake();
  }

  // The store does not see the application commit, but by the time it gives its connection back it has.
  const joined = new WeakSet<object>();
  const onRelease = (_error: unknown, client: object) => joined.delete(client) && wake();
  pool?.on("release", onRelease);

  async function close(): Promise<void> {
    pool?.off("release", onRelease);
    await Promise.all([...workers].map((worker) => worker.stop()));
    isClosed = true;
    await database.close();
  }

  return {
    ...readerOn(read),
    client: (pool ?? { query: read }) as PostgresClient,
    async transaction(work) {
      checkOpen();
      let hasJobs = false;
      const onEnqueue = () => {
        hasJobs = true;
      };
      const result = await database.transaction((query, client) =>
        work(transactionOn(query, client as PostgresClient, onEnqueue)),
      );
      if (hasJobs) wake();
      return result;
    },
    async join(client, work) {
      checkOpen();
      return joinTransaction(client, (query) => work(transactionOn(query, client, () => joined.add(client))));
    },
    async work(run, workOptions) {
      checkOpen();
      const worker = new QueueWorker(new PostgresQueue(connect(1)), run, workOptions);
      workers.add(worker);
      worker.wake();
      return { stop: () => worker.stop().then(() => void workers.delete(worker)) };
    },
    countJobs: (dueBy) => countJobs(read, dueBy),
    close: () => (closing ??= close()),
  };
}
