import { expect, it } from "vitest";
import { compact, expand } from "../../index.js";

const P = "https://v.example/p";
const lists = [1, 2, 3].map((value) => ({ "@list": [{ "@value": value }] }));
const literals = [[1], [2], { a: 3 }].map((value) => ({ "@value": value, "@type": "@json" }));

it.each([
  [{ p: { "@id": P, "@container": "@list" } }, lists],
  [{ [P]: { "@container": "@list" } }, lists],
  [{ [P]: { "@type": "@json" } }, literals],
  [{ p: { "@id": P, "@container": "@list" }, [P]: { "@container": "@list" } }, lists],
  [{ [P]: { "@container": "@list" }, q: { "@id": "x:q", "@nest": "@nest" } }, lists],
])("keeps several lists or JSON values apart under %j", (context, values) => {
  const [node] = expand(compact({ [P]: values, "x:q": 1 }, context));
  expect(node).toEqual({ [P]: expect.arrayContaining(values), "x:q": [{ "@value": 1 }] });
  expect(node[P]).toHaveLength(3);
});
