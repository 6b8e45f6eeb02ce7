// The terms and ids that a program gives to the methods of a node.
import { invalidArgument, quote } from "../json/errors.js";
import type { Registry } from "../vocabulary/registry.js";
import { unwrapNode } from "./node-base.js";

/** The IRI of a token, or of a full or prefixed IRI in a string. */
export function iriOf(term: unknown, registry: Registry): string {
  const iri = typeof term === "string" ? term : (term as { value?: unknown } | undefined)?.value;
  if (typeof iri === "string" && iri.includes(":")) return registry.canonical(iri);
  throw invalidArgument(`${quote(term)} is no term; give a token, or a full or prefixed IRI`);
}

/** The id in a node, a token, a URL or a string. */
export function idIn(value: unknown, registry: Registry): string | undefined {
  if (typeof value === "string") return registry.individuals.get(value)?.value ?? value;
  const { termType, value: iri, href, origin, id } = (value ?? {}) as Record<string, string | undefined>;
  if (termType === "NamedNode") return iri;
  return unwrapNode(value) ? id : origin === undefined ? undefined : href;
}
