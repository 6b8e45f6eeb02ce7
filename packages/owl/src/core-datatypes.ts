import { type Datatype, json, text, xsd } from "@quadrille/core";

/** Core's datatypes by IRI. Any node is `xsd.anyURI`. */
export const CORE_DATATYPES = new Map<string, Datatype>(
  [text, json, ...Object.values(xsd)].map((datatype) => [datatype.value, datatype]),
);
