// The namespaces of an imported vocabulary, and their prefixes.
import type { Engine, VocabularyInfo } from "@quadrille/core";
import { namespaceOf } from "@quadrille/rdf/internal";
import { schema } from "../namespaces.js";

const IS_PREFIX = /^\p{L}[\p{L}\p{N}_.-]*$/u;
const SAYS_NOTHING = /^(?:www|ns|terms|vocab|vocabulary|ontology|schema|v?[\d.]*)$/i;

/** `Build` gives `build`, and `AI` gives `ai`. */
const uncapitalize = (word: string): string => word.replace(/^\p{Lu}+/u, (start) => start.toLowerCase());

/** `https://cook.example/ns#` gives `cook`, and `https://a.example/board-games#` gives `boardGames`. */
function prefixFrom(namespace: string): string {
  const [host = "", ...path] = namespace.replace(/^[^:]*:\/*/, "").split(/[/#:]/);
  const word = [...path.reverse(), ...host.split(".")].find((part) => !SAYS_NOTHING.test(part)) ?? "";
  return word.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}]+(.?)/gu, (_, next) => next.toUpperCase());
}

/** Gives each namespace a prefix that no other has. */
export class Namespaces {
  /** The prefix of each namespace, as the ontology spells it. The first is the vocabulary's own. */
  private readonly prefixes = new Map<string, string>();
  /** The namespace to declare for each of those prefixes. */
  private readonly declared = new Map<string, string>();
  private readonly given: Map<string, string>;
  private readonly inText: Map<string, string>;

  /** With `joins`, a namespace that a given vocabulary has is declared in that one's spelling. */
  constructor(
    private readonly engine: Engine,
    inText: ReadonlyMap<string, string>,
    private readonly joins: boolean,
  ) {
    this.given = new Map(engine.vocabularies.map(({ prefix, namespace }) => [prefix, namespace]));
    this.inText = new Map([...inText].reverse().map(([prefix, namespace]) => [namespace, prefix]));
  }

  /** The given vocabulary that has a namespace already. */
  ownerOf(namespace: string): VocabularyInfo | undefined {
    return this.engine.vocabularies.find((known) => [known.namespace, ...known.aliases].includes(namespace));
  }

  /** A free prefix, after the first usable of: the preferred one, the owner's, the text's, a label, and the IRI. */
  choose(namespace: string, preferred?: string, label?: string): string {
    const owner = this.ownerOf(namespace);
    const made = [label && uncapitalize(label), prefixFrom(namespace)];
    const candidates = [preferred, owner?.prefix, this.inText.get(namespace), ...made];
    const wanted = candidates.find((candidate) => candidate && IS_PREFIX.test(candidate)) ?? "ns";
    const isTaken = (prefix: string): boolean =>
      this.declared.has(prefix) || (this.given.has(prefix) && this.given.get(prefix) !== owner?.namespace);
    let prefix = wanted;
    // Counting on from the number of prefixes keeps many namespaces of one name from taking quadratic time.
    for (let serial = 2; isTaken(prefix); serial = Math.max(serial + 1, this.declared.size))
      prefix = `${wanted}${serial}`;
    return prefix;
  }

  add(namespace: string, prefix?: string): void {
    if (this.prefixes.has(namespace)) return;
    const label = schema("").includes(namespace) ? "schema" : prefixFrom(namespace);
    const chosen = prefix ?? this.choose(namespace, undefined, label);
    this.prefixes.set(namespace, chosen);
    this.declared.set(chosen, (this.joins && this.ownerOf(namespace)?.namespace) || namespace);
  }

  prefixOf(namespace: string): string | undefined {
    return this.prefixes.get(namespace);
  }

  /** The namespace to declare for a further prefix, or else the vocabulary's own. */
  declaredFor(prefix?: string): string {
    return (prefix ? this.declared.get(prefix) : this.declared.values().next().value) as string;
  }

  /** The further namespaces, by prefix. */
  get further(): Record<string, string> {
    return Object.fromEntries([...this.declared].slice(1));
  }

  /** The longest of the namespaces that an IRI starts with. */
  around(iri: string): string | undefined {
    for (let start = namespaceOf(iri); start !== ""; start = namespaceOf(start.slice(0, -1)))
      if (this.prefixes.has(start)) return start;
    return undefined;
  }

  /** A term's further prefix, if it has one, and the IRI to declare for it. */
  place(iri: string): { prefix: string | undefined; spelled: string } {
    const [main = "", mainPrefix] = this.prefixes.entries().next().value ?? [];
    const namespace = this.around(iri) ?? (iri.startsWith(main) ? main : namespaceOf(iri));
    this.add(namespace);
    const prefix = this.prefixes.get(namespace);
    const spelled = this.declaredFor(prefix) + iri.slice(namespace.length);
    return { prefix: prefix === mainPrefix ? undefined : prefix, spelled };
  }
}
