// A user's own store passes the contract, and carries two servers that use every hook.
import assert from "node:assert/strict";
import { createEngine } from "@quadrille/core";
import { type Access, createPub, type IdScheme, type Pub, type PubEvent } from "@quadrille/pub";
import { storeContract } from "@quadrille/pub/store-contract";
import { as } from "@quadrille/vocab-as";
import { Database, MemoryStore } from "./support/memory-store.js";

await Promise.all(
  storeContract.map((check) => {
    const database = new Database();
    return check.run(async () => new MemoryStore(database));
  }),
);

let serial = 0;
const ids: IdScheme = {
  actor: (name) => `/people/${name}`,
  object: (node, actorId) => `${actorId}/${node.is(as.Activity) ? "did" : "made"}/${++serial}`,
  collection: (ownerId, name) => `${ownerId}/its-${name}`,
  sharedInbox: "/letters",
};
const engine = createEngine({ vocabularies: [as] });
const pubs = new Map<string, Pub>();
const events: PubEvent[] = [];
const actions = new Set<Access["action"]>();
const missing = () => new Response(null, { status: 404 });
const transport = async (request: Request) =>
  (await pubs.get(new URL(request.url).origin)?.handle(request)) ?? missing();

function serverAt(origin: string): Pub {
  const pub = createPub({
    engine,
    store: new MemoryStore(),
    origin,
    ids,
    transport,
    authenticateClient: (request) => request.headers.get("x-actor") ?? undefined,
    authenticateServer: (_request, { verify }) => verify(),
    authorize: ({ action, isAllowed }) => actions.add(action) && isAllowed,
    isBlocked: async () => false,
    onFollow: (follow, followedId) => (follow.has(as.object, followedId) ? "accept" : "reject"),
    shouldForward: () => true,
    serialize: (node) => engine.write(node),
    documentSignatures: ["proof", "rsa"],
    retryDelay: () => undefined,
    now: Date.now,
    log: (event) => events.push(event),
    software: { name: "mine", version: "1" },
    pageSize: 1,
  });
  pubs.set(origin, pub);
  return pub;
}

const [home, away] = [serverAt("https://home.example"), serverAt("https://away.example")];
const [ada, bob] = await Promise.all([home.ensureActor("ada"), away.ensureActor("bob")]);
assert.equal(ada.id, "https://home.example/people/ada");
const heard: unknown[] = [];
away.inbox
  .replace(as.Create, (_create, { runDefault }) => runDefault())
  .on(as.Create, (_create, { actor, transaction }) => transaction.addItem("urn:mine:authors", actor))
  .afterCommit(as.Create, (create, { recipients }) =>
    heard.push(create.get(as.object)?.get(as.content), recipients),
  );

await away.publish(bob, engine.create(as.Follow, { object: await away.lookup("@ada@home.example") }));
await away.flush();
await home.flush();
const body = JSON.stringify({ type: "Note", content: "Hello", to: `${ada.id}/its-followers` });
const headers = { "content-type": "application/activity+json", "x-actor": ada.id };
const posted = await transport(new Request(`${ada.id}/its-outbox`, { method: "POST", headers, body }));
assert.equal(posted.status, 201);
await home.flush();
await away.flush();

assert.deepEqual(
  events.filter(({ type }) => type === "error" || type === "failed"),
  [],
);
assert.deepEqual(heard, ["Hello", [bob.id]]);
const authors = [];
for await (const id of away.items("urn:mine:authors")) authors.push(id);
assert.deepEqual(authors, [ada.id]);
assert.deepEqual([...actions].sort(), ["deliver", "publish", "read"]);
assert.ok(
  events.some((event) => event.type === "delivered" && event.inbox === "https://away.example/letters"),
);
