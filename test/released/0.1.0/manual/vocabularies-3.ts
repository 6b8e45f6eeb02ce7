import { same } from "./same.js";
import { createEngine, defineVocabulary } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  types: { Recipe: { extends: [as.Article] } },
  rules: [
    {
      on: ["Recipe"],
      check(recipe, { report }) {
        if (!recipe.has(as.name)) report({ code: "missing-name", message: "a recipe needs a name; add one" });
      },
    },
  ],
});

const found = createEngine({ vocabularies: [as, cook] }).validate({ type: "cook:Recipe" });
same(found.filter(({ severity }) => severity === "error").map(({ code }) => code), ["missing-name"]);
