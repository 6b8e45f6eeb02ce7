import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import Database from "libsql";
import { afterAll, describe, expect, test } from "vitest";
import { storeContract } from "../store-contract/index.js";
import { openSqliteStore } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "quadrille-sqlite-"));
const newPath = () => join(folder, `${crypto.randomUUID()}.db`);
afterAll(() => rmSync(folder, { recursive: true }));

describe("the contract", () => {
  test.each(storeContract)("$name", ({ run }) => {
    const path = newPath();
    return run(() => openSqliteStore(path));
  });

  test("fails a store that keeps what was rolled back", async () => {
    const careless = async () => {
      const store = await openSqliteStore(":memory:");
      const transaction = async (work) => {
        const [outcome] = await store.transaction((tx) => Promise.allSettled([work(tx)]));
        return outcome.status === "fulfilled" ? outcome.value : Promise.reject(outcome.reason);
      };
      return { ...store, transaction };
    };
    const check = storeContract.find(({ name }) => name.startsWith("keeps nothing"));
    await expect(check.run(careless)).rejects.toMatchObject({ code: "ERR_ASSERTION" });
  });
});

test("a newer schema is refused", async () => {
  const path = newPath();
  await (await openSqliteStore(path)).close();
  const database = new Database(path);
  database.exec("INSERT INTO quadrille_schema VALUES (99)");
  database.close();
  await expect(openSqliteStore(path)).rejects.toMatchObject({
    code: "schema-too-new",
    message: expect.stringMatching(/version 99.*upgrade/),
  });
});

test("a file that is no database, and a missing folder, are refused by name", async () => {
  const text = newPath();
  writeFileSync(text, "This is a letter, and it is long enough to have a header.".repeat(9));
  for (const path of [text, join(folder, "missing", "a.db")]) {
    await expect(openSqliteStore(path)).rejects.toMatchObject({
      code: "store-unavailable",
      message: expect.stringContaining(path),
    });
  }
});

test.skipIf(process.platform === "win32")("only its owner can read the file and its log", async () => {
  const path = newPath();
  const store = await openSqliteStore(path);
  for (const file of [path, `${path}-wal`]) expect(statSync(file).mode & 0o077).toBe(0);
  await store.close();
});

test("a closed store says so", async () => {
  const store = await openSqliteStore(":memory:");
  await store.close();
  await expect(store.getObject("x")).rejects.toMatchObject({ code: "store-closed" });
});

describe("the worker", () => {
  const jobsInLanes = (length) => Array.from({ length }, (_, lane) => ({ lane: `${lane}`, payload: "" }));

  test("lets other work run while it starts many jobs", async () => {
    const store = await openSqliteStore(newPath());
    await store.transaction((tx) => tx.enqueue(jobsInLanes(100)));
    let started = 0;
    await store.work(async () => void started++, { concurrency: 100, now: Date.now, onError() {} });
    while (started === 0) await setImmediate();
    expect(started).toBeLessThan(50);
    await expect.poll(() => started).toBe(100);
    await store.close();
  });

  test("waits twice as long each time that a job rejects", async () => {
    const store = await openSqliteStore(newPath());
    await store.transaction((tx) => tx.enqueue(jobsInLanes(1)));
    let time = 1;
    await store.work(() => Promise.reject(new Error("no")), {
      concurrency: 1,
      now: () => time,
      onError() {},
    });
    for (const seconds of [1, 2, 4, 8, 16, 30, 30]) {
      await expect.poll(() => store.countJobs(time), { timeout: 5000 }).toBe(0);
      const due = time + seconds * 1000;
      expect([await store.countJobs(due - 1), await store.countJobs(due)]).toEqual([0, 1]);
      time = due;
    }
    await store.close();
  });

  test("waits between attempts while the database fails, and then goes on", async () => {
    const path = newPath();
    const store = await openSqliteStore(path);
    await store.transaction((tx) => tx.enqueue(jobsInLanes(40)));
    const database = new Database(path);
    database.exec(
      "CREATE TRIGGER broken BEFORE DELETE ON quadrille_jobs BEGIN SELECT RAISE(ABORT, 'no'); END",
    );
    const failedAt = [];
    const onError = () => failedAt.push(performance.now());
    await store.work(async () => {}, { concurrency: 100, now: Date.now, onError });
    await expect.poll(() => failedAt.length, { timeout: 5000 }).toBeGreaterThan(80);
    expect(failedAt[80] - failedAt[0]).toBeGreaterThan(150);
    database.exec("DROP TRIGGER broken");
    database.close();
    await expect.poll(() => store.countJobs(Date.now()), { timeout: 5000 }).toBe(0);
    await store.close();
  });
});
