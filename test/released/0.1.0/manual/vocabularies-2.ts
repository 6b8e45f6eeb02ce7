import { same } from "./same.js";
import { createEngine, defineDatatype, defineVocabulary } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const colour = defineDatatype<number>({
  iri: "https://paint.example/ns#colour",
  expected: "a colour; write it as #rrggbb",
  parse: (literal) => (/^#[\da-f]{6}$/i.test(`${literal}`) ? parseInt(`${literal}`.slice(1), 16) : undefined),
  format: (value) => (Number.isInteger(value) ? `#${value.toString(16).padStart(6, "0")}` : undefined),
  repair: (literal) => `#${literal}`,
});
const paint = defineVocabulary({
  prefix: "paint",
  namespace: "https://paint.example/ns#",
  properties: { tint: { domain: [as.Object], range: [colour] } },
});

const engine = createEngine({ vocabularies: [as, paint] });
const note = engine.read({ type: "Note", tint: "0000ff" });
same(note.get(paint.tint), 255);
same(engine.write(note.with(paint.tint, 0xff0000)).tint, "#ff0000");
