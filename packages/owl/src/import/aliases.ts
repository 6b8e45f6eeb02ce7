import { enumeratedBy } from "../ontology/constraints.js";
import { EQUIVALENTS } from "../ontology/predicates.js";
import type { TermIndex } from "./term-index.js";

/** Takes an IRI that a class or an individual is equivalent to, and that nothing declares, as its alias. */
export class Aliases {
  private readonly taken = new Set<string>();

  constructor(private readonly index: TermIndex) {}

  of(iri: string): string[] {
    const { index, taken } = this;
    const { statements, own } = index;
    return statements.all(iri, ...EQUIVALENTS).flatMap((other) => {
      const { termType, value } = other;
      if (termType === "NamedNode" && index.isFree(value) && !taken.has(value)) {
        taken.add(value);
        return value;
      }
      // Of two declared classes one extends the other, and an enumeration gives its members.
      const areTypes = own.get(iri)?.kind === "type" && own.get(value)?.kind === "type";
      if (
        value === iri ||
        areTypes ||
        (termType === "BlankNode" && enumeratedBy(statements, other).length > 0)
      )
        return [];
      const shown = termType === "NamedNode" ? index.show(value) : "a class expression";
      index.report("unsupported", iri, `is equivalent to ${shown}, but the two stay apart`);
      return [];
    });
  }
}
