import { describe, expect, it } from "vitest";
import { frame } from "../../index.js";

const context = { "@vocab": "https://v.example/", "@base": "https://a.example/" };
const framed = (nodes, pattern, options?) => {
  const { "@context": _, ...result } = frame(
    { "@context": context, "@graph": nodes },
    { "@context": context, ...pattern },
    options,
  );
  return result;
};
const idsOf = (nodes, pattern, options?) =>
  framed(nodes, pattern, { omitGraph: false, ...options })["@graph"].map((node) => node["@id"]);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe("matching", () => {
  const nodes = [
    { "@id": "1", "@type": "Book", n: 0, by: { "@id": "wren", "@type": "Person", age: 3, name: "Wren" } },
    { "@id": "2", "@type": "Film", n: "", by: { "@id": "lark", "@type": "Club", age: 3 } },
    { "@id": "3", "@type": "Book", n: { "@list": [7] } },
  ];

  // Frame Matching, steps 2.3, 2.6 and 2.9; Value Pattern Matching, step 3.
  it.each([
    [{ n: 0 }, ["1"]],
    [{ n: "" }, ["2"]],
    [{ n: [0, ""] }, ["1", "2"]],
    [{ n: { "@list": [{}] } }, ["3"]],
    [{ "@id": ["1", "2"], "@type": "Book" }, ["1"]],
    [{ "@id": {}, "@type": "Film" }, ["2"]],
    [{ "@type": "Book", by: [] }, ["3"]],
    [{ by: { "@type": "Person" } }, ["1"]],
    [{ by: { age: 3, name: {} } }, ["1", "2"]],
    [{ "@requireAll": true, by: { age: 3, name: {} } }, ["1"]],
  ])("%j selects %j", (pattern, ids) => expect(idsOf(nodes, pattern)).toEqual(ids));

  it("keeps the order of the input where it is not to be ordered", () => {
    expect(idsOf(nodes.toReversed(), { n: {} }, { ordered: false })).toEqual(["3", "2", "1"]);
  });

  it("looks in the default graph alone with frameDefault", () => {
    const graphs = [{ "@id": "1", n: 1, "@graph": { "@id": "2", n: 2 } }];
    expect(idsOf(graphs, { n: {} })).toEqual(["1", "2"]);
    expect(idsOf(graphs, { n: {} }, { frameDefault: true })).toEqual(["1"]);
  });

  it("selects a relative id", () => {
    expect(frame({ "@id": "./", "x:p": 1 }, { "@id": "./" })).toEqual({ "@id": "./", "x:p": 1 });
  });
});

it("keeps values that look like nothing", () => {
  const node = { "@id": "1", p: [0, false, "", "@null"], q: "@null" };
  expect(framed([node], {})).toEqual(node);
});

it("embeds the nodes of a list in a list", () => {
  const node = { "@id": "1", p: { "@list": [{ "@list": [{ name: "Wren" }] }] } };
  expect(framed([node], { "@id": "1" })).toEqual(node);
});

it.each([
  [{ "@container": "@language" }, { en: "Moss" }],
  [{ "@container": "@index" }, { first: "Moss" }],
  [{ "@type": "@json" }, { counts: [0] }],
])("takes {} for a wildcard under a term with %j", (definition, value) => {
  const local = { p: { "@id": "x:p", ...definition } };
  const node = { "@context": local, "@id": "x:1", p: value };
  const input = [node, { "@id": "x:2", "x:q": 1 }];
  expect(frame(input, { "@context": local, p: {} })).toEqual(node);
  expect(frame(input, { "@context": local, p: { "@omitDefault": true } })).toEqual(node);
});

it("takes a frame as text or bytes", () => {
  const input = [1, 2].map((n) => ({ "@id": `x:${n}`, "x:p": n }));
  const text = '\uFEFF{ "x:p": 2 }';
  expect([frame(input, text), frame(input, new TextEncoder().encode(text))]).toEqual([input[1], input[1]]);
});

it.each([
  ["{", "invalid frame", undefined],
  ["5", "invalid frame", ""],
  [[{}, {}], "invalid frame", ""],
  [{ "@type": "Undefined" }, "invalid frame", "/@type"],
  [{ "x:p": { "@id": "_:b" } }, "invalid frame", "/x:p/@id"],
  [{ "x:p": { "@explicit": "yes" } }, "invalid frame", "/x:p/@explicit"],
  [{ "x:p": { "@embed": "@last" } }, "invalid @embed value", "/x:p/@embed"],
])("refuses the frame %j, and says that the fault is the frame's", (pattern, code, pointer) => {
  expect(() => frame({}, pattern)).toThrow(
    expect.objectContaining({
      code,
      message: expect.stringMatching(/^in the frame: /),
      ...(pointer !== undefined && { pointer }),
    }),
  );
});

describe("limits", () => {
  const past = (option) => expect.objectContaining({ code: "limit-exceeded", option });
  const chain = (count) => times(count, (at) => ({ "@id": `${at}`, next: { "@id": `${at + 1}` } }));
  const diamonds = (count) =>
    times(count, (at) => ({ "@id": `${at}`, a: { "@id": `${at + 1}` }, b: { "@id": `${at + 1}` } }));

  it("bound a result that doubles at each level", () => {
    const always = { "@id": "0", "@embed": "@always" };
    expect(() => framed(diamonds(60), always)).toThrow(past("maxFramedValues"));
    expect(framed(diamonds(2), always).b.b).toEqual({ "@id": "2" });
    expect(() => framed(diamonds(8), always, { maxFramedValues: 100 })).toThrow(past("maxFramedValues"));
  });

  it("bound a long text that is embedded again and again", () => {
    const nodes = [{ "@id": "hub", text: "x".repeat(1e6) }, ...times(1000, () => ({ to: { "@id": "hub" } }))];
    expect(() => framed(nodes, { to: {} })).toThrow(past("maxFramedValues"));
  });

  it("grow with the input", () => {
    const nodes = [{ "@id": "hub", text: "x".repeat(2e7) }, ...times(10, () => ({ to: { "@id": "hub" } }))];
    expect(framed(nodes, { to: {} })["@graph"]).toHaveLength(10);
  });

  it("bound the depth of a chain, whatever the call stack holds", () => {
    expect(JSON.stringify(framed(chain(1499), { "@id": "0" }))).toContain('{"@id":"1499"}');
    const long = chain(20_000);
    expect(() => framed(long, { "@id": "0" })).toThrow(past("maxEmbedDepth"));
    let last = framed(long, { "@id": "0" }, { maxEmbedDepth: Infinity });
    while (last.next) last = last.next;
    expect(last).toEqual({ "@id": "20000" });
    expect(idsOf(long, { "@embed": "@never" })).toHaveLength(20_001);
  });
});
