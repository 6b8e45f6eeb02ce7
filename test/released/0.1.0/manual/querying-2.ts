import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const graph = createGraph(engine);
graph.add(engine.read({ type: "Note", content: 'She said "no" }' }));

const bindings = { type: as.Object, words: '"no" }' };
same(await graph.query("ASK { ?x a ?type; as:content ?text FILTER CONTAINS(?text, ?words) }", { bindings }), true);
