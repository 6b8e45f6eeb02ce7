// A blog in Hono. Each id gives ActivityPub to a server, and a page to a browser.
import { serve } from "@hono/node-server";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { html, raw } from "hono/html";

const { PORT = "8000", ORIGIN = `http://127.0.0.1:${PORT}`, STORE = "blog.db" } = process.env;
const { TOKEN, ALLOW_LOOPBACK } = process.env;
if (!TOKEN) throw new Error("Set TOKEN to the secret that lets you post.");

const engine = createEngine({ vocabularies: [as] });
const store = await openSqliteStore(STORE);
const pub = createPub({ engine, store, origin: ORIGIN, allowLoopback: ALLOW_LOOPBACK === "1" });
const blog = await pub.ensureActor("blog", engine.create(as.Person, { name: "A blog" }));
const followers = blog.all(as.followers);

const app = new Hono();

// The pub answers what is ActivityPub's, and leaves the rest to the routes below.
app.use(async (c, next) => (await pub.handle(c.req.raw)) ?? next());

app.get("/users/blog", async (c) => {
  let count = 0;
  for await (const _ of pub.items(blog.get(as.followers))) count++;
  return c.html(html`<!doctype html><h1>${blog.get(as.name)}</h1><p>Followers: ${count}</p>`);
});

app.get("/objects/:id", async (c) => {
  const note = await pub.get(new URL(c.req.path, ORIGIN).href);
  // `get` does not check the audience.
  if (!note?.is(as.Note) || !note.has(as.to, as.Public)) return c.notFound();
  // This content was escaped below. What other servers send must be sanitised before it is shown.
  return c.html(html`<!doctype html><article>${raw(note.get(as.content))}</article>`);
});

app.post("/posts", bearerAuth({ token: TOKEN }), async (c) => {
  const content = String(await html`<p>${await c.req.text()}</p>`);
  const create = await pub.publish(blog, engine.create(as.Note, { content, to: [as.Public], cc: followers }));
  return c.text(`${create.get(as.object)?.id}\n`, 201);
});

await pub.start();
const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(PORT) }, () =>
  console.log(`Listening as ${blog.id}`),
);

function shutDown(): void {
  server.close(async () => {
    await pub.stop();
    await store.close();
  });
}
process.once("SIGINT", shutDown).once("SIGTERM", shutDown);
