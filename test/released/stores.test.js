// What a release stored opens whole. Only loading a fixture touches its tables; the rest is the public interface.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { importPublicKey, verifyProof, verifyRequest } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import Database from "libsql";
import { describe, expect, it, onTestFinished } from "vitest";
import { answer, json, startServer } from "../support/local-server.js";
import { describePostgres, sql } from "../support/postgres.js";
import { quadrille, scratchFolder } from "../support/run.js";
import { serve, until } from "../support/serve.js";
import {
  ADA,
  activity,
  BOB,
  FAR,
  far,
  farActor,
  GONE,
  get,
  HOME,
  object,
  options,
  POSTPONED_UNTIL,
  PUBLIC,
  receive,
} from "./stores/world.js";

const engine = createEngine({ vocabularies: [as, sec] });
const scratch = scratchFolder();
const fixture = (name) => readFileSync(new URL(`stores/${name}.sql`, import.meta.url), "utf8");

/** The other server, on loopback. `transport` leads there, since a stored URL cannot hold a free port. */
async function startFarServer() {
  const { origin, routes, requests } = await startServer({ "/inbox": answer("", {}, 202) });
  for (const name of ["sharer", "follower", "friend", "blind", "stranger", "unmet", "stuck", "busy"]) {
    routes[`/${name}`] = json(farActor(name));
    routes[`/${name}/inbox`] = routes["/inbox"];
  }
  async function transport(request) {
    const { url, method, headers } = request;
    expect(new URL(url).origin).toBe(FAR);
    const body = method === "POST" ? await request.text() : undefined;
    return fetch(url.replace(FAR, origin), { method, headers, body });
  }
  return { transport, requests };
}

/** `load` makes a database from a fixture. It gives its location, and rows as they were before any migration. */
function itOpensWhole(load, openStore) {
  async function open(loaded, more) {
    const { location, ...rows } = loaded ?? (await load());
    const { transport, requests } = await startFarServer();
    const store = await openStore(location);
    const failures = [];
    const log = (event) => ["error", "failed"].includes(event.type) && failures.push(event);
    const pub = createPub({ ...options, engine, store, transport, log, ...more });
    const close = () => pub.stop().then(() => store.close());
    onTestFinished(async () => {
      await close();
      expect(failures).toEqual([]);
    });
    const posts = () => requests.filter(({ method }) => method === "POST");
    return {
      ...rows,
      location,
      pub,
      store,
      close,
      requests,
      posts,
      deliveries: () =>
        posts()
          .map(({ url, body }) => `${JSON.parse(body).id} ${url}`)
          .sort(),
      async items(collection) {
        const ids = [];
        for await (const id of pub.items(collection)) ids.push(id);
        return ids;
      },
      /** `flush` would wait for ever for a job that the queue has lost track of. */
      async runJobs() {
        await pub.start();
        await until(async () => expect(await store.countJobs(Date.now())).toBe(0));
        await pub.stop();
      },
    };
  }

  it("has every document, and every collection in its order", async () => {
    const { pub, store, documents, members, items } = await open();
    expect(documents.length).toBeGreaterThan(90);
    for (const { id, json } of documents) {
      const node = await pub.get(id);
      expect(node?.id).toBe(id);
      // A Create is stored with its object's id, and given with the object.
      const { object: carried, ...fields } = JSON.parse(json);
      expect(engine.write(node)).toMatchObject(fields);
      expect(node.get(as.object)?.id).toBe(carried?.id ?? carried);
      const ids = members.filter(({ collection }) => collection === id).map((member) => member.id);
      expect(await items(id), id).toEqual(ids.reverse());
    }
    expect((await pub.getActor("ada")).get(as.name)).toBe("Ada O'Hara \\ 蝶 🦋");
    expect((await pub.getActor("gone")).is(as.Tombstone)).toBe(true);
    expect((await pub.get(far("notes/retracted"))).is(as.Tombstone)).toBe(true);
    expect(await items(`${ADA}/followers`)).toEqual([BOB, far("follower"), far("sharer")]);
    expect(await items(`${object("public")}/likes`)).toEqual([
      far("likes/3"),
      activity("bob-likes"),
      far("likes/1"),
    ]);
    expect(await items("urn:app:pinned")).toEqual([object("public")]);
    expect(await store.getValues(["urn:app:motto"])).toEqual(['it\'s "kept"\n']);
    expect((await (await get(pub, `${HOME}/nodeinfo/2.1`)).json()).usage.users.total).toBe(2);
  });

  it("prunes what the release received, but not the likes and follows", async () => {
    const { pub, items } = await open();
    const [likes, inbox] = [await items(`${object("public")}/likes`), await items(`${ADA}/inbox`)];
    expect(await pub.prune({ olderThan: 0 })).toBeGreaterThan(0);
    const left = await items(`${ADA}/inbox`);
    expect([left.length < inbox.length, await pub.get(far("notes/retracted"))]).toEqual([true, undefined]);
    for (const id of [...left, ...likes]) expect((await pub.get(id))?.id).toBe(id);
  });

  it("shows each document to its audience alone", async () => {
    const { pub } = await open();
    const [follower, friend, blind, blocked] = ["follower", "friend", "blind", "blocked"].map(far);
    const everyone = [undefined, ADA, BOB, follower, friend, blind, blocked, far("stranger")];
    const audiences = {
      [object("public")]: everyone,
      [object("for-followers")]: [ADA, BOB, follower],
      [`${object("for-followers")}/likes`]: [ADA, BOB, follower],
      [object("for-circle")]: [ADA, friend],
      [object("direct")]: [ADA, friend, blind],
      [activity("direct")]: [ADA, friend, blind],
      [object("unaddressed")]: [ADA],
      [activity("block")]: [ADA],
    };
    for (const viewer of everyone) {
      for (const [id, audience] of Object.entries(audiences)) {
        expect((await get(pub, id, viewer)).status, `${id} for ${viewer}`).toBe(
          audience.includes(viewer) ? 200 : 404,
        );
      }
      for (const id of [object("deleted"), GONE, object("orphan")]) {
        expect((await get(pub, id, viewer)).status, `${id} for ${viewer}`).toBe(410);
      }
    }
    expect(await (await get(pub, activity("direct"), friend)).text()).not.toContain(blind);

    async function page(name, viewer) {
      const { first } = await (await get(pub, `${ADA}/${name}`, viewer)).json();
      const node = engine.read(await (await get(pub, first, viewer)).text());
      return node.all(as.items).map(({ id }) => id);
    }
    expect(await page("outbox")).toEqual(["delete", "deleted", "public"].map(activity));
    expect(await page("outbox", follower)).toContain(activity("for-followers"));
    expect(await page("liked")).toEqual([far("notes/open")]);
    expect(await page("liked", ADA)).toEqual([far("notes/open"), far("notes/secret")]);
    expect(await page("inbox", friend)).toEqual([]);
    expect(await page("inbox", ADA)).toContain(far("creates/secret"));
  });

  it("makes the deliveries that are owed, once, signed with the stored keys", async () => {
    const first = await open();
    const { pub, store, documents, items, posts, deliveries } = first;
    const handled = [];
    const record = (node, { actor }) => void handled.push(`${node.id} by ${actor}`);
    pub.inbox.afterCommit(as.Like, record);
    pub.outbox.afterCommit(as.Create, record);
    await first.runJobs();

    expect(deliveries()).toEqual([
      `${activity("interrupted")} /stuck/inbox`,
      `${activity("refused")} /friend/inbox`,
      `${activity("refused")} /unmet/inbox`,
      `${activity("unsent")} /blind/inbox`,
      `${activity("unsent")} /follower/inbox`,
      `${activity("unsent")} /inbox`,
    ]);
    expect(await items(`${BOB}/inbox`)).toEqual(expect.arrayContaining(["refused", "unsent"].map(activity)));
    expect(handled.sort()).toEqual([
      `${far("likes/3")} by ${far("sharer")}`,
      `${activity("unsent")} by ${ADA}`,
    ]);
    for (const { url, headers, body } of posts()) {
      const request = new Request(FAR + url, { method: "POST", headers, body });
      expect((await verifyRequest(request, { keys: keysIn(documents), origin: FAR })).signer).toBe(ADA);
      const create = JSON.parse(body);
      expect(create.object).toMatchObject({ attributedTo: ADA, content: create.id.split("/").at(-1) });
      expect(body).not.toContain(far("blind"));
    }
    // The inbox that sent a Retry-After keeps its job.
    expect((await store.countJobs(POSTPONED_UNTIL)) - (await store.countJobs(POSTPONED_UNTIL - 1))).toBe(1);

    await first.close();
    const second = await open(first);
    await second.runJobs();
    expect(second.requests).toEqual([]);
  });

  it("goes on from where it was", async () => {
    const { pub, documents, items, requests, posts, deliveries, runJobs } = await open(undefined, {
      documentSignatures: ["proof"],
    });
    await runJobs();

    const like = { type: "Like", object: object("public") };
    const likes = `${object("public")}/likes`;
    expect(await receive(pub, "follower", "undos/2", { type: "Undo", object: far("likes/1") })).toBe(202);
    // The first was undone before it arrived, the second is blocked, and only the third counts.
    await receive(pub, "sharer", "likes/overtaken", like);
    await receive(pub, "blocked", "likes/4", like);
    await receive(pub, "friend", "likes/5", like);
    expect(await items(likes)).toEqual([far("likes/5"), far("likes/3"), activity("bob-likes")]);

    await receive(pub, "friend", "shares/2", { type: "Announce", object: far("notes/open"), to: PUBLIC });
    expect(await items(`${ADA}/inbox`)).toContain(far("shares/2"));
    await receive(pub, "stranger", "accepts/2", { type: "Accept", object: activity("follow-stranger") });
    expect(await items(`${ADA}/following`)).toEqual([far("stranger"), far("friend")]);
    await receive(pub, "sharer", "deletes/2", { type: "Delete", object: far("sharer") });

    requests.length = 0;
    const accept = await pub.publish(BOB, { type: "Accept", object: far("follows/stranger") });
    const create = await pub.publish(ADA, { type: "Note", to: [PUBLIC, `${ADA}/followers`] });
    await runJobs();
    expect(await items(`${BOB}/followers`)).toEqual([far("stranger")]);
    expect(deliveries()).toEqual([`${accept.id} /stranger/inbox`, `${create.id} /follower/inbox`].sort());
    expect(requests, "the inboxes are known without a fetch").toEqual(posts());
    const { body } = posts().find(({ url }) => url === "/follower/inbox");
    expect((await verifyProof(body, { engine, keys: keysIn(documents) })).signer).toBe(ADA);
  });

  it("is served by the command line, under its own origin alone", async () => {
    const { location, runJobs, close } = await open();
    // The command line has no transport, so nothing may be left for it to deliver.
    await runJobs();
    await close();
    const flags = ["--port", "0", "--store", location, "--user", "new", "--origin", "https://other.example"];
    const { status, stderr } = await quadrille(["serve", ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(HOME)]);
    const ada = await serve({ store: location, origin: HOME });
    expect(await ada.get(object("unaddressed"))).toMatchObject({ content: "unaddressed" });
  });
}

/** The public keys that the release published for Ada, which other servers have on file. */
function keysIn(documents) {
  const actor = engine.read(documents.find(({ id }) => id === ADA).json);
  const [rsa, ed25519] = [actor.get(sec.publicKey), actor.get(sec.assertionMethod)];
  const texts = { [rsa.id]: rsa.get(sec.publicKeyPem), [ed25519.id]: ed25519.get(sec.publicKeyMultibase) };
  return { get: (id) => ({ id, owner: ADA, publicKey: importPublicKey(texts[id]), canAssert: true }) };
}

describe("a SQLite store of schema 1", () => {
  itOpensWhole(() => {
    const location = join(scratch.path, `${randomUUID()}.db`);
    const database = new Database(location);
    // A dump leaves out the journal's mode, which the release's files have.
    database.exec(`PRAGMA journal_mode = WAL; ${fixture("sqlite-1")}`);
    const documents = database.prepare("SELECT id, json FROM quadrille_objects").all();
    const members = database.prepare("SELECT collection, id FROM quadrille_items ORDER BY position").all();
    database.close();
    return { location, documents, members };
  }, openSqliteStore);
});

describePostgres("a PostgreSQL store of schema 1", (postgres) => {
  itOpensWhole(async () => {
    const location = await postgres.createDatabase();
    await sql(location, fixture("postgres-1"));
    const documents = await sql(location, "SELECT id, json FROM quadrille.objects");
    const members = await sql(location, "SELECT collection, id FROM quadrille.items ORDER BY position");
    return { location, documents, members };
  }, openPostgresStore);
});
