// What is published says what its author wrote.
import { createEngine } from "@quadrille/core";
import { as, mention } from "@quadrille/vocab-as";
import { fediverse, misskey } from "@quadrille/vocab-fediverse";
import { forgefed } from "@quadrille/vocab-forgefed";
import { describe, expect, test } from "vitest";
import { ADA, ANN, AS, createFediverse, PUBLIC } from "../support/fediverse.js";

const engine = createEngine({ vocabularies: [as, ...fediverse, forgefed] });
const FORGEFED = [AS, "https://forgefed.org/ns"];
const QUOTED = "https://peer.test/notes/7";
const quotes = (...keys) => Object.fromEntries(keys.map((key) => [key, QUOTED]));
const quotesIn = (json) => Object.fromEntries(Object.entries(json).filter(([key]) => /quote/i.test(key)));
const ALL_QUOTES = quotes("quote", "quoteUrl", "quoteUri", "_misskey_quote");

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", { engine, ...options });
  const pat = net.peer().actor("pat");
  const own = async (...given) => engine.write(await a.publish(ADA, ...given));
  return { ...net, a, pat, own };
}

describe("keys that peers read", () => {
  test.each([
    ALL_QUOTES,
    quotes("quote"),
    quotes("quoteUrl"),
    quotes("_misskey_quote", "quoteUri"),
    { language: { identifier: "de", name: "Deutsch" }, expires: "2030-01-01T00:00:00Z" },
    { uuid: "9c9de5e8-0a1e-484a-b099-e80766180a6d", licence: { identifier: "1", name: "Attribution" } },
  ])("are delivered, served and updated as they were written (%#)", async (fields) => {
    const { publish, json, pat, settle, posts } = await world();
    const { id } = (await publish(ADA, { type: "Video", to: [PUBLIC, pat.id], ...fields })).object;
    await publish(ADA, { type: "Update", object: { id, name: "Edited" } });
    await settle();
    const usual = "@context id type to attributedTo published updated likes shares name".split(" ");
    const rest = (object) =>
      Object.fromEntries(Object.entries(object).filter(([key]) => !usual.includes(key)));
    const versions = [...posts().map(({ body }) => body.object), await json(id)];
    expect(versions.map(rest)).toEqual([fields, fields, fields]);
  });

  test("a created quote has every spelling, and null under one removes them all", async () => {
    const { own, json } = await world();
    const { object } = await own(engine.create(as.Note, { to: PUBLIC, quoteUrl: QUOTED }));
    expect(quotesIn(await json(object.id))).toEqual(ALL_QUOTES);
    expect(engine.read(await json(object.id)).all(misskey.quoteUrl)).toHaveLength(1);
    await own({ type: "Update", object: { id: object.id, quote: null } });
    expect(quotesIn(await json(object.id))).toEqual({});
  });
});

describe("the application, unlike a client,", () => {
  test("pushes commits that others wrote", async () => {
    const { own, publish, pat } = await world();
    const commits = [ADA, ANN, pat.id, "mailto:kim@mail.example"].map((attributedTo, index) => ({
      id: `https://a.test/repo/commits/${index}`,
      type: "Commit",
      attributedTo,
      hash: `${index}`,
    }));
    const push = {
      "@context": FORGEFED,
      type: "Push",
      object: { type: "OrderedCollection", orderedItems: commits },
    };
    expect((await own(push)).object.orderedItems).toEqual(commits);
    expect((await publish(ADA, push)).object.orderedItems).toEqual([
      commits[0],
      ...commits.slice(1).map(({ id }) => id),
    ]);
  });

  test("names co-authors, who outlast an edit", async () => {
    const { own, publish, json, pat } = await world();
    const article = { type: "Article", to: PUBLIC, attributedTo: [ADA, pat.id] };
    const { id } = (await own(article)).object;
    await publish(ADA, { type: "Update", object: { id, name: "Ours", attributedTo: ANN } });
    expect(await json(id)).toMatchObject({ name: "Ours", attributedTo: [ADA, pat.id] });
    await own({ type: "Update", object: { id, attributedTo: [ADA, ANN] } });
    expect((await json(id)).attributedTo).toEqual([ADA, ANN]);
    expect((await publish(ADA, article)).object.attributedTo).toBe(ADA);
  });

  test("hosts a Ticket under its remote author, and alone may change it", async () => {
    const { own, json, pat } = await world();
    const { id } = (await own({ "@context": FORGEFED, type: "Ticket", attributedTo: pat.id, to: PUBLIC }))
      .object;
    expect((await pat.send(`${ADA}/inbox`, { type: "Delete", object: id })).status).toBe(403);
    await own({ "@context": FORGEFED, type: "Update", object: { id, isResolved: true } });
    expect(await json(id)).toMatchObject({ type: "Ticket", attributedTo: pat.id, isResolved: true });
  });

  test("still lends its origin to nothing inside another's activity", async () => {
    const { own, pat } = await world();
    const forged = { id: "https://a.test/objects/new", type: "Note", attributedTo: ANN, content: "Forged" };
    for (const offer of [pat.activity({}), { actor: pat.id }]) {
      const accept = await own({ type: "Accept", object: { ...offer, type: "Offer", object: forged } });
      expect(accept.object.object).toBe(forged.id);
    }
  });
});

test.each(["draft-1", "_:b0", "/notes/1", `https://a.test/${"x".repeat(3000)}`])(
  "an id that cannot be used is replaced like any other (%#)",
  async (id) => {
    const { publish } = await world();
    const note = { id, type: "Note", content: "Hi" };
    const made = expect.stringMatching(/^https:\/\/a\.test\/(objects|activities)\/[\w-]{36}$/);
    for (const body of [note, { id, type: "Create", object: note }]) {
      expect(await publish(ADA, body)).toMatchObject({ id: made, object: { id: made, content: "Hi" } });
    }
    expect(await publish(ADA, { id, type: "Like", object: ANN })).toMatchObject({ id: made, object: ANN });
  },
);

test("an actor's node is reduced to its id, as a recipient and elsewhere", async () => {
  const { a, own, pat, settle, posts } = await world();
  const [remote, ann] = [await a.lookup(pat.id), await a.getActor("ann")];
  const create = await own(engine.create(as.Note, { to: [remote], audience: ann }));
  for (const json of [create, create.object]) expect(json).toMatchObject({ to: [pat.id], audience: ANN });
  const invite = await own(engine.create(as.Invite, { object: remote, target: ann, cc: remote }));
  expect(invite).toMatchObject({ object: pat.id, target: ANN, cc: [pat.id] });
  await settle();
  expect(posts(pat.id)).toHaveLength(2);
});

test("an Update can replace its object whole", async () => {
  const { a, own, json, get } = await world();
  const { object } = await own({ type: "Note", content: "Hi", summary: "CW", to: ADA, bto: ANN });
  const update = engine.create(as.Update, { object: (await a.get(object.id)).without(as.summary) });
  expect((await own(update)).object.summary).toBe("CW");
  await own(update, { replace: true });
  const { summary, ...rest } = object;
  expect(await json(object.id, ANN)).toEqual({ "@context": AS, ...rest, updated: expect.any(String) });

  await own({ type: "Update", object: { id: object.id, type: "Note" } }, { replace: true });
  expect(await json(object.id, ANN)).toMatchObject({ attributedTo: ADA, published: object.published });
  const before = await json(ADA);
  await own({ type: "Update", object: { id: ADA, type: "Service" } }, { replace: true });
  expect(await json(ADA)).toEqual({ ...before, type: "Service", updated: expect.any(String) });
  expect((await get(object.id)).status).toBe(404);
});

test("a wrapping Create and a Tombstone keep the object's dates", async () => {
  const { publish, json } = await world();
  const dates = { published: "2020-01-01T00:00:00Z", updated: "2021-01-01T00:00:00Z" };
  const create = await publish(ADA, { type: "Note", to: PUBLIC, ...dates });
  expect(create.published).toBe(dates.published);
  await publish(ADA, { type: "Delete", object: create.object.id });
  expect(await json(create.object.id)).toMatchObject({ type: "Tombstone", ...dates });
});

describe("`outbox.replace` takes the place of the ownership check", () => {
  test("so that a moderator can delete, and nobody else", async () => {
    const { a, publish, submit, get, settle, items } = await world();
    a.outbox.replace(as.Delete, async (deletion, { actor, runDefault }) => {
      const post = await a.get(deletion.get(as.object));
      if (actor !== ADA || post.has(as.attributedTo, ADA)) return runDefault();
      await a.publish(post.get(as.attributedTo), engine.create(as.Delete, { object: post.id }));
    });
    const [hers, mine] = [
      await publish(ANN, { type: "Note", to: PUBLIC }),
      await publish(ADA, { type: "Note", to: PUBLIC }),
    ];
    expect((await submit(ANN, { type: "Delete", object: mine.object.id })).status).toBe(403);
    const deletion = await publish(ADA, { type: "Delete", object: hers.object.id, to: ANN });
    await settle();
    expect([(await get(hers.object.id)).status, (await get(mine.object.id)).status]).toEqual([410, 200]);
    expect(await items(`${ANN}/inbox`, ANN)).toMatchObject([{ id: deletion.id }]);
  });

  test.each(["Update", "Delete", "Undo"])("of %s, which runDefault brings back", async (type) => {
    const { a, publish, submit } = await world();
    const create = await publish(ANN, { type: "Note", content: "Hers", to: PUBLIC });
    const secret = await publish(ANN, { type: "Note", content: "Secret", to: "https://peer.test/Secret" });
    let isChecked = false;
    a.outbox.replace(as[type], (_, { runDefault }) => isChecked && runDefault());
    for (const { id, object } of [create, secret, { id: QUOTED, object: { id: QUOTED } }]) {
      const body = { type, object: type === "Undo" ? id : { id: object.id, name: "Mine" } };
      isChecked = false;
      expect(JSON.stringify(await publish(ADA, body))).not.toContain("Secret");
      isChecked = true;
      expect((await submit(ADA, body)).status).toBe(403);
    }
    expect((await a.get(create.object.id)).has(as.name)).toBe(false);
  });
});

test("a Remove may name its collection as `origin`, and ForgeFed's reaches handlers", async () => {
  const { a, pat, publish, items } = await world();
  const pins = (await publish(ADA, { type: "Collection", items: [ANN, pat.id], to: PUBLIC })).object.id;
  await publish(ADA, { type: "Remove", object: ANN, origin: pins });
  await publish(ADA, { type: "Remove", object: ANN, origin: ADA });
  expect((await pat.send(`${ADA}/inbox`, { type: "Remove", object: pat.id, origin: pins })).status).toBe(403);
  expect(await items(pins)).toEqual([pat.id]);

  const theirs = { id: `${pat.id}/pins`, type: "Collection", items: [ANN, ADA] };
  await pat.send(`${ADA}/inbox`, { type: "Create", object: theirs });
  await pat.send(`${ADA}/inbox`, { type: "Remove", object: ANN, origin: theirs.id });
  expect(await a.store.listItems(theirs.id, { limit: 9 })).toMatchObject([{ id: ADA }]);

  const seen = [];
  a.inbox.on(as.Remove, (_, { recipients }) => seen.push(recipients));
  const leave = () => pat.send("https://a.test/inbox", { type: "Remove", object: pat.id, origin: ADA });
  expect((await leave()).status).toBe(202);
  a.inbox.replace(as.Remove, () => {});
  expect([(await leave()).status, seen]).toEqual([202, [[ADA], [ADA]]]);
});

test("a direct post gets a warning unless it mentions whom it is for", async () => {
  const { a, pat } = await world();
  async function warnings(note) {
    a.events.length = 0;
    await a.publish(ADA, note);
    return a.events.flatMap(({ warning }) => warning ?? []);
  }
  const note = (fields) => engine.create(as.Note, fields);
  const warning = expect.stringContaining(`no Mention of "${pat.id}"`);
  expect(await warnings(note({ to: pat.id }))).toMatchObject([warning]);
  expect(await warnings(mention(note({ cc: pat.id }), ANN))).toMatchObject([warning]);
  for (const fine of [
    mention(note({ cc: `${pat.id}/followers` }), pat.id),
    note({ to: PUBLIC, cc: pat.id }),
    note({ to: [`${ADA}/followers`, pat.id] }),
    note({ to: ANN }),
  ]) {
    expect(await warnings(fine)).toEqual([]);
  }
});
