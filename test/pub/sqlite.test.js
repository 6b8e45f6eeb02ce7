// SQLite under faults, on each driver. Programs run in processes of their own, since a process has one driver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { nodeWithSqlite, saveWithoutDrivers } from "../support/drivers.js";
import { itIsMissing } from "../support/missing.js";
import { root, run, scratchFolder } from "../support/run.js";

const scratch = scratchFolder();
const newPath = () => join(scratch.path, `${crypto.randomUUID()}.db`);

const PREAMBLE = `import assert from "node:assert/strict";
  import { execFileSync } from "node:child_process";
  import { once } from "node:events";
  import { copyFileSync, statSync } from "node:fs";
  import { setTimeout as sleep } from "node:timers/promises";
  import { openSqliteStore } from "@quadrille/pub/sqlite";
  const path = process.argv[1];
  const until = async (isDone) => { while (!(await isDone())) await sleep(10); };`;

/** `imports` decides the driver, and names its class `Database`. */
function itHolds(node, imports) {
  const argumentsFor = (program, ...more) => [
    "--input-type=module",
    "-e",
    imports + PREAMBLE + program,
    ...more,
  ];
  async function runProgram(program, ...more) {
    const { status, stdout, stderr } = await run(node, argumentsFor(program, ...more));
    expect(status, stderr).toBe(0);
    return stdout && JSON.parse(stdout);
  }

  test("passes the contract", () =>
    runProgram(
      `import { storeContract } from "@quadrille/pub/store-contract";
      await Promise.all(storeContract.map(({ run }, index) => run(() => openSqliteStore(path + index))));`,
      newPath(),
    ));

  test("waits for another process's lock with the event loop running, and then names the cause", async () => {
    const path = newPath();
    const holding = `await (await openSqliteStore(path)).transaction(async (tx) => {
        await tx.setValue("key", "theirs");
        console.log("locked");
        await once(process, "SIGTERM");
      });
      clearInterval(alive);`;
    const holder = spawn(node, argumentsFor(`const alive = setInterval(() => {}, 1000); ${holding}`, path), {
      cwd: root,
    });
    onTestFinished(() => holder.kill("SIGKILL"));
    await once(holder.stdout, "data");
    const seen = await runProgram(
      `const store = await openSqliteStore(path);
      const append = (text) => store.transaction(async (tx) => tx.setValue("key", (await tx.getValues(["key"])) + text));
      let error, reads = 0;
      append(" lost").catch((failure) => { error = failure; });
      await until(async () => (await store.getValues(["key"])) && ++reads === 20);
      const hadFailed = error !== undefined;
      await sleep(2000);
      const later = append(" ours");
      await until(() => error);
      process.kill(${holder.pid}, "SIGTERM");
      await later;
      console.log(JSON.stringify({ hadFailed, ...error, message: error.message, values: await store.getValues(["key"]) }));`,
      path,
    );
    expect(seen).toMatchObject({
      hadFailed: false,
      name: "QuadrilleError",
      code: "store-unavailable",
      message: expect.stringContaining(`lock of ${path}`),
      values: ["theirs ours"],
    });
  });

  test("opens once another connection's exclusive lock has gone", () =>
    runProgram(
      `const other = new Database(path);
      other.exec("CREATE TABLE mine (a); BEGIN EXCLUSIVE");
      setTimeout(() => other.exec("COMMIT"), 300);
      assert.deepEqual(await (await openSqliteStore(path)).getValues(["key"]), [undefined]);`,
      newPath(),
    ));

  test("three processes that start and write together lose nothing, and the log stays small", async () => {
    const path = newPath();
    const writing = `const store = await openSqliteStore(path);
      let largest = 0;
      for (let step = 0; step < 100; step++) {
        await store.transaction(async (tx) => {
          const [count = 0] = await tx.getValues(["count"]);
          await tx.setValue("count", String(Number(count) + 1));
          await tx.setValue(String(count), String(count).padEnd(200_000));
        });
        largest = Math.max(largest, statSync(path + "-wal").size);
      }
      await store.close();
      console.log(largest);`;
    const largest = await Promise.all([1, 2, 3].map(() => runProgram(writing, path)));
    expect(Math.max(...largest)).toBeLessThan(statSync(path).size / 2);
    await runProgram(
      `const keys = Array.from({ length: 300 }, (_, index) => String(index));
      const values = await (await openSqliteStore(path)).getValues([...keys, "count"]);
      assert.deepEqual(values.map((value) => value.trim()), [...keys, "300"]);
      assert.equal(new Database(path).prepare("PRAGMA integrity_check").get().integrity_check, "ok");`,
      path,
    );
  });

  // The race that this rules out is too narrow to be met by chance.
  test("changes the database file only in checkpoints during which nobody can write", () =>
    runProgram(
      `const store = await openSqliteStore(path);
      const other = new Database(path);
      const { exec } = Database.prototype;
      let size = statSync(path).size, checkpoints = 0;
      const faults = [];
      Database.prototype.exec = function (sql) {
        if (statSync(path).size !== size) faults.push("changed before " + sql);
        if (!sql.includes("checkpoint")) return exec.call(this, sql);
        try {
          exec.call(other, "BEGIN IMMEDIATE; ROLLBACK");
          faults.push("not locked");
        } catch {}
        exec.call(this, sql);
        size = statSync(path).size;
        checkpoints++;
      };
      for (let step = 0; step < 30; step++) await store.transaction((tx) => tx.setValue(String(step), "x".repeat(500_000)));
      await store.close();
      assert.deepEqual(faults, []);
      assert.ok(checkpoints > 2 && checkpoints < 6, String(checkpoints));
      copyFileSync(path, path + ".copy");
      assert.equal((await (await openSqliteStore(path + ".copy")).getValues(["29"]))[0].length, 500_000);`,
      newPath(),
    ));

  test("a second store in a process leaves the first its locks", () =>
    runProgram(
      `const store = await openSqliteStore(path);
      await store.transaction((tx) => tx.setValue("key", "before"));
      await openSqliteStore(path);
      const read = () => String(execFileSync(process.execPath, ["--input-type=module", "-e", process.argv[2], path]));
      // A process that believes itself the last one deletes the log as it ends.
      read();
      await store.transaction((tx) => tx.setValue("key", "after"));
      assert.equal(read(), "after\\n");`,
      newPath(),
      `${imports} const database = new Database(process.argv[1]);
      console.log(database.prepare("SELECT value FROM quadrille_values").get().value);
      database.close();`,
    ));

  const name = "on a full disk, sends each delivery once, logs little, and goes on when there is room";
  if (!existsSync("/usr/bin/prlimit")) return itIsMissing(name, "prlimit is missing; install util-linux");
  test(name, async () => {
    const { whileFull, atEnd, errors, refusal } = await runProgram(
      `import { createEngine } from "@quadrille/core";
      import { createPub } from "@quadrille/pub";
      import { as } from "@quadrille/vocab-as";
      const limitFiles = (bytes) => execFileSync("prlimit", ["--pid=" + process.pid, "--fsize=" + bytes + ":"]);
      const to = ["https://takes.example/user", "https://refuses.example/user"];
      const posts = [], errors = [];
      async function transport({ method, url }) {
        const headers = { "content-type": "application/activity+json" };
        if (method === "GET") return Response.json({ id: url, type: "Person", inbox: url + "/inbox" }, { headers });
        posts.push(new URL(url).host);
        await until(() => posts.length >= 2);
        if (posts.length === 2) limitFiles(1);
        return new Response(null, { status: url.includes("refuses") && !isOver ? 503 : 202 });
      }
      let isOver = false;
      const store = await openSqliteStore(path);
      const log = (event) => event.type === "error" && errors.push(event.error.code);
      const engine = createEngine({ vocabularies: [as] });
      const pub = createPub({ engine, store, origin: "https://home.example", transport, log });
      const ada = await pub.ensureActor("ada");
      await pub.publish(ada, { type: "Note", to });
      await pub.start();
      await until(() => errors.length > 0);
      const refusal = await pub.publish(ada, { type: "Note", to }).catch((error) => error.code);
      await sleep(2500);
      const whileFull = posts.toSorted();
      isOver = true;
      limitFiles("unlimited");
      await until(async () => (await store.countJobs(Date.now() + 60_000)) === 0);
      await store.close();
      console.log(JSON.stringify({ whileFull, atEnd: posts.sort(), errors, refusal }));`,
      newPath(),
    );
    expect(whileFull).toEqual(["refuses.example", "takes.example"]);
    expect(atEnd).toEqual(["refuses.example", ...whileFull]);
    expect(new Set([refusal, ...errors])).toEqual(new Set(["store-unavailable"]));
    expect(errors.length).toBeLessThan(4);
  });
}

// An application that has loaded libsql keeps it, on any Node.
describe("with libsql", () => itHolds(nodeWithSqlite ?? process.execPath, 'import Database from "libsql";'));

const withoutDrivers = (before = "") =>
  saveWithoutDrivers(
    scratch,
    `import { openSqliteStore } from "./dist/sqlite/index.js"; ${before}
    await openSqliteStore(":memory:").then(() => console.log("open"), (error) => console.log(error.code, error.message));`,
  );

test("says what to install where there is no driver", async () => {
  const { stdout } = await run(process.execPath, [withoutDrivers("process.getBuiltinModule = () => {};")]);
  expect(stdout).toMatch(/^missing-driver .* package libsql; run "npm install/);
});

if (nodeWithSqlite) {
  describe("with node:sqlite", () => {
    itHolds(nodeWithSqlite, 'import { DatabaseSync as Database } from "node:sqlite";');

    test("needs no package", async () => {
      expect((await run(nodeWithSqlite, [withoutDrivers()])).stdout).toBe("open\n");
    });
  });
} else
  itIsMissing(
    "with node:sqlite",
    "this Node lacks node:sqlite; set NEWER_NODE to the path of Node 22.16 or later",
  );
