import { createRequire } from "node:module";
import { importDriver } from "../optional-driver.js";

export type Parameter = string | number;

export interface Statement {
  run(...parameters: Parameter[]): { readonly changes: number | bigint };
  get(...parameters: Parameter[]): unknown;
  all(...parameters: Parameter[]): unknown[];
}

/** A connection of either driver. */
export interface Handle {
  isInTransaction(): boolean;
  exec(sql: string): void;
  /** The statement gives its rows as arrays. */
  prepare(sql: string, givesRows: boolean): Statement;
  close(): void;
}

export type Driver = (file: string) => Handle;

/** What is used of `node:sqlite`, for which Node 20 has no types. */
interface NodeSqlite {
  DatabaseSync: new (
    file: string,
  ) => Pick<Handle, "exec" | "close"> & {
    readonly isTransaction: boolean;
    prepare(sql: string): Statement & { setReturnArrays(isOn: boolean): void };
  };
  StatementSync?: { prototype: object };
}

function nodeDriver(): Driver | undefined {
  const sqlite = process.getBuiltinModule?.("node:sqlite") as NodeSqlite | undefined;
  // The method came with Node 22.16, as did `isTransaction`.
  if (!sqlite?.StatementSync || !("setReturnArrays" in sqlite.StatementSync.prototype)) return undefined;
  return (file) => {
    const database = new sqlite.DatabaseSync(file);
    return {
      isInTransaction: () => database.isTransaction,
      exec: (sql) => database.exec(sql),
      prepare(sql) {
        const statement = database.prepare(sql);
        statement.setReturnArrays(true);
        return statement;
      },
      close: () => database.close(),
    };
  };
}

async function libsqlDriver(): Promise<Driver> {
  const Database = await importDriver(
    import("libsql"),
    'the SQLite store needs Node 22.16 or the package libsql; run "npm install libsql@0.5"',
  );
  return (file) => {
    const database = new Database(file);
    return {
      isInTransaction: () => database.inTransaction,
      exec: (sql) => database.exec(sql),
      prepare: (sql, givesRows) => (givesRows ? database.prepare(sql).raw(true) : database.prepare(sql)),
      close: () => database.close(),
    };
  };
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
