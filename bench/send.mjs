// `send` to the followers in an application's own table: its time, its memory, and how long another post waits.
//   node --expose-gc bench/send.mjs [postgres://user@localhost/postgres] [--hosts N] [--followers N]
// Without a URL the table is in SQLite; with one, the user must be able to create databases. Each follower has an
// inbox of its own, on a host of its own unless --hosts is given. A transport answers for them, in process.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
import Database from "libsql";
import pg from "pg";
import { machine, median, printTable } from "./support.mjs";

const options = { hosts: { type: "string" }, followers: { type: "string", default: "100000" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [serverUrl] = positionals;
const SIZES = [values.followers / 10, Number(values.followers)];
const ORIGIN = "https://blog.example";
const ADA = `${ORIGIN}/users/ada`;
const FRIEND = "https://host0.example/friend";
const PAUSE = 100;
if (!globalThis.gc) {
  console.error("Run this with node --expose-gc.");
  process.exit(1);
}

async function openSqlite() {
  const folder = mkdtempSync(join(tmpdir(), "quadrille-bench-"));
  const database = new Database(join(folder, "blog.db"));
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
  const statements = new Map();
  function query(sql, ...given) {
    if (!statements.has(sql)) statements.set(sql, database.prepare(sql.replace(/\$\d/g, "?")));
    return statements.get(sql).all(given);
  }
  const close = () => rmSync(folder, { recursive: true });
  return { store: await openSqliteStore({ database }), query, close };
}

async function openPostgres() {
  const name = `quadrille_bench_${process.pid}`;
  const server = new pg.Pool({ connectionString: serverUrl });
  await server.query(`CREATE DATABASE ${name}`);
  const pool = new pg.Pool({ connectionString: Object.assign(new URL(serverUrl), { pathname: name }).href });
  async function close() {
    await pool.end();
    await server.query(`DROP DATABASE ${name}`);
    await server.end();
  }
  const query = async (sql, ...given) => (await pool.query(sql, given)).rows;
  return { store: await openPostgresStore({ pool }), query, close };
}

/** A Request is freed only after its finalizer has run. */
async function liveHeap() {
  globalThis.gc();
  await sleep(1);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function measure(size) {
  const { store, query, close } = await (serverUrl ? openPostgres() : openSqlite());
  await query("CREATE TABLE followers (id integer PRIMARY KEY, actor text)");
  await query(`WITH RECURSIVE ids (id) AS (SELECT 0 UNION ALL SELECT id + 1 FROM ids WHERE id < ${size - 1})
    INSERT INTO followers SELECT id, 'https://host' || (id % ${Number(values.hosts ?? size)}) || '.example/' || id FROM ids`);
  const copies = new Uint8Array(size);
  const state = { read: 0, delivered: 0, mostOwed: 0, mostAhead: 0, onArrival() {} };
  const pub = createPub({
    engine: createEngine({ vocabularies: [as] }),
    store,
    origin: ORIGIN,
    actors: { get: () => ({ type: "Person" }) },
    log({ type, reason }) {
      if (type !== "failed" && type !== "error") return;
      console.error(reason);
      process.exit(1);
    },
    async transport({ url }) {
      if (url === FRIEND) {
        const friend = {
          "@context": "https://www.w3.org/ns/activitystreams",
          id: url,
          inbox: `${url}/inbox`,
        };
        return Response.json(friend, { headers: { "content-type": "application/activity+json" } });
      }
      if (url === `${FRIEND}/inbox`) state.onArrival();
      else {
        copies[url.split("/")[3]]++;
        state.delivered++;
      }
      return new Response(null, { status: 202 });
    },
  });
  pub.collection("/users/{name}/followers", {
    async page(_, { cursor = -1, limit }) {
      const rows = await query("SELECT * FROM followers WHERE id > $1 ORDER BY id LIMIT $2", +cursor, limit);
      state.read += rows.length;
      state.mostOwed = Math.max(state.mostOwed, state.read - state.delivered);
      return {
        items: rows.map(({ actor }) => ({ id: actor, inbox: `${actor}/inbox` })),
        next: rows[limit - 1]?.id,
      };
    },
  });
  let posts = 0;
  const post = (to) => pub.send(ADA, { id: `${ORIGIN}/posts/${++posts}`, type: "Note", to });
  /** From the call until another post of the same actor's reaches its inbox. */
  async function otherPost() {
    const start = performance.now();
    const { delivered } = state;
    const arrival = new Promise((resolve) => {
      state.onArrival = () => {
        state.mostAhead = Math.max(state.mostAhead, state.delivered - delivered);
        resolve(performance.now() - start);
      };
    });
    await post(FRIEND);
    return arrival;
  }

  await pub.start();
  const idle = [];
  while (idle.length < 200) idle.push(await otherPost());
  const heaps = [await liveHeap()];
  const meanwhile = [];
  const start = performance.now();
  await post(`${ADA}/followers`);
  while (state.delivered < size) {
    meanwhile.push(await otherPost());
    if (state.delivered >= (heaps.length * size) / 10) heaps.push(await liveHeap());
    await sleep(PAUSE);
  }
  await pub.flush();
  const time = performance.now() - start;
  assert(copies.every((count) => count === 1));
  await pub.stop();
  await store.close();
  await close();
  meanwhile.sort((first, second) => first - second);
  return {
    "All deliveries are made and recorded, s": time / 1000,
    "Most followers read and not yet sent to": state.mostOwed,
    "Most growth of the live heap, MB": (Math.max(...heaps) - heaps[0]) / 1e6,
    "Most deliveries that go ahead of another post": state.mostAhead,
    "Another post arrives when idle, median, ms": median(idle),
    "Another post meanwhile, median, ms": median(meanwhile),
    "Another post meanwhile, 99th percentile, ms": meanwhile[Math.floor(meanwhile.length * 0.99)],
    "Another post meanwhile, slowest, ms": meanwhile.at(-1),
  };
}

const results = [];
for (const size of SIZES) results.push(await measure(size));
console.log(`${machine()}, ${serverUrl ? "PostgreSQL" : "SQLite"}\n`);
const shown = (number) => number.toLocaleString("en", { maximumFractionDigits: number < 100 ? 1 : 0 });
printTable(
  ["Followers", ...SIZES.map(shown)],
  Object.keys(results[0]).map((label) => [label, ...results.map((result) => shown(result[label]))]),
);
