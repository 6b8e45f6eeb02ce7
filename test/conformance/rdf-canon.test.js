import { createEngine } from "@quadrille/core";
import { canonize, parseRdf } from "@quadrille/rdf";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { sharedJson, sharedText } from "../support/shared.js";

const SUITE = "suites/rdf-canon";
const engine = createEngine();
const quadsOf = (path) => parseRdf(sharedText(SUITE, path), "nquads", { blankPrefix: "" });

describeShared("W3C RDFC-1.0, under the default limit", () => {
  const { entries } = sharedJson(SUITE, "manifest.jsonld");
  it("has the suite's 86 tests", () => expect(entries).toHaveLength(86));

  for (const { id, name, type, action, result, hashAlgorithm } of entries) {
    it(`${id} ${name}`, async () => {
      const issuedIdentifiers = new Map();
      const options = { hashAlgorithm: hashAlgorithm?.replace("SHA", "SHA-"), issuedIdentifiers };
      const nquads = canonize(engine, quadsOf(action), options);
      if (type === "rdfc:RDFC10NegativeEvalTest")
        return expect(nquads).rejects.toMatchObject({ code: "limit-exceeded", option: "maxIterations" });
      if (type === "rdfc:RDFC10EvalTest") return expect(await nquads).toBe(sharedText(SUITE, result));
      await nquads;
      expect(Object.fromEntries(issuedIdentifiers)).toEqual(sharedJson(SUITE, result));
    });
  }
});
