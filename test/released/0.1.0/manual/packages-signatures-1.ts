import { same } from "./same.js";
import { generateKeyPairSync } from "node:crypto";
import { signRequest, verifyRequest } from "@quadrille/signatures";

const owner = "https://a.example/users/ada";
const key = { id: `${owner}#main-key`, owner, ...generateKeyPairSync("rsa", { modulusLength: 2048 }) };

const request = await signRequest(
  new Request("https://b.example/inbox", { method: "POST", body: "{}" }),
  key,
);

// A server passes createKeyCache({ engine, fetch }), which fetches keys and checks who owns them.
const { signer } = await verifyRequest(request, { keys: { get: (id) => (id === key.id ? key : undefined) } });
same(signer, "https://a.example/users/ada");
