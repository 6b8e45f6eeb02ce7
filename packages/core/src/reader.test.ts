import { inspect } from "node:util";
import { as } from "@quadrille/vocab-as";
import { expect, it } from "vitest";
import { createEngine, createReader, isNode } from "./index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const json = { "@context": AS, type: "Create", object: { type: "Note", content: "Hi", sensitive: "true" } };
const reader = createReader({ vocabularies: [as] });

it("reads and repairs as an engine does", () => {
  const activity = reader.read(json);
  expect(activity.get(as.object).get(as.sensitive)).toBe(true);
  expect(activity.diagnostics).toEqual(createEngine({ vocabularies: [as] }).read(json).diagnostics);
  expect(reader.readAll([json, json])).toHaveLength(2);
  expect(reader.term("as:Note")).toBe(as.Note);
  const resolver = reader.resolver().on(as.Activity, () => "an activity");
  expect(resolver.resolve(json)).toBe("an activity");
});

it("gives a node's JSON, and says what an edit needs", () => {
  const activity = reader.read(json);
  expect(JSON.stringify(activity)).toBe(JSON.stringify(json));
  expect(activity.get(as.object).toJSON()).toEqual(json.object);
  expect(inspect(activity)).toBe(inspect(json));
  expect(() => activity.with(as.summary, "CW")).toThrow(/createEngine/);
});

it("gives nodes that an engine can write, with their context", () => {
  const activity = reader.read(json);
  expect(createEngine({ vocabularies: [as] }).write(activity.get(as.object))).toEqual({
    "@context": AS,
    ...json.object,
  });
  expect([activity, json, "Hi", null].map(isNode)).toEqual([true, false, false, false]);
});

it("gives the same node each time that a value is asked for", () => {
  const note = reader.read({ tag: Array.from({ length: 20 }, (_, index) => ({ name: `#${index}` })) });
  const again = note.all(as.tag);
  expect(note.all(as.tag).every((tag, index) => tag === again[index])).toBe(true);
});
