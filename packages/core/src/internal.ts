// What Quadrille's own packages share. It is no promise to users, and may change in any release.
export { hasScheme, isAbsoluteIri, isBlankNode, isWellFormedIri, resolveIri } from "./context/iri.js";
export { invalidArgument, quote, reasonOf } from "./errors.js";
export { addTo, asArray, canonicalJson, equal, getKey, isObject, setKey } from "./json.js";
export { isStackOverflow, limitsFrom } from "./limits.js";
