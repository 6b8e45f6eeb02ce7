import { EventEmitter, once } from "node:events";
import { Readable } from "node:stream";
import { text as textOf } from "node:stream/consumers";
import { createEngine } from "@quadrille/core";
import fc from "fast-check";
import jsonld from "jsonld";
import { DataFactory, Parser, Store } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { describe, expect, it } from "vitest";
import { JsonLdParser, JsonLdSerializer } from "./index.js";

const EX = "https://ex.example/";
const context = {
  "@vocab": EX,
  knows: { "@type": "@id" },
  items: { "@container": "@list" },
  orderedItems: { "@type": "@json" },
};
// A few of these fill a part.
const padding = "x".repeat(20_000);
const thing = (n) => ({
  "@id": `${EX}${n}`,
  name: `é😀 ${n}`,
  padding,
  knows: "_:shared",
  part: { size: n },
});
const things = (count) => Array.from({ length: count }, (_, n) => thing(n));

const distinct = (quads) => new Store(quads).getQuads();
const peerQuads = async (json) =>
  new Parser().parse(await jsonld.toRDF(json, { format: "application/n-quads" }));
const parse = (chunks, options) => new JsonLdParser(options).import(Readable.from(chunks)).toArray();

describe("JsonLdParser", () => {
  it("gives jsonld.js's statements, wherever the text is cut and the root's keys stand", async () => {
    const check = async (key, count, others, at, size) => {
      const json = key
        ? Object.fromEntries(others.toSpliced(at, 0, [key, things(count)]))
        : things(count).map((one) => ({ "@context": context, ...one }));
      const bytes = Buffer.from(JSON.stringify(json));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      expect(isomorphic(distinct(await parse(chunks)), await peerQuads(json))).toBe(true);
    };
    const root = fc.shuffledSubarray(
      Object.entries({ "@context": context, "@id": `${EX}root`, "@type": "Root", name: "root" }),
    );
    const key = fc.constantFrom("@graph", "items", "itemListElement", "orderedItems", undefined);
    await fc.assert(
      fc.asyncProperty(key, fc.nat(12), root, fc.nat(4), fc.integer({ min: 500, max: 9000 }), check),
      { seed: 16, numRuns: 80 },
    );
  });

  it.each([
    ["its id and type have come", { "@id": `${EX}root`, "@type": "Root" }, {}],
    ["it is told that none will", {}, { streamingProfile: true }],
  ])("gives quads before the root ends, once %s", async (_, root, options) => {
    const parser = new JsonLdParser(options);
    parser.write(JSON.stringify({ "@context": context, ...root, "@graph": things(12) }).slice(0, -2));
    expect((await once(parser, "data"))[0].subject.value).toBe(`${EX}0`);
    parser.destroy();
  });

  it("refuses a graph's name that comes after quads that it gave without", async () => {
    const text = JSON.stringify({ "@context": context, "@graph": things(12), "@id": `${EX}late` });
    await expect(parse([text], { streamingProfile: true })).rejects.toMatchObject({ code: "late-key" });
    await expect(parse([text], { engine: createEngine({ maxBytes: 100_000 }) })).rejects.toMatchObject({
      code: "late-key",
    });
  });

  it("gives what came before a fault, and then the fault's place in the whole", async () => {
    const members = things(12).map((one) => ({ "@context": context, ...one }));
    const names = new Set();
    const reading = async (text) => {
      for await (const { subject } of new JsonLdParser().end(text))
        if (subject.termType === "NamedNode") names.add(subject.value);
    };
    await expect(reading(JSON.stringify(members).slice(0, -9))).rejects.toMatchObject({
      code: "invalid-json",
      line: 1,
    });
    expect(names.size).toBe(11);
    await expect(reading(JSON.stringify([...members, { "@id": 1 }]))).rejects.toMatchObject({
      pointer: "/12/@id",
    });
  });

  it("takes a base, a graph, a loader and a bare emitter, and asks for a context once", async () => {
    const asked = [];
    const documentLoader = { load: async (url) => asked.push(url) && { "@context": context } };
    const defaultGraph = DataFactory.namedNode(`${EX}graph`);
    const source = new EventEmitter();
    const parser = new JsonLdParser({ baseIRI: EX, defaultGraph, documentLoader }).import(source);
    const told = once(parser, "context");
    source.emit("data", JSON.stringify({ "@context": `${EX}context`, "@id": "root", items: things(12) }));
    source.emit("end");
    const store = new Store(await parser.toArray());
    expect([store.countQuads(`${EX}root`, `${EX}items`, null, defaultGraph), asked, await told]).toEqual([
      1,
      [`${EX}context`],
      [`${EX}context`],
    ]);
  });

  it("passes on its source's error", async () => {
    const source = new Readable({ read: () => source.destroy(new Error("the disk is gone")) });
    await expect(new JsonLdParser().import(source).toArray()).rejects.toThrow("the disk is gone");
  });
});

describe("JsonLdSerializer", () => {
  const some = `_:a <${EX}name> "Moss"@en, "\\"\\n", 1, true; a <${EX}Plant>, "no type", _:type; <${EX}steps> (1 _:a).
    <${EX}graph> { _:a <${EX}knows> <${EX}b> } _:g { _:g <${EX}knows> _:a }`;
  const many = Array.from({ length: 2000 - 14 }, (_, n) => `<${EX}${n % 700}> <${EX}size> ${n} . `).join("");

  it.each([
    {},
    { space: 2 },
    { context },
    { context: { graph: "@graph", list: { "@id": `${EX}steps`, "@container": ["@set"] } }, space: "\t" },
  ])("writes what jsonld.js reads as the same quads, with %j", async (options) => {
    for (const turtle of ["", some, many + some, some + many + some]) {
      const quads = new Parser().parse(turtle);
      const text = await textOf(new JsonLdSerializer(options).import(Readable.from(quads)));
      expect(isomorphic(await peerQuads(JSON.parse(text)), distinct(quads))).toBe(true);
      expect(text).toBe(`${JSON.stringify(JSON.parse(text), null, options.space)}\n`);
    }
  });

  it("refuses a term that RDF 1.1 lacks", async () => {
    const { quad, namedNode, variable } = DataFactory;
    const serializer = new JsonLdSerializer().end(quad(variable("x"), namedNode(EX), namedNode(EX)));
    await expect(textOf(serializer)).rejects.toMatchObject({ code: "invalid-term" });
  });
});
