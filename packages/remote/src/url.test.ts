import fc from "fast-check";
import { expect, it } from "vitest";
import { isSameOrigin } from "./url.js";

it.each([
  ["https://a.example/x", "HTTPS://A.example:443/y#z", true],
  ["https://a.example./", "https://a.example/", true],
  ["https://bücher.example/", "https://xn--bcher-kva.example/", true],
  ["https://a.example/", "http://a.example/", false],
  ["https://a.example/", "https://a.example:8443/", false],
  ["https://a.example/", "https://a.example@b.example/", false],
  ["https://a.example/", "https://b.a.example/", false],
  ["https://a.example/", "blob:https://a.example/1", false],
  ["urn:a", "urn:a", false],
  [undefined, undefined, false],
])("compares the origins of %s and %s", (first, second, same) => {
  expect(isSameOrigin(first, second)).toBe(same);
});

it("agrees with URL on ids that begin alike, however often it is asked", () => {
  const part = fc.constantFrom("a.example", "127.1", "127.0.0.1", ":443", ":99999", "@", "/", "\\", "#", "b");
  const id = fc.array(part, { maxLength: 4 }).map((parts) => `https://${parts.join("")}/x`);
  const property = fc.property(id, id, (first, second) => {
    const origin = URL.parse(first)?.origin;
    expect(isSameOrigin(first, second)).toBe(origin !== undefined && origin === URL.parse(second)?.origin);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});
