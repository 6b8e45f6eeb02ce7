import { createEngine } from "@quadrille/core";
import { collectionItems, createHttpClient, lookup } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const client = createHttpClient({ userAgent: "MyBot/1.0 (+https://bot.example)" });

const alice = await lookup("@alice@social.example", { engine, client });
for await (const activity of collectionItems(alice.get(as.outbox), { engine, client })) {
  console.log(activity.get(as.object)?.get(as.content));
}
