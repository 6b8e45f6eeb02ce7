import { createEngine } from "@quadrille/core";
import { connectGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const graph = await connectGraph(engine, "http://localhost:8890/sparql-auth", {
  username: "writer",
  password: process.env.SPARQL_PASSWORD,
});
// Documents that wait together share their requests.
await Promise.all(["One", "Two"].map((content) => graph.add(engine.create(as.Note, { content }))));
await graph.query("SELECT (COUNT(*) AS ?n) { ?x a as:Object }");
