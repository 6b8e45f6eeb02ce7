// Votes on a local Question (FEP-9967).
import { openPostgresStore } from "@quadrille/pub/postgres";
import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { ORIGIN, startApplication, ZOE } from "../support/application.js";
import { describeShared } from "../support/describe-shared.js";
import { ADA, ANN, PUBLIC, post } from "../support/fediverse.js";
import { describePostgres } from "../support/postgres.js";
import { createWorld, fullEngine } from "../support/pub-world.js";
import { sharedDocuments } from "../support/shared.js";

const choices = (...names) => names.map((name) => ({ type: "Note", name }));
const countsIn = ({ oneOf, anyOf }) => (oneOf ?? anyOf).map(({ replies }) => replies?.totalItems);

async function poll(fields, options) {
  const world = await createWorld({ engine: fullEngine, ...options });
  const create = await world.say({ type: "Question", to: PUBLIC, ...fields });
  const { id } = create.object;
  const vote = (actor, name, more) => world.write(actor, { name, inReplyTo: id, to: ADA, ...more });
  return { ...world, create, id, vote, counts: async () => countsIn(await world.json(id, ADA)) };
}

test("each actor has one vote, and the results go out in one Update, to the voters too", async () => {
  const { id, create, pat, sam, vote, say, json, counts, clock, settle, posts } = await poll({
    oneOf: choices("a", "b"),
  });
  await vote(pat, "a");
  await vote(pat, "b");
  await vote(sam, "c");
  await vote(sam, "a", { content: "A reply with a title" });
  await say({ type: "Note", name: "a", inReplyTo: id, to: ADA }, ANN);
  await vote(sam, "b");
  expect([await counts(), (await json(id)).votersCount]).toEqual([[2, 1], 3]);
  expect(countsIn((await json(create.id)).object)).toEqual([2, 1]);

  expect(posts()).toEqual([]);
  clock.offset += 61_000;
  await settle();
  const updates = posts().map(({ url, body, text }) => [
    url,
    countsIn(body.object),
    text.includes("peer.test"),
  ]);
  expect(updates.sort()).toEqual([pat, sam].map(({ id }) => [`${id}/inbox`, [2, 1], false]));
});

test("with anyOf each choice counts once, and other choices begin the count again", async () => {
  const { id, pat, vote, say, json, counts } = await poll({ anyOf: choices("a", "b") });
  for (const name of ["a", "b", "a"]) await vote(pat, name);
  await say({ type: "Update", object: { id, content: "Edited" } });
  expect([await counts(), (await json(id)).votersCount]).toEqual([[1, 1], 1]);
  await say({ type: "Update", object: { id, anyOf: choices("a", "z") } });
  expect(await counts()).toEqual([0, 0]);
  await vote(pat, "a");
  expect(await counts()).toEqual([1, 0]);
});

test.each([
  ["has ended", { endTime: "2020-01-01T00:00:00Z" }],
  ["is closed", { closed: "2020-01-01T00:00:00Z" }],
  ["is for others", { to: ANN }],
])("no vote counts on a poll that %s", async (_, fields) => {
  const { pat, vote, counts } = await poll({ oneOf: choices("a"), ...fields });
  await vote(pat, "a");
  expect(await counts()).toEqual([undefined]);
});

test("a program that counts votes itself does not get them twice", async () => {
  const { a, id, pat, sam, vote, counts } = await poll({ oneOf: choices("a") });
  a.inbox.on(as.Create, async () => {
    const count = (await a.get(id)).get(as.oneOf).get(as.replies)?.get(as.totalItems) ?? 0;
    const oneOf = [{ type: "Note", name: "a", replies: { type: "Collection", totalItems: count + 1 } }];
    await a.publish(ADA, { type: "Update", object: { id, oneOf } });
  });
  for (const voter of [pat, sam]) await vote(voter, "a");
  expect(await counts()).toEqual([2]);
});

test("the application's Question is served and sent with its votes", async () => {
  const { pub, follower, json, clock, settle, posts } = await startApplication();
  const id = `${ORIGIN}/polls/1`;
  pub.route("/polls/{id}", () => ({
    type: "Question",
    attributedTo: ZOE,
    to: PUBLIC,
    oneOf: choices("a", "b"),
  }));
  const pat = await follower();
  await pat.send(`${ZOE}/inbox`, {
    type: "Create",
    object: { id: `${pat.id}/1`, type: "Note", name: "b", inReplyTo: id },
  });
  clock.offset += 61_000;
  await settle();
  expect([await json(id), ...posts().map(({ body }) => body.object)].map(countsIn)).toEqual([
    [0, 1],
    [0, 1],
  ]);
});

describePostgres("on PostgreSQL", (postgres) => {
  test("votes and first replies that arrive together each count once", async () => {
    const store = await openPostgresStore(await postgres.createDatabase());
    const { a, remote, say, json, items } = await createWorld({ store, engine: fullEngine });
    await a.ensureActor("ada");
    const { id } = (await say({ type: "Question", to: PUBLIC, oneOf: choices("a") })).object;
    const notes = [{ name: "a" }, { name: "a" }, { content: "Hard to say", to: PUBLIC }];
    const sending = ["u", "v", "w", "x"].flatMap((name) => {
      const actor = remote.actor(name);
      return notes.map((fields, index) => {
        const object = { id: `${actor.id}/${index}`, type: "Note", inReplyTo: id, ...fields };
        return actor.send(`${ADA}/inbox`, { type: "Create", object });
      });
    });
    for (const { status } of await Promise.all(sending)) expect(status).toBe(202);
    const served = await json(id);
    expect([countsIn(served), served.votersCount, (await items(served.replies)).length]).toEqual([[4], 4, 4]);
  });
});

describeShared("the votes that a real GoToSocial sent", () => {
  test("count, also when they come again", async () => {
    const id = "https://quad.test/objects/842fe4e0-2922-4243-84e8-22d26526f32b";
    const { server, json } = await createWorld();
    const quad = await server("quad", {
      engine: fullEngine,
      authenticateServer: ({ headers }) => headers.get("from"),
      ids: { object: (node) => (node.is(as.Question) ? id : `/activities/${crypto.randomUUID()}`) },
    });
    const ada = await quad.ensureActor("ada");
    await quad.publish(ada, { type: "Question", to: PUBLIC, anyOf: choices("a", "b", "c") });
    const votes = sharedDocuments("peers/gotosocial").filter(
      ({ text }) => /#vote\d/.test(text) && text.includes(id),
    );
    for (const { text } of [...votes, ...votes])
      await quad.handle(post(`${ada.id}/inbox`, text, { from: JSON.parse(text).actor }));
    expect([votes.length, countsIn(await json(id)), (await json(id)).votersCount]).toEqual([3, [1, 1, 1], 2]);
  });
});
