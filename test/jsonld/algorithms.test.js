// The options and errors of each algorithm. jsonld.js gives the expected outcomes, except where it loses data.
import ours from "@quadrille/jsonld";
import fc from "fast-check";
import peer from "jsonld";
import { NQuads } from "rdf-canonize";
import { describe, expect, it } from "vitest";
import { expectSame, expectSameResult, format } from "./support.js";

const V = "https://v.example/";
const XSD = "http://www.w3.org/2001/XMLSchema#";
const context = { "@vocab": V, knows: { "@type": "@id" }, label: { "@container": "@language" } };
const moss = {
  "@context": context,
  "@id": `${V}moss`,
  "@type": "Plant",
  label: { en: "Moss" },
  by: { name: "Wren" },
};
const pair = {
  "@context": context,
  "@graph": [
    { "@id": "urn:a", name: "A", knows: "urn:b" },
    { "@id": "urn:b", name: "B", knows: "urn:a" },
  ],
};
const stating = (value, local = {}) => ({ "@context": { "@vocab": V, ...local }, "@id": "urn:s", p: value });
const expanded = [
  { "@id": "s", [`${V}p`]: [{ "@value": 1 }] },
  { "@id": "urn:s", [`${V}p`]: [{ "@value": 1 }] },
];
const floating = [
  { "@id": "urn:a" },
  {},
  { "@value": 1 },
  { "@list": [{ "@value": 1, "@index": "i" }] },
  { "@id": "urn:g", "@graph": [{ "@id": "urn:b" }] },
];
const iiif = stating(
  { none: ["1"], en: ["one"] },
  { p: { "@container": ["@language", "@set"], "@context": { none: "@none" } } },
);
const directed = stating({ "@value": "a", "@language": "AR", "@direction": "rtl" });
const nquads = `_:x <${V}p> "1"^^<${XSD}integer> <urn:g> .\r\n_:x <${V}p> "a\\n\\u00e9"@en .\n\n<urn:\\u007B> <${V}p> _:x .\n`;

describe("gives jsonld.js's result", () => {
  it.each(
    Object.entries({
      "for no input": async (j) => [await j.expand(null), await j.compact(null, {}), await j.flatten([])],
      "with expandContext": (j) => j.expand({ name: "Moss" }, { expandContext: { "@context": context } }),
      "with keepFreeFloatingNodes": (j) => j.expand(floating, { keepFreeFloatingNodes: true, safe: true }),
      "for IIIF's key none": (j) => j.expand(iiif, { safe: true }),
      "for a language that is null": (j) => j.expand(stating({ "@value": "a", "@language": null })),
      "for a relative @base and no base": (j) => j.expand(stating({ "@id": "a", q: 1 }, { "@base": "/b/" })),
      "for a document 600 levels deep": (j) =>
        j.expand(stating(Array.from({ length: 600 }).reduce((p) => ({ p }), 1))).then(JSON.stringify),
      "for a context in a document, or among empty ones": async (j) => [
        await j.compact(moss, moss),
        await j.compact(moss, [{}, context]),
        await j.compact(moss, []),
      ],
      "to the order of keys": (j) => j.compact({ ...moss, a: 1, [`${V}a`]: 2 }, context).then(JSON.stringify),
      "with graph": (j) => j.compact(moss, context, { graph: true }),
      "without compactArrays": async (j) => [
        await j.compact(moss, context, { compactArrays: false }),
        await j.compact([], context, { compactArrays: false }),
        await j.frame(moss, { "@context": context, "@type": "None" }, { compactArrays: false }),
      ],
      "with a base": (j) => j.compact(moss, {}, { base: `${V}folder/` }),
      "without compactToRelative": (j) => j.compact(moss, {}, { base: V, compactToRelative: false }),
      "with skipExpansion": async (j) => [
        await j.compact(expanded, context, { skipExpansion: true, base: "https://b.example/" }),
        await j.toRDF(expanded, { skipExpansion: true, base: "https://b.example/" }),
      ],
      "for a blank type of a blank node": (j) => j.flatten({ "@type": "_:T", [`${V}p`]: { "@type": "_:U" } }),
      "with the flags of framing": (j) =>
        j.frame(
          moss,
          { "@context": context, "@type": "Plant", by: {}, size: {} },
          { explicit: true, omitDefault: true, omitGraph: false },
        ),
      "without pruneBlankNodeIdentifiers": (j) =>
        j.frame(moss, { "@context": context }, { pruneBlankNodeIdentifiers: false }),
      "for JSON-LD 1.0's @last": (j) =>
        j.frame(pair, { "@context": context }, { processingMode: "json-ld-1.0", embed: "@last" }),
      "for aliases of framing keywords": (j) =>
        j.frame(
          pair,
          {
            "@context": { ...context, embed: "@embed", or: "@default" },
            "@id": "urn:a",
            knows: { embed: "@never" },
            size: { or: 1 },
          },
          { safe: true },
        ),
      "for @first and @last": async (j) => {
        const input = stating([
          { "@id": "urn:a", q: { "@id": "urn:c", r: 1 } },
          { "@id": "urn:b", q: { "@id": "urn:c" } },
        ]);
        return [
          await j.frame(input, { "@id": "urn:s" }, { embed: "@first" }),
          await j.frame(input, { "@id": "urn:s", "@embed": "@last" }),
        ];
      },
      "for @link": (j) => j.frame(pair, { "@context": context, "@embed": "@link" }),
      "for lists and graphs, to the labels and the order": (j) =>
        j.toRDF(stating([{ "@list": [{ q: 1 }, { "@list": [2.5] }] }, { "@graph": { q: { "@list": [] } } }])),
      "with rdfDirection": (j) => j.toRDF(directed, { rdfDirection: "i18n-datatype", format }),
      "for doubles as strings": (j) =>
        j.canonize(stating(["1.30", "5", "-2e3"], { p: { "@type": `${XSD}double` } })),
      "for a language with an underscore": (j) =>
        j.canonize(stating("a", { "@language": "en_US" }), { safe: false }),
      "with canonizeOptions": async (j) => {
        const canonizeOptions = {
          messageDigestAlgorithm: "sha384",
          canonicalIdMap: new Map(),
          algorithm: "URDNA2015",
        };
        return [
          await j.normalize(stating([{ q: 1 }, { q: 2 }, { q: 3 }]), { canonizeOptions }),
          canonizeOptions,
        ];
      },
      "with inputFormat": (j) => j.canonize(nquads + nquads, { inputFormat: format }),
      "from N-Quads": (j) => j.fromRDF(nquads + nquads, { useNativeTypes: true }),
      "with a parser of its own": async (j) => {
        j.registerRDFParser("text/reversed", async (text) => NQuads.parse([...text].reverse().join("")));
        const text = [...nquads].reverse().join("");
        return [
          await j.fromRDF(text, { format: "text/reversed" }),
          await j.fromRDF("", { rdfParser: () => NQuads.parse(nquads) }),
        ];
      },
      "from createNodeMap": (j) =>
        j.createNodeMap({ ...pair, "@id": "urn:g", by: moss }, { issuer: new j.IdentifierIssuer("_:n") }),
      "from merge": async (j) => [
        await j.merge(
          [moss, pair, stating({ "@id": "_:a", q: 1 }), stating({ "@id": "_:a", q: 2 })],
          context,
        ),
        await j.merge([stating(1), stating(2), { ...pair, "@id": "urn:g" }], null, { mergeNodes: false }),
      ],
      "from JsonLdProcessor": async ({ JsonLdProcessor }) => [
        await JsonLdProcessor.compact(moss, context),
        await JsonLdProcessor.flatten(moss),
        `${new JsonLdProcessor()}`,
      ],
      "from processContext": async (j) => {
        const first = await j.processContext(await j.processContext(null, null), {
          ...context,
          "@language": "EN",
        });
        const active = await j.processContext(first, {
          "@context": { r: { "@reverse": "by", "@protected": true }, n: null },
        });
        const entries = ["@id", "@type", "@container", "@language", "@context", "reverse"];
        const values = ["knows", "label", "r", "n", "other", null].map((term) =>
          entries.map((entry) => j.getContextValue(active, term, entry)),
        );
        return [values, [...active.mappings.keys()], active["@vocab"], active.protected];
      },
    }),
  )("%s", (_, job) => expectSameResult(job));
});

describe("throws jsonld.js's error", () => {
  const under = (local) => (j) => j.expand({ "@context": local });

  it.each([
    ["TypeError", (j) => j.compact(moss)],
    ["TypeError", (j) => j.JsonLdProcessor.expand()],
    ["jsonld.CompactError", (j) => j.compact(moss, null)],
    ["jsonld.SyntaxError", (j) => j.expand({ "@id": 1 })],
    ["jsonld.SyntaxError", (j) => j.frame(moss, { "@embed": "@sometimes" })],
    ["jsonld.SyntaxError", under([{ "@protected": true, a: "x:a" }, { a: "x:b" }])],
    ["jsonld.CyclicalContext", under({ a: "b:c", b: "a:c" })],
    ["jsonld.UnsupportedVersion", under({ "@version": 2 })],
    ["jsonld.OptionsError", (j) => j.expand(moss, { expansionMap() {} })],
    ["jsonld.UnknownFormat", (j) => j.toRDF(moss, { format: "text/turtle" })],
    ["jsonld.UnknownFormat", (j) => j.unregisterRDFParser(format) ?? j.fromRDF(nquads)],
    ["jsonld.CanonizeError", (j) => j.canonize("", { inputFormat: "text/turtle" })],
    ["jsonld.InvalidRdfDirection", (j) => j.toRDF(directed, { rdfDirection: "compound-literal" })],
    ["jsonld.InvalidEventHandler", (j) => j.expand({ extra: 1 }, { eventHandler: true })],
    ["jsonld.UnhandledEvent", (j) => j.expand({ extra: 1 }, { eventHandler: j.unhandledEventHandler })],
    ["jsonld.UnknownDocumentLoader", (j) => j.useDocumentLoader("pigeon")],
    ["jsonld.ValidationError", (j) => j.canonize({ "@id": "urn:s", "urn:p": 1, extra: 1 })],
    [
      "Error",
      (j) => j.canonize(stating({ "@list": [{}, {}, {}] }), { canonizeOptions: { maxWorkFactor: 0 } }),
    ],
  ])("%s, case %#", async (name, job) => expect(await expectSame(job)).toMatchObject({ name }));

  it("with a pointer, and the option that raises a limit", async () => {
    await expect(ours.expand(stating({ "@id": 1 }))).rejects.toMatchObject({
      message: expect.stringContaining("(at /p/@id)"),
      details: { code: "invalid @id value", pointer: "/p/@id" },
    });
    await expect(ours.expand(moss, { maxDepth: 1 })).rejects.toMatchObject({
      details: { option: "maxDepth" },
    });
    await expect(ours.fromRDF(`${nquads}<a> <b> .`)).rejects.toThrow("on line 5");
  });
});

describe("events", () => {
  it.each([
    { "@id": "urn:s", "urn:p": 1, extra: 1 },
    { "@id": "s", "urn:p": 1 },
    { "@type": "T" },
    stating(1, { "@extra": "urn:x" }),
    stating("o", { p: { "@type": "@id" } }),
    stating({ "@list": [{ "@value": "a", "@language": "en_gb" }] }),
    stating(1, { "@vocab": "_:" }),
  ])("of %j have jsonld.js's codes and details", async (input) => {
    const eventsOf = async (jsonld) => {
      const events = [];
      const eventHandler = ({ event: { type, code, level, details } }) =>
        events.push({ type, code, level, details });
      await jsonld.toRDF(input, { eventHandler });
      return events;
    };
    const expected = await eventsOf(peer);
    expect(expected).not.toEqual([]);
    expect(await eventsOf(ours)).toEqual(
      expected.map((event) => ({
        ...event,
        details: { ...event.details, ...(event.code === "blank node predicate" && { property: "_:p" }) },
      })),
    );
  });

  it("go from handler to handler while each calls next, and to the default one last", () =>
    expectSameResult(async (j) => {
      const heard = [];
      const hear =
        (name, goesOn) =>
        ({ event, next }) =>
          heard.push([name, event.code]) && goesOn && next();
      j.setDefaultEventHandler({ eventHandler: hear("default", false) });
      const eventHandler = [
        hear("first", true),
        [{ "invalid property": hear("by code", false) }],
        hear("last", true),
      ];
      await j
        .expand({ "@id": "s", "urn:p": 1, extra: 1 }, { eventHandler })
        .finally(() => j.setDefaultEventHandler());
      return heard;
    }));

  it("refuse in safe mode with jsonld.js's message, and a pointer", async () => {
    const { message } = await peer.toRDF(directed, { safe: true }).catch((error) => error);
    await expect(ours.toRDF(directed, { safe: true })).rejects.toMatchObject({
      message,
      details: { event: { code: "rdfDirection not set", pointer: "/p" } },
    });
  });
});

describe("keeps what jsonld.js loses", () => {
  it("a small number, and a double that rewriting would change", async () => {
    const values = [
      1e-7,
      ...["INF", "0.30000000000000004"].map((text) => ({ "@value": text, "@type": `${XSD}double` })),
    ];
    expect((await ours.toRDF(stating(values))).map(({ object }) => object.value)).toEqual([
      "1.0E-7",
      "INF",
      "0.30000000000000004",
    ]);
  });

  it("the other members of a list that has a relative IRI", async () => {
    const quads = await ours.toRDF(stating({ "@list": [{ "@id": "o" }, "kept"] }));
    expect(
      quads.filter(({ predicate }) => predicate.value.endsWith("#first")).map(({ object }) => object.value),
    ).toEqual(["kept"]);
  });

  it("a cycle under link, where id is an alias", async () => {
    const [a, b] = (await ours.link(pair, { ...context, id: "@id" }))["@graph"];
    expect([a.id, a.knows === b, b.knows === a]).toEqual(["urn:a", true, true]);
  });

  it("the canonical form of a text that has canonical labels in the wrong places", async () => {
    const text = (a, b) => `_:${a} <urn:p> "1" .\n_:${b} <urn:p> "2" .\n`;
    const expected = await peer.canonize(text("a", "b"), { inputFormat: format });
    for (const labels of [
      ["c14n0", "c14n1"],
      ["c14n1", "c14n0"],
    ])
      expect(await ours.canonize(text(...labels), { inputFormat: format })).toBe(expected);
  });
});

it("does not let a language tag add a statement", async () => {
  const input = stating({ "@value": "a", "@language": 'en .\n<urn:s> <urn:admin> "true"' });
  expect(await ours.toRDF(input, { format })).toBe("");
});

it("writes and reads any text and IRI in N-Quads as jsonld.js does", () => {
  const character = fc.oneof(
    fc.constantFrom(...'\\"<>{}|^`\n\r\t\b\f\0\x7f\u2028u#.'),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const text = fc.string({ unit: character });
  return fc.assert(
    fc.asyncProperty(text, text, async (value, name) => {
      const iri = `urn:${name.replace(/\s/g, "")}`;
      const input = stating([value, { "@id": iri }, { "@value": value, "@type": iri }]);
      await expectSameResult(async (j) => {
        const written = await j.toRDF(input, { format });
        return [written, await j.fromRDF(written), await j.canonize(input)];
      });
    }),
    { seed: 1, numRuns: 200 },
  );
});
