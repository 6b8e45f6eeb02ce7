import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { createEngine, defineVocabulary, text, xsd } from "../index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const namespace = "https://shop.example/";
const declare = (terms) => defineVocabulary({ prefix: "shop", namespace, ...terms });

describe("two declarations of one namespace", () => {
  const first = declare({
    types: { Thing: {}, Item: { extends: ["Thing"] } },
    properties: { size: { domain: ["Thing"], range: [xsd.integer] } },
  });
  const second = declare({
    types: { Item: {}, Hat: { extends: ["Item"] }, Box: {} },
    properties: { size: { domain: ["Box"], range: [xsd.string] } },
  });

  it.each([[[first, second]], [[second, first]]])("merge, in either order", (vocabularies) => {
    const engine = createEngine({ vocabularies });
    const hat = engine.read({ "@context": { "@vocab": namespace }, "@type": "Hat", size: [7, "large"] });
    expect([hat.is(first.Thing), hat.is(second.Item), hat.is(second.Box)]).toEqual([true, true, false]);
    expect([hat.all("shop:size"), hat.all(first.size)]).toEqual([[7, "large"], [7]]);
    expect(engine.validate(hat)).toEqual([]);
    expect(engine.create(second.Box, { size: 3 }).get(first.size)).toBe(3);
  });

  it("cannot make one term a type and a property", () => {
    expect(() => createEngine({ vocabularies: [first, declare({ properties: { Thing: {} } })] })).toThrow(
      /both declare/,
    );
  });
});

describe("a standalone vocabulary beside an extension of ActivityStreams", () => {
  const small = declare({
    types: { Field: { extends: [as.Object] } },
    properties: { since: { domain: [as.Object], range: [xsd.dateTime] } },
  });
  const full = declare({
    standalone: true,
    languageMaps: false,
    contexts: [{ urls: [namespace], cite: true }],
    types: { Thing: {}, Field: { extends: ["Thing"] }, Review: { extends: ["Thing"] } },
    properties: {
      since: { domain: ["Thing"], range: [xsd.gYear] },
      name: { domain: ["Thing"], range: [text] },
      rating: { domain: ["Thing"] },
    },
  });
  const engine = createEngine({ vocabularies: [as, small, full] });

  it("changes nothing in how that one's documents read", () => {
    const source = {
      "@context": [AS, { shop: namespace }],
      type: ["Field", "Review"],
      "shop:since": "2024-03-05",
      rating: 5,
      "shop:name": "x",
    };
    const view = (reader) => {
      const node = reader.read(source);
      return [
        node.types,
        node.is(as.Object),
        node.properties,
        node.unknown,
        node.diagnostics,
        reader.toRdf(node),
      ];
    };
    expect(view(engine)).toEqual(view(createEngine({ vocabularies: [as, small] })));
  });

  it("reads and creates its own documents by its own declaration", () => {
    const field = engine.create(full.Field, { name: "Moss", since: "2024" });
    expect(engine.write(field)).toMatchObject({
      "@context": namespace,
      "@type": "Field",
      name: "Moss",
      since: "2024",
    });
    expect([field.is(full.Thing), field.get(full.since), engine.validate(field)]).toEqual([true, "2024", []]);
    expect(full.$.context.nameMap).toBeUndefined();
  });

  it("can be attached to a post without redefining the post's keys", () => {
    const note = engine.create(as.Note, {
      name: "Post",
      attachment: engine.create(full.Review, { name: "Good" }),
    });
    const read = engine.read(engine.write(note));
    expect([engine.write(note).name, read.get(as.name), read.get(as.attachment).get(full.name)]).toEqual([
      "Post",
      "Post",
      "Good",
    ]);
    expect(read.get(as.attachment).properties).toEqual([full.name]);
  });
});
