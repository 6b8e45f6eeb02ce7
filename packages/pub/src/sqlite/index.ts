import { closeSync, existsSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { codeOf } from "../errors.js";
import { QueueWorker } from "../queue-worker.js";
import type { Store } from "../store.js";
import { Connection, isLocked, whenUnlocked } from "./connection.js";
import { type Driver, handleOf, loadDriver, type SqliteClient } from "./driver.js";
import { readerOn, transactionOn, type Use } from "./queries.js";
import { SqliteQueue } from "./queue.js";
import { migrate } from "./schema.js";
import { WriteAheadLog } from "./write-ahead-log.js";
import { inSavepoint, Writer } from "./writer.js";

export type { SqliteClient };

const MEMORY = ":memory:";
const BORROWED = "the application's database";

/** What a store runs on. Without `reading`, reads share the connection that writes. */
interface Connections {
  readonly writing: Connection;
  readonly reading?: Connection | undefined;
  readonly log?: WriteAheadLog | undefined;
}

function open(driver: Driver, file: string): Connection {
  const connection = new Connection(driver(file), file);
  connection.exec("PRAGMA busy_timeout = 0");
  return connection;
}

function borrow(database: unknown): Connection {
  const handle = handleOf(database);
  if (handle) return new Connection(handle, BORROWED);
  const remedy = "give an open one of node:sqlite (Node 22.16 or later) or libsql";
  throw new QuadrilleError("invalid-argument", `that is no SQLite database; ${remedy}`);
}

/** The application's connection keeps its settings. */
function connectTo(writing: Connection): Connections {
  writing.checkIdle();
  try {
    migrate(writing, BORROWED);
  } finally {
    writing.rollBack();
  }
  return { writing };
}

function connect(driver: Driver, path: string): Connections {
  // The driver would take some paths for the URL of a server.
  const file = path === MEMORY ? path : resolve(path);
  // It holds private keys, so only its owner may read it. An existing file is left to SQLite, since closing
  // any descriptor of a file drops all the locks that the process has on it.
  if (file !== MEMORY && !existsSync(file)) closeSync(openSync(file, "a", 0o600));
  const writing = open(driver, file);
  const reading = file === MEMORY ? undefined : open(driver, file);
  try {
    // A savepoint's journal is a temporary file, which durability does not need.
    writing.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA temp_store = MEMORY");
    const log = reading && new WriteAheadLog(writing, reading);
    migrate(writing, path);
    return { writing, reading, log };
  } catch (error) {
    writing.rollBack();
    writing.close();
    reading?.close();
    throw error;
  }
}

function cannotOpen(path: string, error: unknown): unknown {
  if (codeOf(error) === "schema-too-new") return error;
  const cause = error instanceof QuadrilleError ? error.cause : error;
  const remedy = isLocked(error)
    ? "another connection holds its lock"
    : "give a database's path, or a new one in a folder that exists";
  const message = `cannot open ${path} as a SQLite store (${reasonOf(cause)}); ${remedy}`;
  return new QuadrilleError("store-unavailable", message, { cause });
}

/**
 * Opens a store in a SQLite file, which is made if it is missing, or in `":memory:"`. Each commit is synced to
 * the disk. Where Node lacks `node:sqlite`, it needs the package `libsql`. Given the application's own `database`, it
 * works on that connection, between the application's transactions, and leaves its settings as they are and it open.
 *
 * @example
 * const store = await openSqliteStore("bot.db");
 * const pub = createPub({ engine, store, origin: "https://bot.example" });
 */
export function openSqliteStore(path: string): Promise<Store<SqliteClient>>;
export function openSqliteStore<Database extends Pick<SqliteClient, "exec">>(options: {
  readonly database: Database;
}): Promise<Store<Database>>;
export async function openSqliteStore(source: string | { readonly database: unknown }): Promise<Store> {
  if (typeof source !== "string") {
    const writing = borrow(source?.database);
    return storeOn(await whenUnlocked(() => connectTo(writing)), undefined);
  }
  const driver = await loadDriver();
  const connections = await whenUnlocked(() => connect(driver, source)).catch((error) => {
    throw cannotOpen(source, error);
  });
  return storeOn(connections, source);
}

/** With no `path`, the connection is the application's. */
function storeOn({ writing, reading, log }: Connections, path: string | undefined): Store {
  const writer = new Writer(writing, () => log?.checkpointIfLarge());
  const workers = new Set<QueueWorker>();
  let isClosed = false;
  let closing: Promise<void> | undefined;

  function checkOpen(): void {
    if (isClosed)
      throw new QuadrilleError(
        "store-closed",
        `the store ${path ?? `in ${BORROWED}`} is closed; open it again`,
      );
  }

  const write: Use = async (query) => {
    checkOpen();
    return writer.run((use) => use(query));
  };
  // A second connection sees only what is committed. In memory there is none, so reads wait their turn.
  const read: Use = (query) => {
    if (path === MEMORY) return write(query);
    return whenUnlocked(() => {
      checkOpen();
      if (!reading) writing.checkIdle();
      return query(reading ?? writing);
    });
  };

  async function close(): Promise<void> {
    await Promise.all([...workers].map((worker) => worker.stop()));
    isClosed = true;
    await writer.finish();
    // libsql lets go of the log only once its statements are collected; the one file should be whole now.
    log?.checkpoint();
    reading?.close();
    if (path !== undefined) writing.close();
  }

  /** The caller's answer goes out before the jobs begin. */
  function wake(): void {
    for (const worker of workers) setImmediate(() => worker.wake());
  }

  return {
    ...readerOn(read),
    client: (reading ?? writing).client,
    async transaction(work) {
      checkOpen();
      let hasJobs = false;
      const onEnqueue = () => {
        hasJobs = true;
      };
      const result = await writer.run((use) => work(transactionOn(use, writing.client, onEnqueue)));
      if (hasJobs) wake();
      return result;
    },
    async join(client, work) {
      checkOpen();
      const connection = client === writing.client ? writing : borrow(client);
      if (!connection.isInTransaction) {
        throw new QuadrilleError(
          "invalid-argument",
          "client is in no transaction; give the connection on which you ran BEGIN",
        );
      }
      return inSavepoint(connection, (use) => work(transactionOn(use, client, wake)));
    },
    async work(run, options) {
      checkOpen();
      const worker = new QueueWorker(new SqliteQueue(read, write, options.now), run, options);
      workers.add(worker);
      worker.wake();
      return { stop: () => worker.stop().then(() => void workers.delete(worker)) };
    },
    countJobs: (dueBy) =>
      read((connection) => connection.number("SELECT count(*) FROM quadrille_jobs WHERE run_at <= ?", dueBy)),
    close: () => (closing ??= close()),
  };
}
