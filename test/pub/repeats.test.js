// An id does not name one activity.
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ADA, ANN, createFediverse, PUBLIC } from "../support/fediverse.js";

const INBOX = `${ADA}/inbox`;
const SHARED = "https://a.test/inbox";

async function world(options) {
  const net = createFediverse();
  const a = await net.server("a", options);
  const home = net.peer();
  const pat = home.actor("pat");
  const { object: post } = await net.publish(ADA, { type: "Note", to: PUBLIC });
  const note = { id: `${home.origin}/notes/1`, type: "Note", attributedTo: pat.id, content: "0", to: ADA };
  const handled = [];
  a.inbox.on(as.Activity, (activity) => handled.push(activity.types[0].split("#")[1]));
  const wait = () => (net.clock.offset += 2000);
  /** Sends an activity a moment after the last. */
  async function send(body, inbox = INBOX) {
    wait();
    expect((await pat.send(inbox, body)).status).toBe(202);
  }
  const followers = () => net.items(`${ADA}/followers`);
  const content = async () => (await a.get(note.id)).get(as.content);
  return { ...net, a, home, pat, post, note, handled, wait, send, followers, content };
}

test("with retries, replays and reused ids, the state is that of a simple model", async () => {
  const { a, home, publish, fetch, items, wait, handled } = await world();
  const step = fc.record({
    kind: fc.constantFrom("Follow", "Like", "Update", "replay"),
    inbox: fc.constantFrom(INBOX, SHARED),
    retries: fc.array(fc.constantFrom(INBOX, SHARED, `${ANN}/inbox`), { maxLength: 2 }),
    pick: fc.nat(),
  });
  const habits = fc.record({
    ids: fc.constantFrom("fresh", "fixed", "none"),
    undoIds: fc.constantFrom("fresh", "fixed", "none"),
    undoes: fc.constantFrom("whole", "by id", "under a fixed id", "under a fresh id"),
    datesEdits: fc.boolean(),
  });
  let serial = 0;
  const property = fc.asyncProperty(
    habits,
    fc.array(step, { minLength: 12, maxLength: 20 }),
    async (how, steps) => {
      const pat = home.actor(`pat${++serial}`);
      const { object: post } = await publish(ADA, { type: "Note", to: PUBLIC });
      const note = { id: `${pat.id}/note`, type: "Note", content: "0" };
      await pat.send(INBOX, { type: "Create", object: note });
      const idFor = (habit, name) => ({ fresh: `${pat.id}/${++serial}`, fixed: `${pat.id}/${name}` })[habit];
      /** The Follow and the Like that stand, and the last Update. */
      const model = { content: "0", acts: handled.length };
      const requests = [];

      function undo(kind) {
        const done = model[kind];
        model[kind] = undefined;
        const object = {
          whole: done,
          "by id": done.id ?? done,
          "under a fixed id": { ...done, id: idFor("fixed", `unsent-${kind}`) },
          "under a fresh id": { ...done, id: idFor("fresh") },
        }[how.undoes];
        return { id: idFor(how.undoIds, `undo-${kind}`), type: "Undo", object };
      }
      function next({ kind, pick }) {
        // An Undo of an Update has no side effect, and must not keep the next Update from having one.
        if (model[kind] && (kind !== "Update" || pick % 4 === 0)) {
          return undo(kind);
        }
        let object = kind === "Follow" ? ADA : post.id;
        if (kind === "Update") {
          model.content = `${++serial}`;
          object = {
            ...note,
            content: model.content,
            ...(how.datesEdits && { updated: new Date(serial * 1000) }),
          };
        }
        model[kind] = { id: idFor(how.ids, kind), type: kind, actor: pat.id, object };
        return model[kind];
      }

      for (const each of steps) {
        if (each.kind === "replay") {
          if (requests.length > 0) await fetch(requests[each.pick % requests.length].clone());
        } else {
          const activity = pat.activity(next(each));
          if (activity.type !== "Undo" || each.kind !== "Update") model.acts++;
          for (const inbox of [each.inbox, ...each.retries]) {
            wait();
            requests.push(await pat.sign(inbox, activity));
            const before = handled.length;
            expect((await fetch(requests.at(-1).clone())).status).toBe(202);
            // Two Undos of Updates that share an id cannot be told apart, and neither changes anything.
            if (activity.type === "Undo" && each.kind === "Update") handled.length = before;
          }
        }
        expect({
          follows: await a.store.hasItem(`${ADA}/followers`, pat.id),
          likes: (await items(post.likes)).length,
          content: (await a.get(note.id)).get(as.content),
          acts: handled.length,
        }).toEqual({
          follows: !!model.Follow,
          likes: model.Like ? 1 : 0,
          content: model.content,
          acts: model.acts,
        });
      }
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 12),
    numRuns: Number(process.env.RUNS ?? 30),
  });
});

describe("a repeat has no effect", () => {
  test.each(["cavage", "rfc9421"])(
    "if its %s request is replayed with a later time that is not signed",
    async (scheme) => {
      const { pat, fetch, send, wait, followers, clock } = await world();
      const follow = pat.activity({ type: "Follow", object: ADA });
      const request = await pat.sign(INBOX, follow, { scheme });
      await fetch(request.clone());
      await send({ type: "Undo", object: follow });
      wait();
      const created = Math.floor(clock.now() / 1000);
      if (scheme === "cavage")
        request.headers.set("signature", `${request.headers.get("signature")},created=${created}`);
      else request.headers.set("date", new Date(clock.now()).toUTCString());
      expect([(await fetch(request)).status, await followers()]).toEqual([202, []]);
      await send(follow);
      expect(await followers()).toEqual([pat.id]);
    },
  );

  test("if it was signed before the activity that it would undo", async () => {
    const { pat, fetch, send, wait, followers, note, content } = await world();
    const follow = pat.activity({ type: "Follow", object: ADA });
    const update = (text) =>
      pat.activity({ id: `${note.id}#Update`, type: "Update", object: { ...note, content: text } });
    await send(follow);
    wait();
    const delayed = [await pat.sign(SHARED, follow), await pat.sign(INBOX, update("1"))];
    await send({ type: "Undo", object: follow });
    await send(update("2"));
    for (const request of delayed) await fetch(request);
    expect([await followers(), await content()]).toEqual([[], "2"]);
  });

  test("if another server forwards it, or it has a date of its own", async () => {
    const { pat, home, peer, fetch, send, wait, post, items } = await world();
    const like = pat.activity({ type: "Like", object: post.id });
    const share = pat.activity({ type: "Announce", object: post.id, published: "2025-01-01T00:00:00Z" });
    for (const activity of [like, share]) {
      await send(activity);
      await send({ type: "Undo", object: activity });
    }
    home.documents.set(like.id, like);
    wait();
    expect((await fetch(await peer("away").actor("eve").sign(INBOX, like))).status).toBe(202);
    await send(share);
    expect([await items(post.likes), await items(post.shares)]).toEqual([[], []]);
  });

  test("if it is a late retry of an Undo, an Update or a Reject with an id of its own", async () => {
    const { pat, send, publish, followers, note, content, items } = await world();
    const follow = pat.activity({ type: "Follow", object: ADA });
    const asked = await publish(ADA, { type: "Follow", object: pat.id });
    const early = [
      { type: "Undo", object: follow },
      { type: "Update", object: { ...note, content: "1" } },
      { type: "Reject", object: asked.id },
    ].map(pat.activity);
    for (const activity of [follow, ...early]) await send(activity);
    await send({ type: "Follow", object: ADA });
    await send({ type: "Update", object: { ...note, content: "2" } });
    await send({ type: "Accept", object: (await publish(ADA, { type: "Follow", object: pat.id })).id });
    for (const activity of early) await send(activity);
    expect([await followers(), await content(), await items(`${ADA}/following`)]).toEqual([
      [pat.id],
      "2",
      [pat.id],
    ]);
  });

  test("if only its addressing, its layout or its object's counts differ", async () => {
    const { pat, send, note, handled } = await world();
    const create = pat.activity({ type: "Create", object: note });
    const flag = pat.activity({ type: "Flag", object: note, content: "Spam", to: ADA });
    for (const activity of [create, flag]) await send(activity);
    await send({ ...create, object: { ...note, likes: { totalItems: 2 } } });
    await send({ content: "Spam", ...flag, object: [note.id], to: ANN }, SHARED);
    expect(handled).toEqual(["Create", "Flag"]);
  });
});

describe("an id that is used again has its effect", () => {
  test("for other content, and comes first in the inbox", async () => {
    const { pat, send, note, handled, items } = await world();
    const id = `${pat.id}/activity`;
    const creates = [1, 2].map((number) => ({
      id,
      type: "Create",
      object: { ...note, id: `${pat.id}/${number}` },
    }));
    for (const body of [creates[0], { type: "Arrive" }, creates[1], ...creates]) await send(body);
    expect(handled).toEqual(["Create", "Arrive", "Create"]);
    expect(await items(INBOX, ADA)).toMatchObject([{ object: { id: `${pat.id}/2` } }, { type: "Arrive" }]);
  });

  test("for another object, and each can be undone", async () => {
    const { pat, send, items } = await world();
    const follows = [ADA, ANN].map((object) =>
      pat.activity({ id: `${pat.id}/follow`, type: "Follow", object }),
    );
    const both = async () => [await items(`${ADA}/followers`), await items(`${ANN}/followers`)];
    for (const follow of follows) await send(follow, SHARED);
    expect(await both()).toEqual([[pat.id], [pat.id]]);
    await send({ id: `${pat.id}/undo`, type: "Undo", object: follows[0] }, SHARED);
    expect(await both()).toEqual([[], [pat.id]]);
    await send({ id: `${pat.id}/undo`, type: "Undo", object: follows[1] }, SHARED);
    expect(await both()).toEqual([[], []]);
  });

  test("although a forwarded copy came first, and was ignored", async () => {
    const { pat, home, peer, fetch, send, note, content } = await world();
    const [first, second] = ["1", "2"].map((text) =>
      pat.activity({ id: `${note.id}/update`, type: "Update", object: { ...note, content: text } }),
    );
    await send(first);
    home.documents.set(second.id, second);
    await fetch(await peer("away").actor("eve").sign(INBOX, second));
    expect(await content()).toBe("1");
    await send(second);
    expect(await content()).toBe("2");
  });

  test("after its first use was overtaken by its Undo", async () => {
    const { pat, send, followers } = await world();
    const follow = pat.activity({ type: "Follow", object: ADA });
    const undo = pat.activity({ type: "Undo", object: follow });
    for (const activity of [undo, follow]) await send(activity);
    expect(await followers()).toEqual([]);
    for (const activity of [undo, follow]) await send(activity);
    expect(await followers()).toEqual([pat.id]);
  });

  test("for an Accept that describes a Follow which was sent again", async () => {
    const { pat, send, publish, items } = await world();
    const accept = pat.activity({ type: "Accept", object: { type: "Follow", actor: ADA, object: pat.id } });
    for (const _ of [1, 2]) {
      const follow = await publish(ADA, { type: "Follow", object: pat.id });
      await send(accept);
      expect(await items(`${ADA}/following`)).toEqual([pat.id]);
      await publish(ADA, { type: "Undo", object: follow.id });
    }
  });

  test("where handlers replace the side effects", async () => {
    const { a, pat, send, handled } = await world();
    a.inbox.replace(as.Follow, () => {}).replace(as.Undo, () => {});
    const follow = pat.activity({ type: "Follow", object: ADA });
    const undo = pat.activity({ type: "Undo", object: follow });
    for (const activity of [follow, follow, undo, undo, follow, follow, undo]) await send(activity);
    expect(handled).toEqual(["Follow", "Undo", "Follow", "Undo"]);
  });
});

test("a Follow that Misskey has undone cannot be accepted", async () => {
  const { pat, send, publish, followers } = await world({ onFollow: "manual" });
  const follow = pat.activity({ type: "Follow", object: ADA });
  await send(follow);
  await send({ type: "Undo", object: { ...follow, id: `${pat.id}/never-sent` } });
  await publish(ADA, { type: "Accept", object: follow.id });
  expect(await followers()).toEqual([]);
});
