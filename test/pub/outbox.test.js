// Client to server (ActivityPub 6).
import { as } from "@quadrille/vocab-as";
import { describe, expect, test } from "vitest";
import { ADA, ANN, AS, createFediverse, engine, PUBLIC, post } from "../support/fediverse.js";

async function world(options) {
  const net = createFediverse();
  return { ...net, a: await net.server("a", options) };
}

describe("Create", () => {
  test("a bare object is wrapped, with new ids and the addressing copied", async () => {
    const { submit, json, items } = await world();
    const given = {
      id: `${ADA}/mine`,
      type: "Note",
      content: "Hi",
      to: ANN,
      cc: PUBLIC,
      audience: `${ADA}/followers`,
    };
    const response = await submit(ADA, { ...given, attributedTo: ANN });
    expect(response.status).toBe(201);
    const create = await json(response.headers.get("location"));
    const addressing = { to: [ANN], cc: [PUBLIC], audience: `${ADA}/followers` };
    expect(create).toMatchObject({ "@context": AS, type: "Create", actor: ADA, ...addressing });
    expect(create.object.id).not.toBe(given.id);
    expect(await json(create.object.id)).toMatchObject({ type: "Note", attributedTo: ADA, ...addressing });
    expect(await items(`${ADA}/outbox`)).toMatchObject([{ id: create.id, object: { content: "Hi" } }]);
  });

  test("an activity's id is replaced, and recipients are copied both ways", async () => {
    const { publish } = await world();
    const create = await publish(ADA, {
      id: ANN,
      type: "Create",
      to: ANN,
      object: { type: "Note", cc: PUBLIC },
    });
    expect(create.id).toMatch(/^https:\/\/a\.test\/activities\//);
    for (const node of [create, create.object]) expect(node).toMatchObject({ to: [ANN], cc: [PUBLIC] });
  });

  test("a Question is wrapped", async () => {
    const { publish } = await world();
    const oneOf = [{ type: "Note", name: "Yes" }];
    expect(await publish(ADA, { type: "Question", oneOf })).toMatchObject({
      type: "Create",
      object: { oneOf },
    });
  });

  test("bto and bcc are used and removed, at any depth and under any name", async () => {
    const { publish, json, settle, items } = await world();
    const create = await publish(ADA, {
      "@context": [AS, { secret: { "@id": "as:bcc", "@type": "@id" } }],
      type: "Note",
      secret: ANN,
      attachment: [{ type: "Note", name: "inner", bto: ANN }],
    });
    await settle();
    const seen = [
      create,
      await json(create.id, ANN),
      await json(create.object.id, ANN),
      await items(`${ANN}/inbox`, ANN),
    ];
    expect(seen.map((each) => JSON.stringify(each).includes("inner"))).toEqual([true, true, true, true]);
    expect(JSON.stringify(seen)).not.toContain(ANN);
  });

  test("terms that no vocabulary has are kept, with their meaning", async () => {
    const { publish, json, peer } = await world();
    peer().documents.set("https://peer.test/ns", { "@context": { mood: "https://peer.test/ns#mood" } });
    const { object } = await publish(ADA, {
      "@context": [AS, "https://peer.test/ns"],
      type: "Note",
      mood: "calm",
      odd: [1],
    });
    const note = engine.read(await json(object.id, ADA));
    expect([note.get("https://peer.test/ns#mood"), note.unknown.odd]).toEqual(["calm", [1]]);
  });
});

describe("Update", () => {
  const note = {
    type: "Note",
    content: "Old",
    contentMap: { en: "Old" },
    summary: "CW",
    name: "Title",
    sensitive: true,
    odd: 1,
    even: 2,
    to: PUBLIC,
  };

  test("replaces the keys given, removes those that are null, and keeps the rest", async () => {
    const { publish, json } = await world();
    const { object } = await publish(ADA, note);
    const patch = {
      id: object.id,
      content: "New",
      summary: null,
      sensitive: null,
      odd: null,
      attributedTo: ANN,
      likes: null,
    };
    const update = await publish(ADA, { type: "Update", object: patch });
    const { "@context": _, updated, ...stored } = await json(object.id);
    const { summary, sensitive, odd, contentMap, ...kept } = object;
    expect(stored).toEqual({ ...kept, content: "New" });
    expect(Date.parse(updated)).toBeGreaterThanOrEqual(Date.parse(object.published));
    expect(update).toMatchObject({ to: [PUBLIC], object: stored });
  });

  test.each(["content", "contentMap", "as:content", `${AS}#content`, "body"])(
    "null under %s removes the content",
    async (key) => {
      const { publish, json } = await world();
      const { object } = await publish(ADA, note);
      await publish(ADA, {
        "@context": [AS, { body: "as:content" }],
        type: "Update",
        object: { id: object.id, [key]: null },
      });
      expect(JSON.stringify(await json(object.id))).not.toContain("Old");
    },
  );

  test("a narrower audience hides the object, also inside its Create", async () => {
    const { publish, get, json } = await world();
    const create = await publish(ADA, note);
    await publish(ADA, { type: "Update", object: { id: create.object.id, content: "Private", to: ANN } });
    expect((await get(create.object.id)).status).toBe(404);
    expect((await json(create.id)).object).toBe(create.object.id);
    expect((await json(create.id, ANN)).object.content).toBe("Private");
  });

  test("of an actor changes its profile, and never its keys or collections", async () => {
    const { publish, json } = await world();
    const before = await json(ADA);
    const publicKey = { ...before.publicKey, publicKeyPem: "mine" };
    await publish(ADA, {
      "@context": before["@context"],
      type: "Update",
      object: {
        ...before,
        name: "Ada",
        publicKey,
        inbox: `${ANN}/inbox`,
        followers: null,
        preferredUsername: "ann",
      },
    });
    expect(await json(ADA)).toEqual({ ...before, name: "Ada", updated: expect.any(String) });
  });
});

test("Delete leaves a Tombstone with 410, for the object's audience only", async () => {
  const { publish, get, submit } = await world();
  const { object } = await publish(ADA, { type: "Note", content: "Secret", to: ANN });
  expect(await publish(ADA, { type: "Delete", object: object.id })).toMatchObject({ to: [ANN] });
  const response = await get(object.id, ANN);
  expect(response.status).toBe(410);
  expect(await response.json()).toEqual({
    "@context": AS,
    id: object.id,
    type: "Tombstone",
    formerType: `${AS}#Note`,
    published: object.published,
    deleted: expect.any(String),
  });
  expect([(await get(object.id)).status, (await get(object.likes, ADA)).status]).toEqual([404, 404]);
  expect((await submit(ADA, { type: "Update", object: { id: object.id, content: "Back" } })).status).toBe(
    410,
  );
});

test.each(["OrderedCollection", "Collection"])("Add, Remove and Undo change one's own %s", async (type) => {
  const { publish, items, json } = await world();
  const [x, y, z] = ["x", "y", "z"].map((name) => `https://peer.test/${name}`);
  const { object } = await publish(ADA, { type, name: "Pins", items: [x, y], to: PUBLIC });
  const add = await publish(ADA, { type: "Add", object: z, target: object.id });
  expect(await items(object.id)).toEqual([z, x, y]);
  await publish(ADA, { type: "Remove", object: x, target: object.id });
  await publish(ADA, { type: "Undo", object: add.id });
  expect(await items(object.id)).toEqual([y]);
  expect(await json(object.id)).toMatchObject({ type, name: "Pins", totalItems: 1 });
});

test("a Like of what is not public is not shown in `liked` to others", async () => {
  const { publish, items } = await world();
  const { object } = await publish(ANN, { type: "Note", to: ADA });
  await publish(ADA, { type: "Like", object: object.id });
  expect([await items(`${ADA}/liked`), await items(`${ADA}/liked`, ADA)]).toEqual([[], [object.id]]);
});

describe("a client changes nothing", () => {
  test("in another's outbox, or without credentials", async () => {
    const { submit, items } = await world();
    expect((await submit(ANN, { type: "Note" }, `${ADA}/outbox`)).status).toBe(403);
    expect((await submit(undefined, { type: "Note" }, `${ADA}/outbox`)).status).toBe(401);
    expect(await items(`${ADA}/outbox`, ADA)).toEqual([]);
  });

  test("of another's", async () => {
    const { publish, submit, json, items } = await world();
    const create = await publish(ANN, { type: "Note", content: "Hers", to: PUBLIC });
    const { object: pins } = await publish(ANN, { type: "Collection", to: PUBLIC });
    const follow = await publish(ADA, { type: "Follow", object: ANN });
    const { id } = create.object;
    for (const body of [
      { type: "Update", object: { id, content: "Mine" } },
      { type: "Update", object: { id: ANN, name: "Mine" } },
      { type: "Delete", object: id },
      { type: "Delete", object: `${ADA}/inbox` },
      { type: "Undo", object: create.id },
      { type: "Accept", object: follow.id },
      { type: "Add", object: id, target: pins.id },
      { type: "Add", object: ANN, target: `${ADA}/followers` },
      { type: "Remove", object: ADA, target: `${ANN}/followers` },
      { type: "Like", actor: ANN, object: id },
    ]) {
      expect((await submit(ADA, body)).status, JSON.stringify(body)).toBe(403);
    }
    expect([(await json(id)).content, await items(pins.id)]).toEqual(["Hers", []]);
    expect(await items(`${ADA}/outbox`, ADA)).toHaveLength(1);
  });

  test("by embedding a false copy of another's object", async () => {
    const { publish } = await world();
    const { object } = await publish(ANN, { type: "Note", to: PUBLIC });
    const forged = { id: object.id, type: "Note", content: "Forged" };
    const unborn = { id: "https://a.test/objects/new", type: "Note", attributedTo: ANN, content: "Forged" };
    for (const body of [
      { type: "Announce", object: forged },
      { type: "Announce", object: { ...unborn, type: "Like", actor: ANN } },
      { type: "Offer", object: forged, target: unborn },
      { type: "Note", attachment: [{ type: "Note", context: forged }, unborn] },
    ]) {
      expect(JSON.stringify(await publish(ADA, body))).not.toContain("Forged");
    }
  });

  test.each([
    [403, { type: "Note", publicKeyPem: "key" }],
    [403, { type: "Note", attachment: { "https://w3id.org/security#publicKeyMultibase": "z6Mk" } }],
    [403, { type: "Person", inbox: `${ADA}/inbox` }],
    [400, { type: "Note", "@included": [{ id: ANN, name: "Forged" }] }],
    [400, { type: "Create", object: { type: "Delete", object: ANN } }],
    [400, { type: ["Like", "Delete"], object: ANN }],
    [400, { type: "Create", object: ANN }],
    [400, { type: "Like" }],
    [400, { type: "Like", object: "ann" }],
    [400, { type: "Note", to: "ann@a.test" }],
    [400, { type: "Add", object: ANN }],
    [400, { type: "Follow", object: ADA }],
    [400, { content: "No type" }],
    [400, { type: "Note", tag: Array(1001).fill({ type: "Hashtag" }) }],
    [400, "{"],
    [400, "[]"],
    [413, { type: "Note", content: "x".repeat(1024 * 1024) }],
  ])("with a document that gets %i (%#)", async (status, body) => {
    const { submit, items } = await world();
    expect((await submit(ADA, body)).status).toBe(status);
    expect(await items(`${ADA}/outbox`, ADA)).toEqual([]);
  });
});

test("either protocol can be off", async () => {
  const { submit, fetch, a, server, posts, settle, peer, get } = await world({ social: false });
  const response = await submit(ADA, { type: "Note" });
  expect([response.status, response.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
  expect((await a.publish(ADA, engine.create(as.Note))).is(as.Create)).toBe(true);

  const b = await server("b", { federating: false });
  const { id: bob } = await b.getActor("bob");
  for (const inbox of [`${bob}/inbox`, "https://b.test/inbox"])
    expect((await fetch(post(inbox, {}))).status).toBe(405);
  const create = await b.publish(bob, {
    type: "Note",
    to: [peer().actor("pat").id, "https://b.test/users/bea"],
  });
  await settle();
  expect([posts(), (await get(create.id, "https://b.test/users/bea")).status]).toEqual([[], 200]);
});
