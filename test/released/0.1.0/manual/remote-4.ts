import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { collectionItems, createHttpClient } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";

const pages: Record<string, object> = {
  "/outbox": { type: "OrderedCollection", first: "/1" },
  "/1": { type: "OrderedCollectionPage", orderedItems: [{ name: "a" }], next: "/2" },
  "/2": { type: "OrderedCollectionPage", orderedItems: [{ name: "b" }], next: "/1" },
};
const headers = { "content-type": "application/activity+json" };
const client = createHttpClient({
  transport: async ({ url }) => Response.json(pages[new URL(url).pathname], { headers }),
});

const engine = createEngine({ vocabularies: [as] });
const names = [];
for await (const item of collectionItems("https://social.example/outbox", { engine, client })) {
  names.push(item.get(as.name));
}
same(names, ["a", "b"]);
