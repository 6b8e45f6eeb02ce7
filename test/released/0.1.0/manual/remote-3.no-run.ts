import { createEngine } from "@quadrille/core";
import { dereference, lookup } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";

const engine = createEngine({ vocabularies: [as] });
const boost = await lookup("https://social.example/users/alice/statuses/1/activity", { engine });
const note = await dereference(boost.get(as.object), { engine, parent: boost });
console.log(note?.get(as.content));
