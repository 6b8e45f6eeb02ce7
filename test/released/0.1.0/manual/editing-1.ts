import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const AS = "https://www.w3.org/ns/activitystreams";
const note = engine.read({
  "@context": AS,
  type: "Note",
  "as:summary": "old",
  to: "as:Public",
  mood: "damp",
});

const json = engine.write(
  note.with(as.summary, "new").append(as.to, "https://b.example/pond").with(as.sensitive, true),
);

same(json["as:summary"], "new");
same(json.to, ["as:Public", "https://b.example/pond"]);
same(json["@context"], [AS, { sensitive: "as:sensitive" }]);
same(json.mood, "damp");
