import { as } from "@quadrille/vocab-as";
import { expect, it } from "vitest";
import { createEngine, isUnmatched } from "../index.js";

const engine = createEngine({ vocabularies: [as] });
const resolver = engine
  .resolver()
  .on(as.Activity, () => "activity")
  .on(as.Offer, { when: (offer, context) => offer.has(as.actor, context) }, () => "own offer")
  .on(as.Like, async () => "like")
  .on(as.Like, () => "second like")
  .on(as.Note, { when: () => false }, () => "note");

it("runs the first handler of the most specific type", async () => {
  expect(await resolver.resolve({ type: "Like" })).toBe("like");
  expect(resolver.resolve('{"type":"Follow"}')).toBe("activity");
  expect(
    resolver.resolve(engine.read({ type: "Invite", actor: "https://a.example/" }), "https://a.example/"),
  ).toBe("own offer");
});

it("goes on to a supertype's handler past a false predicate", () => {
  expect(resolver.resolve({ type: "Invite" }, "https://a.example/")).toBe("activity");
});

it.each([
  [{ type: "Fern" }, "unknown-type"],
  [{}, "unknown-type"],
  [{ type: "Person" }, "no-handler"],
  [{ type: "Note" }, "predicate-unmatched"],
])("throws for %j, unless it has otherwise", (document, code) => {
  expect(resolver.otherwise(() => "other").resolve(document)).toBe("other");
  expect(() => resolver.resolve(document)).toThrow(
    expect.toSatisfy((error) => isUnmatched(error) && error.code === code),
  );
});

it("does not count other errors as unmatched", () => {
  expect(() => resolver.resolve("{")).toThrow(expect.toSatisfy((error) => !isUnmatched(error)));
});

it.each([
  ["an async when", (r) => r.on(as.Note, { when: async () => false }, () => "ran")],
  ["a when that rejects", (r) => r.on(as.Note, { when: () => Promise.reject(new Error("no")) }, () => "ran")],
  ["a when that is no function", (r) => r.on(as.Note, { when: true }, () => "ran")],
  ["a fallback that is no function", (r) => r.otherwise("ran")],
])("refuses %s", (_, add) => {
  expect(() => add(engine.resolver()).resolve({ type: "Note" })).toThrow(
    expect.objectContaining({ code: "invalid-argument" }),
  );
});
