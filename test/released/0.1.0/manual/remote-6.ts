import { same } from "./same.js";
import { createTypeRegistry, readTypeDefinitions } from "@quadrille/remote";

const verbs = `{"objectType": "collection", "items": [
  {"objectType": "verb", "id": "http://example.com/verbs/like", "displayName": "like"}]}`;
const offline = createTypeRegistry({ preload: () => readTypeDefinitions(verbs), resolve: () => [] });

const like = await offline.resolve("http://example.com/verbs/like");
same(like.name, "like");
