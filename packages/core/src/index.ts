export { createEngine } from "./engine.js";
export type { Engine, EngineOf, WriteOptions } from "./engine-types.js";
export type { Diagnostic, PlacedDiagnostic, Severity } from "./json/diagnostics.js";
export { type ErrorDetails, QuadrilleError } from "./json/errors.js";
export type { Limits } from "./json/limits.js";
export type { Json, JsonObject, Scalar } from "./json/values.js";
export { type CompactOptions, compact, expand, type ToRdfOptions, toRdf } from "./jsonld/api.js";
export type { Contexts } from "./jsonld/context/processor.js";
export { type FlattenOptions, flatten } from "./jsonld/flatten/flatten.js";
export { type FrameOptions, frame } from "./jsonld/frame/frame.js";
export type { ExpandOptions } from "./jsonld/operation.js";
export { fromRdf } from "./jsonld/rdf/from-rdf.js";
export type { FromRdfOptions } from "./jsonld/rdf/rdf-to-object.js";
export { isDocument } from "./nodes/document.js";
export type { LdDocument } from "./nodes/document-types.js";
export type { EngineOptions, Reader } from "./nodes/reading-parts.js";
export { isUnmatched, type Resolver } from "./nodes/resolver.js";
export type { ContextLoader, RemoteDocument } from "./read/load.js";
export { isNode } from "./read/node-base.js";
export type { NormalizeOptions, ReadOptions } from "./read/reading.js";
export { createReader } from "./reader.js";
export { type Datatype, type DatatypeDeclaration, defineDatatype } from "./vocabulary/datatypes/datatype.js";
export type { Duration } from "./vocabulary/datatypes/duration.js";
export { json } from "./vocabulary/datatypes/json.js";
export { type Text, text } from "./vocabulary/datatypes/text.js";
export { xsd } from "./vocabulary/datatypes/xsd.js";
export type {
  ContextDeclaration,
  IndividualDeclaration,
  PropertyDeclaration,
  Rule,
  RuleCheck,
  TypeDeclaration,
  VocabularyDeclaration,
} from "./vocabulary/declaration.js";
export { defineVocabulary } from "./vocabulary/define.js";
export type { Vocabulary } from "./vocabulary/inference.js";
export type { InputOf, Iri, LdNode, LdValue, NodeOf, StatedValue, ValueOf } from "./vocabulary/node-types.js";
export type {
  AnyVocabulary,
  IndividualToken,
  PropertyToken,
  Token,
  TypeToken,
  VocabularyInfo,
  WriteAs,
} from "./vocabulary/tokens.js";
