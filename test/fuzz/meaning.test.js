// Generated vocabularies, and documents that are valid under them, however oddly they are spelled.
import { createEngine, defineVocabulary, json, text, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { expect, it } from "vitest";
import { differences } from "../support/json-differences.js";
import { canonicalLines } from "../support/statements.js";
import { fuzz, SKIPPED, slow } from "./settings.js";

const EX = "https://ex.example/ns#";
const XSD = "http://www.w3.org/2001/XMLSchema#";
const MARK = "https://mark.example/mark";
// ActivityStreams has these names too, and must not lend them its habits.
const TYPES = ["Person", "Note", "Box"];
const NAMES = ["name", "url", "published", "part"];
const IDS = ["urn:a", "https://a.example/b", "_:b0", "_:b1", "./", "#c", "Public", "data.csv"];

/** For each datatype, the plain values that it takes as they are. */
const PLAIN = new Map([
  [text, ["Ann", "https://a.example/", "", { "@value": "Moos", "@language": "de" }]],
  [xsd.string, ["5", "NONE"]],
  [xsd.integer, [0, -7]],
  [xsd.double, [1.5, 2]],
  [xsd.boolean, [false]],
  [xsd.dateTime, ["2024-03-05T10:20:30+01:00"]],
  [xsd.date, ["2024-03-05"]],
  [xsd.duration, ["PT1H"]],
  [xsd.anyURI, []],
]);
const STATED = [
  ["NONE", "anyURI"],
  ["https://a.example/", "anyURI"],
  ["2024-03-05", "date"],
  ["2024", "gYear"],
  ["2024-03-05T10:20:30", "dateTime"],
  ["007", "integer"],
  ["1.50", "decimal"],
  ["INF", "double"],
  ["1", "boolean"],
  ["https://a.example/", "string"],
  ["x", "token"],
].map(([value, type]) => ({ "@value": value, "@type": XSD + type }));

const oneOf = (values) => fc.constantFrom(...values);
const property = fc.record({
  range: fc.oneof(fc.uniqueArray(oneOf([...TYPES, ...PLAIN.keys()]), { maxLength: 3 }), fc.constant([json])),
  domain: fc.subarray(TYPES),
  advisory: fc.boolean(),
  extends: fc.subarray(NAMES, { maxLength: 1 }),
  inverseOf: fc.option(oneOf(NAMES), { nil: undefined, freq: 2 }),
});

function documentsFor(properties) {
  const { node } = fc.letrec((tie) => {
    const reference = oneOf(IDS).map((id) => ({ "@id": id }));
    const subject = fc.oneof({ depthSize: "small", maxDepth: 2 }, reference, tie("node"));
    const valuesOf = ({ range }) => {
      const takesNodes =
        range.length === 0 || range.some((member) => typeof member === "string" || member === xsd.anyURI);
      const literals = [
        ...STATED,
        { "@value": [{ a: 1 }], "@type": "@json" },
        ...range.flatMap((member) => PLAIN.get(member) ?? []),
      ];
      const value = takesNodes ? fc.oneof(subject, oneOf(literals)) : oneOf(literals);
      const several = fc.array(value, { maxLength: 2 });
      return fc.oneof(
        value,
        several,
        several.map((members) => ({ "@list": members })),
      );
    };
    const members = {
      ...Object.fromEntries(NAMES.map((name) => [name, valuesOf(properties[name])])),
      uid: oneOf(IDS),
      "@type": oneOf(TYPES),
      "@reverse": fc.record({ other: subject }),
    };
    return { node: fc.record(members, { requiredKeys: [], noNullPrototype: true }) };
  });
  const context = { "@vocab": EX, uid: "@id" };
  const nodes = fc.array(node, { minLength: 1, maxLength: 3 });
  return fc.oneof(
    nodes.map((graph) => ({ "@context": context, "@graph": graph })),
    nodes.map((array) => array.map((member) => ({ "@context": context, ...member }))),
    nodes.map(([root, ...included]) => ({ "@context": context, ...root, "@included": included })),
  );
}

const cases = fc
  .record(Object.fromEntries(NAMES.map((name) => [name, property])))
  .chain((properties) =>
    fc.tuple(
      fc.constant(properties),
      documentsFor(properties),
      oneOf([undefined, "https://base.example/a/b"]),
      fc.nat(),
    ),
  );

it("a valid document keeps its statements and gets no error, and a put adds only its own", slow, async () => {
  const check = async ([properties, generated, base, choice]) => {
    const source = JSON.parse(JSON.stringify(generated));
    const types = Object.fromEntries(TYPES.map((name) => [name, {}]));
    const engine = createEngine({
      vocabularies: [as, defineVocabulary({ prefix: "ex", namespace: EX, types, properties })],
    });
    const document = engine.readDocument(source, { base });
    const exact = await canonicalLines(engine.toRdf(source, { base: base ?? null }));
    expect(engine.write(document)).toEqual(source);
    expect(await canonicalLines(engine.toRdf(document))).toEqual(exact);
    expect(engine.validate(document).filter(({ severity }) => severity === "error")).toEqual([]);

    const nodes = document.nodes().filter(({ isReference }) => !isReference);
    if (nodes.length === 0) return SKIPPED;
    const node = nodes[choice % nodes.length];
    const next = document.put(node.with(MARK, "here"));
    expect(differences(source, engine.write(next))).toEqual([
      `${node.pointer}/${MARK.replaceAll("/", "~1")}`,
    ]);
    const marked = next.nodes().filter((other) => other.has(MARK));
    expect(engine.write(next.put(marked[0].without(MARK)))).toEqual(source);
  };
  await fuzz(150, [cases], check);
});
