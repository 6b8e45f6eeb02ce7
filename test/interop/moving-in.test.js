// A pub takes over the origin of a real Fedify, whose actor another Fedify follows.
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
import { expect, it, onTestFinished } from "vitest";
import { ACTIVITY_JSON, until } from "../support/serve.js";
import { startFedify } from "./fedify-server.js";

const json = async (url) => (await fetch(url, { headers: { accept: ACTIVITY_JSON } })).json();

it("an actor moves in from Fedify, and its follower takes the next post with no new Follow", async () => {
  const [old, follower] = await Promise.all(["rfc9421", "rfc9421"].map(startFedify));
  await follower.follow(old.actor);
  await until(() => expect(follower.following()).toEqual([old.actor]));
  const before = { profile: await json(old.actor), post: await json(await old.post("From Fedify")) };

  const store = await openSqliteStore(":memory:");
  onTestFinished(store.close);
  const events = [];
  const pub = createPub({
    engine: createEngine({ vocabularies: [as] }),
    store,
    origin: new URL(old.actor).origin,
    allowLoopback: true,
    documentSignatures: ["proof"],
    log: ({ type }) => events.push(type),
  });
  const moved = { keys: old.keyPairs, followers: old.followers(), posts: [before.post] };
  const actor = await pub.importActor(before.profile, moved);
  old.handOver(async (request) => (await pub.handle(request)) ?? new Response(null, { status: 404 }));
  await pub.flush();
  expect(events).toEqual([]);
  const { id, inbox, followers, publicKey } = await json(old.actor);
  expect(before.profile).toMatchObject({ id, inbox, followers, publicKey });
  expect(await json(before.post.id)).toMatchObject({ content: "From Fedify", attributedTo: id });

  async function post(content) {
    const create = await pub.publish(actor, { type: "Note", content, to: ["as:Public", followers] });
    await pub.flush();
    return follower.read(create.get(as.object).id);
  }
  expect(await post("From Quadrille")).toMatchObject({ author: id, content: "From Quadrille" });
  expect(events).toEqual(["published", "delivered"]);

  await pub.rotateKeys(actor);
  expect(await post("With a new key")).toMatchObject({ content: "With a new key" });
  await follower.unfollow(id);
  expect([(await json(followers)).totalItems, follower.errors]).toEqual([0, []]);
}, 120_000);
