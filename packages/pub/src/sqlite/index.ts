import { closeSync, existsSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { QuadrilleError } from "@quadrille/core";
import { reasonOf } from "@quadrille/core/internal";
import { codeOf } from "../errors.js";
import { QueueWorker } from "../queue-worker.js";
import type { Store } from "../store.js";
import { Connection, isLocked, whenUnlocked } from "./connection.js";
import { type Driver, loadDriver } from "./driver.js";
import { readerOn, transactionOn, type Use } from "./queries.js";
import { SqliteQueue } from "./queue.js";
import { migrate } from "./schema.js";
import { WriteAheadLog } from "./write-ahead-log.js";
import { Writer } from "./writer.js";

const MEMORY = ":memory:";

function connect(driver: Driver, path: string) {
  // The driver would take some paths for the URL of a server.
  const file = path === MEMORY ? path : resolve(path);
  // It holds private keys, so only its owner may read it. An existing file is left to SQLite, since closing
  // any descriptor of a file drops all the locks that the process has on it.
  if (file !== MEMORY && !existsSync(file)) closeSync(openSync(file, "a", 0o600));
  const writing = new Connection(driver, file);
  const reading = file === MEMORY ? undefined : new Connection(driver, file);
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
 * the disk. Where Node lacks `node:sqlite`, it needs the package `libsql`.
 *
 * @example
 * const store = await openSqliteStore("bot.db");
 * const pub = createPub({ engine, store, origin: "https://bot.example" });
 */
export async function openSqliteStore(path: string): Promise<Store> {
  const driver = await loadDriver();
  const { writing, reading, log } = await whenUnlocked(() => connect(driver, path)).catch((error) => {
    throw cannotOpen(path, error);
  });
  const writer = new Writer(writing, () => log?.checkpointIfLarge());
  const workers = new Set<QueueWorker>();
  let isClosed = false;
  let closing: Promise<void> | undefined;

  function checkOpen(): void {
    if (isClosed) throw new QuadrilleError("store-closed", `the store ${path} is closed; open it again`);
  }

  const write: Use = async (query) => {
    checkOpen();
    return writer.run((use) => use(query));
  };
  // A second connection sees only what is committed. In memory there is none, so reads wait their turn.
  const read: Use = (query) => {
    if (!reading) return write(query);
    return whenUnlocked(() => {
      checkOpen();
      return query(reading);
    });
  };

  async function close(): Promise<void> {
    await Promise.all([...workers].map((worker) => worker.stop()));
    isClosed = true;
    await writer.finish();
    // libsql lets go of the log only once its statements are collected; the one file should be whole now.
    log?.checkpoint();
    reading?.close();
    writing.close();
  }

  return {
    ...readerOn(read),
    async transaction(work) {
      checkOpen();
      let hasJobs = false;
      const onEnqueue = () => {
        hasJobs = true;
      };
      const result = await writer.run((use) => work(transactionOn(use, onEnqueue)));
      // The caller's answer goes out before the jobs begin.
      if (hasJobs) for (const worker of workers) setImmediate(() => worker.wake());
      return result;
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
