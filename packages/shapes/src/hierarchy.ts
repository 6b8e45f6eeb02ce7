// SHACL looks for subclasses in the data, where documents never state them. They come from the shapes and the vocabularies.
import type { Engine, Token } from "@quadrille/core";
import type { Statements } from "@quadrille/owl/internal";
import { RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { namedNode, triple } from "./terms.js";

const TYPE = namedNode(RDF_TYPE);
const SUBCLASS_OF = namedNode(`${RDFS}subClassOf`);

/** `engine.term` also takes prefixed names, which an IRI such as `as:Note` is not. */
function tokenAt(engine: Engine, iri: string): Token | undefined {
  const token = engine.term(iri);
  return token?.prefixedName === iri && token.value !== iri ? undefined : token;
}

export const canonicalIri = (engine: Engine, iri: string): string => tokenAt(engine, iri)?.value ?? iri;

export class Hierarchy {
  constructor(
    private readonly engine: Engine,
    private readonly shapes: Statements,
  ) {}

  /** The types of an individual that is declared outside the document, such as the member of an enumeration. */
  typesOf(iri: string): string[] {
    const token = tokenAt(this.engine, iri);
    const declared = token?.kind === "individual" && token.type ? [token.type] : [];
    return [...declared, ...this.shapes.all(iri, RDF_TYPE)].map(({ value }) => value);
  }

  /** What is known of the types and individuals that some statements name. */
  statementsFor(data: readonly Quad[]): Quad[] {
    const named = new Set(
      data.flatMap(({ object }) => (object.termType === "NamedNode" ? object.value : [])),
    );
    for (const { predicate, object } of data) if (predicate.value === RDF_TYPE) named.delete(object.value);
    const added = [...named].flatMap((iri) =>
      this.typesOf(iri).map((type) => triple(namedNode(iri), TYPE, namedNode(type))),
    );
    const typings = [...data, ...added].filter(({ predicate }) => predicate.value === RDF_TYPE);
    const ancestors = new Map<string, Set<string>>();
    for (const { object } of typings)
      if (!ancestors.has(object.value)) ancestors.set(object.value, this.#ancestorsOf(object.value));
    // The SHACL engine never leaves a cycle of subclasses, so a node is given both types instead.
    const isSame = (type: string, other: string): boolean => ancestors.get(other)?.has(type) === true;
    for (const [type, others] of ancestors) {
      for (const other of others)
        if (!isSame(type, other)) added.push(triple(namedNode(type), SUBCLASS_OF, namedNode(other)));
    }
    for (const { subject, object } of typings) {
      for (const other of ancestors.get(object.value) ?? [])
        if (isSame(object.value, other)) added.push(triple(subject, TYPE, namedNode(other)));
    }
    return added;
  }

  #ancestorsOf(type: string): Set<string> {
    const found = new Set([type]);
    for (const iri of found) {
      const token = tokenAt(this.engine, iri);
      const parents = [
        ...(token?.kind === "type" ? token.parents : []),
        ...this.shapes.all(iri, SUBCLASS_OF.value),
      ];
      for (const { termType, value } of parents) if (termType === "NamedNode") found.add(value);
    }
    found.delete(type);
    return found;
  }
}
