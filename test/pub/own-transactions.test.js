// The application's rows, the side effects and the deliveries commit together, on a connection that the store borrows.
import { join } from "node:path";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { storeContract } from "@quadrille/pub/store-contract";
import { as } from "@quadrille/vocab-as";
import Database from "libsql";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { ORIGIN, onPostgres, onSqlite, query, startApplication, ZOE } from "../support/application.js";
import { nodeWithSqlite, saveWithoutDrivers } from "../support/drivers.js";
import { describePostgres } from "../support/postgres.js";
import { run, scratchFolder } from "../support/run.js";

const scratch = scratchFolder();
/** The other checks wait for timers, and try nothing that depends on whose the connection is. */
const quickChecks = storeContract.filter(({ name }) => !/job|opposite orders/.test(name));

function sharesTransactions(open) {
  test("a post is delivered if its transaction commits, and never before or otherwise", async () => {
    const { pub, follower, transaction, addPost, settle, posts } = await startApplication(await open());
    await follower();
    await pub.start();
    for (const [id, end] of [
      [1, "ROLLBACK"],
      [2, "COMMIT"],
    ]) {
      await transaction(async (client) => {
        await pub.send(ZOE, await addPost(id, undefined, client), { client });
        await new Promise((resolve) => setTimeout(resolve, 250));
        expect(posts()).toEqual([]);
      }, end);
    }
    await settle();
    expect(posts().map(({ body }) => body.object.content)).toEqual(["Post 2"]);
  });

  test("a send that fails leaves nothing, and the transaction and the sends beside it go on", async () => {
    const { pub, follower, transaction, addPost, settle, posts } = await startApplication(await open());
    await follower();
    pub.outbox.on(as.Create, () => Promise.reject(new Error("refused")));
    await transaction(async (client) => {
      const note = await addPost(1, undefined, client);
      const outcomes = await Promise.allSettled([
        pub.publish(ZOE, note, { client }),
        pub.send(ZOE, note, { client }),
      ]);
      expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
    });
    await settle();
    expect(posts().map(({ body }) => body.object.id)).toEqual([`${ORIGIN}/posts/1`]);
  });

  test("a handler's row, the follower and the Accept are kept together or not at all", async () => {
    const { pub, peer, sql, settle, posts } = await startApplication(await open(), { log() {} });
    pub.inbox.on(as.Follow, async (_follow, { actor, transaction }) => {
      await query(transaction.client, "INSERT INTO users VALUES ($1, NULL)", actor);
      if (actor.endsWith("eve")) throw new Error("refused");
    });
    const [pat, eve] = [peer().actor("pat"), peer("away").actor("eve")];
    const follow = async (actor) =>
      (await actor.send(`${ZOE}/inbox`, { type: "Follow", object: ZOE })).status;
    expect([await follow(eve), await follow(pat)]).toEqual([500, 202]);
    await settle();
    expect(await sql("SELECT name FROM users WHERE handle IS NULL")).toEqual([{ name: pat.id }]);
    expect(await sql("SELECT actor FROM followers")).toEqual([{ actor: pat.id }]);
    expect(posts()).toMatchObject([{ url: `${pat.id}/inbox`, body: { type: "Accept" } }]);
  });

  test("a client that is in no transaction is refused, and a closed store leaves the connection open", async () => {
    const database = await open();
    const { pub, addPost, sql } = await startApplication(database);
    const note = await addPost(1);
    const sendWith = (client) => expect(pub.send(ZOE, note, { client })).rejects;
    await database.borrow((client) => sendWith(client).toThrow(/is in no transaction/));
    for (const client of [database.client, {}, null])
      await sendWith(client).toMatchObject({ code: "invalid-argument" });
    await pub.close();
    expect(await sql("SELECT id FROM posts")).toEqual([{ id: 1 }]);
  });
}

describe("on the application's SQLite connection", () => {
  sharesTransactions(onSqlite);

  test.each(quickChecks)("the store $name", ({ run }) => {
    const path = join(scratch.path, `${crypto.randomUUID()}.db`);
    return run(() => {
      const database = new Database(path, { timeout: 0 });
      database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF");
      return openSqliteStore({ database });
    });
  });

  test("a delivery that arrives during the application's transaction outlasts its rollback", async () => {
    const { peer, transaction, sql } = await startApplication(await onSqlite());
    const pat = peer().actor("pat");
    let arrival;
    await transaction(async () => {
      arrival = pat.send(`${ZOE}/inbox`, { type: "Follow", object: ZOE });
      await new Promise((resolve) => setTimeout(resolve, 100));
    }, "ROLLBACK");
    expect((await arrival).status).toBe(202);
    expect(await sql("SELECT actor FROM followers")).toEqual([{ actor: pat.id }]);
  });

  test.skipIf(!nodeWithSqlite && !process.env.CI)("node:sqlite's will do", async () => {
    const program = `import { DatabaseSync } from "node:sqlite";
      import { openSqliteStore } from "./dist/sqlite/index.js";
      const database = new DatabaseSync(":memory:");
      const store = await openSqliteStore({ database });
      for (const end of ["COMMIT", "ROLLBACK"]) {
        database.exec("BEGIN");
        await store.join(database, (tx) => tx.addItem("c", end));
        database.exec(end);
      }
      console.log(await store.countItems("c"), await store.transaction(async (tx) => tx.client === database));`;
    const env = { ...process.env, FORCE_COLOR: "0" };
    expect((await run(nodeWithSqlite, [saveWithoutDrivers(scratch, program)], { env })).stdout).toBe(
      "1 true\n",
    );
  });
});

describePostgres("on the application's PostgreSQL pool", (postgres) => {
  const open = async (settings) => onPostgres(await postgres.createDatabase(), settings);
  // One connection shows that nothing waits for a second.
  sharesTransactions(() => open({ max: 1 }));

  test("the store reads, writes and locks as on its own pool", async () => {
    const pool = new pg.Pool({ connectionString: await postgres.createDatabase() });
    onTestFinished(() => pool.end());
    for (const check of quickChecks) {
      await check.run(() => openPostgresStore({ pool }));
      await pool.query("TRUNCATE quadrille.objects, quadrille.values, quadrille.items, quadrille.jobs");
    }
  });

  test("no session of the pool is changed, and a transaction still has its time limit", async () => {
    const database = await open({ max: 1 });
    const settings = "SELECT name, setting FROM pg_settings WHERE source = 'session'";
    const { follower, sql } = await startApplication(database);
    await follower();
    const shown = await database.store.transaction(({ client }) => query(client, "SHOW statement_timeout"));
    expect([shown, await sql(settings)]).toEqual([[{ statement_timeout: "9s" }], []]);
    expect(
      await sql("SELECT * FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()"),
    ).toEqual([]);
  });

  test("sends that hold every connection do not wait for hooks that use the pool", async () => {
    const database = await open({ max: 2 });
    const get = async () => (await database.client.query("SELECT 'Person' AS type")).rows[0];
    const { pub, follower, transaction, addPost, settle, posts } = await startApplication(database, {
      actors: { get },
    });
    await Promise.all(["a", "b", "c"].map(follower));
    const write = (id) =>
      transaction(async (client) => pub.send(ZOE, await addPost(id, undefined, client), { client }));
    await Promise.all([1, 2, 3, 4].map(write));
    await settle();
    expect(posts()).toHaveLength(12);
  });

  test("a failed statement that a handler catches is not taken for a commit", async () => {
    const { store } = await open();
    const careless = async (tx) => {
      await tx.addItem("c", "x");
      await tx.client.query("SELECT 1 / 0").catch(() => {});
    };
    await expect(store.transaction(careless)).rejects.toMatchObject({ code: "store-unavailable" });
  });

  test("a deadlock between the application's statements is tried again", async () => {
    const { store, client: pool } = await open();
    const mark = (first, second) =>
      store.transaction(async ({ client }) => {
        await client.query("SET LOCAL deadlock_timeout = 20");
        await query(client, "UPDATE users SET handle = handle || '!' WHERE name = $1", first);
        await client.query("SELECT pg_sleep(0.1)");
        await query(client, "UPDATE users SET handle = handle || '!' WHERE name = $1", second);
      });
    await Promise.all([mark("zoe", "max"), mark("max", "zoe")]);
    expect(await query(pool, "SELECT handle FROM users ORDER BY 1")).toEqual([
      { handle: "max!!" },
      { handle: "zoe!!" },
    ]);
  });

  test("a pool with a password of its own, which reads a bigint as a number, runs jobs", async () => {
    const url = await postgres.createDatabase();
    const { port, password, pathname } = new URL(url);
    const types = { getTypeParser: (oid) => (oid === 20 ? Number : pg.types.getTypeParser(oid)) };
    const login = { user: "tester", password: decodeURIComponent(password), database: pathname.slice(1) };
    const pool = new pg.Pool({ host: "127.0.0.1", port, types, ...login });
    onTestFinished(() => pool.end());
    await storeContract
      .find(({ name }) => /order/.test(name) && /lane/.test(name))
      .run(() => openPostgresStore({ pool }));
    await expect(openPostgresStore({ pool: url })).rejects.toMatchObject({ option: "pool" });
  });
});
