import { createEngine, defineDatatype, text, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { importOntology } from "../index.js";

const NS = "https://cook.example/ns#";
const PREFIXES = `@prefix : <${NS}> . @prefix as: <${as.$.namespace}> .
  @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
  @prefix ex: <https://other.example/> .\n`;

function load(turtle, options = {}) {
  const { vocabulary, diagnostics } = importOntology(PREFIXES + turtle, { vocabularies: [as], ...options });
  const found = diagnostics.map(({ code, subject }) => `${code} ${subject.replace(NS, ":")}`);
  return { v: vocabulary, found, engine: createEngine({ vocabularies: [as, vocabulary] }) };
}

describe("importOntology", () => {
  it("reads subclasses, disjointness, unions, functional properties and language strings", () => {
    const { v, found, engine } = load(`
      :Recipe a owl:Class; rdfs:subClassOf as:Article, owl:Thing; owl:disjointWith as:Activity;
        rdfs:comment "Rezept"@de, "A dish."@en-GB .
      :Cake rdfs:subClassOf :Recipe, [ a owl:Restriction; owl:onProperty as:url; owl:maxCardinality 0 ] .
      :Soup a rdfs:Class . :Diet a owl:Class . :Vegan a :Diet .
      [] a owl:AllDisjointClasses; owl:members (:Cake :Soup) .
      as:Place owl:disjointWith :Soup .
      :servings a owl:FunctionalProperty; rdfs:domain [ owl:unionOf (:Recipe as:Event) ]; rdfs:range xsd:integer .
      :tip rdfs:range [ owl:unionOf (xsd:string rdf:langString) ]; owl:equivalentProperty ex:hint .
      :source a owl:ObjectProperty . :steps rdfs:range rdf:List .`);
    expect(found).toEqual([]);
    expect(v.$).toMatchObject({ prefix: "cook", namespace: NS });
    expect(v.Cake.extends(as.Object)).toBe(true);
    expect([as.Like, v.Soup].map((type) => v.Cake.isDisjointWith(type))).toEqual([true, true]);
    expect(as.Place.isDisjointWith(v.Soup)).toBe(true);
    expect(as.url.appliesTo(v.Cake)).toBe(false);
    expect(v.Recipe.comment).toBe("A dish.");
    expect(v.Vegan.type).toBe(v.Diet);
    expect(v.servings).toMatchObject({
      functional: true,
      domain: [v.Recipe, as.Event],
      range: [xsd.integer],
    });
    expect([v.tip.range, v.source.range, v.steps.container]).toEqual([[text], [xsd.anyURI], "@list"]);
    const cake = engine.read({
      "@context": "https://cook.example/ns",
      type: "Cake",
      tipMap: { en: "Cool it." },
    });
    expect(cake.texts(v.tip)).toEqual([{ value: "Cool it.", language: "en" }]);
    expect(engine.term("https://other.example/hint")).toBe(v.tip);
  });

  it("reads JSON-LD as text, bytes or a value, even where references are plain strings", () => {
    const json = {
      "@context": { kitchen: NS, as: as.$.namespace, rdfs: "http://www.w3.org/2000/01/rdf-schema#" },
      "@graph": [
        { "@id": "kitchen:Recipe", "rdfs:subClassOf": { "@id": "as:Note" } },
        { "@id": "kitchen:Cake", "rdfs:subClassOf": "kitchen:Recipe" },
      ],
    };
    for (const input of [json, JSON.stringify(json), new TextEncoder().encode(JSON.stringify(json))]) {
      const { vocabulary } = importOntology(input, { vocabularies: [as] });
      expect(vocabulary.Cake.extends(as.Note)).toBe(true);
      expect(vocabulary.$.prefix).toBe("kitchen");
    }
  });

  it.each([
    [":A rdfs:subClassOf ex:Gone .", "unknown-term :A"],
    [":A rdfs:subClassOf [ owl:onProperty :p; owl:minCardinality 1 ] .", "unsupported :A"],
    [":A a owl:Class; owl:equivalentClass as:Note .", "unsupported :A"],
    [":A a owl:Class; owl:oneOf (:x :y) .", "unsupported :A"],
    [":A rdfs:subClassOf :B . :B rdfs:subClassOf :A .", "unsupported :B"],
    [":p a owl:TransitiveProperty .", "unsupported :p"],
    [":p rdfs:subPropertyOf as:tag .", "unsupported :p"],
    [":p rdfs:domain as:Note, as:Article .", "approximated :p"],
    [":p rdfs:range xsd:short .", "approximated :p"],
    [":p rdfs:range xsd:gDay .", "unknown-datatype http://www.w3.org/2001/XMLSchema#gDay"],
    [":type a rdf:Property .", "renamed :type"],
    [":tip rdfs:range rdf:langString . :tipMap a rdf:Property .", "renamed :tipMap"],
    [":A a owl:Class . as:Note rdfs:subClassOf :A .", `known-term ${as.Note}`],
  ])("reports what it cannot hold of %s", (turtle, expected) => {
    expect(load(turtle).found).toEqual([expected]);
  });

  it("widens a domain or range that it cannot hold, so that no valid document is refused", () => {
    const { v, found } = load(":p rdfs:domain [ owl:unionOf (as:Note ex:Gone) ]; rdfs:range ex:Gone .");
    expect(v.p).toMatchObject({ domain: [], range: [xsd.anyURI] });
    expect(found).toEqual(["unknown-term :p", "unknown-term :p"]);
  });

  it("uses a given datatype, and passes the literals of an unknown one as written", () => {
    const upper = defineDatatype({
      iri: `${NS}upper`,
      expected: "text",
      parse: (s) => s.toUpperCase(),
      format: String,
    });
    const { v, engine } = load(":p rdfs:range :upper . :q rdfs:range xsd:date .", { datatypes: [upper] });
    const node = engine.read({ p: "a", q: "2024-12-31" });
    expect([node.get(v.p), node.get(v.q)]).toEqual(["A", "2024-12-31"]);
  });

  it("adds only new terms to a known namespace, unless it is to redefine them", () => {
    const turtle = "as:Note rdfs:subClassOf as:Article . as:Poem rdfs:subClassOf as:Note .";
    const { engine } = load(turtle);
    expect(engine.term("as:Note")).toBe(as.Note);
    expect(engine.term("as:Poem").extends(as.Note)).toBe(true);
    const { vocabulary } = importOntology(PREFIXES + turtle, { vocabularies: [as], redefine: true });
    expect(vocabulary.Poem.extends(as.Article)).toBe(true);
  });

  it("takes no prefix that another namespace has", () => {
    const turtle = "@prefix as: <https://a.example/> . as:A a owl:Class .";
    expect(load(turtle).v.$.prefix).toBe("as2");
    expect(load(turtle, { prefix: "mine" }).engine.term("mine:A").value).toBe("https://a.example/A");
  });

  it("ends on lists and unions that loop", () => {
    const { v } = load(
      "_:l rdf:first as:Note, _:u; rdf:rest _:l . _:u owl:unionOf _:l . :p rdfs:range _:u .",
    );
    expect(v.p.range).toEqual([as.Note]);
  });

  const chain = (length) => Array.from({ length }, (_, i) => `:C${i} rdfs:subClassOf :C${i + 1} .`);
  const deep = `${'{"unionOf":'.repeat(3000)}1${"}".repeat(3000)}`;
  it.each([
    ["nothing", "", { code: "invalid-ontology" }],
    ["a document that is no ontology", '{"type": "Note"}', { code: "invalid-ontology" }],
    ["RDF/XML", '<?xml version="1.0"?><rdf:RDF/>', { code: "invalid-ontology" }],
    ["relative IRIs", `${PREFIXES}<#A> a owl:Class .`, { code: "invalid-ontology" }],
    ["a very long IRI", `@prefix a: <https://a.example/${"a".repeat(3000)}> .`, { code: "invalid-ontology" }],
    ["a very deep hierarchy", PREFIXES + chain(20_000).join(""), { code: "invalid-ontology" }],
    ["the same from its top", PREFIXES + chain(300).reverse().join(""), { code: "invalid-ontology" }],
    ["broken Turtle", "\n\n<a> <b> .", { code: "invalid-rdf", line: 3 }],
    ["broken JSON", '{\n"a" }', { code: "invalid-json", line: 2 }],
    ["deep nesting", `{"id": "a:b", "type": "owl:Ontology", "members": ${deep}}`, { option: "maxDepth" }],
    [
      "a class with no members",
      `${PREFIXES}:A rdfs:subClassOf as:Note, as:Link .`,
      { code: "disjoint-ancestor" },
    ],
  ])("refuses %s", (_, input, error) => {
    expect(() => importOntology(input, { vocabularies: [as] })).toThrow(expect.objectContaining(error));
  });
});
