import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { fediverse } from "@quadrille/vocab-fediverse";
import { misskey } from "@quadrille/vocab-fediverse/misskey";

const engine = createEngine({ vocabularies: [as, ...fediverse] });
const note = engine.read({ type: "Note", quoteUri: "https://b.example/notes/7" });

same(note.get(misskey.quoteUrl)?.id, "https://b.example/notes/7");
