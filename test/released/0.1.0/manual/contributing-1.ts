import { same } from "./same.js";
import { defineVocabulary, xsd } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const toot = defineVocabulary({
  prefix: "toot",
  namespace: "http://joinmastodon.org/ns#",
  properties: {
    /** Whether the profile shows the account's media. */
    showMedia: { domain: [as.Person], range: [xsd.boolean], functional: true },
  },
});

same(toot.$.context.showMedia, "toot:showMedia");
