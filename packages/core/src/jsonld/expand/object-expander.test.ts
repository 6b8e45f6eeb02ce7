import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { expand, toRdf } from "../../index.js";

const P = "https://e.example/p";
const context = { p: P, link: { "@id": P, "@type": "@id" }, byIndex: { "@id": P, "@container": "@index" } };

it.each([
  { p: new Date(0) },
  { p: [new Date(0), { "@list": [new Date(0)] }] },
  { link: new URL("https://e.example/a") },
  { byIndex: new Date(0) },
  { byIndex: { a: new Date(0) } },
  { p: { toJSON: () => "text" } },
  { p: { "@value": new Date(0) } },
  { p: runInNewContext('({ p: ["from another realm"] })') },
])("expands %o as JSON.stringify writes it", (members) => {
  const input = { "@context": context, ...members };
  expect(expand(input)).toEqual(expand(JSON.stringify(input)));
  expect(toRdf(input)).toEqual(toRdf(JSON.stringify(input)));
});

it.each([Number.NaN, Number.NEGATIVE_INFINITY, () => 1, 1n, Symbol("s"), new Map([["a", 1]])])(
  "refuses %o, and says where it is",
  (value) => {
    expect(() => toRdf({ "@context": context, p: [1, value] })).toThrow(
      expect.objectContaining({ code: "invalid-json", pointer: "/p/1" }),
    );
  },
);
