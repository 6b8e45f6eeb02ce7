export { type CanonizeOptions, canonize } from "./canonize.js";
export type { AddOptions, DocumentStream, GraphDocument } from "./documents/document.js";
export { type DocumentQuadsOptions, documentQuads } from "./documents/quads.js";
export { readRdf, writeJsonLd } from "./documents/read.js";
export { writeDot } from "./syntaxes/dot.js";
export type { RdfFormat } from "./syntaxes/formats.js";
export { type ParseOptions, parseRdf } from "./syntaxes/parse.js";
export { loadRdfXml } from "./syntaxes/rdf-xml.js";
export { createRdfWriter, type RdfWriter, writeRdf } from "./syntaxes/write.js";
