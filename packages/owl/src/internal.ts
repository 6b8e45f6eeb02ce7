// What Quadrille's own packages share. It is no promise to users, and may change in any release.
// It loads no library, since packages that parse no RDF import it too.
export { termsOf } from "./export/tokens.js";
export { isClass, superclassesOf } from "./ontology/classes.js";
export { goFedQuads, isGoFed } from "./ontology/go-fed.js";
export { COMMENTS } from "./ontology/predicates.js";
export { Statements } from "./ontology/statements.js";
export { syntaxOf, textOf } from "./ontology/text.js";
