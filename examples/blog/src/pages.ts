// The blog for people: forms that write, and pages at the same URLs as the actors and posts.
import { createHash, randomBytes } from "node:crypto";
import { type Context, Hono } from "hono";
import { html } from "hono/html";
import { HTTPException } from "hono/http-exception";
import type pg from "pg";
import { count, findPost, findUser, inTransaction, listPosts, numberIn, type Post } from "./database.js";
import type { Federation } from "./federation.js";

const hashOf = (token: string) => createHash("sha256").update(token).digest("hex");

async function field(c: Context, name: string): Promise<string> {
  const value = (await c.req.parseBody())[name];
  if (typeof value === "string" && value !== "" && !value.includes("\0")) return value;
  throw new HTTPException(400, { message: `Give the field ${name}.\n` });
}

export function createApp(pool: pg.Pool, { pub, actorOf, idOf, announce, commentsOn }: Federation): Hono {
  const app = new Hono();

  // The pub answers what is ActivityPub's, and leaves the rest to the routes below.
  app.use(async (c, next) => (await pub.handle(c.req.raw)) ?? next());

  /** Runs a statement on the posts of the user `$1`, and announces the change in the same transaction. */
  async function change(c: Context, type: "Create" | "Update" | "Delete", sql: string, ...values: unknown[]) {
    const token = c.req.header("authorization")?.replace(/^Bearer /, "") ?? "";
    const [user] = (await pool.query("SELECT name FROM users WHERE token_hash = $1", [hashOf(token)])).rows;
    if (!user) throw new HTTPException(401, { message: "Send your token as Authorization: Bearer.\n" });
    const post = await inTransaction(pool, async (client) => {
      const [row] = (await client.query<Post>(`${sql} RETURNING *`, [user.name, ...values])).rows;
      if (row) await announce(type, row, client);
      return row;
    });
    return post ? c.text(`${idOf(post)}\n`, type === "Create" ? 201 : 200) : c.notFound();
  }

  app.post("/users", async (c) => {
    const name = await field(c, "name");
    if (!/^[a-z\d_]{1,30}$/.test(name)) return c.text("A name has up to 30 of a-z, 0-9 and _.\n", 400);
    const token = randomBytes(24).toString("base64url");
    const sql = "INSERT INTO users VALUES ($1, $2, $3) ON CONFLICT DO NOTHING";
    const { rowCount } = await pool.query(sql, [name, await field(c, "display_name"), hashOf(token)]);
    return rowCount
      ? c.text(`${token}\n`, 201, { location: actorOf(name) })
      : c.text("The name is taken.\n", 409);
  });

  app.post("/posts", async (c) => {
    const isPublic = (await c.req.parseBody()).audience !== "followers";
    const sql = "INSERT INTO posts (author, text, is_public) VALUES ($1, $2, $3)";
    return change(c, "Create", sql, await field(c, "text"), isPublic);
  });

  app.post("/posts/:id", async (c) => {
    const sql = "UPDATE posts SET text = $3, updated = now() WHERE author = $1 AND id = $2";
    return change(c, "Update", sql, numberIn(c.req.param("id")), await field(c, "text"));
  });

  app.delete("/posts/:id", (c) =>
    change(c, "Delete", "DELETE FROM posts WHERE author = $1 AND id = $2", numberIn(c.req.param("id"))),
  );

  app.get("/users/:name{\\w+}", async (c) => {
    const user = await findUser(pool, c.req.param("name"));
    if (!user) return c.notFound();
    const followers = await count(pool, "followers WHERE name = $1", user.name);
    const posts = await listPosts(pool, user.name, { publicOnly: true, limit: 20 });
    const links = posts.map((post) => html`<li><a href="${idOf(post)}">${post.text}</a></li>`);
    return c.html(
      html`<!doctype html><h1>${user.display_name}</h1><p>Followers: ${followers}</p><ul>${links}</ul>`,
    );
  });

  app.get("/posts/:id", async (c) => {
    const post = await findPost(pool, c.req.param("id"));
    if (!post?.is_public) return c.notFound();
    // Another server's HTML is shown as text. A real blog would sanitise it instead.
    const comments = (await commentsOn(post)).map(
      ({ author, content }) => html`<li>${author}: ${content}</li>`,
    );
    return c.html(html`<!doctype html><article>${post.text}</article><ul>${comments}</ul>`);
  });

  return app;
}
