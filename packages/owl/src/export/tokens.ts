// What the exports ask of a vocabulary's tokens.
import type { AnyVocabulary, Datatype, Token, TypeToken } from "@quadrille/core";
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

/** Whether a term's IRI is the namespace followed by its name. */
export const isUsualIri = ({ value, name, vocabulary }: Token): boolean =>
  value === vocabulary.namespace + name;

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
