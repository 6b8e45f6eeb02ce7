// A program that issues and verifies credentials with Digital Bazaar's libraries, on whichever `jsonld` they find.
import { contexts } from "@digitalbazaar/credentials-context";
import { DataIntegrityProof } from "@digitalbazaar/data-integrity";
import * as Ed25519Multikey from "@digitalbazaar/ed25519-multikey";
import { cryptosuite } from "@digitalbazaar/eddsa-rdfc-2022-cryptosuite";
import * as vc from "@digitalbazaar/vc";

const ISSUER = "https://issuer.example/";
const KEY = `${ISSUER}#key`;
const SCHOOL = "https://issuer.example/context";

const school = {
  "@context": {
    "@protected": true,
    Degree: "https://issuer.example/terms#Degree",
    degree: "https://issuer.example/terms#degree",
    grade: {
      "@id": "https://issuer.example/terms#grade",
      "@type": "http://www.w3.org/2001/XMLSchema#double",
    },
    courses: { "@id": "https://issuer.example/terms#courses", "@container": "@list" },
  },
};

/** Every run of the program has the same key, so that one can verify what another issued. */
export async function createParty() {
  const key = await Ed25519Multikey.generate({
    id: KEY,
    controller: ISSUER,
    seed: new Uint8Array(32).fill(7),
  });
  const documents = new Map([
    [KEY, await key.export({ publicKey: true, includeContext: true })],
    [
      ISSUER,
      {
        "@context": ["https://www.w3.org/ns/did/v1"],
        id: ISSUER,
        assertionMethod: [KEY],
        authentication: [KEY],
      },
    ],
  ]);
  const loaderWith = (tag) => async (url) => {
    const context = url === SCHOOL ? school : contexts.get(url);
    if (!context && !documents.has(url)) throw new Error(`${url} is not known`);
    return {
      documentUrl: url,
      contextUrl: null,
      document: context ?? documents.get(url),
      tag: context && tag,
    };
  };
  const signing = () => ({
    suite: new DataIntegrityProof({ signer: key.signer(), cryptosuite }),
    documentLoader: loaderWith(),
  });
  const verifying = (tag) => ({
    suite: new DataIntegrityProof({ cryptosuite }),
    documentLoader: loaderWith(tag),
  });
  const challenge = "a challenge";
  return {
    signing,
    verifying,
    issue: (name) =>
      vc.issue({
        ...signing(),
        credential: {
          "@context": ["https://www.w3.org/ns/credentials/v2", SCHOOL],
          type: ["VerifiableCredential"],
          issuer: ISSUER,
          validFrom: "2024-03-05T10:20:00Z",
          description: { "@value": "شهادة", "@language": "ar", "@direction": "rtl" },
          credentialSubject: {
            id: "https://a.example/wren",
            name,
            degree: { type: "Degree", name: "Bryology", grade: "1.30", courses: ["Mosses", "Liverworts"] },
          },
        },
      }),
    verify: async (credential, tag) =>
      (await vc.verifyCredential({ ...verifying(tag), credential })).verified,
    present: (verifiableCredential) =>
      vc.signPresentation({
        ...signing(),
        challenge,
        presentation: vc.createPresentation({ verifiableCredential }),
      }),
    verifyPresentation: async (presentation) =>
      (await vc.verify({ ...verifying(), challenge, presentation })).verified,
  };
}
