// Pubs that federate with each other.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
import { describe, expect, onTestFinished, test } from "vitest";
import { ADA, ANN, BEA, BOB, CY, createFediverse, engine, PUBLIC } from "../support/fediverse.js";

async function world(options = {}) {
  const net = createFediverse();
  const [a, b, c] = await Promise.all(["a", "b", "c"].map((name) => net.server(name, options[name])));
  const say = async (actor, body) => {
    const activity = await net.publish(actor, body);
    await net.settle();
    return activity;
  };
  return { ...net, a, b, c, say };
}

describe.each([
  ["another server", BOB],
  ["the same server", ANN],
])("with an actor of %s", (_, other) => {
  test("follow, post, reply, like, share, edit, delete and unfollow", async () => {
    const { say, items, get, json, posts, a, b } = await world();
    const theirs = other === BOB ? b : a;
    const follow = await say(other, { type: "Follow", object: ADA });
    expect(await items(`${ADA}/followers`)).toEqual([other]);
    expect(await items(`${other}/following`)).toEqual([ADA]);

    const create = await say(ADA, { type: "Note", content: "Hello", to: PUBLIC, cc: `${ADA}/followers` });
    const note = create.object;
    expect(await items(`${other}/inbox`, other)).toMatchObject([
      { id: create.id, object: { id: note.id, content: "Hello" } },
      { type: "Accept", object: { id: follow.id, type: "Follow", actor: other, object: ADA } },
    ]);

    await say(other, { type: "Note", content: "Hi", inReplyTo: note.id, to: ADA });
    expect((await items(`${ADA}/inbox`, ADA))[0].object).toMatchObject({ content: "Hi", inReplyTo: note.id });

    const like = await say(other, { type: "Like", object: note.id });
    const share = await say(other, { type: "Announce", object: note.id, to: PUBLIC });
    expect([await items(note.likes), await items(note.shares)]).toEqual([[like.id], [share.id]]);
    expect(await items(`${other}/liked`)).toEqual([note.id]);
    await say(other, { type: "Undo", object: like.id });
    await say(other, { type: "Undo", object: share.id });
    expect([await items(note.likes), await items(note.shares), await items(`${other}/liked`)]).toEqual([
      [],
      [],
      [],
    ]);

    await say(ADA, { type: "Update", object: { id: note.id, content: "Hello again" } });
    expect((await theirs.get(note.id)).get(as.content)).toBe("Hello again");
    await say(ADA, { type: "Delete", object: note.id });
    expect((await theirs.get(note.id)).is(as.Tombstone)).toBe(true);
    expect((await get(note.id)).status).toBe(410);
    expect(JSON.stringify([await items(`${other}/inbox`, other), await json(create.id)])).not.toContain(
      "Hello",
    );

    await say(other, { type: "Undo", object: follow.id });
    expect([await items(`${ADA}/followers`), await items(`${other}/following`)]).toEqual([[], []]);
    expect(new Set(posts().map(({ status }) => status))).toEqual(new Set(other === BOB ? [202] : []));
  });

  test("a Follow waits for a manual answer", async () => {
    const { say, items } = await world();
    await say(ADA, { type: "Update", object: { id: ADA, manuallyApprovesFollowers: true } });
    const follow = await say(other, { type: "Follow", object: ADA });
    const both = async () => [await items(`${ADA}/followers`), await items(`${other}/following`)];
    expect(await both()).toEqual([[], []]);
    await say(ADA, { type: "TentativeAccept", object: follow.id });
    expect(await both()).toEqual([[], []]);
    await say(ADA, { type: "Accept", object: follow.id });
    expect(await both()).toEqual([[other], [ADA]]);
    await say(ADA, { type: "Reject", object: follow.id });
    expect(await both()).toEqual([[], []]);
  });

  test("a Follow that was undone cannot be accepted", async () => {
    const { say, items } = await world({ a: { onFollow: "manual" } });
    const follow = await say(other, { type: "Follow", object: ADA });
    await say(other, { type: "Undo", object: { type: "Follow", object: ADA } });
    await say(ADA, { type: "Accept", object: follow.id });
    expect([await items(`${ADA}/followers`), await items(`${other}/following`)]).toEqual([[], []]);
  });

  test("onFollow can reject", async () => {
    const { say, items } = await world({
      a: { onFollow: (_follow, id) => (id === ADA ? "reject" : "accept") },
    });
    await say(other, { type: "Follow", object: ADA });
    expect(await items(`${other}/inbox`, other)).toMatchObject([{ type: "Reject" }]);
    expect([await items(`${ADA}/followers`), await items(`${other}/following`)]).toEqual([[], []]);
  });

  test("a Block ends the follow on both sides, and stops the actor until it is undone", async () => {
    const { say, items, get } = await world();
    await say(other, { type: "Follow", object: ADA });
    const { object: note } = await say(ADA, { type: "Note", to: PUBLIC });
    const block = await say(ADA, { type: "Block", object: other, to: [other, PUBLIC] });
    expect([await items(`${ADA}/followers`), await items(`${other}/following`)]).toEqual([[], []]);
    expect((await get(block.id)).status).toBe(404);
    await say(other, { type: "Like", object: note.id });
    await say(other, { type: "Follow", object: ADA });
    await say(ADA, { type: "Note", to: other });
    expect([await items(note.likes), await items(`${ADA}/followers`)]).toEqual([[], []]);
    expect(await items(`${ADA}/inbox`, ADA)).toHaveLength(1);

    await say(ADA, { type: "Undo", object: block.id });
    const told = other === BOB ? ["Undo", "Block", "Reject", "Accept"] : ["Reject", "Accept"];
    expect((await items(`${other}/inbox`, other)).map(({ type }) => type)).toEqual(told);
    await say(other, { type: "Follow", object: ADA });
    expect(await items(`${ADA}/followers`)).toEqual([other]);
  });

  test("an Undo of a Delete restores, until maxDeliveryAge has passed", async () => {
    const { say, json, items, submit, clock, settle, a, b } = await world();
    const { object: note } = await say(ADA, { type: "Note", content: "Back", to: [other, PUBLIC] });
    const likes = [
      await say(other, { type: "Like", object: note.id }),
      await say(CY, { type: "Like", object: note.id }),
    ];
    const deletion = await say(ADA, { type: "Delete", object: note.id });
    await submit(CY, { type: "Undo", object: likes[1].id, to: ADA });
    await settle();
    await say(ADA, { type: "Undo", object: deletion.id });
    expect([await json(note.id), await items(note.likes)]).toMatchObject([note, [likes[0].id]]);
    expect((await (other === BOB ? b : a).get(note.id)).get(as.content)).toBe("Back");

    const second = await say(ADA, { type: "Delete", object: note.id });
    clock.offset += 8 * 86_400_000;
    await settle();
    expect((await submit(ADA, { type: "Undo", object: second.id })).status).toBe(410);
  });

  test("an actor's Delete ends its follows, and leaves 410s", async () => {
    const { say, items, get, submit } = await world();
    await say(other, { type: "Follow", object: ADA });
    await say(ADA, { type: "Follow", object: other });
    const { object: note } = await say(ADA, { type: "Note", to: PUBLIC });
    await say(ADA, { type: "Delete", object: ADA });
    expect([await items(`${other}/followers`), await items(`${other}/following`)]).toEqual([[], []]);
    for (const url of [
      ADA,
      note.id,
      `${ADA}/outbox`,
      "https://a.test/.well-known/webfinger?resource=acct:ada@a.test",
    ]) {
      expect((await get(url)).status).toBe(410);
    }
    expect((await submit(ADA, { type: "Note" })).status).toBe(410);
  });
});

test("followers who share an inbox get one request, and a blind recipient its own", async () => {
  const { say, items, posts, traffic, b } = await world();
  for (const follower of [BOB, BEA]) await say(follower, { type: "Follow", object: ADA });
  traffic.length = 0;
  const create = await say(ADA, { type: "Note", to: [`${ADA}/followers`, BOB, ADA], bcc: CY });
  expect(posts().map(({ url }) => url)).toEqual(["https://b.test/inbox", `${CY}/inbox`]);
  for (const { text } of posts()) expect(text).not.toMatch(/bcc":|\/cy/);
  for (const actor of [BOB, BEA, CY]) expect((await items(`${actor}/inbox`, actor))[0].id).toBe(create.id);
  expect((await b.lookup(create.object.id, { actor: BEA })).id).toBe(create.object.id);
  await expect(b.lookup(create.object.id)).rejects.toMatchObject({ status: 404 });
});

describe("a reply to one's followers is forwarded", () => {
  async function reply(options, to, author = BOB) {
    const net = await world(options);
    for (const follower of [CY, BEA, ANN]) await net.say(follower, { type: "Follow", object: ADA });
    const { object: note } = await net.say(ADA, { type: "Note", to: PUBLIC });
    net.traffic.length = 0;
    const create = await net.say(author, { type: "Note", content: "Hi", inReplyTo: note.id, to });
    const has = async (actor) =>
      (await net.items(`${actor}/inbox`, actor)).some(({ id }) => id === create.id);
    return { ...net, create, has };
  }
  const to = [ADA, `${ADA}/followers`, PUBLIC];

  test("unchanged, and is checked at its origin", async () => {
    const { has, posts, traffic, create } = await reply({}, to);
    expect([await has(CY), await has(BEA), await has(ANN)]).toEqual([true, true, true]);
    expect(traffic.some(({ url }) => url === create.id)).toBe(true);
    expect(new Set(posts().map(({ text }) => text)).size).toBe(1);
  });

  test.each(["proof", "rsa"])("and is checked by its own signature: %s", async (kind) => {
    const { has, traffic, create } = await reply({ b: { documentSignatures: [kind] } }, to);
    expect(await has(CY)).toBe(true);
    expect(traffic.some(({ url }) => url === create.id)).toBe(false);
  });

  test("also where its author is local", async () => {
    const { has } = await reply({}, to, ANN);
    expect([await has(CY), await has(BEA)]).toEqual([true, true]);
  });

  test.each([
    ["the filter says no", { shouldForward: () => false }],
    ["the local object lies deeper than the limit", { maxForwardDepth: 1 }],
  ])("unless %s", async (_, options) => {
    const { has, posts } = await reply({ a: options }, to);
    expect([await has(ADA), await has(ANN), posts("https://a.test").length]).toEqual([true, false, 1]);
  });
});

test("two pubs that have only `as` federate over HTTP on loopback", async () => {
  async function start(name) {
    const server = createServer(async (incoming, outgoing) => {
      const { method, headers, url } = incoming;
      const body = method === "POST" ? await buffer(incoming) : undefined;
      const response = await pub.handle(new Request(origin + url, { method, headers, body }));
      outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text());
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${server.address().port}`;
    const store = await openSqliteStore(":memory:");
    const pub = createPub({ engine, store, origin, allowLoopback: true });
    await pub.start();
    onTestFinished(async () => {
      await pub.stop();
      await store.close();
      server.close();
      server.closeAllConnections();
    });
    return { pub, actor: await pub.ensureActor(name), host: new URL(origin).host };
  }
  const [first, second] = await Promise.all([start("ada"), start("bob")]);
  const ada = await second.pub.lookup(`ada@${first.host}`);
  const accepted = new Promise((resolve) => second.pub.inbox.afterCommit(as.Accept, resolve));
  await second.pub.publish(second.actor, engine.create(as.Follow, { object: ada }));
  expect((await accepted).get(as.actor).id).toBe(first.actor.id);
  const following = [];
  for await (const id of second.pub.items(second.actor.get(as.following))) following.push(id);
  expect(following).toEqual([first.actor.id]);
});
