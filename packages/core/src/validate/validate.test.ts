import { as } from "@quadrille/vocab-as";
import { expect, it } from "vitest";
import { createEngine, defineVocabulary, xsd } from "../index.js";

const engine = createEngine({ vocabularies: [as] });
const AS = "https://www.w3.org/ns/activitystreams";
const href = "https://a.example/";

it.each([
  [{ type: "Note", inbox: href }, "warning outside-domain /inbox"],
  [{ type: ["Note", "Link"], href }, "error disjoint-types /type"],
  [
    { type: "Note", published: ["2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z"] },
    "error not-functional /published",
  ],
  [{ type: "Note", icon: { type: "Note" } }, "warning outside-range /icon"],
  [{ type: "Profile", describes: { type: "Link", href } }, "error outside-range /describes"],
  [{ type: "Question", oneOf: [href], anyOf: [href] }, "error one-of-and-any-of /anyOf"],
  [
    { type: "Create", object: { type: "Note", published: "31/12/2024" } },
    "error invalid-value /object/published",
  ],
  ["42", "error not-an-object "],
])("finds the one fault of %j", (document, finding) => {
  expect(
    engine.validate(document).map(({ severity, code, pointer }) => `${severity} ${code} ${pointer}`),
  ).toEqual([finding]);
});

it.each([
  [{ type: "Note", contnet: "Hi" }, "content"],
  [{ type: "Note", "as:inreplyto": href }, "inReplyTo"],
  [{ type: "Notte" }, "Note"],
])("suggests the nearest term for %j", (document, term) => {
  expect(engine.validate(document)[0].message).toContain(`did you mean "${term}"?`);
});

it.each([
  [{ type: "Note", litres: 2 }, "garden:litres, a property of garden:Water"],
  [{ type: "as:Water" }, "garden:Water"],
])("prefers a term of the very name to a near one for %j", (document, suggestion) => {
  const garden = defineVocabulary({
    prefix: "garden",
    namespace: "https://garden.example/ns#",
    types: { Water: { extends: [as.Activity] } },
    properties: { litres: { domain: ["Water"], range: [xsd.decimal] } },
  });
  expect(engine.extend(garden).validate(document)[0].message).toContain(`did you mean ${suggestion}?`);
});

it("leaves alone an extension that its context defines", () => {
  expect(
    engine.validate({ "@context": [AS, { ex: href }], type: ["Note", "ex:Fern"], "ex:mood": 1, inbox: href }),
  ).toEqual([]);
});
