import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { DataFactory, Store } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { parseRdf, readRdf, writeJsonLd } from "../index.js";

const { blankNode, literal, namedNode, quad } = DataFactory;
const engine = createEngine({ vocabularies: [as] });
const turtle = (text) =>
  parseRdf(`PREFIX as: <${as.$.namespace}> PREFIX : <https://a.example/> ${text}`, "trig");

it("gives a document's shape back", () => {
  const quads = turtle(
    `:list a as:OrderedCollection; as:items (:b :a). :a a as:Note; as:content "Moos"@de; as:sensitive true; as:tag [ as:name "#moss" ].`,
  );
  const expected = {
    "@context": ["https://www.w3.org/ns/activitystreams", { sensitive: "as:sensitive" }],
    id: "https://a.example/list",
    type: "OrderedCollection",
    orderedItems: [
      "https://a.example/b",
      {
        id: "https://a.example/a",
        type: "Note",
        contentMap: { de: "Moos" },
        sensitive: true,
        tag: { name: "#moss" },
      },
    ],
  };
  expect(writeJsonLd(engine, quads)).toEqual(expected);
  expect(readRdf(engine, quads).map((node) => engine.write(node))).toEqual([expected]);
});

it("makes the node that names a graph its root", () => {
  const roots = readRdf(engine, turtle(":b { :a as:tag :b. :b as:tag :a } :c { :c a as:Note }"));
  expect(roots.map(({ id }) => id)).toEqual(["https://a.example/b", "https://a.example/c"]);
});

it("takes a chain longer than the engine's nesting limit", () => {
  const quads = turtle(
    Array.from({ length: 1000 }, (_, at) => `:n${at} as:inReplyTo :n${at + 1} . `).join(""),
  );
  expect(isomorphic(engine.toRdf(writeJsonLd(engine, quads)), quads)).toBe(true);
});

it("loses no statement of any graph, with its cycles and broken lists", () => {
  const rdf = (name) => namedNode(`http://www.w3.org/1999/02/22-rdf-syntax-ns#${name}`);
  const node = fc.constantFrom(blankNode("a"), blankNode("b"), blankNode("c"), namedNode("x:n"));
  const predicate = fc.constantFrom(rdf("first"), rdf("rest"), rdf("type"), as.tag, as.items);
  const object = fc.oneof(node, fc.constantFrom(rdf("nil"), literal("x"), literal(5)));
  const property = fc.property(fc.array(fc.tuple(node, predicate, object)), (triples) => {
    const quads = new Store(triples.map((terms) => quad(...terms))).getQuads();
    expect(isomorphic(engine.toRdf(writeJsonLd(engine, quads)), quads)).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
