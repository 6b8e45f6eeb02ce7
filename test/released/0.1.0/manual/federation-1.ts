import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createPub, type Pub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const pubs = new Map<string, Pub>();
const transport = async (request: Request) =>
  (await pubs.get(new URL(request.url).origin)?.handle(request)) ?? new Response(null, { status: 404 });

async function serverAt(origin: string) {
  const pub = createPub({ engine, store: await openSqliteStore(":memory:"), origin, transport });
  pubs.set(origin, pub);
  return pub;
}

const bots = await serverAt("https://bots.example");
const echo = await bots.ensureActor("echo", engine.create(as.Service, { name: "Echo" }));
bots.inbox.on(as.Create, async (create, { actor }) => {
  const note = create.get(as.object);
  if (!note?.has(as.to, echo)) return;
  await bots.publish(echo, engine.create(as.Note, { content: "Heard you", inReplyTo: note, to: [actor] }));
});

const home = await serverAt("https://home.example");
const ada = await home.ensureActor("ada");
const found = await home.lookup("@echo@bots.example");
await home.publish(ada, engine.create(as.Follow, { object: found }));
await home.publish(ada, engine.create(as.Note, { content: "Hello?", to: [found.id] }));

// A server calls `start` once. A script or a test can run the deliveries that are due instead.
await home.flush();
await bots.flush();

const inbox = [];
for await (const id of home.items(ada.get(as.inbox))) inbox.push(await home.get(id));
same(inbox[0]?.get(as.object)?.get(as.content), "Heard you");
same(inbox[1]?.is(as.Accept), true);
