// What Quadrille's own packages share. It is no promise to users, and may change in any release.

export { checkValueCount, countValues, hasMoreValues, isLarge } from "./json/count-values.js";
export { decode } from "./json/decode.js";
export { collect, type Report } from "./json/diagnostics.js";
export { invalidArgument, quote, reasonOf } from "./json/errors.js";
export { DEFAULT_LIMITS, isStackOverflow, limitsFrom } from "./json/limits.js";
export { LineIndex, lastAtOrBelow, locate, offsetsOf, type Position } from "./json/locate.js";
export { isText, parseJson, snapshot, textIn } from "./json/parse.js";
export { below, type Place, pointerTo, TOP } from "./json/place.js";
export { readCapped } from "./json/read-capped.js";
export { endOfString } from "./json/scan.js";
export { addTo, asArray, canonicalJson, equal, getKey, isObject } from "./json/values.js";
export { compactIn, expandIn, toRdfIn } from "./jsonld/api.js";
export { type ContextEnvironment, ContextProcessor } from "./jsonld/context/processor.js";
export { GRAPH, LANGUAGE, LIST, SET, type TermDefinition } from "./jsonld/context/term-definition.js";
export { flattenIn } from "./jsonld/flatten/flatten.js";
export { frameIn } from "./jsonld/frame/frame.js";
export { environmentOf, expandedInput } from "./jsonld/inputs.js";
export {
  endsInDelimiter,
  hasScheme,
  isAbsoluteIri,
  isBlankNode,
  isWellFormedIri,
  resolveIri,
} from "./jsonld/iri.js";
export { createEnvironment, type ExpandedInput, type InternalOptions } from "./jsonld/operation.js";
export { type PackedQuads, packQuads, unpackQuads } from "./jsonld/rdf/packed.js";
export type { InternalRdfOptions } from "./jsonld/rdf/to-rdf.js";
export { type EventCode, type EventListener, eventMessage } from "./jsonld/safe/events.js";
export * from "./jsonld/steps.js";
export {
  accountsIn,
  blankScopeOf,
  quickDiagnostics,
  readOptionsOf,
  registryOf,
  severitiesOf,
  textDiagnostics,
} from "./nodes/internals.js";
export { type Join, joined } from "./nodes/join.js";
export { isWorkerd } from "./runtime.js";
export { iterableOf, utf8Chunks } from "./stream/chunks.js";
export { LIST_KEYS } from "./stream/list.js";
export { ListChain } from "./stream/list-chain.js";
export { type ListEnds, type PartOptions, partQuads, spellLabel } from "./stream/part-quads.js";
export { expandedPart, listOf, membersOfPart, wholePointer } from "./stream/parts.js";
export { type Envelope, type ListKey, type Piece, type Run, spansWith } from "./stream/pieces.js";
export { type Mark, TEXT_START } from "./stream/scanner.js";
export { type Span, SplicedText, spanOf } from "./stream/spans.js";
export { Splitter } from "./stream/splitter.js";
export { type TextPart, textParts } from "./stream/text-parts.js";
export { isLanguageTag } from "./vocabulary/datatypes/language.js";
export type { Registry } from "./vocabulary/registry.js";
export { nearestName } from "./vocabulary/suggest.js";
export { withUsed } from "./vocabulary/token-classes.js";
