// IRI Compaction (JSON-LD 1.1 API, section 6.2).

import { QuadrilleError, quote } from "../../json/errors.js";
import { TOP } from "../../json/place.js";
import type { ActiveContext } from "../context/active-context.js";
import { InverseContext } from "../context/inverse-context.js";
import type { ContextProcessor } from "../context/processor.js";
import { relativizeIri } from "../iri.js";
import type { Item } from "../tree.js";
import { selectTerm } from "./select-term.js";

export class IriCompactor {
  readonly #inverses = new Map<ActiveContext, InverseContext>();

  constructor(
    private readonly contexts: ContextProcessor,
    private readonly makesRelative: boolean,
  ) {}

  inverseOf(context: ActiveContext): InverseContext {
    let inverse = this.#inverses.get(context);
    if (inverse) return inverse;
    const { cache } = this.contexts;
    this.contexts.charge(context.termCount, TOP);
    inverse = cache.memoOf(context).inverse;
    if (!inverse) {
      inverse = new InverseContext(context);
      cache.makeRoom();
      cache.memoOf(context).inverse = inverse;
      cache.weight += context.termCount * 2;
    }
    this.#inverses.set(context, inverse);
    return inverse;
  }

  /** With `vocab` true: a keyword, a type, or the property that holds `item`. */
  term(context: ActiveContext, iri: string, item?: Item, isReverse = false): string {
    const inverse = this.inverseOf(context);
    const terms = inverse.choicesFor(iri);
    // Step 4.16.1.
    const isTerm = (id: string): boolean =>
      inverse.termsFor(id) !== undefined && context.term(this.term(context, id))?.iri === id;
    const term = terms && selectTerm(context, terms, item, isReverse, isTerm);
    if (term !== undefined) return term;
    if (iri.charCodeAt(0) === 64) return iri;
    const { vocab } = context;
    if (vocab !== null && iri.length > vocab.length && iri.startsWith(vocab)) {
      const suffix = iri.slice(vocab.length);
      if (!context.term(suffix)) return suffix;
    }
    return inverse.prefixed(iri, item === undefined) ?? whole(context, iri);
  }

  /** With `vocab` false. */
  id(context: ActiveContext, iri: string | null): string | null {
    if (iri === null) return null;
    const prefixed = this.inverseOf(context).prefixed(iri, true);
    if (prefixed !== undefined) return prefixed;
    return relativizeIri(whole(context, iri), this.makesRelative ? context.baseOr(this.contexts.base) : null);
  }
}

/** Step 9. */
function whole(context: ActiveContext, iri: string): string {
  const colon = iri.indexOf(":");
  if (colon > 0 && !iri.startsWith("//", colon + 1) && context.term(iri.slice(0, colon))?.isPrefix) {
    const message = `IRI confused with prefix: the scheme of ${quote(iri)} is a prefix in the context`;
    throw new QuadrilleError("IRI confused with prefix", message);
  }
  return iri;
}
