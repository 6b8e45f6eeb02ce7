// What Quadrille's own packages share. It is no promise to users, and may change in any release.

export { checkValueCount, countValues, hasMoreValues, isLarge } from "./json/count-values.js";
export { invalidArgument, quote, reasonOf } from "./json/errors.js";
export { isStackOverflow, limitsFrom } from "./json/limits.js";
export { readCapped } from "./json/read-capped.js";
export { addTo, asArray, canonicalJson, equal, getKey, isObject, setKey } from "./json/values.js";
export { hasScheme, isAbsoluteIri, isBlankNode, isWellFormedIri, resolveIri } from "./jsonld/iri.js";
export { type Join, joined } from "./nodes/join.js";
