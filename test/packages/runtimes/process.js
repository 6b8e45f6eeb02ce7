// The trials in a runtime that has files and threads, and so SPARQL too.
import { writeFileSync } from "node:fs";
import { createEngine } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";
import { runTrials } from "./trials.js";

const engine = createEngine({ vocabularies: [as] });
const graph = createGraph(engine);
graph.add(engine.read({ id: "https://a.example/1", type: "Like" }));

writeFileSync(
  process.argv[2],
  JSON.stringify({ ...(await runTrials()), query: await graph.query("ASK { ?x a as:Activity }") }),
);
process.exit();
