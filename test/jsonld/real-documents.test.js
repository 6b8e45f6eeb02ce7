// The drop-in beside jsonld.js on real documents. docs/conformance.md has the reason for each exception.
import { isDeepStrictEqual } from "node:util";
import ours from "@quadrille/jsonld";
import peer from "jsonld";
import { NQuads } from "rdf-canonize";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { DOCUMENT_SETS, documentLoader } from "../support/real-documents.js";
import { format, outcomeOf } from "./support.js";

/** jsonld.js's default refuses a few ordinary documents. */
const canonizeOptions = (jsonld) => (jsonld === peer ? { maxWorkFactor: 3 } : undefined);
const contextOf = (json) => json["@context"] ?? {};

/** jsonld.js writes the name of a graph without `_:`, unless the quad has it already. */
const markedForPeer = (quad) =>
  quad.graph.termType === "BlankNode"
    ? { ...quad, graph: { ...quad.graph, value: `_:${quad.graph.value}` } }
    : quad;

const JOBS = {
  expand: (jsonld, json, options) => jsonld.expand(json, options),
  compact: (jsonld, json, options) => jsonld.compact(json, contextOf(json), options),
  flatten: (jsonld, json, options) => jsonld.flatten(json, null, options),
  frame: (jsonld, json, options) => jsonld.frame(json, { "@context": contextOf(json), "@type": {} }, options),
  toRDF: (jsonld, json, options) => jsonld.toRDF(json, { ...options, produceGeneralizedRdf: true }),
  "toRDF as N-Quads": (jsonld, json, options) => jsonld.toRDF(json, { ...options, format }),
  async fromRDF(jsonld, json, options) {
    const quads = NQuads.parse(await ours.toRDF(json, { ...options, format }));
    return jsonld.fromRDF(jsonld === peer ? quads.map(markedForPeer) : NQuads.serialize(quads));
  },
  canonize: (jsonld, json, options) =>
    jsonld.canonize(json, { ...options, safe: false, canonizeOptions: canonizeOptions(jsonld) }),
  "safe expand": (jsonld, json, options) => jsonld.expand(json, { ...options, safe: true }).then(Boolean),
  "safe canonize": (jsonld, json, options) =>
    jsonld.canonize(json, { ...options, canonizeOptions: canonizeOptions(jsonld) }),
};

const DOT_SLASH = [
  "ro-crate/1.1__ro-crate-metadata.json",
  "ro-crate/1.2__examples__rainfall-1.2.0__ro-crate-metadata.json",
  "ro-crate/1.3__examples__rainfall-1.3.0__ro-crate-metadata.json",
];
const ZERO = "fediverse/lemmy/mastodon__objects__note_2.json";
const COLON = "schema-org/eg-0451.json";

describeShared("the drop-in beside jsonld.js", () => {
  const documents = Object.values(DOCUMENT_SETS).flatMap((set) => set());

  it.each([
    ["expand", undefined, DOT_SLASH],
    ["compact", "https://base.example/folder/", [COLON]],
    ["flatten", undefined, DOT_SLASH],
    ["frame", undefined, [ZERO, ...DOT_SLASH]],
    ["toRDF", "https://base.example/folder/", []],
    ["toRDF as N-Quads", undefined, []],
    ["fromRDF", "https://base.example/folder/", []],
    ["canonize", undefined, []],
    ["safe expand", undefined, []],
    ["safe canonize", undefined, []],
    ["safe canonize", "https://base.example/folder/", []],
  ])("%s, with the base %s, gives the same results and errors", async (job, base, exceptions) => {
    const differing = [];
    let results = 0;
    for (const { name, text } of documents) {
      const run = (jsonld) =>
        outcomeOf(() => JOBS[job](jsonld, JSON.parse(text), { documentLoader, ...(base && { base }) }));
      const expected = await run(peer);
      if (!isDeepStrictEqual(await run(ours), expected)) differing.push(name);
      if (expected.result !== undefined) results++;
    }
    expect(differing).toEqual(exceptions);
    expect(documents).toHaveLength(921);
    if (job.startsWith("safe")) expect([results > 600, results < 890]).toEqual([true, true]);
    else expect(results).toBe(910);
  });
});
