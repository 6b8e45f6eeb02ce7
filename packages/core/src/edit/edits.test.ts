import { as } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";
import { describe, expect, it } from "vitest";
import { createEngine } from "../index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const [A, B, C] = ["a", "b", "c"].map((name) => `https://x.example/${name}`);
const engine = createEngine({ vocabularies: [as, toot] });
const withCode = (code) => expect.objectContaining({ code });

describe("an edit changes the source under the document's own spelling", () => {
  it.each([
    [
      "in place",
      { summary: "old", type: "Note" },
      (n) => n.with(as.summary, "new"),
      { summary: "new", type: "Note" },
    ],
    [
      "under a prefixed key",
      { "as:summary": "old" },
      (n) => n.with(as.summary, "new"),
      { "as:summary": "new" },
    ],
    [
      "under the document's own term",
      { "@context": { cw: `${AS}#summary` } },
      (n) => n.with(as.summary, "new"),
      { "@context": { cw: `${AS}#summary` }, cw: "new" },
    ],
    [
      "replacing both keys of a text",
      { contentMap: { en: "a" }, x: 1, content: "a" },
      (n) => n.with(as.content, "b"),
      { x: 1, content: "b" },
    ],
    [
      "with a tagged text in a map",
      { content: "a", x: 1 },
      (n) => n.with(as.content, { value: "b", language: "de" }),
      { contentMap: { de: "b" }, x: 1 },
    ],
    ["keeping an array", { to: [A] }, (n) => n.with(as.to, B), { to: [B] }],
    [
      "under the list key of an ordered collection",
      { type: "OrderedCollection" },
      (n) => n.append(as.items, [A, B]),
      { type: "OrderedCollection", orderedItems: [A, B] },
    ],
    [
      "making an array of a lone value",
      { to: "as:Public" },
      (n) => n.prepend(as.to, A),
      { to: [A, "as:Public"] },
    ],
    [
      "past values that reading leaves out",
      { to: [null, A, 5, B] },
      (n) => n.insert(as.to, 1, C).removeAt(as.to, 0),
      { to: [null, 5, C, B] },
    ],
    [
      "inside a list",
      { items: { "@list": [A, { id: B }] } },
      (n) => n.swap(as.items, 0, 1),
      { items: { "@list": [{ id: B }, A] } },
    ],
    [
      "removing a text and its repeat",
      { content: "a", contentMap: { en: "a" } },
      (n) => n.removeAt(as.content, 0),
      {},
    ],
    [
      "adding to a language map",
      { nameMap: { en: "a" } },
      (n) => n.append(as.name, { value: "b", language: "de" }),
      { nameMap: { en: "a", de: "b" } },
    ],
    ["under every key", { to: A, "as:to": { id: B }, cc: C }, (n) => n.without(as.to), { cc: C }],
    [
      "inside a nest",
      { "@context": [AS, { more: "@nest" }], more: { name: "a" } },
      (n) => n.with(as.name, "b"),
      { "@context": [AS, { more: "@nest" }], more: { name: "b" } },
    ],
    ["of an id", { type: "Note", "@id": A }, (n) => n.withId(B), { type: "Note", "@id": B }],
    [
      "keeping what relative IRIs meant",
      { id: A, url: "c" },
      (n) => n.withId("https://y.example/"),
      { "@context": [AS, { "@base": A }], id: "https://y.example/", url: "c" },
    ],
    [
      "adding just the definition that it needs",
      { "@context": AS, type: "Note" },
      (n) => n.with(as.sensitive, true),
      { "@context": [AS, { sensitive: "as:sensitive" }], type: "Note", sensitive: true },
    ],
    [
      "as an IRI where the name is taken",
      { "@context": [AS, { sensitive: A }] },
      (n) => n.with(as.sensitive, true),
      { "@context": [AS, { sensitive: A }], [as.sensitive.value]: true },
    ],
    [
      "as an IRI where a definition would capture another key",
      { "@context": AS, type: "Question", tag: { type: "Note", votersCount: 1 } },
      (n) => n.with(toot.votersCount, 2),
      {
        "@context": AS,
        type: "Question",
        tag: { type: "Note", votersCount: 1 },
        [toot.votersCount.value]: 2,
      },
    ],
  ])("%s", (_, before, edit, after) => {
    expect(JSON.stringify(engine.write(edit(engine.read(before))))).toBe(JSON.stringify(after));
  });
});

it("shares what did not change", () => {
  const activity = engine.read({ type: "Create", object: { type: "Note" } });
  const note = activity.get(as.object);
  expect(activity.with(as.summary, "CW").get(as.object)).toBe(note);
  expect(activity.has(as.summary)).toBe(false);
});

it("puts an edited node back with only its edit", () => {
  const source = {
    "@context": [AS, { ex: "https://ex.example/" }],
    object: { type: "Note", summary: null, to: ["as:Public"], "ex:k": [[1, 2]], name: "a" },
  };
  const activity = engine.read(source);
  const edited = activity.with(as.object, activity.get(as.object).with(as.name, "b"));
  expect(engine.write(edited)).toEqual({ ...source, object: { ...source.object, name: "b" } });
});

it("re-spells a node in its new host, and keeps its unknown keys", () => {
  const guest = engine.read({
    "@context": [AS, { body: "as:content", mood: `${A}#mood`, tone: `${A}#tone` }],
    type: "Note",
    body: "Hi",
    mood: "damp",
    tone: "low",
  });
  const host = engine.read({ "@context": [AS, { "@language": "fr", mood: `${B}#mood` }], type: "Create" });
  expect(engine.write(host.with(as.object, guest))).toEqual({
    "@context": [AS, { "@language": "fr", mood: `${B}#mood`, tone: `${A}#tone` }],
    type: "Create",
    object: {
      "@context": { "@language": null, mood: `${A}#mood` },
      type: "Note",
      content: "Hi",
      mood: "damp",
      tone: "low",
    },
  });
});

it("describes a reference that is edited", () => {
  const actor = engine.read({ actor: A }).get(as.actor);
  expect(engine.write(actor.with(as.name, "Wren"))).toEqual({ "@context": AS, id: A, name: "Wren" });
});

it.each([
  ["index-out-of-range", (n) => n.removeAt(as.to, 1)],
  ["index-out-of-range", (n) => n.insert(as.to, 2, A)],
  ["index-out-of-range", (n) => n.swap(as.to, 0, 0.5)],
  ["invalid-value", (n) => n.with(as.published, "yesterday")],
  ["invalid-value", (n) => n.with(as.published, new Date(Number.NaN))],
  ["invalid-value", (n) => n.with(as.totalItems, -1)],
  ["invalid-value", (n) => n.append(as.to, "not an IRI")],
  ["invalid-value", (n) => n.with(as.content, n)],
  ["invalid-value", (n) => n.with(as.content, { value: "a", language: "en US" })],
  ["invalid-value", (n) => n.withId("1")],
  ["invalid-argument", (n) => n.get("content")],
  ["unknown-term", () => engine.create(as.Note, { contnet: "Hi" })],
])("refuses with %s: %s", (code, edit) => {
  expect(() => edit(engine.read({ type: "Note", to: A }))).toThrow(withCode(code));
});

it("creates a node with the smallest context, and keeps it so through edits", () => {
  const emoji = engine.create(toot.Emoji, { name: ":fern:" });
  const note = engine.create(as.Note, {
    content: "Hi",
    to: as.Public,
    tag: emoji,
    summary: undefined,
    duration: { minutes: 90 },
  });
  expect(engine.write(note)).toEqual({
    "@context": [AS, { toot: "http://joinmastodon.org/ns#", Emoji: "toot:Emoji" }],
    type: "Note",
    content: "Hi",
    to: [`${AS}#Public`],
    tag: [{ type: "Emoji", name: ":fern:" }],
    duration: "PT90M",
  });
  expect(engine.write(note.without(as.tag))["@context"]).toBe(AS);
});

it("puts a node back with its own context, key order and faults", () => {
  const tag = {
    "@context": [AS, { unused: A }],
    name: "a",
    type: "Hashtag",
    id: null,
    url: "u",
    cc: "Public",
  };
  const note = engine.read({ "@context": AS, id: A, type: "Note", tag: [B, tag] });
  const edited = note.with(as.tag, [B, note.all(as.tag)[1].with(as.name, "b")]);
  expect(JSON.stringify(edited)).toBe(
    JSON.stringify({ "@context": AS, id: A, type: "Note", tag: [B, { ...tag, name: "b" }] }),
  );
});

describe("the value of an undefined key", () => {
  const extra = { mood: "damp", row: { type: 3, id: 5, owner: { id: "12", url: "u" } } };
  const note = engine.read({ "@context": [AS, { "@language": "en" }], id: A, type: "Note", ...extra });

  it("stays as written when its node is moved or normalized", () => {
    expect(engine.read({ type: "Create" }).with(as.object, note).get(as.object).unknown).toEqual(extra);
    expect(engine.write(note, { normalize: true })).toEqual({
      "@context": AS,
      id: A,
      type: "Note",
      ...extra,
    });
  });

  it("is re-spelled where a name in it would lose its meaning", () => {
    const aliased = engine.read({ "@context": [AS, { body: "as:content" }], row: { body: "a" } });
    expect(engine.write(aliased, { normalize: true }).row).toEqual({ content: "a" });
  });
});

it("keeps a language map that has several texts in one language", () => {
  const note = engine.read({ nameMap: { en: ["a", "b"] } }).append(as.name, { value: "c", language: "de" });
  expect(engine.write(note)).toEqual({ nameMap: { en: ["a", "b"], de: "c" } });
  expect(engine.create(as.Note, { nameMap: { en: ["a", "b"] } }).all(as.name)).toEqual(["a", "b"]);
});

it("swaps a value that two keys hold without doubling it", () => {
  const swapped = engine.read({ to: [A], "as:to": [{ id: A }, { id: B }] }).swap(as.to, 0, 1);
  expect(swapped.all(as.to).map(String)).toEqual([B, A]);
});

it("edits a property that thousands of keys hold", () => {
  const keys = (value) => Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`k${n}`, value]));
  const note = engine.read({ "@context": [AS, keys("as:name")], ...keys("a"), x: 1 });
  const keysOf = (node) => Object.keys(engine.write(node));
  expect(keysOf(note.with(as.name, "b"))).toEqual(["@context", "k0", "x"]);
  expect(keysOf(note.without(as.name))).toEqual(["@context", "x"]);
  expect(keysOf(note.removeAt(as.name, 0))).toEqual(["@context", "x"]);
});

it("does not repeat more skipped contexts than maxContexts on each node", () => {
  const urls = (length) => Array.from({ length }, (_, n) => `${A}/${n}`);
  const normalized = (count) =>
    engine.write(engine.read({ "@context": [AS, ...urls(count)], tag: { x: 1 } }), { normalize: true });
  expect(normalized(32).tag).toEqual([{ "@context": urls(32), x: 1 }]);
  expect(() => normalized(33)).toThrow(expect.objectContaining({ option: "maxContexts" }));
});

it("refuses a type as a property, and a property as a type", () => {
  expect(() => engine.read({}).with(as.Note, "a")).toThrow(withCode("invalid-argument"));
  expect(() => engine.create(as.content)).toThrow(withCode("invalid-argument"));
});
