// A blog for many users, federated from its own PostgreSQL tables.
import { serve } from "@hono/node-server";
import pg from "pg";
import { TABLES } from "./database.js";
import { federate } from "./federation.js";
import { createApp } from "./pages.js";

const { PORT = "8000", ORIGIN = `http://127.0.0.1:${PORT}`, DATABASE_URL, ALLOW_LOOPBACK } = process.env;
if (!DATABASE_URL) throw new Error("Set DATABASE_URL to postgres://user:password@host/database.");

const pool = new pg.Pool({ connectionString: DATABASE_URL }).on("error", console.error);
await pool.query(TABLES);
const federation = await federate(pool, ORIGIN, ALLOW_LOOPBACK === "1");
await federation.pub.start();

const { fetch } = createApp(pool, federation);
const server = serve({ fetch, hostname: "127.0.0.1", port: Number(PORT) }, () =>
  console.log(`Listening at ${ORIGIN}`),
);

function shutDown(): void {
  server.close(async () => {
    await federation.pub.stop();
    await federation.store.close();
    await pool.end();
  });
}
process.once("SIGINT", shutDown).once("SIGTERM", shutDown);
