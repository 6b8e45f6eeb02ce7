import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";

const engine = createEngine({ vocabularies: [as, toot] });
const note = engine.read({ type: "Note", tag: [{ type: "Emoji", name: ":fern:" }] });

same(note.get(as.tag)?.is(toot.Emoji), true);
