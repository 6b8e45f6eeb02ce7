// What an ontology says of its classes. Importing and the type registry of `@quadrille/remote` both go by this.
import { OWL, RDFS } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import type { Statements } from "./statements.js";

/** Every class extends these, so they say nothing. */
const ROOTS = [`${OWL}Thing`, `${RDFS}Resource`];

export const isRootClass = ({ value }: Term): boolean => ROOTS.includes(value);

export const isClass = (statements: Statements, iri: string): boolean =>
  statements.isA(iri, `${OWL}Class`, `${RDFS}Class`) ||
  statements.get(iri, `${RDFS}subClassOf`) !== undefined;

/** The classes and class expressions that a class extends directly. An intersection stands for its members. */
export const superclassesOf = (statements: Statements, iri: string): Term[] =>
  statements
    .operands(statements.all(iri, `${RDFS}subClassOf`), `${OWL}intersectionOf`)
    .filter((term) => term.value !== iri && !isRootClass(term));
