import { as } from "@quadrille/vocab-as";
import { expect, it } from "vitest";
import { createEngine } from "../index.js";

const [A, B, C] = ["a", "b", "c"].map((name) => `https://x.example/${name}`);
const engine = createEngine({ vocabularies: [as] });
const shout = (text) => text.toUpperCase();

it.each([
  [
    "nests",
    { object: { tag: [A, { name: "a", x: null }], y: 1 } },
    (n) => n.update(as.object, (note) => note.update(as.tag, (tag) => tag.update(as.name, shout))),
    { object: { tag: [A, { name: "A", x: null }], y: 1 } },
  ],
  [
    "keeps each text's language",
    { content: "a", contentMap: { en: "a", de: "b" } },
    (n) => n.update(as.content, shout),
    { content: "A", contentMap: { en: "A", de: "B" } },
  ],
  [
    "leaves what it does not change as written",
    { to: ["as:Public", null, A] },
    (n) => n.update(as.to, (to, index) => (index === 1 ? B : to)),
    { to: ["as:Public", null, B] },
  ],
  [
    "removes and multiplies",
    { to: [A, B] },
    (n) => n.update(as.to, ({ id }) => (id === A ? undefined : [B, C])),
    { to: [B, C] },
  ],
  ["removes the key of a lone value", { to: A, cc: B }, (n) => n.update(as.to, () => null), { cc: B }],
  [
    "removes from a language map",
    { nameMap: { en: "a", de: "b" } },
    (n) => n.update(as.name, (name) => (name === "a" ? null : name)),
    { nameMap: { de: "b" } },
  ],
  [
    "stays inside a list",
    { orderedItems: [A, B] },
    (n) => n.update(as.items, (item, index) => (index ? C : item)),
    { orderedItems: [A, C] },
  ],
])("update %s", (_, before, edit, after) => {
  expect(JSON.stringify(edit(engine.read(before)))).toBe(JSON.stringify(after));
});

it("takes null and undefined for no value", () => {
  const note = engine.read({ id: A, summary: "CW", to: A });
  const edited = note
    .with(as.summary, undefined)
    .with(as.cc, null)
    .append(as.to, [null, B, undefined])
    .prepend(as.to, null)
    .withId(null);
  expect(engine.write(edited)).toEqual({ to: [A, B] });
  expect(engine.write(engine.create(as.Note, { id: null, summary: null, to: [undefined, A] }))).toMatchObject(
    { type: "Note", to: [A] },
  );
});

it("keeps an embedded actor where create or write is asked to, through edits too", () => {
  const actor = engine.create(as.Person, { id: A, name: "Wren" });
  const like = engine.create(as.Like, { actor }, { embed: [as.actor] }).with(as.object, B);
  expect(engine.write(like).actor).toEqual({ id: A, type: "Person", name: "Wren" });
  const read = engine.read(engine.write(like));
  expect(engine.write(read, { normalize: true }).actor).toBe(A);
  expect(engine.write(read, { normalize: true, embed: [as.actor] })).toEqual(engine.write(like));
});

it("creates no node with two values of a functional property", () => {
  expect(() => engine.create(as.Note, { published: [new Date(0), new Date(1)] })).toThrow(
    /as:published takes one value, not 2/,
  );
});
