import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const graph = createGraph(engine);
graph.add(engine.read({ type: "Like", actor: "https://a.example/ann" }));

const rows = await graph.query("SELECT ?who { ?x a as:Activity; as:actor ?who }");
same(rows[0]?.who?.value, "https://a.example/ann");
