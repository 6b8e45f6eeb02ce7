import { createEngine, defineVocabulary, text } from "@quadrille/core";
import { describe, expect, it } from "vitest";
import { createGraph } from "../index.js";

const ex = defineVocabulary({
  prefix: "ex",
  namespace: "https://ex.example/ns#",
  types: { Box: {} },
  properties: {
    name: { range: [text] },
    part: { range: ["Box"], inverseOf: "partOf" },
    partOf: {},
    lid: { extends: ["part"] },
  },
});
const engine = createEngine({ vocabularies: [ex] });
const context = { "@vocab": ex.$.namespace };
const box = (id, members) => ({ "@id": id, "@type": "Box", ...members });
const source = {
  "@context": context,
  "@graph": [
    box("urn:a", { part: { "@id": "_:n" } }),
    box("urn:b", { part: { "@id": "_:n" } }),
    { "@id": "_:n", name: "lid" },
  ],
};

describe.each([
  ["a document", engine.readDocument(source)],
  ["a node", engine.read(source)],
  ["quads", engine.toRdf(source)],
])("a blank node that two members share, in %s,", (_, document) => {
  const graph = createGraph(engine);
  graph.add(document);

  it("is one node to a query, and reached from both", async () => {
    const rows = await graph.select("SELECT ?x { ?x ex:part/ex:name 'lid' } ORDER BY ?x");
    expect(rows.map(({ x }) => x.value)).toEqual(["urn:a", "urn:b"]);
    expect(graph.nodes(ex.Box).map((node) => node.get(ex.part).get(ex.name))).toEqual(["lid", "lid"]);
    expect(graph.nodes()).toHaveLength(3);
  });
});

it("reads a link from its other end, across documents", async () => {
  const graph = createGraph(engine);
  graph.add(engine.read({ "@context": context, ...box("urn:a", { lid: { "@id": "urn:b" } }) }));
  graph.add(engine.read({ "@context": context, ...box("urn:b", { part: { "@id": "urn:c" } }) }));
  graph.add(engine.read({ "@context": context, name: "nameless", part: { "@id": "urn:b" } }));
  const spell = (nodes) => nodes.map((node) => node.id ?? node.get(ex.name)).sort();
  expect(spell(graph.node("urn:b").all(ex.partOf))).toEqual(["nameless", "urn:a"]);
  expect(spell(graph.node("urn:b").referrers(ex.part))).toEqual(["nameless", "urn:a"]);
  expect(await graph.ask("ASK { <urn:c> ex:partOf+ <urn:a> }")).toBe(true);
  expect(await graph.ask("ASK { <urn:a> !ex:part <urn:b> }")).toBe(true);
});

it("keeps the source of a document that needed a base and a context", () => {
  const graph = createGraph(engine);
  const json = { "@context": "https://c.example/", ...box("./", { name: "root" }) };
  graph.add(
    engine.readDocument(json, { base: "https://a.example/", contexts: () => ({ "@context": context }) }),
  );
  expect(engine.write(graph.node("https://a.example/"))).toEqual(json);
});
