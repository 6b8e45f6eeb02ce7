import { createRequire } from "node:module";
import { importDriver } from "../optional-driver.js";

export type Parameter = string | number;

export interface Statement {
  run(...parameters: Parameter[]): { readonly changes: number | bigint };
  get(...parameters: Parameter[]): unknown;
  all(...parameters: Parameter[]): unknown[];
}

/** A database of `node:sqlite` or `libsql`. */
export interface SqliteClient {
  exec(sql: string): unknown;
  prepare(sql: string): {
    run(...parameters: unknown[]): unknown;
    get(...parameters: unknown[]): unknown;
    all(...parameters: unknown[]): unknown[];
  };
}

/** A connection of any driver. */
export interface Handle {
  /** The driver's own object. */
  readonly client: SqliteClient;
  isInTransaction(): boolean;
  /** The statement gives its rows as arrays, and its integers as numbers. */
  prepare(sql: string, givesRows: boolean): Statement;
  close(): void;
}

export type Driver = (file: string) => Handle;

/** What is used of the drivers. Node 20 has no types for `node:sqlite`, whose members come first. */
interface AnyDatabase {
  readonly isTransaction?: boolean;
  readonly inTransaction?: boolean;
  prepare(sql: string): Statement & {
    setReturnArrays?(isOn: boolean): void;
    setReadBigInts?(isOn: boolean): void;
    raw?(isOn: boolean): void;
    safeIntegers?(isOn: boolean): void;
  };
  close(): void;
}

/** Gives `undefined` for what is no database, or one of a Node before 22.16. */
export function handleOf(client: unknown): Handle | undefined {
  const database = client as AnyDatabase | undefined;
  if (typeof database?.prepare !== "function") return undefined;
  if (!("isTransaction" in database || "inTransaction" in database)) return undefined;
  return {
    client: client as SqliteClient,
    isInTransaction: () => Boolean(database.isTransaction ?? database.inTransaction),
    prepare(sql, givesRows) {
      const statement = database.prepare(sql);
      if (givesRows) (statement.setReturnArrays ?? statement.raw)?.call(statement, true);
      (statement.setReadBigInts ?? statement.safeIntegers)?.call(statement, false);
      return statement;
    },
    close: () => database.close(),
  };
}

interface NodeSqlite {
  DatabaseSync: new (file: string) => unknown;
  StatementSync?: { prototype: object };
}

function nodeDriver(): Driver | undefined {
  const sqlite = process.getBuiltinModule?.("node:sqlite") as NodeSqlite | undefined;
  // The method came with Node 22.16, as did `isTransaction`.
  if (!sqlite?.StatementSync || !("setReturnArrays" in sqlite.StatementSync.prototype)) return undefined;
  return (file) => handleOf(new sqlite.DatabaseSync(file)) as Handle;
}

async function libsqlDriver(): Promise<Driver> {
  const Database = await importDriver(
    import("libsql"),
    'the SQLite store needs Node 22.16 or the package libsql; run "npm install libsql@0.5"',
  );
  return (file) => handleOf(new Database(file)) as Handle;
}

const isLibsqlLoaded = () =>
  Object.keys(createRequire(process.execPath).cache).some((file) => /[\\/]@libsql[\\/].*\.node$/.test(file));

let chosen: Driver | undefined;

/**
 * Two copies of SQLite in one process do not see each other's locks, and can corrupt a file that both open. So
 * the choice is made once, and an application that has loaded libsql, perhaps for this file, stays with it.
 */
export async function loadDriver(): Promise<Driver> {
  chosen ??= (isLibsqlLoaded() ? undefined : nodeDriver()) ?? (await libsqlDriver());
  return chosen;
}
