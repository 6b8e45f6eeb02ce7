// flatten, frame, fromRdf and canonize: their lead over jsonld.js on real documents, and their growth from 10,000
// items to 100,000. `--speed` or `--scale` runs one half.
import { createEngine, flatten, frame, fromRdf, toRdf } from "@quadrille/core";
import { canonize } from "@quadrille/rdf";
import jsonld from "jsonld";
import { contexts, DOCUMENT_SETS, documentLoader } from "../test/support/real-documents.js";
import { machine, milliseconds, printTable, requireShared, takeTurns } from "./support.mjs";

const engine = createEngine();
const ours = { contexts };
const theirs = { documentLoader, safe: false };

/** Ours, and jsonld.js's. Each takes a document's text, its context or its quads. */
const JOBS = {
  flatten: [
    ({ text }) => flatten(text, null, ours),
    ({ text }) => jsonld.flatten(JSON.parse(text), null, theirs),
  ],
  "flatten, and compact": [
    ({ text, context }) => flatten(text, context, ours),
    ({ text, context }) => jsonld.flatten(JSON.parse(text), context, theirs),
  ],
  "frame, by any type": [
    ({ text, context }) => frame(text, { "@context": context, "@type": {} }, ours),
    ({ text, context }) => jsonld.frame(JSON.parse(text), { "@context": context, "@type": {} }, theirs),
  ],
  fromRdf: [({ quads }) => fromRdf(quads), ({ quads }) => jsonld.fromRDF(quads)],
  "toRdf, in safe mode": [
    ({ text }) => toRdf(text, { ...ours, safe: true }),
    ({ text }) => jsonld.toRDF(JSON.parse(text), { ...theirs, safe: true }),
  ],
  canonize: [
    ({ text }) => canonize(engine, text, ours),
    ({ text }) => jsonld.canonize(JSON.parse(text), theirs),
  ],
};

/** The documents of a set that both sides can process. */
async function inputsFor(set, sides) {
  const inputs = [];
  for (const { text } of DOCUMENT_SETS[set]()) {
    try {
      const input = { text, context: JSON.parse(text)["@context"] ?? {}, quads: toRdf(text, ours) };
      for (const side of sides) await side(input);
      inputs.push(input);
    } catch {}
  }
  return inputs;
}

async function speed() {
  requireShared();
  const rows = [];
  for (const [name, sides] of Object.entries(JOBS)) {
    const row = [name];
    for (const set of Object.keys(DOCUMENT_SETS)) {
      const inputs = await inputsFor(set, sides);
      const pass = (side) => () =>
        milliseconds(async () => {
          for (const input of inputs) await side(input);
        });
      const times = await takeTurns({ ours: pass(sides[0]), peer: pass(sides[1]) }, { rounds: 9 });
      row.push(inputs.length, `${times.ours.toFixed(1)} ms`, `${(times.peer / times.ours).toFixed(1)} ×`);
    }
    rows.push(row);
  }
  printTable(["Job", ...Object.keys(DOCUMENT_SETS).flatMap((set) => [set, "Time", "Lead"])], rows);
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
    flatten: ({ text }) => flatten(text, context),
    frame: ({ text, pattern }) => frame(text, { "@context": context, ...pattern }),
    fromRdf: ({ quads }) => fromRdf(quads),
    "safe toRdf": ({ text }) => toRdf(text, { safe: true }),
  };
  const rows = [];
  for (const [shape, [make, pattern]] of Object.entries(SHAPES)) {
    const inputs = [10_000, 100_000].map((count) => {
      const text = JSON.stringify({ "@context": context, ...make(count) });
      return { text, pattern, quads: toRdf(text) };
    });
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
if (!process.argv.includes("--scale")) await speed();
if (!process.argv.includes("--speed")) await scale();
