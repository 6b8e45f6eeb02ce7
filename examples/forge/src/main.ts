// The forge as a server: ActivityPub for other forges, and a JSON interface for its operator.
import { serve } from "@hono/node-server";
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { HTTPException } from "hono/http-exception";
import { createForge, engine } from "./forge.js";

const {
  PORT = "8000",
  ORIGIN = `http://127.0.0.1:${PORT}`,
  STORE = "forge.db",
  TOKEN,
  ALLOW_LOOPBACK,
} = process.env;
if (!TOKEN) throw new Error("set TOKEN to the secret that requests to /api must bear");

const store = await openSqliteStore(STORE);
const forge = createForge({ store, origin: ORIGIN, allowLoopback: ALLOW_LOOPBACK === "1" });
const json = (node: LdNode) => engine.write(node);

type Body = Record<string, unknown>;

function textIn(body: Body, key: string): string {
  const value = body?.[key];
  if (typeof value === "string" && value !== "") return value;
  throw new HTTPException(400, { message: `give ${key} as text` });
}

const actions: Record<string, (text: (key: string) => string, body: Body) => Promise<LdNode>> = {
  repositories: (text) => forge.createRepository(text("person"), text("name")),
  watch: (text) => forge.watch(text("person"), text("target")),
  tickets: (text) => forge.openTicket(text("person"), text("repository"), text("title"), text("text")),
  comments: (text) => forge.comment(text("person"), text("ticket"), text("text")),
  resolve: (text) => forge.resolve(text("person"), text("ticket")),
  push(text, body) {
    const given = [body.commits].flat() as Body[];
    const commits = given.map((each) => ({ hash: textIn(each, "hash"), message: textIn(each, "message") }));
    return forge.push(text("name"), { branch: text("branch"), before: text("before"), commits });
  },
};

const app = new Hono();
app.use("/api/*", bearerAuth({ token: TOKEN }));
for (const [path, action] of Object.entries(actions)) {
  app.post(`/api/${path}`, async (c) => {
    const body = await c.req.json<Body>().catch(() => ({}));
    return Response.json(json(await action((key) => textIn(body, key), body)), { status: 201 });
  });
}
app.get("/api/tickets/:name", async (c) => {
  const tickets = await forge.tickets(c.req.param("name"));
  return Response.json(
    tickets.map(({ ticket, comments }) => ({ ticket: json(ticket), comments: comments.map(json) })),
  );
});
app.get("/api/feed/:person", async (c) => {
  const { items, next } = await forge.feed(c.req.param("person"), c.req.query("cursor"));
  return Response.json({ items: items.map(json), next });
});
app.all("*", async (c) => (await forge.pub.handle(c.req.raw)) ?? c.notFound());
app.onError((error, c) => {
  if (error instanceof HTTPException) return error.getResponse();
  if (error instanceof QuadrilleError && !error.code.startsWith("store-")) return c.text(error.message, 400);
  console.error(error);
  return c.text("The forge failed", 500);
});

await forge.pub.start();
const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(PORT) }, () =>
  console.log(`Listening at ${ORIGIN}`),
);

function shutDown(): void {
  server.close(async () => {
    await forge.pub.stop();
    await store.close();
  });
}
process.once("SIGINT", shutDown).once("SIGTERM", shutDown);
