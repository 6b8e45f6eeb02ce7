// Whole documents: the time for 100,000 members as a multiple of that for 10,000, beside JSON.parse.
import { createEngine, defineVocabulary, text } from "@quadrille/core";
import { machine, milliseconds, printTable, takeTurns } from "./support.mjs";

const ex = defineVocabulary({
  prefix: "ex",
  namespace: "https://ex.example/ns#",
  types: { Folder: {}, File: {} },
  properties: {
    name: { range: [text] },
    part: { range: ["File"] },
    next: { range: ["File"] },
    in: { range: ["Folder"], inverseOf: "part" },
  },
});
const engine = createEngine({ vocabularies: [ex] });

/** A flat graph, as an RO-Crate is: a root that names every file, each of which names the next. */
function crate(count) {
  const files = Array.from({ length: count }, (_, index) => ({
    "@id": `${index}.csv`,
    "@type": "File",
    name: `File ${index}`,
    next: { "@id": `${(index + 1) % count}.csv` },
  }));
  const root = { "@id": "./", "@type": "Folder", part: files.map((file) => ({ "@id": file["@id"] })) };
  return JSON.stringify({ "@context": { "@vocab": ex.$.namespace }, "@graph": [root, ...files] });
}

const JOBS = {
  "JSON.parse": (source) => JSON.parse(source),
  readDocument: (source) => engine.readDocument(source).nodes(),
  "and follow every reference, both ways": (source) =>
    engine
      .readDocument(source)
      .node("./")
      .all(ex.part)
      .map((file) => [file.get(ex.next).get(ex.name), file.get(ex.in), file.referrers(ex.next)]),
  "and put one node": (source) => {
    const document = engine.readDocument(source);
    return document.put(document.node("./").append(ex.part, "more.csv")).node("./");
  },
  "and put every node": (source) => {
    const document = engine.readDocument(source);
    return engine.write(
      document.nodes().reduce((next, node) => next.put(node.with(ex.name, "Renamed")), document),
    );
  },
  "and validate": (source) => engine.validate(engine.readDocument(source)),
};

const [small, large] = [10_000, 100_000].map(crate);
const rows = [];
for (const [name, job] of Object.entries(JOBS)) {
  const times = await takeTurns(
    { small: () => milliseconds(() => job(small)), large: () => milliseconds(() => job(large)) },
    { rounds: 5, warmUp: 1 },
  );
  rows.push([
    name,
    `${times.small.toFixed(0)} ms`,
    `${times.large.toFixed(0)} ms`,
    `${(times.large / times.small).toFixed(0)} ×`,
  ]);
}
console.log(`${machine()}\n`);
printTable(["Job", "10,000 members", "100,000", "Ratio"], rows);
