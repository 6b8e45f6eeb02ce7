import { compact, expand, flatten, toRdf } from "@quadrille/core";
import { extractJsonLd } from "@quadrille/html";
import { Parser } from "n3";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedText } from "../support/shared.js";
import { SUITE_BASE, suiteJson, suiteTests, unordered } from "../support/w3c.js";

const ALGORITHMS = {
  ExpandTest: (input, _, options) => expand(input, options),
  CompactTest: compact,
  FlattenTest: flatten,
};

describeShared("W3C html", () => {
  const tests = suiteTests("html");

  it("has the suite's 50 tests", () => expect(tests).toHaveLength(50));

  for (const { input, option, context, ...test } of tests) {
    it(`${test["@id"]} ${test.name}`, () => {
      const algorithm = ALGORITHMS[test["@type"][1].replace("jld:", "")];
      const result = () => {
        // Of the API's methods, toRdf alone takes all scripts by default.
        const { extractAllScripts = !algorithm, base: url = SUITE_BASE + input } = option;
        const { document, base } = extractJsonLd(sharedText("suites/json-ld-api", input.replace(/#.*/, "")), {
          url,
          extractAllScripts,
        });
        return algorithm
          ? algorithm(document, context && suiteJson(context), { base })
          : toRdf(document, { base });
      };
      if (test.expectErrorCode)
        expect(result).toThrow(expect.objectContaining({ code: test.expectErrorCode }));
      else if (algorithm) expect(unordered(result())).toEqual(unordered(suiteJson(test.expect)));
      else
        expect(isomorphic(result(), new Parser().parse(sharedText("suites/json-ld-api", test.expect)))).toBe(
          true,
        );
    });
  }
});
