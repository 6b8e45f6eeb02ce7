import { same } from "./same.js";
import { createEngine } from "@quadrille/core";
import { createContextLoader, createHttpClient } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";

const transport = async () => Response.json({ "@context": { body: as.content.value } });
const loader = createContextLoader({ client: createHttpClient({ transport }) });

const engine = createEngine({ vocabularies: [as] });
const note = await engine.load({ "@context": "https://blog.example/context", body: "Hi" }, loader);
same(note.get(as.content), "Hi");
