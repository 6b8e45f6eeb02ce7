import { compact, expand, toRdf } from "@quadrille/core";
import { JsonLdParser } from "@quadrille/rdf/stream";
import { Store } from "n3";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedText } from "../support/shared.js";
import { isSameDataset, suiteJson, suiteOptions, suiteTests, unordered } from "../support/w3c.js";

const textOf = (path) => sharedText("suites/json-ld-api", path);

function suite(name, count, run, check) {
  describeShared(`W3C ${name}`, () => {
    const tests = suiteTests(name);
    it(`has ${count} tests that apply`, () => expect(tests).toHaveLength(count));
    for (const test of tests) {
      it(`${test["@id"]} ${test.name}`, () => {
        // The second run puts its contexts in the cache, and the third finds them there.
        for (let round = 0; round < 3; round++) {
          const result = () => run(textOf(test.input), suiteOptions(test), test);
          if (test.expectErrorCode)
            expect(result).toThrow(expect.objectContaining({ code: test.expectErrorCode }));
          else if (test.expect) check(result(), test);
          else expect(result).not.toThrow();
        }
      });
    }
  });
}

suite("expand", 376, expand, (result, test) => {
  expect(unordered(result)).toEqual(unordered(suiteJson(test.expect)));
});

suite(
  "compact",
  244,
  (input, options, test) => compact(input, suiteJson(test.context), options),
  (result, test) => {
    const expected = suiteJson(test.expect);
    expect(unordered(result)).toEqual(unordered(expected));
    // A list under a term looks like a set until it is expanded.
    const options = suiteOptions(test);
    expect(unordered(expand(result, options))).toEqual(unordered(expand(expected, options)));
  },
);

const checkQuads = (quads, test) => expect(isSameDataset(quads, textOf(test.expect))).toBe(true);

suite("toRdf", 456, toRdf, checkQuads);

describeShared("W3C toRdf, through the stream parser", () => {
  for (const test of suiteTests("toRdf")) {
    it(`${test["@id"]} ${test.name}`, async () => {
      const { base, expandContext, contexts, ...options } = suiteOptions(test);
      const parser = new JsonLdParser({
        ...options,
        baseIRI: base,
        context: expandContext,
        documentLoader: async (url) => contexts(url),
      });
      const parsing = parser.end(textOf(test.input)).toArray();
      if (test.expectErrorCode) await expect(parsing).rejects.toMatchObject({ code: test.expectErrorCode });
      else if (!test.expect) await expect(parsing).resolves.toBeInstanceOf(Array);
      else checkQuads(new Store(await parsing).getQuads(), test);
    });
  }
});
