// Groups (FEP-1b12).
import { generateKeyPairSync } from "node:crypto";
import { addProof, addRsaSignature, exportPublicKey } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import {
  ADA,
  ANN,
  activityJson,
  BOB,
  CY,
  createFediverse,
  engine,
  PUBLIC,
  post,
} from "../support/fediverse.js";
import { sharedJson } from "../support/shared.js";

const SHARED = "https://a.test/inbox";
const signing = { engine: engine.extend(sec) };

/** An actor of a scripted server who can make proofs. */
function proverAt(server, name) {
  const actor = server.actor(name);
  const key = { id: `${actor.id}#ed25519`, ...generateKeyPairSync("ed25519") };
  const publicKeyMultibase = exportPublicKey(key.publicKey, "multikey");
  actor.document["@context"].push("https://www.w3.org/ns/cid/v1");
  actor.document.assertionMethod = { id: key.id, type: "Multikey", controller: actor.id, publicKeyMultibase };
  return { ...actor, prove: (activity) => addProof(activity, key, signing) };
}

describe("a followed group", () => {
  async function world(options, type = "Group") {
    const net = createFediverse();
    const a = await net.server("a", options);
    const [home, away] = [net.peer(), net.peer("away")];
    const moderators = {
      id: `${home.origin}/mods`,
      type: "OrderedCollection",
      orderedItems: [`${away.origin}/mod`],
    };
    home.documents.set(moderators.id, moderators);
    const group = home.actor("moss", { type, attributedTo: moderators.id });
    await group.send(SHARED, {
      type: "Accept",
      object: (await net.publish(ADA, { type: "Follow", object: group.id })).id,
    });
    await net.settle();
    const seen = [];
    a.inbox.on(
      as.Activity,
      (activity, context) => activity.is(as.Announce) || seen.push({ activity, ...context }),
    );
    async function announce(object) {
      const sent = await group.send(SHARED, {
        type: "Announce",
        object,
        to: PUBLIC,
        cc: `${group.id}/followers`,
      });
      expect(sent.status).toBe(202);
      return sent;
    }
    const createBy = (author, fields) =>
      author.activity({
        type: "Create",
        to: PUBLIC,
        object: {
          id: `${author.id}/post`,
          type: "Page",
          attributedTo: author.id,
          name: "Real",
          to: PUBLIC,
          audience: group.id,
          ...fields,
        },
      });
    const nameOf = async ({ object }) => (await a.get(object.id))?.get(as.name);
    const actors = {
      pat: home.actor("pat"),
      admin: home.actor("admin"),
      eve: proverAt(away, "eve"),
      mod: away.actor("mod"),
    };
    /** An activity that its origin serves. */
    const served = (activity) => away.documents.set(activity.id, activity) && activity;
    return { ...net, a, home, away, group, ...actors, seen, announce, createBy, nameOf, served };
  }
  const forged = (create) => ({ ...create, object: { ...create.object, name: "Forged" } });

  test("vouches for its own origin, and handlers see both activities once", async () => {
    const { a, pat, group, announce, createBy, nameOf, seen, items, traffic } = await world();
    const announced = [];
    a.inbox.on(as.Announce, (activity) =>
      announced.push(activity.get(as.object).get(as.object).get(as.name)),
    );
    const create = createBy(pat);
    traffic.length = 0;
    const { body } = await announce(create);
    expect(traffic).toEqual([]);
    await group.send(SHARED, body);
    await pat.send(`${ADA}/inbox`, create);
    expect([await nameOf(create), announced]).toEqual(["Real", ["Real"]]);
    expect(seen).toMatchObject([{ actor: pat.id, announcer: group.id, recipients: [ADA] }]);
    expect(engine.write(seen[0].activity)).toEqual(create);

    await announce(pat.activity({ type: "Delete", object: create.object.id }));
    expect(
      JSON.stringify([await items(`${ADA}/inbox`, ADA), engine.write(await a.get(body.id))]),
    ).not.toContain("Real");
  });

  test.each(["proof", "rsa"])("passes on another origin's activity with its %s", async (kind) => {
    const { eve, announce, createBy, nameOf, seen } = await world();
    const sign = (activity) =>
      kind === "rsa" ? addRsaSignature(activity, eve.key, signing) : eve.prove(activity);
    const create = await sign(createBy(eve));
    await announce(forged(create));
    expect([await nameOf(create), seen]).toEqual([undefined, []]);
    await announce(create);
    expect([await nameOf(create), seen[0].actor]).toEqual(["Real", eve.id]);
  });

  test.each([
    ["embedded", forged],
    ["named by id", ({ id }) => id],
  ])("counts for what the origin serves of an activity that is %s", async (_, form) => {
    const { eve, served, announce, createBy, nameOf } = await world();
    const create = served(createBy(eve));
    await announce(form(create));
    expect(await nameOf(create)).toBe("Real");
  });

  test("counts for what the origin serves of the post, where it serves no activities", async () => {
    const { a, eve, away, served, announce, createBy, nameOf, seen } = await world();
    const create = createBy(eve);
    const { id } = served(create.object);
    for (const _ of [1, 2]) await announce(forged(create));
    await announce(eve.activity({ type: "Delete", object: id }));
    expect([await nameOf(create), await a.get(create.id)]).toEqual(["Real", undefined]);
    served({ ...create.object, name: "Edited" });
    for (const _ of [1, 2]) await announce(forged({ ...create, type: "Update" }));
    expect(await nameOf(create)).toBe("Edited");
    away.documents.set(id, 410);
    await announce(eve.activity({ type: "Delete", object: id }));
    expect([(await a.get(id)).is(as.Tombstone), seen.length]).toEqual([true, 3]);
  });

  test("is not kept waiting by an origin that is down", async () => {
    const { eve, away, served, announce, createBy, nameOf, settle, clock } = await world();
    const create = createBy(eve);
    away.documents.set(create.id, 503);
    await announce(create);
    await settle();
    expect(await nameOf(create)).toBeUndefined();
    served(create);
    clock.offset += 5000;
    await settle();
    expect(await nameOf(create)).toBe("Real");
  });

  test("gives no effect to what is unproven, not its actor's, or shunned", async () => {
    const { a, pat, eve, home, announce, createBy, seen, publish, items } = await world({
      isBlocked: (id) => id.endsWith("/troll"),
      authorize: ({ activity, isAllowed }) => isAllowed && !activity?.is(as.Flag),
    });
    const { object: mine } = await publish(ADA, { type: "Note", to: PUBLIC });
    const secret = await publish(ANN, { type: "Note", to: BOB });
    const bore = home.actor("bore");
    await publish(ADA, { type: "Block", object: bore.id });
    for (const activity of [
      createBy(eve),
      eve.activity({ type: "Like", object: mine.id }),
      { ...createBy(eve), actor: pat.id },
      pat.activity({ type: "Create", object: createBy(eve).object }),
      { type: "Delete", actor: ADA, object: mine.id },
      { ...createBy(pat), id: undefined },
      secret,
      secret.id,
      createBy(home.actor("troll")),
      createBy(bore),
      pat.activity({ type: "Flag", object: mine.id }),
      pat.activity({ type: "Like" }),
    ]) {
      await announce(activity);
    }
    expect([seen, await items(mine.likes), await a.get(`${eve.id}/post`)]).toEqual([[], [], undefined]);
    expect(a.events.filter(({ type }) => type === "failed")).toHaveLength(11);
  });

  test("is not unwrapped once it is left, nor is a person", async () => {
    for (const type of ["Group", "Person"]) {
      const { pat, group, publish, announce, createBy, nameOf } = await world({}, type);
      if (type === "Group")
        await publish(ADA, { type: "Undo", object: { type: "Follow", object: group.id } });
      await announce(createBy(pat));
      expect(await nameOf(createBy(pat))).toBeUndefined();
    }
  });

  test("counts its members' votes on a local post", async () => {
    const { pat, announce, publish, items } = await world();
    const { object } = await publish(ADA, { type: "Note", to: PUBLIC });
    const like = pat.activity({ type: "Like", object: object.id });
    await announce(like);
    expect(await items(object.likes)).toEqual([like.id]);
    await announce(pat.activity({ type: "Undo", object: pat.activity({ type: "Like", object: object.id }) }));
    expect(await items(object.likes)).toEqual([]);
  });

  test("makes the inbox fail with no shape of activity", async () => {
    const { pat, eve, admin, group, served, createBy, publish } = await world();
    const { object: mine } = await publish(ADA, { type: "Note", to: PUBLIC, audience: group.id });
    const [near, far] = [pat, eve].map((author) => createBy(author).object);
    const id = fc.constantFrom(
      ADA,
      group.id,
      mine.id,
      near.id,
      far.id,
      `${pat.id}/1`,
      `${eve.id}/1`,
      "_:b",
      undefined,
    );
    const { activity } = fc.letrec((tie) => ({
      activity: fc.record({
        id,
        type: fc.constantFrom(..."Create Update Delete Undo Like Announce Add Follow Accept Odd".split(" ")),
        actor: fc.constantFrom(pat.id, admin.id, eve.id, group.id, ADA, undefined),
        object: fc.oneof({ maxDepth: 2 }, id, fc.constantFrom(near, far), tie("activity")),
        target: id,
      }),
    }));
    const property = fc.asyncProperty(activity, async (body) => {
      const { status } = await group.send(SHARED, { type: "Announce", object: served(body), to: PUBLIC });
      expect(status).toBeLessThan(500);
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 12),
      numRuns: Number(process.env.RUNS ?? 150),
    });
  });

  describe("has moderators", () => {
    const deletionBy = (actor, { object }) => actor.activity({ type: "Delete", object: object.id });
    const undoBy = (actor, object) => actor.activity({ type: "Undo", object });

    test.each(["admin", "mod"])("and its %s removes and restores a post", async (who) => {
      const { eve, served, announce, createBy, nameOf, seen, [who]: moderator } = await world();
      const create = served(createBy(eve));
      await announce(create);
      const removal = served(deletionBy(moderator, create));
      expect((await moderator.send(SHARED, removal)).status).toBe(403);
      await announce(removal);
      expect([await nameOf(create), seen.at(-1).actor]).toEqual([undefined, moderator.id]);
      await announce(served(undoBy(moderator, removal)));
      expect(await nameOf(create)).toBe("Real");
    });

    test("who alone remove others' posts, and only in the group", async () => {
      const { eve, pat, admin, group, served, announce, createBy, nameOf, seen } = await world();
      const inside = createBy(pat);
      const elsewhere = createBy(eve, { audience: `${group.id}2`, cc: group.id });
      const outside = createBy(eve, { id: `${eve.id}/other`, audience: undefined });
      for (const create of [inside, elsewhere, outside]) await announce(served(create));
      await announce(served(deletionBy(eve, inside)));
      for (const create of [elsewhere, outside]) await announce(deletionBy(admin, create));
      expect([await Promise.all([inside, elsewhere, outside].map(nameOf)), seen.length]).toEqual([
        Array(3).fill("Real"),
        3,
      ]);
    });

    test("who cannot undo an author's Delete, as the author cannot undo theirs", async () => {
      const { pat, admin, announce, createBy, nameOf } = await world();
      const create = createBy(pat);
      await announce(create);
      for (const [first, second] of [
        [pat, admin],
        [admin, pat],
      ]) {
        await announce(deletionBy(first, create));
        await announce(undoBy(second, deletionBy(second, create)));
        expect(await nameOf(create)).toBeUndefined();
        await announce(deletionBy(second, create));
        await announce(undoBy(first, deletionBy(first, create)));
        expect(await nameOf(create)).toBeUndefined();
        await announce(undoBy(second, deletionBy(second, create)));
        expect(await nameOf(create)).toBe("Real");
      }
    });

    test("whose removal holds if it overtakes the post", async () => {
      const { eve, admin, served, announce, createBy, nameOf, seen } = await world();
      const create = served(createBy(eve));
      for (const activity of [deletionBy(admin, create), create]) await announce(activity);
      expect([await nameOf(create), seen]).toEqual([undefined, []]);
    });

    test("whose removal of a local post, or ban of its author, is left to handlers", async () => {
      const { admin, group, announce, publish, get, seen, items } = await world();
      await admin.send(SHARED, { type: "Follow", object: ADA });
      const create = await publish(ADA, { type: "Page", to: PUBLIC, audience: group.id });
      await announce(create);
      await announce(deletionBy(admin, create));
      await announce(admin.activity({ type: "Block", object: ADA, target: group.id }));
      expect([(await get(create.object.id)).status, await items(`${ADA}/followers`)]).toEqual([
        200,
        [admin.id],
      ]);
      expect(seen.map(({ activity }) => activity.types[0].split("#")[1])).toEqual([
        "Follow",
        "Delete",
        "Block",
      ]);
    });

    test("who feature posts and update the group, as its own server has it", async () => {
      const { a, mod, eve, group, served, announce, seen } = await world();
      const target = `${group.id}/featured`;
      for (const actor of [eve, mod])
        await announce(served(actor.activity({ type: "Add", object: eve.id, target })));
      group.document.name = "Moss";
      await announce(served(mod.activity({ type: "Update", object: { ...group.document, name: "Forged" } })));
      expect([seen.map(({ actor }) => actor), (await a.get(group.id)).get(as.name)]).toEqual([
        [mod.id, mod.id],
        "Moss",
      ]);
    });
  });
});

describeShared("Lemmy's own Announce", () => {
  test("stores the post", async () => {
    const announce = sharedJson(
      "corpus/fediverse/lemmy/lemmy__activities__community__announce_create_page.json",
    );
    const community = { id: announce.actor, type: "Group", inbox: `${announce.actor}/inbox` };
    const net = createFediverse();
    const a = await net.server("a", { authenticateServer: () => community.id });
    net.hosts.set(new URL(community.id).host, () => activityJson(community));
    const { id } = await net.publish(ADA, { type: "Follow", object: community.id });
    await a.handle(post(SHARED, { type: "Accept", actor: community.id, object: id }));
    await a.handle(post(SHARED, announce));
    expect((await a.get(announce.object.object.id)).get(as.name)).toBe("post 4");
  });
});

describe("a local group", () => {
  async function world(options) {
    const net = createFediverse();
    const [a, , c] = await Promise.all(["a", "b", "c"].map((name) => net.server(name, options)));
    const group = await a.ensureActor("moss", engine.create(as.Group));
    const addressing = { to: [PUBLIC], cc: [`${group.id}/followers`] };
    a.inbox.on(as.Activity, async (activity, { recipients }) => {
      if (!recipients.includes(group.id) || activity.is(as.Follow)) return;
      await a.publish(group, engine.create(as.Announce, { object: activity, ...addressing }));
    });
    await net.publish(CY, { type: "Follow", object: group.id });
    await net.settle();
    const announced = () => net.posts("https://c.test").at(-1).body;
    return { ...net, a, c, group, addressing, announced, eve: proverAt(net.peer(), "eve") };
  }

  test.each([
    ["a remote", BOB, ["proof", "rsa"]],
    ["a local", ANN, ["proof"]],
    ["an unsigned", BOB, []],
  ])("announces %s member's activities whole", async (_, member, documentSignatures) => {
    const { c, group, publish, settle, announced, traffic, json } = await world({ documentSignatures });
    const create = await publish(member, { type: "Note", content: "Hello", to: PUBLIC, audience: group.id });
    await settle();
    const { id, object } = announced();
    expect([object, (await json(id)).object]).toMatchObject(
      Array(2).fill({ id: create.id, object: create.object }),
    );
    expect((await c.get(create.object.id)).get(as.content)).toBe("Hello");
    expect(traffic.some(({ url }) => url === create.id)).toBe(documentSignatures.length === 0);

    await publish(member, { type: "Delete", object: create.object.id });
    await settle();
    expect([(await c.get(create.object.id)).is(as.Tombstone), (await json(id)).object]).toEqual([
      true,
      create.id,
    ]);
  });

  test("keeps a member's spelling, and so does any actor who is given signed JSON", async () => {
    const { eve, group, settle, announced, publish, json } = await world();
    const object = { id: `${eve.id}/1`, type: "Note", tag: { type: "Mention", href: group.id }, odd: [1] };
    const create = eve.prove(eve.activity({ type: "Create", to: "as:Public", audience: group.id, object }));
    await eve.send(`${group.id}/inbox`, create);
    await settle();
    expect(announced().object).toEqual(create);
    const { id } = await publish(ADA, { type: "Announce", object: create, to: PUBLIC });
    expect((await json(id)).object).toEqual(create);
  });

  test.each([
    ["a blind recipient", { bcc: "https://peer.test/Secret" }],
    ["a local object", { context: { id: ADA, name: "Secret" } }],
    ["a local object under an alias", { "@context": { ref: "@id" }, context: { ref: ADA, name: "Secret" } }],
  ])("cleans an activity that describes %s, and drops its proof", async (_, fields) => {
    const { eve, group, settle, announced } = await world();
    const object = { id: `${eve.id}/1`, type: "Note", content: "Hello", ...fields };
    await eve.send(`${group.id}/inbox`, eve.prove(eve.activity({ type: "Create", object })));
    await settle();
    expect(announced().object.object.content).toBe("Hello");
    expect(JSON.stringify(announced().object)).not.toMatch(/Secret|proof/);
  });
});
