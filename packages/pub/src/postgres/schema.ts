import { QuadrilleError } from "@quadrille/core";
import type { Query } from "./connections.js";
import { numberOf } from "./hashes.js";

/** Step n takes the schema from version n to n + 1. A released step never changes. */
const MIGRATIONS = [
  `CREATE SCHEMA IF NOT EXISTS quadrille;
   CREATE TABLE quadrille.schema (version integer NOT NULL);
   CREATE TABLE quadrille.objects (
     hash bytea PRIMARY KEY, id text NOT NULL, kind text NOT NULL, owner text NOT NULL,
     audience text[] NOT NULL, json text NOT NULL
   );
   CREATE TABLE quadrille.values (hash bytea PRIMARY KEY, key text NOT NULL, value text NOT NULL);
   CREATE TABLE quadrille.items (
     collection_hash bytea, id_hash bytea, position bigint GENERATED ALWAYS AS IDENTITY,
     is_public boolean NOT NULL, collection text NOT NULL, id text NOT NULL,
     PRIMARY KEY (collection_hash, id_hash)
   );
   CREATE INDEX items_in_order ON quadrille.items (collection_hash, position);
   CREATE INDEX public_items ON quadrille.items (collection_hash, position) WHERE is_public;
   CREATE TABLE quadrille.jobs (
     id bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY, lane bigint NOT NULL, run_at bigint NOT NULL,
     payload text NOT NULL
   );
   CREATE INDEX jobs_by_lane ON quadrille.jobs (lane, run_at, id);
   CREATE INDEX jobs_by_time ON quadrille.jobs (run_at);`,
  // The schema `quadrille_queue` only pointed to the lanes of `quadrille.jobs`, so no job goes with it.
  `DROP SCHEMA IF EXISTS quadrille_queue CASCADE;
   DROP INDEX quadrille.jobs_by_lane, quadrille.jobs_by_time;
   ALTER TABLE quadrille.jobs ADD worker bigint, ADD leased_until timestamptz;
   CREATE INDEX due_jobs ON quadrille.jobs (lane, id) WHERE run_at = 0;
   CREATE INDEX later_jobs ON quadrille.jobs (run_at) WHERE run_at > 0;
   CREATE UNIQUE INDEX running_jobs ON quadrille.jobs (lane) WHERE worker IS NOT NULL;
   CREATE UNLOGGED TABLE quadrille.locks (id integer PRIMARY KEY);`,
];

async function versionOf(query: Query): Promise<number> {
  const { rowCount } = await query(
    "SELECT FROM pg_tables WHERE schemaname = 'quadrille' AND tablename = 'schema'",
  );
  if (!rowCount) return 0;
  const { rows } = await query<{ max: number | null }>("SELECT max(version) FROM quadrille.schema");
  return rows[0]?.max ?? 0;
}

/** Brings the schema up to date, in the caller's transaction. Processes that start together take turns. */
export async function migrate(query: Query): Promise<void> {
  await query("SELECT pg_advisory_xact_lock($1)", [numberOf("schema")]);
  const encoding = (await query<{ server_encoding: string }>("SHOW server_encoding")).rows[0]
    ?.server_encoding;
  // SQL_ASCII keeps bytes as they come.
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
    const message = `the PostgreSQL database has the encoding ${encoding}, which cannot hold every text; make one with "createdb --encoding UTF8"`;
    throw new QuadrilleError("store-unavailable", message);
  }
  const version = await versionOf(query);
  if (version > MIGRATIONS.length) {
    throw new QuadrilleError(
      "schema-too-new",
      `the PostgreSQL database has schema version ${version}, and this release knows up to ${MIGRATIONS.length}; upgrade @quadrille/pub`,
    );
  }
  for (let step = version; step < MIGRATIONS.length; step++) {
    await query(`${MIGRATIONS[step]} INSERT INTO quadrille.schema VALUES (${step + 1})`);
  }
}
