import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const graph = createGraph(engine);
graph.add(engine.read({ id: "https://a.example/ann", type: "Person", name: "Ann" }));
const name = graph.add(
  engine.read({ id: "https://a.example/1", type: "Like", actor: "https://a.example/ann" }),
);

const rows = await graph.query("SELECT ?name { ?x a as:Activity; as:actor/as:name ?name }");
same(rows[0]?.name?.value, "Ann");
same(graph.nodes(as.Activity)[0]?.get(as.actor)?.get(as.name), "Ann");
same(graph.dataset.match(null, as.actor, null).size, 1);
same(graph.delete(name), true);
