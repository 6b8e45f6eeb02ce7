export type { FrameOptions, FromRdfOptions } from "@quadrille/core";
export { type CanonizeOptions, canonize } from "@quadrille/rdf";
export { flatten } from "./flatten.js";
export { frame } from "./frame.js";
export { fromRdf } from "./from-rdf.js";
