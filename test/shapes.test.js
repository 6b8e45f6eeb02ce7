import { createEngine, defineVocabulary, text, xsd } from "@quadrille/core";
import { exportShapes, importOntology } from "@quadrille/owl";
import { readShapes } from "@quadrille/shapes";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import jsonld from "jsonld";
import { DataFactory, Parser, Store } from "n3";
import { Validator } from "shacl-engine";
import { describe, expect, it } from "vitest";
import { describeShared } from "./support/describe-shared.js";
import { contexts, documentLoader } from "./support/real-documents.js";
import { sharedDocuments, sharedText } from "./support/shared.js";

const EX = "https://a.example/ns#";
const PREFIXES = `@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix : <${EX}> . @prefix as: <https://www.w3.org/ns/activitystreams#> .
  @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .`;
const CONTEXT = {
  "@vocab": EX,
  mehl: `${EX}flour`,
  oven: { "@type": "@id" },
  crust: { "@type": "@vocab" },
  steps: { "@container": "@list" },
  holds: { "@reverse": "oven" },
};
const engine = createEngine();
const shapesOf = (turtle, on = engine) => readShapes(on, PREFIXES + turtle);
const loaf = (fields) => ({ "@context": CONTEXT, "@type": "Loaf", ...fields });
const lines = (diagnostics) => diagnostics.map(({ pointer, message }) => `${pointer} ${message}`);

describe("a violation points at its JSON, and speaks in the document's keys", () => {
  it.for([
    ["sh:path :flour; sh:minCount 1", {}, " flour is missing; add it"],
    ["sh:path :flour; sh:maxCount 1", { mehl: ["a", "b"] }, "/mehl mehl takes at most one value"],
    [
      "sh:path :flour; sh:datatype xsd:string",
      { mehl: ["a", 5] },
      "/mehl/1 mehl must be a well-formed xsd:string, not 5",
    ],
    ["sh:path :grams; sh:minExclusive 0", { grams: -1 }, "/grams grams must be more than 0, not -1"],
    [
      "sh:path :crust; sh:in (:Dark :Pale)",
      { crust: "Burnt" },
      '/crust crust must be "Dark" or "Pale", not "Burnt"',
    ],
    ["sh:path :oven; sh:class :Oven", { oven: "#o" }, '/oven oven must be a node of the type Oven, not "#o"'],
    [
      "sh:path :a; sh:or ([sh:class :A] [sh:datatype xsd:integer])",
      { a: "x" },
      '/a a must be a node of the type A or a well-formed xsd:integer, not "x"',
    ],
    [
      "sh:path :a; sh:node [sh:pattern '^x']",
      { a: ["x", "y"] },
      '/a/1 a must be a text that matches /^x/, not "y"',
    ],
    [
      "sh:path :a; sh:node [sh:property [sh:path :b; sh:minCount 1]]",
      { a: [{ b: 1 }, { c: 1 }] },
      "/a/1 b is missing; add it",
    ],
    [
      "sh:path (:a :b); sh:maxLength 1",
      { b: "xx", a: [{ b: "x" }, { b: "xx" }] },
      '/a/1/b a/b must be a text whose length is at most 1, not "xx"',
    ],
    [
      "sh:path (:steps [sh:zeroOrMorePath rdf:rest] rdf:first); sh:minLength 2",
      { steps: ["mix", "x"] },
      '/steps/1 steps/(rdf:rest*)/rdf:first must be a text whose length is at least 2, not "x"',
    ],
    [
      "sh:path [sh:inversePath :oven]; sh:class :Tin",
      { holds: { "@id": "#p", a: 1 } },
      '/holds ^oven must be a node of the type Tin, not "#p"',
    ],
    ["sh:path rdf:type; sh:not [sh:hasValue :Loaf]", {}, '/@type @type must not be "Loaf"'],
    ["sh:path :a; sh:lessThan :b", { a: 2, b: 1 }, "/a a must be less than b; see 2"],
    ["sh:path :a; sh:maxCount 0; sh:message 'not on Sundays'", { a: 1 }, "/a a: not on Sundays"],
  ])("%s", ([constraint, fields, expected]) => {
    const shapes = shapesOf(`[] sh:targetClass :Loaf; sh:property [${constraint}] .`);
    expect(lines(shapes.validate(loaf(fields)))).toEqual([expected]);
  });

  it("in a closed shape, at the key", () => {
    const shapes = shapesOf("[] sh:targetClass :Loaf; sh:closed true; sh:ignoredProperties (rdf:type) .");
    expect(lines(shapes.validate(loaf({ mehl: ["a", "b"] })))).toEqual([
      "/mehl mehl is not allowed here; remove it",
    ]);
  });

  it("at the node that a reference leads to, with its line and column", () => {
    const shapes = shapesOf(
      "[] sh:targetObjectsOf :oven; sh:property [sh:path :heat; sh:minCount 1; sh:severity sh:Warning] .",
    );
    const graph = [
      { "@id": "./", oven: "o" },
      { "@id": "o", a: 1 },
    ];
    const source = `{"@context": ${JSON.stringify(CONTEXT)}, "@graph": [\n${graph.map((node) => `  ${JSON.stringify(node)}`).join(",\n")}]}`;
    const expected = {
      code: "shape-min-count",
      severity: "warning",
      pointer: "/@graph/1",
      message: "heat is missing; add it",
    };
    expect(shapes.validate(source)).toEqual([{ ...expected, line: 3, column: 3 }]);
    expect(shapes.validate(new TextEncoder().encode(source))).toEqual(shapes.validate(source));
    expect(shapes.validate(engine.readDocument(source))).toEqual([expected]);
  });

  it("at a key whose values reading has repaired", () => {
    const shapes = shapesOf(
      "[] sh:targetClass as:Note; sh:property [sh:path as:published; sh:maxCount 1] .",
      createEngine({ vocabularies: [as] }),
    );
    const object = { type: "Note", published: ["2024-03-05 10:20", "2024-03-06 10:20"] };
    expect(lines(shapes.validate({ type: "Create", object }))).toEqual([
      "/object/published published takes at most one value",
    ]);
  });

  it("wherever the value stands among others", () => {
    const shapes = shapesOf("[] sh:targetSubjectsOf :n; sh:property [sh:path :n; sh:minInclusive 0] .");
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({
        n: fc.uniqueArray(fc.integer({ min: -2, max: 2 })),
        a: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
      }),
    }));
    const faults = ({ n, a }, at) => [
      ...n.flatMap((value, index) => (value < 0 ? `${at}/n/${index}` : [])),
      ...a.flatMap((child, index) => faults(child, `${at}/a/${index}`)),
    ];
    fc.assert(
      fc.property(tree, (root) => {
        const found = shapes.validate(JSON.stringify({ "@context": CONTEXT, ...root }));
        expect(found.map(({ pointer }) => pointer)).toEqual(faults(root, ""));
      }),
      { seed: 15, numRuns: 40 },
    );
  });
});

describe("types", () => {
  const needsName = "sh:property [sh:path as:name; sh:minCount 1]";

  it("extend those that the engine's vocabularies say, under any of their IRIs", () => {
    const shapes = shapesOf(
      `[] sh:targetClass <http://www.w3.org/ns/activitystreams#Activity>; ${needsName} .`,
      createEngine({ vocabularies: [as] }),
    );
    expect(lines(shapes.validate({ type: "Create", name: "a", object: { type: "Like" } }))).toEqual([
      "/object name is missing; add it",
    ]);
  });

  it("extend those that the shapes say, in a cycle too", () => {
    const shapes = shapesOf(
      `:Loaf rdfs:subClassOf :Bread . :Bread a owl:Class; rdfs:subClassOf :Loaf; ${needsName} .`,
    );
    expect(
      shapes
        .validate(loaf({ a: { "@type": "Bread" } }))
        .map(({ pointer }) => pointer)
        .sort(),
    ).toEqual(["", "/a"]);
  });

  it("of an individual come from the shapes, which do not check it", () => {
    const shapes = shapesOf(
      `:Dark a :Crust . [] sh:targetClass :Crust; ${needsName} . [] sh:targetClass :Loaf; sh:property [sh:path :crust; sh:class :Crust] .`,
    );
    expect(shapes.validate(loaf({ crust: ["Dark", "Pale"] })).map(({ pointer }) => pointer)).toEqual([
      "/crust/1",
    ]);
  });
});

describe("what is not checked is said", () => {
  it("of the shapes", () => {
    const shapes = shapesOf(
      `<urn:o> owl:imports <urn:p> . [] sh:targetClass :Loaf; sh:nodeKind sh:IRI; sh:sparql [sh:select "SELECT $this {}"] .`,
    );
    expect(shapes.diagnostics.map(({ message }) => /\((.*)\)/.exec(message)[1])).toEqual([
      "owl:imports",
      "sh:sparql",
    ]);
    expect(shapes.validate(loaf()).map(({ code }) => code)).toEqual(["shape-node-kind"]);
  });

  it("of the document", () => {
    const found = shapesOf("[] sh:targetClass :Loaf; sh:nodeKind sh:BlankNode .").validate(
      loaf({ "@id": "urn:a b" }),
    );
    expect(found).toMatchObject([{ code: "unchecked-statement", severity: "warning", pointer: "/@id" }]);
  });

  it("by a refusal, where nothing could be", () => {
    expect(() => shapesOf(":Loaf a :Bread .")).toThrow(/no shape has a target/);
    expect(() => shapesOf("\n:a :b")).toThrow(expect.objectContaining({ code: "invalid-rdf" }));
    const endless = shapesOf(
      ":S sh:targetClass :Loaf; sh:not :S . [] sh:targetClass :Tin; sh:nodeKind sh:IRI .",
    );
    expect(() => endless.validate(loaf())).toThrow(expect.objectContaining({ code: "invalid-shapes" }));
    expect(endless.validate(loaf({ "@type": "Tin" }))).toHaveLength(1);
  });
});

describe("a vocabulary's own shapes", () => {
  const bake = defineVocabulary({
    prefix: "bake",
    namespace: EX,
    types: { Loaf: { requires: ["grams"] }, Rye: { extends: ["Loaf"] }, Oven: { disjointWith: ["Loaf"] } },
    properties: {
      grams: { range: [xsd.nonNegativeInteger], functional: true },
      label: { range: [text], functional: true },
      oven: { range: ["Oven"] },
      price: { range: [xsd.double], advisory: true },
    },
  });
  const baker = createEngine({ vocabularies: [bake] });
  const shapes = readShapes(baker, exportShapes(bake));
  const label = (...tags) => tags.map((tag, index) => ({ "@value": `${index}`, "@language": tag }));

  it.for([
    [{ grams: 5, oven: "urn:o", label: label("en", "de") }, []],
    [{ grams: 5, price: "12.50" }, []],
    [{ grams: 5, price: { label: "x" } }, ["warning or"]],
    [{ "@type": "Rye" }, ["error min-count"]],
    [{ grams: [1, 2] }, ["error max-count"]],
    [{ grams: { "@id": "urn:g", label: "x" } }, ["error or"]],
    [{ grams: 5, label: label("en", "en") }, ["error unique-lang"]],
    [{ grams: 5, "@type": ["Loaf", "Oven"] }, ["error not"]],
    [{ grams: 5, oven: { "@type": "Rye", grams: 1 } }, ["warning or"]],
  ])("judge %j as the vocabulary does", ([fields, expected]) => {
    const found = shapes.validate(loaf(fields), { repair: false });
    expect([...new Set(found.map(({ severity, code }) => `${severity} ${code.slice(6)}`))]).toEqual(expected);
    expect(baker.validate(loaf(fields)).some(({ severity }) => severity !== "info")).toBe(
      expected.length > 0,
    );
  });
});

describeShared("real documents", () => {
  it("that ActivityStreams finds valid fit its shapes", () => {
    const reader = createEngine({ vocabularies: [as] });
    const shapes = readShapes(reader, exportShapes(as));
    const hasError = (found) => found.some(({ severity }) => severity === "error");
    const valid = sharedDocuments("corpus").filter(
      ({ text }, index) => index % 4 === 0 && !hasError(reader.validate(text)),
    );
    expect(valid.length).toBeGreaterThan(80);
    const unfit = valid.flatMap(({ name, text }) =>
      lines(shapes.validate(text).filter(({ severity }) => severity === "error")).map(
        (line) => `${name} ${line}`,
      ),
    );
    expect(unfit).toEqual([]);
  });

  describe("of SPDX", () => {
    const turtle = () => sharedText("linked-data/ontologies/spdx.ttl");
    const documents = () => sharedDocuments("linked-data/documents/spdx");

    function changed(source, change) {
      const json = JSON.parse(source);
      const relationship = json["@graph"].find(({ type }) => type === "Relationship");
      if (relationship) change(relationship);
      return JSON.stringify(json, null, 2);
    }
    const withoutFrom = (node) => delete node.from;
    const withNonsense = (node) => Object.assign(node, { relationshipType: "nonsense" });

    it.for([false, true])(
      "get an error at the line, with the ontology as a vocabulary: %s",
      (isVocabulary) => {
        const vocabularies = isVocabulary ? [importOntology(turtle()).vocabulary] : [];
        const shapes = readShapes(createEngine({ contexts, vocabularies }), turtle());
        const { text: source } = documents()[0];
        expect(shapes.validate(source)).toEqual([]);
        const linesAt = (broken) =>
          shapes.validate(broken).map(({ line, message }) => [
            broken
              .split("\n")
              .slice(line - 1)
              .join("")
              .replace(/\s+/g, " "),
            message,
          ]);
        expect(linesAt(changed(source, withoutFrom))).toEqual([
          [expect.stringMatching(/^ \{[^{}]*"type": "Relationship"/), "from is missing; add it"],
        ]);
        expect(linesAt(changed(source, withNonsense))).toContainEqual([
          expect.stringMatching(/^ "relationshipType": "nonsense"/),
          expect.stringMatching(/^relationshipType must be "affects", "amendedBy", .* more, not "nonsense"$/),
        ]);
      },
    );

    it("get the verdicts of shacl-engine on the statements of jsonld.js", async () => {
      const ontology = new Parser().parse(turtle());
      const { namedNode, quad } = DataFactory;
      const isA = namedNode("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
      const targets = ontology
        .filter(({ predicate, object }) => predicate.equals(isA) && object.value.endsWith("owl#Class"))
        .map(({ subject }) => quad(subject, namedNode("http://www.w3.org/ns/shacl#targetClass"), subject));
      const peer = new Validator(new Store([...ontology, ...targets]), {
        factory: { ...DataFactory, dataset: () => new Store() },
      });
      const known = ontology.filter(
        ({ subject, predicate }) =>
          subject.termType === "NamedNode" && /#(type|subClassOf)$/.test(predicate.value),
      );
      const shapes = readShapes(createEngine({ contexts }), turtle());
      const all = documents().map(({ text }) => text);
      const sources = [
        ...all,
        ...all
          .slice(10, 14)
          .flatMap((source) => [withoutFrom, withNonsense].map((change) => changed(source, change))),
      ];
      const verdicts = [];
      for (const source of sources) {
        const data = new Parser().parse(
          await jsonld.toRDF(JSON.parse(source), { documentLoader, format: "application/n-quads" }),
        );
        const subjects = new Set(data.map(({ subject }) => subject.value));
        const { results } = await peer.validate({ dataset: new Store([...data, ...known]) });
        const theirs = results
          .filter(({ focusNode }) => subjects.has(focusNode.term.value))
          .map(({ constraintComponent }) =>
            /#(.*)Constraint/.exec(constraintComponent.value)[1].toLowerCase(),
          );
        const ours = shapes.validate(source).map(({ code }) => code.slice(6).replaceAll("-", ""));
        expect(ours.sort()).toEqual(theirs.sort());
        verdicts.push(ours.length === 0);
      }
      expect(verdicts.filter(Boolean).length).toBeGreaterThan(8);
      expect(verdicts.filter((conforms) => !conforms).length).toBeGreaterThan(5);
    });
  });
});
