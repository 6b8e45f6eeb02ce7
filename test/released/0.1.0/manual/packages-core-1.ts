import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const note = engine.read('{ "type": "Note", "content": "Hi", "mood": "damp" }');

same(note.get(as.content), "Hi");
same(engine.write(note.with(as.content, "Hello")), { type: "Note", content: "Hello", mood: "damp" });
