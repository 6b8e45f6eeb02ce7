// What comes from `@quadrille/rdf` and `@quadrille/owl` stays here for the programs that import it from this package.

export type { DocumentStream } from "@quadrille/rdf";
export {
  type AddOptions,
  createRdfWriter,
  documentQuads,
  type GraphDocument,
  parseRdf,
  type RdfFormat,
  type RdfWriter,
  readRdf,
  writeDot,
  writeJsonLd,
  writeRdf,
} from "@quadrille/rdf";
export { createGraph, type Graph } from "./local/graph.js";
export * from "./owl/index.js";
export { type ConnectOptions, connectGraph, type ServerGraph } from "./server/connect.js";
export type { EndpointLimits, EndpointOptions } from "./server/endpoint.js";
export { inspectQuery } from "./sparql/inspect.js";
export type { QueryInfo, QueryLimits, QueryOptions, QueryResult, Row } from "./sparql/types.js";
