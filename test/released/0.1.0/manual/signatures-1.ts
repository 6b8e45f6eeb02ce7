import { same } from "./same.js";
import { generateKeyPairSync } from "node:crypto";
import { createEngine } from "@quadrille/core";
import {
  createKeyCache,
  exportPublicKey,
  isOwnedBy,
  signRequest,
  verifyRequest,
} from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";

const engine = createEngine({ vocabularies: [as, sec] });

// The sender's side.
const ada = "https://a.example/users/ada";
const key = { id: `${ada}#main-key`, ...generateKeyPairSync("rsa", { modulusLength: 2048 }) };
const publicKey = { id: key.id, owner: ada, publicKeyPem: exportPublicKey(key.publicKey) };
const actor = engine.write(engine.create(as.Person, { id: ada, publicKey }));
const like = engine.write(
  engine.create(as.Like, { id: `${ada}/likes/1`, actor: ada, object: "https://b.example/1" }),
);
const request = await signRequest(
  new Request("https://b.example/inbox", { method: "POST", body: JSON.stringify(like) }),
  key,
);

// The receiver's. A server gives createHttpClient() from @quadrille/remote as `fetch`.
const headers = { "content-type": "application/activity+json" };
const keys = createKeyCache({ engine, fetch: async () => Response.json(actor, { headers }) });

const { signer } = await verifyRequest(request, { keys, origin: "https://b.example" });
same(signer, "https://a.example/users/ada");
same(isOwnedBy(engine.read(await request.text()), signer), true);
