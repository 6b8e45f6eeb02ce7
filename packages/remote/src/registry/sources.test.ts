import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { describeShared } from "../../../../test/support/describe-shared.js";
import { sharedJson, sharedText } from "../../../../test/support/shared.js";
import { readTypeDefinitions } from "../index.js";

const AS = "https://www.w3.org/ns/activitystreams";
const RDFS = "http://www.w3.org/2000/01/rdf-schema#";
const id = "https://cook.example/ns#Recipe";
const read = (value) =>
  readTypeDefinitions(typeof value === "string" ? value : JSON.stringify(value), {
    base: "https://cook.example/ns",
  });

describe("verbs", () => {
  const like = "http://example.com/verbs/like";
  const old = { objectType: "verb", id: like, displayName: "like" };

  it.each([
    ["alone", old],
    ["in an array", [old]],
    ["in ActivityStreams 1", { objectType: "collection", id: "#all", displayName: "Verbs", items: [old] }],
    ["with the old keys under the new context", { "@context": AS, objectType: "collection", items: [old] }],
    [
      "in ActivityStreams 2",
      { "@context": AS, type: "Collection", items: [{ type: "Verb", id: like, name: "like" }] },
    ],
    [
      "in a list",
      { type: "OrderedCollection", orderedItems: [{ type: "verb", id: like, nameMap: { en: "like" } }] },
    ],
    ["beside its author", { ...old, author: { objectType: "person", id: "#me", displayName: "Me" } }],
  ])("reads one %s", async (_, document) => {
    expect(await read(document)).toEqual([{ id: like, name: "like", extends: [as.Activity.value] }]);
  });
});

describe("types", () => {
  const recipe = { id, name: "Recipe", comment: "A dish.", extends: [as.Note.value] };
  const turtle = `@prefix rdfs: <${RDFS}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
    <#Recipe> a owl:Class; rdfs:label "Rezept"@de, "Recipe"@en-GB; rdfs:comment "A dish.";
      rdfs:subClassOf <http://www.w3.org/ns/activitystreams#Note>, owl:Thing, <#Recipe>, [ a owl:Restriction ] .
    <#servings> a owl:DatatypeProperty; rdfs:label "servings" .`;

  it.each([
    ["Turtle", turtle],
    ["Turtle with a byte order mark", `\uFEFF${turtle}`],
    ["ActivityStreams", { "@context": AS, id, name: "Recipe", summary: "A dish.", subClassOf: "Note" }],
    [
      "a JSON-LD graph with terms of its own",
      {
        "@context": { "@vocab": RDFS, broader: { "@id": "subClassOf", "@type": "@id" } },
        "@graph": [
          { "@id": id, "@type": "Class", label: "Recipe", comment: "A dish.", broader: `${AS}#Note` },
        ],
      },
    ],
    [
      "expanded JSON-LD",
      [
        {
          "@id": id,
          [`${RDFS}label`]: [{ "@value": "Recipe" }],
          [`${RDFS}comment`]: [{ "@value": "A dish." }],
          [`${RDFS}subClassOf`]: [{ "@id": `${AS}#Note` }],
        },
      ],
    ],
  ])("reads one from %s", async (_, document) => {
    expect(await read(document)).toEqual([recipe]);
  });

  it("takes a named object for a definition, and not a post or a context", async () => {
    expect(await read({ id, type: "Object", name: "Recipe" })).toEqual([{ id, name: "Recipe", extends: [] }]);
    expect(await read({ id, objectType: "objectType" })).toEqual([{ id, extends: [as.Object.value] }]);
    expect(await read({ id, type: "Article", name: "Soup" })).toEqual([]);
    expect(await read({ "@context": { Recipe: id } })).toEqual([]);
  });

  it("reads an intersection of parents and a SKOS definition, as importOntology does", async () => {
    const text = `@prefix owl: <http://www.w3.org/2002/07/owl#> .
      <#Recipe> <${RDFS}subClassOf> [ owl:intersectionOf (<${as.Note}> <${as.Document}>) ];
        <http://www.w3.org/2004/02/skos/core#definition> "A dish." .`;
    expect(await read(text)).toEqual([
      { id, comment: "A dish.", extends: [as.Note.value, as.Document.value] },
    ]);
  });

  it("knows a class in go-fed's dialect by the id that it states, and its parent by name", async () => {
    const classNamed = (name, parent) => ({
      id: `/types/${name}`,
      type: "owl:Class",
      name,
      subClassOf: { type: "owl:Class", name: parent },
    });
    const members = [classNamed("Recipe", "as:Note"), classNamed("Cake", "Recipe")];
    expect(await read({ id: "https://cook.example/ns", type: "owl:Ontology", members })).toEqual([
      { id: "https://cook.example/types/Recipe", name: "Recipe", extends: [as.Note.value] },
      { id: "https://cook.example/types/Cake", name: "Cake", extends: ["https://cook.example/types/Recipe"] },
    ]);
  });

  it("refuses broken text", async () => {
    await expect(read("{")).rejects.toMatchObject({ code: "invalid-json" });
    await expect(read("\n<a> <b>")).rejects.toMatchObject({
      code: "invalid-turtle",
      message: expect.stringContaining("line 2"),
    });
  });

  it.each([
    [
      "a long prefix",
      `@prefix p: <urn:${"a".repeat(100_000)}> . ${"p:a p:b p:c . ".repeat(10_000)}`,
      "expand",
    ],
    ["a growing base", "@base <a/> . ".repeat(10_000), "base IRIs"],
  ])("refuses Turtle that multiplies its IRIs by %s", async (_, text, reason) => {
    await expect(read(text)).rejects.toThrow(reason);
  });
});

describeShared("published ontologies", () => {
  const parentsIn = async (file) => {
    const definitions = await readTypeDefinitions(sharedText("ontologies", file));
    return Object.fromEntries(definitions.map((definition) => [definition.id, definition.extends]));
  };

  it("reads the W3C's OWL", async () => {
    expect(await parentsIn("activitystreams2.owl")).toMatchObject({
      [`${AS}#Object`]: [],
      [`${AS}#Note`]: [`${AS}#Object`],
      [`${AS}#Invite`]: [`${AS}#Offer`],
    });
  });

  it.each(["activitystreams", "example_custom_spec", "forgefed", "security-v1", "toot"])(
    "finds each class and parent of go-fed's %s",
    async (name) => {
      const { members, sections = {} } = sharedJson("ontologies", `${name}.jsonld`);
      const classes = (members ?? Object.values(sections).flatMap((section) => section.members)).filter(
        ({ type }) => type === "owl:Class",
      );
      const parents = await parentsIn(`${name}.jsonld`);
      expect(classes.length).toBeGreaterThan(0);
      for (const { id, subClassOf = [] } of classes) {
        const names = [subClassOf].flat().map((parent) => parent.name.replace("as:", ""));
        expect(
          parents[id]?.map((iri) => iri.split("#")[1]),
          id,
        ).toEqual(names);
      }
    },
  );
});
