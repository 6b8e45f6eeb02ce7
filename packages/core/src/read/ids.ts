import type { Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { hasScheme, isBlankNode, resolveIri } from "../jsonld/iri.js";
import type { NodeObject } from "../jsonld/tree.js";
import { isInReach } from "../vocabulary/registry.js";
import { isMemberFor, type KnownTerm } from "../vocabulary/token-classes.js";
import { propertyOfKey } from "./read-keys.js";
import { isUnderImplied, type Reading, repairs } from "./reading.js";

/** A node's IRI: canonical if it names an individual, and resolved if it is relative and there is a base. */
export function idOf(node: NodeObject, reading: Reading, report?: Report): string | undefined {
  const { id, source, place, scope } = node;
  if (typeof id !== "string") return undefined;
  const mayRepair = repairs(reading.options);
  const written = typeof source === "string" ? source : id;
  const isAbsolute = hasScheme(id);
  const named =
    isAbsolute && written === id
      ? reading.engine.registry.valueAt(id, isUnderImplied(scope))
      : termNamed(node, written, reading);
  if (named && named.value !== id && mayRepair) {
    report?.("alias", "info", place, `${quote(written)} is read as ${named.value}`);
    return named.value;
  }
  if ((isAbsolute && id.charCodeAt(id.length - 1) > 32) || isBlankNode(id)) return id;
  const trimmed = id.trim();
  if (hasScheme(trimmed) && mayRepair) {
    if (trimmed !== id)
      report?.(
        "repaired-value",
        "info",
        place,
        `${quote(id)} is read without the space around it; remove that`,
      );
    return trimmed;
  }
  // Expansion has applied any `@base` that was in force where the id is written.
  if (!isUnderImplied(scope)) return resolveIri(id, scope.base === null ? null : reading.base);
  if (id === "") {
    report?.("empty-value", "info", place, "an empty string is no id, and is left out; omit it");
    return undefined;
  }
  const resolved = resolveIri(id, reading.base);
  const outcome = resolved === id ? "has no base to resolve against" : `is read as ${quote(resolved)}`;
  report?.("relative-iri", "error", place, `the relative IRI ${quote(id)} ${outcome}; write it in full`);
  return resolved;
}

/** The term that a value names. A bare name counts only where the property expects one, or the implied context has it. */
export function termNamed(
  { id, holder, outer, source }: NodeObject,
  written: string,
  { engine: { registry } }: Reading,
): KnownTerm | undefined {
  const isDefined =
    holder.definition.type === "@vocab" && (outer.term(written) || (outer.vocab ?? "_:") !== "_:");
  if (isDefined || written.includes(":")) return registry.valueAt(id as string, isUnderImplied(outer));
  const named = registry.individuals.get(written);
  if (isUnderImplied(outer) && named) return named;
  const property = propertyOfKey(holder);
  const isExpected = (term: KnownTerm): boolean =>
    isInReach(term, isUnderImplied(outer)) && (property?.coerce === "@vocab" || isMemberFor(property, term));
  // An object's relative id is valid as it stands.
  if (typeof source !== "string" && !isUnderImplied(outer)) return undefined;
  return registry.spellings.get(written)?.find(({ term }) => isExpected(term))?.term;
}
