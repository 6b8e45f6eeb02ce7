import { QuadrilleError, quote } from "../json/errors.js";
import { addTo, equal, NONE } from "../json/values.js";
import type { ImpliedType, TypeKey } from "./declaration.js";
import type { Spelling } from "./derived-context.js";
import { inheritAcross, mergeTerms } from "./merge.js";
import { OfflineContexts } from "./offline-contexts.js";
import { indexSpellings } from "./spellings.js";
import {
  type DeclaredVocabulary,
  type KnownTerm,
  type Property,
  termsOf,
  withUsed,
} from "./token-classes.js";

const sortKey = (vocabulary: DeclaredVocabulary): string =>
  `${vocabulary.prefix} ${vocabulary.namespace} ${termsOf(vocabulary)[0]}`;

/** Whether two objects are the same vocabulary, from two installed copies of its package. */
const isCopy = (a: DeclaredVocabulary, b: DeclaredVocabulary): boolean =>
  sortKey(a) === sortKey(b) && equal(a.context, b.context);

/** The given vocabularies and those they refer to, each once, in an order of their own. */
function closure(given: readonly DeclaredVocabulary[]): DeclaredVocabulary[] {
  return [...withUsed(given)]
    .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .filter(
      (vocabulary, index, sorted) =>
        index === 0 || !isCopy(vocabulary, sorted[index - 1] as DeclaredVocabulary),
    );
}

/** A term under one of its vocabulary's further prefixes. It gives way to the vocabulary that has that namespace as its own. */
const isForeign = ({ isUsual, prefixedName, vocabulary }: KnownTerm): boolean =>
  !isUsual && !prefixedName.startsWith(`${vocabulary.prefix}:`);

/** Whether a bare name may stand for a term. In the implied context's documents, none stands for a standalone vocabulary's. */
export const isInReach = ({ vocabulary }: KnownTerm, isUnderImplied: boolean): boolean =>
  !(isUnderImplied && vocabulary.standalone);

/** An engine's terms, under every spelling that they have. */
export class Registry {
  readonly vocabularies: readonly DeclaredVocabulary[];
  readonly contexts: OfflineContexts;
  readonly terms = new Map<string, KnownTerm>();
  readonly rules: DeclaredVocabulary["rules"] = [];
  readonly typeKeys = new Map<string, TypeKey[]>();
  readonly impliedTypes: ImpliedType[] = [];
  /** Named values by every spelling but their IRI. */
  readonly individuals = new Map<string, KnownTerm>();
  #spellings: Map<string, Spelling[]> | undefined;
  readonly #prefixes = new Map<string, string>();
  /** The terms that a standalone vocabulary declares again, which documents under the implied context still get. */
  readonly #hidden = new Map<string, KnownTerm>();
  /** By property IRI: those that extend it or are equivalent to it, and its inverses. */
  readonly #subproperties = new Map<string, string[]>();
  readonly #inverses = new Map<string, string[]>();
  /** Terms by their other IRIs and their prefixed names. */
  readonly #aliases = new Map<string, KnownTerm>();
  readonly #namespaceAliases: (readonly [alias: string, namespace: string])[] = [];

  constructor(given: readonly DeclaredVocabulary[]) {
    this.vocabularies = closure(given);
    this.contexts = new OfflineContexts(this.vocabularies);
    for (const vocabulary of this.vocabularies) this.#register(vocabulary);
    this.#namespaceAliases.sort(([a], [b]) => b.length - a.length);
    for (const { prefixes } of this.vocabularies)
      for (const [prefix, namespace] of Object.entries(prefixes))
        this.#prefixes.set(prefix, this.#prefixes.get(prefix) ?? namespace);
    let hasMerged = false;
    const terms = (NONE as readonly KnownTerm[]).concat(...this.vocabularies.map(termsOf));
    for (const term of terms) if (!isForeign(term)) hasMerged = this.#add(term) || hasMerged;
    for (const term of terms) if (isForeign(term)) hasMerged = this.#add(term) || hasMerged;
    if (hasMerged) inheritAcross(this.terms);
    for (const term of this.#known) if (term.kind === "property") this.#relate(term);
  }

  get #known(): KnownTerm[] {
    return [...this.terms.values(), ...this.#hidden.values()];
  }

  /** Terms by the bare keys that they have. It is made at its first use: a document whose context defines its keys needs none. */
  get spellings(): ReadonlyMap<string, readonly Spelling[]> {
    this.#spellings ??= indexSpellings(
      this.#known,
      this.vocabularies,
      (iri) => this.termAt(iri, true) as KnownTerm,
    );
    return this.#spellings;
  }

  /** The IRI that an alias or a prefixed name stands for, or else the IRI given. */
  canonical(iri: string): string {
    if (this.terms.has(iri)) return iri;
    const aliased = this.#aliases.get(iri);
    if (aliased) return aliased.value;
    const colon = iri.indexOf(":");
    const prefixed = iri.startsWith("//", colon + 1)
      ? undefined
      : this.#prefixes.get(iri.slice(0, Math.max(colon, 0)));
    const [alias, namespace] = prefixed
      ? [iri.slice(0, colon + 1), prefixed]
      : (this.#namespaceAliases.find(
          ([other, own]) => iri.startsWith(other) && !(own.length > other.length && iri.startsWith(own)),
        ) ?? ["", ""]);
    const spelled = namespace + iri.slice(alias.length);
    return this.#aliases.get(spelled)?.value ?? spelled;
  }

  term(name: string): KnownTerm | undefined {
    return this.terms.get(this.canonical(name));
  }

  /** The term with a canonical IRI, for a document under the implied context or for any other. */
  termAt(iri: string, isUnderImplied: boolean): KnownTerm | undefined {
    return (isUnderImplied && this.#hidden.get(iri)) || this.terms.get(iri);
  }

  /**
   * The term that a value's IRI is another spelling of. Outside the implied context a type counts too, as `LikeAction` does in
   * schema.org's `"interactionType": "https://schema.org/LikeAction"`.
   */
  valueAt(iri: string, isUnderImplied: boolean): KnownTerm | undefined {
    const named = this.individuals.get(iri);
    if (isUnderImplied) return named && isInReach(named, true) ? named : undefined;
    return (
      named ?? (this.#namespaceAliases.some(([alias]) => iri.startsWith(alias)) ? this.term(iri) : undefined)
    );
  }

  /** The string by which a member of an enumeration is written, where its vocabulary gives one. */
  memberIri(iri: string): string | undefined {
    const writeIri = this.terms.get(iri)?.writeIri;
    return writeIri && this.individuals.has(writeIri) ? writeIri : undefined;
  }

  /** Whether a term is of the vocabulary that declares the implied context, or of one that extends it. */
  isOfImplied(term: KnownTerm | undefined): boolean {
    return this.contexts.family.has(term?.vocabulary as DeclaredVocabulary);
  }

  /** The IRIs of the other properties whose values a property has too. */
  subpropertiesOf(iri: string): readonly string[] {
    if (!this.#subproperties.has(iri)) return NONE;
    const all = new Set([iri]);
    for (const parent of all) for (const child of this.#subproperties.get(parent) ?? NONE) all.add(child);
    return [...all].slice(1);
  }

  /** The IRIs of the properties that give a property its values from their other side. */
  inversesOf(iri: string): string[] {
    const withSubproperties = (parent: string) => [parent, ...this.subpropertiesOf(parent)];
    return withSubproperties(iri)
      .flatMap((own) => this.#inverses.get(own) ?? [])
      .flatMap(withSubproperties);
  }

  named<Kind extends KnownTerm["kind"]>(kind: Kind, key: string): (Spelling & { term: { kind: Kind } })[] {
    return (this.spellings.get(key) ?? NONE).filter(({ term }) => term.kind === kind) as never;
  }

  #register(vocabulary: DeclaredVocabulary): void {
    const { prefix, namespace } = vocabulary;
    const taken = this.#prefixes.get(prefix) ?? namespace;
    if (taken !== namespace) {
      throw new QuadrilleError(
        "duplicate-prefix",
        `the prefix ${quote(prefix)} stands for both ${taken} and ${namespace}`,
      );
    }
    this.#prefixes.set(prefix, namespace);
    this.rules.push(...vocabulary.rules);
    for (const alias of vocabulary.aliases) this.#namespaceAliases.push([alias, namespace]);
    for (const [key, typesOf] of Object.entries(vocabulary.typeKeys)) addTo(this.typeKeys, key, typesOf);
    if (vocabulary.impliedType) this.impliedTypes.push(vocabulary.impliedType);
  }

  /** Takes in a term, and tells whether it was merged with another. */
  #add(term: KnownTerm): boolean {
    const { value, name, vocabulary } = term;
    if (!this.#claim(value, term)) return false;
    const known = this.terms.get(value);
    const staysApart = known && known.vocabulary.standalone !== vocabulary.standalone && !isForeign(term);
    if (staysApart) {
      const [hidden, shown] = vocabulary.standalone ? [known, term] : [term, known];
      this.#hidden.set(value, hidden);
      this.terms.set(value, shown);
    } else this.terms.set(value, known ? mergeTerms(known, term) : term);
    // `canonical` works out a usual term's IRI from its prefixed name.
    for (const alias of term.isUsual
      ? term.aliases
      : [term.prefixedName, `${vocabulary.prefix}:${name}`, ...term.aliases])
      if (alias.includes(":") && this.#claim(alias, term)) this.#aliases.set(alias, term);
    if (term.kind === "individual" || (term.kind === "type" && term.type)) {
      this.individuals.set(term.prefixedName, term);
      for (const alias of term.aliases) this.individuals.set(alias, term);
      for (const alias of vocabulary.aliases) this.individuals.set(alias + name, term);
    }
    return !!known && !staysApart;
  }

  /** Whether a term may have an IRI. Only another declaration of the same term, in the same namespace, may have it already. */
  #claim(iri: string, term: KnownTerm): boolean {
    const other = isForeign(term) ? this.term(iri) : (this.terms.get(iri) ?? this.#aliases.get(iri));
    if (!other) return true;
    const isSame = other.value === term.value && other.kind === term.kind;
    const { namespace, standalone } = term.vocabulary;
    const mayShare = other.vocabulary.namespace === namespace || other.vocabulary.standalone !== standalone;
    if (isForeign(term) || (isSame && mayShare)) return isSame;
    throw new QuadrilleError(
      "duplicate-term",
      `${other.prefixedName} and ${term.prefixedName} both declare ${iri}`,
    );
  }

  /** Lets a property be found by those that it is related to. */
  #relate({ value, superproperties, equivalentTo, inverseOf }: Property): void {
    if (superproperties.length + equivalentTo.length === 0 && !inverseOf) return;
    for (const parent of [...superproperties, ...equivalentTo])
      addTo(this.#subproperties, this.canonical(parent.value), value);
    for (const other of equivalentTo) addTo(this.#subproperties, value, this.canonical(other.value));
    if (!inverseOf) return;
    addTo(this.#inverses, value, this.canonical(inverseOf.value));
    addTo(this.#inverses, this.canonical(inverseOf.value), value);
  }
}
