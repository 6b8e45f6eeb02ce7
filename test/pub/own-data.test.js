// An application that answers for its own users, posts and collections.
import { generateKeyPairSync, webcrypto } from "node:crypto";
import { QuadrilleError } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { createMemoryStore } from "@quadrille/pub/testing";
import { exportPublicKey } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { noteOf, ORIGIN, pageOf, query, startApplication, ZOE } from "../support/application.js";
import { ADA, BOB, createFediverse, engine, keyPair, PUBLIC, post, TYPE } from "../support/fediverse.js";

const start = (options) => startApplication(undefined, options);
const FOLLOWERS = `${ZOE}/followers`;
const finger = (pub, resource) =>
  pub.handle(new Request(`${ORIGIN}/.well-known/webfinger?resource=acct:${resource}`));
const whole = async (response) => [response.status, [...response.headers], await response.text()];

describe("actors", () => {
  test("get an id, collections and keys, and follow their rows", async () => {
    const { pub, json, get, sql } = await start();
    expect(await json(ZOE)).toMatchObject({
      id: ZOE,
      type: "Person",
      inbox: `${ZOE}/inbox`,
      endpoints: { sharedInbox: `${ORIGIN}/inbox` },
      publicKey: { id: `${ZOE}#main-key`, owner: ZOE, publicKeyPem: exportPublicKey(keyPair(1).publicKey) },
    });
    expect(engine.write(await pub.getActor("zoe"))).toEqual(await json(ZOE));
    expect((await (await finger(pub, "ZOE@app.test")).json()).links[0].href).toBe(ZOE);
    expect((await json(`${ZOE}/outbox`)).totalItems).toBe(0);
    await sql("DELETE FROM users");
    for (const url of [ZOE, `${ZOE}/outbox`, FOLLOWERS]) expect((await get(url)).status).toBe(404);
  });

  test("keys are made once, when they are first needed", async () => {
    const { pub, json, addPost } = await start({ actors: { keys: undefined } });
    await pub.send(ZOE, await addPost(1));
    await pub.flush();
    expect(await pub.store.getValues([`keys ${ZOE}`])).toEqual([undefined]);
    const again = createPub({
      engine,
      store: pub.store,
      origin: ORIGIN,
      actors: { get: () => ({ type: "Person" }) },
    });
    const [served, other] = await Promise.all([json(ZOE), again.getActor("zoe")]);
    expect(served.publicKey.publicKeyPem).toContain("PUBLIC KEY");
    expect(engine.write(other).publicKey).toEqual(served.publicKey);
  });

  test("keys may be KeyObjects, CryptoKeys, PEM or JWK, with ids of their own", async () => {
    const { privateKey, publicKey } = keyPair(0);
    const jwk = privateKey.export({ format: "jwk" });
    const algorithm = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };
    const ed25519 = generateKeyPairSync("ed25519").privateKey;
    let key;
    const { json } = await start({ actors: { keys: () => [{ id: `${ZOE}#ed`, privateKey: ed25519 }, key] } });
    for (key of [
      privateKey,
      await webcrypto.subtle.importKey("jwk", jwk, algorithm, true, ["sign"]),
      privateKey.export({ type: "pkcs1", format: "pem" }),
      jwk,
    ]) {
      const actor = await json(ZOE);
      expect(actor.publicKey.publicKeyPem).toBe(exportPublicKey(publicKey));
      expect([actor.assertionMethod].flat()).toMatchObject([
        { id: `${ZOE}#ed`, publicKeyMultibase: exportPublicKey(ed25519, "multikey") },
      ]);
    }
  });

  test("what is no private key is refused, and not shown", async () => {
    const { pub } = await start({ actors: { keys: () => "s3cret" } });
    await expect(pub.getActor("zoe")).rejects.toThrow(/^(?!.*s3cret).*no usable private key/);
  });

  test("a handle changes, on another domain, while the id stays", async () => {
    const nameOf = async (handle, { client }) =>
      (await query(client, "SELECT name FROM users WHERE handle = $1", handle))[0]?.name;
    const { pub, sql, follower, settle, posts } = await start({
      handleDomain: "zoo.test",
      actors: { nameOf },
    });
    await follower();
    await sql("UPDATE users SET handle = 'zebra' WHERE name = 'zoe'");
    await pub.send(ZOE, { type: "Update", object: ZOE });
    await settle();
    expect(posts()[0].body.object).toMatchObject({
      id: ZOE,
      preferredUsername: "zebra",
      publicKey: { owner: ZOE },
    });
    for (const domain of ["zoo.test", "app.test"]) {
      const record = await (await finger(pub, `zebra@${domain}`)).json();
      expect(record).toMatchObject({ subject: "acct:zebra@zoo.test", links: [{ href: ZOE }] });
    }
    expect((await finger(pub, "zoe@zoo.test")).status).toBe(404);
  });

  test("one that deletes itself is gone, and its Delete is still signed", async () => {
    const { pub, sql, follower, settle, posts, get } = await start();
    await follower();
    await pub.send(ZOE, { type: "Delete", object: ZOE });
    await sql("DELETE FROM users");
    await new Promise((resolve) => setTimeout(resolve, 1050));
    await settle();
    expect(posts()).toMatchObject([{ body: { type: "Delete", object: ZOE } }]);
    expect((await get(ZOE)).status).toBe(410);
    await expect(pub.send(ZOE, { type: "Like", object: BOB })).rejects.toMatchObject({ code: "gone" });
  });

  test("stand beside the store's, which keep their own followers", async () => {
    const { pub, settle, items, sql, addPost } = await start();
    const bot = await pub.ensureActor("bot");
    await pub.send(ZOE, { type: "Follow", object: bot.id });
    await pub.publish(bot, { type: "Follow", object: ZOE });
    await settle();
    expect(await items(`${bot.id}/followers`)).toEqual([ZOE]);
    expect(await items(`${ZOE}/following`)).toEqual([bot.id]);
    expect(await sql("SELECT actor FROM followers")).toEqual([{ actor: bot.id }]);
    await pub.send(ZOE, await addPost(1));
    await settle();
    await sql("UPDATE posts SET content = 'Edited'");
    expect((await items(`${bot.id}/inbox`, bot.id))[0].object.content).toBe("Edited");
  });
});

describe("routes", () => {
  test("a private post looks missing on its route, its collections, the outbox's pages and its count", async () => {
    const { pub, addPost, follower, peer, get, sql } = await start({ pageSize: 2 });
    // None of these leaves out what is private.
    const posts = (itemOf) => ({
      count: async () => (await sql("SELECT count(*) AS n FROM posts"))[0].n,
      async page(_, { cursor = 99, limit }) {
        const rows = await sql(
          "SELECT * FROM posts WHERE id < $1 ORDER BY id DESC LIMIT $2",
          +cursor,
          limit + 1,
        );
        return pageOf(rows, limit, itemOf, ({ id }) => id);
      },
    });
    pub.collection(
      "/users/{name}/outbox",
      posts((row) => ({ type: "Create", actor: ZOE, to: PUBLIC, object: noteOf(row) })),
    );
    pub.collection("/users/{name}/notes", posts(noteOf));
    pub.collection(
      "/users/{name}/ids",
      posts((row) => noteOf(row).id),
    );
    pub.collection("/posts/{id}/replies", { page: () => ({ items: [] }) });
    const [friend, stranger] = [await follower(), peer("away").actor("eve")];
    async function survey(read) {
      const seen = [];
      const paths = ["2", "2/likes", "2/shares", "2/replies", "2/replies?page=first"];
      const urls = [
        ...paths.map((path) => `${ORIGIN}/posts/${path}`),
        `${ZOE}/outbox`,
        `${ZOE}/notes`,
        `${ZOE}/ids`,
      ];
      for (const url of urls) {
        seen.push(await whole(await read(url)));
        const { first, next = first } = JSON.parse(seen.at(-1)[2]);
        if (next) urls.push(next);
      }
      return seen;
    }
    for (const id of [1, 3, 5, 7]) await addPost(id);
    const before = [await survey(get), await survey(stranger.get)];
    for (const id of [2, 4, 6, 8]) await addPost(id, FOLLOWERS);
    expect([await survey(get), await survey(stranger.get)]).toEqual(before);
    expect(JSON.stringify(before)).toContain("Post 1");
    for (const read of [friend.get, (url) => get(url, ZOE)]) {
      const seen = await survey(read);
      expect(seen.filter(([status]) => status !== 200)).toEqual([]);
      expect(JSON.parse(seen[5][2]).totalItems).toBe(8);
    }
  });

  test("whichever posts are private, a stranger's pages have the others, in order and once", async () => {
    const { pub, items, json } = await start({ pageSize: 3 });
    let notes;
    pub.collection("/notes", {
      count: () => notes.length,
      page: (_, { cursor = 0, limit }) => ({
        items: notes.slice(+cursor, +cursor + limit),
        next: +cursor + limit < notes.length ? +cursor + limit : undefined,
      }),
    });
    const property = fc.asyncProperty(
      fc.array(fc.boolean(), { maxLength: 29, size: "max" }),
      async (arePublic) => {
        notes = arePublic.map((isPublic, id) => noteOf({ id, audience: isPublic ? PUBLIC : BOB }));
        const expected = notes.filter((_, index) => arePublic[index]).map(({ id }) => id);
        expect((await items(`${ORIGIN}/notes`)).map(({ id }) => id)).toEqual(expected);
        expect((await json(`${ORIGIN}/notes`)).totalItems).toBe(expected.length);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test("are told who reads, with decoded parameters, and may give a Tombstone", async () => {
    const { pub, peer, json, get } = await start();
    const pat = peer().actor("pat");
    pub.route("/é/{a}-{b}.json", (given, { reader }) =>
      given.a === "gone"
        ? { type: "Tombstone" }
        : { type: "Note", to: PUBLIC, name: `${given.a}|${given.b}|${reader}` },
    );
    const url = `${ORIGIN}/%C3%A9/x%20y-z.json`;
    expect(await json(url)).toMatchObject({ id: url, name: "x y|z|undefined" });
    expect((await (await pat.get(url)).json()).name).toBe(`x y|z|${pat.id}`);
    const statusOf = async (name) => (await get(`${ORIGIN}/%C3%A9/${name}`)).status;
    const names = ["gone-1.json", "%E0-1.json", "%00-1.json", "a-bxjson", "a/b-c.json"];
    expect(await Promise.all(names.map(statusOf))).toEqual([410, 404, 404, 404, 404]);
  });

  test.each(["posts/{id}", "/posts/:id", "/?p={id}", "/{a}/{a}", "/{id"])("%s is no path", async (path) => {
    const { pub } = await start();
    expect(() => pub.route(path, () => {})).toThrow(/is no path/);
  });

  test("a route and a collection work with no actors of the application's", async () => {
    const { server, peer, settle, posts, json } = createFediverse();
    const a = await server("a");
    const pat = peer().actor("pat");
    const note = {
      id: "https://a.test/n/1",
      type: "Note",
      attributedTo: ADA,
      to: [PUBLIC, `${ADA}/followers`],
    };
    a.route("/n/{id}", () => note);
    a.collection("/users/{name}/followers", { page: () => ({ items: [pat.id] }) });
    await a.publish(ADA, { type: "Update", object: { id: note.id, content: "New" } });
    await a.publish(ADA, { type: "Delete", object: note.id });
    await settle();
    expect(posts(pat.id).map(({ body }) => body.object)).toMatchObject([
      { content: "New" },
      { type: "Tombstone" },
    ]);
    expect([await a.store.getObject(note.id), (await json(note.id)).type]).toEqual([undefined, "Note"]);
    expect((await json(`${(await a.ensureActor("new")).id}/followers`)).totalItems).toBe(1);
  });
});

describe("inboxes", () => {
  test("a Follow, its Undo and a Block change the application's table, and not the store's", async () => {
    const { pub, follower, sql } = await start();
    const [pat, eve] = [await follower(), await follower("away")];
    expect(await sql("SELECT actor FROM followers ORDER BY actor")).toEqual([
      { actor: eve.id },
      { actor: pat.id },
    ]);
    expect(await pub.store.countItems(FOLLOWERS)).toBe(0);
    await pat.send(`${ORIGIN}/inbox`, { type: "Undo", object: pat.follow.id });
    await pub.send(ZOE, { type: "Block", object: eve.id });
    expect(await sql("SELECT * FROM followers")).toEqual([]);
  });

  test("a Like counts on a post that its actor may read, and a reply is forwarded", async () => {
    const { follower, addPost, peer, items, settle, posts } = await start();
    const pat = await follower();
    const eve = peer("away").actor("eve");
    const note = await addPost(1, FOLLOWERS);
    const like = await pat.send(`${ORIGIN}/inbox`, { type: "Like", object: note.id });
    await eve.send(`${ORIGIN}/inbox`, { type: "Like", object: note.id });
    expect(await items(`${note.id}/likes`, ZOE)).toEqual([like.id]);
    await pat.send(`${ORIGIN}/inbox`, { type: "Undo", object: like.id });
    expect(await items(`${note.id}/likes`, ZOE)).toEqual([]);
    const object = { id: `${eve.id}/1`, type: "Note", inReplyTo: (await addPost(2)).id };
    const reply = await eve.send(`${ZOE}/inbox`, { type: "Create", to: [ZOE, FOLLOWERS], object });
    await settle();
    expect(posts(pat.id)).toMatchObject([{ body: reply.body }]);
  });

  test("what a handler finds gone or missing is not answered as if the inbox were", async () => {
    const log = [];
    const { pub, follower } = await start({ fallThrough: true, log: (event) => log.push(event) });
    const pat = await follower();
    const max = `${ORIGIN}/users/max`;
    await pub.send(max, { type: "Delete", object: max });
    pub.inbox.on(as.Arrive, () => pub.send(max, { type: "Like", object: pat.id }));
    pub.inbox.on(as.Leave, () => Promise.reject(new QuadrilleError("not-found", "no such forum")));
    for (const inbox of [`${ZOE}/inbox`, `${ORIGIN}/inbox`]) {
      for (const type of ["Arrive", "Leave"]) expect((await pat.send(inbox, { type })).status).toBe(500);
    }
    expect(log.find(({ type }) => type === "error").reason).toContain("was deleted");
    expect((await pat.send(`${max}/inbox`, { type: "Like", object: max })).status).toBe(410);
  });

  test("a follow that moved in by its id cannot be ended by another actor of that server", async () => {
    const { pub, peer, items } = await start();
    const home = peer();
    const [pat, sam] = [home.actor("pat"), home.actor("sam")];
    await pub.importActor({ id: ZOE, type: "Person" }, { following: [pat.id] });
    const reject = { type: "Reject", object: { type: "Follow", actor: ZOE, object: pat.id } };
    expect((await sam.send(`${ZOE}/inbox`, reject)).status).toBe(403);
    const news = await pat.send(`${ORIGIN}/inbox`, { type: "Arrive", to: `${pat.id}/followers` });
    expect(await items(`${ZOE}/inbox`, ZOE)).toMatchObject([{ id: news.id }]);
    await pat.send(`${ZOE}/inbox`, reject);
    expect(await items(`${ZOE}/following`)).toEqual([]);
  });

  test("the value given to handle reaches every hook and handler of that request", async () => {
    const told = new Map();
    const hook =
      (name, result) =>
      (...given) => {
        told.set(name, [...(told.get(name) ?? []), given.at(-1)?.data]);
        return typeof result === "function" ? result(...given) : result;
      };
    const { pub, peer, addPost } = await start({
      actors: { get: hook("get", { type: "Person" }) },
      authenticateClient: hook("client"),
      authenticateServer: hook("server", (_, { verify }) => verify()),
      authorize: hook("authorize", true),
      isBlocked: hook("isBlocked", false),
      onFollow: hook("onFollow", "accept"),
      shouldForward: hook("shouldForward", true),
      serialize: hook("serialize", (node) => engine.write(node)),
      log: hook("log"),
    });
    pub.route("/x/{id}", hook("route", { type: "Note", to: PUBLIC }));
    pub.inbox.on(as.Follow, hook("inbox"));
    pub.outbox.on(as.Accept, hook("outbox"));
    pub.inbox.on(as.Arrive, () => pub.publish(ZOE, { type: "Leave" }));
    pub.outbox.on(as.Leave, hook("nested"));
    const pat = peer().actor("pat");
    const deliver = (json) => pat.sign(`${ZOE}/inbox`, pat.activity(json));
    for (const request of [
      await deliver({ type: "Follow", object: ZOE }),
      await deliver({ type: "Arrive", cc: FOLLOWERS, inReplyTo: (await addPost(1)).id }),
      new Request(`${ORIGIN}/x/1`),
    ]) {
      expect((await pub.handle(request, { data: 7 })).ok).toBe(true);
    }
    expect([told.size, new Set([...told.values()].flat())]).toEqual([13, new Set([7])]);
  });
});

describe("send", () => {
  test("keeps the ids, and stores neither the activity nor its object", async () => {
    const { pub, follower, addPost, settle, posts } = await start();
    await follower();
    const note = await addPost(1);
    const id = `${note.id}/activity`;
    await pub.send(ZOE, { id, type: "Create", object: { ...note, bcc: `${ORIGIN}/users/nobody` } });
    await pub.send(ZOE, { type: "Update", object: note.id });
    await pub.send(ZOE, { type: "Delete", object: note.id });
    await settle();
    expect(posts().map(({ body }) => body)).toMatchObject([
      { id, actor: ZOE, to: note.to, object: note },
      { type: "Update", to: note.to, object: { ...note, updated: expect.any(String) } },
      { type: "Delete", to: note.to, object: { id: note.id, type: "Tombstone" } },
    ]);
    expect(posts()[0].text).not.toContain("nobody");
    for (const each of [note.id, ...posts().map(({ body }) => body.id)])
      expect(await pub.store.getObject(each)).toBeUndefined();
  });

  test("a Like and a Follow take effect on another server, and are undone", async () => {
    const { pub, server, publish, settle, items } = await start();
    await server("b");
    const { object: note } = await publish(BOB, { type: "Note", to: PUBLIC });
    const like = await pub.send(ZOE, { id: `${ORIGIN}/likes/1`, type: "Like", object: note.id });
    await pub.send(ZOE, { id: `${ORIGIN}/follows/1`, type: "Follow", object: BOB });
    const state = () =>
      settle().then(() =>
        Promise.all([note.likes, `${BOB}/followers`, `${ZOE}/following`].map((url) => items(url))),
      );
    expect(await state()).toEqual([[like.id], [ZOE], [BOB]]);
    await pub.send(ZOE, engine.create(as.Undo, { object: like }));
    await pub.send(ZOE, { type: "Undo", object: { type: "Follow", object: BOB } });
    expect(await state()).toEqual([[], [], []]);
  });

  test("a Follow of a local actor can be sent again under its id", async () => {
    const { pub, settle, sql } = await start();
    const follow = { id: `${ORIGIN}/follows/max/zoe`, type: "Follow", object: ZOE };
    const undo = { id: `${follow.id}/undo`, type: "Undo", object: follow };
    for (const activity of [follow, undo, follow, undo]) {
      await pub.send(`${ORIGIN}/users/max`, activity);
      await settle();
      expect(await sql("SELECT * FROM followers")).toHaveLength(activity === follow ? 1 : 0);
    }
  });

  test.each([
    [ZOE, { type: "Note" }, /has no id/],
    [ZOE, { type: "Note", id: BOB }, /give it an absolute one/],
    [ZOE, { type: "Update", object: { type: "Note", id: BOB } }, /does not belong/],
    [ZOE, { type: "Delete", object: `${ORIGIN}/posts/9` }, /address the Delete/],
    [ZOE, { type: "Follow", id: ZOE, object: BOB }, /does not belong/],
    [`${ORIGIN}/users/nobody`, { type: "Like", object: BOB }, /no local actor/],
  ])("as %s refuses %j", async (actor, document, message) => {
    await expect((await start()).pub.send(actor, document)).rejects.toThrow(message);
  });

  test("reads followers a page at a time, reaches each inbox once, and lets another post pass", async () => {
    const { pub, peer, settle, posts, addPost } = await start();
    const homes = Array.from({ length: 60 }, (_, index) => peer(`h${index}`));
    const pat = homes[0].actor("pat");
    function memberAt(index) {
      const { origin } = homes[index % homes.length];
      const id = `${origin}/u${index}`;
      return { id, inbox: `${id}/inbox` };
    }
    const limits = [];
    let passing;
    pub.collection("/users/{name}/readers", {
      page(_, { cursor = 0, limit }) {
        if (limits.push(limit) === 2) passing = pub.send(ZOE, { type: "Like", object: pat.id, to: pat.id });
        const length = Math.min(limit, 300 - cursor);
        const items = Array.from({ length }, (_, index) => memberAt(+cursor + index));
        return { items, next: +cursor + length < 300 ? +cursor + length : null };
      },
    });
    await pub.send(ZOE, await addPost(1, `${ZOE}/readers ${memberAt(299).id}`));
    homes[59].actor("u299");
    await settle();
    await passing;
    const urls = posts().map(({ url }) => url);
    expect(urls.toSorted()).toEqual(
      [`${pat.id}/inbox`, ...Array.from({ length: 300 }, (_, index) => memberAt(index).inbox)].sort(),
    );
    expect(Math.max(...limits)).toBeLessThanOrEqual(100);
    expect(urls.indexOf(`${pat.id}/inbox`)).toBeLessThan(150);
  });

  test("neither the blocked nor the named recipients are read again for each page", async () => {
    const store = createMemoryStore();
    const { pub } = await start({
      store,
      actors: { get: () => ({ type: "Person" }) },
      recipients: (_activity, ids) => chosen.push(...ids) && [],
    });
    const chosen = [];
    const actors = (name) => Array.from({ length: 1000 }, (_, index) => `https://peer.test/${name}${index}`);
    const [readers, blocked, bcc] = ["reader", "blocked", "named"].map(actors);
    const members = [...readers, ...blocked];
    pub.collection("/users/{name}/readers", {
      page: (_, { cursor = 0, limit }) => ({
        items: members.slice(+cursor, +cursor + limit),
        next: +cursor + limit < members.length ? +cursor + limit : null,
      }),
    });
    await store.transaction(async (tx) => {
      for (const id of blocked) await tx.addItem(`blocked ${ZOE}`, id);
    });
    const read = { rows: 0, jobs: [] };
    const { listItems, work } = store;
    store.listItems = async (...given) => {
      const items = await listItems(...given);
      read.rows += items.length;
      return items;
    };
    store.work = (run, options) => work((payload) => read.jobs.push(payload) && run(payload), options);
    await pub.send(ZOE, { type: "Arrive", to: `${ZOE}/readers`, bcc });
    await pub.flush();
    expect(chosen).toEqual([...bcc, ...readers]);
    expect(read.rows).toBeLessThan(5 * blocked.length);
    expect(read.jobs.join().split("/named").length).toBeLessThan(5 * bcc.length);
  });

  test("local followers on many pages reach an inbox handler together", async () => {
    const { pub, sql, settle, addPost } = await start({ actors: { get: () => ({ type: "Person" }) } });
    const ids = Array.from({ length: 100 }, (_, index) => `${ORIGIN}/users/u${100 + index}`);
    for (const id of ids) await sql("INSERT INTO followers VALUES ('zoe', $1)", id);
    const told = [];
    pub.inbox.on(as.Create, (_create, { recipients }) => told.push(recipients));
    await pub.send(ZOE, await addPost(1));
    await settle();
    expect(told).toEqual([ids]);
  });

  test("followers on many pages share their server's inbox", async () => {
    const { pub, peer, sql, settle, posts, addPost } = await start();
    const homes = [peer("one"), peer("two")];
    for (let index = 0; index < 60; index++) {
      const home = homes[index % 2];
      const { id } = home.actor(`u${index}`, { endpoints: { sharedInbox: `${home.origin}/all` } });
      await sql("INSERT INTO followers VALUES ('zoe', $1)", id);
    }
    // The first post fetches them, and the second knows them.
    for (const id of [1, 2]) {
      await pub.send(ZOE, await addPost(id));
      await settle();
    }
    const urls = posts().map(({ url }) => url);
    expect(urls.sort()).toEqual(homes.flatMap(({ origin }) => [`${origin}/all`, `${origin}/all`]));
  });
});

test("a hook chooses and orders the recipients, also those of a remote collection", async () => {
  const { server, peer, settle, posts, traffic } = createFediverse();
  const recipients = (_activity, ids) => ids.filter((id) => !id.endsWith("/x")).reverse();
  const a = await server("a", { recipients, concurrency: 1 });
  const ids = ["p", "q", "x", "r", "s"].map((name) => peer(name).actor(name).id);
  const list = { id: "https://list.test/1", type: "Collection", items: ids };
  peer("list").documents.set(list.id, list);
  for (const to of [list.id, ids]) {
    traffic.length = 0;
    await a.publish(ADA, { type: "Arrive", to });
    await settle();
    expect(posts().map(({ url }) => url.split("/")[3])).toEqual(["s", "r", "q", "p"]);
  }
});

test("with no limit on depth, a deep thread is forwarded and collections that loop are expanded", async () => {
  const { server, peer, publish, settle, posts } = createFediverse();
  await server("a", { maxCollectionDepth: Infinity, maxForwardDepth: Infinity });
  const [pat, eve] = [peer().actor("pat"), peer("away").actor("eve")];
  const { object: inner } = await publish(ADA, { type: "Collection", items: [pat.id] });
  let outer = inner;
  for (let depth = 0; depth < 5; depth++)
    outer = (await publish(ADA, { type: "Collection", items: [outer.id] })).object;
  await publish(ADA, { type: "Add", object: outer.id, target: inner.id });
  let inReplyTo = inner.id;
  for (let depth = 0; depth < 9; depth++) inReplyTo = { type: "Note", inReplyTo };
  const { body } = await eve.send(`${ADA}/inbox`, { type: "Arrive", to: outer.id, inReplyTo });
  await settle();
  expect(posts(pat.id)).toMatchObject([{ body }]);
});

test("a form falls through, and with fallThrough so does whatever is missing or private", async () => {
  const { pub, addPost } = await start({ fallThrough: true });
  await addPost(1, FOLLOWERS);
  for (const request of [
    ...[`${ZOE}/inbox`, `${ZOE}/outbox`, `${ORIGIN}/inbox`].map(
      (url) => new Request(url, { method: "POST", body: new URLSearchParams({ a: "b" }) }),
    ),
    ...["/other", "/posts/1", "/posts/2"].map(
      (path) => new Request(ORIGIN + path, { headers: { accept: TYPE } }),
    ),
    post(`${ORIGIN}/other`, {}),
  ]) {
    expect([await pub.handle(request), request.bodyUsed]).toEqual([undefined, false]);
  }
  expect((await pub.handle(post(`${ZOE}/inbox`, { type: "Like" }))).status).toBe(401);
});

test("verify names who signed a request to another route, and leaves its body", async () => {
  const { pub, peer } = await start({ isBlocked: (id) => id.includes("away") });
  const [pat, eve] = [peer().actor("pat"), peer("away").actor("eve")];
  const url = `${ORIGIN}/uploads`;
  const signed = await pat.sign(url, "bytes");
  const altered = new Request(url, { method: "POST", headers: signed.headers, body: "other" });
  const requests = [signed, altered, await eve.sign(url, "bytes"), new Request(url)];
  expect(await Promise.all(requests.map((each) => pub.verify(each)))).toEqual([
    pat.id,
    undefined,
    undefined,
    undefined,
  ]);
  expect(await signed.text()).toBe("bytes");
});
