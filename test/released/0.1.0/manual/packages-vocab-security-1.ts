import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";

const engine = createEngine({ vocabularies: [as, sec] });
const actor = engine.read({
  "@context": ["https://www.w3.org/ns/activitystreams", "https://w3id.org/security/v1"],
  type: "Person",
  publicKey: { id: "https://a.example/users/wren#main-key", owner: "https://a.example/users/wren" },
});

same(actor.get(sec.publicKey)?.get(sec.owner)?.id, "https://a.example/users/wren");
