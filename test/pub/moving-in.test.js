// An actor that comes from another server, and what can change about one while its id stays.
import { generateKeyPairSync } from "node:crypto";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { exportPublicKey, importPublicKey, verifyRequest } from "@quadrille/signatures";
import { describe, expect, test } from "vitest";
import { startApplication, ZOE } from "../support/application.js";
import { ADA, AS, BOB, createFediverse, engine, keyPair, PUBLIC, post } from "../support/fediverse.js";

const KIM = "https://a.test/ap/users/1093";
/** As Mastodon's archive has them, in `actor.json` and `outbox.json`. */
const profile = {
  "@context": [AS, "https://w3id.org/security/v1"],
  id: KIM,
  type: "Person",
  preferredUsername: "kim",
  published: "2018-04-01T00:00:00Z",
  ...Object.fromEntries(
    ["inbox", "outbox", "followers", "following"].map((name) => [name, `${KIM}/my-${name}`]),
  ),
  endpoints: { sharedInbox: "https://a.test/inbox" },
  publicKey: { id: `${KIM}#old-key`, owner: KIM, publicKeyPem: exportPublicKey(keyPair(1).publicKey) },
};
const keys = keyPair(1).privateKey.export({ type: "pkcs1", format: "pem" });
const status = (id, to) => ({
  id: `${KIM}/statuses/${id}`,
  type: "Note",
  attributedTo: KIM,
  content: `${id}`,
  to,
});
const finger = async (pub, handle) =>
  (await pub.handle(new Request(`https://a.test/.well-known/webfinger?resource=acct:${handle}`))).json();

describe("importActor", () => {
  test("keeps ids, keys, follows and posts, delivers nothing, and can be run again", async () => {
    const { server, peer, settle, traffic, json, items, get, posts } = createFediverse();
    const a = await server("a");
    const [pat, eve] = [peer().actor("pat"), peer("away").actor("eve")];
    const create = {
      id: `${KIM}/statuses/1/activity`,
      type: "Create",
      actor: KIM,
      to: PUBLIC,
      object: status(1, PUBLIC),
    };
    const boost = { id: `${KIM}/statuses/3/activity`, type: "Announce", to: [PUBLIC], object: `${eve.id}/1` };
    const follow = { id: "https://a.test/f/1", type: "Follow", object: eve.id };
    async function* followers() {
      yield* [pat.document, eve.id];
    }
    for (const _ of [1, 2]) {
      const old = [create, status(2, profile.followers), boost];
      await a.importActor(profile, { keys, followers: followers(), following: [follow], posts: old });
    }
    await settle();
    expect(traffic).toEqual([]);
    const { "@context": _, ...served } = profile;
    expect(await json(KIM)).toMatchObject(served);
    expect((await finger(a, "kim@a.test")).links[0].href).toBe(KIM);
    expect([await items(profile.followers), await items(profile.following)]).toEqual([
      [eve.id, pat.id],
      [eve.id],
    ]);
    expect(await items(profile.outbox)).toMatchObject([boost, { id: create.id, object: { content: "1" } }]);
    expect((await json(profile.outbox, KIM)).totalItems).toBe(3);
    const { id: hidden } = status(2);
    expect([(await get(hidden)).status, (await pat.get(hidden)).status]).toEqual([404, 200]);

    const news = await eve.send("https://a.test/inbox", { type: "Arrive", to: `${eve.id}/followers` });
    expect(await items(profile.inbox, KIM)).toMatchObject([{ id: news.id }]);
    const like = await pat.send(profile.inbox, { type: "Like", object: create.object.id });
    expect(await items(`${create.object.id}/likes`)).toEqual([like.id]);
    await eve.send(profile.inbox, {
      type: "Undo",
      object: { id: `${eve.id}/f`, type: "Follow", actor: eve.id, object: KIM },
    });
    await a.publish(KIM, { type: "Update", object: { id: hidden, content: "New" } });
    await a.publish(KIM, { type: "Undo", object: { type: "Follow", object: eve.id } });
    await settle();
    expect(posts(pat.id)).toMatchObject([{ body: { object: { id: hidden, content: "New" } } }]);
    expect(posts(eve.id)).toMatchObject([{ body: { type: "Undo", object: { id: follow.id } } }]);
    expect(posts()[0].headers.get("signature")).toContain(`keyId="${KIM}#old-key"`);
  });

  test.each([
    [{ id: BOB }, {}, /give one on https:\/\/a.test/],
    [{}, { keys: undefined }, /lacks the private half/],
    [{}, { keys: keyPair(0).privateKey }, /lacks the private half/],
    [{}, { keys: generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey }, /give RSA or Ed25519/],
    [{ preferredUsername: "ADA" }, {}, /is taken by/],
    [{ inbox: `${ADA}/inbox` }, {}, /is taken/],
    [{ endpoints: { sharedInbox: "https://a.test/shared" } }, {}, /ids.sharedInbox/],
    [{}, { followers: [BOB, "@pat@peer.test"] }, /^followers\[1\]: /],
    [{}, { posts: [{ ...status(1), id: ADA }] }, /^posts\[0\]: .* does not belong/],
    [{}, { posts: [{ ...status(1), attributedTo: ADA }] }, /does not belong/],
  ])("refuses a wrong profile or list (%#)", async (change, options, message) => {
    const a = await createFediverse().server("a");
    await expect(a.importActor({ ...profile, ...change }, { keys, ...options })).rejects.toThrow(message);
  });

  test("gives an actor of the application's its keys, and its table the followers", async () => {
    const { pub, json, sql } = await startApplication(undefined, { actors: { keys: undefined } });
    const publicKey = { ...profile.publicKey, id: `${ZOE}#old-key`, owner: ZOE };
    const zoe = { "@context": profile["@context"], id: ZOE, type: "Person", publicKey };
    await pub.importActor(zoe, { keys, followers: [BOB] });
    expect((await json(ZOE)).publicKey).toEqual(publicKey);
    expect([await sql("SELECT actor FROM followers"), await pub.store.getObject(ZOE)]).toEqual([
      [{ actor: BOB }],
      undefined,
    ]);
    await expect(pub.importActor(zoe, { keys: keyPair(0).privateKey })).rejects.toThrow(/other keys already/);
  });
});

test("ensureActor refuses what it would drop, and takes what it gave", async () => {
  const a = await createFediverse().server("a");
  for (const name of ["lee", "ada"]) {
    for (const key of ["id", "publicKey", "inbox", "preferredUsername"]) {
      const given = { "@context": profile["@context"], type: "Person", [key]: profile[key] };
      await expect(a.ensureActor(name, given)).rejects.toThrow(/use importActor/);
    }
  }
  expect(await a.getActor("lee")).toBeUndefined();
  expect((await a.ensureActor("ada", await a.getActor("ada"))).id).toBe(ADA);
});

test.each(["on record", "that only its actors show"])(
  "a store with an origin %s refuses another",
  async (how) => {
    const { store } = await createFediverse().server("a");
    if (how !== "on record") await store.transaction((tx) => tx.setValue("serve origin", undefined));
    const other = createPub({ engine, store, origin: "https://b.test" });
    for (const use of [
      other.start,
      () => other.ensureActor("ada"),
      () => other.getActor("ada"),
      () => other.publish(BOB, {}),
    ]) {
      await expect(use()).rejects.toMatchObject({
        code: "wrong-origin",
        message: expect.stringContaining("https://a.test"),
      });
    }
  },
);

test("of two origins that begin together on an empty store, one is refused", async () => {
  const store = await openSqliteStore(":memory:");
  const pubs = ["a", "b"].map((name) => createPub({ engine, store, origin: `https://${name}.test` }));
  const outcomes = await Promise.allSettled(pubs.map((pub) => pub.flush()));
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([undefined, "wrong-origin"]);
});

async function followedByBob() {
  const net = createFediverse();
  const [a, b] = [await net.server("a", { handleDomain: "home.test" }), await net.server("b")];
  await b.publish(BOB, { type: "Follow", object: ADA });
  await net.settle();
  return { ...net, a, b };
}

test("a handle changes, the followers are told, and nobody else gets the old one", async () => {
  const { a, b, settle } = await followedByBob();
  await a.renameActor(ADA, "Lovelace");
  await settle();
  expect(engine.write(await b.get(ADA)).preferredUsername).toBe("Lovelace");
  for (const handle of ["lovelace@home.test", "ada@a.test"]) {
    expect(await finger(a, handle)).toMatchObject({
      subject: "acct:Lovelace@home.test",
      links: [{ href: ADA }],
    });
  }
  await expect(a.renameActor("https://a.test/users/ann", "ada")).rejects.toMatchObject({
    code: "invalid-name",
  });
});

test("after a rotation, a server that had the old key and one that had none take the next post", async () => {
  const { a, b, server, settle, json, posts, clock } = await followedByBob();
  const c = await server("c");
  await a.store.transaction((tx) => tx.addItem(`${ADA}/followers`, "https://c.test/users/cy"));
  const before = await json(ADA);
  const rotated = engine.write(await a.rotateKeys(ADA));
  await settle();
  clock.offset += 2000;
  await settle();
  expect(await json(ADA)).toEqual(rotated);
  expect(rotated.publicKey.publicKeyPem).not.toBe(before.publicKey.publicKeyPem);
  expect(rotated.assertionMethod).not.toEqual(before.assertionMethod);
  const create = await a.publish(ADA, { type: "Note", to: `${ADA}/followers` });
  await settle();
  for (const pub of [b, c]) {
    expect(engine.write(await pub.get(ADA)).publicKey).toEqual(rotated.publicKey);
    expect(await pub.get(create.id)).toBeDefined();
  }
  expect(posts("https://b.test").map(({ status }) => status)).toEqual([202, 202, 202]);
});

test("keys that the store keeps for the application are rotated, and its own are not", async () => {
  const own = await startApplication();
  await expect(own.pub.rotateKeys(ZOE)).rejects.toThrow(/the application keeps the keys/);
  const { pub, json, follower, settle, posts } = await startApplication(undefined, {
    actors: { keys: undefined },
  });
  await follower();
  const before = await json(ZOE);
  await pub.rotateKeys(ZOE);
  await settle();
  const { publicKey } = await json(ZOE);
  expect(publicKey).not.toEqual(before.publicKey);
  const [{ url, body, text, headers }] = posts();
  expect(body.object.publicKey).toEqual(publicKey);
  const old = { id: publicKey.id, owner: ZOE, publicKey: importPublicKey(before.publicKey.publicKeyPem) };
  const verified = await verifyRequest(post(url, text, Object.fromEntries(headers)), {
    keys: { get: () => old },
  });
  expect(verified.signer).toBe(ZOE);
});
