// A program whose libraries depend on `jsonld`. It prints what they make or, given a file of that, what they verify.
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import Serializer from "@rdfjs/serializer-jsonld-ext";
import jsigs from "jsonld-signatures";
import { Parser } from "n3";
import { createParty } from "./credential-program.js";

const party = await createParty();
const purpose = new jsigs.purposes.AssertionProofPurpose();
const context = { "@vocab": "https://v.example/" };

const TRIG = `@prefix : <https://v.example/> .
  :moss a :Plant; :name "Moss"@en, "Moos"@de; :height 1.5; :by [ :name "Wren" ]; :stages (:spore :shoot) .
  :notes { :moss :damp true }`;

async function serialized(options) {
  const quads = new Parser({ blankNodePrefix: "" }).parse(TRIG);
  const [result] = await new Serializer(options).import(Readable.from(quads)).toArray();
  return result;
}

async function make() {
  const credential = await party.issue("Wren");
  const note = {
    "@context": ["https://www.w3.org/ns/credentials/v2", context],
    name: "Moss",
    by: { name: "Wren" },
  };
  return {
    credential,
    presentation: await party.present(credential),
    note: await jsigs.sign(note, { ...party.signing(), purpose }),
    serializations: [
      await serialized({}),
      await serialized({ context, compact: true }),
      await serialized({ context, flatten: true }),
      await serialized({ context: { "@context": context, "@type": "Plant" }, frame: true }),
    ],
  };
}

async function verify({ credential, presentation, note }) {
  const verifyNote = async (signed) =>
    (await jsigs.verify(signed, { ...party.verifying(), purpose })).verified;
  return {
    genuine: [
      await party.verify(credential),
      await party.verifyPresentation(presentation),
      await verifyNote(note),
    ],
    altered: [
      await party.verify({ ...credential, description: "Another" }),
      await party.verify({ ...credential, undefinedKey: true }),
      await verifyNote({ ...note, by: { name: "Finch" } }),
    ],
  };
}

const [file] = process.argv.slice(2);
console.log(JSON.stringify(await (file ? verify(JSON.parse(readFileSync(file, "utf8"))) : make())));
