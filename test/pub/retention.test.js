// What goes away: followers that are gone, all that a deleted actor sent, and what is old.
import { openPostgresStore } from "@quadrille/pub/postgres";
import { createMemoryStore } from "@quadrille/pub/testing";
import { as } from "@quadrille/vocab-as";
import { describe, expect, test } from "vitest";
import { startApplication, ZOE } from "../support/application.js";
import { ADA, ANN, PUBLIC, post } from "../support/fediverse.js";
import { describePostgres } from "../support/postgres.js";
import { createWorld, idsIn } from "../support/pub-world.js";

const DAY = 86_400_000;
const answering = (status) => () => new Response(null, { status });
const toFollowers = { type: "Note", to: `${ADA}/followers` };

describe("a follower", () => {
  test.each([
    { inbox: 410, actor: 410, status: 410 },
    { inbox: 404, actor: 410, status: 410 },
    { inbox: 410, actor: 404, status: 410 },
    { inbox: 410, actor: "unchanged", status: 410 },
    { inbox: 404, actor: "Tombstone", status: 200 },
    { inbox: 410, actor: "with another inbox" },
    { inbox: 410, actor: 503 },
    { inbox: 404, actor: 404 },
    { inbox: 404, actor: "unchanged" },
  ])(
    "whose inbox answers $inbox and whose actor is $actor: dropped with $status",
    async ({ inbox, actor, status }) => {
      const { remote, pat, tell, say, items, events } = await createWorld();
      for (const object of [ADA, ANN]) await tell(pat, { type: "Follow", object });
      const documents = {
        unchanged: pat.document,
        Tombstone: { id: pat.id, type: "Tombstone" },
        "with another inbox": { ...pat.document, inbox: `${pat.id}/new` },
      };
      remote.documents.set(pat.id, documents[actor] ?? actor);
      remote.onPost = answering(inbox);
      await say(toFollowers);
      const dropped = [ANN, ADA].map((followed) => ({ type: "dropped", follower: pat.id, followed, status }));
      expect([events("dropped"), await items(`${ADA}/followers`)]).toEqual(
        status ? [dropped, []] : [[], [pat.id]],
      );
      expect(events("failed")[0]).toMatchObject({ target: `${pat.id}/inbox`, status: inbox });
    },
  );

  test("behind a shared inbox that is gone is dropped if its actor is gone too, and else gets its own copy", async () => {
    const { remote, tell, say, items, posts } = await createWorld();
    const endpoints = { sharedInbox: `${remote.origin}/in` };
    const [x, y, z] = ["x", "y", "z"].map((name) => remote.actor(name, { endpoints }));
    for (const actor of [x, y, z]) await tell(actor, { type: "Follow", object: ADA });
    remote.onPost = ({ url }) => new Response(null, { status: url.endsWith("/in") ? 410 : 202 });
    for (const { id } of [x, z]) remote.documents.set(id, 410);
    await say(toFollowers);
    expect(await items(`${ADA}/followers`)).toEqual([y.id]);
    await say(toFollowers);
    expect(posts().at(-1)).toMatchObject({ url: `${y.id}/inbox`, status: 202, body: { type: "Create" } });
  });

  test("that the pub never met is dropped from the application's table", async () => {
    const { pub, peer, sql, addPost, settle } = await startApplication();
    peer().documents.set("https://peer.test/pat", 410);
    await sql("INSERT INTO followers VALUES ('zoe', 'https://peer.test/pat')");
    await pub.send(ZOE, await addPost(1));
    await settle();
    expect(await sql("SELECT * FROM followers")).toEqual([]);
  });
});

function itRemoves(openStore) {
  async function world() {
    const net = await createWorld(openStore && { store: await openStore() });
    await net.a.ensureActor("ada");
    const ours = (await net.say({ type: "Note", to: PUBLIC })).object;
    return { ...net, ours, inbox: async () => idsIn(await net.a.page(`${ADA}/inbox`)) };
  }

  test("an actor's Delete removes its posts, replies and likes, after the handlers have seen them", async () => {
    const { a, pat, sam, ours, write, tell, items, inbox } = await world();
    const [note, reply] = [await write(pat, { content: "Secret" }), await write(pat, { inReplyTo: ours.id })];
    const like = await tell(pat, { type: "Like", object: ours.id });
    const other = await write(sam, { content: "Stays" });
    const [othersCreate] = await inbox();
    const seen = [];
    a.inbox.afterCommit(as.Delete, async () => seen.push((await a.get(note.id)).get(as.content)));
    const deletion = await tell(pat, { type: "Delete", object: pat.id });

    for (const { id } of [note, reply]) expect((await a.get(id)).is(as.Tombstone)).toBe(true);
    expect([await items(ours.likes), await items(`${ours.id}/replies`), await a.get(like.id)]).toEqual([
      [],
      [],
      undefined,
    ]);
    expect([await inbox(), (await a.get(other.id)).get(as.content), seen]).toEqual([
      [deletion.id, othersCreate],
      "Stays",
      ["Secret"],
    ]);
  });

  test("pruning removes what is old, and keeps what is recent, is about something local, or is asked for", async () => {
    const { a, pat, ours, write, tell, clock, items, inbox } = await world();
    clock.offset = -31 * DAY;
    const follow = await tell(pat, { type: "Follow", object: ADA });
    const like = await tell(pat, { type: "Like", object: ours.id });
    const boost = await tell(pat, { type: "Announce", object: "https://other.test/1" });
    const [old, edited, saved] = [await write(pat), await write(pat), await write(pat, { content: "Saved" })];
    const reply = await write(pat, { inReplyTo: ours.id });
    clock.offset = 0;
    await tell(pat, { type: "Update", object: { ...edited, updated: new Date(clock.now()).toISOString() } });
    const recent = await write(pat);

    const keep = (node) => node.get(as.content) === "Saved";
    expect(await a.prune({ olderThan: 30 * DAY, keep })).toBe(3);
    const isStored = async ({ id }) => (await a.get(id)) !== undefined;
    expect(await Promise.all([old, boost].map(isStored))).toEqual([false, false]);
    expect(await Promise.all([follow, like, edited, saved, reply, recent, ours].map(isStored))).not.toContain(
      false,
    );
    expect([(await inbox()).length, await a.prune({ olderThan: 30 * DAY, keep })]).toEqual([7, 0]);
    await tell(pat, { type: "Undo", object: follow.id });
    expect(await items(`${ADA}/followers`)).toEqual([]);
  });
}

describe("on SQLite", () => itRemoves());
describePostgres("on PostgreSQL", (postgres) =>
  itRemoves(async () => openPostgresStore(await postgres.createDatabase())),
);

test("a Delete that only a 410 confirms removes more posts than one job takes, on a store that removes nothing", async () => {
  const store = createMemoryStore();
  const { transaction } = store;
  store.transaction = (work) => transaction((tx) => work({ ...tx, removeObject: undefined }));
  const authenticateServer = (request, { verify }) => request.headers.get("from") ?? verify();
  const { a, remote, pat, tell } = await createWorld({ store, authenticateServer });
  await a.ensureActor("ada");
  const ids = Array.from({ length: 210 }, (_, index) => `${pat.id}/${index}`);
  for (const id of ids) {
    await a.handle(
      post(`${ADA}/inbox`, pat.activity({ type: "Create", object: { id, type: "Note" } }), { from: pat.id }),
    );
  }
  remote.documents.set(pat.id, 410);
  await tell(pat, { type: "Delete", object: pat.id });
  for (const id of ids) expect((await a.get(id)).is(as.Tombstone)).toBe(true);
  await expect(a.prune({ olderThan: 0 })).rejects.toThrow("removeObject");
  await expect(a.prune({})).rejects.toThrow("olderThan");
});
