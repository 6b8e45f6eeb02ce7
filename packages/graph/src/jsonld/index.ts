export { type CanonizeOptions, canonize } from "@quadrille/rdf";
export { flatten } from "./flatten.js";
export { type FrameOptions, frame } from "./frame.js";
export { type FromRdfOptions, fromRdf } from "./from-rdf.js";
