// An unsigned credential. Its context has only the few terms of the W3C's data model that it uses.
import type { Example } from "./example.js";

const CONTEXT = "https://guild.example/credentials/v1";
const CRED = "https://www.w3.org/2018/credentials#";
const GUILD = "https://guild.example/ns#";
const XSD = "http://www.w3.org/2001/XMLSchema#";

export const CREDENTIAL: Example = {
  name: "A credential",
  document: {
    "@context": CONTEXT,
    id: "https://guild.example/certificates/58",
    type: ["VerifiableCredential", "HygieneCertificate"],
    issuer: "https://guild.example/",
    validFrom: "2025-06-01T00:00:00Z",
    credentialSubject: { id: "https://bakery.example/#shop", inspection: { grade: "A", score: 97 } },
  },
  contexts: {
    [CONTEXT]: {
      "@context": {
        "@protected": true,
        id: "@id",
        type: "@type",
        VerifiableCredential: `${CRED}VerifiableCredential`,
        issuer: { "@id": `${CRED}issuer`, "@type": "@id" },
        validFrom: { "@id": `${CRED}validFrom`, "@type": `${XSD}dateTime` },
        credentialSubject: { "@id": `${CRED}credentialSubject`, "@type": "@id" },
        HygieneCertificate: `${GUILD}HygieneCertificate`,
        inspection: `${GUILD}inspection`,
        grade: `${GUILD}grade`,
        score: `${GUILD}score`,
      },
    },
  },
  ontology: `@prefix cred: <${CRED}> .
@prefix guild: <${GUILD}> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <${XSD}> .

cred:VerifiableCredential a rdfs:Class .
cred:issuer rdfs:domain cred:VerifiableCredential .
cred:validFrom rdfs:domain cred:VerifiableCredential ; rdfs:range xsd:dateTime .
cred:credentialSubject rdfs:domain cred:VerifiableCredential .
guild:HygieneCertificate rdfs:subClassOf cred:VerifiableCredential .
guild:inspection rdfs:range rdfs:Resource .
guild:grade rdfs:range xsd:string .
guild:score rdfs:range xsd:integer .
`,
  form: "canonical",
  query: `SELECT ?holder ?grade {
  ?credential cred:credentialSubject ?holder .
  ?holder guild:inspection/guild:grade ?grade
}`,
};
