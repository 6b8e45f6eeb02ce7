import { createEngine } from "@quadrille/core";
import { expect, it } from "vitest";
import { as, imageUrlOf, isActor } from "./index.js";

const engine = createEngine({ vocabularies: [as] });
const ADDRESS = "https://a.example/fern.png";
const person = (icon) =>
  engine.read({ id: "https://a.example/wren", type: "Person", url: "https://a.example/@wren", icon });

it.each([
  [ADDRESS],
  [[ADDRESS]],
  [{ type: "Image", url: ADDRESS }],
  [
    [
      { type: "Image", url: ADDRESS, width: 48 },
      { type: "Image", url: `${ADDRESS}?large` },
    ],
  ],
  [{ id: "https://a.example/images/1", type: "Image", url: [{ type: "Link", href: ADDRESS }] }],
  [{ type: "Link", href: ADDRESS }],
  [{ type: "Document", url: ADDRESS }],
  [{ url: ADDRESS }],
])("imageUrlOf finds the address in the icon %j", (icon) => {
  expect([imageUrlOf(person(icon).get(as.icon)), imageUrlOf(person(icon))]).toEqual([ADDRESS, ADDRESS]);
});

it("imageUrlOf does not take a profile's own address for a picture", () => {
  expect([imageUrlOf(person(null)), imageUrlOf(person(null).get(as.icon))]).toEqual([undefined, undefined]);
});

it.each([
  [{ type: "Service" }, true],
  [{ type: ["Note", "Group"] }, true],
  [{ type: "Repository", inbox: "https://a.example/inbox" }, true],
  [{ type: "Note" }, false],
  [{ id: "https://a.example/wren" }, false],
])("isActor of %j is %s", (json, expected) => {
  expect(isActor(engine.read(json))).toBe(expected);
});
