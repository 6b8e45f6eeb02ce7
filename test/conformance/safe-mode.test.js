import { compact, createEngine, expand, flatten, frame, fromRdf, toRdf } from "@quadrille/core";
import { expandIn, pointerTo, toRdfIn } from "@quadrille/core/internal";
import { canonize } from "@quadrille/rdf";
import { as } from "@quadrille/vocab-as";
import jsonld from "jsonld";
import { DataFactory } from "n3";
import { describe, expect, it } from "vitest";

const [S, P] = ["https://a.example/s", "https://v.example/p"];
const safe = { safe: true };
const engine = createEngine({ vocabularies: [as] });
const under = (context, members = { [P]: 1 }) => ({ "@context": context, "@id": S, ...members });
const p = (definition, value) => under({ p: { "@id": P, ...definition } }, { p: value });
const refusal = (code, pointer) => expect.objectContaining({ name: "QuadrilleError", code, pointer });

const IN_EXPANSION = [
  ["invalid property", "/extra", under({}, { [P]: 1, extra: 1 })],
  ["invalid property", "/extra", { extra: 1 }],
  ["invalid property", "/extra", under({ extra: null }, { [P]: 1, extra: 1 })],
  ["invalid property", "/@extra", under({}, { [P]: 1, "@extra": 1 })],
  ["invalid property", "/@import", under({}, { [P]: 1, "@import": "x" })],
  ["invalid property", "/a b", under({ "@vocab": "https://v.example/" }, { "a b": 1 })],
  ["invalid property", "/p/extra", p({}, { "@value": 1, extra: 1 })],
  ["invalid property", "/p/extra", p({}, { "@list": [], extra: 1 })],
  ["invalid property", "/p/@list/0/extra", p({}, { "@list": [{ extra: 1 }] })],
  ["invalid property", "/@reverse/extra", under({}, { [P]: 1, "@reverse": { extra: { "@id": S } } })],
  ["invalid property", "/@nest/extra", under({}, { [P]: 1, "@nest": { extra: 1 } })],
  ["invalid property", "/@included/extra", under({}, { "@included": { [P]: 1, extra: 1 } })],
  ["empty object", "/@graph/1", { "@graph": [{ [P]: 1 }, {}] }],
  ["free-floating scalar", "/0", ["text"]],
  ["object with only @id", "", { "@id": S }],
  ["object with only @id", "/p", p({ "@container": "@graph", "@type": "@id" }, S)],
  ["object with only @value", "/p", p({ "@container": "@graph" }, "text")],
  ["object with only @value", "/@graph/0", { "@graph": [{ "@value": 1 }] }],
  ["object with only @list", "", { "@list": [] }],
  ["object with only @language", "/p", p({}, { "@language": "en" })],
  ["null @value value", "/p", p({}, { "@value": null })],
  ["invalid @language value", "/p", p({}, { "@value": "a", "@language": "en_GB" })],
  ["invalid @language value", "/p/en_GB", p({ "@container": "@language" }, { en_GB: "a" })],
  ["invalid @language value", "/@context", under({ "@language": "en_GB" })],
  ["relative @id reference", "/id", { "@context": { id: "@id" }, id: "s", [P]: 1 }],
  ["relative @type reference", "/@type", { "@type": ["Extra"] }],
  ["relative @vocab reference", "/@context", under({ "@vocab": "v/" })],
  ["reserved @id value", "/@id", { "@id": "@extra", [P]: 1 }],
  ["reserved @id value", "/p", p({ "@type": "@id" }, "@extra")],
  ["reserved @id value", "/@context/1", under([{}, { a: "@extra" }])],
  ["reserved @reverse value", "/@context", under({ a: { "@reverse": "@extra" } })],
  ["reserved term", "/@context", under({ "@extra": P })],
];

const IN_CONVERSION = [
  ["blank node predicate", "/extra", under({ "@vocab": "_:" }, { extra: 1 })],
  ["relative object reference", "/p/1", p({ "@type": "@id" }, [S, "o"])],
  ["relative object reference", "/p/0", p({ "@type": "@id", "@container": "@list" }, ["o"])],
  ["relative subject reference", "/r", under({ r: { "@reverse": P, "@type": "@id" } }, { r: "s" })],
  ["rdfDirection not set", "/p", p({ "@direction": "rtl" }, "a")],
];

const peerCode = (job) =>
  job.then(
    () => undefined,
    (error) => error.details.event.code,
  );

describe("safe mode refuses what jsonld.js's does", () => {
  it.each(IN_EXPANSION)("%s at %j, in every algorithm", async (code, pointer, input) => {
    expect(await peerCode(jsonld.expand(input, safe))).toBe(code);
    // The first call fills the cache of contexts, which must not hide a fault from the others.
    expect(() => [toRdf(input), toRdf(input)]).not.toThrow();
    const expected = refusal(code, pointer);
    expect(() => expand(JSON.stringify(input), safe)).toThrow(expected);
    expect(() => compact(input, {}, safe)).toThrow(expected);
    expect(() => flatten(input, null, safe)).toThrow(expected);
    expect(() => frame(input, {}, safe)).toThrow(expected);
    expect(() => engine.toRdf(input, safe)).toThrow(expected);
    await expect(canonize(engine, input, safe)).rejects.toEqual(expected);
  });

  it.each(IN_CONVERSION)("%s at %j, on the way to RDF", async (code, pointer, input) => {
    expect(await peerCode(jsonld.toRDF(input, safe))).toBe(code);
    expect(expand(input, safe)).toEqual(expand(input));
    expect(() => toRdf(input, safe)).toThrow(refusal(code, pointer));
    await expect(canonize(engine, input, safe)).rejects.toEqual(refusal(code, pointer));
  });

  it("an ill-formed language in quads", async () => {
    const { literal, namedNode, quad } = DataFactory;
    const quads = ["en", "en_gb"].map((tag) => quad(namedNode(S), namedNode(P), literal("a", tag)));
    expect(await peerCode(jsonld.fromRDF(quads, safe))).toBe("invalid @language value");
    expect(() => fromRdf(quads, safe)).toThrow(refusal("invalid @language value", "/1/object"));
  });

  it("a fault in a remote context, in the context of the result, and in a frame", () => {
    const contexts = () => ({ "@context": { "@extra": P } });
    const sound = { "@id": S, [P]: 1 };
    expect(() => expand(under("https://c.example/"), { contexts, safe: true })).toThrow(
      refusal("reserved term", "/@context"),
    );
    expect(() => compact(sound, { "@extra": P }, safe)).toThrow(refusal("reserved term", "/@context"));
    expect(() => frame(sound, { [P]: { extra: {} } }, safe)).toThrow(
      /^in the frame: invalid property: "extra"/,
    );
    expect(frame(sound, { "@id": S, "@embed": "@never", [P]: { "@default": 2 } }, safe)).toEqual(sound);
  });
});

it.each([
  ["invalid IRI", "/p", p({ "@type": "@id" }, "https://a.example/{x}")],
  ["invalid IRI", "/p", p({ "@type": "https://a.example/{x}" }, "a")],
  ["invalid IRI", "/p", p({ "@id": "https://v.example/#a#b" }, 1)],
  ["invalid @language value", "/p", p({ "@language": "en_GB" }, "a")],
  ["invalid property", "/@base", under({}, { [P]: 1, "@base": S })],
])("safe mode also refuses what only we drop: %s at %j", (code, pointer, input) => {
  expect(() => toRdf(input, safe)).toThrow(refusal(code, pointer));
});

it.each([
  under({}, { [P]: 1, "x:q": null }),
  p({}, []),
  p({}, {}),
  p({ "@type": "@json" }, { extra: null }),
  p({}, { "@value": null, "@type": "@json" }),
  p({ "@container": "@graph" }, { [P]: 1 }),
  p({ "@container": "@language" }, { "@none": "a", "de-CH": "b" }),
  { "@graph": { "@set": [{ "@id": "_:a", "@type": "_:T" }] } },
])("safe mode admits %j, as jsonld.js's does", async (input) => {
  expect(await canonize(engine, input, safe)).toBe(await jsonld.canonize(input));
});

it("checks what was read of a node", () => {
  const note = { id: S, type: "Note", content: "Hi" };
  expect(toRdf(engine.read(note), safe)).toHaveLength(2);
  expect(() => toRdf(engine.read({ ...note, extra: 1 }), safe)).toThrow(
    refusal("blank node predicate", "/extra"),
  );
});

it("tells a listener of each event once, and goes on", () => {
  const events = [];
  const onEvent = (code, place, value) => events.push([code, pointerTo(place), value]);
  const input = { "@context": { "@extra": P }, "@graph": [{ "@id": "g", a: 1, "@graph": { [P]: 1 } }, 5] };
  expect(toRdfIn(undefined, input, { onEvent })).toEqual([]);
  expect(events).toEqual([
    ["reserved term", "/@context", "@extra"],
    ["free-floating scalar", "/@graph/1", 5],
    ["relative @id reference", "/@graph/0/@id", "g"],
    ["invalid property", "/@graph/0/a", "a"],
    ["relative graph reference", "/@graph/0/@id", "g"],
  ]);
});

it("takes expanded input as it is", () => {
  const input = [{ "@id": "s" }, { "@id": "", [P]: [{ "@value": 1 }] }];
  expect(expandIn(undefined, input, { isExpanded: true, base: S })).toEqual(input);
});
