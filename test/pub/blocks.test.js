// Who is told of a block, or of the end of a follow.
import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { ADA, createFediverse, PUBLIC } from "../support/fediverse.js";

const INBOX = `${ADA}/inbox`;

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const [pat, eve] = [net.peer().actor("pat"), net.peer("away").actor("eve")];
  /** Publishes an activity, and gives what that had delivered. */
  async function deliveriesOf(body) {
    await net.settle();
    net.traffic.length = 0;
    await net.publish(ADA, body);
    await net.settle();
    return net.posts().map(({ body }) => body);
  }
  const typesOf = async (body) => (await deliveriesOf(body)).map(({ type }) => type);
  return { ...net, a, pat, eve, deliveriesOf, typesOf };
}

test.each(["accept", "manual"])(
  "a Block and a Reject go to an actor whose Follow got %s",
  async (onFollow) => {
    const { pat, deliveriesOf } = await world({ onFollow });
    await pat.send(INBOX, { type: "Follow", object: ADA });
    const { id } = await pat.send(INBOX, { type: "Follow", object: ADA });
    expect(await deliveriesOf({ type: "Block", object: pat.id })).toMatchObject([
      { type: "Reject", actor: ADA, object: { id, type: "Follow", actor: pat.id, object: ADA } },
      { type: "Block", actor: ADA, object: pat.id, to: [pat.id] },
    ]);
    expect(await deliveriesOf({ type: "Note", to: [pat.id, `${ADA}/followers`] })).toEqual([]);
  },
);

test("they also go to one whose Follow a handler is holding", async () => {
  const { a, pat, typesOf } = await world();
  a.inbox.replace(as.Follow, () => {});
  await pat.send(INBOX, { type: "Follow", object: ADA });
  expect(await typesOf({ type: "Block", object: pat.id })).toEqual(["Reject", "Block"]);
});

test.each([
  [undefined, ["Reject", "Block"], []],
  ["always", ["Reject", "Block"], ["Block"]],
  ["never", ["Reject"], []],
])(
  "with deliverBlocks: %s a follower gets %j, and one who has left %j",
  async (deliverBlocks, ...expected) => {
    const { pat, eve, typesOf } = await world({ deliverBlocks });
    await pat.send(INBOX, { type: "Follow", object: ADA });
    await eve.send(INBOX, {
      type: "Undo",
      object: (await eve.send(INBOX, { type: "Follow", object: ADA })).id,
    });
    const block = (actor) => typesOf({ type: "Block", object: actor.id });
    expect([await block(pat), await block(eve)]).toEqual(expected);
  },
);

test("a wrong deliverBlocks is named", async () => {
  await expect(world({ deliverBlocks: true })).rejects.toMatchObject({ option: "deliverBlocks" });
});

test("the blocked actor learns neither the reason nor who else is blocked, and nobody else learns anything", async () => {
  const { pat, eve, deliveriesOf, posts } = await world();
  await pat.send(INBOX, { type: "Follow", object: ADA });
  const sent = await deliveriesOf({
    type: "Block",
    object: [pat.id, eve.id],
    summary: "Rude",
    to: [PUBLIC, eve.id],
  });
  expect(posts().map(({ url }) => url)).toEqual(Array(2).fill(`${pat.id}/inbox`));
  expect(JSON.stringify(sent)).not.toMatch(/Rude|eve|Public/);
});

test("an Undo of a Block goes to those who were sent one, and names the first", async () => {
  const { pat, eve, publish, deliveriesOf } = await world();
  await pat.send(INBOX, { type: "Follow", object: ADA });
  const first = await publish(ADA, { type: "Block", object: pat.id });
  const second = await publish(ADA, { type: "Block", object: [pat.id, eve.id] });
  expect(await deliveriesOf({ type: "Undo", object: second.id })).toMatchObject([
    { type: "Undo", object: { id: first.id, type: "Block", object: pat.id } },
  ]);
});

test.each([
  ["a Block", (object) => ({ type: "Block", object })],
  ["an Undo", (object) => ({ type: "Undo", object: { type: "Follow", object } })],
])("%s undoes each of our own Follows that stands", async (_, ending) => {
  const { pat, publish, deliveriesOf, items } = await world();
  const follow = () => publish(ADA, { type: "Follow", object: pat.id });
  await publish(ADA, { type: "Undo", object: (await follow()).id });
  const follows = [await follow(), await follow()];
  await pat.send(INBOX, { type: "Accept", object: follows[0].id });
  expect(await deliveriesOf(ending(pat.id))).toMatchObject(
    follows.map(({ id }) => ({ type: "Undo", object: { id, type: "Follow", object: pat.id } })),
  );
  expect(await items(`${ADA}/following`)).toEqual([]);
});

test.each([
  ["a Remove", (follower) => ({ type: "Remove", object: follower, target: `${ADA}/followers` })],
  ["an Undo of the Accept", (_, accept) => ({ type: "Undo", object: accept })],
  ["a Reject that describes the Follow", (actor) => ({ type: "Reject", object: { type: "Follow", actor } })],
])("%s removes a follower with one Reject", async (_, removal) => {
  const { pat, items, deliveriesOf } = await world();
  const { id } = await pat.send(INBOX, { type: "Follow", object: ADA });
  const [accept] = await items(`${ADA}/outbox`, ADA);
  const sent = await deliveriesOf(removal(pat.id, accept.id));
  expect(sent.filter(({ type }) => type === "Reject")).toMatchObject([{ object: { id, actor: pat.id } }]);
  expect(await items(`${ADA}/followers`)).toEqual([]);
});

test("one who does not follow is sent no Reject", async () => {
  const { pat, typesOf, submit } = await world();
  expect(await typesOf({ type: "Remove", object: pat.id, target: `${ADA}/followers` })).toEqual([]);
  expect((await submit(ADA, { type: "Reject", object: { type: "Follow", actor: pat.id } })).status).toBe(400);
});
