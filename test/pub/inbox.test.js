// Server to server (ActivityPub 7), against a scripted peer.
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ADA, ANN, createFediverse, keyPair, PUBLIC, post, TYPE } from "../support/fediverse.js";

const INBOX = `${ADA}/inbox`;
const SHARED = "https://a.test/inbox";

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const [home, away] = [net.peer(), net.peer("away")];
  const { object: post } = await net.publish(ADA, { type: "Note", to: PUBLIC });
  const pat = home.actor("pat");
  const note = { id: `${home.origin}/notes/1`, type: "Note", attributedTo: pat.id, content: "Mine", to: ADA };
  const inbox = async (actor = ADA) => (await net.items(`${actor}/inbox`, actor)).map(({ id }) => id);
  const content = async () => (await a.get(note.id))?.get(as.content);
  const others = {
    neighbour: home.actor("mal", { keyIndex: 1 }),
    stranger: away.actor("eve", { keyIndex: 1 }),
  };
  return { ...net, a, home, pat, ...others, post, note, inbox, content };
}

describe("authentication", () => {
  test.each(["cavage", "rfc9421"])("%s is taken, and a replay takes effect once", async (scheme) => {
    const { pat, fetch, post, items, inbox, a } = await world();
    let runs = 0;
    a.inbox.on(as.Like, () => runs++);
    const like = pat.activity({ type: "Like", object: post.id });
    const requests = await Promise.all(
      [INBOX, INBOX, SHARED, `${ANN}/inbox`].map((url) => pat.sign(url, like, { scheme })),
    );
    const responses = await Promise.all([requests[0].clone(), ...requests].map(fetch));
    expect(responses.map(({ status }) => status)).toEqual([202, 202, 202, 202, 202]);
    expect([runs, await items(post.likes), await inbox(), await inbox(ANN)]).toEqual([
      1,
      [like.id],
      [like.id],
      [like.id],
    ]);

    await pat.send(INBOX, { type: "Undo", object: like.id });
    await pat.send(INBOX, like);
    expect([runs, await items(post.likes)]).toEqual([1, []]);
  });

  test("an activity without an id takes effect once too", async () => {
    const { pat, post, items } = await world();
    for (const _ of [1, 2]) await pat.send(INBOX, { id: undefined, type: "Like", object: post.id });
    expect(await items(post.likes)).toHaveLength(1);
  });

  test("what is unsigned, stale, altered, or signed by or for another changes nothing", async () => {
    const { pat, neighbour, stranger, fetch, inbox, items, clock } = await world();
    const follow = pat.activity({ type: "Follow", object: ADA });
    const signed = await pat.sign(INBOX, follow);
    const elsewhere = await pat.sign("https://b.test/users/ada/inbox", follow);
    const requests = [
      post(INBOX, follow),
      await pat.sign(INBOX, follow, { now: () => clock.now() - 2 * 3_600_000 }),
      new Request(signed, { body: JSON.stringify({ ...follow, object: ANN }) }),
      new Request(INBOX, { method: "POST", headers: elsewhere.headers, body: JSON.stringify(follow) }),
      await neighbour.sign(INBOX, follow),
      await stranger.sign(INBOX, follow),
      await stranger.sign(INBOX, { ...follow, id: undefined }),
      await stranger.sign(INBOX, { ...follow, id: "https://a.test/activities/1", actor: ANN }),
    ];
    for (const request of requests) expect((await fetch(request)).status).toBe(401);
    expect([await inbox(), await items(`${ADA}/followers`)]).toEqual([[], []]);
  });

  test("a forwarded activity counts as its origin serves it", async () => {
    const { pat, stranger, fetch, note, home, content } = await world();
    const create = pat.activity({ type: "Create", object: note });
    home.documents.set(create.id, create);
    const forged = { ...create, object: { ...note, content: "Forged" } };
    expect((await fetch(await stranger.sign(INBOX, forged))).status).toBe(202);
    expect(await content()).toBe("Mine");
  });

  test("a key that cannot be fetched now gives 503, and a new key is fetched after an Update", async () => {
    const { pat, home, clock } = await world();
    home.documents.set(pat.id, 502);
    expect((await pat.send(INBOX, { type: "Listen" })).status).toBe(503);
    clock.offset += 60_000;
    const { document } = home.actor("pat");
    expect((await pat.send(INBOX, { type: "Update", object: document })).status).toBe(202);
    const renewed = home.actor("pat", { keyIndex: 1 });
    expect(renewed.key.privateKey).toBe(keyPair(1).privateKey);
    expect((await pat.send(INBOX, { type: "Listen" })).status).toBe(401);
    expect((await renewed.send(INBOX, { type: "Listen" })).status).toBe(202);
  });

  test("an actor's Delete without a key is confirmed by a 410 from that actor alone", async () => {
    const { pat, neighbour, home, fetch, items, settle, clock } = await world();
    await pat.send(INBOX, { type: "Follow", object: ADA });
    await settle();
    const deletion = pat.activity({ type: "Delete", object: pat.id });
    home.documents.set(neighbour.id, 410);
    expect((await fetch(await neighbour.sign(SHARED, deletion))).status).toBe(401);
    for (const [status, answer, followers] of [
      [404, 401, [pat.id]],
      [410, 202, []],
    ]) {
      clock.offset += 2 * 86_400_000;
      home.documents.set(pat.id, status);
      expect((await pat.send(SHARED, deletion)).status).toBe(answer);
      expect(await items(`${ADA}/followers`)).toEqual(followers);
    }
  });
});

describe.each(["neighbour", "stranger"])("a %s changes nothing of another's", (who) => {
  test("by Create, Update, Delete, Undo, Add, Remove or a borrowed id", async () => {
    const net = await world();
    const { pat, note, post, items, content, inbox, a, json } = net;
    const pins = { id: `${pat.id}/pins`, type: "Collection", items: [note.id] };
    await pat.send(INBOX, { type: "Create", object: [note, pins] });
    const like = await pat.send(INBOX, { type: "Like", object: post.id });
    const follow = await pat.send(INBOX, { type: "Follow", object: ADA });
    const asked = await net.publish(ADA, { type: "Follow", object: pat.id });
    await net.settle();
    const before = await inbox();
    const other = net[who];
    for (const body of [
      { type: "Create", object: { ...note, content: "Theirs" } },
      { type: "Create", object: { ...note, id: `${other.id}/note` } },
      { type: "Create", object: { ...note, attributedTo: other.id } },
      { type: "Update", object: { ...note, attributedTo: other.id, content: "Theirs" } },
      { type: "Update", object: { id: note.id, content: "Theirs" } },
      { type: "Update", object: { ...pat.document, inbox: `${other.id}/inbox` } },
      { type: "Update", object: { id: post.id, type: "Note", attributedTo: other.id } },
      { type: "Delete", object: note.id },
      { type: "Delete", object: post.id },
      { type: "Delete", object: ADA },
      { type: "Delete", object: pat.id },
      { type: "Delete", object: like.id },
      { type: "Undo", object: like.id },
      { type: "Undo", object: { ...like.body, actor: other.id } },
      { type: "Undo", object: { type: "Follow", actor: pat.id, object: ADA } },
      { type: "Undo", object: follow.id },
      { type: "Accept", object: asked.id },
      { type: "Accept", object: { ...asked, object: other.id } },
      { type: "Add", object: other.id, target: `${ADA}/followers` },
      { type: "Remove", object: pat.id, target: `${ADA}/followers` },
      { type: "Remove", object: note.id, target: pins.id },
      { id: note.id, type: "Like", object: post.id },
      { id: like.id, type: "Announce", object: post.id },
    ]) {
      expect((await other.send(INBOX, body)).status, JSON.stringify(body)).toBe(403);
    }
    expect([await content(), await inbox(), (await json(post.id)).attributedTo]).toEqual([
      "Mine",
      before,
      ADA,
    ]);
    expect([await items(post.likes), await items(`${ADA}/followers`)]).toEqual([[like.id], [pat.id]]);
    expect([await items(`${ADA}/following`), await a.store.countItems(pins.id)]).toEqual([[], 1]);
  });

  test("by withdrawing it before it arrives", async () => {
    const net = await world();
    await net[who].send(INBOX, { type: "Delete", object: net.note.id });
    await net.pat.send(INBOX, { type: "Create", object: net.note });
    expect(await net.content()).toBe("Mine");
  });
});

describe("side effects", () => {
  test("Update replaces the object whole, unless it is older", async () => {
    const { pat, note, a, content } = await world();
    await pat.send(INBOX, { type: "Create", object: { ...note, summary: "CW" } });
    await pat.send(INBOX, {
      type: "Update",
      object: { ...note, content: "2", updated: "2025-02-01T00:00:00Z" },
    });
    await pat.send(INBOX, {
      type: "Update",
      object: { ...note, content: "1", updated: "2025-01-01T00:00:00Z" },
    });
    expect([await content(), (await a.get(note.id)).has(as.summary)]).toEqual(["2", false]);
  });

  test("an object that is given by id is fetched", async () => {
    const { pat, note, home, content } = await world();
    home.documents.set(note.id, 500);
    expect((await pat.send(INBOX, { type: "Create", object: note.id })).status).toBe(503);
    home.documents.set(note.id, note);
    await pat.send(INBOX, { type: "Create", object: note.id });
    expect(await content()).toBe("Mine");
  });

  test("Add, Remove and Undo change the sender's own collection", async () => {
    const { pat, a } = await world();
    const target = `${pat.id}/pins`;
    await pat.send(INBOX, { type: "Create", object: { id: target, type: "Collection", items: [ADA] } });
    const add = await pat.send(INBOX, { type: "Add", object: [ANN, pat.id], target });
    await pat.send(INBOX, { type: "Remove", object: ADA, target });
    expect((await a.store.listItems(target, { limit: 9 })).map(({ id }) => id)).toEqual([pat.id, ANN]);
    await pat.send(INBOX, { type: "Undo", object: add.id });
    expect(await a.store.countItems(target)).toBe(0);
  });

  test("an Accept that nobody asked for has none; one that describes the Follow counts", async () => {
    const { pat, publish, items } = await world();
    const accept = () =>
      pat.send(SHARED, { type: "Accept", object: { type: "Follow", actor: ADA, object: pat.id } });
    await accept();
    expect(await items(`${ADA}/following`)).toEqual([]);
    await publish(ADA, { type: "Follow", object: pat.id });
    await accept();
    expect(await items(`${ADA}/following`)).toEqual([pat.id]);
  });

  test("of an embedded object from another origin only the id is kept", async () => {
    const { pat, stranger, note, items } = await world();
    for (const sender of [pat, stranger]) await sender.send(INBOX, { type: "Announce", object: note });
    expect(await items(INBOX, ADA)).toMatchObject([{ object: note.id }, { object: { content: "Mine" } }]);
  });

  test("a Block ends the follows both ways", async () => {
    const { pat, publish, items } = await world();
    await pat.send(INBOX, { type: "Follow", object: ADA });
    await pat.send(INBOX, {
      type: "Accept",
      object: (await publish(ADA, { type: "Follow", object: pat.id })).id,
    });
    const both = async () => [await items(`${ADA}/followers`), await items(`${ADA}/following`)];
    expect(await both()).toEqual([[pat.id], [pat.id]]);
    await pat.send(INBOX, { type: "Block", object: ADA });
    expect(await both()).toEqual([[], []]);
  });

  test("a Like of what the sender may not see is not counted", async () => {
    const { pat, publish, items } = await world();
    const { object } = await publish(ADA, { type: "Note", to: ANN });
    await pat.send(INBOX, { type: "Like", object: object.id });
    expect(await items(object.likes, ADA)).toEqual([]);
  });

  test("in any order and with any repeats, what was withdrawn ends up withdrawn", async () => {
    const { pat, post, note, a, items } = await world();
    const property = fc.asyncProperty(
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 0, 2, 4], { minLength: 9 }),
      async (order) => {
        const object = { ...note, id: pat.activity({}).id };
        const like = pat.activity({ type: "Like", object: post.id });
        const follow = pat.activity({ type: "Follow", object: ADA });
        const activities = [
          like,
          { type: "Undo", object: like.id },
          follow,
          { type: "Undo", object: follow },
          pat.activity({ type: "Create", object }),
          { type: "Delete", object: object.id },
        ];
        for (const index of order) expect((await pat.send(SHARED, activities[index])).status).toBe(202);
        expect([await items(post.likes), await items(`${ADA}/followers`)]).toEqual([[], []]);
        expect(JSON.stringify(await items(INBOX, ADA))).not.toContain("Mine");
        expect((await a.get(object.id))?.get(as.content)).toBeUndefined();
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 12 });
  });
});

describe("an Undo by the id of an activity that never arrived", () => {
  async function undoing() {
    const net = await world();
    const seen = [];
    const record = (undo) => seen.push(undo.get(as.object).get(as.object)?.id);
    net.a.inbox.on(as.Undo, record).afterCommit(as.Undo, record);
    async function undo(activity) {
      const { status } = await net.pat.send(INBOX, { type: "Undo", object: activity.id });
      await net.settle();
      return [status, seen];
    }
    return { ...net, undo };
  }

  test("reaches handlers with that activity, if its origin says that it is the sender's", async () => {
    const { pat, neighbour, home, post, undo } = await undoing();
    const [own, others] = [pat, neighbour].map((actor) => actor.activity({ type: "Like", object: post.id }));
    for (const like of [own, others]) home.documents.set(like.id, like);
    expect(await undo(others)).toEqual([403, []]);
    expect(await undo(own)).toEqual([202, [post.id, post.id]]);
  });

  test.each([404, 500])("reaches none if the origin answers %i, and still counts", async (status) => {
    const { pat, home, post, undo, items } = await undoing();
    const like = pat.activity({ type: "Like", object: post.id });
    home.documents.set(like.id, status);
    expect(await undo(like)).toEqual([202, []]);
    await pat.send(INBOX, like);
    expect(await items(post.likes)).toEqual([]);
  });
});

test("an activity with two actors is told that only one can be proven", async () => {
  const { pat, neighbour, fetch, items } = await world();
  const follow = (...actor) => pat.sign(INBOX, pat.activity({ type: "Follow", actor, object: ADA }));
  for (const request of [await follow(pat.id, neighbour.id), await follow(neighbour.id, pat.id)]) {
    const problem = { status: 400, detail: expect.stringContaining("2 actors") };
    expect(await (await fetch(request)).json()).toMatchObject(problem);
  }
  expect((await fetch(await follow(pat.id, pat.id))).status).toBe(202);
  expect(await items(`${ADA}/followers`)).toEqual([pat.id]);
});

describe("Likes and Announces", () => {
  test("count on an actor and on an activity", async () => {
    const { pat, publish, json, items } = await world();
    const arrival = await publish(ADA, { type: "Arrive", to: PUBLIC });
    for (const object of [ADA, arrival.id]) {
      const like = await pat.send(INBOX, { type: "Like", object });
      const share = await publish(ANN, { type: "Announce", object });
      await publish(ADA, { type: "Update", object: { id: ADA, name: "Ada", likes: null } });
      const { likes, shares } = await json(object);
      expect([await items(likes), await items(shares)]).toEqual([[like.id], [share.id]]);
      await pat.send(INBOX, { type: "Undo", object: like.id });
      expect(await items(likes)).toEqual([]);
    }
  });

  test("go into no other collection that an activity names as its own", async () => {
    const { pat, publish, post, items } = await world();
    const { id } = await publish(ANN, {
      type: "Arrive",
      to: PUBLIC,
      likes: post.likes,
      shares: `${ADA}/followers`,
    });
    for (const type of ["Like", "Announce"]) await pat.send(INBOX, { type, object: id });
    expect([await items(post.likes), await items(`${ADA}/followers`)]).toEqual([[], []]);
  });
});

test("an `authorize` that allows what it does not know opens no local collection", async () => {
  const authorize = ({ action, isAllowed }) => (action === "read" ? isAllowed : true);
  const { pat, note, publish, items } = await world({ authorize });
  const { id: target } = (await publish(ADA, { type: "Collection", items: ANN, to: PUBLIC })).object;
  expect((await pat.send(INBOX, { type: "Add", object: note.id, target })).status).toBe(403);
  expect((await pat.send(INBOX, { type: "Remove", object: ANN, target })).status).toBe(403);
  expect(await items(target)).toEqual([ANN]);
});

test("`authorize` can let another server change a collection that a local actor has created", async () => {
  const rights = new Set();
  const authorize = ({ action, actor, activity, isAllowed }) =>
    action === "change" ? rights.has(`${actor} ${activity.is(as.Add) ? "add" : "remove"}`) : isAllowed;
  const { pat, stranger, note, publish, items } = await world({ authorize, authorizeChanges: true });
  const { id: target } = (await publish(ADA, { type: "Collection", to: PUBLIC })).object;
  const add = pat.activity({ type: "Add", object: note.id, target });
  const outcome = async (sender, body) => [(await sender.send(INBOX, body)).status, await items(target)];
  expect(await outcome(pat, add)).toEqual([403, []]);
  rights.add(`${pat.id} add`);
  expect(await outcome(stranger, { type: "Add", object: note.id, target })).toEqual([403, []]);
  expect(await outcome(pat, { type: "Add", object: pat.id, target: `${ADA}/followers` })).toEqual([403, []]);
  expect(await outcome(pat, add)).toEqual([202, [note.id]]);
  expect(await outcome(pat, { type: "Undo", object: add.id })).toEqual([403, [note.id]]);
  rights.add(`${pat.id} remove`);
  expect(await outcome(pat, { type: "Undo", object: add.id })).toEqual([202, []]);
  await pat.send(INBOX, { type: "Add", object: [note.id, pat.id], target });
  expect(await outcome(pat, { type: "Remove", object: note.id, target })).toEqual([202, [pat.id]]);
});

test.each([
  ["is fetched", {}, 1, true],
  ["is not fetched beyond maxForwardDepth", { maxForwardDepth: 2 }, 0, false],
])("a missing link of a thread %s for forwarding", async (_, options, fetches, isForwarded) => {
  const { pat, stranger, home, note, post, settle, posts, traffic } = await world(options);
  await stranger.send(INBOX, { type: "Follow", object: ADA });
  const link = { id: `${home.origin}/link`, type: "Note", inReplyTo: post.id };
  home.documents.set(link.id, link);
  const reply = { type: "Create", object: { ...note, inReplyTo: link.id, tag: `${home.origin}/tag` } };
  await pat.send(INBOX, { ...reply, to: ADA });
  const { id } = await pat.send(INBOX, { ...reply, to: `${ADA}/followers` });
  await settle();
  expect(traffic.filter(({ url }) => /\/(link|tag)$/.test(url))).toHaveLength(fetches);
  expect(posts("https://away.test").some(({ body }) => body.id === id)).toBe(isForwarded);
});

describe("an Undo of a Delete", () => {
  test("restores the object, for its author alone", async () => {
    const { pat, neighbour, note, content } = await world();
    await pat.send(INBOX, { type: "Create", object: note });
    const { body: deletion } = await pat.send(INBOX, { type: "Delete", object: note.id });
    const forged = { type: "Undo", object: neighbour.activity({ type: "Delete", object: note.id }) };
    expect([(await neighbour.send(INBOX, forged)).status, await content()]).toEqual([403, undefined]);
    await pat.send(INBOX, { type: "Undo", object: deletion.id });
    expect(await content()).toBe("Mine");
  });

  test("fetches the object once its copy is gone, or if it never came", async () => {
    const { pat, home, note, content, clock, settle, a } = await world();
    for (const served of ["Never came", "Served"]) {
      const { body: deletion } = await pat.send(INBOX, { type: "Delete", object: note.id });
      clock.offset += 8 * 86_400_000;
      await settle();
      expect(await a.store.countJobs(Infinity)).toBe(0);
      home.documents.set(note.id, 503);
      expect((await pat.send(INBOX, { type: "Undo", object: deletion })).status).toBe(503);
      home.documents.set(note.id, { ...note, content: served });
      await pat.send(INBOX, { type: "Undo", object: deletion });
      expect(await content()).toBe(served);
    }
  });
});

test("the shared inbox finds the recipients by addressing and by who follows", async () => {
  const { pat, publish, settle, inbox, items } = await world();
  await pat.send(SHARED, {
    type: "Accept",
    object: (await publish(ANN, { type: "Follow", object: pat.id })).id,
  });
  await settle();
  const reached = async (addressing) => {
    const { id } = await pat.send(SHARED, { type: "Arrive", ...addressing });
    return [(await inbox(ADA)).includes(id), (await inbox(ANN)).includes(id)];
  };
  expect(await reached({ to: `${pat.id}/followers` })).toEqual([false, true]);
  expect(await reached({ cc: "as:Public" })).toEqual([false, true]);
  expect(await reached({ bcc: ADA })).toEqual([true, false]);
  expect(await reached({ to: "https://away.test/eve" })).toEqual([false, false]);
  expect((await items(INBOX, ADA))[0]).not.toHaveProperty("bcc");
});

test("nobody borrows an audience without writing about its owner", async () => {
  const { pat, stranger, note, publish, settle, posts } = await world();
  await stranger.send(INBOX, { type: "Follow", object: ADA });
  const { object: anns } = await publish(ANN, { type: "Note", to: PUBLIC });
  await pat.send(INBOX, { type: "Create", to: `${ADA}/followers`, object: { ...note, inReplyTo: anns.id } });
  await settle();
  expect(posts("https://away.test").map(({ body }) => body.type)).toEqual(["Accept"]);
});

test("the block hook gives 403 before any fetch, and an actor's own Block at its inbox", async () => {
  const { pat, stranger, traffic, inbox, publish } = await world({
    isBlocked: (id) => id.includes("away.test"),
  });
  expect((await stranger.send(INBOX, { type: "Follow", object: ADA })).status).toBe(403);
  expect(traffic).toEqual([]);
  await publish(ADA, { type: "Block", object: pat.id });
  expect((await pat.send(INBOX, { type: "Follow", object: ADA })).status).toBe(403);
  const { id } = await pat.send(SHARED, { type: "Arrive", to: [ADA, ANN] });
  expect([await inbox(ADA), await inbox(ANN)]).toEqual([[], [id]]);
});

describe("bad input", () => {
  test.each([
    [400, "{"],
    [400, "null"],
    [400, `${'{"object":'.repeat(5000)}1${"}".repeat(5000)}`],
    [400, { type: "Like" }],
    [400, { type: ["Follow", "Undo"], object: ADA }],
    [400, { type: "Remove", object: ADA }],
    [400, { type: "Like", object: ADA, actor: undefined }],
    [400, { object: ADA }],
    [400, { type: "Like", object: ADA, id: `https://peer.test/${"x".repeat(3000)}` }],
    [403, { type: "Like", object: ADA, id: "https://away.test/1" }],
    [413, { type: "Like", object: ADA, content: "x".repeat(1024 * 1024) }],
  ])("gets %i (%#)", async (status, body) => {
    const { pat, fetch, inbox } = await world();
    const response = await fetch(await pat.sign(INBOX, typeof body === "string" ? body : pat.activity(body)));
    expect([response.status, await inbox()]).toEqual([status, []]);
    expect(await response.json()).toMatchObject({ status, detail: expect.any(String) });
  });

  test("a document near the limit of nesting is refused or shown, and spoils no page", async () => {
    const { pat, submit, items } = await world();
    const counts = { 201: 0, 202: 0, 400: 0 };
    for (let depth = 192; depth <= 202; depth++) {
      let context = { type: "Note" };
      for (let level = 2; level < depth; level++) context = { type: "Note", context };
      counts[(await pat.send(INBOX, { type: "Arrive", context })).status]++;
      counts[(await submit(ANN, { type: "Note", context })).status]++;
    }
    expect([Object.keys(counts), Math.min(...Object.values(counts)) > 0]).toEqual([
      ["201", "202", "400"],
      true,
    ]);
    expect(await items(INBOX, ADA)).toHaveLength(counts[202]);
    expect(await items(`${ANN}/outbox`, ANN)).toHaveLength(counts[201]);
  });

  test("an endless body is cut short, and another media type gets 415", async () => {
    const { fetch } = await world();
    const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)) });
    const init = { method: "POST", headers: { "content-type": TYPE }, body, duplex: "half" };
    expect((await fetch(new Request(INBOX, init))).status).toBe(413);
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)) });
    const understated = { ...init, headers: { ...init.headers, "content-length": "2" }, body: endless };
    expect((await fetch(new Request(INBOX, understated))).status).toBe(413);
    expect((await fetch(post(INBOX, {}, { "content-type": "text/plain" }))).status).toBe(415);
  });

  test("no shape of activity makes either box fail", async () => {
    const { pat, post, note, submit, settle, get } = await world();
    const id = fc.constantFrom(
      ADA,
      ANN,
      INBOX,
      post.id,
      post.likes,
      pat.id,
      note.id,
      PUBLIC,
      `${ADA}/followers`,
      "_:b",
      "x:\0",
      "__proto__",
    );
    const type = fc.constantFrom(
      ..."Create Update Delete Follow Accept Reject Add Remove Like Announce Undo Block Note Question Collection Person Link Odd".split(
        " ",
      ),
    );
    const keys = ["id", "actor", "object", "target", "to", "bcc", "attributedTo", "href", "items"];
    const { node } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        id,
        tie("node"),
        fc.array(tie("value"), { maxLength: 2 }),
        fc.constantFrom(null, 1),
      ),
      node: fc
        .tuple(type, tie("value"), fc.dictionary(fc.constantFrom(...keys), tie("value"), { maxKeys: 3 }))
        .map(([type, object, rest]) => ({ type, object, ...rest })),
    }));
    const property = fc.asyncProperty(node, async (body) => {
      expect((await pat.send(INBOX, body)).status).toBeLessThan(500);
      expect((await submit(ANN, body)).status).toBeLessThan(500);
      expect((await get(`${INBOX}?page=first`, ADA)).status).toBe(200);
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 6),
      numRuns: Number(process.env.RUNS ?? 120),
    });
    await settle();
  });
});
