// A conversation with each scripted peer, on each store.
import { openPostgresStore } from "@quadrille/pub/postgres";
import { as } from "@quadrille/vocab-as";
import { describe, expect, test } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { ADA, createFediverse, engine, PUBLIC, post } from "../support/fediverse.js";
import { gotosocial, lemmy, mastodon, misskey, peertube } from "../support/peers/index.js";
import { describePostgres } from "../support/postgres.js";
import { sharedDocuments } from "../support/shared.js";

async function world(habits, options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  // Lemmy's users follow communities.
  const { id: me } = await (habits === lemmy
    ? a.ensureActor("club", engine.create(as.Group))
    : a.ensureActor("ada"));
  const peer = net.network.peer(`${habits.name.toLowerCase()}.test`, habits);
  /** Waits for all that an action causes, and lets a moment pass. */
  async function after(action) {
    const result = await action;
    await net.settle();
    await net.network.settle();
    net.clock.offset += 2000;
    return result;
  }
  const say = (body) => after(net.publish(me, body));
  const followers = () => net.items(`${me}/followers`);
  const following = () => net.items(`${me}/following`);
  return { ...net, a, me, peer, after, say, followers, following };
}

async function converse(habits, options) {
  const { a, me, peer, after, say, followers, following, items, posts } = await world(habits, options);
  const { user, publisher } = peer;
  const content = async ({ id }) => (await a.get(id)).get(as.content);
  const handled = [];
  a.inbox.on(as.Activity, (activity) => handled.push(activity.id));
  /** The peer acts, and then retries. The retry, and a replay of every request so far, must reach no handler. */
  async function they(action) {
    const result = await after(action);
    const count = handled.length;
    expect((await peer.sent.at(-1).retry()).status).toBe(202);
    for (const { replay } of peer.sent) expect((await replay()).status).toBe(202);
    await after();
    expect(handled).toHaveLength(count);
    return result;
  }

  for (const _ of ["once", "again"]) {
    await they(peer.follow(me));
    expect([await followers(), peer.following.get(me)]).toEqual([[user], "accepted"]);
    await they(peer.unfollow(me));
    expect(await followers()).toEqual([]);

    for (const _ of ["once", "twice"]) await say({ type: "Follow", object: publisher });
    expect([await following(), peer.followers.has(me)]).toEqual([[publisher], true]);
    await say({ type: "Undo", object: { type: "Follow", object: publisher } });
    expect([await following(), peer.followers.has(me)]).toEqual([[], false]);
  }
  await they(peer.follow(me));
  await say({ type: "Follow", object: publisher });

  const theirs = await they(peer.post("First"));
  const { object: ours } = await say({ type: "Note", content: "First", to: `${me}/followers` });
  expect([await content(theirs), peer.timeline.get(ours.id)]).toEqual(["First", "First"]);
  for (const text of ["Second", "Third"]) {
    await they(peer.edit(theirs, text));
    await say({ type: "Update", object: { id: ours.id, content: text } });
    expect([await content(theirs), peer.timeline.get(ours.id)]).toEqual([text, text]);
  }

  const likes = async () => [(await items(ours.likes, me)).length, peer.likes.size];
  for (const _ of ["once", "again"]) {
    await they(peer.like(ours));
    const like = await say({ type: "Like", object: theirs.id });
    expect(await likes()).toEqual([1, 1]);
    await they(peer.unlike(ours));
    await say({ type: "Undo", object: like.id });
    expect(await likes()).toEqual([0, 0]);
  }

  await they(peer.delete(theirs));
  await say({ type: "Delete", object: ours.id });
  expect([(await a.get(theirs.id)).is(as.Tombstone), peer.timeline.size]).toEqual([true, 0]);

  const block = await say({ type: "Block", object: user });
  expect([await followers(), peer.following.has(me)]).toEqual([[], false]);
  // A block of a community's member leaves the follow of that community.
  expect([(await following()).length > 0, peer.followers.has(me)]).toEqual(Array(2).fill(publisher !== user));
  await say({ type: "Undo", object: block.id });
  await they(peer.follow(me));
  expect([await followers(), peer.following.get(me)]).toEqual([[user], "accepted"]);
  if (habits.sendsBlocks !== false) {
    await they(peer.block(me));
    expect(await followers()).toEqual([]);
  }
  const refused = posts().filter(({ status }) => status !== 202);
  expect([...new Set(refused.map(({ body }) => body.type))]).toEqual(habits === lemmy ? ["Block"] : []);
}

const peers = [gotosocial, mastodon, misskey, peertube, lemmy];
const STEPS = "$name: follow, post, edit twice, like, undo, again, delete, block";

describe("on SQLite", () => {
  test.each(peers)(STEPS, (habits) => converse(habits));
});

describePostgres("on PostgreSQL", (postgres) => {
  test.each(peers)(STEPS, async (habits) => {
    await converse(habits, { store: await openPostgresStore(await postgres.createDatabase()) });
  });

  test("copies of a repeat that arrive together take effect once", async () => {
    const store = await openPostgresStore(await postgres.createDatabase());
    const { a, peer, after, followers, clock } = await world(peertube, { store });
    await after(peer.follow(ADA));
    await after(peer.unfollow(ADA));
    let runs = 0;
    a.inbox.on(as.Activity, () => runs++);
    for (const [index, expected] of [[peer.user], []].entries()) {
      await Promise.all(Array.from({ length: 8 }, peer.sent[index].retry));
      expect([runs, await followers()]).toEqual([index + 1, expected]);
      clock.offset += 2000;
    }
  });
});

test.each(peers)("$name and a follower who is removed", async (habits) => {
  const { me, peer, after, say, followers } = await world(habits);
  await after(peer.follow(me));
  await say({ type: "Remove", object: peer.user, target: `${me}/followers` });
  expect([await followers(), peer.following.has(me)]).toEqual([[], habits === gotosocial]);
  await after(peer.follow(me));
  expect(await followers()).toEqual([peer.user]);
});

test("Mastodon's pins have no ids, and its Accepts of a repeated Follow have one", async () => {
  const { a, peer, after, say, following } = await world(mastodon);
  // Our Undos are lost, so that Mastodon takes each later Follow for a repeat.
  peer.followers.delete = () => {};
  for (const _ of [1, 2, 3]) {
    const follow = await say({ type: "Follow", object: peer.user });
    expect(await following()).toEqual([peer.user]);
    await say({ type: "Undo", object: follow.id });
  }
  const pins = [];
  a.inbox.on(as.Add, () => pins.push("pin")).on(as.Remove, () => pins.push("unpin"));
  const note = await after(peer.post("Pinned"));
  for (const step of ["pin", "pin", "unpin", "pin", "unpin"]) await after(peer[step](note));
  expect(pins).toEqual(["pin", "unpin", "pin", "unpin"]);
});

test("Lemmy restores a post", async () => {
  const { a, peer, after, say } = await world(lemmy);
  await say({ type: "Follow", object: peer.publisher });
  const page = await after(peer.post("Back"));
  for (const _ of ["once", "again"]) {
    const deletion = await after(peer.delete(page));
    expect((await a.get(page.id)).is(as.Tombstone)).toBe(true);
    await after(peer.restore(deletion));
    expect((await a.get(page.id)).get(as.content)).toBe("Back");
  }
});

test("GoToSocial's probes do not wait for the key that they hold up", async () => {
  const { peer, after, followers, say } = await world(gotosocial, { timeout: 2000 });
  await after(peer.follow(ADA));
  const { object } = await say({ type: "Note", content: "Hello", to: PUBLIC, cc: `${ADA}/followers` });
  expect([await followers(), peer.timeline.get(object.id)]).toEqual([[peer.user], "Hello"]);
});

describeShared("what a real GoToSocial sent", () => {
  test("leaves the last edit and the last tally, and sending it all again changes neither", async () => {
    const net = createFediverse();
    const a = await net.server("quad", {
      transport: async () => new Response(null, { status: 404 }),
      authenticateServer: ({ headers }) => headers.get("from"),
    });
    const ada = await a.ensureActor("ada");
    const recorded = sharedDocuments("peers/gotosocial");
    expect(recorded).toHaveLength(74);
    const objectOf = (number) =>
      JSON.parse(recorded.find(({ name }) => name.startsWith(number)).text).object.id;
    async function send(activities) {
      for (const { name, text } of activities) {
        net.clock.offset += 2000;
        const response = await a.handle(post(`${ada.id}/inbox`, text, { from: JSON.parse(text).actor }));
        expect(response.status, name).toBe(202);
      }
    }
    async function state() {
      const tally = async (number) =>
        (await a.get(objectOf(number)))
          .all(as.oneOf)
          .map((option) => option.get(as.replies).get(as.totalItems));
      return [(await a.get(objectOf("092"))).get(as.content), await tally("090"), await tally("181")];
    }
    const last = ["<p>bob public edited twice</p>", [0, 1], [0, 3]];

    // From 187 on, the author of the second poll deletes it and leaves.
    await send(recorded.filter(({ name }) => name < "187"));
    expect(await state()).toEqual(last);
    await send(recorded.filter(({ name }) => name.includes("Update")).reverse());
    expect(await state()).toEqual(last);
    await send(recorded.filter(({ name }) => name >= "187"));
    expect((await a.get(objectOf("181"))).is(as.Tombstone)).toBe(true);
    expect(await net.items(`${ada.id}/followers`)).toEqual(["https://gts.test/users/cat"]);
  });
});
