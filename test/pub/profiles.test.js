// The cache of other servers' actors, behind `sender` and `lookup`.
import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { ADA, ANN, BOB, post } from "../support/fediverse.js";
import { createWorld } from "../support/pub-world.js";

const rename = ({ document }, name, fields) => ({ type: "Update", object: { ...document, name, ...fields } });

test("handlers and lookup get the profile that came with the key, until an Update replaces it", async () => {
  const { a, pat, sam, write, tell, fetchesOf } = await createWorld();
  const [names, later] = [[], []];
  a.inbox.on(as.Activity, (_, { sender }) => names.push(sender.get(as.name)));
  a.inbox.afterCommit(as.Create, (_, { sender }) => later.push(sender.get(as.name)));
  await write(pat);
  expect([(await a.lookup(pat.id)).get(as.name), fetchesOf(pat.id)]).toEqual(["Pat", 1]);

  await tell(pat, rename(pat, "Patricia", { updated: "2026-02-01T00:00:00Z" }));
  expect([(await a.lookup(pat.id)).get(as.name), fetchesOf(pat.id)]).toEqual(["Patricia", 1]);
  expect((await sam.send(`${ADA}/inbox`, rename(pat, "Forged"))).status).toBe(403);
  expect((await a.lookup(pat.id)).get(as.name)).toBe("Patricia");
  expect([names, later]).toEqual([["Pat", "Patricia"], ["Pat"]]);
});

test("an Update reaches the cache under a replace handler too, and an older one does not", async () => {
  const { a, pat, tell } = await createWorld({ authenticateServer: () => "https://peer.test/pat" });
  a.inbox.replace(as.Update, () => {});
  await tell(pat, rename(pat, "New", { updated: "2026-02-01T00:00:00Z" }));
  await tell(pat, rename(pat, "Old", { updated: "2026-01-01T00:00:00Z" }));
  expect((await a.lookup(pat.id)).get(as.name)).toBe("New");
});

test("lookup fetches again when the profile is old, on request, or for an actor, and caches no post", async () => {
  const { a, server, remote, pat, clock, fetchesOf, traffic } = await createWorld({ maxProfileAge: 60_000 });
  const counts = [];
  for (const [wait, options] of [[0], [50_000], [20_000], [0, { refresh: true }], [0, { actor: ADA }], [0]]) {
    clock.offset += wait;
    await a.lookup(pat.id, options);
    counts.push(fetchesOf(pat.id));
  }
  expect(counts).toEqual([1, 1, 2, 3, 4, 4]);

  const note = { id: `${pat.id}/note`, type: "Note" };
  remote.documents.set(note.id, note);
  await server("b");
  traffic.length = 0;
  for (const _ of [1, 2])
    expect([(await a.lookup("@bob@b.test")).id, (await a.lookup(note.id)).id]).toEqual([BOB, note.id]);
  expect([fetchesOf(note.id), traffic.length]).toEqual([2, 4]);
});

test("a sender whose key was not fetched is fetched once, or else is given as its id; a local one is read", async () => {
  const { a, pat, say, fetchesOf } = await createWorld({
    authenticateServer: ({ headers }) => headers.get("from"),
  });
  const senders = [];
  a.inbox.on(as.Like, (_, { sender }) => senders.push([sender.id, sender.has(as.inbox)]));
  const down = "https://down.test/dee";
  for (const [index, actor] of [pat.id, pat.id, down].entries()) {
    const like = { id: `${actor}/${index}`, type: "Like", actor, object: ADA };
    expect((await a.handle(post(`${ADA}/inbox`, like, { from: actor }))).status).toBe(202);
  }
  await say({ type: "Like", object: ADA }, ANN);
  expect(senders).toEqual([
    [pat.id, true],
    [pat.id, true],
    [down, false],
    [ANN, true],
  ]);
  expect(fetchesOf(pat.id)).toBe(1);
});

test("a group's member is fetched for afterCommit, and is at hand from then on", async () => {
  const { a, remote, pat, say, tell } = await createWorld();
  const group = remote.actor("group", { type: "Group" });
  await tell(group, { type: "Accept", object: (await say({ type: "Follow", object: group.id })).id });
  const names = [];
  const note = (_, { sender }) => names.push(sender.get(as.name));
  a.inbox.on(as.Like, note).afterCommit(as.Like, note);
  for (const object of [ADA, ANN])
    await tell(group, { type: "Announce", object: pat.activity({ type: "Like", object }) });
  expect(names).toEqual([undefined, "Pat", "Pat", "Pat"]);
});

test("lookup does not wait for a transaction that its caller holds", async () => {
  const { a, pat } = await createWorld();
  expect((await a.store.transaction(() => a.lookup(pat.id))).id).toBe(pat.id);
});
