import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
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
