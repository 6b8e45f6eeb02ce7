// Following a relay of each kind in FEP-ae0c.
import { as } from "@quadrille/vocab-as";
import { expect, test } from "vitest";
import { ADA, BOB, PUBLIC } from "../support/fediverse.js";
import { createWorld } from "../support/pub-world.js";

const SHARED = "https://a.test/inbox";

async function world(name, followOf) {
  const net = await createWorld({ isBlocked: (id) => id.endsWith("/sam") });
  const relay = net.peer("relay").actor(name, { type: "Application" });
  const follow = await net.say({ type: "Follow", ...followOf(relay.id) });
  await net.tell(relay, { type: "Accept", object: net.posts(relay.id)[0].body });
  const timeline = async () =>
    (await net.a.page(`${ADA}/inbox`, { type: as.Create })).items.map((each) =>
      each.get(as.object).get(as.content),
    );
  /** Has the relay announce a post that its origin serves. */
  function announce(actor, content, fields, announcer = relay) {
    const note = {
      id: `${actor.id}/${content}`,
      type: "Note",
      attributedTo: actor.id,
      content,
      to: PUBLIC,
      ...fields,
    };
    net.remote.documents.set(note.id, note);
    return net.tell(
      announcer,
      { type: "Announce", object: note.id, to: `${announcer.id}/followers` },
      SHARED,
    );
  }
  return { ...net, relay, follow, timeline, announce };
}

test("Mastodon's kind is sent a Follow of the public, and what it forwards reaches the subscriber", async () => {
  const net = await world("actor", (to) => ({ object: PUBLIC, to }));
  const { relay, follow, pat, say, items, posts, timeline, announce } = net;
  expect([posts(relay.id)[0].body.object, await items(`${ADA}/following`)]).toEqual([PUBLIC, [relay.id]]);
  expect((await pat.send(SHARED, { type: "Accept", object: follow.id })).status).toBe(403);

  await net.server("b", { documentSignatures: ["rsa"] });
  await say({ type: "Note", content: "Signed", to: PUBLIC, bcc: relay.id }, BOB);
  expect((await net.fetch(await relay.sign(SHARED, posts(relay.id).at(-1).text))).status).toBe(202);
  await announce(pat, "Announced");
  expect(await timeline()).toEqual(["Announced", "Signed"]);

  await say({ type: "Undo", object: { type: "Follow", object: relay.id } });
  expect(posts(relay.id).at(-1).body).toMatchObject({
    type: "Undo",
    object: { id: follow.id, object: PUBLIC },
  });
  await announce(pat, "Late");
  expect([await items(`${ADA}/following`), await timeline()]).toEqual([[], ["Announced", "Signed"]]);
  expect((await net.submit(ADA, { type: "Follow", object: PUBLIC })).status).toBe(400);
});

test("what LitePub's kind announces is fetched once, if it is public and its author's own and not blocked", async () => {
  const { pat, sam, timeline, announce, fetchesOf } = await world("relay", (object) => ({ object }));
  for (const _ of [1, 2]) await announce(pat, "Open");
  await announce(pat, "Private", { to: ADA });
  await announce(pat, "Forged", { attributedTo: BOB });
  await announce(sam, "Blocked");
  await announce(pat, "Boosted", { cc: ADA }, pat);
  expect([await timeline(), fetchesOf(`${pat.id}/Open`), fetchesOf(`${pat.id}/Boosted`)]).toEqual([
    ["Open"],
    1,
    0,
  ]);
});
