import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openPostgresStore } from "@quadrille/pub/postgres";
import { as } from "@quadrille/vocab-as";

const store = await openPostgresStore("postgres://social@localhost/social", { maxConnections: 10 });
const pub = createPub({
  engine: createEngine({ vocabularies: [as] }),
  store,
  origin: "https://social.example",
});
await pub.start();
// At the end:
await pub.stop();
await store.close();
