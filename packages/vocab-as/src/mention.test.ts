import { createEngine } from "@quadrille/core";
import { expect, it } from "vitest";
import { as, mention } from "./index.js";

const engine = createEngine({ vocabularies: [as] });
const [BOB, CY] = ["https://b.example/users/bob", "https://c.example/cy"];
const bob = engine.read({ id: BOB, type: "Person", preferredUsername: "bob", inbox: `${BOB}/inbox` });

it("tags and addresses each actor once, in the form that Mastodon sends", () => {
  expect(engine.write(mention(mention(engine.create(as.Note), bob, CY), BOB))).toMatchObject({
    to: [BOB, CY],
    tag: [
      { type: "Mention", href: BOB, name: "@bob@b.example" },
      { type: "Mention", href: CY },
    ],
  });
});

it("leaves a public post's `to` as it is", () => {
  const json = engine.write(mention(engine.create(as.Note, { to: as.Public }), bob));
  expect([json.to, json.cc]).toEqual([[as.Public.value], [BOB]]);
});

it.each([undefined, engine.create(as.Person), "@bob@b.example"])("refuses what has no id (%#)", (actor) => {
  expect(() => mention(engine.create(as.Note), actor)).toThrow(/\bid\b|IRI/);
});
