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
    const hinted = engine.read({ "https://other.example/hint": "Sift it." });
    expect(hinted.get(v.tip)).toBe("Sift it.");
    expect(engine.toRdf(hinted)[0].predicate.value).toBe("https://other.example/hint");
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
    [":A rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :A ] .", "unsupported :A"],
    [":A a owl:Class; owl:equivalentClass as:Note .", "unsupported :A"],
    [":A a owl:Class; owl:complementOf as:Note .", "unsupported :A"],
    [":A rdfs:subClassOf :B . :B rdfs:subClassOf :A .", "unsupported :B"],
    [":p a owl:TransitiveProperty .", "unsupported :p"],
    [":p rdfs:subPropertyOf [ owl:inverseOf as:tag ] .", "unsupported :p"],
    [":p rdfs:domain as:Note, as:Article .", "approximated :p"],
    [":p rdfs:range xsd:short .", "approximated :p"],
    [":p rdfs:range xsd:gDay .", "unknown-datatype http://www.w3.org/2001/XMLSchema#gDay"],
    [":type a rdf:Property .", "renamed :type"],
    [":tip rdfs:domain as:Note; rdfs:range rdf:langString . :tipMap a rdf:Property .", "renamed :tipMap"],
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
    ["a web page", "<!DOCTYPE html><html><body></body></html>", { code: "invalid-ontology" }],
    [
      "OWL/XML",
      '<?xml version="1.0"?><Ontology xmlns="a:" ontologyIRI="a:b"/>',
      { code: "invalid-ontology" },
    ],
    ["broken RDF/XML", '<?xml version="1.0"?>\n<rdf:RDF/>', { code: "invalid-rdf", line: 2 }],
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

describe("an ontology of several namespaces", () => {
  const turtle = `:Dish a owl:Class . ex:Tool a owl:Class . ex:Dish rdfs:subClassOf :Dish . :Pan rdfs:subClassOf ex:Tool .
    ex:usedFor rdfs:domain ex:Tool; rdfs:range :Dish . ex:mentioned a rdf:Property .
    <https://third.example/Kit/Box> a owl:Class . <https://people.example/ann> a ex:Tool .`;

  it("has each term under its own prefix, although they refer to each other", () => {
    const { v, engine, found } = load(turtle, { namespace: NS });
    expect(Object.values(v).flatMap((term) => term.prefixedName ?? [])).toEqual([
      "cook:Dish",
      "ex:Tool",
      "ex:ex_Dish",
      "cook:Pan",
      "kit:Box",
      "ex:usedFor",
    ]);
    expect(found).toEqual(["renamed https://other.example/Dish"]);
    expect(["ex:Dish", "cook:Tool"].map((name) => engine.term(name))).toEqual([v.ex_Dish, v.Tool]);
    expect([v.Pan.extends(v.Tool), v.ex_Dish.extends(v.Dish), v.usedFor.range]).toEqual([
      true,
      true,
      [v.Dish],
    ]);
  });

  it("gives way to a vocabulary that it only mentions, in an engine that has that one", () => {
    const mention = ":Cake rdfs:subClassOf <http://www.w3.org/ns/activitystreams#Note>, as:Article .";
    const { engine } = load(
      `${mention} <http://www.w3.org/ns/activitystreams#Note> a owl:Class . as:Article a owl:Class .`,
      { vocabularies: [] },
    );
    expect(engine.term("http://www.w3.org/ns/activitystreams#Note")).toBe(as.Note);
    expect(engine.read({ type: "Cake" }).is(as.Object)).toBe(true);
  });
});

describe("what an ontology says of its properties and members", () => {
  const SH = "@prefix sh: <http://www.w3.org/ns/shacl#> .";

  it("gives parents and inverses", () => {
    const { v, engine } = load(`:side rdfs:subPropertyOf :part, ex:related . :part a owl:ObjectProperty .
      :partOf owl:inverseOf :part . :goesWith a owl:SymmetricProperty .`);
    const menu = engine.readDocument({
      "@context": NS,
      "@id": "urn:a",
      side: { "@id": "urn:b" },
      goesWith: { "@id": "urn:b", "@type": "ex:B" },
    });
    expect(menu.node("urn:a").get(v.part).id).toBe("urn:b");
    expect([v.partOf, v.goesWith].map((property) => menu.node("urn:b").get(property).id)).toEqual([
      "urn:a",
      "urn:a",
    ]);
  });

  it.each([
    [":A rdfs:subClassOf [ owl:onProperty :p; owl:minCardinality 1 ] .", true],
    [":A rdfs:subClassOf [ owl:onProperty :p; owl:qualifiedCardinality 2; owl:onClass :A ] .", true],
    [":A rdfs:subClassOf [ owl:onProperty :p; owl:minCardinality 0 ] .", false],
    [":A a owl:Class; sh:property [ sh:path :p; sh:minCount 1 ] .", true],
    [":A a owl:Class . [] sh:targetClass :A; sh:property [ sh:path :p; sh:minCount 1 ] .", true],
    [":A a owl:Class; sh:property [ sh:path :p; sh:minCount 1; sh:severity sh:Warning ] .", false],
    [":A a owl:Class; sh:property [ sh:path :p; sh:minCount 1; sh:deactivated true ] .", false],
    [":A a owl:Class; sh:property [ sh:path [ sh:inversePath :p ]; sh:minCount 1 ] .", false],
  ])("%s makes a property required: %s", (turtle, isRequired) => {
    const codes = load(SH + turtle)
      .engine.validate({ "@type": `${NS}A` })
      .map(({ code }) => code);
    expect(codes).toEqual(isRequired ? ["missing-property"] : []);
  });

  it.each([
    ":Size owl:oneOf (:small ex:large) .",
    ":Size a owl:Class; owl:equivalentClass [ owl:oneOf (:small ex:large) ] .",
  ])("%s gives its members", (turtle) => {
    const { v, found } = load(turtle);
    expect([found, v.small.type, v.large.type]).toEqual([[], v.Size, v.Size]);
  });

  it("gives language maps only to an extension of ActivityStreams", () => {
    const keys = (domain) =>
      Object.keys(
        load(`:A a owl:Class . :tip rdfs:domain ${domain}; rdfs:range rdf:langString .`).v.$.context,
      );
    expect([keys("as:Note").includes("tipMap"), keys(":A").includes("tipMap")]).toEqual([true, false]);
  });
});

describe("an ontology's text", () => {
  const xml = (declaration = "") => `<?xml version="1.0"${declaration}?>
    <!DOCTYPE rdf:RDF [ <!ENTITY site "https://cook.example/"> <!ENTITY kitchen "&site;ns#"> ]>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#">
      <owl:Class rdf:about="&kitchen;Café"/>
    </rdf:RDF>`;
  const TEXTS = [
    ["Turtle", `${PREFIXES}:Café a owl:Class .`],
    ["RDF/XML", xml()],
    ["JSON-LD", JSON.stringify({ "@id": `${NS}Café`, "@type": "http://www.w3.org/2002/07/owl#Class" })],
  ];
  const iriIn = (input) => importOntology(input).vocabulary.Café.value;

  it.each(TEXTS)("may be %s in UTF-8 or UTF-16", (_, source) => {
    const wide = Buffer.from(`\uFEFF${source}`, "utf16le");
    for (const input of [Buffer.from(`\uFEFF${source}`), wide, wide.subarray(2), Buffer.from(wide).swap16()])
      expect(iriIn(input)).toBe(`${NS}Café`);
  });

  it.each(TEXTS)("is refused by name where it is %s in Latin-1, or was decoded wrongly", (_, source) => {
    const latin = Buffer.from(source, "latin1");
    for (const input of [latin, latin.toString(), Buffer.from(source, "utf16le").toString()])
      expect(() => iriIn(input)).toThrow(/Latin-1/);
  });

  it("may be XML that declares Latin-1", () => {
    expect(iriIn(Buffer.from(xml(' encoding="ISO-8859-1"'), "latin1"))).toBe(`${NS}Café`);
  });

  it.each([
    ["is cut short", xml().replace("</rdf:RDF>", ""), /ends inside/],
    ["multiplies its entities", xml().replace("&site;", "&site;".repeat(200)), /entity has over/],
  ])("is refused where it %s", (_, source, message) => {
    expect(() => importOntology(source)).toThrow(message);
  });
});

describe("a context alone", () => {
  const context = {
    kitchen: NS,
    xsd: "http://www.w3.org/2001/XMLSchema#",
    id: "@id",
    Recipe: {
      "@id": "kitchen:Recipe",
      "@context": { baked: { "@id": "kitchen:bakedAt", "@type": "xsd:dateTime" } },
    },
    Dish: "kitchen:Recipe",
    steps: { "@id": "kitchen:steps", "@container": "@list" },
    source: { "@id": "https://other.example/source", "@type": "@id" },
    label: { "@id": "http://www.w3.org/2000/01/rdf-schema#label", "@container": "@language" },
    usedIn: { "@reverse": "kitchen:uses" },
  };

  it("gives a vocabulary with its names, which forbids nothing", () => {
    const { vocabulary: v, diagnostics } = importOntology({ "@context": context });
    expect([v.$.prefix, diagnostics]).toEqual(["kitchen", []]);
    expect(Object.keys(v).sort().join(" ")).toBe("$ Recipe baked label source steps uses");
    expect([v.Recipe.aliases, v.steps.container, v.label.range]).toEqual([["Dish"], "@list", [text]]);
    const engine = createEngine({ vocabularies: [v] });
    const cake = engine.read({
      "@context": context,
      "@type": "Recipe",
      baked: ["2024-03-05T00:00:00Z", "soon"],
      source: "urn:a",
    });
    expect([cake.is(v.Recipe), cake.all(v.baked), cake.get(v.source).id]).toEqual([
      true,
      [new Date("2024-03-05")],
      "urn:a",
    ]);
    expect(engine.validate(cake)).toMatchObject([{ severity: "warning", pointer: "/baked/1" }]);
  });

  it("may name others, and itself", () => {
    const url = "https://cook.example/context";
    const contexts = () => ({ "@context": { part: { "@id": `${NS}part`, "@context": url } } });
    expect(importOntology({ "@context": url }, { contexts }).vocabulary.part.value).toBe(`${NS}part`);
  });
});
