import { defineVocabulary, type Rule, text, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { temperature } from "./temperature.js";

export { type Temperature, temperature } from "./temperature.js";

const bakingNeedsTime: Rule = {
  on: ["Recipe"],
  check(recipe, { report }) {
    if (!recipe.has("cook:bakeAt") || recipe.has(as.duration)) return;
    report({
      code: "missing-baking-time",
      property: "cook:bakeAt",
      message: "this recipe says how hot to bake, but not how long; add duration",
    });
  },
};

/**
 * Recipes, and the cooking of them.
 *
 * @example
 * const engine = createEngine({ vocabularies: [as, cook] });
 * engine.create(cook.Dessert, { name: "Meringue", servings: 6 });
 */
export const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  aliases: ["http://cook.example/ns#"],
  comment: "Recipes, and the cooking of them.",
  contexts: [{ urls: ["https://cook.example/ns"], cite: true }],
  types: {
    /** A dish and how to make it. */
    Recipe: { extends: [as.Article], disjointWith: [as.Activity], comment: "A dish and how to make it." },
    /** A sweet dish. */
    Dessert: { extends: ["Recipe"] },
    /** The actor made the dish that the object describes. */
    Cook: { extends: [as.Activity] },
    /** A way of eating that rules some foods out. */
    Diet: { extends: [as.Object] },
  },
  properties: {
    /** How many people it feeds. */
    servings: {
      domain: ["Recipe"],
      range: [xsd.nonNegativeInteger],
      functional: true,
      aliases: ["https://cook.example/ns#serves"],
    },
    /** What to do, in order. */
    steps: { domain: ["Recipe"], range: [xsd.string], container: "@list" },
    /** Advice from the cook. */
    tip: { domain: ["Recipe"], range: [text] },
    /** The heat of the oven. */
    bakeAt: { domain: ["Recipe"], range: [temperature], functional: true },
    /** The diets that the dish fits. */
    suits: { domain: ["Recipe"], range: ["Diet"], coerce: "@vocab" },
    /** The dish that a person or a restaurant is known for. */
    signatureDish: { domain: [as.Person, as.Organization], range: ["Recipe"], functional: true },
  },
  individuals: {
    /** No meat or fish. */
    Vegetarian: { type: "Diet" },
  },
  rules: [bakingNeedsTime],
});
