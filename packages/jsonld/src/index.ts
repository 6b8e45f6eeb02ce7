import { createInstance, type JsonLd } from "./instance.js";

export type {
  ContextDefinition,
  DocumentLoader,
  EventHandler,
  JsonLdDocument,
  JsonLdEvent,
  NodeObject,
  Options,
  Quad,
  RemoteDocument,
} from "./types.js";
export * from "./util.js";

/**
 * jsonld.js 9's interface, on Quadrille's algorithms.
 *
 * @example
 * await jsonld.compact({ "http://schema.org/name": "Moss" }, { name: "http://schema.org/name" });
 */
const jsonld: JsonLd = createInstance();
export default jsonld;

// Node gives jsonld.js a default export alone. Bundlers give it these too, and programs use them.
export const {
  canonize,
  compact,
  createNodeMap,
  documentLoaders,
  expand,
  flatten,
  frame,
  fromRDF,
  get,
  getContextValue,
  JsonLdProcessor,
  link,
  logEventHandler,
  logWarningEventHandler,
  merge,
  normalize,
  processContext,
  promises,
  RequestQueue,
  registerRDFParser,
  safeEventHandler,
  setDefaultEventHandler,
  toRDF,
  unhandledEventHandler,
  unregisterRDFParser,
  url,
  useDocumentLoader,
  util,
} = jsonld;
