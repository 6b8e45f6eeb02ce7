import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const like = engine.read({
  "@context": ["https://www.w3.org/ns/activitystreams", { who: { "@id": "as:actor", "@type": "@id" } }],
  type: "as:Like",
  who: "https://a.example/users/garden",
  to: "Public",
  mood: "damp",
});

same(like.is(as.Activity), true);
same(like.get(as.actor)?.id, "https://a.example/users/garden");
same(like.has(as.to, as.Public), true);
same(like.unknown, { mood: "damp" });
same(like.diagnostics.map(({ code, pointer }) => `${code} ${pointer}`), ["alias /to"]);
