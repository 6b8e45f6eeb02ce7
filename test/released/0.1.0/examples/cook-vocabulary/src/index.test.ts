import { readFileSync } from "node:fs";
import { createEngine } from "@quadrille/core";
import { createGraph } from "@quadrille/graph";
import { as } from "@quadrille/vocab-as";
import { describe, expect, it } from "vitest";
import { cook } from "./index.js";

const engine = createEngine({ vocabularies: [as, cook] });
const AS = "https://www.w3.org/ns/activitystreams";
const source = JSON.parse(readFileSync(new URL("../meringue.json", import.meta.url), "utf8"));
const meringue = engine.read(source);

describe("reading", () => {
  it("gives typed values", () => {
    expect([cook.Dessert, cook.Recipe, as.Article].every((type) => meringue.is(type))).toBe(true);
    expect(meringue.get(cook.bakeAt)).toEqual({ degrees: 110, scale: "C" });
    expect(meringue.all(cook.steps)).toEqual(source.steps);
    expect(meringue.has(cook.suits, cook.Vegetarian)).toBe(true);
  });

  it.each([
    ["a document's own names", { Dish: cook.Recipe.value, n: cook.servings.value }, { type: "Dish", n: 2 }],
    ["the other namespace", { c: "http://cook.example/ns#" }, { type: "c:Recipe", "c:servings": 2 }],
    ["the property's other IRI", {}, { type: "cook:Recipe", "https://cook.example/ns#serves": 2 }],
    ["names that nothing defines", {}, { type: "Recipe", servings: "2" }],
  ])("finds the terms under %s", (_, terms, json) => {
    const recipe = engine.read({ "@context": [AS, terms], ...json });
    expect(recipe.is(cook.Recipe)).toBe(true);
    expect(recipe.get(cook.servings)).toBe(2);
  });

  it("repairs a temperature, and says so", () => {
    const recipe = engine.read({ ...source, bakeAt: "350f" });
    expect(recipe.get(cook.bakeAt)).toEqual({ degrees: 350, scale: "F" });
    expect(recipe.diagnostics).toMatchObject([{ code: "repaired-value", pointer: "/bakeAt" }]);
  });
});

describe("writing", () => {
  it("changes only what an edit names", () => {
    const edited = meringue.with(cook.bakeAt, { degrees: 225, scale: "F" }).append(cook.steps, "Cool.");
    expect(engine.write(edited)).toEqual({ ...source, bakeAt: "225 °F", steps: [...source.steps, "Cool."] });
  });

  it("gives an actor the added property, under the published context", () => {
    expect(engine.write(engine.create(as.Person, { signatureDish: source.id }))).toEqual({
      "@context": source["@context"],
      type: "Person",
      signatureDish: source.id,
    });
  });
});

it.each([
  [{}, []],
  [{ duration: undefined }, ["missing-baking-time /bakeAt"]],
  [{ bakeAt: "hot" }, ["invalid-value /bakeAt"]],
  [{ servings: [2, 4] }, ["not-functional /servings"]],
  [{ type: ["Dessert", "Cook"] }, ["disjoint-types /type"]],
  [{ signatureDish: source.id }, ["outside-domain /signatureDish"]],
])("validates a recipe with %o", (change, expected) => {
  const found = engine.validate(JSON.stringify({ ...source, ...change }));
  expect(found.map(({ code, pointer }) => `${code} ${pointer}`)).toEqual(expected);
});

it("reaches the handler of the nearest type", () => {
  const articles = engine.resolver().on(as.Article, () => "an article");
  const recipes = articles.on(cook.Recipe, (recipe) => `feeds ${recipe.get(cook.servings)}`);
  expect(articles.resolve(source)).toBe("an article");
  expect(recipes.resolve(source)).toBe("feeds 6");
});

it("is found in a graph by the types that it extends", async () => {
  const graph = createGraph(engine);
  graph.add(meringue);
  const query = "SELECT ?n { ?dish a as:Article; cook:servings ?n }";
  expect(await graph.query(query)).toMatchObject([{ n: { value: "6" } }]);
  expect(await graph.query(query, { inference: false })).toEqual([]);
  expect([...graph.nodes(cook.Recipe)].map((node) => node.id)).toEqual([source.id]);
});
