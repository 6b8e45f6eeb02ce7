import { statSync } from "node:fs";
import type { Connection } from "./connection.js";

/** About the thousand pages at which SQLite would checkpoint by itself. */
const MAX_BYTES = 4 * 1024 * 1024;

/**
 * Checkpoints in SQLite's place. Up to 3.51.2, a checkpoint can lose commits if another connection begins the
 * log anew at the same moment (sqlite.org/wal.html, "The WAL-Reset Bug"). Only a writer does that, so here one
 * connection holds the write lock while the other checkpoints. SQLite's stricter modes of checkpoint would not
 * do: where they cannot get that lock, they go on without it.
 */
export class WriteAheadLog {
  readonly #writing: Connection;
  readonly #reading: Connection;
  readonly #file: string;

  constructor(writing: Connection, reading: Connection) {
    this.#writing = writing;
    this.#reading = reading;
    // A log that begins anew is cut back to the limit, so a larger file means that a checkpoint is due.
    writing.exec(`PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = ${MAX_BYTES}`);
    reading.exec("PRAGMA synchronous = FULL");
    // SQLite's name for the file has symbolic links resolved.
    const [file] = writing.row<[string]>("SELECT file FROM pragma_database_list WHERE name = 'main'") ?? [];
    this.#file = `${file}-wal`;
  }

  checkpointIfLarge(): void {
    if ((statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES) this.checkpoint();
  }

  /** Copies the log's commits to the database file. The writing connection must be between transactions. */
  checkpoint(): void {
    try {
      this.#writing.exec("BEGIN IMMEDIATE");
      this.#reading.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } catch {
      // The lock is taken, or the disk is full. The commits are safe in the log until the next attempt.
    } finally {
      this.#writing.rollBack();
    }
  }
}
