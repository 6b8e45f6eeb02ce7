// The blog's own tables. Nothing here knows of ActivityPub, except that a follower and a comment are URLs.
import type { PostgresClient as Client } from "@quadrille/pub/postgres";
import type pg from "pg";

export interface User {
  name: string;
  display_name: string;
}

export interface Post {
  id: number;
  author: string;
  text: string;
  is_public: boolean;
  published: Date;
  updated: Date | null;
}

export const TABLES = `
  CREATE TABLE IF NOT EXISTS users (
    name text PRIMARY KEY, display_name text NOT NULL, token_hash text NOT NULL UNIQUE
  );
  CREATE TABLE IF NOT EXISTS posts (
    id integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY, author text NOT NULL REFERENCES users,
    text text NOT NULL, is_public boolean NOT NULL, published timestamptz NOT NULL DEFAULT now(), updated timestamptz
  );
  CREATE INDEX IF NOT EXISTS posts_by_author ON posts (author, id);
  CREATE TABLE IF NOT EXISTS followers (name text REFERENCES users, actor text, PRIMARY KEY (name, actor));
  CREATE TABLE IF NOT EXISTS comments (
    post integer REFERENCES posts ON DELETE CASCADE, note text, received timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (post, note)
  )`;

/** A post's number in a path or a cursor, which anyone can make up. No post has the number 0. */
export const numberIn = (text: string): number => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : 0);

export async function findUser(client: Client, name: string): Promise<User | undefined> {
  return (await client.query<User>("SELECT name, display_name FROM users WHERE name = $1", [name])).rows[0];
}

export async function findPost(client: Client, id: string): Promise<Post | undefined> {
  return (await client.query<Post>("SELECT * FROM posts WHERE id = $1", [numberIn(id)])).rows[0];
}

/** An author's posts, newest first. */
export async function listPosts(
  client: Client,
  author: string,
  { publicOnly, cursor, limit }: { publicOnly: boolean; cursor?: string | undefined; limit: number },
): Promise<Post[]> {
  const sql = `SELECT * FROM posts WHERE author = $1 AND (is_public OR NOT $2) AND id < $3 ORDER BY id DESC LIMIT $4`;
  const before = cursor === undefined ? 2 ** 31 - 1 : numberIn(cursor);
  return (await client.query<Post>(sql, [author, publicOnly, before, limit])).rows;
}

export async function count(client: Client, rows: string, ...values: unknown[]): Promise<number> {
  return Number((await client.query(`SELECT count(*) FROM ${rows}`, values)).rows[0]?.count);
}

export async function inTransaction<Result>(pool: pg.Pool, work: (client: pg.PoolClient) => Promise<Result>) {
  const client = await pool.connect();
  try {
    await client.query("BEGIN");
    const result = await work(client);
    await client.query("COMMIT");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, whatever state it is in.
    client.release(true);
    throw error;
  }
}
