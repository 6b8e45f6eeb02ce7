import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { DataFactory } from "n3";
import { describe, expect, it } from "vitest";
import { canonize, parseRdf } from "./index.js";

const engine = createEngine({ vocabularies: [as] });

describe("canonize", () => {
  // RDF Dataset Canonicalization, example 2, and its canonical form.
  const input = "PREFIX : <http://example.com/#> :p :q _:e0 . :p :r _:e1 . _:e0 :s :u . _:e1 :t :u .";
  const expected = `<http://example.com/#p> <http://example.com/#q> _:c14n0 .
<http://example.com/#p> <http://example.com/#r> _:c14n1 .
_:c14n0 <http://example.com/#s> <http://example.com/#u> .
_:c14n1 <http://example.com/#t> <http://example.com/#u> .
`;

  it("labels quads and a document alike", async () => {
    expect(await canonize(engine, parseRdf(input, "turtle"))).toBe(expected);
    const u = { "@id": "http://example.com/#u" };
    const json = {
      "@context": { "@vocab": "http://example.com/#" },
      "@id": "http://example.com/#p",
      r: { t: u },
      q: { s: u },
    };
    expect(await canonize(engine, json)).toBe(expected);
  });

  it("labels anew the blank nodes that have canonical labels already", async () => {
    const swapped = expected.replace(/c14n(\d)/g, (_, digit) => `c14n${1 - digit}`);
    const issuedIdentifiers = new Map();
    const quads = parseRdf(swapped, "nquads", { blankPrefix: "" });
    expect(await canonize(engine, quads, { issuedIdentifiers })).toBe(expected);
    expect(Object.fromEntries(issuedIdentifiers)).toEqual({ c14n1: "c14n0", c14n0: "c14n1" });
  });

  it("escapes what N-Quads cannot have in an IRI, in a document and in quads", async () => {
    const { literal, namedNode, quad } = DataFactory;
    const line = '<x:\\u007Bs\\u007D> <x:p\\u007C#a#b> "o"^^<x:\\u005E> .\n';
    const json = { "@id": "x:{s}", "x:p|#a#b": { "@value": "o", "@type": "x:^" } };
    expect(await canonize(engine, json, { safe: true })).toBe(line);
    expect(
      await canonize(engine, [
        quad(namedNode("x:{s}"), namedNode("x:p|#a#b"), literal("o", namedNode("x:^"))),
      ]),
    ).toBe(line);
  });

  it("keeps an IRI with a no-break space, which N-Quads can hold", async () => {
    expect(await canonize(engine, { "@id": "x:a\u00a0b", "x:p": "o" })).toBe('<x:a\u00a0b> <x:p> "o" .\n');
  });

  it("refuses a hash that RDFC-1.0 does not have, and a literal that it cannot spell", async () => {
    await expect(canonize(engine, {}, { hashAlgorithm: "MD5" })).rejects.toMatchObject({
      code: "invalid-option",
    });
    await expect(canonize(engine, parseRdf('<x:s> <x:p> "a"@ar--rtl .', "turtle"))).rejects.toMatchObject({
      code: "invalid-term",
    });
  });

  it.each([
    [
      "a list of 100 notes without ids",
      "orderedItems",
      100,
      (at) => ({ type: "Note", content: `${at}` }),
      401,
    ],
    ["3,000 alike tags", "tag", 3000, () => ({ type: "Mention" }), 6000],
  ])("admits %s", async (_, key, count, make, lines) => {
    const node = engine.read({
      id: "https://a.example/",
      [key]: Array.from({ length: count }, (_, at) => make(at)),
    });
    expect((await canonize(engine, node)).match(/\n/g)).toHaveLength(lines);
  });

  it("gives a list that is bound to be too long only the least steps", async () => {
    const list = { "x:p": { "@list": Array.from({ length: 400 }, () => ({})) } };
    await expect(canonize(engine, list)).rejects.toThrow("more than 2000 steps");
  });

  it("refuses a clique of blank nodes, unless the limit allows it", async () => {
    const clique = (size) => {
      const labels = Array.from({ length: size }, (_, at) => `_:n${at}`);
      return parseRdf(labels.map((label) => `${label} <x:p> ${labels} .`).join("\n"), "turtle");
    };
    await expect(canonize(engine, clique(20))).rejects.toMatchObject({
      code: "limit-exceeded",
      option: "maxIterations",
    });
    await expect(canonize(engine, clique(3), { maxIterations: 2 })).rejects.toMatchObject({
      option: "maxIterations",
    });
    expect(await canonize(engine, clique(3))).toContain("_:c14n2 <x:p> _:c14n0 .");
  });
});
