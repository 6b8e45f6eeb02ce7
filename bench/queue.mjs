// The PostgreSQL store's queue beside Graphile Worker, whose named queues are lanes. Jobs do nothing.
//   node bench/queue.mjs postgres://user@localhost/postgres
// The user must be able to create databases. The peer needs `npm install --prefix bench/queue`.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { openPostgresStore } from "@quadrille/pub/postgres";
import pg from "pg";
import { machine, milliseconds, printTable, takeTurns } from "./support.mjs";

const [serverUrl] = process.argv.slice(2);
if (!serverUrl) {
  console.error("Give the URL of a PostgreSQL server.");
  process.exit(1);
}
const graphile = createRequire(new URL("queue/", import.meta.url))("graphile-worker");

const CONCURRENCY = 128;
const TOMORROW = Date.now() + 86_400_000;

/** Each side opens a queue, and gives what enqueues, what starts the worker, and what closes. */
const SIDES = {
  async Quadrille(url) {
    const store = await openPostgresStore(url);
    return {
      enqueue: (jobs) => store.transaction((tx) => tx.enqueue(jobs)),
      work: (run) => store.work(run, { concurrency: CONCURRENCY, now: Date.now, onError: assert.ifError }),
      close: () => store.close(),
    };
  },
  async "Graphile Worker"(connectionString) {
    const options = { connectionString, logger: new graphile.Logger(() => () => {}), noHandleSignals: true };
    const utilities = await graphile.makeWorkerUtils(options);
    await utilities.migrate();
    const specificationOf = ({ lane, payload, runAt }) => ({
      identifier: "job",
      payload: { payload },
      queueName: lane,
      runAt: runAt && new Date(runAt),
    });
    let runner;
    return {
      enqueue: (jobs) => utilities.addJobs(jobs.map(specificationOf)),
      async work(run) {
        const taskList = { job: ({ payload }) => run(payload) };
        runner = await graphile.run({ ...options, concurrency: CONCURRENCY, taskList });
      },
      close: () => runner.stop().then(() => utilities.release()),
    };
  },
};

const jobsOf = (length, lanes, runAt) =>
  Array.from({ length }, (_, index) => ({
    lane: `${index % lanes}`,
    payload: `${index}`.padEnd(300),
    runAt,
  }));

const LOADS = {
  "2,000 jobs, each in its own lane": { jobs: jobsOf(2000, 2000), later: [] },
  "2,000 jobs in 8 lanes": { jobs: jobsOf(2000, 8), later: [] },
  "the same, beside 20,000 that are not due": { jobs: jobsOf(2000, 8), later: jobsOf(20_000, 500, TOMORROW) },
};

const server = new pg.Client(serverUrl);
await server.connect();

/** From the enqueue until each job has run. */
async function measure(open, { jobs, later }) {
  const name = `quadrille_bench_${crypto.randomUUID().slice(0, 8)}`;
  await server.query(`CREATE DATABASE ${name}`);
  const queue = await open(Object.assign(new URL(serverUrl), { pathname: name }).href);
  if (later.length > 0) await queue.enqueue(later);
  const ran = [];
  await queue.work(async (payload) => void ran.push(payload));
  const time = await milliseconds(async () => {
    await queue.enqueue(jobs);
    while (ran.length < jobs.length) await sleep(5);
  });
  await queue.close();
  assert.deepEqual(ran.sort(), jobs.map(({ payload }) => payload).sort());
  await server.query(`DROP DATABASE ${name}`);
  return time;
}

const rows = [];
for (const [label, load] of Object.entries(LOADS)) {
  const turns = Object.entries(SIDES).map(([side, open]) => [side, () => measure(open, load)]);
  const times = Object.values(await takeTurns(Object.fromEntries(turns), { rounds: 3, warmUp: 0 }));
  const rateOf = (time) => Math.round((load.jobs.length / time) * 1000).toLocaleString("en");
  rows.push([label, ...times.map((time) => `${rateOf(time)} jobs/s`)]);
}
await server.end();
console.log(`${machine()}\n`);
printTable(["Load", ...Object.keys(SIDES)], rows);
