import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { DataFactory, Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { describe, expect, it } from "vitest";
import { createRdfWriter, documentQuads, parseRdf, writeDot, writeRdf } from "../index.js";

const { literal, namedNode, quad } = DataFactory;
const engine = createEngine({ vocabularies: [as] });
const note = engine.read({ id: "https://a.example/n", type: "Note", tag: { name: "#moss" } });

describe.each(["nquads", "ntriples", "turtle", "trig"])("%s", (format) => {
  it("gives back any text and IRI, and holds no raw control character", () => {
    const iri = fc.constantFrom(
      "as:Public",
      "rdf:x",
      `${as.$.namespace}a.`,
      `${as.$.namespace}a#b`,
      as.Note.value,
      "x:\u009b",
    );
    const text = fc.oneof(
      fc.string({ unit: "binary-ascii" }),
      fc.string({ unit: "binary" }),
      fc.constant("\u009b"),
    );
    const property = fc.property(iri, text, (id, value) => {
      const quads = [quad(namedNode(id), namedNode(as.name.value), literal(value))];
      const written = writeRdf(engine, quads, format);
      expect(written.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
      expect(parseRdf(written, format)).toEqual(quads);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it("keeps apart the blank nodes of documents from several writers", () => {
    const [first, second] = [createRdfWriter(engine, format), createRdfWriter(engine, format)];
    const text = [first, second, first]
      .flatMap((writer) => [...writer.write(documentQuads(engine, note))])
      .join("");
    const tags = new Parser({ format }).parse(text).filter(({ predicate }) => predicate.equals(as.tag));
    expect(new Set(tags.map(({ object }) => object.value)).size).toBe(3);
  });

  it("refuses an IRI that would break the output", () => {
    const quads = [quad(namedNode("x:a> <x:b"), as.name, literal(""))];
    expect(() => writeRdf(engine, quads, format)).toThrow(expect.objectContaining({ code: "invalid-term" }));
  });
});

it("declares the prefixes in use, once", () => {
  const writer = createRdfWriter(engine, "turtle");
  const text = [1, 2].flatMap(() => [...writer.write(documentQuads(engine, note))]).join("");
  expect(text.match(/@prefix.*/g)).toEqual(["@prefix as: <https://www.w3.org/ns/activitystreams#> ."]);
  expect(text).toContain("a as:Note");
});

it("writes a shared statement once where graphs have no names", () => {
  const quads = ["x:1", "x:2"].map((name) => quad(as.Public, as.name, literal("All"), namedNode(name)));
  expect(parseRdf(writeRdf(engine, quads, "turtle"), "turtle")).toHaveLength(1);
  expect(isomorphic(parseRdf(writeRdf(engine, quads, "trig"), "trig"), quads)).toBe(true);
});

it("names the line of a syntax error", () => {
  expect(() => parseRdf("<x:a> <x:b> <x:c> .\n<x:a> .", "turtle")).toThrow(
    expect.objectContaining({ code: "invalid-rdf", line: 2 }),
  );
});

it("draws nodes as boxes and links as arrows, with text that stays text", () => {
  const dot = writeDot(engine, documentQuads(engine, note.with(as.name, '"]; x -> y \\N &lt;\n\u001b')));
  expect(dot.split("\n").slice(3, -2)).toEqual([
    String.raw`  n0 [label="https://a.example/n\la as:Note\las:name = \"]; x -> y \\N &amp;lt; \l"];`,
    String.raw`  n1 [label="as:name = #moss\l"];`,
    '  n0 -> n1 [label="as:tag"];',
  ]);
});
