import { Readable } from "node:stream";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createEngine, createReader } from "../index.js";
import { readStream } from "./index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const EX = "https://ex.example/";
const engine = createEngine({ vocabularies: [as] });

async function collect(chunks, options, reader = engine) {
  const nodes = [];
  try {
    for await (const node of readStream(reader, chunks, options)) nodes.push(node);
  } catch (error) {
    return Object.assign(nodes, { error });
  }
  return nodes;
}
const idsIn = async (json, options, reader) => {
  const nodes = await collect([typeof json === "string" ? json : JSON.stringify(json)], options, reader);
  if (nodes.error) throw nodes.error;
  return nodes.map(({ id }) => id);
};
const note = (n, more) => ({ id: `${EX}${n}`, type: "Note", ...more });
const outbox = (orderedItems) => ({
  "@context": AS,
  id: `${EX}outbox`,
  type: "OrderedCollection",
  orderedItems,
});

it("gives the whole document's nodes, wherever the text is cut and the root's keys stand", async () => {
  const member = fc.oneof(
    fc.constantFrom(`${EX}far`, "/near"),
    fc.record(
      {
        id: fc.constantFrom(`${EX}a`, "posts/1", "_:b"),
        type: fc.constantFrom("Note", "Nute"),
        content: fc.string({ unit: fc.constantFrom(...'é€😀"\\\n]},') }),
        published: fc.constantFrom("2024-03-05 10:20", "never"),
        width: fc.constantFrom(1200, -1.5e-7),
        mood: fc.constant({ url: "/moss.png" }),
      },
      { requiredKeys: ["type"] },
    ),
  );
  const head = Object.entries({
    "@context": [AS, { mood: `${EX}mood` }],
    id: `${EX}users/outbox`,
    type: "OrderedCollection",
  });
  const facts = (node) => [node.id, node.pointer, node.diagnostics, node.toJSON(), engine.expand(node)];
  const check = async (members, key, others, at, indent, sizes, encoding) => {
    const text = JSON.stringify(Object.fromEntries(others.toSpliced(at, 0, [key, members])), null, indent);
    const whole = encoding ? Buffer.from(text, encoding) : text;
    const chunks = [];
    for (let start = 0; start < whole.length; start += chunks.at(-1).length)
      chunks.push(whole.slice(start, start + sizes[chunks.length % sizes.length]));
    const root = engine.read(text);
    expect((await collect(chunks)).map(facts)).toEqual(root.all(as.items).map(facts));
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(member, { maxLength: 4 }),
      fc.constantFrom("orderedItems", "items"),
      fc.shuffledSubarray(head, { minLength: 1 }),
      fc.nat(3),
      fc.nat(1),
      fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 }),
      fc.constantFrom("utf8", "utf16le", undefined),
      check,
    ),
    { seed: 16, numRuns: 300 },
  );
});

describe("what it yields", () => {
  const context = { "@vocab": EX, graph: "@graph" };
  const things = [1, 2].map((n) => ({ "@id": `${EX}${n}`, name: "x" }));
  const both = [`${EX}1`, `${EX}2`];
  it.each([
    ["a top-level array", [note(1), [note(2)]], both],
    ["a graph", { "@context": context, "@graph": things }, both],
    ["a named graph, under an alias", { graph: things, "@id": "urn:g", "@context": context }, both],
    ["an item list", { "@context": context, "@type": "ItemList", itemListElement: things }, both],
    ["a collection with no context", { orderedItems: [note(1), null, `${EX}2`] }, both],
    ["an empty collection", outbox([]), []],
    [
      "an order, whose items are no list",
      { "@context": context, "@id": "urn:order", items: things },
      ["urn:order"],
    ],
    ["one note", note(1, { tag: [note(2)] }), [`${EX}1`]],
    ["JSON Lines", `${JSON.stringify(note(1))}\r\n\n${JSON.stringify(outbox([note(2)]))}\n`, both],
    ["documents as jq prints them", [1, 2].map((n) => JSON.stringify(note(n), null, 2)).join("\n"), both],
    ["a repeated key", `{"orderedItems": ["${EX}1"], "totalItems": 2, "orderedItems": ["${EX}2"]}`, both],
    ["no text", " \n", []],
  ])("%s", async (_, json, ids) => expect(await idsIn(json)).toEqual(ids));

  it("takes the keys of other lists, or of none", async () => {
    const catalog = { "@context": context, "@id": "urn:catalog", dataset: things };
    expect(await idsIn(catalog, { keys: ["dataset"] })).toEqual(both);
    expect(await idsIn(outbox([note(1)]), { keys: [] })).toEqual([`${EX}outbox`]);
  });

  it("keeps the items of what is no list", async () => {
    const order = { "@context": context, items: things, total: 2 };
    expect((await collect([JSON.stringify(order)]))[0].toJSON()).toEqual(order);
  });

  it("gives the root without its members to onRoot", async () => {
    const roots = [];
    await idsIn({ ...outbox([note(1)]), totalItems: 1 }, { onRoot: (root) => roots.push(root.toJSON()) });
    expect(roots).toEqual([{ ...outbox([]), totalItems: 1 }]);
  });

  it("gives nodes that can be edited and written", async () => {
    const [node] = await collect([JSON.stringify(outbox([note(1)]))]);
    expect(engine.write(node.with(as.name, "Moss"))).toEqual({
      "@context": AS,
      ...note(1, { name: "Moss" }),
    });
  });

  it("reports a fault of the shared context once", async () => {
    const nodes = await collect([
      JSON.stringify({ ...outbox([note(1), note(2)]), "@context": [AS, `${EX}gone`] }),
    ]);
    expect(nodes.map(({ diagnostics }) => diagnostics.map(({ code }) => code))).toEqual([
      ["context-skipped"],
      [],
    ]);
  });
});

describe("sources", () => {
  const text = JSON.stringify(outbox([note(1)]));
  it.each([
    ["a Node stream", () => Readable.from([Buffer.from(`\uFEFF${text}`)])],
    ["a web stream", () => new Response(text).body],
    ["a string", () => text],
  ])("%s", async (_, open) => {
    expect((await collect(open(), {}, createReader({ vocabularies: [as] }))).map(({ id }) => id)).toEqual([
      `${EX}1`,
    ]);
  });

  it("asks for no more than it needs, and closes the source when it is left", async () => {
    let given = 0;
    let isClosed = false;
    async function* endless() {
      try {
        yield text.slice(0, text.indexOf("[") + 1);
        for (;;) yield `${JSON.stringify(note(++given))},`;
      } finally {
        isClosed = true;
      }
    }
    for await (const node of readStream(engine, endless())) if (node.id === `${EX}3`) break;
    expect([given, isClosed]).toEqual([3, true]);
  });

  it("refuses what is no stream", async () => {
    expect((await collect({})).error.code).toBe("invalid-argument");
    expect((await collect([{ type: "Note" }])).error.code).toBe("invalid-argument");
  });
});

describe("faults", () => {
  const text = JSON.stringify(outbox([note(1), note(2), note(3)]), null, 1);

  it.each([
    ["breaks off", text.slice(0, text.lastIndexOf("Note")), { code: "invalid-json", line: 16, column: 13 }],
    ["has a bad member", text.replace(`"${EX}3"`, "nope"), { code: "invalid-json", line: 15, column: 10 }],
  ])("gives what came before a text that %s", async (_, broken, error) => {
    const nodes = await collect([broken]);
    expect(nodes.map(({ id }) => id)).toEqual([`${EX}1`, `${EX}2`]);
    expect(nodes.error).toMatchObject(error);
  });

  it("refuses a member under strict, with its pointer", async () => {
    const nodes = await collect([JSON.stringify(outbox([note(1), note(2, { published: "never" })]))], {
      strict: true,
    });
    expect([nodes.length, nodes.error.pointer]).toEqual([1, "/orderedItems/1/published"]);
  });

  const small = createEngine({ vocabularies: [as], maxBytes: 150 });
  const notes = Array.from({ length: 20 }, (_, n) => note(n));

  it("bounds a member with maxBytes, and not the text", async () => {
    expect(await idsIn(outbox(notes), {}, small)).toHaveLength(20);
    expect(await idsIn({ orderedItems: notes }, {}, small)).toHaveLength(20);
    await expect(idsIn(outbox([note(1, { name: "x".repeat(150) })]), {}, small)).rejects.toMatchObject({
      option: "maxBytes",
    });
  });

  it("says so when a context comes too late for members that could wait no longer", async () => {
    await expect(
      idsIn({ orderedItems: notes, "@context": [AS, { type: null }] }, {}, small),
    ).rejects.toMatchObject({ code: "late-key" });
  });
});
