import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const [finding] = createEngine({ vocabularies: [as] }).validate({ type: "Note", contnet: "Hi" });

same(finding?.message, '"contnet" is no known property here; did you mean "content"?');
