import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { forgefed } from "@quadrille/vocab-forgefed";

const engine = createEngine({ vocabularies: [as, forgefed] });
const grant = engine.read({
  "@context": ["https://www.w3.org/ns/activitystreams", "https://forgefed.org/ns"],
  type: "Grant",
  object: "maintain",
});

same(grant.is(forgefed.Grant), true);
same(grant.has(as.object, forgefed.maintain), true);
