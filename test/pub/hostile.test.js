// Documents that are small as text and large once they are read, and requests that hold on to them.
import { join } from "node:path";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { exportPublicKey, signRequest } from "@quadrille/signatures";
import { describe, expect, test, vi } from "vitest";
import { ADA, AS, createFediverse, keyPair, PUBLIC, post } from "../support/fediverse.js";
import { startServer } from "../support/local-server.js";
import { scratchFolder } from "../support/run.js";
import { serve, TOKEN } from "../support/serve.js";

const INBOX = `${ADA}/inbox`;
const empties = (count) => Array(count).fill({});
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
/** With these a post has just under 1 MiB. */
const HOSTILE = empties(345_000);

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const home = net.peer();
  const pat = home.actor("pat");
  const note = (name, fields) => ({ id: `${home.origin}/${name}`, type: "Note", to: [ADA], ...fields });
  /** Has a host answer nothing until the function that this gives is called. */
  function stall(host) {
    const answer = net.hosts.get(host);
    let resume;
    const resumed = new Promise((resolve) => {
      resume = resolve;
    });
    net.hosts.set(host, (request) => resumed.then(() => answer(request)));
    return resume;
  }
  return { ...net, a, home, pat, note, stall };
}

test("a large body is read only once its signature holds, and only within maxValues", async () => {
  const { pat, fetch, submit, note } = await world({ maxValues: 100 });
  const body = pat.activity({ type: "Create", object: note("1", { tag: empties(100) }) });
  for (const unsigned of [body, "{".repeat(40_000)])
    expect((await fetch(post(INBOX, unsigned))).status).toBe(401);
  for (const response of [await fetch(await pat.sign(INBOX, body)), await submit(ADA, body.object)]) {
    expect(await response.json()).toMatchObject({
      status: 413,
      detail: expect.stringContaining("maxValues"),
    });
  }
  const content = "[{},{}],".repeat(1000);
  expect((await pat.send(INBOX, { type: "Create", object: note("2", { content }) })).status).toBe(202);
});

test("a fetched object or key counts only within maxValues", async () => {
  const { a, pat, home, note } = await world({ maxValues: 100 });
  const object = note("1", { tag: empties(100) });
  home.documents.set(object.id, object);
  await pat.send(INBOX, { type: "Create", object: object.id });
  expect(await a.get(object.id)).toBeUndefined();
  await expect(a.lookup(object.id)).rejects.toMatchObject({ option: "maxValues" });
  expect((await home.actor("mal", { tag: empties(100) }).send(INBOX, { type: "Listen" })).status).toBe(401);
});

test("servers that never give their keys leave room for those that do", async () => {
  const { pat, peer, stall } = await world({ maxKeyWaits: 40 });
  await pat.send(INBOX, { type: "Listen" });
  const statuses = [];
  const stalling = ["x", "y", "z"].map((name) => [peer(name).actor("mal"), stall(`${name}.test`)]);
  const posts = times(30, async (index) => {
    const [sender] = stalling[index % 3];
    statuses.push((await sender.send(INBOX, { type: "Listen", content: "x".repeat(200_000) })).status);
  });
  // Each takes four places, so at most ten can wait.
  await vi.waitFor(() => expect(statuses.length).toBeGreaterThanOrEqual(20), { timeout: 8000 });
  for (const honest of [pat, peer("new").actor("nat")]) {
    expect((await honest.send(INBOX, { type: "Listen" })).status).toBe(202);
  }
  expect(new Set(statuses)).toEqual(new Set([503]));
  for (const [, resume] of stalling) resume();
  await posts;
  expect(statuses.at(-1)).toBe(202);
});

test("large posts of one server are read in turn, and hold up nobody else's", async () => {
  const { pat, peer, note, stall, traffic } = await world();
  const other = peer("away").actor("eve");
  const tag = empties(2000);
  await pat.send(INBOX, { type: "Listen" });
  const resume = stall("peer.test");
  const fetches = () => traffic.filter(({ url }) => url.includes("/slow")).length;
  const posts = times(5, (index) =>
    pat.send(INBOX, { type: "Create", object: note(`slow${index}`).id, tag }),
  );
  await vi.waitFor(() => expect(fetches()).toBe(1), { timeout: 8000 });
  expect((await other.send(INBOX, { type: "Listen", tag })).status).toBe(202);
  expect((await pat.send(INBOX, { type: "Listen" })).status).toBe(202);
  expect(fetches()).toBe(1);
  resume();
  expect((await posts).map(({ status }) => status)).toEqual(Array(5).fill(202));
});

test.each([
  ["bytes", { maxPageBytes: 10_000 }, { content: "x".repeat(6000) }],
  ["values", { maxValues: 500 }, { tag: empties(300) }],
])("a page, and an activity, end with the document that passes their %s", async (_, limits, fields) => {
  const { pat, note, json, items } = await world(limits);
  const notes = [1, 2, 3, 4, 5].map((name) => note(name, fields));
  for (const object of notes) await pat.send(INBOX, { type: "Create", object });
  expect((await json(`${INBOX}?page=first`, ADA)).orderedItems).toHaveLength(2);
  expect((await items(INBOX, ADA)).map(({ object }) => object)).toMatchObject(notes.toReversed());

  const ids = notes.map(({ id }) => id);
  await pat.send(INBOX, { type: "Create", object: ids });
  expect((await items(INBOX, ADA))[0].object).toMatchObject([notes[0], notes[1], ...ids.slice(2)]);
});

describe("with a heap of 256 MB", () => {
  const scratch = scratchFolder();
  const start = (name, port = 0) =>
    serve(
      { store: join(scratch.path, name), port },
      { QUADRILLE_TOKEN: TOKEN, NODE_OPTIONS: "--max-old-space-size=256" },
    );

  /** Another server, whose actors are made as they post. */
  async function startSenders({ actor: ada }) {
    const { origin, routes } = await startServer();
    const { publicKey, privateKey } = keyPair(0);
    const publicKeyPem = exportPublicKey(publicKey);
    const tags = JSON.stringify(HOSTILE);
    // One text of the tags serves every document.
    const textOf = (document) => JSON.stringify(document).replace('"HOSTILE"', tags);
    return async (name, fields, { profile, isSigned = true } = {}) => {
      const actor = `${origin}/${name}`;
      const key = { id: `${actor}#key`, owner: actor, publicKeyPem };
      const person = {
        "@context": [AS, "https://w3id.org/security/v1"],
        id: actor,
        publicKey: key,
        ...profile,
      };
      routes[`/${name}`] = (_, response) =>
        response.writeHead(200, { "content-type": "application/activity+json" }).end(textOf(person));
      const object = { id: `${actor}/${crypto.randomUUID()}`, type: "Note", to: [PUBLIC, ada], ...fields };
      const activity = { "@context": AS, id: `${object.id}/activity`, type: "Create", actor, object };
      const request = post(`${ada}/inbox`, textOf(activity));
      const response = await fetch(
        isSigned ? await signRequest(request, { id: key.id, privateKey }) : request,
      );
      await response.arrayBuffer();
      return response.status;
    };
  }

  test("100 hostile posts at once are refused, while an honest one gets through", async () => {
    const server = await start("posts.db");
    const [mal, pat] = [await startSenders(server), await startSenders(server)];
    const kinds = [
      () => mal("mal", { tag: "HOSTILE" }, { isSigned: false }),
      () => mal("mal", { tag: "HOSTILE" }),
      (index) => mal(`new${index}`, { tag: "HOSTILE" }),
      (index) => mal(`heavy${index}`, { tag: "HOSTILE" }, { profile: { tag: "HOSTILE" } }),
    ];
    const hostile = times(100, (index) => kinds[index % kinds.length](index));
    expect(await pat("pat", { content: "Honest" })).toBe(202);
    expect((await hostile).filter((status) => ![401, 413, 503].includes(status))).toEqual([]);
    expect(await server.items(`${server.actor}/inbox`)).toMatchObject([{ object: { content: "Honest" } }]);
  }, 60_000);

  test("40 posts at once that are just within the limits are taken or told to wait", async () => {
    const server = await start("near.db");
    const mal = await startSenders(server);
    const fields = { tag: empties(24_900), content: `€${"x".repeat(950_000)}` };
    const statuses = new Set(await times(40, () => mal("mal", fields)));
    statuses.delete(503);
    expect(statuses).toEqual(new Set([202]));
    expect((await server.get(`${server.actor}/inbox?page=first`)).orderedItems.length).toBeLessThan(3);
  }, 60_000);

  test("a store that holds hostile posts shows its inbox, with those by their ids", async () => {
    const first = await start("held.db");
    await first.kill("SIGTERM");
    const store = await openSqliteStore(join(scratch.path, "held.db"));
    const actor = "https://peer.test/mal";
    const put = (tx, kind, document) => {
      const json = JSON.stringify({ "@context": AS, ...document });
      return tx.putObject({ id: document.id, kind, owner: actor, audience: [], json });
    };
    const expected = [];
    // As the first release stored them: a Create apart from its object, and any other activity whole.
    for (let index = 0; index < 6; index++) {
      const [note, create, like] = ["note", "create", "like"].map((name) => `${actor}/${name}/${index}`);
      await store.transaction(async (tx) => {
        await put(tx, "object", { id: note, type: "Note", tag: HOSTILE });
        await put(tx, "activity", { id: create, type: "Create", actor, object: note });
        await put(tx, "activity", { id: like, type: "Like", actor, object: note, tag: HOSTILE });
        for (const id of [create, like]) await tx.addItem(`${first.actor}/inbox`, id);
      });
      expected.unshift(like, { id: create, object: note });
    }
    await store.close();
    const server = await start("held.db", first.port);
    expect(await server.items(`${server.actor}/inbox`)).toMatchObject(expected);
  }, 60_000);
});
