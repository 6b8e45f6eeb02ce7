// `page`, and the collections that belong to an actor or an object.
import { createMemoryStore } from "@quadrille/pub/testing";
import { as } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";
import { describe, expect, test } from "vitest";
import { ORIGIN, startApplication, ZOE } from "../support/application.js";
import { ADA, ANN, BOB, PUBLIC } from "../support/fediverse.js";
import { createWorld, fullEngine, idsIn } from "../support/pub-world.js";

const publicNote = { type: "Note", content: "Ours", to: PUBLIC };

describe("page", () => {
  test("gives every item of a type once, newest first, for any limit, with a Create's object", async () => {
    const { a, pat, write, tell } = await createWorld();
    const contents = [];
    for (let index = 0; index < 14; index++) {
      if (index % 3 === 1) await tell(pat, { type: "Like", object: `${pat.id}/${index}` });
      else contents.unshift((await write(pat, { content: `${index}` })).content);
    }
    for (const limit of [1, 2, 4, 9, 100]) {
      const seen = [];
      let cursor;
      do {
        const { items, next } = await a.page(`${ADA}/inbox`, { type: as.Create, limit, cursor });
        expect(items.length).toBe(Math.min(limit, contents.length - seen.length));
        seen.push(...items.map((create) => create.get(as.object).get(as.content)));
        cursor = next;
      } while (cursor);
      expect(seen).toEqual(contents);
    }
    expect((await a.page(`${ADA}/inbox`)).items).toHaveLength(14);
    expect(await a.page(undefined)).toEqual({ items: [], next: undefined });
    for (const wrong of [{ limit: 0 }, { cursor: "x" }, { type: "Create" }]) {
      await expect(a.page(`${ADA}/inbox`, wrong)).rejects.toMatchObject({ code: "invalid-argument" });
    }
  });

  test("takes three reads however long it is, and works on a store that reads one object at a time", async () => {
    const reads = [];
    const store = createMemoryStore();
    for (const name of ["getObject", "getObjects", "getValues", "listItems"]) {
      const read = store[name];
      store[name] = (...given) => reads.push(name) && read(...given);
    }
    const { a, pat, write } = await createWorld({ store });
    await a.ensureActor("ada");
    for (let index = 0; index < 10; index++) await write(pat, { content: "Hello" });
    reads.length = 0;
    const page = await a.page(`${ADA}/inbox`);
    expect([page.items.length, reads]).toEqual([10, ["listItems", "getObjects", "getObjects"]]);
    store.getObjects = undefined;
    expect(JSON.stringify(await a.page(`${ADA}/inbox`))).toBe(JSON.stringify(page));
  });

  test("gives followers with their profiles, also from the application's table", async () => {
    const { pub, follower, sql } = await startApplication();
    const pat = await follower();
    await sql("INSERT INTO followers VALUES ('zoe', 'https://unmet.test/una')");
    const first = await pub.page(`${ZOE}/followers`, { limit: 1 });
    const second = await pub.page(`${ZOE}/followers`, { cursor: first.next });
    expect([first.items[0].get(as.inbox).id, idsIn(second), second.next]).toEqual([
      `${pat.id}/inbox`,
      ["https://unmet.test/una"],
      undefined,
    ]);
  });
});

describe("featured", () => {
  test("is announced on the profile, and has its posts inline, for those who may read them", async () => {
    const { a, pat, tell, say, json, posts } = await createWorld({ engine: fullEngine });
    await tell(pat, { type: "Follow", object: ADA });
    const { id } = await a.ensureCollection(ADA, toot.featured);
    expect((await a.ensureCollection(ADA, toot.featured)).id).toBe(id);
    const open = (await say(publicNote)).object;
    const closed = (await say({ ...publicNote, to: `${ADA}/followers` })).object;
    const deleted = (await say(publicNote)).object;
    for (const object of [open, closed, deleted]) await say({ type: "Add", object: object.id, target: id });
    await say({ type: "Delete", object: deleted.id });

    expect(posts().filter(({ body }) => body.type === "Update")).toMatchObject([
      { body: { object: { featured: id } } },
    ]);
    const served = await json((await json(ADA)).featured);
    expect(served).toMatchObject({ totalItems: 1, orderedItems: [{ id: open.id, content: "Ours" }] });
    expect(served.first).toBeUndefined();
    expect((await json(`${id}?page=first`)).orderedItems).not.toContain(closed.id);
    await say({ type: "Update", object: { id: open.id, to: ANN } });
    expect([(await json(id)).totalItems, (await json(id, ANN)).totalItems]).toEqual([0, 1]);
  });

  test("is inline where the application keeps it too", async () => {
    const get = (name) => ({ type: "Person", featured: `${ORIGIN}/users/${name}/pins` });
    const { pub, addPost, json } = await startApplication(undefined, { engine: fullEngine, actors: { get } });
    const notes = [await addPost(1), await addPost(2, `${ZOE}/followers`)];
    pub.collection("/users/{name}/pins", { page: () => ({ items: notes.map(({ id }) => id) }) });
    expect((await json(`${ZOE}/pins`)).orderedItems).toMatchObject([{ content: "Post 1" }]);
  });
});

describe("ensureCollection", () => {
  test("makes a named one, which is read by whoever may read its subject now", async () => {
    const { a, say, get, items } = await createWorld();
    const { object } = await say(publicNote);
    const { id } = await a.ensureCollection(object.id, "sources");
    await say({ type: "Add", object: "https://example.org/", target: id });
    expect([id, await items(id)]).toEqual([`${object.id}/sources`, ["https://example.org/"]]);
    await say({ type: "Update", object: { id: object.id, to: ANN } });
    expect([(await get(id)).status, (await get(id, ANN)).status]).toEqual([404, 200]);
    await say({ type: "Delete", object: object.id });
    expect((await get(id, ANN)).status).toBe(404);
  });

  test("refuses what is not the caller's to make", async () => {
    const { a, pat, say } = await createWorld();
    const { object } = await say({ ...publicNote, replies: "https://elsewhere.test/replies" });
    for (const [subject, key, reason] of [
      [ADA, as.followers, "the pub itself decides"],
      [ADA, "a/b", "names no collection"],
      [ADA, toot.featured, "does not know"],
      [pat.id, "pins", "no actor or object of this server"],
      [object.id, as.replies, "has another replies"],
    ]) {
      await expect(a.ensureCollection(subject, key)).rejects.toThrow(reason);
    }
  });
});

describe("replies", () => {
  test("lists local and remote ones, follows their deletions, and shows no sign of a private one", async () => {
    const { a, pat, write, tell, say, get, json, items } = await createWorld();
    const { id } = (await say(publicNote)).object;
    const secret = await write(pat, { inReplyTo: id, to: ADA });
    expect((await json(id)).replies).toBeUndefined();
    expect((await get(`${id}/replies`)).status).toBe(404);
    const theirs = await write(pat, { inReplyTo: id });
    const ours = (await say({ ...publicNote, inReplyTo: id }, ANN)).object;
    const { replies } = await json(id);
    expect([await items(replies), (await json(replies)).totalItems]).toEqual([[ours.id, theirs.id], 2]);
    expect(idsIn(await a.page(replies))).toEqual([ours.id, theirs.id, secret.id]);

    const deletion = await tell(pat, { type: "Delete", object: theirs.id });
    await say({ type: "Update", object: { id: ours.id, to: ADA } }, ANN);
    expect(await items(replies)).toEqual([]);
    await tell(pat, { type: "Undo", object: deletion.body });
    await a.publish(ADA, { type: "Update", object: { ...publicNote, id } }, { replace: true });
    expect(await items((await json(id)).replies)).toEqual([theirs.id]);
  });

  test("leaves out an actor who is blocked or may not read the post, and an author's own collection", async () => {
    const { a, pat, sam, write, say, json } = await createWorld();
    const own = (await say({ type: "Collection", to: PUBLIC })).object.id;
    const notes = [{ to: ANN }, { replies: own }, {}];
    const [closed, curated, open] = await Promise.all(
      notes.map((fields) => say({ ...publicNote, ...fields })),
    );
    await say({ type: "Block", object: sam.id });
    for (const { object } of [closed, curated]) await write(pat, { inReplyTo: object.id });
    await write(sam, { inReplyTo: open.object.id }, `${ANN}/inbox`);
    for (const { object } of [closed, open]) expect((await a.get(object.id)).has(as.replies)).toBe(false);
    expect((await json(own)).totalItems).toBe(0);
  });

  test("works for the application's post that names the collection, and for a reply that it sends", async () => {
    const { pub, follower, items } = await startApplication();
    const id = `${ORIGIN}/threads/1`;
    pub.route("/threads/{id}", () => ({ ...publicNote, attributedTo: ZOE, replies: `${id}/replies` }));
    const pat = await follower();
    const theirs = { ...publicNote, id: `${pat.id}/1`, inReplyTo: id };
    await pat.send(`${ZOE}/inbox`, { type: "Create", object: theirs });
    const ours = { ...publicNote, id: `${ORIGIN}/comments/1`, inReplyTo: id };
    await pub.send(ZOE, ours);
    expect(await items(`${id}/replies`)).toEqual([ours.id, theirs.id]);
    await pub.send(ZOE, { type: "Delete", object: ours });
    expect(await items(`${id}/replies`)).toEqual([theirs.id]);
  });
});

describe("an object that has followers", () => {
  test("is followed from another server and from this one, through its owner, until that is undone", async () => {
    const { a, server, say, items } = await createWorld();
    const b = await server("b");
    const ticket = (await say(publicNote)).object.id;
    const followers = (await a.ensureCollection(ticket, as.followers)).id;
    for (const actor of [BOB, ANN]) await say({ type: "Follow", object: ticket }, actor);
    expect([await items(followers), await items(`${ADA}/followers`)]).toEqual([[ANN, BOB], []]);
    expect([await items(`${BOB}/following`), await items(`${ANN}/following`)]).toEqual([[ticket], [ticket]]);

    const news = (await say({ type: "Note", content: "News", to: followers })).object;
    expect((await b.get(news.id)).get(as.content)).toBe("News");
    await say({ type: "Undo", object: { type: "Follow", object: ticket } }, ANN);
    await say({ type: "Block", object: BOB });
    expect([
      await items(followers),
      await items(`${BOB}/following`),
      await items(`${ANN}/following`),
    ]).toEqual([[], [], []]);
  });

  test("takes no Follow from one who may not read it, nor into a collection that it merely names", async () => {
    const { a, pat, tell, say, items, posts } = await createWorld();
    const friends = (await say({ type: "Collection", to: PUBLIC })).object.id;
    const named = (await say({ ...publicNote, followers: friends })).object.id;
    const closed = (await say({ ...publicNote, to: ANN })).object.id;
    const followers = await a.ensureCollection(closed, as.followers);
    for (const object of [named, closed]) await tell(pat, { type: "Follow", object });
    expect([await items(friends), idsIn(await a.page(followers)), posts()]).toEqual([[], [], []]);
  });

  test("may be the application's, with followers in its own table, and is answered by hand", async () => {
    const { pub, peer, settle, posts } = await startApplication(undefined, { onFollow: "manual" });
    const [id, watchers] = [`${ORIGIN}/tickets/1`, new Set()];
    pub.route("/tickets/{id}", () => ({ ...publicNote, attributedTo: ZOE, followers: `${id}/watchers` }));
    pub.collection("/tickets/{id}/watchers", {
      page: () => ({ items: [...watchers] }),
      add: (_, actor) => watchers.add(actor),
    });
    const pat = peer().actor("pat");
    const follow = await pat.send(`${ZOE}/inbox`, { type: "Follow", object: id });
    expect(watchers.size).toBe(0);
    await pub.send(ZOE, { type: "Accept", object: follow.id });
    await settle();
    expect([...watchers]).toEqual([pat.id]);
    expect(posts()).toMatchObject([{ body: { type: "Accept", object: { id: follow.id, object: id } } }]);
  });
});
