// Inverse Context Creation and Term Selection (JSON-LD 1.1 API, sections 4.3 and 4.4).
import { addTo } from "../../json/values.js";
import type { ActiveContext } from "./active-context.js";
import type { TermDefinition } from "./term-definition.js";

/** The terms for one IRI and container, by what they say of a value's type or language. */
export type Choices = Record<"@type" | "@language" | "@any", Map<string, string>>;

export const languageKey = (
  language: string | null | undefined,
  direction: string | null | undefined,
): string => (language?.toLowerCase() ?? "") + (direction ? `_${direction}` : "");

const byLengthThenOrder = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

export class InverseContext {
  readonly #termsByIri = new Map<string, string[]>();
  readonly #choicesByIri = new Map<string, Map<number, Choices>>();
  readonly #prefixesByIri = new Map<string, string[]>();
  /** The length and last character of each prefix's IRI, which rule out most prefixes without a lookup. */
  readonly #prefixShapes: [length: number, last: number][];

  constructor(private readonly context: ActiveContext) {
    const shapes = new Map<number, [number, number]>();
    for (const [term, { iri, isPrefix }] of context.allTerms()) {
      if (iri === null) continue;
      addTo(this.#termsByIri, iri, term);
      if (!isPrefix) continue;
      addTo(this.#prefixesByIri, iri, term);
      const last = iri.charCodeAt(iri.length - 1);
      shapes.set(iri.length * 0x10000 + last, [iri.length, last]);
    }
    this.#prefixShapes = [...shapes.values()];
    for (const terms of this.#termsByIri.values()) terms.sort(byLengthThenOrder);
    for (const terms of this.#prefixesByIri.values()) terms.sort(byLengthThenOrder);
  }

  /** The terms that map to an IRI or keyword, shortest first. */
  termsFor(iri: string): readonly string[] | undefined {
    return this.#termsByIri.get(iri);
  }

  /** Section 4.3, made for one IRI when it is first needed. The keys are container mappings. */
  choicesFor(iri: string): Map<number, Choices> | undefined {
    let containers = this.#choicesByIri.get(iri);
    const terms = containers ? undefined : this.#termsByIri.get(iri);
    if (!terms) return containers;
    containers = new Map();
    for (const term of terms) {
      const definition = this.context.term(term) as TermDefinition;
      let choices = containers.get(definition.container);
      choices ??= { "@type": new Map(), "@language": new Map(), "@any": new Map([["@none", term]]) };
      containers.set(definition.container, choices);
      for (const [kind, value] of this.#usesOf(definition))
        if (!choices[kind].has(value)) choices[kind].set(value, term);
    }
    this.#choicesByIri.set(iri, containers);
    return containers;
  }

  /** Section 4.3, steps 3.10 to 3.17. */
  #usesOf({ isReverse, type, language, direction }: TermDefinition): [keyof Choices, string][] {
    if (isReverse) return [["@type", "@reverse"]];
    if (type === "@none")
      return [
        ["@language", "@any"],
        ["@type", "@any"],
      ];
    if (type !== undefined) return [["@type", type]];
    if (language !== undefined) return [["@language", languageKey(language, direction) || "@null"]];
    if (direction !== undefined) return [["@language", languageKey(null, direction) || "@none"]];
    const usual = languageKey(this.context.language, this.context.direction) || "@none";
    return [
      ["@language", usual],
      ["@language", "@none"],
      ["@type", "@none"],
    ];
  }

  /** IRI Compaction (section 6.2), step 7: the best compact IRI that is not a term for something else. */
  prefixed(iri: string, mayBeTerm: boolean): string | undefined {
    let best: string | undefined;
    for (const [length, last] of this.#prefixShapes) {
      if (length >= iri.length || iri.charCodeAt(length - 1) !== last) continue;
      for (const prefix of this.#prefixesByIri.get(iri.slice(0, length)) ?? []) {
        const candidate = `${prefix}:${iri.slice(length)}`;
        if (best !== undefined && candidate.length > best.length) break;
        const definition = this.context.term(candidate);
        if (definition && !(mayBeTerm && definition.iri === iri)) continue;
        if (best === undefined || byLengthThenOrder(candidate, best) < 0) best = candidate;
      }
    }
    return best;
  }
}
