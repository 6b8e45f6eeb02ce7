import { readFileSync } from "node:fs";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import jsonld from "jsonld";
import { DataFactory, Parser, Store, Writer } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { describeShared } from "./support/describe-shared.js";
import {
  documentLoader,
  publishedContext,
  sharedDocuments,
  sharedJson,
  sharedPath,
  validActivityStreams,
} from "./support/shared.js";
import { builtIn } from "./support/vocabularies.js";
import { unordered } from "./support/w3c.js";

const engine = createEngine({ vocabularies: builtIn });
const errorsOf = (input) => engine.validate(input).filter(({ severity }) => severity === "error");

describeShared("the corpus", () => {
  const corpus = sharedDocuments("corpus");

  it.each([
    ["every vocabulary", engine],
    ["ActivityStreams alone", createEngine({ vocabularies: [as] })],
  ])("is read and written back equal, key order included, with %s", (_, reader) => {
    const documents = [...corpus, ...validActivityStreams()];
    expect(documents).toHaveLength(453 + 211);
    for (const { name, text } of documents) {
      expect(JSON.stringify(reader.write(reader.read(text))), name).toBe(JSON.stringify(JSON.parse(text)));
    }
  });

  it("expands, compacts and converts to RDF as jsonld.js does", async () => {
    const options = { contexts: publishedContext };
    let compared = 0;
    for (const { name, text } of corpus) {
      const document = JSON.parse(text);
      const expanded = await jsonld.expand(document, { documentLoader }).catch(() => undefined);
      if (!expanded) {
        expect(() => engine.expand(text, options), name).toThrow();
        continue;
      }
      compared++;
      expect(engine.expand(text, options), name).toEqual(expanded);
      const context = document["@context"] ?? {};
      const compacted = await jsonld.compact(document, context, { documentLoader });
      const { "@context": _, ...ours } = engine.compact(text, context, options);
      expect(unordered({ ...ours, "@context": compacted["@context"] }), name).toEqual(
        unordered({ "@context": undefined, ...compacted }),
      );
      const nquads = await jsonld.toRDF(document, { documentLoader, format: "application/n-quads" });
      const written = new Writer({ format: "N-Quads" }).quadsToString(engine.toRdf(text, options));
      const parse = (source) => new Store(new Parser({ format: "N-Quads" }).parse(source)).getQuads();
      expect(isomorphic(parse(written), parse(nquads)), name).toBe(true);
    }
    expect(compared).toBeGreaterThan(430);
  });

  it("gives quads that an N3 store finds again by token", () => {
    const document = sharedJson("suites/activitystreams/core-ex1-jsonld.json");
    const store = new Store(engine.toRdf(document));
    expect(store.getObjects(null, as.actor, null)).toEqual([DataFactory.namedNode(document.actor)]);
  });
});

describeShared("the reading cases", () => {
  const spell = (value) => {
    if (value instanceof Date) return value.toISOString();
    return typeof value === "object" ? (value.id ?? null) : value;
  };
  const step = (node, name) => {
    if (name === "@id") return [node.id];
    if (name === "@type") return node.types.map((iri) => engine.term(iri)?.prefixedName ?? iri);
    const property = name.replace("ldp:", "http://www.w3.org/ns/ldp#");
    const texts = node
      .texts(property)
      .map(({ value, language }) => (language ? `${value}@${language}` : value));
    return texts.length > 0 ? texts : node.all(property);
  };
  for (const { id, input, expect: expectations } of sharedJson("cases/reading.json")) {
    it(id, () => {
      for (const { path, values } of expectations) {
        const found = path.reduce(
          (nodes, name) => nodes.flatMap((node) => step(node, name)),
          [engine.read(input)],
        );
        expect(found.map(spell), path.join(" ")).toEqual(values);
      }
    });
  }
});

describeShared("validating the W3C's ActivityStreams documents", () => {
  for (const { name } of sharedDocuments("suites/activitystreams/fail")) {
    it(`finds an error in ${name}`, () => {
      expect(errorsOf(readFileSync(sharedPath("suites/activitystreams/fail", name)))).not.toEqual([]);
    });
  }

  // Core, section 4.7: a language map goes under `nameMap`. These two put it under `name`, which is the
  // very fault of `fail/namemap-as-name.json`.
  it("finds none in the valid ones, but for two that are misfiled", () => {
    const found = validActivityStreams().flatMap(({ name, text }) =>
      errorsOf(text).map((error) => `${name} ${error.pointer}`),
    );
    expect(found).toEqual(["simple0011.json /name", "simple0012.json /name"]);
  });
});

it("expands a node without the key whose only value was left out, and with one that was written empty", () => {
  const engine = createEngine({ vocabularies: [as] });
  const note = engine.read({ type: "Note", published: "last Tuesday", tag: [] });
  expect(engine.expand(note)).toEqual([{ "@type": [as.Note.value], [as.tag.value]: [] }]);
});
