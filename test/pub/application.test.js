// What an application adds or replaces.
import { setTimeout } from "node:timers/promises";
import { defineVocabulary, QuadrilleError } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { as } from "@quadrille/vocab-as";
import { describe, expect, test } from "vitest";
import { ADA, ANN, AS, BOB, createFediverse, engine, PUBLIC, post } from "../support/fediverse.js";

const INBOX = `${ADA}/inbox`;

async function world(options) {
  const net = createFediverse();
  return { ...net, a: await net.server("a", options), pat: net.peer().actor("pat") };
}

describe("handlers", () => {
  test("a registered extension activity reaches its handler, under any spelling, on both sides", async () => {
    const namespace = "https://cook.example/ns#";
    const cook = defineVocabulary({
      prefix: "cook",
      namespace,
      types: { Taste: { extends: [as.Activity] }, Savour: { extends: [as.Like] } },
    });
    const { a, pat, server, publish, settle, items } = await world({ engine: engine.extend(cook) });
    const b = await server("b", { engine: engine.extend(cook) });
    const seen = [];
    a.inbox.on(cook.Taste, (_, { actor, recipients }) => seen.push([actor, recipients]));
    b.outbox.on(cook.Taste, (_, { actor }) => seen.push(actor));
    await publish(BOB, { type: `${namespace}Taste`, to: ADA });
    await settle();
    await pat.send(INBOX, { "@context": [AS, { Goûter: `${namespace}Taste` }], type: "Goûter" });
    expect(seen).toEqual([BOB, [BOB, [ADA]], [pat.id, [ADA]]]);

    const { object } = await publish(ADA, { type: "Note", to: PUBLIC });
    const { id } = await pat.send(INBOX, { type: `${namespace}Savour`, object: object.id });
    expect(await items(object.likes)).toEqual([id]);
  });

  test("`on` follows the default, `replace` takes its place, and `otherwise` gets the rest", async () => {
    const { a, pat, publish, items } = await world();
    const { object } = await publish(ADA, { type: "Note", to: PUBLIC });
    const seen = [];
    a.inbox
      .on(as.Like, async (_, { transaction }) => seen.push(await transaction.countItems(object.likes)))
      .replace(as.Follow, (follow, { runDefault }) =>
        follow.has(as.content) ? runDefault() : seen.push("held"),
      )
      .otherwise((activity) => seen.push(activity.types[0]));
    for (const type of ["Like", "Announce", "Flag", "https://odd.example/Poke"])
      await pat.send(INBOX, { type, object: object.id });
    await pat.send(INBOX, { type: "Follow", object: ADA });
    expect([seen, await items(`${ADA}/followers`)]).toEqual([
      [1, `${AS}#Flag`, "https://odd.example/Poke", "held"],
      [],
    ]);
    await pat.send(INBOX, { type: "Follow", object: ADA, content: "Please" });
    expect(await items(`${ADA}/followers`)).toEqual([pat.id]);
  });

  test("a reply commits with the activity that caused it, or not at all", async () => {
    const events = [];
    const { a, pat, settle, posts, items, fetch } = await world({ log: (event) => events.push(event) });
    let failure = new Error("the secret is 42");
    a.inbox.on(as.Follow, (follow, { actor, recipients }) => {
      a.publish(
        recipients[0],
        engine.create(as.Note, { content: "Welcome", inReplyTo: follow, to: [actor] }),
      );
      if (failure) throw failure;
    });
    const follow = pat.activity({ type: "Follow", object: ADA });
    const response = await fetch(await pat.sign(INBOX, follow));
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining("42")]);
    failure = new QuadrilleError("forbidden", "not today");
    expect((await pat.send(INBOX, follow)).status).toBe(403);
    await settle();
    expect([posts(), await items(INBOX, ADA), await items(`${ADA}/followers`)]).toEqual([[], [], []]);
    expect(events.map(({ type }) => type)).toEqual(["error", "refused"]);

    failure = undefined;
    await pat.send(INBOX, follow);
    await settle();
    expect(posts().map(({ body }) => body.type)).toEqual(["Accept", "Create"]);
  });

  test("a handler's calls join its own transaction only, however they are timed", async () => {
    const { a, pat, items } = await world({ log: () => {} });
    const late = [];
    const note = (content) => ({ type: "Note", content });
    a.inbox.on(as.Arrive, async (activity) => {
      const name = activity.get(as.name);
      late.push(answered.then(() => a.publish(ADA, note("late"))));
      await setTimeout(5);
      await a.publish(ADA, note(name));
      if (name === "lost") throw new Error("refused");
    });
    const outside = [0, 2, 4, 6, 8].map((wait) =>
      setTimeout(wait).then(() => a.publish(ADA, note("outside"))),
    );
    const answered = Promise.all(
      ["lost", "kept", "lost"].map((name) => pat.send(INBOX, { type: "Arrive", name })),
    );
    await answered;
    await Promise.all([...outside, ...late]);
    const contents = (await items(`${ADA}/outbox`, ADA)).map(({ object }) => object.content);
    expect(contents.sort()).toEqual(["kept", ...Array(3).fill("late"), ...Array(5).fill("outside")]);
  });

  test("the network is refused inside the transaction, and open after the commit, with retries", async () => {
    const { a, pat, settle, clock } = await world({ log: () => {} });
    const seen = [];
    a.inbox.on(as.Arrive, (_, { actor }) => a.lookup(actor).catch(({ code }) => seen.push(code)));
    a.inbox.afterCommit(as.Arrive, async (_, { actor }) => {
      seen.push((await a.lookup(actor)).id);
      if (seen.length === 2) throw new Error("once more");
    });
    await pat.send(INBOX, { type: "Arrive" });
    for (const offset of [0, 5000, 50_000]) {
      clock.offset = offset;
      await settle();
    }
    expect(seen).toEqual(["inside-transaction", pat.id, pat.id]);
  });

  test.each(["inbox", "outbox"])(
    "an afterCommit handler of the %s that throws is retried alone",
    async (box) => {
      const { a, pat, submit, settle, clock } = await world({ log: () => {}, retryDelay: () => 60_000 });
      const runs = [];
      function add(type, failures) {
        const index = runs.push(0) - 1;
        a[box].afterCommit(type, () => {
          if (++runs[index] <= failures) throw new Error("not yet");
        });
      }
      async function runsAt(offset) {
        clock.offset = offset;
        await settle();
        return runs;
      }
      for (const failures of [0, Infinity, 0, 1]) add(as.Arrive, failures);
      await (box === "inbox" ? pat.send(INBOX, { type: "Arrive" }) : submit(ADA, { type: "Arrive" }));
      await runsAt(0);
      expect(await runsAt(100_000)).toEqual([1, 2, 1, 2]);
      // A handler for another type leaves the places as they were. One more that matches may not.
      add(as.Like, 0);
      expect(await runsAt(200_000)).toEqual([1, 3, 1, 2, 0]);
      add(as.Activity, 0);
      expect(await runsAt(300_000)).toEqual([2, 4, 2, 3, 0, 1]);
    },
  );

  test("an outbox handler can refuse", async () => {
    const { a, submit, items } = await world();
    a.outbox.on(as.Create, () => Promise.reject(new QuadrilleError("invalid-activity", "too long")));
    expect(await (await submit(ADA, { type: "Note" })).json()).toMatchObject({
      status: 400,
      detail: "too long",
    });
    expect(await items(`${ADA}/outbox`, ADA)).toEqual([]);
  });
});

describe("what can be replaced", () => {
  test("the authentication of servers", async () => {
    const authenticateServer = (request, { verify }) => request.headers.get("x-gateway") ?? verify();
    const { pat, fetch } = await world({ authenticateServer });
    const body = pat.activity({ type: "Arrive" });
    const requests = [
      post(INBOX, body, { "x-gateway": pat.id }),
      await pat.sign(INBOX, body),
      post(INBOX, body),
    ];
    expect((await Promise.all(requests.map(fetch))).map(({ status }) => status)).toEqual([202, 202, 401]);
  });

  test("authorisation, which leaves the instance actor readable", async () => {
    const authorize = ({ action, actor, activity, isAllowed }) =>
      action === "publish" ? actor === ANN : isAllowed && actor !== undefined && !activity?.is(as.Flag);
    const { pat, get, submit, server, settle, publish, items } = await world({ authorize });
    expect([(await get(ADA)).status, (await pat.get(ADA)).status]).toEqual([404, 200]);
    expect((await submit(ANN, { type: "Note" }, `${ADA}/outbox`)).status).toBe(201);
    expect((await pat.send(INBOX, { type: "Flag" })).status).toBe(403);
    await server("b", { authorize: ({ actor, isAllowed }) => isAllowed && actor !== undefined });
    await publish(BOB, { type: "Follow", object: ADA });
    await settle();
    expect(await items(`${BOB}/following`, BOB)).toEqual([ADA]);
  });

  test("ids, clock and serializer", async () => {
    let count = 0;
    const { a, json, settle, posts, pat } = await world({
      ids: {
        actor: (name) => `/@${name}`,
        object: () => `/n/${++count}`,
        collection: (id, name) => `${id}.${name}`,
        sharedInbox: "/in",
      },
      now: () => Date.UTC(2030, 0, 1),
      serialize: (node) => ({ ...engine.write(node), stamp: 1 }),
    });
    const zoe = await a.ensureActor("zoe", engine.create(as.Service, { name: "Zoë" }));
    const endpoints = { sharedInbox: "https://a.test/in" };
    expect(await json("https://a.test/@zoe")).toMatchObject({
      type: "Service",
      name: "Zoë",
      inbox: `${zoe.id}.inbox`,
      endpoints,
      stamp: 1,
    });
    await a.publish(zoe, { type: "Note", to: pat.id });
    await settle();
    const object = { id: "https://a.test/n/1", published: "2030-01-01T00:00:00Z" };
    expect(posts()).toMatchObject([{ body: { id: "https://a.test/n/2", object, stamp: 1 } }]);
    count = 0;
    await expect(a.publish(zoe, { type: "Note" })).rejects.toMatchObject({
      code: "invalid-option",
      option: "ids",
    });
  });
});

test("an actor is made once, under a name that peers accept", async () => {
  const { a } = await world();
  const [first, second] = await Promise.all([a.ensureActor("zoe"), a.ensureActor("zoe")]);
  expect(engine.write(second)).toEqual(engine.write(first));
  expect([(await a.ensureActor("ADA")).id, await a.getActor("nobody")]).toEqual([ADA, undefined]);
  for (const name of ["", "a/b", "-a", "zoë", "instance.actor"]) {
    await expect(a.ensureActor(name)).rejects.toMatchObject({ code: "invalid-name" });
  }
  await expect(a.publish(BOB, { type: "Note" })).rejects.toMatchObject({ code: "unknown-actor" });
});

test("a wrong option is named", async () => {
  const { a } = await world();
  const good = { engine, store: a.store, origin: "https://a.test/" };
  for (const bad of [
    { origin: "a.test" },
    { origin: "https://a.test/x" },
    { pageSize: 0 },
    { store: Promise.resolve() },
    { ids: { sharedInbox: BOB } },
  ]) {
    expect(() => createPub({ ...good, ...bad })).toThrow(
      expect.objectContaining({ option: Object.keys(bad)[0] }),
    );
  }
});

test("events tell what happened, and hold no credentials", async () => {
  const token = "s3cret-token";
  const authenticateClient = ({ headers }) =>
    headers.get("authorization") === `Bearer ${token}` ? ADA : undefined;
  const { a, pat, fetch, settle, posts } = await world({ authenticateClient });
  const note = { type: "Note", to: pat.id };
  await fetch(post(`${ADA}/outbox?access_token=${token}`, note, { authorization: `Bearer ${token}!` }));
  await fetch(post(`${ADA}/outbox`, note, { authorization: `Bearer ${token}` }));
  await settle();
  await pat.send(INBOX, { type: "Arrive" });
  expect(a.events.map(({ type }) => type)).toEqual(["refused", "published", "delivered", "received"]);
  const signature = /signature="(.{20})/.exec(posts()[0].headers.get("signature"))[1];
  for (const secret of [token, signature, "PRIVATE"]) expect(JSON.stringify(a.events)).not.toContain(secret);
});
