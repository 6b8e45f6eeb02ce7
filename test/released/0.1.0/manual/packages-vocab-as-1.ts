import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as, hrefOf } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const note = engine.read({
  type: "Note",
  to: "as:Public",
  url: { type: "Link", href: "https://a.example/@wren/1" },
});

same(note.has(as.to, as.Public), true);
same(hrefOf(note.get(as.url)), "https://a.example/@wren/1");
same(as.Invite.extends(as.Activity), true);
