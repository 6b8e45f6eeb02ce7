// Terms as jsonld.js has them: plain data, with no methods.
import type { Term } from "../types.js";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const LANG_STRING = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";
export const XSD_STRING = "http://www.w3.org/2001/XMLSchema#string";
export const XSD_DOUBLE = "http://www.w3.org/2001/XMLSchema#double";

export const namedNode = (value: string): Term => ({ termType: "NamedNode", value });
export const blankNode = (value: string): Term => ({ termType: "BlankNode", value });
export const defaultGraph = (): Term => ({ termType: "DefaultGraph", value: "" });

export const literal = (value: string, datatype: string): Term => ({
  termType: "Literal",
  value,
  datatype: namedNode(datatype),
});

export const taggedLiteral = (value: string, language: string): Term => ({
  termType: "Literal",
  value,
  datatype: namedNode(LANG_STRING),
  language,
});
