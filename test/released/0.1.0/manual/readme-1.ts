import { same } from "./same.js";
import { readFileSync } from "node:fs";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { toot } from "@quadrille/vocab-toot";

const engine = createEngine({ vocabularies: [as, toot] });
const activity = engine.read(readFileSync("examples/create-note.json")); // no await, no network

if (activity.is(as.Create)) {
  const note = activity.get(as.object);
  same(note?.get(as.published), new Date("2024-03-05T10:20:00Z"));
  same(note?.get(as.content, { language: "de" }), "<p>Das Moos ist wieder da :fern: #moss</p>");
  same(note?.all(as.tag).filter((tag) => tag.is(toot.Emoji)).length, 1);
}
same(engine.write(activity.with(as.summary, "CW")).summary, "CW");
