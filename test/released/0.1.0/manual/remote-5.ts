import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createHttpClient, createTypeRegistry } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";

const ontology = `
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  <#Recipe> rdfs:label "Recipe"; rdfs:subClassOf <https://www.w3.org/ns/activitystreams#Note> .`;
const transport = async () => new Response(ontology, { headers: { "content-type": "text/turtle" } });

const engine = createEngine({ vocabularies: [as] });
const registry = createTypeRegistry({ engine, client: createHttpClient({ transport }) });
const recipe = await registry.resolve("https://cook.example/ns#Recipe");
same(recipe.extends, ["https://www.w3.org/ns/activitystreams#Note"]);

const body = { type: "https://cook.example/ns#Recipe", content: "Boil an egg." };
const extended = await registry.extend(engine, engine.read(body).types);
const resolver = extended.resolver().on(as.Note, (note) => note.get(as.content));
same(resolver.resolve(body, undefined), "Boil an egg.");
