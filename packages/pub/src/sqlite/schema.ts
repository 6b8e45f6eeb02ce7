import { QuadrilleError } from "@quadrille/core";
import type { Connection } from "./connection.js";

/** Step n takes the schema from version n to n + 1. A released step never changes. */
const MIGRATIONS = [
  `CREATE TABLE quadrille_objects (
     id TEXT PRIMARY KEY, kind TEXT NOT NULL, owner TEXT NOT NULL, audience TEXT NOT NULL, json TEXT NOT NULL
   );
   CREATE TABLE quadrille_values (key TEXT PRIMARY KEY, value TEXT NOT NULL);
   CREATE TABLE quadrille_items (
     position INTEGER PRIMARY KEY AUTOINCREMENT, collection TEXT NOT NULL, id TEXT NOT NULL,
     is_public INTEGER NOT NULL, UNIQUE (collection, id)
   );
   CREATE INDEX quadrille_items_in_order ON quadrille_items (collection, position);
   CREATE INDEX quadrille_public_items ON quadrille_items (collection, is_public, position) WHERE is_public = 1;
   CREATE TABLE quadrille_jobs (
     id INTEGER PRIMARY KEY AUTOINCREMENT, lane TEXT NOT NULL, run_at INTEGER NOT NULL, payload TEXT NOT NULL
   );
   CREATE INDEX quadrille_jobs_by_lane ON quadrille_jobs (lane, run_at);
   CREATE INDEX quadrille_jobs_by_time ON quadrille_jobs (run_at);`,
];

/** The version is in a table, not in `user_version`, so that an application can keep its own tables beside. */
function versionOf(connection: Connection, path: string): number {
  if (!connection.number("SELECT 1 FROM sqlite_master WHERE name = 'quadrille_schema'")) return 0;
  const version = connection.number("SELECT max(version) FROM quadrille_schema");
  if (version <= MIGRATIONS.length) return version;
  throw new QuadrilleError(
    "schema-too-new",
    `${path} has schema version ${version}, and this release knows up to ${MIGRATIONS.length}; upgrade @quadrille/pub`,
  );
}

/** Takes the write lock only if there is something to do. After a failure the caller rolls back. */
export function migrate(connection: Connection, path: string): void {
  if (versionOf(connection, path) === MIGRATIONS.length) return;
  connection.exec("BEGIN IMMEDIATE; CREATE TABLE IF NOT EXISTS quadrille_schema (version INTEGER NOT NULL)");
  for (let step = versionOf(connection, path); step < MIGRATIONS.length; step++) {
    connection.exec(`${MIGRATIONS[step]} INSERT INTO quadrille_schema VALUES (${step + 1})`);
  }
  connection.exec("COMMIT");
}
