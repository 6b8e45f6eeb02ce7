// The W3C's suites and the cases of the algorithms, through the drop-in.
import jsonld from "@quadrille/jsonld";
import peer from "jsonld";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedJson, sharedText } from "../support/shared.js";
import { SUITE_BASE, suiteContexts, suiteTests, unordered } from "../support/w3c.js";
import { format, outcomeOf } from "./support.js";

const documentLoader = async (url) => {
  const document = suiteContexts(url);
  if (document === undefined) throw new Error(`${url} is not in the suite`);
  return { document, documentUrl: url };
};

const canonical = (nquads) => jsonld.canonize(nquads, { inputFormat: format });

/** Each gives the result of a test, and what it should equal. */
const SUITES = {
  expand: async ({ jsonld, json, options }) => [await jsonld.expand(json("input"), options), json("expect")],
  compact: async ({ jsonld, json, options }) => [
    await jsonld.compact(json("input"), json("context"), options),
    json("expect"),
  ],
  flatten: async ({ jsonld, json, options }) => [
    await jsonld.flatten(json("input"), json("context"), options),
    json("expect"),
  ],
  frame: async ({ jsonld, json, options }) => [
    await jsonld.frame(json("input"), json("frame"), options),
    json("expect"),
  ],
  fromRdf: async ({ jsonld, json, text, options }) => [
    await jsonld.fromRDF(text("input"), options),
    json("expect"),
  ],
  async toRdf({ jsonld, json, text, options }) {
    const nquads = await jsonld.toRDF(json("input"), { ...options, format });
    // Generalized RDF has no canonical form, and a test of syntax has no result.
    if (options.produceGeneralizedRdf || !text("expect")) return [typeof nquads, "string"];
    return [await canonical(nquads), await canonical(text("expect"))];
  },
};

describeShared("the W3C's suites through the drop-in", () => {
  it.each([
    ["expand", 376, []],
    ["compact", 244, []],
    ["flatten", 55, []],
    ["frame", 91, []],
    ["fromRdf", 53, ["tdi09", "tdi10", "tdi11", "tdi12"]],
    ["toRdf", 456, ["tdi11", "tdi12", "te111", "te112", "tli12"]],
  ])("%s has %i tests, and fails only where jsonld.js does too", async (name, count, exceptions) => {
    const folder = name === "frame" ? "json-ld-framing" : "json-ld-api";
    const tests = suiteTests(name, folder);
    const failed = [];
    for (const test of tests) {
      const text = (part) => test[part] && sharedText("suites", folder, test[part]);
      const json = (part) => test[part] && JSON.parse(text(part));
      const options = { base: SUITE_BASE + test.input, ...test.option, documentLoader };
      options.expandContext &&= SUITE_BASE + options.expandContext;
      const passes = async (library) => {
        const { result, code } = await outcomeOf(() =>
          SUITES[name]({ jsonld: library, text, json, options }),
        );
        const [actual, expected] = (result ?? []).map((value) => JSON.stringify(unordered(value)));
        return test.expectErrorCode ? code === test.expectErrorCode : Boolean(result) && actual === expected;
      };
      if (await passes(jsonld)) continue;
      failed.push(test["@id"].slice(1));
      expect(await passes(peer), test["@id"]).toBe(false);
    }
    expect([tests.length, failed]).toEqual([count, exceptions]);
  });

  it("gives each case of the algorithms its result", async () => {
    for (const { id, operation, input, context, frame, options, expect: expected } of sharedJson(
      "cases/algorithms.json",
    )) {
      // Here the drop-in follows jsonld.js, so that the two verify each other's signatures.
      if (id === "canonize-double-given-as-string") continue;
      const run = {
        expand: () => jsonld.expand(input, options),
        compact: () => jsonld.compact(input, context, options),
        flatten: () => jsonld.flatten(input, context, options),
        frame: () => jsonld.frame(input, frame, options),
        fromRdf: () => jsonld.fromRDF(input, options),
        toRdf: () => jsonld.toRDF(input, { ...options, format }).then(canonical),
        canonize: () => jsonld.canonize(input, { safe: false, ...options }),
      }[operation];
      expect
        .soft(unordered(await run()), id)
        .toEqual(operation === "toRdf" ? await canonical(expected) : unordered(expected));
    }
  });

  it("canonizes the N-Quads of RDFC-1.0's suite", async () => {
    const tests = sharedJson("suites/rdf-canon/manifest.jsonld").entries;
    for (const { id, type, action, result, hashAlgorithm } of tests) {
      const canonizeOptions = { messageDigestAlgorithm: hashAlgorithm, canonicalIdMap: new Map() };
      const nquads = jsonld.canonize(sharedText("suites/rdf-canon", action), {
        inputFormat: format,
        canonizeOptions,
      });
      if (!result) await expect(nquads, id).rejects.toMatchObject({ details: { option: "maxIterations" } });
      else if (!type.includes("Map")) expect(await nquads, id).toBe(sharedText("suites/rdf-canon", result));
      else {
        await nquads;
        expect(Object.fromEntries(canonizeOptions.canonicalIdMap), id).toEqual(
          sharedJson("suites/rdf-canon", result),
        );
      }
    }
    expect(tests).toHaveLength(86);
  });
});
