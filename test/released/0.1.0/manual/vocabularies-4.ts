import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { importOntology } from "@quadrille/graph/owl";
import { as } from "@quadrille/vocab-as";

const turtle = `
  @prefix cook: <https://cook.example/ns#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  cook:Recipe rdfs:subClassOf <https://www.w3.org/ns/activitystreams#Article> .
  cook:servings rdfs:domain cook:Recipe; rdfs:range <http://www.w3.org/2001/XMLSchema#short> .`;
const { vocabulary, diagnostics } = importOntology(turtle, { vocabularies: [as] });
same(diagnostics.map(({ code }) => code), ["approximated"]);

const dish = createEngine({ vocabularies: [as, vocabulary] }).read({ type: "Recipe", servings: 4 });
same(dish.is(as.Article), true);
same(dish.get("cook:servings"), 4);
