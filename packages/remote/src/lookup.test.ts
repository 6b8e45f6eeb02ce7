import { createEngine, defineVocabulary } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { answer, json, redirect, startServer } from "../../../test/support/local-server.js";
import { createContextLoader, createHttpClient, dereference, lookup } from "./index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const engine = createEngine({ vocabularies: [as] });
const client = createHttpClient({ allowLoopback: true });
const options = { engine, client };
const note = (id, content = "genuine") => ({ "@context": AS, id, type: "Note", content });

describe("lookup", () => {
  it.each([true, false])(
    "tells a group from a user of one name, with types on the links: %s",
    async (hasTypes) => {
      const { origin, routes, port } = await startServer();
      const [user, group] = [
        ["Person", "/u/moss"],
        ["Group", "/c/moss"],
      ].map(([type, path]) => {
        routes[path] = json({ "@context": AS, id: origin + path, type });
        const properties = hasTypes ? { [`${AS}#type`]: type } : undefined;
        return { rel: "self", type: "application/activity+json", href: origin + path, properties };
      });
      const list = (name, ...links) => {
        const resource = encodeURIComponent(`acct:${name}@127.0.0.1:${port}`);
        routes[`/.well-known/webfinger?resource=${resource}`] = json({ links });
      };
      const find = async (name) => (await lookup(`${name}@127.0.0.1:${port}`, options)).id;
      list("moss", user, group);
      list("club", group);
      list("ada", user);
      expect([await find("!moss"), await find("@moss"), await find("@club")]).toEqual([
        group.href,
        user.href,
        group.href,
      ]);
      await expect(find("!ada")).rejects.toMatchObject({ code: "no-actor" });
    },
  );

  it("refuses a document of empty objects before it builds them, and takes a real one of any size", async () => {
    const { origin, routes } = await startServer();
    const items = Array.from({ length: 101_000 }, (_, index) => `https://a.example/notes/${index}`);
    routes["/empty"] = json({ ...note(`${origin}/empty`), tag: Array(345_000).fill({}) });
    routes["/long"] = json({ "@context": AS, id: `${origin}/long`, type: "Collection", items });
    const refusal = { code: "limit-exceeded", option: "maxValues" };
    await expect(lookup(`${origin}/empty`, options)).rejects.toMatchObject(refusal);
    await expect(createContextLoader({ client })(`${origin}/empty`)).rejects.toMatchObject({
      option: "maxValues",
    });
    await expect(lookup(`${origin}/long`, { ...options, maxValues: 1000 })).rejects.toMatchObject(refusal);
    expect((await lookup(`${origin}/long`, options)).all(as.items)).toHaveLength(items.length);
  });

  it.each(["application/activity+json; charset=utf-8", `application/ld+json; profile="urn:other ${AS}"`])(
    "reads an object served as %s",
    async (type) => {
      const { origin, routes, requests } = await startServer();
      routes["/@alice/1"] = json(note(`${origin}/notes/1`), type);
      const found = await lookup(new URL("/@alice/1", origin), options);
      expect([found.id, found.get(as.content)]).toEqual([`${origin}/notes/1`, "genuine"]);
      expect(requests[0].headers.accept).toContain(`application/ld+json; profile="${AS}"`);
    },
  );

  it.each([
    "application/json",
    "application/ld+json",
    `application/ld+json; profile="${AS}x"`,
    "image/png",
    "",
  ])("refuses an object served as %j", async (type) => {
    const { origin } = await startServer({ "/upload": json(note("/notes/1"), type) });
    await expect(lookup(`${origin}/upload`, options)).rejects.toMatchObject({ code: "wrong-media-type" });
  });

  it("follows a page's alternate link", async () => {
    const link =
      '</feed>; rel=alternate; type="application/atom+xml", </1>; rel=alternate; type="application/activity+json"';
    const { origin } = await startServer({
      "/": answer("<p>", { "content-type": "text/html", link }),
      "/1": json(note("/1")),
    });
    expect((await lookup(origin, options)).id).toBe(`${origin}/1`);
  });

  it("refuses a foreign id however it is spelled, and a missing one", async () => {
    const victim = await startServer();
    const id = `${victim.origin}/1`;
    const { origin } = await startServer({
      "/plain": json(note(id)),
      "/keyword": json({ "@context": AS, "@id": id, type: "Note" }),
      "/base": json({ ...note("1"), "@context": [AS, { "@base": id }] }),
      "/urn": json(note("urn:uuid:1")),
      "/none": json(note(undefined)),
    });
    for (const path of ["/plain", "/keyword", "/base", "/urn"]) {
      await expect(lookup(origin + path, options), path).rejects.toMatchObject({ code: "foreign-id" });
    }
    await expect(lookup(`${origin}/none`, options)).rejects.toMatchObject({ code: "missing-id" });
    expect(victim.requests).toEqual([]);
  });

  it("judges the id by the last URL after redirects", async () => {
    const [first, last] = [await startServer(), await startServer()];
    first.routes["/"] = redirect(last.origin);
    last.routes["/"] = json(note(`${last.origin}/1`));
    expect((await lookup(first.origin, options)).id).toBe(`${last.origin}/1`);
    last.routes["/"] = json(note(`${first.origin}/1`));
    await expect(lookup(first.origin, options)).rejects.toMatchObject({ code: "foreign-id" });
  });

  it("tells a deleted object from a missing one", async () => {
    const { origin } = await startServer({ "/gone": answer("", {}, 410) });
    await expect(lookup(`${origin}/gone`, options)).rejects.toMatchObject({
      code: "http-status",
      status: 410,
    });
    await expect(lookup(`${origin}/none`, options)).rejects.toMatchObject({
      code: "http-status",
      status: 404,
    });
  });

  it("finds a handle's actor on another host, and signs that request alone", async () => {
    const home = await startServer({ "/alice": json({ "@context": AS, id: "/alice", type: "Person" }) });
    const links = [{ rel: "self", type: "application/activity+json", href: `${home.origin}/alice` }];
    const { port, routes, requests } = await startServer({ "/.well-known/webfinger": json({ links }) });
    const sign = (request) => new Request(request, { headers: [...request.headers, ["signature", "bot"]] });
    for (const prefix of ["@", "", "acct:"]) {
      const alice = await lookup(`${prefix}alice@127.0.0.1:${port}`, { ...options, sign });
      expect(alice.id).toBe(`${home.origin}/alice`);
    }
    expect([requests[0].headers.signature, home.requests[0].headers.signature]).toEqual([undefined, "bot"]);
    routes["/.well-known/webfinger"] = json({ links: [] });
    await expect(lookup(`alice@127.0.0.1:${port}`, options)).rejects.toMatchObject({ code: "no-actor" });
  });

  it("stops waiting for a context when the caller aborts", async () => {
    const { origin } = await startServer({ "/1": json({ ...note("/1"), "@context": [AS, "/ns"] }) });
    const controller = new AbortController();
    const loader = () => new Promise(() => controller.abort("enough"));
    await expect(lookup(`${origin}/1`, { ...options, loader, signal: controller.signal })).rejects.toBe(
      "enough",
    );
  });

  it("asks for a loader where a skipped context hides the id, as Mbin's does", async () => {
    const { origin } = await startServer({ "/1": json({ ...note("/1"), "@context": ["/contexts"] }) });
    await expect(lookup(`${origin}/1`, options)).rejects.toThrow("give a loader");
  });

  it("fetches unknown contexts only with a loader", async () => {
    const { origin, routes, requests } = await startServer({
      "/ns": json({ "@context": { body: as.content.value } }, "application/ld+json"),
    });
    routes["/1"] = json({ "@context": [AS, `${origin}/ns`], id: "/1", type: "Note", body: "Hi" });
    expect((await lookup(`${origin}/1`, options)).get(as.content)).toBeUndefined();
    expect(requests).toHaveLength(1);
    const loader = createContextLoader({ client });
    expect((await lookup(`${origin}/1`, { ...options, loader })).get(as.content)).toBe("Hi");
  });
});

describe("dereference", () => {
  const announce = (id, object) => engine.read({ "@context": AS, id, type: "Announce", object });

  it("fetches a reference, and passes on a missing value", async () => {
    const { origin } = await startServer({ "/1": json(note("/1")) });
    const activity = announce(`${origin}/2`, `${origin}/1`);
    expect((await dereference(activity.get(as.object), options)).get(as.content)).toBe("genuine");
    expect(await dereference(activity.get(as.target), options)).toBeUndefined();
  });

  it("keeps an embedded node that its parent can speak for, and fetches any other", async () => {
    const other = await startServer();
    const { origin, requests } = await startServer({ "/1": json(note("/1")) });
    const contentOf = async (parent) =>
      (await dereference(parent.get(as.object), { ...options, parent })).get(as.content);
    const embedded = note(`${origin}/1`, "embedded");
    expect(await contentOf(announce(`${origin}/2`, embedded))).toBe("embedded");
    expect(await contentOf(announce(`${other.origin}/2`, note(undefined, "embedded")))).toBe("embedded");
    expect(requests).toEqual([]);
    expect(await contentOf(announce(`${other.origin}/2`, embedded))).toBe("genuine");
    expect(await contentOf(announce(undefined, embedded))).toBe("genuine");
  });

  it("gives the part of a document that a fragment names", async () => {
    const keys = defineVocabulary({
      prefix: "k",
      namespace: "https://keys.example/#",
      properties: { key: {} },
    });
    const { origin } = await startServer({
      "/alice": json({ "@context": [AS, keys.$.context], id: "/alice", key: { id: "#main", name: "Main" } }),
    });
    const part = (name) =>
      dereference(engine.read({ "@id": `${origin}/alice#${name}` }), { engine: engine.extend(keys), client });
    expect((await part("main")).get(as.name)).toBe("Main");
    await expect(part("other")).rejects.toMatchObject({ code: "missing-fragment" });
  });

  it("does not let a redirect's target describe a fragment of the first origin", async () => {
    const [first, last] = [await startServer(), await startServer()];
    const id = `${first.origin}/out#part`;
    first.routes["/out"] = redirect(last.origin);
    last.routes["/"] = json({ ...note("/"), attachment: note(id, "forged") });
    await expect(dereference(engine.read({ "@id": id }), options)).rejects.toMatchObject({
      code: "foreign-id",
    });
  });
});
