import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { createEngine, defineVocabulary, expand, isDocument, isNode, text, xsd } from "../index.js";

const EX = "https://ex.example/ns#";
const ex = defineVocabulary({
  prefix: "ex",
  namespace: EX,
  types: { Box: {}, Lid: {} },
  properties: {
    name: { range: [text] },
    size: { range: [xsd.integer], functional: true },
    part: { range: ["Box", "Lid"], inverseOf: "partOf" },
    lid: { range: ["Lid"], extends: ["part"] },
    partOf: { range: ["Box"] },
    author: { range: ["Box"] },
  },
});
const engine = createEngine({ vocabularies: [as, ex] });
const context = { "@vocab": EX };
const graph = (...members) => ({ "@context": context, "@graph": members });
const to = (id) => ({ "@id": id });
const ids = (nodes) => nodes.map(({ id }) => id);
const box = { "@id": "./", "@type": "Box", part: [to("_:n"), to("far")] };
const lid = { "@id": "_:n", "@type": "Lid", name: "lid" };
const crate = engine.readDocument(graph(box, lid));

describe("reading", () => {
  it("leads a reference to the node that the document describes", () => {
    const [near, far] = crate.node("./").all(ex.part);
    expect([near.get(ex.name), near.pointer, near.isReference, far.isReference]).toEqual([
      "lid",
      "/@graph/1",
      false,
      true,
    ]);
    expect(near).toBe(crate.node("_:n"));
    expect([crate.node("far"), ids(crate.roots), ids(crate.nodes(ex.Lid))]).toEqual([
      undefined,
      ["./", "_:n"],
      ["_:n"],
    ]);
    expect(engine.readAll(graph(box, lid))[0].get(ex.part).isReference).toBe(true);
    expect([isDocument(crate), isNode(crate), isDocument(near), isDocument({})]).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it("finds an id as it is written and as it resolves", () => {
    const source = {
      "@context": [context, { p: "https://p.example/" }],
      "@graph": [box, { "@id": "p:1", name: "x" }],
    };
    const based = engine.readDocument(source, { base: "https://a.example/crate/index.json" });
    expect(
      ids(
        ["./", "https://a.example/crate/", new URL("https://p.example/1"), "p:1"].map((id) => based.node(id)),
      ),
    ).toEqual([
      "https://a.example/crate/",
      "https://a.example/crate/",
      "https://p.example/1",
      "https://p.example/1",
    ]);
  });

  it("has every node once, wherever it stands, and all its accounts", () => {
    const document = engine.readDocument([
      {
        "@context": context,
        "@id": "urn:a",
        name: "one",
        lid: { "@list": [{ name: "nameless" }] },
        "@included": [{ "@id": "urn:b", size: 1 }],
      },
      {
        "@context": context,
        "@id": "urn:a",
        "@type": "Box",
        name: ["one", "two"],
        "@reverse": { part: to("urn:c") },
      },
    ]);
    expect(ids(document.nodes())).toEqual(["urn:a", undefined, "urn:b", "urn:c"]);
    const a = document.node("urn:a");
    expect([a.is(ex.Box), a.all(ex.name), document.roots]).toEqual([true, ["one", "two"], [a]]);
    expect(document.node("urn:c").get(ex.part)).toBe(a);
    expect(ids(a.referrers(ex.part))).toEqual(["urn:c"]);
    expect(engine.write(a)).toMatchObject({ "@type": "Box", "@id": "urn:a" });
  });

  it("reads a link from both its ends", () => {
    const document = engine.readDocument(
      graph({ "@id": "a", lid: to("b") }, { "@id": "b", name: "b" }, { "@id": "c", partOf: to("a") }),
    );
    const [a, b, c] = document.roots;
    expect([ids(a.all(ex.part)), ids(b.all(ex.partOf)), b.has(ex.partOf, a), b.has(ex.part)]).toEqual([
      ["b", "c"],
      ["a"],
      true,
      false,
    ]);
    expect([ids(b.referrers(ex.part)), ids(c.referrers(ex.part)), ids(c.referrers(ex.lid))]).toEqual([
      ["a"],
      ["a"],
      [],
    ]);
  });

  it("is validated through its references, each node once", () => {
    const source = graph(
      { "@id": "a", lid: to("b"), size: 1 },
      { "@id": "b", "@type": "Box" },
      { "@id": "a", size: 2 },
    );
    const found = ["outside-range /@graph/0/lid", "not-functional /@graph/0/size"];
    for (const input of [source, engine.readDocument(source)])
      expect(engine.validate(input).map(({ code, pointer }) => `${code} ${pointer}`)).toEqual(found);
  });

  it("is one scope of blank nodes for the algorithms", () => {
    const source = graph({ ...box, "@id": "urn:a" }, lid);
    expect(expand(engine.readDocument(source))).toEqual(expand(source));
    expect(engine.toRdf(engine.readDocument(source))).toEqual(engine.toRdf(source));
  });

  it("can be loaded, or empty", async () => {
    const loaded = await engine.loadDocument(
      { ...graph(box, lid), "@context": "https://c.example/" },
      async () => ({ "@context": context }),
    );
    expect(loaded.put(loaded.node("_:n").with(ex.size, 2)).node("./").get(ex.part).get(ex.size)).toBe(2);
    const first = engine.readDocument([]).put(engine.create(ex.Box, { id: "urn:a" }));
    expect([engine.write(first).length, ids(first.nodes(ex.Box))]).toEqual([1, ["urn:a"]]);
  });
});

describe("put and remove", () => {
  it("change only the node, and leave the old document as it was", () => {
    const next = crate
      .put(crate.node("./").append(ex.part, "more.csv"))
      .put(engine.create(ex.Lid, { id: "more.csv", size: 3 }))
      .remove("_:n");
    expect(JSON.stringify(next)).toBe(
      JSON.stringify(
        graph(
          { ...box, part: [...box.part, to("more.csv")] },
          { "@id": "more.csv", "@type": "Lid", size: 3 },
        ),
      ),
    );
    expect(engine.write(crate)).toEqual(graph(box, lid));
    expect(crate.remove("nothing")).toBe(crate);
  });

  it("let two documents come from one", () => {
    const common = crate.put(crate.node("_:n").with(ex.size, 1));
    const [left, right] = ["l", "r"].map((id) => common.put(engine.create(ex.Box, { id })));
    expect([ids(right.roots), ids(left.roots), ids(common.roots)]).toEqual([
      ["./", "_:n", "r"],
      ["./", "_:n", "l"],
      ["./", "_:n"],
    ]);
  });

  it("keep the last of several puts of one node", () => {
    const old = crate.node("_:n");
    const created = engine.create(ex.Box, { id: "x" });
    const next = crate.put(old.with(ex.size, 1)).put(created).put(old).put(created.with(ex.size, 2));
    expect(engine.write(next)).toEqual(graph(box, lid, { "@id": "x", "@type": "Box", size: 2 }));
    expect(engine.write(crate.put(created).remove("x"))).toEqual(graph(box, lid));
  });

  it("find a node with no id at any depth, after others have moved", () => {
    const nested = engine.readDocument(
      graph(lid, { "@id": "a", part: [{ name: "x" }, { name: "y", part: { name: "z" } }] }),
    );
    const [x, y] = nested.node("a").all(ex.part);
    const next = nested.remove("_:n").remove(x).put(y.get(ex.part).with(ex.name, "Z"));
    expect(engine.write(next)).toEqual(graph({ "@id": "a", part: [{ name: "y", part: { name: "Z" } }] }));
    expect(() => next.put(x.with(ex.size, 1))).toThrow(/no longer in this document/);
  });

  it("replace the node with an id, also one that has a new id", () => {
    expect(engine.write(crate.put(engine.create(ex.Lid, { id: "./" })))).toEqual(
      graph({ "@id": "./", "@type": "Lid" }, lid),
    );
    expect(engine.write(crate.put(crate.node("./").withId("urn:new")))).toEqual(
      graph({ ...box, "@id": "urn:new" }, lid),
    );
  });

  it("add a reference that is described, or describe it where it stands in a nested document", () => {
    const far = crate.node("./").all(ex.part)[1].with(ex.name, "far");
    expect(engine.write(crate.put(far))).toEqual(graph(box, lid, { "@id": "far", name: "far" }));
    const like = engine.readDocument({ type: "Like", actor: "https://a.example/wren" });
    expect(engine.write(like.put(like.roots[0].get(as.actor).with(as.name, "Wren")))).toEqual({
      type: "Like",
      actor: { id: "https://a.example/wren", name: "Wren" },
    });
  });

  it("leave a reference where an embedded node is removed", () => {
    const nested = engine.readDocument({ "@context": context, "@id": "a", part: { "@id": "b", name: "b" } });
    expect(engine.write(nested.remove("b"))).toEqual({ "@context": context, "@id": "a", part: to("b") });
    expect(engine.write(nested.remove("a"))).toEqual(graph());
  });

  it("make a graph of a single root that gains a neighbour, and add to an array under its context", () => {
    const single = engine.readDocument({ "@context": context, ...lid });
    const both = single.put(engine.create(ex.Box, { id: "b" }));
    expect(engine.write(both)).toEqual(graph(lid, { "@id": "b", "@type": "Box" }));
    expect(engine.write(both.put(single.roots[0].with(ex.size, 1)))["@graph"][0]).toEqual({
      ...lid,
      size: 1,
    });
    const array = engine
      .readDocument([{ "@context": context, ...lid }])
      .put(engine.create(ex.Box, { id: "b" }));
    expect(engine.write(array)[1]).toEqual({ "@context": context, "@id": "b", "@type": "Box" });
  });

  it("follow the document's own keys for ids and types", () => {
    const aliased = {
      "@context": [context, { uid: "@id", kind: "@type" }],
      "@graph": [
        { "@id": "_:c", kind: "Lid" },
        { uid: "urn:a", kind: "Box" },
      ],
    };
    const next = engine.readDocument(aliased).put(engine.create(ex.Box, { id: "urn:b" }));
    expect(engine.write(next)["@graph"][2]).toEqual({ uid: "urn:b", kind: "Box" });
  });

  it("edit a node that is described twice in the account that has the property", () => {
    const twice = engine.readDocument(
      graph({ "@id": "a", name: "x", size: 1 }, { "@id": "a", name: "y", part: to("b") }),
    );
    const after = (edit) => engine.write(twice.put(edit(twice.node("a"))))["@graph"];
    expect(after((a) => a.append(ex.part, "c"))).toEqual([
      { "@id": "a", name: "x", size: 1 },
      { "@id": "a", name: "y", part: [to("b"), to("c")] },
    ]);
    expect(after((a) => a.with(ex.name, "z"))).toEqual([
      { "@id": "a", name: "z", size: 1 },
      { "@id": "a", part: to("b") },
    ]);
    expect(twice.node("a").swap(ex.name, 0, 1).all(ex.name)).toEqual(["y", "x"]);
    expect(engine.write(twice.remove("a"))).toEqual(graph());
  });

  it("refer to a member that is given as a value, and take an edit through a reference to where the node stands", () => {
    const root = crate.node("./");
    expect(engine.write(crate.put(root.with(ex.lid, crate.node("_:n"))))).toEqual(
      graph({ ...box, lid: to("_:n") }, lid),
    );
    const edited = root.update(ex.part, (part) => (part.isReference ? part : part.with(ex.name, "cap")));
    expect(edited.get(ex.part).get(ex.name)).toBe("cap");
    expect(engine.write(crate.put(edited.with(ex.size, 1)))).toEqual(
      graph({ ...box, size: 1 }, { ...lid, name: "cap" }),
    );
  });
});

describe("blank nodes of two documents", () => {
  const read = (members) => engine.read({ "@context": context, ...members });
  const subjects = (input) => new Set(engine.toRdf(input).map(({ subject }) => subject.value)).size;

  it.each([
    ["read", read({ "@id": "_:b0", name: "a" }), read({ "@id": "_:b0", name: "b", partOf: to("_:b0") })],
    ["created", engine.create(ex.Box, { id: "_:b0" }), engine.create(ex.Lid, { id: "_:b0", partOf: "_:b0" })],
  ])("stay two when they are %s", (_, a, b) => {
    const joined = a.with(ex.part, b);
    expect(subjects(joined)).toBe(2);
    expect(joined.get(ex.part).get(ex.partOf).id).toBe(joined.get(ex.part).id);
    expect(subjects(joined.with(ex.lid, b))).toBe(2);
    expect(subjects(engine.create(ex.Box, { part: [a, b] }))).toBe(3);
  });

  it("stay two when one is put in a document, or in one of its members", () => {
    const guest = read({ "@id": "_:n", name: "guest" });
    for (const next of [crate.put(guest), crate.put(crate.node("./").with(ex.lid, guest))])
      expect(
        next
          .nodes()
          .map((node) => node.all(ex.name))
          .filter((names) => names.length > 0)
          .sort(),
      ).toEqual([["guest"], ["lid"]]);
  });
});

it("writes an unedited member as it came", () => {
  const own = [context, { uid: "@id" }];
  const member = { uid: "relative", author: "Ann" };
  const source = { "@context": own, "@graph": [member] };
  for (const node of [
    engine.readAll(source, { base: "https://a.example/" })[0],
    engine.readDocument(source).roots[0],
  ])
    expect(JSON.stringify(engine.write(node))).toBe(JSON.stringify({ "@context": own, ...member }));
});
