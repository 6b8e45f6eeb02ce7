// A misspelt term is no error in SPARQL. It only finds nothing, so it gets a warning.
import type { Engine, PlacedDiagnostic, Token } from "@quadrille/core";
import { LineIndex, nearestName, type Registry, registryOf } from "@quadrille/core/internal";
import type { Query } from "@traqula/rules-sparql-1-1";
import type { PlacedIri } from "./parse.js";

/** Each IRI in a syntax tree, but those of its declarations. */
function* irisIn(node: unknown): Generator<PlacedIri> {
  if (typeof node !== "object" || node === null) return;
  const { type, offset } = node as { type?: string; offset?: number };
  if (offset !== undefined) yield node as PlacedIri;
  else if (type !== "contextDef") for (const part of Object.values(node)) yield* irisIn(part);
}

/** The term that has a name as one of its keys, or else the nearest name. One of the same namespace comes first. */
function nearestTerm(registry: Registry, name: string, namespace: string): Token | undefined {
  const kinds = ["property", "type", "individual"] as const;
  const named = kinds.flatMap((kind) => registry.named(kind, name));
  const near = kinds.flatMap((kind) => {
    const key = nearestName(registry, kind, name, false);
    return key ? registry.named(kind, key) : [];
  });
  const isUpperCase = (text: string): boolean => /^[A-Z]/.test(text);
  const distance = (term: Token): number =>
    Number(!term.value.startsWith(namespace)) + 2 * Number(isUpperCase(term.name) !== isUpperCase(name));
  return (named.length > 0 ? named : near)
    .map(({ term }) => term as Token)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** What is to be said of an IRI that is in a registered namespace, which lacks it. */
function complaintAbout(written: string, engine: Engine, registry: Registry): string | undefined {
  const iri = registry.canonical(written);
  const [vocabulary] = engine.vocabularies
    .filter(({ namespace }) => iri.startsWith(namespace))
    .sort((a, b) => b.namespace.length - a.namespace.length);
  if (!vocabulary) return undefined;
  const { prefix, namespace } = vocabulary;
  const term = registry.terms.get(iri) ?? registry.individuals.get(iri);
  // An alias in another namespace is a name in its own right, but one in the same is mostly just a key of the JSON.
  if (term && (written === iri || !written.startsWith(namespace))) return undefined;
  const name = (term ? written : iri).slice(namespace.length);
  // Ids may lie below a namespace too, and seldom look like a term.
  if (!/^[A-Za-z][\w-]*$/.test(name)) return undefined;
  const nearest = term ?? nearestTerm(registry, name, namespace);
  const remedy = term
    ? `; it is read as ${term.prefixedName}`
    : nearest
      ? `; did you mean ${nearest.prefixedName}?`
      : "";
  return `the vocabulary ${prefix} has no term "${name}"${remedy}`;
}

export function unknownTermsIn(engine: Engine, query: Query, text: string): PlacedDiagnostic[] {
  const registry = registryOf(engine);
  const lines = new LineIndex(text);
  const seen = new Set<string>();
  return [...irisIn(query)]
    .sort((a, b) => a.offset - b.offset)
    .flatMap(({ value, offset }) => {
      const message = seen.has(value) ? undefined : complaintAbout(value, engine, registry);
      seen.add(value);
      return message
        ? {
            code: "unknown-term",
            severity: "warning" as const,
            pointer: "",
            message,
            ...lines.positionOf(offset),
          }
        : [];
    });
}
