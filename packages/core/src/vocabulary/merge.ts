// Two declarations of one namespace may both have a term. An engine then knows it as one that says all that both do.
import type { KnownTerm, Property, Type } from "./token-classes.js";

/** A new term. It has the members of both lists and maps, and where the two disagree on anything else, the first one's word. */
export function mergeTerms<Term extends KnownTerm>(first: Term, second: Term): Term {
  const merged = new (first.constructor as typeof Property)(first.vocabulary, first.name, {});
  const fields = merged as unknown as Record<string, unknown>;
  for (const [name, own] of Object.entries(first)) {
    const other = second[name as keyof Term];
    if (Array.isArray(own))
      fields[name] = [
        ...new Map([...own, ...(other as [])].map((item) => [item.value ?? item, item])).values(),
      ];
    else fields[name] = own instanceof Map ? new Map([...(other as typeof own), ...own]) : own || other;
  }
  if (merged.kind === "property") merged.setRange(merged.range);
  return merged as KnownTerm as Term;
}

/** Gives each type the ancestors that another declaration gave to one of its own. */
export function inheritAcross(terms: Map<string, KnownTerm>): void {
  for (const type of terms.values()) {
    if (type.kind !== "type") continue;
    const lineage = new Map(type.lineage);
    for (const iri of lineage.keys())
      for (const ancestor of (terms.get(iri) as Type | undefined)?.lineage ?? []) lineage.set(...ancestor);
    if (lineage.size > type.lineage.size)
      terms.set(type.value, Object.assign(mergeTerms(type, type), { lineage }));
  }
}
