// Changes to documents that have maps, scoped contexts, lists and graphs, or describe a node twice.
import { describe, expect, it } from "vitest";
import { createEngine, defineVocabulary, expand } from "../index.js";

const ex = defineVocabulary({ prefix: "ex", namespace: "urn:ex:", properties: { name: {} } });
const engine = createEngine({ vocabularies: [ex] });
const [A, B, P, N] = ["urn:a", "urn:b", "urn:p", "urn:n"];
const TERMS = {
  byId: { "@id": P, "@container": "@id" },
  byType: { "@id": P, "@container": "@type" },
  byKey: { "@id": P, "@container": "@index", "@index": "urn:key" },
  graphs: { "@id": P, "@container": ["@graph", "@id"] },
  list: { "@id": P, "@container": "@list" },
  reverse: { "@reverse": P, "@type": "@id", "@container": "@index" },
  T: { "@id": "urn:T", "@context": { name: "urn:ex:name" } },
};
const read = (members, options) => engine.readDocument({ "@context": TERMS, ...members }, options);
const a = (members) => ({ "@id": A, ...members });
const mark = (node) => node.with(N, 1);
const putA = (edit) => (document) => document.put(edit(document.node(A)));
const updateRoot = (change) => (document) => document.put(document.roots[0].update(P, change));
const removeWithN = (document) => document.remove(document.nodes().find((node) => node.has(N)));

it.each([
  [
    "edits a member of an id map as it stands",
    { byId: { [A]: { [B]: {} } } },
    putA(mark),
    { byId: { [A]: { [B]: {}, [N]: 1 } } },
  ],
  ["updates one as it stands", { byId: { [A]: {} } }, updateRoot(mark), { byId: { [A]: { [N]: 1 } } }],
  [
    "takes its id away",
    { byId: { [A]: { [N]: 1 } } },
    putA((node) => node.withId(undefined)),
    { byId: { "@none": { [N]: 1 } } },
  ],
  [
    "removes the type that a key gives",
    { byType: { T: A, "@none": B } },
    (document) => document.remove(A),
    { byType: { "@none": [B, a()] } },
  ],
  [
    "renames a string in a type map",
    { byType: { T: A } },
    putA((node) => node.withId(B)),
    { byType: { T: { "@id": B, "@type": "T" } } },
  ],
  [
    "removes the property that a key gives",
    { byKey: { k: a({ [N]: 1 }) } },
    putA((node) => node.without("urn:key")),
    { byKey: { "@none": a({ [N]: 1 }) } },
  ],
  [
    "keeps the name of a graph that it empties",
    { graphs: { [A]: { [N]: 1 } } },
    removeWithN,
    { graphs: { [A]: {} } },
  ],
  ["keeps a list that it empties", { list: { [N]: 1 } }, removeWithN, { list: [] }],
  [
    "leaves no node in place of a list that it empties",
    { [P]: { "@list": { [N]: 1 } } },
    removeWithN,
    { [P]: { "@list": [] } },
  ],
  ["does not turn a node into a map", { reverse: A }, putA(mark), { reverse: [a({ [N]: 1 })] }],
  [
    "updates a node inside its graph",
    { [P]: { "@graph": a({ [B]: 1 }) } },
    updateRoot(mark),
    { [P]: { "@graph": a({ [B]: 1, [N]: 1 }) } },
  ],
  [
    "updates a list without joining it to another",
    { [P]: [{ "@list": 1 }, { "@list": [2] }] },
    updateRoot((n) => n + 1),
    { [P]: [{ "@list": [2] }, { "@list": [3] }] },
  ],
  [
    "updates each account of a node where it stands, and a shared value once",
    { "@graph": [a({ [P]: [1, 2] }), a({ [P]: [2, 3] })] },
    putA((node) => node.update(P, (_, index) => index)),
    { "@graph": [a({ [P]: [0, 1] }), a({ [P]: [1, 2] })] },
  ],
  [
    "edits an account that stands inside another",
    a({ [N]: 1, [P]: a({ [N]: 2, [B]: 3 }) }),
    putA((node) => node.without(N)),
    a({ [P]: a({ [B]: 3 }) }),
  ],
  [
    "names a root that has since joined a graph",
    { [N]: 1 },
    (document) =>
      document
        .put(engine.read(a({ [N]: 2 })))
        .put(engine.read({ "@id": P, [N]: 3 }))
        .remove(P)
        .put(document.roots[0].withId(B)),
    { "@graph": [{ "@id": B, [N]: 1 }, a({ [N]: 2 })] },
  ],
])("%s", (_, before, change, after) => {
  expect(engine.write(change(read(before)))).toEqual({ "@context": TERMS, ...after });
});

it("describes a reference without the context of its holder's type", () => {
  const document = read({ "@type": "T", [P]: a() });
  const next = document.put(document.roots[0].get(P).with(ex.name, "x"));
  expect(expand(engine.write(next))[0][P]).toEqual([a({ "urn:ex:name": [{ "@value": "x" }] })]);
});

it("writes no new key under `@reverse`", () => {
  const { roots } = read({ "@reverse": { reverse: A } });
  expect(expand(engine.write(roots[0].with(P, 1)))).toEqual([{ [P]: [{ "@value": 1 }] }]);
});

it("keeps a context that does not propagate on its root", () => {
  const root = { "@context": { "@propagate": false, n: N }, n: 1 };
  const next = engine.readDocument(root).put(engine.read(a({ [N]: 2 })));
  expect(expand(engine.write(next))).toEqual(expand([root, a({ [N]: 2 })]));
});

it("adds a member under the root's context, and not that of its type", () => {
  const context = { T: { "@id": "urn:T", "@context": { "@propagate": true, name: "urn:ex:name" } } };
  const next = engine
    .readDocument({ "@context": context, "@type": "T" })
    .put(engine.read(a({ "urn:ex:name": 1 })));
  expect(expand(engine.write(next))[1]).toEqual(a({ "urn:ex:name": [{ "@value": 1 }] }));
});

it.each([
  ["does not propagate", { "@context": { "@propagate": false, n: B }, n: 1 }, { "@context": { n: N }, n: 2 }],
  [
    "has a type's over it",
    { "@context": TERMS, "@type": "T" },
    { "@context": { p: P }, n: 1, p: { "@context": { n: N }, n: 2 } },
  ],
])("gains a guest's terms with no change of meaning, where its context %s", (_, host, guest) => {
  const edited = engine.read(host).with(A, engine.read(guest));
  expect(expand(engine.write(edited))).toEqual([{ ...expand(host)[0], [A]: expand(guest) }]);
});

it("defines a guest's terms in the guest, where its host stands in an index map under a type's context", () => {
  const document = engine.readDocument({
    "@context": { ...TERMS, map: { "@id": P, "@container": "@index" } },
    "@type": "T",
    map: { i: a({ [B]: 1 }) },
  });
  const next = putA((node) => node.with(P, engine.read({ "@context": { n: N }, n: 2 })))(document);
  expect(next.node(A).get(P).get(N)).toBe(2);
});

it("puts back the accounts of a root that has since joined a graph, and gained a term", () => {
  const document = read(a({ byType: { T: A } }));
  const next = document.put(engine.read({ [N]: 1 })).put(document.node(A).withId(B).with(ex.name, "x"));
  expect(expand(engine.write(next))[0]).toEqual({
    "@id": B,
    [P]: [{ "@id": B, "@type": ["urn:T", "urn:T"] }],
    "urn:ex:name": [{ "@value": "x" }],
  });
});

it("puts no value of another key into a graph when it writes a property anew", () => {
  const context = { graph: { "@id": P, "@container": "@graph" }, byId: TERMS.byId };
  const json = { "@context": context, graph: { [N]: 1 }, byId: { [A]: { [N]: 2 } } };
  const edited = engine.read(json).append(P, { value: "x", language: "en" });
  expect(expand(engine.write(edited))[0][P]).toEqual(expect.arrayContaining(expand(json)[0][P]));
});

it("finds a node that only a waiting change has", () => {
  const document = read(a({ [B]: 1 }));
  const root = document.node(A).with(P, engine.read({ [B]: 2 }));
  expect(engine.write(document.put(root).put(mark(root.get(P))))[P]).toEqual({ [B]: 2, [N]: 1 });
  expect(engine.write(document.put(root).remove(root.get(P)))[P]).toBeUndefined();
});

it("refuses a node that was edited both itself and through a reference to it", () => {
  const document = read(a({ [P]: a() }));
  expect(() => document.put(document.node(A).with(B, 1).update(P, mark))).toThrow(/both itself and through/);
  expect(document.put(document.node(A).update(P, mark)).node(A).get(N)).toBe(1);
});

describe("a node from another document keeps its meaning", () => {
  const base = "https://guest.example/";
  const guest = (context, members) => ({ "@context": context, ...a(members) });
  it.each([
    ["with relative IRIs in nested arrays", {}, guest({ p: { "@id": P, "@type": "@id" } }, { p: [["x"]] })],
    [
      "with a null, where the host has a term for JSON",
      { p: { "@id": P, "@type": "@json" } },
      guest({ p: P }, { p: null, [N]: 1 }),
    ],
    [
      "with an undefined key that the host protects",
      { "@protected": true, p: P },
      guest({ n: N }, { p: 1, n: 1 }),
    ],
    ["with an undefined key under `@reverse`", { p: P }, guest({ n: N }, { "@reverse": { p: {} }, n: 1 })],
    [
      "under a term that redefines itself",
      { p: { "@id": P, "@context": { p: { "@id": P, "@type": "@id" } } } },
      guest({ p: P }, { p: "x" }),
    ],
    ["with what its second account includes", {}, [a({ [N]: 1 }), a({ "@included": { "@id": B, [N]: 2 } })]],
  ])("%s", (_, context, json) => {
    const host = engine.readDocument({ "@context": context, "@graph": [] });
    const next = host.put(engine.readDocument(json, { base }).node(A));
    expect(engine.toRdf(engine.write(next))).toEqual(engine.toRdf(json, { base }));
  });
});

describe("reading", () => {
  it("resolves the key of an id map without the base of the node under it", () => {
    const document = read(
      { byId: { x: { "@context": { "@base": "https://inner.example/" } } } },
      { base: "https://b.example/" },
    );
    expect(document.roots[0].get(P).id).toBe("https://b.example/x");
  });

  it("reports the fault of a member of which nothing else is left", () => {
    const { diagnostics } = read({ "@graph": [{ "@id": 1 }] });
    expect(diagnostics.map(({ code, pointer }) => [code, pointer])).toEqual([
      ["invalid-value", "/@graph/0/@id"],
    ]);
  });

  it("validates a node whose first account is a string in a type map", () => {
    expect(engine.validate(read({ byType: { T: A }, "@included": a({ [N]: 1 }) }))).toEqual([]);
  });
});
