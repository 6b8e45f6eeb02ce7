// What GET gives, and to whom.
import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { ADA, ANN, AS, createFediverse, PUBLIC, post, TYPE } from "../support/fediverse.js";

async function world(options) {
  const net = createFediverse();
  return { ...net, a: await net.server("a", options) };
}

test("an actor has what readers of plain JSON need", async () => {
  const { get } = await world();
  const response = await get(ADA);
  expect(response.headers.get("content-type")).toBe(TYPE);
  const text = await response.text();
  expect(text).not.toContain("PRIVATE");
  expect(JSON.parse(text)).toMatchObject({
    "@context": expect.arrayContaining([AS, "https://w3id.org/security/v1"]),
    id: ADA,
    type: "Person",
    preferredUsername: "ada",
    ...Object.fromEntries(
      ["inbox", "outbox", "followers", "following", "liked"].map((name) => [name, `${ADA}/${name}`]),
    ),
    endpoints: { sharedInbox: "https://a.test/inbox" },
    publicKey: {
      id: `${ADA}#main-key`,
      owner: ADA,
      publicKeyPem: expect.stringMatching(/^-----BEGIN PUBLIC KEY/),
    },
    assertionMethod: [
      { type: "Multikey", controller: ADA, publicKeyMultibase: expect.stringMatching(/^z6Mk/) },
    ],
  });
});

test.each([
  [`application/ld+json; profile="${AS}"`, 200, 404],
  ["application/activity+json, application/ld+json, text/html;q=0.1", 200, 404],
  ["*/*", 200, undefined],
  ["text/html,application/xhtml+xml,*/*;q=0.8", undefined, undefined],
  ["application/activity+json;q=0", undefined, undefined],
])("Accept: %s gets %s for an actor and %s elsewhere", async (accept, actor, elsewhere) => {
  const { a } = await world();
  const status = async (path) =>
    (await a.handle(new Request(`http://behind.proxy${path}`, { headers: { accept } })))?.status;
  expect([await status("/users/ada"), await status("/about")]).toEqual([actor, elsewhere]);
});

test.each([
  [`application/ld+json; profile="${AS}"`, `application/ld+json; profile="${AS}"`],
  [`application/ld+json; profile="${AS}", ${TYPE}`, TYPE],
  ["*/*", TYPE],
])("Accept: %s gets %s", async (accept, type) => {
  const { fetch } = await world();
  const response = await fetch(new Request(ADA, { headers: { accept } }));
  expect([response.headers.get("content-type"), response.headers.get("vary")]).toEqual([type, "Accept"]);
});

test("bto and bcc are in nothing that is served or forwarded, at any depth and under any name", async () => {
  const { a, peer, publish, json, items, settle, posts } = await world();
  const SECRET = "https://secret.test/kim";
  const attachment = { type: "Note", bto: SECRET, tag: [{ "as:bcc": SECRET, hidden: SECRET }] };
  const context = [AS, { hidden: { "@id": "as:bcc", "@type": "@id" } }];
  const fields = { "@context": context, attachment, contentMap: { bcc: "Balochi" } };
  const zoe = await a.ensureActor("zoe", { type: "Person", ...fields });
  await peer("away").actor("eve").send(`${ADA}/inbox`, { type: "Follow", object: ADA });
  const { object } = await publish(ADA, { type: "Note", to: PUBLIC });
  const reply = { type: "Arrive", inReplyTo: object.id, to: `${ADA}/followers`, ...fields };
  await peer().actor("pat").send(`${ADA}/inbox`, reply);
  await settle();
  const forwarded = posts("https://away.test").find(({ body }) => body.type === "Arrive").body;
  for (const shown of [await json(zoe.id), (await items(`${ADA}/inbox`, ADA))[0], forwarded]) {
    expect(shown.contentMap).toEqual(fields.contentMap);
    expect(JSON.stringify(shown)).not.toContain(SECRET);
  }
});

test("HEAD has no body, and an application's own POST is left unread", async () => {
  const { a } = await world();
  const head = await a.handle(new Request(ADA, { method: "HEAD" }));
  expect([head.status, head.headers.get("content-type"), await head.text()]).toEqual([200, TYPE, ""]);
  const form = post("https://a.test/login", "a=b", { "content-type": "application/x-www-form-urlencoded" });
  expect([await a.handle(form), form.bodyUsed]).toEqual([undefined, false]);
  expect((await a.handle(post(ADA, {}))).status).toBe(405);
});

test("what is not public goes to its audience only, and looks missing to others", async () => {
  const { publish, get, peer, fetch } = await world();
  const [follower, named, blind, outsider] = ["f", "n", "b", "o"].map((name) => peer(name).actor("pat"));
  await follower.send(`${ADA}/inbox`, { type: "Follow", object: ADA });
  const create = await publish(ADA, { type: "Note", to: `${ADA}/followers`, cc: named.id, bto: blind.id });
  const whole = async (response) => [response.status, [...response.headers], await response.text()];
  const missing = await whole(await get("https://a.test/objects/missing"));
  for (const url of [create.id, create.object.id, create.object.likes]) {
    for (const response of [
      await follower.get(url),
      await named.get(url),
      await blind.get(url),
      await get(url, ADA),
    ]) {
      expect([response.status, response.headers.get("cache-control")]).toEqual([200, "private, no-store"]);
      expect(response.headers.get("vary")).toContain("Signature");
    }
    const forged = new Request(url, {
      headers: { accept: TYPE, signature: `keyId="${named.key.id}",signature="AA=="` },
    });
    for (const response of [
      await get(url),
      await get(url, ANN),
      await outsider.get(url),
      await fetch(forged),
    ]) {
      expect(await whole(response)).toEqual(missing);
    }
  }
  await publish(ADA, { type: "Block", object: named.id });
  expect((await named.get(create.id)).status).toBe(404);
});

test("an outbox is paged newest first, and filtered for its reader", async () => {
  const { publish, items, json, get } = await world({ pageSize: 2 });
  const audiences = [PUBLIC, ANN, [], PUBLIC, PUBLIC, ANN, PUBLIC];
  for (const [index, to] of audiences.entries())
    await publish(ADA, { type: "Note", content: `${index}`, to });
  const seenBy = async (reader) =>
    (await items(`${ADA}/outbox`, reader)).map(({ object }) => object.content).join("");
  expect([await seenBy(), await seenBy(ANN), await seenBy(ADA)]).toEqual(["6430", "654310", "6543210"]);

  const outbox = await json(`${ADA}/outbox`);
  expect(outbox).toMatchObject({ id: `${ADA}/outbox`, type: "OrderedCollection", totalItems: 4 });
  const first = await json(outbox.first);
  expect(first).toMatchObject({ id: outbox.first, type: "OrderedCollectionPage", partOf: outbox.id });
  await publish(ADA, { type: "Note", to: PUBLIC });
  const second = await json(first.next);
  expect([second.orderedItems.map(({ object }) => object.content), second.next]).toEqual([
    ["3", "0"],
    undefined,
  ]);
  expect((await get(`${outbox.id}?page=-1`)).status).toBe(400);
});

test("an inbox is empty to all but its owner", async () => {
  const { peer, items, json } = await world();
  await peer()
    .actor("pat")
    .send(`${ADA}/inbox`, { type: "Arrive", to: [PUBLIC, ANN] });
  expect(await items(`${ADA}/inbox`, ADA)).toHaveLength(1);
  for (const reader of [undefined, ANN]) {
    expect(await json(`${ADA}/inbox?page=first`, reader)).toMatchObject({ orderedItems: [] });
    expect((await json(`${ADA}/inbox`, reader)).totalItems).toBe(0);
  }
});

test("WebFinger finds actors, the instance actor too", async () => {
  const { get, a } = await world();
  const finger = (resource) =>
    get(`https://a.test/.well-known/webfinger?resource=${encodeURIComponent(resource)}`);
  for (const resource of ["acct:ada@a.test", "acct:Ada@A.test", ADA]) {
    const response = await finger(resource);
    expect(response.headers.get("content-type")).toBe("application/jrd+json");
    expect(await response.json()).toMatchObject({
      subject: "acct:ada@a.test",
      links: [{ rel: "self", type: TYPE, href: ADA }],
    });
  }
  const statuses = [];
  for (const resource of ["acct:ada@b.test", "acct:nobody@a.test", "acct:\0@a.test", `${ADA}/inbox`, ""]) {
    statuses.push((await finger(resource)).status);
  }
  expect(statuses).toEqual([404, 404, 404, 404, 400]);
  expect((await a.lookup("instance.actor@a.test")).is(as.Application)).toBe(true);
});

test("NodeInfo has the fields that its schema requires", async () => {
  const software = { name: "my-bot", version: "1.2" };
  const { json } = await world({ software });
  const { links } = await json("https://a.test/.well-known/nodeinfo");
  for (const version of ["2.0", "2.1"]) {
    const { href } = links.find(
      ({ rel }) => rel === `http://nodeinfo.diaspora.software/ns/schema/${version}`,
    );
    expect(await json(href)).toEqual({
      version,
      software,
      protocols: ["activitypub"],
      services: { inbound: [], outbound: [] },
      openRegistrations: false,
      usage: { users: { total: 2 } },
      metadata: {},
    });
  }
});
