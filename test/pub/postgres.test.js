import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { storeContract } from "@quadrille/pub/store-contract";
import { as } from "@quadrille/vocab-as";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { saveWithoutDrivers } from "../support/drivers.js";
import { freePort } from "../support/local-server.js";
import { describePostgres, sql, startRelay } from "../support/postgres.js";
import { root, run, scratchFolder } from "../support/run.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 20 });
const enqueue = (store, jobs) => store.transaction((tx) => tx.enqueue(jobs));
const emptied = (store) => until(async () => expect(await store.countJobs(Infinity)).toBe(0));

async function open(url, options) {
  const store = await openPostgresStore(url, options);
  onTestFinished(() => store.close());
  return store;
}

async function work(store, runJob, concurrency = 4) {
  const errors = [];
  await store.work(async (payload) => runJob(payload), {
    concurrency,
    now: Date.now,
    onError: (error) => errors.push(error),
  });
  return errors;
}

describePostgres("the PostgreSQL store", (postgres) => {
  describe("the contract", () => {
    test.each(storeContract)("$name", async ({ run: check }) => {
      const url = await postgres.createDatabase();
      await check(() => openPostgresStore(url));
    });
  });

  test("many open an empty database at once, each with one connection", async () => {
    const url = await postgres.createDatabase();
    const stores = await Promise.all(range(8).map(() => open(url, { maxConnections: 1 })));
    await Promise.all(stores.map((store) => enqueue(store, [{ lane: "lane", payload: "" }])));
    expect(await stores[0].countJobs(Date.now())).toBe(8);
    expect(await sql(url, "SELECT version FROM quadrille.schema")).toEqual([{ version: 1 }, { version: 2 }]);
  });

  test("several workers run each job once, and each lane in order", async () => {
    const url = await postgres.createDatabase();
    const stores = await Promise.all(range(3).map(() => open(url)));
    const lanes = range(12).map(() => []);
    const busy = new Set();
    for (const [index, store] of stores.entries()) {
      await work(store, async (payload) => {
        const [lane, step] = JSON.parse(payload);
        busy.add(index);
        lanes[lane].push(step);
        await sleep(5);
        lanes[lane].push(step);
      });
    }
    for (const step of range(30)) {
      await enqueue(
        stores[step % 3],
        range(12).map((lane) => ({ lane: `${lane}`, payload: `[${lane},${step}]` })),
      );
    }
    await emptied(stores[0]);
    for (const steps of lanes) expect(steps).toEqual(range(30).flatMap((step) => [step, step]));
    expect(busy.size).toBeGreaterThan(1);
  });

  test("a long lane lets another have its turn", async () => {
    const store = await open(await postgres.createDatabase());
    const ran = [];
    await enqueue(
      store,
      range(50).map(() => ({ lane: "long", payload: "long" })),
    );
    await enqueue(store, [{ lane: "short", payload: "short" }]);
    await work(store, (payload) => sleep(50, ran.push(payload)), 1);
    await until(() => expect(ran).toContain("short"));
    expect(ran.indexOf("short")).toBeLessThan(25);
  });

  test("a slow job stays with its process, and is taken up when that is killed", async () => {
    const url = await postgres.createDatabase();
    const store = await open(url);
    await enqueue(
      store,
      ["first", "second"].map((payload) => ({ lane: "lane", payload })),
    );
    const program = `import { openPostgresStore } from "@quadrille/pub/postgres";
      const store = await openPostgresStore(process.argv[1]);
      await store.work(() => new Promise(() => console.log("running")), { concurrency: 1, now: Date.now, onError: console.error });`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", program, url], { cwd: root });
    onTestFinished(() => child.kill("SIGKILL"));
    await once(child.stdout, "data");
    const ran = [];
    await work(store, (payload) => ran.push(payload));
    const lease = "SELECT leased_until FROM quadrille.jobs WHERE worker IS NOT NULL";
    const first = await sql(url, lease);
    await until(async () => expect(await sql(url, lease)).not.toEqual(first));
    expect(ran).toEqual([]);
    child.kill("SIGKILL");
    // Well before the lease has run out.
    await vi.waitFor(() => expect(ran).not.toEqual([]), { timeout: 15_000 });
    await emptied(store);
    expect(ran).toEqual(["first", "second"]);
  });

  test("goes on after the database crashes under a transaction and a job", async () => {
    const store = await open(await postgres.createDatabase());
    const ran = [];
    let crash;
    await enqueue(
      store,
      ["first", "second"].map((payload) => ({ lane: "lane", payload })),
    );
    const errors = await work(store, async (payload) => {
      ran.push(payload);
      crash ??= store.transaction((tx) => tx.setValue("key", "lost").then(postgres.crash));
      await crash.catch(() => {});
    });
    await until(() => expect(errors).not.toEqual([]));
    await expect(crash).rejects.toThrow();
    await postgres.start();
    await emptied(store);
    expect(ran).toEqual(["first", "second"]);
    expect(await store.getValues(["key"])).toEqual([undefined]);
  });

  test("a transaction that swallows a failed statement is not reported as committed", async () => {
    const store = await open(await postgres.createDatabase());
    const careless = store.transaction(async (tx) => {
      await tx.setValue("key", "value");
      await tx.setValue("nul", "\0").catch(() => {});
    });
    await expect(careless).rejects.toThrow(/0x00/);
    expect(await store.getValues(["key"])).toEqual([undefined]);
  });

  test("closing lets waiting transactions finish, and then refuses", async () => {
    const url = await postgres.createDatabase();
    const store = await open(url, { maxConnections: 1 });
    const adding = range(5).map((index) => store.transaction((tx) => tx.addItem("c", `${index}`)));
    await store.close();
    expect(await Promise.all(adding)).toEqual(range(5).map(() => true));
    await expect(store.getObject("x")).rejects.toMatchObject({ code: "store-closed" });
  });

  test("a transaction holds the 20,000 locks of a large Delete, and only those", async () => {
    const store = await open(await postgres.createDatabase());
    const steps = [];
    const lock = (key) => store.transaction((tx) => tx.lock(key).then(() => steps.push(key)));
    let last;
    await store.transaction(async (tx) => {
      for (const index of range(20_000)) await tx.lock(`${index}`);
      last = lock("19999");
      await lock("another");
      await sleep(100);
      steps.push("commit");
    });
    await last;
    expect(steps).toEqual(["another", "commit", "19999"]);
  });

  test("a job whose transaction commits late waits for the one that runs in its lane", async () => {
    const url = await postgres.createDatabase();
    const stores = await Promise.all(range(2).map(() => open(url)));
    const steps = [];
    const late = stores[0].transaction(async (tx) => {
      await tx.enqueue([{ lane: "lane", payload: "late" }]);
      await enqueue(stores[1], [{ lane: "lane", payload: "early" }]);
      await until(() => expect(steps).toEqual(["early"]));
    });
    for (const store of stores) {
      await work(store, async (payload) => {
        steps.push(payload);
        await late.then(() => sleep(500));
        steps.push(payload);
      });
    }
    await late;
    await emptied(stores[0]);
    expect(steps).toEqual(["early", "early", "late", "late"]);
  });

  test("a job whose end cannot be recorded runs once, whichever worker looks", async () => {
    const url = await postgres.createDatabase();
    const stores = await Promise.all(range(2).map(() => open(url)));
    await sql(
      url,
      `CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
       CREATE TRIGGER broken BEFORE DELETE ON quadrille.jobs FOR EACH ROW EXECUTE FUNCTION refuse()`,
    );
    const ran = [];
    const errors = await Promise.all(stores.map((store) => work(store, (payload) => ran.push(payload))));
    await enqueue(stores[0], [{ lane: "lane", payload: "job" }]);
    await until(() => expect(errors.flat().length).toBeGreaterThan(3));
    expect(errors.flat()[0]).toMatchObject({ code: "store-unavailable", cause: { code: "53100" } });
    await sql(url, "DROP TRIGGER broken ON quadrille.jobs");
    await emptied(stores[0]);
    expect(ran).toEqual(["job"]);
  });

  test("the upgrade from schema 1 keeps every job, and leaves no second queue", async () => {
    const url = await postgres.createDatabase();
    await sql(url, readFileSync(join(root, "test/released/stores/postgres-1.sql"), "utf8"));
    const jobs = () => sql(url, "SELECT id, lane, run_at, payload FROM quadrille.jobs ORDER BY id");
    const before = await jobs();
    await Promise.all(range(3).map(() => open(url)));
    expect([before.length, await jobs()]).toEqual([11, before]);
    expect(await sql(url, "SELECT FROM pg_namespace WHERE nspname = 'quadrille_queue'")).toEqual([]);
  });

  describe("when connections go silent", () => {
    const timeout = 1000;
    const unavailable = { status: "rejected", reason: { code: "store-unavailable" } };

    test("all who wait fail together, and the first call after the recovery succeeds", async () => {
      const relay = await startRelay(await postgres.createDatabase());
      const store = await open(relay.url, { timeout, maxConnections: 4 });
      const read = (count) => Promise.allSettled(range(count).map(() => store.getValues(["key"])));
      await read(4);
      relay.silence();
      // Were each to wait for its own timeout, these would outlast the test.
      for (const count of [1, 500])
        expect(await read(count)).toMatchObject(range(count).map(() => unavailable));
      relay.recover();
      await read(4);
      relay.silence();
      relay.recover();
      expect((await read(1))[0].reason.message).toMatch(/no answer in 1000 ms/);
      expect(await read(4)).toMatchObject(range(4).map(() => ({ value: [undefined] })));
    });

    test("a hook that reads the store gives 500, not 401", async () => {
      const relay = await startRelay(await postgres.createDatabase());
      const store = await open(relay.url, { timeout });
      const origin = "https://home.example";
      const authenticateServer = async () => (await store.getValues(["sender"]))[0];
      const engine = createEngine({ vocabularies: [as] });
      const pub = createPub({ engine, store, origin, authenticateServer, log() {} });
      relay.silence();
      const body = JSON.stringify({ type: "Arrive", actor: "https://far.example/bob" });
      const headers = { "content-type": "application/activity+json" };
      const response = await pub.handle(new Request(`${origin}/inbox`, { method: "POST", headers, body }));
      expect(response.status).toBe(500);
    });

    test("the server frees the locks of a transaction that was cut off", async () => {
      const url = await postgres.createDatabase();
      const relay = await startRelay(url);
      const cutOff = (await open(relay.url, { timeout })).transaction(async (tx) => {
        await tx.lock("key");
        await tx.setValue("key", "lost");
        relay.silence();
      });
      await expect(cutOff).rejects.toMatchObject(unavailable.reason);
      const store = await open(url);
      const values = await store.transaction((tx) => tx.lock("key").then(() => tx.getValues(["key"])));
      expect(values).toEqual([undefined]);
    });

    test("a worker reports it and stops, and another takes its job when the lease ends", async () => {
      const url = await postgres.createDatabase();
      const relay = await startRelay(url);
      const [cutOff, store] = await Promise.all([open(relay.url, { timeout }), open(url)]);
      await enqueue(store, [{ lane: "lane", payload: "job" }]);
      const errors = await work(cutOff, relay.silence);
      await until(() => expect(errors[0]).toMatchObject(unavailable.reason));
      await cutOff.close();
      const ran = [];
      await work(store, (payload) => ran.push(payload));
      await sleep(500);
      expect(ran).toEqual([]);
      await sql(url, "UPDATE quadrille.jobs SET leased_until = leased_until - interval '30 seconds'");
      await emptied(store);
      expect(ran).toEqual(["job"]);
    });

    test("a worker goes on by itself after the recovery, and repeats no job", async () => {
      const url = await postgres.createDatabase();
      const relay = await startRelay(url);
      const store = await open(relay.url, { timeout });
      const payloads = ["first", "second"];
      await enqueue(
        store,
        payloads.map((payload) => ({ lane: "lane", payload })),
      );
      const ran = [];
      const errors = await work(store, (payload) => ran.push(payload) === 1 && relay.silence());
      await until(() => expect(errors).not.toEqual([]));
      relay.recover();
      await emptied(await open(url));
      expect(ran).toEqual(payloads);
    });

    test("a program that closes the store ends", async () => {
      const relay = await startRelay(await postgres.createDatabase());
      const program = `import { openPostgresStore } from "@quadrille/pub/postgres";
        const store = await openPostgresStore(process.argv[1], { timeout: ${timeout} });
        await Promise.all([1, 2, 3].map(() => store.getValues([])));
        console.log("open");
        for await (const _ of process.stdin);
        for (const _ of [1, 2]) await store.getValues([]).catch(() => process.exitCode++);
        await store.close();`;
      const child = spawn(
        process.execPath,
        ["--input-type=module", "-e", `process.exitCode = 0; ${program}`, relay.url],
        { cwd: root },
      );
      onTestFinished(() => child.kill("SIGKILL"));
      await once(child.stdout, "data");
      relay.silence();
      child.stdin.end();
      expect(await once(child, "exit")).toEqual([2, null]);
    });

    test("a lock that is held too long fails those who wait for it, on the server too", async () => {
      const url = await postgres.createDatabase();
      const [holder, store] = await Promise.all([open(url), open(url, { timeout, maxConnections: 2 })]);
      await holder.transaction(async (tx) => {
        await tx.lock("key");
        const waits = range(500).map(() => store.transaction((other) => other.lock("key")));
        expect(await Promise.allSettled(waits)).toMatchObject(waits.map(() => unavailable));
        await until(async () => expect(await sql(url, "SELECT FROM pg_locks WHERE NOT granted")).toEqual([]));
      });
    });

    test("neither a long wait for a turn nor a stalled event loop is taken for silence", async () => {
      const store = await open(await postgres.createDatabase(), { timeout, maxConnections: 1 });
      await Promise.all(range(3).map(() => store.transaction(() => sleep(timeout * 0.6))));
      await store.transaction(async (tx) => {
        const reading = tx.getValues(["key"]);
        await new Promise(setImmediate);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, timeout * 1.2);
        expect(await reading).toEqual([undefined]);
      });
    });
  });

  test("a newer schema is refused", async () => {
    const url = await postgres.createDatabase();
    await open(url);
    await sql(url, "INSERT INTO quadrille.schema VALUES (99)");
    await expect(openPostgresStore(url)).rejects.toMatchObject({
      code: "schema-too-new",
      message: expect.stringMatching(/version 99.*upgrade/),
    });
  });

  test("says why it cannot open a database, and never shows the password", async () => {
    const url = await postgres.createDatabase("ENCODING LATIN1 TEMPLATE template0");
    const { host } = new URL(url);
    for (const [given, reason] of [
      [url, /LATIN1/],
      [`${url}x`, /does not exist/],
      [`postgres://tester:s3cret@${host}/postgres`, /password authentication failed/],
      [`postgres://tester:s3cret@127.0.0.1:${await freePort()}/postgres`, /ECONNREFUSED/],
      [`postgres://${host}/s3cret@${host}/postgres`, /malformed/],
      ["postgres://tester:s3cret@127.0.0.1:port/postgres", /Invalid URL/],
      [`mysql://tester:s3cret@${host}/postgres`, /malformed/],
      [undefined, /malformed/],
    ]) {
      const error = await openPostgresStore(given).catch((failure) => failure);
      expect(error).toMatchObject({ code: "store-unavailable", message: expect.stringMatching(reason) });
      expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
    }
    for (const option of ["maxConnections", "timeout"])
      await expect(openPostgresStore(url, { [option]: 0 })).rejects.toMatchObject({ option });
  });
});

const scratch = scratchFolder();

test("says what to install where pg is missing", async () => {
  const program = `import { openPostgresStore } from "./dist/postgres/index.js";
    await openPostgresStore("postgres://127.0.0.1:${await freePort()}/x").catch((error) => console.log(error.code, error.message));`;
  const { stdout } = await run(process.execPath, [saveWithoutDrivers(scratch, program)]);
  expect(stdout).toMatch(/^missing-driver .* package pg; run "npm install/);
});
