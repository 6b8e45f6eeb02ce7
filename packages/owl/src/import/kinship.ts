// How an ontology stands to ActivityStreams, whose habits only its own extensions share.
import type { Engine, Token } from "@quadrille/core";
import { withUsed } from "@quadrille/core/internal";
import { OWL, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import { ACTIVITYSTREAMS } from "../namespaces.js";
import { superclassesOf } from "../ontology/classes.js";
import { DOMAINS, RANGES } from "../ontology/predicates.js";
import type { Statements } from "../ontology/statements.js";
import type { FoundTerms } from "./found-terms.js";

const RELATIONS = [...DOMAINS, ...RANGES, RDF_TYPE, `${OWL}disjointWith`, `${RDFS}subPropertyOf`];

/** Whether a token is of ActivityStreams, or of a vocabulary that extends it. */
export const isOfActivityStreams = (token: Token | undefined): boolean =>
  token !== undefined &&
  [...withUsed([token.vocabulary as never])].some(({ namespace }) => ACTIVITYSTREAMS.includes(namespace));

/** Whether an ontology has a term of ActivityStreams, or relates one of its own to a term of that or of an extension. */
export function buildsOnActivityStreams(
  statements: Statements,
  { kinds }: FoundTerms,
  engine: Engine,
): boolean {
  const isInNamespace = (iri: string): boolean => ACTIVITYSTREAMS.some((start) => iri.startsWith(start));
  // An extension may borrow a term from elsewhere, as Mastodon does from schema.org. Its own ontology owes them nothing.
  const isBorrowed = (iri: string): boolean =>
    isInNamespace(iri) ||
    (!statements.get(iri, `${RDFS}subClassOf`, ...DOMAINS) &&
      engine.term(iri)?.kind === "type" &&
      isOfActivityStreams(engine.term(iri)));
  return [...kinds.keys()].some((iri) => {
    const above = superclassesOf(statements, iri);
    const restricted = above.flatMap((parent) => statements.all(parent, `${OWL}onProperty`));
    const members = [
      ...above,
      ...restricted,
      ...statements.operands(statements.all(iri, ...RELATIONS), `${OWL}unionOf`),
    ];
    return isInNamespace(iri) || members.some(({ value }) => isBorrowed(value));
  });
}
