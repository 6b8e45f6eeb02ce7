import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const note = createEngine({ vocabularies: [as] }).read({
  content: "Hello",
  contentMap: { en: "Hello", de: "Hallo" },
});

same(note.get(as.content, { language: "de-CH" }), "Hallo");
same(note.get(as.content, { language: ["fr", "it"] }), "Hello");
same(note.texts(as.content), [{ value: "Hello", language: "en" }, { value: "Hallo", language: "de" }]);
