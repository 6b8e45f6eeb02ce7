import { same } from "./same.js";
import { createEngine, isUnmatched } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const inbox = createEngine({ vocabularies: [as] })
  .resolver<{ me: string }>()
  .on(as.Activity, () => "ignored")
  .on(as.Create, (create) => `posted: ${create.get(as.object)?.get(as.content)}`)
  .on(as.Follow, { when: (follow, { me }) => follow.has(as.object, me) }, () => "followed");
const context = { me: "https://a.example/users/garden" };

same(inbox.resolve({ type: "Create", object: { type: "Note", content: "Hi" } }, context), "posted: Hi");
same(inbox.resolve({ type: "Follow", object: "https://b.example/users/pond" }, context), "ignored");

try {
  inbox.resolve({ type: "Person" }, context);
} catch (error) {
  same(isUnmatched(error) && error.code, "no-handler");
}
