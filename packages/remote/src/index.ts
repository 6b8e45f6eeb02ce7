export { type CollectionOptions, collectionItems, collectionPages } from "./collections.js";
export { type ContextLoaderOptions, createContextLoader, type LoadedDocument } from "./context-loader.js";
export { HttpStatusError } from "./errors.js";
export {
  createHttpClient,
  type HttpClient,
  type HttpClientOptions,
  type HttpRequestInit,
  type RequestSigner,
} from "./http/client.js";
export { type DereferenceOptions, dereference, type LookupOptions, lookup } from "./lookup.js";
export type { TypeDefinition, TypeDefinitionInit } from "./registry/definition.js";
export { createTypeRegistry, type TypeRegistry, type TypeRegistryOptions } from "./registry/registry.js";
export { readTypeDefinitions } from "./registry/sources.js";
export { isSameOrigin } from "./url.js";
export { type WebFingerOptions, type WebFingerRecord, webFinger } from "./webfinger.js";
