import { same } from "./same.js";
import { generateKeyPairSync } from "node:crypto";
import { createEngine } from "@quadrille/core";
import { addProof, addRsaSignature, verifyProof, verifyRsaSignature } from "@quadrille/signatures";
import { as } from "@quadrille/vocab-as";
import { sec } from "@quadrille/vocab-security";

const engine = createEngine({ vocabularies: [as, sec] });
const owner = "https://a.example/users/ada";
const ed25519 = { id: `${owner}#ed25519-key`, owner, ...generateKeyPairSync("ed25519") };
const rsa = { id: `${owner}#main-key`, owner, ...generateKeyPairSync("rsa", { modulusLength: 2048 }) };
const keys = { get: (id: string) => [ed25519, rsa].find((key) => key.id === id) };

const note = engine.create(as.Note, { id: `${owner}/notes/1`, attributedTo: owner, content: "Hi" });
const signed = await addRsaSignature(addProof(note, ed25519, { engine }), rsa, { engine });

same((await verifyProof(signed, { engine, keys })).signer, "https://a.example/users/ada");

// The context does not define `sensitive`, so anyone can add it and the RDF signature still holds.
const padded = { ...signed, sensitive: true };
const { node } = await verifyRsaSignature(padded, { engine, keys });
same(engine.read(padded).get(as.sensitive), true);
same(node.get(as.sensitive), undefined);
