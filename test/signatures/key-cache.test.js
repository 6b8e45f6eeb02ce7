import { createServer } from "node:http";
import { createHttpClient } from "@quadrille/remote";
import { createKeyCache, isOwnedBy, signRequest, verifyRequest } from "@quadrille/signatures";
import { describe, expect, it, onTestFinished } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { documentLoader, sharedDocuments } from "../support/shared.js";
import { ADA, AS, actor, CONTEXT, engine, makeKey, multikey, outcome, pemKey, serve } from "./support.js";

const EVE = "https://e.example/users/eve";
const key = makeKey(`${ADA}#main-key`, "ed25519");
const next = makeKey(key.id, "ed25519");
const ada = (publicKey = pemKey(key)) => actor(ADA, { publicKey });

function setUp(pages, options) {
  const clock = { time: Date.now() };
  const fetch = serve(pages);
  const keys = createKeyCache({ engine, fetch, now: () => clock.time, ...options });
  const receive = async (signer) =>
    outcome(verifyRequest(await signRequest(new Request(EVE), signer), { keys }));
  return { keys, asked: fetch.asked, clock, receive };
}

const find = (id, pages, options) => setUp(pages, options).keys.get(id);
const alone = (fields) => ({ "@context": CONTEXT, ...pemKey({ ...key, ...fields }) });

describe("the owner check", () => {
  const KEY_URL = `${ADA}/main-key`;

  it("refuses a document with more than maxValues", async () => {
    const pages = { [ADA]: { ...ada(), tag: Array(30_000).fill({}) } };
    await expect(find(key.id, pages)).rejects.toMatchObject({ code: "key-not-found", option: "maxValues" });
    const { keys } = setUp(pages, { maxValues: 40_000 });
    expect([keys.has(key.id), (await keys.get(key.id)).owner, keys.has(key.id)]).toEqual([false, ADA, true]);
  });

  it("takes a key from its actor, alone or in a list, as PEM or as a Multikey", async () => {
    const other = pemKey({ ...next, id: `${ADA}#other` });
    for (const document of [
      ada(),
      ada([other, pemKey(key)]),
      actor(ADA, { assertionMethod: [multikey(key)] }),
    ]) {
      const found = await find(key.id, { [ADA]: document });
      expect(found).toMatchObject({ id: key.id, owner: ADA, canAssert: "assertionMethod" in document });
      expect(found.publicKey.equals(key.publicKey)).toBe(true);
    }
  });

  it("takes a key document that its owner lists", async () => {
    expect((await find(KEY_URL, { [KEY_URL]: alone({ id: KEY_URL }), [ADA]: ada(KEY_URL) })).owner).toBe(ADA);
  });

  it("takes an actor's own id for its first publicKey", async () => {
    const found = await find(ADA, { [ADA]: ada([pemKey(key), pemKey({ ...next, id: `${ADA}#other` })]) });
    expect([found.owner, found.publicKey.equals(key.publicKey)]).toEqual([ADA, true]);
    expect(await outcome(find(EVE, { [EVE]: ada(), [ADA]: ada() }))).toBe("key-not-found");
  });

  it("confirms GoToSocial's cut-down actor at the actor's own id", async () => {
    const document = ada(pemKey({ ...key, id: KEY_URL }));
    const { keys, asked } = setUp({ [KEY_URL]: document, [ADA]: document });
    expect((await keys.get(KEY_URL)).owner).toBe(ADA);
    expect(asked).toEqual([KEY_URL, ADA]);
  });

  const stolen = { ...key, id: EVE };
  it.each([
    ["a key that claims another's actor", alone(stolen)],
    ["a copy of another's actor", ada(pemKey(stolen))],
    ["an actor whose key names another owner", actor(EVE, { publicKey: pemKey(stolen) })],
    ["a key with no owner", alone({ id: EVE, owner: undefined })],
    ["a key whose owner is gone", alone({ id: EVE, owner: `${ADA}/gone` })],
    ["a key whose owner's URL gives another id", alone({ id: EVE, owner: `${EVE}/alias` })],
  ])("refuses %s", async (_, document) => {
    const pages = { [EVE]: document, [ADA]: ada(), [`${ADA}/gone`]: 410, [`${EVE}/alias`]: ada(EVE) };
    expect(await outcome(find(EVE, pages))).toBe("key-not-owned");
  });

  it("never keeps a key under an id that its origin did not serve", async () => {
    const eve = makeKey(`${EVE}#main-key`, "ed25519");
    const { keys } = setUp({ [EVE]: actor(EVE, { publicKey: [pemKey(eve), pemKey(next)] }), [ADA]: ada() });
    await keys.get(eve.id);
    expect((await keys.get(key.id)).publicKey.equals(key.publicKey)).toBe(true);
  });

  const labelled = (type) => () => Response.json(ada(), { headers: { "content-type": type } });
  it.each([
    ["accepted", labelled(`application/ld+json; profile="${AS}"`)],
    ["accepted", labelled("Application/Activity+JSON; charset=utf-8")],
    ["key-not-found", labelled("application/json")],
    ["key-not-found", labelled("application/ld+json")],
    ["key-not-found", () => new Response("{", { headers: { "content-type": "application/activity+json" } })],
    ["key-not-found", actor(ADA)],
    ["key-not-found", ada(key.id)],
    ["key-not-found", 404],
    ["key-invalid", ada({ ...pemKey(key), publicKeyPem: "none" })],
    ["key-gone", 410],
    ["key-unavailable", 503],
    ["key-unavailable", () => Promise.reject(new TypeError("fetch failed"))],
    ["key-unavailable", () => new Promise(() => {})],
  ])("gives %s for answer %#", async (code, page) => {
    expect(await outcome(find(key.id, { [ADA]: page }, { timeout: 500 }))).toBe(code);
  });

  it("stops at maxBytes", async () => {
    await expect(find(key.id, { [ADA]: ada() }, { maxBytes: 100 })).rejects.toMatchObject({
      option: "maxBytes",
    });
  });

  it("fetches nothing for an id that is no plain http(s) URL", async () => {
    const { keys, asked } = setUp({});
    for (const id of [
      "acct:ada@a.example",
      "__proto__",
      "",
      "https://u:p@a.example/",
      `${ADA}#${"k".repeat(3000)}`,
    ]) {
      expect(await outcome(keys.get(id))).toBe("key-not-found");
    }
    expect(asked).toEqual([]);
  });

  it("refuses an actor that a redirect brought from another origin", async () => {
    async function listen(handler) {
      const server = createServer(handler);
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      onTestFinished(() => server.close().closeAllConnections());
      return `http://127.0.0.1:${server.address().port}`;
    }
    const answer = (response, id) =>
      response
        .writeHead(200, { "content-type": "application/activity+json" })
        .end(JSON.stringify(actor(id, { publicKey: pemKey({ ...key, id: `${id}#key`, owner: id }) })));
    const elsewhere = await listen((_, response) => answer(response, `${home}/away`));
    const home = await listen(({ url }, response) =>
      url === "/away" ? response.writeHead(302, { location: elsewhere }).end() : answer(response, home + url),
    );
    const keys = createKeyCache({ engine, fetch: createHttpClient({ allowLoopback: true }) });
    expect((await keys.get(`${home}/ada#key`)).owner).toBe(`${home}/ada`);
    expect(await outcome(keys.get(`${home}/away#key`))).toBe("key-not-owned");
  });
});

describeShared("real actors", () => {
  it("give their keys, except those whose key names another owner", async () => {
    const refused = [];
    let count = 0;
    for (const { name, text } of sharedDocuments("corpus/fediverse")) {
      const document = JSON.parse(text);
      const { id, publicKeyPem } = document.publicKey ?? {};
      if (!URL.canParse(id) || !publicKeyPem) continue;
      count++;
      const pages = { [new URL(id.split("#")[0])]: document, [document.id]: document };
      await find(id, pages, { loader: documentLoader }).catch(({ code }) => refused.push([name, code]));
    }
    expect(count).toBeGreaterThan(50);
    expect(refused).toEqual([
      ["lemmy/gnusocial__objects__group.json", "key-not-owned"],
      ["letterbook/Actor.json", "key-not-owned"],
    ]);
  });
});

describe("the key cache", () => {
  it("fetches once for many requests, at once or in turn", async () => {
    const { asked, receive } = setUp({ [ADA]: ada() });
    expect(await Promise.all([receive(key), receive(key), receive(key)])).toEqual(Array(3).fill("accepted"));
    expect([await receive(key), asked.length]).toEqual(["accepted", 1]);
  });

  it("follows a rotation, for requests that arrive together, and then refuses the old key", async () => {
    const pages = { [ADA]: ada() };
    const { asked, receive } = setUp(pages);
    await receive(key);
    pages[ADA] = ada(pemKey(next));
    expect(await Promise.all([receive(next), receive(next)])).toEqual(["accepted", "accepted"]);
    expect([await receive(key), asked.length]).toEqual(["signature-invalid", 2]);
  });

  it("lets bad signatures cause one fetch in each retryAfter", async () => {
    const { asked, clock, receive } = setUp({ [ADA]: ada() });
    expect([await receive(next), asked.length]).toEqual(["signature-invalid", 1]);
    for (let count = 0; count < 5; count++) await receive(next);
    expect(asked.length).toBe(2);
    clock.time += 30_000;
    await receive(next);
    expect(asked.length).toBe(3);
  });

  it.each([
    [503, "accepted"],
    [410, "key-gone"],
  ])("after a refresh that gets %i, answers the old key with %s", async (status, expected) => {
    const pages = { [ADA]: ada() };
    const { receive } = setUp(pages);
    await receive(key);
    pages[ADA] = status;
    await receive(next);
    expect(await receive(key)).toBe(expected);
  });

  it.each(["expires", "revoked"])("stops at a key's %s", async (name) => {
    const end = new Date(Date.now() + 60_000).toISOString();
    const { clock, receive } = setUp({ [ADA]: ada({ ...pemKey(key), [name]: end }) });
    expect(await receive(key)).toBe("accepted");
    clock.time += 61_000;
    expect(await receive(key)).toBe("key-invalid");
  });

  it("remembers a failure briefly", async () => {
    const pages = { [ADA]: 503 };
    const { asked, clock, receive } = setUp(pages);
    await receive(key);
    pages[ADA] = ada();
    expect([await receive(key), asked.length]).toEqual(["key-unavailable", 1]);
    clock.time += 30_000;
    expect(await receive(key)).toBe("accepted");
  });

  it("drops a key after maxAge, and when its actor is forgotten, even in mid-fetch", async () => {
    const { keys, asked, clock } = setUp({ [ADA]: ada() }, { maxAge: 1000 });
    await keys.get(key.id);
    clock.time += 1000;
    await keys.get(key.id);
    keys.forget(ADA);
    const underWay = keys.get(key.id);
    keys.forget(ADA);
    await underWay;
    await keys.get(key.id);
    expect(asked.length).toBe(4);
  });

  it("keeps the most recently used keys, and failures push out none", async () => {
    const ids = ["a", "b", "c"].map((name) => `https://a.example/${name}`);
    const page = (id) => [id, actor(id, { publicKey: pemKey({ ...key, id, owner: id }) })];
    const { keys, asked } = setUp(Object.fromEntries(ids.map(page)), { maxKeys: 2 });
    const [a, b, c] = ids;
    for (const id of [a, b, a, c, `${a}1`, `${a}2`, a, c, b]) await outcome(keys.get(id));
    expect(asked).toEqual([a, b, c, `${a}1`, `${a}2`, b]);
  });
});

describe("isOwnedBy", () => {
  const id = "https://a.example/1";
  const BOB = "https://a.example/users/bob";
  it.each([
    [true, { type: "Like", id, actor: ADA }],
    [true, { type: "Like", actor: { id: ADA, type: "Person" } }],
    [true, { type: "Note", id, attributedTo: [BOB, ADA] }],
    [true, { type: "Question", id, attributedTo: ADA }],
    [true, { type: "Person", id: ADA }],
    [false, { type: "Like", id, actor: BOB }],
    [false, { type: "Like", id, actor: [ADA, BOB] }],
    [false, { type: "Like", id, actor: ADA, "as:actor": BOB }],
    [false, { type: "Like", id: "https://e.example/1", actor: ADA }],
    [false, { type: "Like", id: "http://a.example/1", actor: ADA }],
    [false, { type: "Like", id, attributedTo: ADA }],
    [false, { type: "Group", id, inbox: `${id}/inbox`, attributedTo: ADA }],
    [false, { type: "Note", id }],
  ])("is %s for %j", (expected, document) => {
    expect(isOwnedBy(engine.read({ "@context": AS, ...document }), ADA)).toBe(expected);
  });
});
