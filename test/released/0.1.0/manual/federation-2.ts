import { same } from "./same.js";
import { createEngine, defineVocabulary, QuadrilleError } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";

const cook = defineVocabulary({
  prefix: "cook",
  namespace: "https://cook.example/ns#",
  types: { Taste: { extends: [as.Activity] } },
});
const engine = createEngine({ vocabularies: [as, cook] });
const pub = createPub({ engine, store: await openSqliteStore(":memory:"), origin: "https://cook.example" });

pub.outbox.on(cook.Taste, (taste) => {
  if (!taste.has(as.object)) throw new QuadrilleError("invalid-activity", "say what was tasted");
});
pub.inbox.on(cook.Taste, async (_taste, { actor, transaction }) => {
  await transaction.addItem("urn:cook:tasters", actor);
});

const [ada, bob] = [await pub.ensureActor("ada"), await pub.ensureActor("bob")];
await pub.publish(ada, engine.create(cook.Taste, { object: "https://cook.example/soup", to: [bob.id] }));
await pub.flush();

const tasters = [];
for await (const id of pub.items("urn:cook:tasters")) tasters.push(id);
same(tasters, ["https://cook.example/users/ada"]);
