import { same } from "./same.js";
import { compact, expand, toRdf } from "@quadrille/core";

const document = {
  "@context": { name: "http://schema.org/name" },
  "@id": "https://a.example/moss",
  name: "Moss",
};

same(expand(document), [{ "@id": "https://a.example/moss", "http://schema.org/name": [{ "@value": "Moss" }] }]);
same(compact(document, { s: "http://schema.org/" })["s:name"], "Moss");
same(toRdf(document).map((quad) => quad.object.value), ["Moss"]);
