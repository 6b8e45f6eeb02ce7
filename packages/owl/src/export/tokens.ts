// What the exports ask of a vocabulary's tokens.
import type { AnyVocabulary, Datatype, PropertyToken, Token, TypeToken } from "@quadrille/core";
import type { NamedNode } from "@rdfjs/types";
import { CORE_DATATYPES } from "../core-datatypes.js";

export type VocabularyInfo = AnyVocabulary["$"];

export interface DescribeOptions {
  /** Gives a term's description, in place of its `comment`. */
  readonly describe?: (term: Token) => string | undefined;
}

export const termsOf = ({ types, properties, individuals }: VocabularyInfo): Token[] => [
  ...types,
  ...properties,
  ...individuals,
];

/** A term's prefix, where that is one of its vocabulary's further ones. */
export function furtherPrefixOf({ prefixedName, vocabulary }: Token): string | undefined {
  const prefix = prefixedName.slice(0, prefixedName.indexOf(":"));
  return prefix === vocabulary.prefix ? undefined : prefix;
}

/** Whether a term's IRI is its prefix's namespace followed by its name. */
export function isUsualIri(term: Token): boolean {
  const prefix = furtherPrefixOf(term);
  return term.value === (prefix ? term.vocabulary.prefixes[prefix] : term.vocabulary.namespace) + term.name;
}

/** Whether a property that another is related to is a token, and not only an IRI. */
export const isToken = (related: NamedNode): related is PropertyToken => "kind" in related;

/** The entries of `writeAs` that a type does not inherit. */
export const ownForms = ({ writeAs, parents }: TypeToken): [iri: string, form: string][] =>
  [...writeAs].filter(
    ([iri, form]) => parents.find((parent) => parent.writeAs.has(iri))?.writeAs.get(iri) !== form,
  );

/** The datatypes that a vocabulary uses and core lacks. */
export function otherDatatypes({ properties }: VocabularyInfo): Datatype[] {
  const used = properties.flatMap(({ range, coerce }) =>
    coerce && typeof coerce === "object" ? [...range, coerce] : range,
  );
  const others = used.filter(
    (member): member is Datatype => member.kind === "datatype" && !CORE_DATATYPES.has(member.value),
  );
  return [...new Map(others.map((datatype) => [datatype.value, datatype])).values()];
}

/** The exact URLs that are answered with the derived context. */
export const derivedContextUrls = ({ contexts }: VocabularyInfo): string[] =>
  contexts.flatMap(({ urls, context }) =>
    context === undefined ? urls.filter((url) => typeof url === "string") : [],
  );
