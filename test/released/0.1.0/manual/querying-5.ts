import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { canonize, flatten, frame, fromRdf } from "@quadrille/graph/jsonld";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const like = engine.read({ type: "Like", object: { id: "https://a.example/1", type: "Note" } });

same((await flatten(engine, like)).length, 2);
same((await frame(engine, like, { "@context": "https://www.w3.org/ns/activitystreams", type: "Note" })).id, "https://a.example/1");
same((await fromRdf(await canonize(engine, like)))[0]?.["@id"], "_:c14n0");
