import { expect, it } from "vitest";
import { compact, expand, toRdf } from "../../index.js";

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

const Q = "https://v.example/q";
const one = { [Q]: [{ "@value": 1 }] };
const two = { [Q]: [{ "@value": 2 }] };
const termFor = (definition) => ({ p: { "@id": P, ...definition } });

it.each([
  ["an empty list, beside a reverse term", { p: { "@reverse": P } }, { "@list": [] }],
  ["an empty list, beside a term for JSON", termFor({ "@type": "@json" }), { "@list": [] }],
  ["a JSON value with an index", termFor({ "@type": "@json" }), { ...literals[0], "@index": "i" }],
  [
    "a JSON value whose term redefines itself",
    termFor({ "@type": "@json", "@context": { p: Q } }),
    literals[0],
  ],
  [
    "a direction, beside a language map",
    termFor({ "@container": "@language" }),
    { "@value": "x", "@direction": "rtl" },
  ],
  [
    "no direction, under a default one",
    { "@direction": "rtl", ...termFor({ "@container": "@language" }) },
    { "@value": "x" },
  ],
  [
    "a text in a list of lists",
    termFor({ "@type": "@id", "@container": "@list" }),
    { "@list": [{ "@list": [{ "@value": "x" }] }] },
  ],
  [
    "a graph of two nodes in an index map",
    termFor({ "@container": ["@graph", "@index"] }),
    { "@graph": [one, two] },
  ],
  ["an empty graph in an id map", termFor({ "@container": ["@graph", "@id"] }), { "@id": Q, "@graph": [] }],
  [
    "a graph in a map by property",
    termFor({ "@container": "@index", "@index": Q }),
    { "@graph": [one], "@index": "i" },
  ],
  [
    "a graph's name under a scoped base",
    { "@base": P, ...termFor({ "@context": { "@base": "urn:x" } }) },
    { "@id": Q, "@graph": [one] },
  ],
  [
    "the key of an id map under a scoped base",
    termFor({ "@container": "@id", "@context": { "@base": P } }),
    { "@id": Q, ...one },
  ],
])("keeps %s", (_, context, value) => {
  expect(expand(compact({ [P]: value }, context))).toEqual([{ [P]: [value] }]);
});

it("keeps the statement whose value is an empty graph, under a `@graph` container", () => {
  const compacted = compact({ [P]: { "@graph": [] } }, termFor({ "@container": "@graph" }));
  expect(toRdf(compacted).map(({ predicate }) => predicate.value)).toEqual([P]);
});

it("writes the members of an index map under the context of their holder's type, as expansion reads them", () => {
  const context = {
    ...termFor({ "@container": "@index" }),
    q: Q,
    T: { "@id": "urn:T", "@context": { q: "urn:other" } },
  };
  const node = { "@type": ["urn:T"], [P]: [{ ...one, "@index": "i" }] };
  expect(expand(compact(node, context))).toEqual([node]);
});
