import { same } from "./same.js";
import { expand } from "@quadrille/core";

const known = new Map([["https://c.example/", { "@context": { name: "http://schema.org/name" } }]]);
const expanded = expand('{ "@context": "https://c.example/", "name": "Moss" }', {
  contexts: (url) => known.get(url),
});

same(expanded, [{ "http://schema.org/name": [{ "@value": "Moss" }] }]);
