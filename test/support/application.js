// An application with users, posts and followers in tables of its own, on SQLite or on PostgreSQL.
import { openPostgresStore } from "@quadrille/pub/postgres";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import Database from "libsql";
import pg from "pg";
import { onTestFinished } from "vitest";
import { createFediverse, keyPair, PUBLIC } from "./fediverse.js";

export const ORIGIN = "https://app.test";
export const ZOE = `${ORIGIN}/users/zoe`;

const TABLES = `CREATE TABLE users (name text PRIMARY KEY, handle text);
  CREATE TABLE posts (id integer PRIMARY KEY, content text, audience text);
  CREATE TABLE followers (name text, actor text, PRIMARY KEY (name, actor));
  INSERT INTO users VALUES ('zoe', 'zoe'), ('max', 'max')`;

/** Runs a statement on a connection of either driver, and gives its rows. */
export async function query(client, sql, ...values) {
  if (client.query) return (await client.query(sql, values)).rows;
  const statement = client.prepare(sql.replace(/\$\d/g, "?"));
  return sql.startsWith("SELECT") ? statement.all(values) : void statement.run(values);
}

export async function onSqlite() {
  const database = new Database(":memory:");
  database.exec(TABLES);
  return { client: database, store: await openSqliteStore({ database }), borrow: (work) => work(database) };
}

export async function onPostgres(url, settings) {
  const pool = new pg.Pool({ connectionString: url, ...settings });
  onTestFinished(() => pool.end());
  await pool.query(TABLES);
  async function borrow(work) {
    const client = await pool.connect();
    return work(client).finally(() => client.release());
  }
  return { client: pool, store: await openPostgresStore({ pool }), borrow };
}

export const noteOf = ({ id, content, audience }) => ({
  id: `${ORIGIN}/posts/${id}`,
  type: "Note",
  attributedTo: ZOE,
  content,
  to: audience.split(" "),
});

/** A page of rows that were read with one to spare. */
export const pageOf = (rows, limit, itemOf, cursorOf) => ({
  items: rows.slice(0, limit).map(itemOf),
  next: rows.length > limit ? cursorOf(rows[limit - 1]) : undefined,
});

/** The application at app.test, in a fediverse. Its routes take no care over who reads. */
export async function startApplication(database, options = {}) {
  const net = createFediverse();
  const { store, client: own, borrow } = database ?? (await onSqlite());
  const actors = {
    async get(name, { client }) {
      const [user] = await query(client, "SELECT * FROM users WHERE name = $1", name);
      return user && { type: "Person", preferredUsername: user.handle };
    },
    keys: () => keyPair(1).privateKey,
    ...options.actors,
  };
  const pub = await net.server("app", { store, ...options, actors });
  pub.route("/posts/{id}", async ({ id }, { client }) => {
    const [post] = await query(client, "SELECT * FROM posts WHERE id = $1", Number(id) || 0);
    return post && noteOf(post);
  });
  pub.collection("/users/{name}/followers", {
    count: async ({ name }, { client }) =>
      (await query(client, "SELECT count(*) AS n FROM followers WHERE name = $1", name))[0].n,
    async page({ name }, { client, cursor = "", limit }) {
      const sql = "SELECT actor FROM followers WHERE name = $1 AND actor > $2 ORDER BY actor LIMIT $3";
      const idOf = ({ actor }) => actor;
      return pageOf(await query(client, sql, name, cursor, limit + 1), limit, idOf, idOf);
    },
    add: ({ name }, actor, { client }) =>
      query(client, "INSERT INTO followers VALUES ($1, $2) ON CONFLICT DO NOTHING", name, actor),
    remove: ({ name }, actor, { client }) =>
      query(client, "DELETE FROM followers WHERE name = $1 AND actor = $2", name, actor),
  });

  const transaction = (work, end = "COMMIT") =>
    borrow(async (client) => {
      await query(client, "BEGIN");
      return work(client).finally(() => query(client, end));
    });
  async function addPost(id, audience = `${PUBLIC} ${ZOE}/followers`, client = own) {
    await query(client, "INSERT INTO posts VALUES ($1, $2, $3)", id, `Post ${id}`, audience);
    return noteOf({ id, content: `Post ${id}`, audience });
  }
  return {
    ...net,
    pub,
    transaction,
    addPost,
    sql: (...statement) => query(own, ...statement),
    /** A scripted peer's actor who follows Zoe. */
    async follower(host = "peer") {
      const actor = net.peer(host).actor("pat");
      const follow = await actor.send(`${ZOE}/inbox`, { type: "Follow", object: ZOE });
      await net.settle();
      net.traffic.length = 0;
      return { ...actor, follow };
    },
  };
}
