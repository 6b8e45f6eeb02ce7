import { QuadrilleError } from "../json/errors.js";
import type { JsonObject } from "../json/values.js";
import type { ContextDeclaration } from "./declaration.js";
import { type DeclaredVocabulary, withUsed } from "./token-classes.js";

interface Answer {
  readonly vocabulary: DeclaredVocabulary;
  readonly declaration: ContextDeclaration;
  document?: JsonObject;
}

const firstUrl = ({ urls }: ContextDeclaration): string | undefined =>
  urls.find((url) => typeof url === "string");

/** The contexts that an engine's vocabularies answer for. */
export class OfflineContexts {
  /** The URL of the context that a document with none is read over. */
  readonly impliedUrl: string | undefined;
  /** The namespace of the vocabulary that declares the implied context. */
  readonly impliedNamespace: string | undefined;
  /** That vocabulary, and those that extend it. */
  readonly family = new Set<DeclaredVocabulary>();
  readonly #implied: Answer | undefined;
  readonly #exact = new Map<string, Answer>();
  readonly #patterns: [RegExp, Answer][] = [];

  /** The vocabularies come sorted, so the order in which they were given decides nothing. */
  constructor(vocabularies: readonly DeclaredVocabulary[]) {
    for (const vocabulary of vocabularies) {
      for (const declaration of vocabulary.contexts) {
        const answer = { vocabulary, declaration };
        for (const url of declaration.urls) {
          if (typeof url !== "string") this.#patterns.push([url, answer]);
          else if (!this.#exact.has(url)) this.#exact.set(url, answer);
        }
        if (!declaration.implied) continue;
        if (this.#implied) {
          const prefixes = `${this.#implied.vocabulary.prefix} and ${vocabulary.prefix}`;
          throw new QuadrilleError("invalid-vocabulary", `both ${prefixes} declare an implied context`);
        }
        this.#implied = answer;
        this.impliedUrl = firstUrl(declaration);
        this.impliedNamespace = vocabulary.namespace;
      }
    }
    for (const vocabulary of vocabularies) {
      if ([...withUsed([vocabulary])].some(({ namespace }) => namespace === this.impliedNamespace))
        this.family.add(vocabulary);
    }
  }

  documentAt(url: string): JsonObject | undefined {
    const answer = this.#answerFor(url);
    if (!answer || answer.document) return answer?.document;
    const { context = answer.vocabulary.context } = answer.declaration;
    answer.document = {
      "@context": typeof context === "function" ? context(answer.vocabulary.context) : context,
    };
    return answer.document;
  }

  isImplied(url: string): boolean {
    return this.#implied !== undefined && this.#answerFor(url) === this.#implied;
  }

  /** Whether the context at a URL is meant to be read over the implied one. */
  buildsOnImplied(url: string): boolean {
    const answer = this.#answerFor(url);
    return answer !== undefined && !answer.declaration.standalone && this.family.has(answer.vocabulary);
  }

  /** The URLs that created documents name for a vocabulary's terms. */
  citedBy(vocabulary: DeclaredVocabulary): string[] {
    return vocabulary.contexts.flatMap((declaration) => (declaration.cite && firstUrl(declaration)) || []);
  }

  #answerFor(url: string): Answer | undefined {
    // Unlike `test`, `search` keeps no state in a pattern that has the flag `g`.
    return this.#exact.get(url) ?? this.#patterns.find(([pattern]) => url.search(pattern) >= 0)?.[1];
  }
}
