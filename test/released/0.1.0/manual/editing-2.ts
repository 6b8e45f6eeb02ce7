import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const activity = engine.read({ type: "Create", object: { type: "Note", content: "Helo" } });
const note = activity.get(as.object);

if (note) {
  same(engine.write(activity.with(as.object, note.with(as.content, "Hello"))).object, { type: "Note", content: "Hello" });
  same(engine.write(note)["@context"], "https://www.w3.org/ns/activitystreams");
}
