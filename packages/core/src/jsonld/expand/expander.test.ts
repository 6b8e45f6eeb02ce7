import { expect, it } from "vitest";
import { expand } from "../../index.js";

const P = "https://v.example/p";

it("does not resolve the key of a type map against the base (step 13.8.3.4)", () => {
  const input = { "@context": { p: { "@id": P, "@container": "@type" } }, p: { T: { "@type": "T" } } };
  expect(expand(input, { base: "https://b.example/" })).toEqual([
    { [P]: [{ "@type": ["T", "https://b.example/T"] }] },
  ]);
});

it.each([[{ "@list": { "@id": 1 } }], [{ "@list": [], "@language": "en" }], [{ "@list": [], "@value": 1 }]])(
  "drops the free list of %j before it looks at it (step 13.4.11.1)",
  (input) => expect(expand(input)).toEqual([]),
);

it("makes no property of a reverse term with no values under `@reverse` (step 13.13.4)", () => {
  expect(expand({ "@context": { r: { "@reverse": P } }, "@reverse": { r: [] } })).toEqual([]);
});

it("takes a graph that is the one member of a set at the top for the default graph (step 17.2)", () => {
  expect(expand({ "@set": { "@graph": { [P]: 1 } } })).toEqual([{ [P]: [{ "@value": 1 }] }]);
});
