import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { createEngine } from "@quadrille/core";
import { exportOntology, importOntology } from "@quadrille/owl";
import { as } from "@quadrille/vocab-as";
import { schema } from "@quadrille/vocab-schema";
import jsonld from "jsonld";
import { expect, it } from "vitest";
import { RELEASE_FILE, releaseModule } from "../scripts/schema-org.mjs";
import { meaningOf } from "./support/context-meaning.js";
import { describeShared } from "./support/describe-shared.js";
import { linkedDataContext } from "./support/linked-data.js";
import { sharedDocuments, sharedText } from "./support/shared.js";
import { builtIn } from "./support/vocabularies.js";

const alone = createEngine({ vocabularies: [schema] });
const shared = createEngine({ vocabularies: [...builtIn, schema] });
const termsOf = ({ $ }) => [...$.types, ...$.properties, ...$.individuals];

describeShared("the vocabulary of schema.org", () => {
  const turtle = () => sharedText("linked-data/ontologies/schema-org.ttl");
  const published = () => linkedDataContext("https://schema.org");

  it("is what `npm run schema-org` makes of the release", () => {
    expect(readFileSync(RELEASE_FILE, "utf8") === releaseModule("30.0", turtle(), published())).toBe(true);
  });

  it("has the terms and the relations that importing the ontology gives", () => {
    const own = (terms = []) =>
      terms
        .filter((term) => term?.kind && term.kind !== "datatype" && term.value.startsWith(schema.$.namespace))
        .map(({ name }) => name)
        .sort();
    const factsOf = (vocabulary) =>
      Object.fromEntries(
        own(termsOf(vocabulary)).map((name) => {
          const { kind, parents, domain, range, superproperties, inverseOf, advisory } = vocabulary[name];
          return [name, [kind, advisory, ...[parents, domain, range, superproperties, [inverseOf]].map(own)]];
        }),
      );
    const imported = factsOf(importOntology(turtle()).vocabulary);
    const declared = factsOf(schema);
    expect(Object.keys(declared)).toEqual(Object.keys(imported));
    // Three have a retired type in their domain, which the import widens to every node. One has no domain or range at all.
    expect(
      Object.keys(imported).filter((name) => !isDeepStrictEqual(declared[name], imported[name])),
    ).toEqual(["deliveryTime", "interactionCount", "isUnlabelledFallback", "shippingDestination"]);
    expect(Object.keys(imported)).toHaveLength(turtle().match(/^schema:\w+ a /gm).length);
  });

  it("marks each superseded term as deprecated", () => {
    const source = readFileSync(RELEASE_FILE, "utf8");
    expect(source).toContain("/** https://schema.org/actors @deprecated Superseded by actor. */");
    expect(source.match(/@deprecated/g)).toHaveLength(turtle().match(/^ +schema:supersededBy /gm).length);
  });

  it("answers with the meaning of the published context", async () => {
    const [ours, theirs] = [alone.contextFor("https://schema.org"), published()].map((document) =>
      meaningOf(structuredClone(document["@context"])),
    );
    expect(await ours).toEqual(await theirs);
  });
});

it("keeps the enumeration of a type through OWL", () => {
  const { vocabulary } = importOntology(exportOntology(schema));
  expect(vocabulary.Dermatology.type.name).toBe("MedicalSpecialty");
});

describeShared("schema.org's examples", () => {
  const examples = sharedDocuments("linked-data/documents/schema-org");
  const base = "https://base.example/page";
  // Only the context of credentials is given; the engine answers for schema.org itself.
  const contexts = (url) => (url.includes("schema.org") ? undefined : linkedDataContext(url));
  const documentLoader = async (url) => ({
    document: structuredClone(linkedDataContext(url.replace("health-lifesci.", ""))),
    documentUrl: url,
    tag: "static",
  });

  it.each([
    ["alone", alone],
    ["beside the fediverse's vocabularies", shared],
  ])("%s all hold a Thing, and get no error", (_, engine) => {
    const faults = examples.flatMap(({ name, text }) => {
      const errors = engine.validate(text, { contexts }).filter(({ severity }) => severity === "error");
      const hasThing = engine.readDocument(text).nodes(schema.Thing).length > 0;
      return hasThing && errors.length === 0 ? [] : [[name, errors]];
    });
    expect(faults).toEqual([]);
    expect(examples).toHaveLength(304);
  });

  it("get an error beside ActivityStreams only for the context of credentials, if it is not given", () => {
    const hasError = ({ text }) => shared.validate(text).some(({ severity }) => severity === "error");
    expect(examples.filter(hasError)).toEqual(examples.filter(({ text }) => text.includes("credentials/v2")));
  });

  it("expand as jsonld.js expands them under the published context, and lose no statement in reading", async () => {
    const predicatesOf = (quads) =>
      quads.map(({ predicate }) => predicate.value.replace("https://schema.org/", schema.$.namespace));
    const lost = [];
    for (const { name, text } of examples) {
      const expanded = await jsonld.expand(JSON.parse(text), { base, documentLoader });
      expect(alone.expand(text, { base, contexts }), name).toEqual(expanded);
      const kept = predicatesOf(alone.toRdf(alone.readDocument(text, { base, contexts })));
      for (const predicate of predicatesOf(await jsonld.toRDF(expanded, { skipExpansion: true }))) {
        if (kept.includes(predicate)) kept.splice(kept.indexOf(predicate), 1);
        else lost.push(`${name} ${predicate}`);
      }
    }
    expect(lost).toEqual([]);
  });
});

describeShared("schema.org in an engine of the fediverse", () => {
  const without = createEngine({ vocabularies: builtIn });

  it("changes no statement, diagnostic or normal form of the corpus", () => {
    const view = (engine, text) =>
      engine
        .readAll(text)
        .map((node) => [
          engine.expand(node),
          engine.validate(node),
          node.unknown,
          engine.write(node, { normalize: true }),
        ]);
    const documents = [...sharedDocuments("corpus"), ...sharedDocuments("peers")];
    for (const { name, text } of documents) expect(view(shared, text), name).toEqual(view(without, text));
    expect(documents.length).toBeGreaterThan(500);
  });

  it("lends ActivityStreams none of its names", () => {
    const note = { type: "Note", headline: "Rye", tag: "https://schema.org/InStock", cookTim: "PT1H" };
    expect(shared.validate(note)).toEqual(without.validate(note));
    expect(shared.expand(shared.read(note))).toEqual(without.expand(without.read(note)));
  });

  it("creates each kind of document under its own context", () => {
    expect(
      [schema.Event, as.Event].map((type) => shared.write(shared.create(type, { name: "Fair" }))),
    ).toEqual([
      { "@context": "https://schema.org", "@type": "Event", name: "Fair" },
      { "@context": "https://www.w3.org/ns/activitystreams", type: "Event", name: "Fair" },
    ]);
  });
});
