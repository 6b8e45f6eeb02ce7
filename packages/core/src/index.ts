export {
  type CompactOptions,
  compact,
  type ExpandOptions,
  expand,
  type ToRdfOptions,
  toRdf,
} from "./algorithms/api.js";
export { type Datatype, defineDatatype } from "./datatypes/datatype.js";
export type { Duration } from "./datatypes/duration.js";
export { type Text, text } from "./datatypes/text.js";
export { xsd } from "./datatypes/xsd.js";
export type { Diagnostic } from "./diagnostics.js";
export type { ContextLoader, RemoteDocument } from "./document/load.js";
export type { LdNode, LdValue, NodeOf } from "./document/node-types.js";
export { isNode, type ReadOptions } from "./document/reading.js";
export { createEngine } from "./engine.js";
export type { Engine, EngineOf } from "./engine-types.js";
export { QuadrilleError } from "./errors.js";
export type { Json, JsonObject } from "./json.js";
export { isUnmatched, type Resolver } from "./resolver.js";
export type { Rule, VocabularyDeclaration } from "./vocabulary/declaration.js";
export { defineVocabulary } from "./vocabulary/define.js";
export type { Vocabulary } from "./vocabulary/inference.js";
export type {
  AnyVocabulary,
  IndividualToken,
  PropertyToken,
  Token,
  TypeToken,
} from "./vocabulary/tokens.js";
