import { DataFactory, Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { fromRdf, toRdf } from "../../index.js";

const PREFIXES = `PREFIX : <x:> PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>`;
const parse = (text) => new Parser({ format: "TriG" }).parse(`${PREFIXES} ${text}`);
const { blankNode, literal, namedNode, quad, variable } = DataFactory;

it.each([
  ["a list that holds itself", "_:a rdf:first _:a; rdf:rest () ."],
  ["two lists that hold each other", "_:a rdf:first _:b; rdf:rest () . _:b rdf:first _:a; rdf:rest () ."],
  ["a list in another graph than its holder", ":s :p _:a . :g { _:a rdf:first 1; rdf:rest () }"],
  ["a cell that is described in two graphs", ":s :p _:a . _:a rdf:first 1; rdf:rest () . :g { _:a :p 2 }"],
  ["a cell that is a type", ":s :p _:a; a _:a . _:a rdf:first 1; rdf:rest () ."],
  ["a cell that names a graph", ":s :p _:a . _:a rdf:first 1; rdf:rest () . _:a { :s :p 2 }"],
  ["a compound literal that says more", ':s :p [ rdf:value "a"; rdf:direction "rtl"; :p 1 ] .'],
  [
    "numbers that JSON cannot hold",
    ':s :p 9007199254740993, "1E999"^^xsd:double, "INF"^^xsd:double, "0x10"^^xsd:integer .',
  ],
])("loses no statement of %s", (_, text) => {
  const options = { useNativeTypes: true, rdfDirection: "compound-literal" } as const;
  expect(isomorphic(toRdf(fromRdf(parse(text), options), options), parse(text))).toBe(true);
});

it("takes a quad that comes twice for one", () => {
  const quads = parse(":s a :T; :p (1), 2 .");
  expect(fromRdf([...quads, ...quads], { useNativeTypes: true })).toEqual([
    { "@id": "x:s", "@type": ["x:T"], "x:p": [{ "@list": [{ "@value": 1 }] }, { "@value": 2 }] },
  ]);
});

it("keeps the direction of an RDF 1.2 literal", () => {
  expect(fromRdf(parse(':s :p "a"@ar--rtl .'))[0]["x:p"]).toEqual([
    { "@value": "a", "@language": "ar", "@direction": "rtl" },
  ]);
});

it("takes a long list, and lists nested to any depth", () => {
  const [long] = fromRdf(parse(`:s :p (${"1 ".repeat(30_000)}) .`));
  expect(long["x:p"][0]["@list"]).toHaveLength(30_000);
  const cells = Array.from({ length: 30_000 }, (_, at) => `_:n${at} rdf:first _:n${at + 1}; rdf:rest () .`);
  const deep = JSON.stringify(fromRdf(parse(`:s :p _:n0 . ${cells.join("\n")}`)));
  expect(deep.match(/"@list"|#first"/g)).toHaveLength(30_000);
});

it.each([
  [quad(variable("s"), namedNode("x:p"), literal("a")), "/0/subject"],
  [quad(blankNode(), namedNode("@id"), literal("a")), "/0/predicate"],
  [quad(blankNode(), namedNode("__proto__"), literal("a")), "/0/predicate"],
  [quad(blankNode(), namedNode("x:p"), literal("a"), namedNode("@default")), "/0/graph"],
  [null, "/0/subject"],
])("refuses a term that JSON-LD cannot hold, and says where it is", (bad, pointer) => {
  expect(() => fromRdf([bad])).toThrow(expect.objectContaining({ code: "invalid-term", pointer }));
});

it("says how to read text", () => expect(() => fromRdf("<x:s> <x:p> <x:o> .")).toThrow(/parseRdf/));
