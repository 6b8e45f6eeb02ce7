import { createEngine, flatten, fromRdf, toRdf } from "@quadrille/core";
import { canonize } from "@quadrille/rdf";
import fc from "fast-check";
import jsonld from "jsonld";
import { expect, it } from "vitest";
import { document } from "./generated.js";
import { FUZZ_TIMEOUT, fuzzing } from "./settings.js";

const engine = createEngine();
const base = "https://base.example/dir/doc";

function quadsOf(input) {
  try {
    return toRdf(input, { base });
  } catch {
    return fc.pre(false);
  }
}

it("keeps the statements of a document through flatten and fromRdf", { timeout: FUZZ_TIMEOUT }, async () => {
  const check = async (input) => {
    const quads = quadsOf(input);
    const expected = await canonize(engine, quads);
    expect(await canonize(engine, toRdf(flatten(input, null, { base })))).toBe(expected);
    expect(await canonize(engine, toRdf(fromRdf(quads)))).toBe(expected);
  };
  await fc.assert(fc.asyncProperty(document, check), fuzzing(400));
});

it("admits nothing in safe mode that jsonld.js refuses there", { timeout: FUZZ_TIMEOUT }, async () => {
  const check = async (input) => {
    const error = await jsonld.toRDF(input, { base, safe: true }).catch((refusal) => refusal);
    fc.pre(error.name === "jsonld.ValidationError");
    expect(() => toRdf(input, { base, safe: true })).toThrow();
  };
  await fc.assert(fc.asyncProperty(document, check), fuzzing(400));
});
