import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { invalidOption } from "../errors.js";
import type { Store } from "../store.js";
import { Database, lockOf, type Query } from "./database.js";
import { loadDrivers } from "./drivers.js";
import { readerOn, transactionOn } from "./queries.js";
import { Queue } from "./queue.js";
import { migrate } from "./schema.js";
import { TurnWorker } from "./worker.js";

export interface PostgresOptions {
  /** The connections that reads and transactions share. A worker has one more. The default is 10. */
  readonly maxConnections?: number;
}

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

/** Processes that start together take turns. The lock ends with the session. */
async function install(session: Database, queue: Queue): Promise<void> {
  try {
    await session.query("SELECT pg_advisory_lock($1)", [lockOf("schema")]);
    await session.transaction(migrate);
    await queue.install();
  } catch (cause) {
    if (cause instanceof QuadrilleError) throw cause;
    // A host with several addresses fails with an error for each, and no message.
    const reasons = cause instanceof AggregateError ? cause.errors : [cause];
    throw unavailable(reasons.map(reasonOf).join(", "), cause);
  } finally {
    await session.close();
  }
}

/**
 * Opens a store in a PostgreSQL database, which any number of processes may share. It makes its tables if they
 * are missing, and runs jobs by the database's clock. It needs the packages `pg` and `pg-boss`.
 *
 * @example
 * const store = await openPostgresStore("postgres://social@localhost/social");
 * const pub = createPub({ engine, store, origin: "https://social.example" });
 */
export async function openPostgresStore(url: string, options: PostgresOptions = {}): Promise<Store> {
  const { maxConnections = 10 } = options;
  if (!Number.isSafeInteger(maxConnections) || maxConnections < 1) {
    throw invalidOption("maxConnections", maxConnections, "give a whole number from 1 up");
  }
  if (typeof url !== "string" || !POSTGRES_URL.test(url)) throw unavailable("the URL is malformed");
  const { pg, PgBoss } = await loadDrivers();
  const newSession = () => new Database(pg, url, 1);
  const database = new Database(pg, url, maxConnections);
  const queue = new Queue(PgBoss, database);
  await install(newSession(), queue).catch(async (error) => {
    await database.close();
    throw error;
  });
  const workers = new Set<TurnWorker>();
  let isClosed = false;
  let closing: Promise<void> | undefined;

  function checkOpen(): void {
    if (isClosed) throw new QuadrilleError("store-closed", "the PostgreSQL store is closed; open it again");
  }

  const read: Query = async (sql, values) => {
    checkOpen();
    return database.query(sql, values);
  };

  async function close(): Promise<void> {
    await Promise.all([...workers].map((worker) => worker.stop()));
    isClosed = true;
    await database.close();
  }

  return {
    ...readerOn(read),
    async transaction(work) {
      checkOpen();
      let hasJobs = false;
      const result = await database.transaction((query) =>
        work(
          transactionOn(query, (jobs) => {
            hasJobs = true;
            return queue.enqueue(query, jobs);
          }),
        ),
      );
      if (hasJobs) for (const worker of workers) worker.wake();
      return result;
    },
    async work(run, workOptions) {
      checkOpen();
      const worker = new TurnWorker(queue, newSession(), run, workOptions);
      workers.add(worker);
      worker.wake();
      return { stop: () => worker.stop().then(() => void workers.delete(worker)) };
    },
    async countJobs(dueBy) {
      const sql = "SELECT count(*) FROM quadrille.jobs WHERE run_at <= $1";
      const time = Math.floor(Math.min(dueBy, Number.MAX_SAFE_INTEGER));
      return Number((await read<{ count: string }>(sql, [time])).rows[0]?.count);
    },
    close: () => (closing ??= close()),
  };
}
