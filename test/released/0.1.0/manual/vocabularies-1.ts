import { same } from "./same.js";
import { createEngine, defineVocabulary, text, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  types: {
    /** A dish and how to make it. */
    Recipe: { extends: [as.Article], disjointWith: [as.Activity] },
    Dessert: { extends: ["Recipe"] },
  },
  properties: {
    servings: { domain: ["Recipe"], range: [xsd.nonNegativeInteger], functional: true },
    tip: { domain: ["Recipe"], range: [text] },
    signatureDish: { domain: [as.Person], range: ["Recipe"] },
  },
});

const engine = createEngine({ vocabularies: [as, cook] });
const dish = engine.read({ type: "Dessert", servings: 6, tipMap: { de: "Langsam backen." } });
same(dish.is(as.Article), true);
same(dish.get(cook.servings), 6);
same(dish.get(cook.tip, { language: "de" }), "Langsam backen.");
same(cook.Dessert.isDisjointWith(as.Like), true);
