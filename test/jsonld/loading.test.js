// What a document loader is asked, and what the built-in ones do. Every server here is the test's own.
import ours from "@quadrille/jsonld";
import { describe, expect, it } from "vitest";
import { createLoad } from "../../packages/jsonld/src/loaders/unguarded.js";
import { answer, json, redirect, startServer } from "../support/local-server.js";
import { expectSame, expectSameResult } from "./support.js";

const C = "https://c.example/";
const name = { name: "urn:name" };
const ANSWERS = {
  plain: { document: { "@context": name } },
  text: { document: JSON.stringify({ "@context": name }) },
  static: { document: { "@context": name }, tag: "static" },
  outer: { document: { "@context": [`${C}plain`, { by: { "@id": "urn:by", "@context": `${C}scoped` } }] } },
  scoped: { document: { "@context": { size: "urn:size" } } },
  moved: {
    document: { "@context": ["../plain", { by: { "@id": "urn:by", "@context": "../scoped" } }] },
    documentUrl: `${C}new/place`,
  },
  linked: { document: {}, contextUrl: `${C}plain` },
  based: { document: { "@context": { ...name, "@base": "https://base.example/" } } },
  importing: { document: { "@context": { "@import": `${C}static`, "@version": 1.1 } } },
  array: { document: [] },
  broken: { document: "{" },
  cycle: { document: { "@context": `${C}cycle` } },
  moss: { document: { "@id": "#it", name: "Moss" }, contextUrl: `${C}plain`, documentUrl: `${C}plants/moss` },
  frame: { document: JSON.stringify({ "@explicit": true, name: {} }), contextUrl: `${C}plain` },
  nothing: { document: null },
};

/** A loader over `ANSWERS`, and the arguments that it has had. */
function recording() {
  const asked = [];
  const documentLoader = async (...given) => {
    asked.push(given);
    const found = ANSWERS[given[0].slice(C.length)];
    if (!found) throw new RangeError("no such document");
    return { documentUrl: given[0], contextUrl: null, ...structuredClone(found) };
  };
  return { asked, documentLoader };
}

const under = (context) => ({ "@context": context, "@id": "it", name: "Moss", by: { size: 1 } });

describe("a document loader", () => {
  it.each([
    ...["plain", "text", "static", "outer", "moved", "linked", "based", "importing"].map((path) => [
      path,
      under(C + path),
    ]),
    [
      "a context named twice, and below the top",
      [under([`${C}plain`, `${C}text`]), { "urn:p": under(`${C}plain`) }],
    ],
    [
      "a URL in a JSON literal",
      { "@context": { data: { "@id": "urn:data", "@type": "@json" } }, data: under(`${C}never`) },
    ],
    ["an input that is a URL", `${C}moss`],
  ])("is asked as jsonld.js asks it, in two calls, for %s", (_, input) =>
    expectSameResult(async (jsonld) => {
      const { asked, documentLoader } = recording();
      jsonld.documentLoader = documentLoader;
      return [await jsonld.expand(input), await jsonld.toRDF(input), asked];
    }),
  );

  it("gives a context, a frame and an input at once", () =>
    expectSameResult(async (jsonld) => {
      const options = { documentLoader: recording().documentLoader, compactToRelative: false };
      return [
        await jsonld.compact(`${C}moss`, `${C}outer`, options),
        await jsonld.frame(await jsonld.expand(`${C}moss`, options), `${C}frame`, options),
        await jsonld.get(`${C}text`, options),
      ];
    }));

  it("gives an input's URL as the base of a result", () =>
    expectSameResult((jsonld) => jsonld.compact(`${C}moss`, {}, recording())));

  it.each([
    ["jsonld.InvalidUrl", under(`${C}missing`)],
    ["jsonld.InvalidUrl", under(`${C}array`)],
    ["jsonld.InvalidUrl", under(`${C}broken`)],
    ["jsonld.ContextUrlError", under(`${C}cycle`)],
    ["jsonld.SyntaxError", under({ by: { "@id": "urn:by", "@context": `${C}missing` } })],
    ["jsonld.LoadDocumentError", `${C}nothing`],
    ["RangeError", `${C}missing`],
  ])("that fails gives a %s for %j", async (kind, input) => {
    expect(await expectSame((jsonld) => jsonld.expand(input, recording()))).toMatchObject({ name: kind });
  });

  it("has its error as the cause", () =>
    expect(ours().expand(under(`${C}missing`), recording())).rejects.toMatchObject({
      details: { url: `${C}missing`, cause: expect.any(RangeError) },
    }));

  it("may change a context that it gave, and the caller its input", () =>
    expectSameResult(async (jsonld) => {
      const document = { "@context": { name: "urn:first" } };
      const options = { documentLoader: async (documentUrl) => ({ document, documentUrl }) };
      const input = under(C);
      const results = [await jsonld.expand(input, options), await jsonld.expand(input, options)];
      document["@context"].name = "urn:second";
      const pending = jsonld.expand(input, options);
      input.name = "Fern";
      return [...results, await pending];
    }));

  it("does not repeat an event by being needed late", async () => {
    const codes = [];
    const input = [{ "@context": { "@extra": "urn:x" } }, { "urn:p": under(`${C}plain`) }];
    await ours().expand(input, {
      ...recording(),
      base: C,
      eventHandler: ({ event }) => codes.push(event.code),
    });
    expect(codes).toEqual(["reserved term", "empty object", "invalid property"]);
  });

  it("is asked for no more than maxContexts", async () => {
    let asked = 0;
    const documentLoader = async () => ({ document: { "@context": { n: `urn:${asked++}` } } });
    const input = Array.from({ length: 101 }, (_, index) => ({ "@context": C + index, n: 1 }));
    await expect(ours().expand(input, { documentLoader })).rejects.toMatchObject({
      details: { code: "context overflow" },
    });
    expect(asked).toBe(100);
    expect(await ours().expand(input, { documentLoader, maxContexts: 101 })).toHaveLength(101);
  });
});

const CONTEXT_LINK = '</context>; rel="http://www.w3.org/ns/json-ld#context"';
const serve = () =>
  startServer({
    "/context": json({ "@context": name }, "application/ld+json"),
    "/plain": json({ "@id": "it", name: "Moss" }, "application/json", { link: CONTEXT_LINK }),
    "/twice": json({}, "application/json", { link: `${CONTEXT_LINK}, ${CONTEXT_LINK}` }),
    "/page": answer("<p>", {
      "content-type": "text/html",
      link: '<context>; rel="alternate"; type="application/ld+json"',
    }),
    "/old/place": redirect("/plain"),
  });

describe.each([
  ["Node's", (options) => ours.documentLoaders.node({ allowLoopback: true, ...options })],
  ["that of other platforms", (options = {}) => createLoad(options)],
])("the built-in loader, %s,", (_, create) => {
  it("follows redirects and links, with the given headers", async () => {
    const { origin, requests } = await serve();
    const documentLoader = create({ headers: { "User-Agent": "moss/1" } });
    const expected = [{ "@id": `${origin}/it`, "urn:name": [{ "@value": "Moss" }] }];
    expect(await ours.expand(`${origin}/old/place`, { documentLoader })).toEqual(expected);
    expect(
      await ours.expand(
        { "@context": `${origin}/page`, "@id": "it", name: "Moss" },
        { documentLoader, base: origin },
      ),
    ).toEqual(expected);
    expect(new Set(requests.map(({ headers }) => headers["user-agent"]))).toEqual(new Set(["moss/1"]));
    await expect(documentLoader(`${origin}/twice`)).rejects.toThrow("more than one context");
    await expect(documentLoader(`${origin}/missing`)).rejects.toThrow("404");
  });
});

describe("Node's loader", () => {
  it("does not reach this machine by default", async () => {
    const { origin, requests } = await serve();
    await expect(ours().expand({ "@context": `${origin}/context` })).rejects.toThrow("allowLoopback");
    expect(requests).toEqual([]);
  });

  it.each([
    ["/missing", {}],
    ["/twice", {}],
    ["/context", { secure: true }],
  ])("fails as jsonld.js's for %s with %j", async (path, options) => {
    const { origin } = await serve();
    await expectSameResult(async (jsonld) => {
      jsonld.useDocumentLoader("node", { ...options, client: fetch });
      const { name, details } = await jsonld.documentLoader(origin + path).catch((error) => error);
      return { name, details };
    });
  });

  it("gives each caller a document of its own", async () => {
    const { origin } = await serve();
    const load = ours.documentLoaders.node({ allowLoopback: true });
    (await load(`${origin}/context`)).document["@context"].name = "urn:changed";
    expect((await load(`${origin}/context`)).document).toEqual({ "@context": name });
  });

  it("refuses an agent, which it would not use", () =>
    expect(() => ours.documentLoaders.node({ httpsAgent: {} })).toThrow("give it a fetch function"));
});
