import { createEngine, QuadrilleError, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import fc from "fast-check";
import { Parser, Writer } from "n3";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { documentLoader, publishedContext, sharedDocuments } from "../support/shared.js";
import { builtIn } from "../support/vocabularies.js";
import { compareExpansion } from "./peer.js";
import { fuzz, fuzzing, SKIPPED, slow } from "./settings.js";

const engine = createEngine({ vocabularies: builtIn });

const KEYWORDS =
  "id type value language list set graph reverse included index nest context container vocab base json none direction protected propagate import"
    .split(" ")
    .map((name) => `@${name}`);
const NAMES = [
  "__proto__",
  "constructor",
  "toString",
  "",
  "_:b",
  "as:",
  "as:to",
  "id",
  "type",
  "to",
  "content",
  "contentMap",
  "orderedItems",
  "Note",
  "a b",
  "#",
  "\ud800",
];
const word = fc.constantFrom(...KEYWORDS, ...NAMES);
const { junk } = fc.letrec((tie) => ({
  junk: fc.oneof(
    { maxDepth: 2 },
    word,
    fc.constantFrom(null, true, 0, -1.5, 1e21, "https://a.example/x"),
    fc.array(tie("junk"), { maxLength: 2 }),
    fc.array(fc.tuple(word, tie("junk")), { maxLength: 2 }).map(Object.fromEntries),
  ),
}));

/** Replaces a value, renames a key, adds a key or wraps a value, somewhere in a document. */
function mutate(document, [at, kind, name, value]) {
  const slots = [];
  const visit = (parent) => {
    for (const [key, member] of Object.entries(parent)) {
      slots.push([parent, key]);
      if (typeof member === "object" && member !== null) visit(member);
    }
  };
  visit(document);
  const [parent, key] = slots[at % slots.length];
  const old = parent[key];
  const set = (where, member) =>
    Object.defineProperty(parent, where, {
      value: structuredClone(member),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  if (kind === "replace" || Array.isArray(parent)) set(key, value);
  else if (kind === "wrap") set(key, { [name]: old });
  else if (kind === "add") set(name, value);
  else if (delete parent[key]) set(name, old);
  return document;
}

/** Gives a job's result, or nothing where it throws a `QuadrilleError`. */
function tolerate(job) {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof QuadrilleError)) throw error;
  }
}

describeShared("mutated corpus documents", () => {
  const texts = sharedDocuments("corpus")
    .map(({ text }) => JSON.stringify(JSON.parse(text)))
    .filter((text) => text.length < 2500);
  const mutation = fc.tuple(fc.nat(), fc.constantFrom("replace", "wrap", "add", "rename"), word, junk);
  const mutated = fc
    .tuple(fc.constantFrom(...texts), fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([text, all]) => JSON.stringify(all.reduce(mutate, JSON.parse(text))));

  it("are always read, checked, edited and written back equal", slow, () => {
    const host = engine.create(as.Create, { actor: "https://a.example/wren" });
    const check = (text) => {
      const node = engine.read(text);
      expect(JSON.stringify(engine.write(node))).toBe(text);
      engine.validate(node);
      engine.write(node, { normalize: true });
      host.with(as.object, node);
      for (const child of node.properties.flatMap((property) => node.all(property)))
        if (child.types) engine.write(child.with(as.name, "x"));
      const quads = tolerate(() => engine.toRdf(node)) ?? [];
      expect(
        new Parser({ format: "N-Quads" }).parse(new Writer({ format: "N-Quads" }).quadsToString(quads)),
      ).toHaveLength(quads.length);
      expect(Object.keys(Object.prototype)).toEqual([]);
    };
    fc.assert(fc.property(mutated, check), fuzzing(300));
  });

  it("are processed or refused with a QuadrilleError", slow, () => {
    const check = (text) => {
      tolerate(() => engine.toRdf(text));
      tolerate(() => engine.compact(text, JSON.parse(text)["@context"]));
    };
    fc.assert(fc.property(mutated, check), fuzzing(1500));
  });

  it("are expanded or refused as in jsonld.js", slow, () => {
    const options = { base: "https://base.example/a/b", contexts: publishedContext, documentLoader };
    return fuzz(800, [mutated.map(JSON.parse)], (input) => compareExpansion(input, options));
  });

  it("with damaged text are read, or refused at a line and column", slow, () => {
    const check = (text, at, removed, inserted) => {
      const damaged = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed);
      try {
        JSON.parse(damaged);
      } catch ({ message }) {
        const [, position] = /position (\d+)/.exec(message) ?? [];
        expect(() => engine.read(damaged)).toThrow(
          expect.objectContaining({
            code: "invalid-json",
            line: 1,
            column: expect.toSatisfy((column) => !position || Math.abs(column - 1 - position) <= 6),
          }),
        );
      }
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.nat(),
        fc.nat(3),
        fc.constantFrom("", ",", '"', "\\", "}", "[", ":", "-", "\t", "nul"),
        check,
      ),
      fuzzing(1000),
    );
  });
});

it("the datatypes read what they write, and repair only to what they read", slow, () => {
  const spelled = (datatype, ...parts) =>
    fc.tuple(
      fc.constant(datatype),
      fc.tuple(...parts.map((choices) => fc.constantFrom(...choices))).map((all) => all.join("")),
    );
  const literals = fc.oneof(
    spelled(
      xsd.dateTime,
      ["2024", "1970", "0001"],
      ["-02-29", "-12-31", "-01-09"],
      ["T", " "],
      ["23:59", "00:00"],
      ["", ":30", ":09.5"],
      ["", "Z", "+02:00", "-0930"],
    ),
    spelled(
      xsd.duration,
      ["P", "-P"],
      ["", "2Y", "9M"],
      ["", "30D"],
      ["T"],
      ["", "2H"],
      ["", "90M"],
      ["0S", "9S", "2.02S"],
    ),
    spelled(xsd.float, ["", "-", "+", " "], ["0", "02", "30"], ["", ".", ".9"], ["", "e2", "E-9"]),
    spelled(xsd.language, ["en", "DE", " pt"], ["", "-Latn", "_Latn"], ["", "-CH", "_br", "-419"]),
  );
  return fuzz(1000, [literals], ([datatype, literal]) => {
    const value = datatype.parse(literal) ?? datatype.parse(datatype.repair(literal) ?? "");
    if (value === undefined) return SKIPPED;
    const written = datatype.format(value);
    expect(datatype.parse(written)).toBeDefined();
    expect(datatype.format(datatype.parse(written))).toBe(written);
  });
});
