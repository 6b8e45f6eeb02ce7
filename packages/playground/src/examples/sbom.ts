// A flat graph in the manner of SPDX 3, under a small vocabulary of its own.
import type { Example } from "./example.js";

const CONTEXT = "https://bom.example/context.jsonld";
const NAMESPACE = "https://bom.example/ns#";

export const SBOM: Example = {
  name: "An SBOM",
  document: {
    "@context": CONTEXT,
    "@graph": [
      { id: "urn:bom:pump", type: "Sbom", name: "Pump firmware", rootElement: "pkg:generic/pump@2.1.0" },
      {
        id: "pkg:generic/pump@2.1.0",
        type: "Package",
        name: "pump",
        licence: "MIT",
        dependsOn: ["pkg:generic/valve@0.9.4", "pkg:generic/gauge@1.3.0"],
      },
      {
        id: "pkg:generic/valve@0.9.4",
        type: "Package",
        name: "valve",
        licence: "Apache-2.0",
        dependsOn: "pkg:generic/gauge@1.3.0",
      },
      { id: "pkg:generic/gauge@1.3.0", type: "Package", name: "gauge" },
    ],
  },
  contexts: {
    [CONTEXT]: {
      "@context": {
        "@vocab": NAMESPACE,
        id: "@id",
        type: "@type",
        rootElement: { "@type": "@id" },
        dependsOn: { "@type": "@id" },
      },
    },
  },
  ontology: `@prefix bom: <${NAMESPACE}> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

bom:Element a rdfs:Class .
bom:Sbom rdfs:subClassOf bom:Element .
bom:Package rdfs:subClassOf bom:Element .
bom:name rdfs:domain bom:Element ; rdfs:range xsd:string .
bom:rootElement rdfs:domain bom:Sbom ; rdfs:range bom:Element .
bom:licence rdfs:domain bom:Package ; rdfs:range xsd:string .
bom:dependsOn rdfs:domain bom:Package ; rdfs:range bom:Package .
`,
  shapes: `@prefix bom: <${NAMESPACE}> .
@prefix sh: <http://www.w3.org/ns/shacl#> .

[] sh:targetClass bom:Package ;
  sh:property [ sh:path bom:licence ; sh:minCount 1 ] .
`,
  frame: { "@context": CONTEXT, type: "Sbom" },
  form: "framed",
  query: `SELECT DISTINCT ?name ?licence {
  ?sbom bom:rootElement/bom:dependsOn* ?package .
  ?package bom:name ?name .
  OPTIONAL { ?package bom:licence ?licence }
}`,
};
