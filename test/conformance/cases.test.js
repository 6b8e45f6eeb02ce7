// Small inputs of kinds that broke other processors.
import { compact, createEngine, expand, flatten, frame, fromRdf, toRdf } from "@quadrille/core";
import { canonize, parseRdf } from "@quadrille/rdf";
import { isomorphic } from "rdf-isomorphic";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedJson } from "../support/shared.js";
import { unordered } from "../support/w3c.js";

const OPERATIONS = {
  expand: ({ input, options }) => expand(input, options),
  compact: ({ input, context, options }) => compact(input, context, options),
  flatten: ({ input, context, options }) => flatten(input, context, options),
  frame: ({ input, frame: pattern, options }) => frame(input, pattern, options),
  fromRdf: ({ input, options }) => fromRdf(parseRdf(input, "nquads", { blankPrefix: "" }), options),
  toRdf: ({ input, options }) => toRdf(input, options),
  canonize: ({ input, options }) => canonize(createEngine(), input, options),
};

describeShared("cases of the algorithms", () => {
  const cases = sharedJson("cases/algorithms.json");
  for (const test of cases) {
    it(test.id, async () => {
      const result = await OPERATIONS[test.operation](test);
      if (test.operation === "toRdf") expect(isomorphic(result, parseRdf(test.expect, "nquads"))).toBe(true);
      else expect(unordered(result)).toEqual(unordered(test.expect));
      // A list under a term looks like a set until it is expanded.
      if (test.expect["@context"]) expect(unordered(expand(result))).toEqual(unordered(expand(test.expect)));
    });
  }
});
