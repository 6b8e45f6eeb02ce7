// Each test runs on core's function, and on the one of `@quadrille/graph/jsonld`.
import * as core from "@quadrille/core";
import * as graph from "@quadrille/graph/jsonld";
import { parseRdf } from "@quadrille/rdf";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedJson, sharedText } from "../support/shared.js";
import { suiteJson, suiteOptions, suiteTests, unordered } from "../support/w3c.js";

const engine = core.createEngine();

function suite(name, folder, count, runsOf) {
  describeShared(`W3C ${name}`, () => {
    const tests = suiteTests(name, folder);
    it(`has ${count} tests that apply`, () => expect(tests).toHaveLength(count));
    for (const test of tests) {
      it(`${test["@id"]} ${test.name}`, async () => {
        for (const run of runsOf(sharedText("suites", folder, test.input), test)) {
          if (test.expectErrorCode)
            await expect(async () => run()).rejects.toMatchObject({ code: test.expectErrorCode });
          else expect(unordered(await run())).toEqual(unordered(sharedJson("suites", folder, test.expect)));
        }
      });
    }
  });
}

suite("flatten", "json-ld-api", 55, (input, test) => {
  const context = test.context && suiteJson(test.context);
  return [
    () => core.flatten(input, context, { ordered: false, ...suiteOptions(test) }),
    () => graph.flatten(engine, input, context, suiteOptions(test)),
  ];
});

suite("frame", "json-ld-framing", 91, (input, test) => {
  const frame = sharedText("suites/json-ld-framing", test.frame);
  const options = { base: `https://w3c.github.io/json-ld-framing/tests/${test.input}`, ...test.option };
  return [
    () => core.frame(input, frame, { ordered: false, ...options }),
    () => graph.frame(engine, input, frame, options),
  ];
});

suite("fromRdf", "json-ld-api", 53, (input, test) => [
  () => core.fromRdf(parseRdf(input, "nquads", { blankPrefix: "" }), { ordered: false, ...test.option }),
  () => graph.fromRdf(input, test.option),
]);
