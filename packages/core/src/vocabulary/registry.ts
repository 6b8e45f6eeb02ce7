import { QuadrilleError, quote } from "../json/errors.js";
import { addTo, equal, NONE } from "../json/values.js";
import type { ImpliedType, TypeKey } from "./declaration.js";
import { type Spelling, spellingsOf } from "./derived-context.js";
import { OfflineContexts } from "./offline-contexts.js";
import { type DeclaredVocabulary, type Individual, type KnownTerm, termsOf } from "./token-classes.js";

const sortKey = (vocabulary: DeclaredVocabulary): string =>
  `${vocabulary.prefix} ${vocabulary.namespace} ${termsOf(vocabulary)[0]}`;

/** Whether two objects are the same vocabulary, from two installed copies of its package. */
const isCopy = (a: DeclaredVocabulary, b: DeclaredVocabulary): boolean =>
  sortKey(a) === sortKey(b) && equal(a.context, b.context);

/** The given vocabularies and those they refer to, each once, in an order of their own. */
function closure(given: readonly DeclaredVocabulary[]): DeclaredVocabulary[] {
  const all = new Set(given);
  for (const vocabulary of all) for (const used of vocabulary.uses) all.add(used);
  return [...all]
    .sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
    .filter(
      (vocabulary, index, sorted) =>
        index === 0 || !isCopy(vocabulary, sorted[index - 1] as DeclaredVocabulary),
    );
}

/** An engine's terms, under every spelling that they have. */
export class Registry {
  readonly vocabularies: readonly DeclaredVocabulary[];
  readonly contexts: OfflineContexts;
  readonly terms = new Map<string, KnownTerm>();
  readonly rules: DeclaredVocabulary["rules"] = [];
  readonly typeKeys = new Map<string, TypeKey[]>();
  readonly impliedTypes: ImpliedType[] = [];
  /** Individuals by every spelling but their IRI. */
  readonly individuals = new Map<string, Individual>();
  /** Terms by the bare keys that they have. */
  readonly spellings = new Map<string, Spelling[]>();
  private readonly prefixes = new Map<string, string>();
  /** Terms by their other IRIs and their prefixed names. */
  private readonly aliases = new Map<string, KnownTerm>();
  private readonly namespaceAliases: (readonly [alias: string, namespace: string])[] = [];

  constructor(given: readonly DeclaredVocabulary[]) {
    this.vocabularies = closure(given);
    this.contexts = new OfflineContexts(this.vocabularies);
    for (const vocabulary of this.vocabularies) this.register(vocabulary);
    this.namespaceAliases.sort(([a], [b]) => b.length - a.length);
    for (const vocabulary of this.vocabularies) {
      for (const [key, term] of Object.entries(vocabulary.spellings))
        this.spell(key, this.terms.get(term.value) as KnownTerm);
    }
  }

  /** The IRI that an alias or a prefixed name stands for, or else the IRI given. */
  canonical(iri: string): string {
    if (this.terms.has(iri)) return iri;
    const aliased = this.aliases.get(iri);
    if (aliased) return aliased.value;
    const colon = iri.indexOf(":");
    const prefixed = iri.startsWith("//", colon + 1)
      ? undefined
      : this.prefixes.get(iri.slice(0, Math.max(colon, 0)));
    const [alias, namespace] = prefixed
      ? [iri.slice(0, colon + 1), prefixed]
      : (this.namespaceAliases.find(
          ([other, own]) => iri.startsWith(other) && !(own.length > other.length && iri.startsWith(own)),
        ) ?? ["", ""]);
    const spelled = namespace + iri.slice(alias.length);
    return this.aliases.get(spelled)?.value ?? spelled;
  }

  term(name: string): KnownTerm | undefined {
    return this.terms.get(this.canonical(name));
  }

  named<Kind extends KnownTerm["kind"]>(kind: Kind, key: string): (Spelling & { term: { kind: Kind } })[] {
    return (this.spellings.get(key) ?? NONE).filter(({ term }) => term.kind === kind) as never;
  }

  private register(vocabulary: DeclaredVocabulary): void {
    const { prefix, namespace } = vocabulary;
    const taken = this.prefixes.get(prefix) ?? namespace;
    if (taken !== namespace) {
      throw new QuadrilleError(
        "duplicate-prefix",
        `the prefix ${quote(prefix)} stands for both ${taken} and ${namespace}`,
      );
    }
    this.prefixes.set(prefix, namespace);
    this.rules.push(...vocabulary.rules);
    for (const alias of vocabulary.aliases) this.namespaceAliases.push([alias, namespace]);
    for (const [key, typesOf] of Object.entries(vocabulary.typeKeys)) addTo(this.typeKeys, key, typesOf);
    if (vocabulary.impliedType) this.impliedTypes.push(vocabulary.impliedType);
    for (const term of termsOf(vocabulary)) {
      this.claim(this.terms, term.value, term);
      this.claim(this.aliases, term.prefixedName, term);
      for (const spelling of spellingsOf(term)) addTo(this.spellings, spelling.key, spelling);
      for (const alias of term.aliases) {
        if (alias.includes(":")) this.claim(this.aliases, alias, term);
        this.spell(
          alias.slice(Math.max(alias.lastIndexOf("#"), alias.lastIndexOf("/"), alias.lastIndexOf(":")) + 1),
          term,
        );
      }
      if (term.kind !== "individual") continue;
      const elsewhere = vocabulary.aliases.map((alias) => alias + term.name);
      for (const spelling of [term.prefixedName, ...term.aliases, ...elsewhere])
        this.individuals.set(spelling, term);
    }
  }

  private claim(map: Map<string, KnownTerm>, iri: string, term: KnownTerm): void {
    const other = this.terms.get(iri) ?? this.aliases.get(iri) ?? term;
    if (other !== term) {
      throw new QuadrilleError(
        "duplicate-term",
        `${other.prefixedName} and ${term.prefixedName} both declare ${iri}`,
      );
    }
    map.set(iri, term);
  }

  private spell(key: string, term: KnownTerm): void {
    if (this.spellings.get(key)?.some((spelling) => spelling.term === term)) return;
    addTo(this.spellings, key, { ...(spellingsOf(term)[0] as Spelling), key });
  }
}
