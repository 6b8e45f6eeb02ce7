import { expect, it } from "vitest";
import { createEngine, defineVocabulary, xsd } from "../index.js";

const garden = defineVocabulary({
  prefix: "garden",
  namespace: "https://garden.example/ns#",
  types: { Bed: {} },
  properties: {
    litres: { range: [xsd.decimal] },
    seeds: { range: [xsd.integer] },
    ph: { range: [xsd.double] },
  },
});
const engine = createEngine({ vocabularies: [garden] });
const literalOf = (node) => engine.toRdf(node).find(({ object }) => object.termType === "Literal").object;

// XML Schema 1.1 Part 2, sections 3.3.3.1 and 3.4.13.1: neither a decimal nor an integer has an exponent.
it.each([
  ["litres", 1.5, "1.5", xsd.decimal],
  ["litres", 2, "2", xsd.decimal],
  ["litres", -1.25e-7, "-0.000000125", xsd.decimal],
  ["litres", 0.1 + 0.2, "0.30000000000000004", xsd.decimal],
  ["seeds", 1.2e21, "1200000000000000000000", xsd.integer],
  ["ph", 6.5, "6.5E0", xsd.double],
])("gives %s %d to RDF as %s", (key, number, lexical, datatype) => {
  const node = engine.create(garden.Bed, { [key]: number });
  expect(literalOf(node).value).toBe(lexical);
  expect(literalOf(node).datatype.value).toBe(datatype.value);
  expect(engine.write(node)[key]).toBe(number);
});

it("does so for a repaired numeral, and for a property that no vocabulary has", () => {
  const { "@context": context } = engine.write(engine.create(garden.Bed, { litres: 1 }));
  expect(literalOf(engine.read({ "@context": context, litres: " 15e-1" })).value).toBe("1.5");
  const depth = { "@value": 0.5, "@type": xsd.decimal.value };
  expect(literalOf(engine.read({ "https://pond.example/ns#depth": depth })).value).toBe("0.5");
});

it("leaves a document that was not read to the specification (JSON-LD 1.1 API, section 8.6)", () => {
  expect(literalOf(engine.write(engine.create(garden.Bed, { litres: 1.5 }))).value).toBe("1.5E0");
});

it.each([
  ["a reverse term", { of: "https://garden.example/1" }],
  ["a reverse term, in an object", { of: { "@id": "https://garden.example/1" } }],
  ["@reverse", { "@reverse": { [garden.ph.value]: { "@id": "https://garden.example/1" } } }],
])("does not hold the subject under %s to the property's range", (_name, members) => {
  const context = { of: { "@reverse": garden.ph.value, "@type": "@id" } };
  const node = engine.read({ "@context": context, "@id": "https://garden.example/2", ...members });
  expect(node.diagnostics).toEqual([]);
  expect(
    engine.toRdf(node).map((quad) => [quad.subject.value, quad.predicate.value, quad.object.value]),
  ).toEqual([["https://garden.example/1", garden.ph.value, "https://garden.example/2"]]);
});

it("says nothing in RDF of an empty subject", () => {
  const context = { of: { "@reverse": garden.ph.value, "@type": "@id" } };
  const node = engine.read({ "@context": context, "@id": "https://garden.example/2", of: "" });
  expect(node.diagnostics.map(({ code }) => code)).toEqual(["empty-value"]);
  expect(engine.toRdf(node)).toEqual([]);
});
