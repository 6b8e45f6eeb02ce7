// `jsonld.util` and `jsonld.url`, beside jsonld.js's.
import ours from "@quadrille/jsonld";
import fc from "fast-check";
import peer from "jsonld";
import { expect, it } from "vitest";
import { expectSame, expectSameResult } from "./support.js";

const value = fc.constantFrom(
  "a",
  "b",
  1,
  { "@id": "x" },
  { "@id": "x", p: 1 },
  { "@value": 1 },
  { "@value": 1, "@index": "i" },
);
const values = fc.oneof(value, fc.array(value, { maxLength: 3 }));
const subject = fc.record(
  { p: fc.oneof(values, fc.record({ "@list": fc.array(value) }, { noNullPrototype: true })) },
  { requiredKeys: [], noNullPrototype: true },
);
const flags = fc.record({
  propertyIsArray: fc.boolean(),
  valueIsArray: fc.boolean(),
  allowDuplicate: fc.boolean(),
  prependValue: fc.boolean(),
});

it.each(["addValue", "removeValue", "hasValue", "hasProperty", "getValues", "removeProperty"])(
  "%s equals jsonld.js's",
  (name) =>
    fc.assert(
      fc.asyncProperty(subject, values, flags, async (...given) => {
        // jsonld.js adds `undefined` where it prepends an array to nothing, and drops the later of two duplicates.
        fc.pre(!(given[2].prependValue && Array.isArray(given[1])));
        await expectSameResult((jsonld) => {
          const [target, member, options] = structuredClone(given);
          return [jsonld[name](target, "p", member, options), target];
        });
      }),
      { seed: 1, numRuns: 300 },
    ),
);

it("keeps the values that jsonld.js's helpers lose", () => {
  const target = { p: 0 };
  ours.addValue(target, "p", [1, 2], { prependValue: true });
  expect([target.p, ours.getValues({ p: false }, "p")]).toEqual([[1, 2, 0], [false]]);
});

it.each([
  (j) => j.util.clone({ a: [1, new Set([{}]), new Map([[1, []]])], at: new URL("https://a.example/") }),
  (j) =>
    j.relabelBlankNodes([
      { "@id": "_:z", "urn:b": [{ "@list": [{}, { "@id": "_:z" }] }], "urn:a": [{}, { "@value": 1 }] },
    ]),
  (j) =>
    j.parseLinkHeader('<a,b>; rel="next"; title="x, y", <c>; rel=next, <d>;rel="up" ; type="text/html", <e>'),
  (j) => j.buildHeaders({ a: "b" }),
  (j) => ["bb", "c", "ba"].sort(j.compareShortestLeast),
  (j) => ["T", ["T"], {}, { "@default": ["T"] }].map((type) => j.validateTypeValue(type, true)),
  (j) =>
    ["https://u:p@a.example:443/a/../b/c?d#e", "http://a.example:8080", "x/y", "urn:a:b"].map((url) =>
      j.url.parse(url),
    ),
  (j) =>
    ["../x?y", "#z", "", "_:b", "urn:a"].map((iri) =>
      j.url.prependBase(j.url.parse("https://a.example/b/c/d"), iri),
    ),
  (j) =>
    ["https://a.example/b/x", "https://b.example/"].map((iri) =>
      j.url.removeBase("https://a.example/b/c/d", iri),
    ),
  (j) => ["a:b", "_:b", "a b:c", "/a", 1].map((iri) => [j.url.isAbsolute(iri), j.url.isRelative(iri)]),
  async (j) => {
    let loads = 0;
    const load = new j.RequestQueue().wrapLoader(async () => ++loads);
    return [await Promise.all([load("a"), load("a")]), await load("a")];
  },
])("helper %# equals jsonld.js's", (job) => expectSameResult(job));

it.each([(j) => j.validateTypeValue({}), (j) => j.buildHeaders({ ACCEPT: "*" })])(
  "helper %# throws as jsonld.js's",
  async (job) => expect(await expectSame(job)).toHaveProperty("name"),
);

it("has every member that jsonld.js has, but those that are internal or undefined there", () => {
  const members = (object, other) =>
    Object.keys(object).filter((name) => typeof object[name] !== typeof other[name]);
  expect([members(peer, ours), members(peer.util, ours.util), members(peer.url, ours.url)]).toEqual([
    ["_documentLoader"],
    [],
    ["parsers"],
  ]);
});
