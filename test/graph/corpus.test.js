import { createEngine } from "@quadrille/core";
import { documentQuads, readRdf, writeJsonLd, writeRdf } from "@quadrille/rdf";
import { as } from "@quadrille/vocab-as";
import jsonld from "jsonld";
import { Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { documentLoader, sharedDocuments } from "../support/shared.js";
import { builtIn } from "../support/vocabularies.js";

describeShared("the corpus as RDF", () => {
  const engine = createEngine({ vocabularies: builtIn });
  const corpus = sharedDocuments("corpus").map(({ name, text }) => {
    const node = engine.read(text);
    return { name, text, node, quads: documentQuads(engine, node) };
  });
  const namesWhere = (documents, isWrong) => documents.filter(isWrong).map(({ name }) => name);

  it("has the quads of jsonld.js where no repair is needed", async () => {
    const clean = corpus.filter(
      ({ node, text }) => node.diagnostics.length === 0 && text.includes('"@context"'),
    );
    const theirs = await Promise.all(
      clean.map(({ text }) =>
        jsonld.toRDF(JSON.parse(text), { documentLoader, format: "application/n-quads" }),
      ),
    );
    expect(clean.length).toBeGreaterThan(150);

    expect(namesWhere(clean, ({ quads }, at) => !isomorphic(quads, new Parser().parse(theirs[at])))).toEqual(
      [],
    );
  });

  it("says so where it reads an IRI as a literal", () => {
    const { node } = corpus.find(({ name }) => name.endsWith("pleroma__objects__note.json"));
    expect(node.diagnostics).toMatchObject([{ code: "iri-as-literal", pointer: "/conversation" }]);
  });

  it.each(["nquads", "trig", "ntriples", "turtle"])(
    "exports each document as %s that N3.js parses",
    (format) => {
      const isWrong = ({ quads }) => {
        const parsed = new Parser({ format }).parse(writeRdf(engine, quads, format));
        const keepsGraphs =
          format === "nquads" || format === "trig" || quads.every(({ graph }) => !graph.value);
        return keepsGraphs ? !isomorphic(parsed, quads) : parsed.length !== quads.length;
      };
      expect(namesWhere(corpus, isWrong)).toEqual([]);
    },
  );

  it("goes back to JSON-LD and to typed nodes", () => {
    const isWrong = ({ node, quads }) =>
      !isomorphic(engine.toRdf(writeJsonLd(engine, quads)), quads) ||
      (node.is(as.Object) &&
        `${readRdf(engine, documentQuads(engine, node, { name: node.id }))[0].types}` !== `${node.types}`);
    expect(namesWhere(corpus, isWrong)).toEqual([]);
  });
});
