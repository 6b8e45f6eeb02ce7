// Fills a SQLite and a PostgreSQL store with a release's own code, and dumps them here. See ../README.md.
import { equal } from "node:assert";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startPostgres } from "../../support/postgres.js";
import {
  ADA,
  activity,
  BOB,
  far,
  farActor,
  GONE,
  HOME,
  object,
  options,
  POSTPONED_UNTIL,
  PUBLIC,
  receive,
} from "./world.js";

const [checkout, schema] = process.argv.slice(2);
if (!schema) throw new Error("usage: make.mjs BUILT_CHECKOUT SCHEMA_VERSION");
const released = createRequire(resolve(checkout, "package.json"));
const { createEngine } = released("@quadrille/core");
const { createPub } = released("@quadrille/pub");
const { openPostgresStore } = released("@quadrille/pub/postgres");
const { openSqliteStore } = released("@quadrille/pub/sqlite");
const { as } = released("@quadrille/vocab-as");

const FOLLOWERS = `${ADA}/followers`;
const SHORT_AGE = 5000;

/** A pub whose ids can be read: what is published as `x` is `/activities/x`, and creates `/objects/x`. */
function openPub(store, more) {
  let name;
  const idOf = (node) => {
    if (node.is(as.Accept)) return `/activities/accept-${node.get(as.object).id.split("/").at(-1)}`;
    return `/${node.is(as.Activity) ? "activities" : "objects"}/${name}`;
  };
  const pub = createPub({
    ...options,
    engine: createEngine({ vocabularies: [as] }),
    store,
    ids: { object: idOf },
    log: () => {},
    ...more,
  });
  const publish = (actor, label, document) => {
    name = label;
    return pub.publish(actor, document);
  };
  return {
    ...pub,
    publish,
    post: (name, fields) => publish(ADA, name, { type: "Note", content: name, ...fields }),
    receive: async (...given) => equal(await receive(pub, ...given), 202),
  };
}

async function farServer({ method, url }) {
  if (method === "POST") return new Response(null, { status: 202 });
  const headers = { "content-type": "application/activity+json" };
  return Response.json(farActor(url.split("/").at(-1)), { headers });
}

/** What is over: its deliveries are made, and all but the last have expired. */
async function makeHistory(store) {
  const pub = openPub(store, { transport: farServer, maxDeliveryAge: SHORT_AGE });
  await pub.ensureActor("ada", { type: "Person", name: "Ada O'Hara \\ 蝶 🦋" });
  await pub.ensureActor("bob", { type: "Service", manuallyApprovesFollowers: true });
  await pub.lookup(far("friend"));
  await store.transaction(async (transaction) => {
    await transaction.setValue("urn:app:motto", 'it\'s "kept"\n');
    await transaction.addItem("urn:app:pinned", object("public"));
  });

  for (const name of ["sharer", "follower", "blocked"]) {
    await pub.receive(name, `follows/${name}`, { type: "Follow", object: ADA });
  }
  await pub.receive("stranger", "follows/stranger", { type: "Follow", object: BOB });
  await pub.publish(BOB, "bob-follows", { type: "Follow", object: ADA });
  await pub.publish(ADA, "follow-friend", { type: "Follow", object: far("friend") });
  await pub.publish(ADA, "follow-stranger", { type: "Follow", object: far("stranger") });
  await pub.flush();
  await pub.receive("friend", "accepts/1", { type: "Accept", object: activity("follow-friend") });
  await pub.publish(ADA, "block", { type: "Block", object: far("blocked") });

  await pub.publish(ADA, "circle", { type: "Collection", items: [far("friend"), far("blocked")] });
  await pub.post("public", { to: PUBLIC, cc: FOLLOWERS, contentMap: { de: "öffentlich" } });
  await pub.post("for-followers", { to: FOLLOWERS });
  await pub.post("for-circle", { to: object("circle") });
  await pub.post("direct", { to: far("friend"), bcc: far("blind") });
  await pub.post("unaddressed");
  await pub.post("deleted", { to: PUBLIC });
  await pub.publish(ADA, "delete", { type: "Delete", object: object("deleted") });
  await pub.publish(GONE, "orphan", { type: "Note", to: PUBLIC });
  await pub.publish(GONE, "leave", { type: "Delete", object: GONE });

  for (const [name, to] of Object.entries({ open: PUBLIC, secret: ADA, retracted: ADA })) {
    const note = { id: far(`notes/${name}`), type: "Note", attributedTo: far("friend"), content: name, to };
    await pub.receive("friend", `creates/${name}`, { type: "Create", to, object: note });
  }
  await pub.receive("friend", "deletes/1", { type: "Delete", object: far("notes/retracted") });
  await pub.receive("follower", "likes/1", { type: "Like", object: object("public") });
  await pub.receive("follower", "likes/2", { type: "Like", object: object("for-followers") });
  await pub.receive("sharer", "shares/1", { type: "Announce", object: object("public"), to: PUBLIC });
  await pub.receive("sharer", "undos/1", { type: "Undo", object: far("likes/overtaken") });
  await pub.publish(BOB, "bob-likes", { type: "Like", object: object("public") });
  await pub.publish(ADA, "like-secret", { type: "Like", object: far("notes/secret") });
  await pub.flush();
  await sleep(SHORT_AGE);
  await pub.publish(ADA, "like-open", { type: "Like", object: far("notes/open") });
  await pub.flush();
}

/** What is owed: a job of each type. The dump is taken while the worker's only slot waits for an answer. */
async function makeDebts(store, dump) {
  let onStuck;
  const stuck = new Promise((resolve) => {
    onStuck = resolve;
  });
  function transport(request) {
    const refusal = (headers) => new Response(null, { status: 503, headers });
    if (request.url === far("stuck/inbox")) return new Promise(onStuck);
    if (request.url === far("busy/inbox"))
      return refusal({ "retry-after": new Date(POSTPONED_UNTIL).toUTCString() });
    return [far("friend/inbox"), far("unmet")].includes(request.url) ? refusal() : farServer(request);
  }
  const pub = openPub(store, { transport, concurrency: 1, retryDelay: () => 60_000 });
  pub.inbox.on(as.Create, (_create, { actor }) => {
    if (actor === ADA) throw new Error("not now");
  });
  await pub.post("refused", { to: [far("friend"), far("unmet"), far("busy"), BOB] });
  await pub.flush();
  await pub.post("interrupted", { to: far("stuck") });
  await pub.start();
  const answer = await stuck;

  pub.inbox.afterCommit(as.Like, () => {});
  pub.outbox.afterCommit(as.Create, () => {});
  await pub.receive("sharer", "likes/3", { type: "Like", object: object("public") });
  await pub.post("unsent", { to: FOLLOWERS, bcc: far("blind") });
  const text = await dump();
  answer(new Response(null, { status: 202 }));
  await pub.stop();
  return text;
}

/** The command line starts the store, since it records a value of its own there. */
async function serveOnce(location) {
  const flags = ["--port", "0", "--store", location, "--user", "gone", "--origin", HOME];
  const server = spawn(process.execPath, [resolve(checkout, "packages/cli/dist/main.js"), "serve", ...flags]);
  server.stderr.once("data", () => server.kill());
  equal((await once(server, "close"))[0], 0);
}

async function make(name, open, location, dump) {
  await serveOnce(location);
  const store = await open(location);
  await makeHistory(store);
  writeFileSync(new URL(`${name}-${schema}.sql`, import.meta.url), await makeDebts(store, dump));
  await store.close();
}

const folder = mkdtempSync(join(tmpdir(), "quadrille-"));
const postgres = await startPostgres();
try {
  const file = join(folder, "store.db");
  await make("sqlite", openSqliteStore, file, () => execFileSync("sqlite3", [file, ".dump"]));
  const url = await postgres.createDatabase();
  await make("postgres", openPostgresStore, url, async () => {
    const { stdout } = await postgres.run("pg_dump", "--inserts", "--no-owner", "--schema=quadrille*", url);
    // Comments, blank lines and psql's own commands go, so that any client can run it.
    return stdout.replace(/^(--.*|\\(un)?restrict .*)?\n/gm, "");
  });
} finally {
  await postgres.stop();
  rmSync(folder, { recursive: true });
}
