// What the first release stored keeps its effect, although it noted neither contents nor times nor Follows.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
import Database from "libsql";
import { expect, onTestFinished, test } from "vitest";
import {
  ADA,
  activity,
  BOB,
  far,
  farActor,
  object,
  options,
  PUBLIC,
  receive,
} from "../released/stores/world.js";
import { activityJson, engine } from "../support/fediverse.js";
import { scratchFolder } from "../support/run.js";

const scratch = scratchFolder();

async function world() {
  const path = join(scratch.path, `${randomUUID()}.db`);
  const database = new Database(path);
  database.exec(readFileSync(new URL("../released/stores/sqlite-1.sql", import.meta.url), "utf8"));
  database.exec("DELETE FROM quadrille_jobs");
  database.close();
  const store = await openSqliteStore(path);
  onTestFinished(() => store.close());
  const [sent, handled, documents] = [[], [], new Map()];
  async function transport(request) {
    if (request.method === "GET")
      return activityJson(documents.get(request.url) ?? farActor(request.url.split("/").at(-1)));
    sent.push(await request.json());
    return new Response(null, { status: 202 });
  }
  let time = Date.now();
  const pub = createPub({ ...options, engine, store, transport, now: () => time });
  pub.inbox.on(as.Activity, ({ id }) => handled.push(id));
  async function send(...given) {
    time += 2000;
    expect(await receive(pub, ...given)).toBe(202);
  }
  async function deliveriesOf(actor, document) {
    await pub.publish(actor, document);
    await pub.flush();
    return sent.splice(0);
  }
  return { pub, store, send, handled, documents, deliveriesOf };
}

const follow = { type: "Follow", object: ADA };
const like = { type: "Like", object: object("public") };

test("a retry of what it received has no effect", async () => {
  const { send, handled, store } = await world();
  const note = {
    id: far("notes/open"),
    type: "Note",
    attributedTo: far("friend"),
    content: "open",
    to: PUBLIC,
  };
  for (const _ of [1, 2]) {
    await send("follower", "follows/follower", follow);
    await send("stranger", "follows/stranger", { type: "Follow", object: BOB });
    await send("follower", "likes/1", like);
    await send("friend", "accepts/1", { type: "Accept", object: activity("follow-friend") });
    await send("friend", "creates/open", { type: "Create", to: PUBLIC, object: note });
    await send("friend", "deletes/1", { type: "Delete", object: far("notes/retracted") });
  }
  await send("sharer", "likes/overtaken", like);
  expect([handled, await store.hasItem(`${like.object}/likes`, far("likes/overtaken"))]).toEqual([[], false]);
});

test("its follows and likes can be undone under any id, and done again", async () => {
  const { send, store } = await world();
  const state = async () => [
    await store.hasItem(`${ADA}/followers`, far("follower")),
    await store.hasItem(`${like.object}/likes`, far("likes/1")),
  ];
  for (const undone of [follow, like]) {
    await send("follower", `undos/${undone.type}`, {
      type: "Undo",
      object: { id: far("unsent"), ...undone },
    });
  }
  expect(await state()).toEqual([false, false]);
  await send("follower", "follows/follower", follow);
  await send("follower", "likes/1", like);
  expect(await state()).toEqual([true, true]);
});

test.each([
  ["a follower", ADA, "follower"],
  ["one who has asked", BOB, "stranger"],
  ["a follower whom it blocked in silence", ADA, "blocked"],
])("a Block finds the Follow of %s", async (_, actor, name) => {
  const { deliveriesOf } = await world();
  expect(await deliveriesOf(actor, { type: "Block", object: far(name) })).toMatchObject([
    { type: "Reject", object: { id: far(`follows/${name}`) } },
    { type: "Block" },
  ]);
  expect(await deliveriesOf(actor, { type: "Block", object: far(name) })).toEqual([]);
});

test("a Block undoes a Follow that it sent", async () => {
  const { deliveriesOf } = await world();
  expect(await deliveriesOf(ADA, { type: "Block", object: far("friend") })).toMatchObject([
    { type: "Undo", object: { id: activity("follow-friend") } },
  ]);
});

test("its Tombstone is restored from the origin, and a group that it followed is unwrapped", async () => {
  const { pub, send, documents } = await world();
  const note = { id: far("notes/retracted"), type: "Note", attributedTo: far("friend"), content: "Back" };
  documents.set(note.id, note).set(far("friend"), { ...farActor("friend"), type: "Group" });
  const undo = { id: far("undos/2"), type: "Undo", actor: far("friend"), object: far("deletes/1") };
  await send("friend", "announces/1", { type: "Announce", to: PUBLIC, object: undo });
  expect((await pub.get(note.id)).get(as.content)).toBe("Back");
});
