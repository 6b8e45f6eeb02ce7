import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const store = await openSqliteStore(":memory:"); // or a file's path
const pub = createPub({ engine, store, origin: "https://bot.example" });

const bot = await pub.ensureActor("bot", engine.create(as.Service, { name: "A bot" }));
pub.inbox.on(as.Follow, (_follow, { actor }) =>
  pub.publish(bot, engine.create(as.Note, { content: "Welcome!", to: [actor] })),
);
await pub.start();

// Your HTTP server passes each request on. `undefined` means that it is not ActivityPub's.
const response = await pub.handle(new Request("https://bot.example/users/bot"));
same(response?.status, 200);

await pub.stop();
await store.close();
