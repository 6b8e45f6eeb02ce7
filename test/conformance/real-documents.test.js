// The algorithms beside jsonld.js, on real documents. docs/conformance.md has the reason for each exception.
import { createEngine, expand, flatten, frame, fromRdf, toRdf } from "@quadrille/core";
import { canonize } from "@quadrille/rdf";
import jsonld from "jsonld";
import { expect, it } from "vitest";
import { describeShared } from "../support/describe-shared.js";
import { contexts, DOCUMENT_SETS, documentLoader } from "../support/real-documents.js";

const engine = createEngine();
const base = "https://base.example/folder/";
/** Its default refuses a few ordinary documents. */
const canonizeOptions = { maxWorkFactor: 3 };

const outcomeOf = async (job) => {
  try {
    return { result: await job() };
  } catch (error) {
    return { error };
  }
};

/** jsonld.js takes a lone context out of its array, and every `0`, `false` and `""` out of a framed array. */
const comparable = ({ "@context": _, ...framed }) =>
  JSON.parse(JSON.stringify(framed), (_key, value) => (Array.isArray(value) ? value.filter(Boolean) : value));

const TEMPLATES = ["schema-org/eg-0457.json", "schema-org/eg-0463.json"];
const REMOTE_BASE = "ro-crate/1.0__ro-crate-metadata.json";

for (const [set, count, unreadable] of [
  ["corpus", 453, 7],
  ["linked data", 468, 4],
]) {
  describeShared(`beside jsonld.js on the ${set}`, () => {
    const all = DOCUMENT_SETS[set]();
    let readable;

    /** The documents that jsonld.js can expand. */
    async function documents() {
      readable ??= (
        await Promise.all(
          all.map(async ({ name, text }) => {
            const { error } = await outcomeOf(() => jsonld.expand(JSON.parse(text), { documentLoader }));
            return error ? [] : [{ name, json: JSON.parse(text) }];
          }),
        )
      ).flat();
      expect([all.length, readable.length]).toEqual([count, count - unreadable]);
      return readable;
    }

    it.each([
      ["expand", expand, jsonld.expand, {}, []],
      ["toRdf", toRdf, jsonld.toRDF, {}, TEMPLATES],
      ["toRdf with a base", toRdf, jsonld.toRDF, { base }, [REMOTE_BASE, ...TEMPLATES]],
      ["canonize", (json, options) => canonize(engine, json, options), jsonld.canonize, {}, []],
    ])("safe %s refuses the same documents, with a pointer", async (_, ours, theirs, options, exceptions) => {
      const differing = [];
      let refused = 0;
      for (const { name, json } of await documents()) {
        const { error } = await outcomeOf(() => ours(json, { ...options, contexts, safe: true }));
        const peer = await outcomeOf(() =>
          theirs(json, { ...options, documentLoader, canonizeOptions, safe: true }),
        );
        if (Boolean(error) !== Boolean(peer.error)) differing.push(name);
        if (!error) continue;
        refused++;
        const steps = error.pointer.split("/").slice(1);
        const pointed = steps.reduce(
          (at, step) => at[step.replaceAll("~1", "/").replaceAll("~0", "~")],
          json,
        );
        expect(pointed, name).toBeDefined();
      }
      expect(differing).toEqual(set === "corpus" ? [] : exceptions);
      expect(refused).toBeGreaterThan(5);
    });

    it("gives the same canonical bytes", async () => {
      for (const { name, json } of await documents()) {
        const expected = await jsonld.canonize(json, { documentLoader, canonizeOptions, safe: false });
        expect(await canonize(engine, json, { contexts }), name).toBe(expected);
      }
    });

    it("flattens and frames alike, to the labels and the order", async () => {
      for (const { name, json } of await documents()) {
        if (name === REMOTE_BASE) continue;
        const expected = await jsonld.flatten(json, null, { base, documentLoader });
        expect(flatten(json, null, { base, contexts }), name).toEqual(expected);
        const pattern = { "@context": json["@context"] ?? {}, "@type": {} };
        const options = { base, compactToRelative: false };
        const framed = await jsonld.frame(await jsonld.expand(json, { base, documentLoader }), pattern, {
          documentLoader,
        });
        expect(comparable(frame(json, pattern, { ...options, contexts })), name).toEqual(comparable(framed));
      }
    });

    it("converts from RDF alike", async () => {
      for (const { name, json } of await documents()) {
        const quads = toRdf(json, { base, contexts });
        // jsonld.js wants `_:` before the label of a graph, and before no other.
        const marked = quads.map(({ graph, ...quad }) => ({
          ...quad,
          graph: graph.termType === "BlankNode" ? { ...graph, value: `_:${graph.value}` } : graph,
        }));
        expect(fromRdf(quads), name).toEqual(await jsonld.fromRDF(marked));
      }
    });
  });
}
