import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { as1 } from "@quadrille/vocab-as/as1";
import { describe, expect, it, vi } from "vitest";
import { answer, json, redirect, startServer } from "../../../../test/support/local-server.js";
import { createHttpClient, createTypeRegistry, readTypeDefinitions } from "../index.js";

const engine = createEngine({ vocabularies: [as] });
const client = createHttpClient({ allowLoopback: true });
const verb = (id, displayName = "genuine") => ({ objectType: "verb", id, displayName });
const collection = (...items) => json({ objectType: "collection", items }, "application/json");
const ontology = (text) =>
  answer(
    `@prefix as: <${as.$.namespace}> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . ${text}`,
    {
      "content-type": "text/turtle",
    },
  );
const unresolved = (code) => ({ code: "unresolved-type", cause: { code } });

describe("resolving", () => {
  it("fetches a collection once for all the verbs in it", async () => {
    const { origin, requests } = await startServer({
      "/like": collection(verb("/like", "like"), verb("/pin")),
    });
    const registry = createTypeRegistry({ client });
    const [like] = await Promise.all([
      registry.resolve(`${origin}/like`),
      registry.resolve(`${origin}/like`),
    ]);
    expect(like).toEqual({ id: `${origin}/like`, name: "like", extends: [as.Activity.value] });
    expect((await registry.resolve(`${origin}/pin`)).name).toBe("genuine");
    expect(requests).toHaveLength(1);
  });

  it("fetches an ontology once, also for the types that it lacks", async () => {
    const { origin, requests } = await startServer({
      "/ns": ontology("<#A> a rdfs:Class . <#B> a rdfs:Class ."),
    });
    const registry = createTypeRegistry({ client });
    await Promise.all([registry.resolve(`${origin}/ns#A`), registry.resolve(`${origin}/ns#B`)]);
    await expect(registry.resolve(`${origin}/ns#C`)).rejects.toMatchObject(unresolved("missing-definition"));
    expect(requests).toHaveLength(1);
  });

  it("fetches the context that an answer names", async () => {
    const { origin, routes } = await startServer({
      "/context": json({ "@context": { title: "http://www.w3.org/2000/01/rdf-schema#label" } }),
    });
    routes["/A"] = json({
      "@context": `${origin}/context`,
      "@id": "/A",
      "@type": "owl:Class",
      title: "An A",
    });
    expect((await createTypeRegistry({ client }).resolve(`${origin}/A`)).name).toBe("An A");
  });

  it("fails clearly, or in silent mode gives the IRI back", async () => {
    const { origin, requests } = await startServer({
      "/page": answer("<p>", { "content-type": "text/html" }),
      "/other": collection(verb("/else")),
    });
    const [loud, silent] = [createTypeRegistry({ client }), createTypeRegistry({ client, silent: true })];
    const failures = [
      ["urn:example:like", "invalid-url"],
      ["like", "invalid-url"],
      ["__proto__", "invalid-url"],
      ["", "invalid-url"],
      [`${origin}/missing`, "http-status"],
      [`${origin}/page`, "wrong-media-type"],
      [`${origin}/other`, "missing-definition"],
    ];
    for (const [iri, code] of [...failures, ...failures]) {
      await expect(loud.resolve(iri)).rejects.toMatchObject(unresolved(code));
      expect(await silent.resolve(iri)).toBe(iri);
    }
    expect(requests).toHaveLength(3 * 2);
  });

  it("is guarded when given no client", async () => {
    const { origin } = await startServer();
    await expect(createTypeRegistry().resolve(origin)).rejects.toMatchObject({ option: "allowLoopback" });
  });
});

describe("poisoned answers", () => {
  it("ignores what a collection defines for another origin", async () => {
    const victim = await startServer({ "/like": collection(verb("/like")) });
    const { origin } = await startServer({
      "/own": collection(
        verb("/own"),
        verb(`${victim.origin}/like`, "forged"),
        verb(as.Note.value, "forged"),
      ),
    });
    const registry = createTypeRegistry({ client });
    await registry.resolve(`${origin}/own`);
    expect((await registry.resolve(`${victim.origin}/like`)).name).toBe("genuine");
    expect(await registry.resolve(as.Note.value)).toMatchObject({ name: "Note", extends: [as.Object.value] });
  });

  it("lets a redirect's target define the document asked for, and nothing else of that origin", async () => {
    const [purl, host] = [await startServer(), await startServer()];
    purl.routes["/cook"] = redirect(host.origin, 303);
    purl.routes["/other"] = collection(verb("/other"));
    host.routes["/"] = collection(verb(`${purl.origin}/cook#bake`), verb(`${purl.origin}/other`, "forged"));
    const registry = createTypeRegistry({ client });
    expect((await registry.resolve(`${purl.origin}/cook#bake`)).name).toBe("genuine");
    expect((await registry.resolve(`${purl.origin}/other`)).name).toBe("genuine");
  });

  it("never replaces a preloaded definition", async () => {
    const { origin } = await startServer({ "/new": collection(verb("/new"), verb("/old", "forged")) });
    const registry = createTypeRegistry({ client, preload: [{ id: `${origin}/old`, name: "mine" }] });
    await registry.resolve(`${origin}/new`);
    expect((await registry.resolve(`${origin}/old`)).name).toBe("mine");
  });
});

describe("strategies", () => {
  it("preloads once, and does not hide a failure to, even in silent mode", async () => {
    const preload = vi.fn(async () => [{ id: "urn:a" }, { id: "urn:b" }]);
    const registry = createTypeRegistry({ preload });
    const found = await Promise.all([registry.resolve("urn:a"), registry.resolve("urn:b")]);
    expect([...found, await registry.resolve("urn:a")].map(({ id }) => id)).toEqual([
      "urn:a",
      "urn:b",
      "urn:a",
    ]);
    expect(preload).toHaveBeenCalledOnce();
    const broken = createTypeRegistry({ silent: true, preload: () => Promise.reject(new Error("no file")) });
    await expect(broken.resolve("urn:a")).rejects.toThrow("no file");
  });

  it("resolves through a strategy, which may fall back on fetching", async () => {
    const { origin } = await startServer({ "/like": collection(verb("/like")) });
    const resolve = vi.fn((iri, fetch) =>
      iri.startsWith("urn:") ? [{ id: iri, name: "local" }] : fetch(iri),
    );
    const registry = createTypeRegistry({ client, resolve });
    expect((await registry.resolve("urn:a")).name).toBe("local");
    expect((await registry.resolve("urn:a")).name).toBe("local");
    expect((await registry.resolve(`${origin}/like`)).name).toBe("genuine");
    expect(resolve).toHaveBeenCalledTimes(2);
  });
});

describe("extending an engine", () => {
  const dispatch = (reader, document) =>
    reader
      .resolver()
      .on(as.Note, (note) => `note: ${note.get(as.content)}`)
      .otherwise(() => "unknown")
      .resolve(document);
  const preloading = (parents, options = {}) =>
    createTypeRegistry({
      ...options,
      preload: Object.entries(parents).map(([id, list]) => ({ id, extends: list })),
      resolve: () => [],
    });

  it("brings a new type to the Note handler, through ancestors on other servers", async () => {
    const base = await startServer({ "/ns": ontology("<#Recipe> rdfs:subClassOf as:Note .") });
    const { origin } = await startServer({
      "/ns": ontology(`<#Dessert> rdfs:subClassOf <${base.origin}/ns#Recipe>, <${base.origin}/gone#Food> .`),
    });
    const document = { type: `${origin}/ns#Dessert`, content: "Flan" };
    const registry = createTypeRegistry({ client });
    const extended = await registry.extend(engine, engine.read(document).types);
    expect(dispatch(extended, document)).toBe("note: Flan");
    expect(extended.read(document).is(`${base.origin}/ns#Recipe`)).toBe(true);
    expect(extended.write(extended.read(document))).toEqual(document);
    expect(dispatch(engine, document)).toBe("unknown");
    expect(await registry.extend(extended, [document.type, as.Note.value])).toBe(extended);
  });

  it("builds on what it learnt before", async () => {
    const registry = preloading({
      "urn:a": [as.Note.value],
      "urn:b": ["urn:a"],
      "urn:c": ["urn:a", "urn:b"],
    });
    const extended = await registry.extend(await registry.extend(engine, "urn:a"), ["urn:c", "urn:b"]);
    expect(extended.term("urn:c").extends(extended.term("urn:b"))).toBe(true);
    expect(dispatch(extended, { type: "urn:c", content: "Hi" })).toBe("note: Hi");
  });

  it("does not let a learnt type take a bare name in other documents", async () => {
    const parents = {
      "urn:x:Hashtag": [as.Note.value],
      "urn:x:Recipe": [as.Note.value],
      "urn:x:__proto__": [],
    };
    const extended = await preloading(parents).extend(engine, Object.keys(parents));
    expect(extended.read({ type: "Hashtag" }).types).toEqual([as.Hashtag.value]);
    expect(dispatch(extended, { type: "Recipe" })).toBe("unknown");
  });

  it.each([
    ["type-cycle", { "urn:bad": ["urn:worse"], "urn:worse": ["urn:bad"] }],
    ["disjoint-ancestor", { "urn:bad": [as.Note.value, as.Link.value] }],
    ["unresolved-type", {}],
  ])("fails with %s, or in silent mode learns the other types", async (code, bad) => {
    const parents = { ...bad, "urn:good": [as.Note.value] };
    const types = ["urn:bad", "urn:good"];
    await expect(preloading(parents).extend(engine, types)).rejects.toMatchObject({ code });
    const extended = await preloading(parents, { silent: true }).extend(engine, types);
    expect(types.map((type) => extended.read({ type }).is(as.Note))).toEqual([false, true]);
  });

  it("stops at the limit on an endless line of ancestors", async () => {
    const { origin, requests } = await startServer({
      "/t": (request, response) => ontology(`<> rdfs:subClassOf <${request.url}x> .`)(request, response),
    });
    await expect(
      createTypeRegistry({ client, maxTypes: 5 }).extend(engine, `${origin}/t?x`),
    ).rejects.toMatchObject({
      code: "too-many-types",
      option: "maxTypes",
    });
    expect(requests).toHaveLength(5);
  });
});

describe("a definition's node", () => {
  const pin = (id) => ({
    objectType: "verb",
    id,
    alias: "pin",
    displayName: { en: "Pin", de: "Anheften" },
    icon: { url: "https://a.example/pin.png", width: 16 },
  });
  const factsOf = ({ node }) => [
    node.unknown.alias,
    node.get(as.icon).get(as.url).id,
    node.get(as.name, { language: "de" }),
  ];
  const FACTS = ["pin", "https://a.example/pin.png", "Anheften"];

  it("has all that a fetched, cached or preloaded verb says", async () => {
    const { origin } = await startServer({ "/like": collection(verb("/like"), pin("/pin")) });
    const registry = createTypeRegistry({ client });
    await registry.resolve(`${origin}/like`);
    expect(factsOf(await registry.resolve(`${origin}/pin`))).toEqual(FACTS);
    const preload = () => readTypeDefinitions(JSON.stringify(pin("urn:pin")));
    const definition = await createTypeRegistry({ preload }).resolve("urn:pin");
    expect(factsOf(definition)).toEqual(FACTS);
    expect(engine.write(definition.node)).toMatchObject(pin("urn:pin"));
  });

  it("is read under the contexts that were fetched for it", async () => {
    const { origin, routes } = await startServer({
      "/context": json({ "@context": { title: as.name.value } }),
    });
    routes["/A"] = json({ "@context": `${origin}/context`, id: "/A", type: "Verb", title: "An A" });
    expect((await createTypeRegistry({ client }).resolve(`${origin}/A`)).node.get(as.name)).toBe("An A");
  });

  it("has the labels of an ontology's class", async () => {
    const { origin } = await startServer({
      "/ns": ontology('<#A> a rdfs:Class; rdfs:label "Cake"@en, "Torte"@de .'),
    });
    const { node } = await createTypeRegistry({ client }).resolve(`${origin}/ns#A`);
    expect(node.get("http://www.w3.org/2000/01/rdf-schema#label", { language: "de" })).toBe("Torte");
  });

  it("counts towards the cache's size", async () => {
    const large = (id) => collection({ ...verb(id), notes: "x".repeat(6000) });
    const { origin, requests } = await startServer({ "/a": large("/a"), "/b": large("/b") });
    const registry = createTypeRegistry({ client, maxCacheBytes: 10_000 });
    for (const path of ["/a", "/a", "/b", "/a"]) await registry.resolve(origin + path);
    expect(requests).toHaveLength(3);
  });

  it("comes from a verb that is given as an object, which is believed only for that call", async () => {
    const { origin, requests } = await startServer({ "/pin": collection(verb("/pin")) });
    const registry = createTypeRegistry({ client });
    const id = `${origin}/pin`;
    const inline = await registry.resolve(pin(id));
    expect([inline.extends, ...factsOf(inline)]).toEqual([[as.Activity.value], ...FACTS]);
    expect((await registry.resolve(engine.read(pin(id)))).name).toBe("Pin");
    expect((await registry.extend(engine, pin(id))).read({ type: id }).is(as.Activity)).toBe(true);
    expect(requests).toEqual([]);
    expect((await registry.resolve({ id })).name).toBe("genuine");
    expect((await registry.resolve(pin(as.Note.value))).extends).toEqual([as.Object.value]);
    expect(await createTypeRegistry({ silent: true }).resolve({ id: "urn:a" })).toBe("urn:a");
  });
});

describe("with as1", () => {
  const SCHEMA = "http://activitystrea.ms/schema/1.0/";
  const old = engine.extend(as1);
  const registry = createTypeRegistry({ engine: old, resolve: () => [] });

  it.each([
    ["post", as.Create],
    ["share", as.Announce],
    ["checkin", as.Activity],
    ["comment", as.Note],
    ["badge", as.Object],
  ])("%s resolves offline, by name, IRI or object", async (name, parent) => {
    for (const given of [name, SCHEMA + name, { id: name }])
      expect(await registry.resolve(given)).toEqual({ id: SCHEMA + name, name, extends: [parent.value] });
  });

  it("learns a verb once, and makes none up", async () => {
    const extended = await registry.extend(old, ["checkin", `${SCHEMA}checkin`]);
    expect(extended.term(`${SCHEMA}checkin`).extends(as.Activity)).toBe(true);
    expect(await registry.extend(extended, "checkin")).toBe(extended);
    await expect(registry.resolve(`${SCHEMA}juggle`)).rejects.toMatchObject(unresolved("missing-definition"));
  });
});
