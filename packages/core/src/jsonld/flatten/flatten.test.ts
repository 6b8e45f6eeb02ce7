import { expect, it } from "vitest";
import { createEngine, flatten } from "../../index.js";

const P = "https://v.example/p";
const [A, B] = ["https://a.example/a", "https://a.example/b"];

it.each([[[]], [[{ "@id": A, [P]: 1 }]]])("puts %j under an alias of @graph", (nodes) => {
  expect(flatten(nodes, { nodes: "@graph" })).toEqual({ "@context": { nodes: "@graph" }, nodes });
});

it("orders nodes by id, or else by first mention", () => {
  const input = { "@id": B, [P]: { "@id": A, [P]: 1 } };
  const ids = (options) => flatten(input, null, options).map((node) => node["@id"]);
  expect([ids({}), ids({ ordered: false })]).toEqual([
    [A, B],
    [B, A],
  ]);
});

// Node Map Generation, steps 4.1.2 and 5.3.
it.each([1, 20])("merges equal values among %i of each kind, and no lists", (count) => {
  const kinds = (text) => [
    { "@id": `x:${text}` },
    { "@value": `x:${text}` },
    { "@value": `x:${text}`, "@language": "en" },
    { "@value": `x:${text}`, "@index": "en" },
    { "@value": `x:${text}`, "@type": P },
    { "@value": { text, other: 1 }, "@type": "@json" },
    { "@value": text },
    { "@value": `${text}` },
  ];
  const values = Array.from({ length: count }, (_, index) => kinds(index)).flat();
  const again = [
    { "@value": { other: 1, text: 0 }, "@type": "@json" },
    { "@value": "x:0", "@language": "EN" },
  ];
  const list = { "@list": [] };
  const input = [
    { "@id": A, [P]: [...values, list] },
    { "@id": A, [P]: [...values, ...again, list] },
  ];
  expect(flatten(input)).toEqual([{ "@id": A, [P]: [...values, list, list] }]);
});

it("leaves a node as it was", () => {
  const engine = createEngine();
  const node = engine.read({ "@id": A, "@type": P, [P]: [1, 1, { "@id": A, "@type": B, [P]: 2 }] });
  const before = engine.expand(node);
  expect(flatten(node)).toEqual([
    { "@id": A, "@type": [P, B], [P]: [{ "@value": 1 }, { "@id": A }, { "@value": 2 }] },
  ]);
  expect(engine.expand(node)).toEqual(before);
});

it("takes a document that was read", () => {
  const nodes = [
    { "@id": A, [P]: [{ "@id": B }] },
    { "@id": B, [P]: [{ "@value": 1 }] },
  ];
  expect(flatten(createEngine().readDocument({ "@graph": nodes }))).toEqual(nodes);
});

it("takes a chain of 30,000 references", () => {
  const chain = Array.from({ length: 30_000 }, (_, at) => ({
    "@id": `_:${at}`,
    [P]: { "@id": `_:${at + 1}` },
  }));
  expect(flatten(chain)).toHaveLength(30_000);
});
