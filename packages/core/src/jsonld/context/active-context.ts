import { type Json, NONE } from "../../json/values.js";
import { hasScheme, resolveIri } from "../iri.js";
import { isKeyword, looksLikeKeyword } from "../keywords.js";
import type { Direction, TermDefinition } from "./term-definition.js";

/** The `@context` entries that made an active context, last first. */
export interface History {
  readonly local: Json;
  readonly before: History | undefined;
}

/** Past this many layers, a lookup costs more than flattening them. */
const MAX_LAYERS = 12;
/** Past this many aliases of `@type`, looking for each costs more than looking at a node's keys. */
const MAX_TYPE_KEYS = 8;

/**
 * An active context (JSON-LD 1.1 API, section 4.1). It does not change once processing has made it.
 * It holds only its own terms over those of its parent, so that a small context costs little.
 */
export class ActiveContext {
  /** `null` hides a parent's term. */
  #terms = new Map<string, TermDefinition | null>();
  #parent: ActiveContext | undefined = undefined;
  #layers = 0;
  /** Whether the processing mode is JSON-LD 1.0. */
  readonly isLegacy: boolean;
  /** `undefined` stands for the document's base, so that one compiled context serves every document. */
  base: string | null | undefined = undefined;
  vocab: string | null = null;
  language: string | null = null;
  direction: Direction | null = null;
  /** What a node object below reverts to. */
  previous: ActiveContext | undefined = undefined;
  termCount = 0;
  protectedCount = 0;
  /** Whether any term may have a scoped context. */
  hasScopedTerms = false;
  /** Every key that may expand to `@type`; `undefined` where there are too many to list. */
  typeKeys: readonly string[] | undefined = ["@type"];
  history: History | undefined = undefined;
  /** Whether something that `history` cannot say took part: a scoped or non-propagated context. */
  isScoped = false;
  /** The context URLs that lenient processing skipped; of more than `maxContexts`, only enough to tell so. */
  skipped: readonly string[] = NONE;
  /** Whether it includes the context that the environment calls implied. */
  hasImplied = false;
  /** A caller's flag on an initial context, which every context made from that one has too. */
  isMarked = false;
  /** What the cache remembers about this context. */
  memo: unknown = undefined;

  constructor(isLegacy: boolean) {
    this.isLegacy = isLegacy;
  }

  /** Whether `derive` will copy every term. */
  get isDeep(): boolean {
    return this.#layers >= MAX_LAYERS;
  }

  /** A context that means the same, for processing to change. */
  derive(): ActiveContext {
    const next = new ActiveContext(this.isLegacy);
    if (this.isDeep) next.#terms = this.allTerms();
    else {
      next.#parent = this.#terms.size > 0 ? this : this.#parent;
      next.#layers = this.#terms.size > 0 ? this.#layers + 1 : this.#layers;
    }
    next.base = this.base;
    next.vocab = this.vocab;
    next.language = this.language;
    next.direction = this.direction;
    next.previous = this.previous;
    next.termCount = this.termCount;
    next.protectedCount = this.protectedCount;
    next.hasScopedTerms = this.hasScopedTerms;
    next.typeKeys = this.typeKeys;
    next.history = this.history;
    next.isScoped = this.isScoped;
    next.skipped = this.skipped;
    next.hasImplied = this.hasImplied;
    next.isMarked = this.isMarked;
    return next;
  }

  term(name: string): TermDefinition | undefined {
    for (let layer: ActiveContext | undefined = this; layer; layer = layer.#parent) {
      const definition = layer.#terms.get(name);
      if (definition !== undefined) return definition ?? undefined;
    }
    return undefined;
  }

  allTerms(): Map<string, TermDefinition> {
    const terms = this.#parent?.allTerms() ?? new Map<string, TermDefinition>();
    for (const [name, definition] of this.#terms) {
      if (definition) terms.set(name, definition);
      else terms.delete(name);
    }
    return terms;
  }

  /** Takes a term out, and gives its definition. */
  remove(name: string): TermDefinition | undefined {
    const definition = this.term(name);
    if (!definition) return undefined;
    this.#terms.set(name, null);
    this.termCount--;
    if (definition.isProtected) this.protectedCount--;
    return definition;
  }

  /** Defines a term that has no definition. */
  add(name: string, definition: TermDefinition): void {
    this.#terms.set(name, definition);
    this.termCount++;
    if (definition.isProtected) this.protectedCount++;
    if (definition.context !== undefined) this.hasScopedTerms = true;
    if (definition.iri === "@type" && this.typeKeys && !this.typeKeys.includes(name)) {
      this.typeKeys = this.typeKeys.length < MAX_TYPE_KEYS ? [...this.typeKeys, name].sort() : undefined;
    }
  }

  /** IRI Expansion (section 5.2) with `vocab` true, short of resolving against the base. */
  expandTerm(value: string): string | null {
    if (looksLikeKeyword(value)) return isKeyword(value) ? value : null;
    const definition = this.term(value);
    if (definition) return definition.iri;
    return this.#expandPrefixed(value) ?? (this.vocab === null ? value : this.vocab + value);
  }

  /** IRI Expansion (section 5.2) with `vocab` false and `document relative` true. */
  expandId(value: string, documentBase: string | null): string | null {
    const colon = value.indexOf(":");
    // Nearly every id is of the form `scheme://…`, which no term can change.
    if (colon > 0 && value.charCodeAt(colon + 1) === 47 && value.charCodeAt(colon + 2) === 47) return value;
    if (looksLikeKeyword(value)) return isKeyword(value) ? value : null;
    const iri = this.term(value)?.iri;
    if (iri && isKeyword(iri)) return iri;
    return this.#expandPrefixed(value) ?? resolveIri(value, this.baseOr(documentBase));
  }

  /** IRI Expansion (section 5.2) with `vocab` and `document relative` true. */
  expandType(value: string, documentBase: string | null): string | null {
    const iri = this.expandTerm(value);
    if (iri !== value || this.vocab !== null || isKeyword(value) || this.term(value)) return iri;
    return this.expandId(value, documentBase);
  }

  baseOr(documentBase: string | null): string | null {
    return this.base === undefined ? documentBase : this.base;
  }

  /** Step 6: a compact IRI, an absolute one or a blank node. */
  #expandPrefixed(value: string): string | undefined {
    const colon = value.indexOf(":", 1);
    if (colon < 0) return undefined;
    const prefix = value.slice(0, colon);
    if (prefix === "_" || value.startsWith("//", colon + 1)) return value;
    const definition = this.term(prefix);
    if (definition?.isPrefix && definition.iri !== null) return definition.iri + value.slice(colon + 1);
    return hasScheme(value) ? value : undefined;
  }
}
