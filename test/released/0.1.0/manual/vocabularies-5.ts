import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { as1 } from "@quadrille/vocab-as/as1";

const engine = createEngine({ vocabularies: [as, as1] });
const activity = engine.read({ verb: "post", object: { objectType: "comment", displayName: "Ferns" } });
same(activity.is(as.Create), true);
same(engine.write(activity, { normalize: true }).object, { type: "Note", name: "Ferns" });
