import { QuadrilleError, quote } from "../json/errors.js";
import { NONE, setKey } from "../json/values.js";
import { isAbsoluteIri } from "../jsonld/iri.js";
import { namedNode } from "../jsonld/rdf/terms.js";
import type { Datatype } from "./datatypes/datatype.js";
import type {
  Declarations,
  IndividualDeclaration,
  PropertyDeclaration,
  TypeDeclaration,
  VocabularyDeclaration,
} from "./declaration.js";
import { deriveContext, spellingsOf } from "./derived-context.js";
import { buildHierarchy } from "./hierarchy.js";
import type { Vocabulary } from "./inference.js";
import {
  type DeclaredVocabulary,
  Individual,
  type KnownTerm,
  Property,
  Type,
  termsOf,
} from "./token-classes.js";
import type { Token } from "./tokens.js";

type Nothing = Record<never, never>;

/**
 * Declares a vocabulary. The result holds a token for each term, and everything else under `$`.
 *
 * @example
 * const cook = defineVocabulary({
 *   prefix: "cook",
 *   namespace: "https://cook.example/ns#",
 *   types: { Recipe: { extends: [as.Article] } },
 *   properties: { servings: { domain: ["Recipe"], range: [xsd.nonNegativeInteger], functional: true } },
 * });
 */
export function defineVocabulary<
  const Prefix extends string,
  const Types extends Declarations<TypeDeclaration> = Nothing,
  const Properties extends Declarations<PropertyDeclaration> = Nothing,
  const Individuals extends Declarations<IndividualDeclaration> = Nothing,
>(
  declaration: VocabularyDeclaration<Prefix, Types, Properties, Individuals>,
): Vocabulary<Prefix, Types, Properties, Individuals> {
  const vocabulary = createTerms(declaration);
  const terms = termsOf(vocabulary);
  checkNames(vocabulary, terms);
  const byName = new Map<string, KnownTerm>();
  for (const term of terms) claim(byName, term.name, term);
  linkTerms(vocabulary, declaration, byName);
  buildHierarchy(vocabulary.types);
  checkKeys(vocabulary, terms, byName);
  const tokens: Record<string, object> = {};
  for (const term of terms) setKey(tokens as never, term.name, Object.freeze(term) as never);
  tokens.$ = Object.freeze(vocabulary);
  return Object.freeze(tokens) as never;
}

function createTerms(declaration: VocabularyDeclaration): DeclaredVocabulary {
  const vocabulary: DeclaredVocabulary = {
    prefix: declaration.prefix,
    namespace: declaration.namespace,
    prefixes: declaration.prefixes ?? {},
    aliases: declaration.aliases ?? NONE,
    comment: declaration.comment,
    standalone: declaration.standalone ?? false,
    languageMaps: declaration.languageMaps ?? true,
    get context() {
      return deriveContext(vocabulary);
    },
    types: [],
    properties: [],
    individuals: [],
    contexts: (declaration.contexts ?? NONE).map((context) =>
      typeof context === "string" || context instanceof RegExp ? { urls: [context] } : context,
    ),
    rules: [],
    spellings: declaration.spellings ?? {},
    typeKeys: declaration.typeKeys ?? {},
    impliedType: declaration.impliedType,
    uses: new Set(),
  };
  const create = <Declared, Term>(
    terms: Term[],
    Token: new (vocabulary: DeclaredVocabulary, name: string, declared: Declared) => Term,
    declarations: Declarations<Declared> | undefined,
  ): void => {
    for (const name of Object.keys(declarations ?? {}))
      terms.push(new Token(vocabulary, name, declarations?.[name] as Declared));
  };
  create(vocabulary.types, Type, declaration.types);
  create(vocabulary.properties, Property, declaration.properties);
  create(vocabulary.individuals, Individual, declaration.individuals);
  return vocabulary;
}

function checkNames(vocabulary: DeclaredVocabulary, terms: readonly KnownTerm[]): void {
  const refuse = (message: string): never => {
    throw new QuadrilleError("invalid-vocabulary", message);
  };
  const { namespace, prefixes, aliases } = vocabulary;
  for (const prefix of [vocabulary.prefix, ...Object.keys(prefixes)]) {
    if (typeof prefix !== "string" || !/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(prefix) || prefix === "_")
      refuse(`${quote(prefix)} cannot be a prefix; use letters and digits`);
  }
  for (const iri of [namespace, ...aliases, ...Object.values(prefixes)]) {
    if (typeof iri !== "string" || !isAbsoluteIri(iri))
      refuse(`the namespace ${quote(iri)} is no absolute IRI`);
  }
  for (const { name, value, prefixedName, isUsual } of terms) {
    if (/^(?:\$|id|type|)$|^@|[:/\s]/.test(name)) {
      refuse(`${quote(prefixedName)} cannot be a term's name; choose another, and give its IRI as "iri"`);
    }
    if (!isUsual && !isAbsoluteIri(value))
      refuse(`the IRI of ${prefixedName}, ${quote(value)}, is not absolute`);
  }
}

function claim(owners: Map<string, KnownTerm>, key: string, term: KnownTerm): void {
  const other = owners.get(key);
  if (other)
    throw new QuadrilleError(
      "duplicate-term",
      `${other.prefixedName} and ${term.prefixedName} both declare ${key}`,
    );
  owners.set(key, term);
}

/** No two terms may share an IRI or a key of the derived context. `owners` has their names already. */
function checkKeys(
  { properties, languageMaps }: DeclaredVocabulary,
  terms: readonly KnownTerm[],
  owners: Map<string, KnownTerm>,
): void {
  if (!terms.every((term) => term.isUsual)) for (const term of terms) claim(owners, term.value, term);
  for (const property of properties) {
    if (languageMaps || property.listAs)
      for (const { key } of spellingsOf(property).slice(1)) claim(owners, key, property);
  }
}

/** Replaces the names in a declaration with tokens, and records the vocabularies that they come from. */
function linkTerms(
  vocabulary: DeclaredVocabulary,
  declaration: VocabularyDeclaration,
  byName: ReadonlyMap<string, KnownTerm>,
): void {
  const find = <Kind extends KnownTerm["kind"]>(kind: Kind, name: string | Token, user: string) => {
    const term = (typeof name === "string" ? byName.get(name) : name) as KnownTerm | undefined;
    if (term?.kind !== kind) {
      const shown = quote(term?.prefixedName ?? name);
      throw new QuadrilleError(
        "unknown-term",
        `${user} refers to ${shown}, which is no ${kind} that it can see`,
      );
    }
    vocabulary.uses.add(term.vocabulary);
    return term as Extract<KnownTerm, { kind: Kind }>;
  };
  const findAll = <Kind extends KnownTerm["kind"]>(
    kind: Kind,
    names: readonly (string | Token)[] | undefined,
    user: string,
  ) =>
    names === undefined ? NONE : Object.freeze(listOf(names, user).map((name) => find(kind, name, user)));

  for (const type of vocabulary.types) {
    const declared = declaration.types?.[type.name] as TypeDeclaration;
    const user = type.prefixedName;
    type.parents = findAll("type", declared.extends, user);
    type.disjointWith = findAll("type", declared.disjointWith, user);
    type.without = findAll("property", declared.without, user);
    type.has = findAll("property", declared.has, user);
    type.requires = findAll("property", declared.requires, user);
    if (declared.type) type.type = find("type", declared.type, user);
    type.wrapsValues = declared.wrapsValues ?? false;
    if (declared.writeAs) {
      type.writeAs = new Map(
        Object.entries(declared.writeAs).map(([name, form]) => [
          isAbsoluteIri(name) ? name : find("property", name, user).value,
          form,
        ]),
      );
    }
  }
  for (const property of vocabulary.properties) {
    const declared = declaration.properties?.[property.name] ?? {};
    const { domain, range, inverseOf } = declared;
    const user = property.prefixedName;
    const related = (name: string | Token) =>
      typeof name === "string" && isAbsoluteIri(name) ? namedNode(name) : find("property", name, user);
    if (declared.extends !== undefined)
      property.superproperties = listOf(declared.extends, user).map(related);
    if (declared.equivalentTo !== undefined)
      property.equivalentTo = listOf(declared.equivalentTo, user).map(related);
    if (inverseOf) property.inverseOf = related(inverseOf);
    property.domain = findAll("type", domain, user);
    property.setRange(
      listOf(range, user).map((member) => (isDatatype(member) ? member : find("type", member, user))),
    );
  }
  for (const individual of vocabulary.individuals) {
    const type = declaration.individuals?.[individual.name]?.type;
    if (type) individual.type = find("type", type, individual.prefixedName);
  }
  for (const { on, check } of declaration.rules ?? NONE) {
    vocabulary.rules.push({ on: on && findAll("type", on, `a rule of ${vocabulary.prefix}`), check });
  }
  for (const [name, term] of Object.entries(vocabulary.spellings)) {
    find(term?.kind ?? "property", term, `the spelling ${quote(name)}`);
  }
}

function listOf<Member>(members: readonly Member[] | undefined, user: string): readonly Member[] {
  if (members === undefined || Array.isArray(members)) return members ?? NONE;
  throw new QuadrilleError(
    "invalid-vocabulary",
    `${user} names a lone term where an array belongs; put it in one`,
  );
}

const isDatatype = (member: unknown): member is Datatype => (member as Datatype)?.kind === "datatype";
