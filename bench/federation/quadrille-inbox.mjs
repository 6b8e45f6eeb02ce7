// A pub with its defaults: SQLite in WAL mode, with `synchronous = FULL`.
import { createEngine } from "@quadrille/core";
import { createPub } from "@quadrille/pub";
import { openSqliteStore } from "@quadrille/pub/sqlite";
import { as } from "@quadrille/vocab-as";
// With this loaded, the store has the same driver as the peer on any Node.
import "libsql";
import { listen, takeQuestions } from "./servers.mjs";

const origin = await listen((request) => pub.handle(request));
const engine = createEngine({ vocabularies: [as] });
const pub = createPub({ engine, store: await openSqliteStore(process.argv[2]), origin, allowLoopback: true });
await pub.ensureActor("ada");
await pub.start();
takeQuestions(origin);
