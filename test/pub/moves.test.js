import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { startApplication, ZOE } from "../support/application.js";
import { ADA, ANN, BOB, CY } from "../support/fediverse.js";
import { createWorld } from "../support/pub-world.js";

test("an actor moves only to an account that lists it, and its followers here and elsewhere go with it", async () => {
  const { a, server, say, submit, json, items } = await createWorld();
  const [b] = [await server("b"), await server("c")];
  for (const actor of [ANN, BOB]) await say({ type: "Follow", object: ADA }, actor);
  const move = { type: "Move", object: ADA, target: CY };
  await expect(a.publish(ADA, move)).rejects.toThrow(`"${CY}" does not list "${ADA}" in alsoKnownAs`);
  expect((await submit(ADA, { ...move, target: "https://down.test/dee" })).status).toBe(400);
  expect((await json(ADA)).movedTo).toBeUndefined();

  await say({ type: "Update", object: { id: CY, alsoKnownAs: [ADA] } }, CY);
  await say(move);
  expect((await json(ADA)).movedTo).toBe(CY);
  expect([await items(`${ADA}/followers`), (await items(`${CY}/followers`)).sort()]).toEqual([
    [],
    [ANN, BOB],
  ]);
  expect(await items(`${BOB}/following`)).toEqual([CY]);
  expect(b.events).toContainEqual({ type: "moved", actor: ADA, target: CY });
});

test("a received Move changes nothing unless the new account confirms it, and reaches otherwise", async () => {
  const { a, pat, sam, peer, hosts, clock, settle, say, tell, items, events, posts } = await createWorld();
  const follow = await say({ type: "Follow", object: pat.id });
  await tell(pat, { type: "Accept", object: follow.id });
  const seen = [];
  a.inbox.otherwise((activity) => seen.push(activity.is(as.Move)));
  const home = peer("new");
  const [unaware, heir] = [home.actor("unaware"), home.actor("heir", { alsoKnownAs: [pat.id] })];
  await tell(pat, { type: "Move", object: pat.id, target: unaware.id });
  await tell(sam, { type: "Move", object: pat.id, target: heir.id });
  expect(await items(`${ADA}/following`)).toEqual([pat.id]);
  expect(events("failed")).toMatchObject([{ reason: expect.stringContaining("alsoKnownAs") }]);

  // The new server is down at first.
  const handle = hosts.get("new.test");
  hosts.delete("new.test");
  await tell(pat, { type: "Move", object: pat.id, target: heir.id });
  expect(await items(`${ADA}/following`)).toEqual([pat.id]);
  hosts.set("new.test", handle);
  clock.offset += 2000;
  await settle();
  expect(posts(heir.id)).toMatchObject([{ body: { type: "Follow", actor: ADA } }]);
  expect(posts(pat.id).at(-1).body).toMatchObject({ type: "Undo", object: { id: follow.id } });
  expect([await items(`${ADA}/following`), seen]).toEqual([[], [true, true, true]]);
});

test("an actor of the application's sends a Move, which a transaction checks by the last lookup", async () => {
  const { pub, peer, follower, transaction, settle, posts } = await startApplication();
  await follower();
  const heir = peer("new").actor("heir", { alsoKnownAs: [ZOE] });
  const move = () =>
    transaction((client) => pub.send(ZOE, { type: "Move", object: ZOE, target: heir.id }, { client }));
  await expect(move()).rejects.toThrow("last lookup");
  await pub.lookup(heir.id);
  await move();
  await settle();
  expect(posts()).toMatchObject([{ body: { type: "Move", actor: ZOE, object: ZOE, target: heir.id } }]);
});
