// Each algorithm beside jsonld.js, on generated documents.
import { readFileSync } from "node:fs";
import { createEngine, expand, flatten, frame, fromRdf, toRdf } from "@quadrille/core";
import fc from "fast-check";
import jsonld from "jsonld";
import { expect, it } from "vitest";
import { unordered } from "../support/w3c.js";
import { base, context, document, frameOfIris } from "./generated.js";
import { KNOWN_DIFFERENCES } from "./known-differences.js";
import { compare, compareExpansion, correctedFor, faultFinder, ourOutcome, theirOutcome } from "./peer.js";
import { fuzz, slow } from "./settings.js";
import { fuzzValid, linesOf } from "./statements.js";

/** The same job for Quadrille and for jsonld.js. Neither result has an order, but for that of `fromRdf`. */
const JOBS = {
  expand: (input, options) => [
    () => unordered(expand(input, options)),
    (peer) => peer.expand(input, options).then(unordered),
  ],
  toRdf: (input, options) => [
    () => linesOf(toRdf(input, options)),
    (peer) => peer.toRDF(input, options).then(linesOf),
  ],
  flatten: (input) => [() => unordered(flatten(input)), (peer) => peer.flatten(input).then(unordered)],
  frame: (input, { frame: pattern = {} }) => [
    () => unordered(frame(input, pattern)),
    (peer) => peer.frame(input, pattern).then(unordered),
  ],
  fromRdf: (input) => [() => fromRdf(toRdf(input)), (peer) => peer.fromRDF(toRdf(input))],
};

it("expands or refuses as jsonld.js does", slow, () =>
  fuzz(400, [document], (input) => compareExpansion(input, { base })),
);

it("converts to RDF or refuses as jsonld.js does", slow, () =>
  fuzz(150, [document], (input) => compare(...JOBS.toRdf(input, { base }), faultFinder(input, { base }))),
);

it("refuses in safe mode what jsonld.js refuses there, and nothing else", slow, () =>
  fuzz(200, [document, fc.constantFrom(base, base, null)], (input, at) => {
    const hasFault = (code) => {
      const events = [];
      try {
        toRdf(input, { base: at, onEvent: (event) => events.push(event) });
      } catch {
        // What follows a fault that is no event is not looked at.
        return true;
      }
      // Nor is the id of a node that is dropped.
      return events.includes(code) || events.includes("object with only @id");
    };
    return compare(...JOBS.toRdf(input, { base: at, safe: true }), hasFault);
  }),
);

// These start from the expanded form, so that the known differences of expansion do not come up again.
it("flattens as jsonld.js does", slow, () =>
  fuzzValid(100, [document], (input) => compare(...JOBS.flatten(expand(input, { base })))),
);

it("frames as jsonld.js does", slow, () =>
  fuzzValid(100, [document, frameOfIris], (input, pattern) =>
    compare(...JOBS.frame(flatten(input, null, { base }), { frame: pattern })),
  ),
);

it("converts from RDF as jsonld.js does", slow, () =>
  fuzzValid(100, [document], (input) => {
    // One document in five has a graph with no name, which is a known difference.
    const nodes = flatten(input, null, { base });
    const names = new Set(nodes.filter((node) => node["@graph"]).map((node) => node["@id"]));
    const named = JSON.stringify(nodes, (_, value) =>
      names.has(value) ? value.replace("_:", "urn:") : value,
    );
    return compare(...JOBS.fromRdf(JSON.parse(named)));
  }),
);

it.each(KNOWN_DIFFERENCES)("the cause of a known difference: $name", async (difference) => {
  const { name, algorithm = "expand", example } = difference;
  const empty = { "@context": {} };
  const documentLoader = async (documentUrl) => ({ document: empty, documentUrl });
  const [ourJob, theirJob] = JOBS[algorithm](example, {
    base,
    contexts: () => empty,
    documentLoader,
    frame: difference.frame,
  });
  const ours = await ourOutcome(ourJob);
  expect(await theirOutcome(theirJob)).not.toEqual(ours);
  expect(await theirOutcome(theirJob, correctedFor([difference]))).toEqual(ours);
  expect(readFileSync(new URL("../../docs/conformance.md", import.meta.url), "utf8")).toContain(`| ${name} `);
});

it.each([
  [{}],
  [{ "@id": "a" }],
  [{ "@id": "a", "@language": "en" }],
  [{ "@direction": "rtl" }],
  [{ "@value": 1 }],
  [[]],
  [[{}]],
  [{ "@set": [] }],
  [{ "@language": "en", "@graph": {} }],
])("expands the graph %j as jsonld.js does", async (graph) => {
  const input = { "https://e.example/p": { "@id": "g", "@graph": graph } };
  expect(createEngine().expand(input, { base })).toEqual(await jsonld.expand(input, { base }));
});

it.each([
  { "@language": "en", "@graph": [] },
  { "https://e.example/p": { "@language": "en", "@set": null } },
])("expands the stray language of %j as jsonld.js does", async (input) => {
  expect(createEngine().expand(input)).toEqual(await jsonld.expand(input));
});

// Context processing, step 5.7.5: these are neither IRIs nor relative references. jsonld.js lets them pass.
it.each(["_:b", ":", "a b:c"])("refuses the base %j", (value) => {
  expect(() => expand({ "@context": { "@base": value } }, { base })).toThrow(
    expect.objectContaining({ code: "invalid base IRI" }),
  );
});

it("gives the same result from a warm cache as from none", slow, async () => {
  const warm = createEngine();
  const expectSame = async (input, local, at) => {
    for (const job of [
      (engine) => engine.expand(input, { base: at }),
      (engine) => engine.compact(input, local, { base: at }),
      (engine) => engine.readDocument(input, { base: at }).diagnostics,
    ]) {
      const cold = await ourOutcome(() => job(createEngine()));
      // A context is new, then kept, then found.
      for (let round = 0; round < 3; round++) expect(await ourOutcome(() => job(warm))).toEqual(cold);
    }
  };
  await fuzz(30, [document, context], async (input, local) => {
    // A cache goes wrong where two inputs are nearly the same.
    const twin = JSON.parse(JSON.stringify(input).replaceAll("e.example/p", "e.example/twin"));
    await expectSame(input, local, base);
    await expectSame(input, local, "https://other.example/");
    await expectSame(twin, local, undefined);
  });
});
