// The steps of the algorithms, from which `@quadrille/jsonld` and `@quadrille/shapes` build what the specifications lack.
import * as lexicon from "./context/lexicon.js";
import * as json from "./expand/expanded-json.js";
import * as keywords from "./expand/keywords.js";
import * as rdf from "./rdf/to-rdf.js";

export type { ActiveContext } from "./context/active-context.js";
export { InverseContext } from "./context/inverse-context.js";
export { Key, TOP_KEY } from "./context/key.js";
export { CONTAINERS } from "./context/term-definition.js";
export { compareText } from "./distinct.js";
export type { Expander } from "./expand/expander.js";
export type { Expanded } from "./expand/expansion.js";
export { ObjectExpander } from "./expand/object-expander.js";
export { addAccount, byId, type Graph, mergeAccounts } from "./flatten/graph.js";
export { createIssuer, createNodeMap, type Issuer } from "./flatten/node-map.js";
export { FRAMING_KEYWORD } from "./frame/expand-frame.js";
export { isResource, relativizeIri, removeDotSegments } from "./iri.js";
export { operate } from "./operation.js";
export { canonicalDouble, literalOf } from "./rdf/literal.js";
export { DEFAULT_GRAPH, Quad, Term } from "./rdf/terms.js";
export { placeOf } from "./safe/check-items.js";
export { WatchingExpander } from "./safe/watching-expander.js";
export { asItems, type Entry, type Item, ListObject, NodeObject, ValueObject, visitNodes } from "./tree.js";

// To export these directly would move their modules up in core's build, where users' bundles compress less well.
export const ExactLexicon = lexicon.ExactLexicon;
export const expandedJson = json.expandedJson;
export const dropFloating = keywords.dropFloating;
export const GRAPH_KEY = keywords.GRAPH_KEY;
export const quadsOf = rdf.quadsOf;
export const QuadWriter = rdf.QuadWriter;
export type QuadWriter = rdf.QuadWriter;
