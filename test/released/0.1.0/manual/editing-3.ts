import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const tag = engine.create(as.Hashtag, { name: "#moss" });
const json = engine.write(engine.create(as.Note, { content: "Hi #moss", to: as.Public, tag }));

same(json["@context"], ["https://www.w3.org/ns/activitystreams", { Hashtag: "as:Hashtag" }]);
same(json.to, ["https://www.w3.org/ns/activitystreams#Public"]);
same(json.tag, [{ type: "Hashtag", name: "#moss" }]);
