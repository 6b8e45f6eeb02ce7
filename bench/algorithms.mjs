// The algorithms through `@quadrille/jsonld`: their lead over jsonld.js on real documents and in verifying a credential,
// and their growth from 10,000 items to 100,000. `--speed`, `--credentials` or `--scale` runs one part.
import ours from "@quadrille/jsonld";
import peer from "jsonld";
import { credentialsOn } from "../test/support/credentials.js";
import { DOCUMENT_SETS, documentLoader } from "../test/support/real-documents.js";
import { machine, milliseconds, printTable, requireShared, takeTurns } from "./support.mjs";

const format = "application/n-quads";
const options = { documentLoader, safe: false };
const untagged = { documentLoader: async (url) => ({ ...(await documentLoader(url)), tag: undefined }) };

/** Each takes a library, and a parsed document with its context, its quads and their text. */
const JOBS = {
  expand: (jsonld, { json }) => jsonld.expand(json, options),
  "expand, with no tag": (jsonld, { json }) => jsonld.expand(json, untagged),
  compact: (jsonld, { json, context }) => jsonld.compact(json, context, options),
  flatten: (jsonld, { json }) => jsonld.flatten(json, null, options),
  "flatten, and compact": (jsonld, { json, context }) => jsonld.flatten(json, context, options),
  "frame, by any type": (jsonld, { json, context }) =>
    jsonld.frame(json, { "@context": context, "@type": {} }, options),
  toRDF: (jsonld, { json }) => jsonld.toRDF(json, options),
  "toRDF, to N-Quads": (jsonld, { json }) => jsonld.toRDF(json, { ...options, format }),
  "toRDF, in safe mode": (jsonld, { json }) => jsonld.toRDF(json, { ...options, safe: true }),
  fromRDF: (jsonld, { quads }) => jsonld.fromRDF(quads),
  "fromRDF, from N-Quads": (jsonld, { nquads }) => jsonld.fromRDF(nquads),
  canonize: (jsonld, { json }) => jsonld.canonize(json, options),
};

async function inputFor(json) {
  const quads = await ours.toRDF(json, options);
  const nquads = await ours.toRDF(json, { ...options, format });
  return { json, context: json["@context"] ?? {}, quads, nquads };
}

/** The documents of a set that both sides can process. */
async function inputsFor(set, job, libraries) {
  const inputs = [];
  for (const { text } of DOCUMENT_SETS[set]()) {
    try {
      const input = await inputFor(JSON.parse(text));
      for (const jsonld of libraries) await job(jsonld, input);
      inputs.push(input);
    } catch {}
  }
  return inputs;
}

/** The cells for our time and our lead. */
async function race(inputs, [our, their]) {
  const pass = (job) => () =>
    milliseconds(async () => {
      for (const input of inputs) await job(input);
    });
  const times = await takeTurns({ ours: pass(our), peer: pass(their) }, { rounds: 11, warmUp: 6 });
  return [`${times.ours.toFixed(1)} ms`, `${(times.peer / times.ours).toFixed(1)} ×`];
}

async function speed() {
  requireShared();
  const rows = [];
  for (const [name, job] of Object.entries(JOBS)) {
    const row = [name];
    for (const set of Object.keys(DOCUMENT_SETS)) {
      // A new instance has kept no context from the job before.
      const libraries = [ours(), peer()];
      const inputs = await inputsFor(set, job, libraries);
      row.push(
        inputs.length,
        ...(await race(
          inputs,
          libraries.map((jsonld) => (input) => job(jsonld, input)),
        )),
      );
    }
    rows.push(row);
  }
  printTable(["Job", ...Object.keys(DOCUMENT_SETS).flatMap((set) => [set, "Time", "Lead"])], rows);
}

async function credentials() {
  const sides = [await credentialsOn(ours), await credentialsOn(peer)];
  const issued = await Promise.all(times(100, (index) => sides[1].issue(`Wren ${index}`)));
  const rows = [];
  for (const tag of ["static", undefined]) {
    const verifiers = sides.map((side) => async (credential) => {
      if (!(await side.verify(credential, tag))) throw new Error("a credential did not verify");
    });
    rows.unshift([tag ?? "none", ...(await race(issued, verifiers))]);
  }
  printTable(["Verifying 100 credentials, by the contexts' tag", "Time", "Lead"], rows);
}

const context = { "@vocab": "https://v.example/" };
const iri = (index) => `https://a.example/${index}`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const root = { "@id": iri("root"), "@type": "Root" };

/** A document of so many items, and a frame that goes through them all. */
const SHAPES = {
  nodes: [
    (count) => ({
      "@graph": times(count, (index) => ({ "@id": iri(index), "@type": "T", by: { name: `${index}` } })),
    }),
    { "@type": "T" },
  ],
  "values of one property": [(count) => ({ ...root, p: times(count, (index) => `${index >> 1}`) }), root],
  "members of a list": [(count) => ({ ...root, p: { "@list": times(count, (index) => index) } }), root],
  "reverse links": [
    (count) => ({ ...root, "@reverse": { likes: times(count, (index) => ({ "@id": iri(index) })) } }),
    { ...root, "@reverse": { likes: {} } },
  ],
  "links of a chain": [
    (count) => ({
      "@graph": times(count, (index) => ({ "@id": iri(index), next: { "@id": iri(index + 1) } })),
    }),
    { "@embed": "@never", "@reverse": { next: { "@embed": "@never" } } },
  ],
};

async function scale() {
  const jobs = {
    "JSON.parse": ({ text }) => JSON.parse(text),
    expand: ({ json }) => ours.expand(json),
    compact: ({ json }) => ours.compact(json, context),
    flatten: ({ json }) => ours.flatten(json, context),
    frame: ({ json, pattern }) => ours.frame(json, { "@context": context, ...pattern }),
    "safe toRDF": ({ json }) => ours.toRDF(json, { safe: true, format }),
    fromRDF: ({ nquads }) => ours.fromRDF(nquads),
    canonize: ({ json }) => ours.canonize(json),
  };
  const rows = [];
  for (const [shape, [make, pattern]] of Object.entries(SHAPES)) {
    const inputs = [];
    for (const count of [10_000, 100_000]) {
      const text = JSON.stringify({ "@context": context, ...make(count) });
      inputs.push({ ...(await inputFor(JSON.parse(text))), text, pattern });
    }
    const row = [shape];
    for (const job of Object.values(jobs)) {
      const [small, large] = inputs.map((input) => () => milliseconds(() => job(input)));
      const time = await takeTurns({ small, large }, { rounds: 3, warmUp: 1 });
      row.push(`${time.large.toFixed(0)} ms, ${(time.large / time.small).toFixed(0)} ×`);
    }
    rows.push(row);
  }
  printTable(["100,000", ...Object.keys(jobs)], rows);
}

console.log(`${machine()}\n`);
const parts = Object.entries({ speed, credentials, scale });
const asked = parts.filter(([name]) => process.argv.includes(`--${name}`));
for (const [, part] of asked.length > 0 ? asked : parts) await part();
