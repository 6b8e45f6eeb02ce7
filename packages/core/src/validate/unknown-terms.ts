// Keys and types that nothing defines, or that a registered namespace lacks. Other extensions are fine.
import type { Report } from "../json/diagnostics.js";
import { quote } from "../json/errors.js";
import { below, type Place } from "../json/place.js";
import { isObject } from "../json/values.js";
import { isBlankNode } from "../jsonld/iri.js";
import type { NodeObject } from "../jsonld/tree.js";
import { isTypeKey, type ReadKey, type ReadType, typesOf } from "../read/read-keys.js";
import { isUnderImplied, type ReadNode } from "../read/reading.js";
import { isInReach, type Registry } from "../vocabulary/registry.js";
import { nearestName } from "../vocabulary/suggest.js";
import type { KnownTerm } from "../vocabulary/token-classes.js";

type Kind = "type" | "property";

/** Looking for a near name is slow, and a document with more unknown names than this has no typo. */
const MAX_SUGGESTIONS = 200;

/** The registered namespace of an unknown term, which is `null` for none. Documents share their keys and types. */
const namespaces = new WeakMap<ReadKey | ReadType, string | null>();

export const namesOf = (terms: readonly KnownTerm[]): string =>
  terms.map((term) => term.prefixedName).join(", ");

export function placeOfTypes({ source, scope, place }: NodeObject): Place {
  const name = scope.typeKeys?.find((key) => isObject(source) && key in source);
  return name === undefined ? place : below(place, name);
}

export class UnknownTerms {
  readonly #misspelt = new Set<string>();

  constructor(
    private readonly registry: Registry,
    private readonly report: Report,
    /** Whether to pass over a term that has an IRI, and so keeps its statements. */
    private readonly isForLosses = false,
  ) {}

  checkTypes(node: NodeObject): void {
    for (const meaning of typesOf(node))
      if (!meaning.type) this.#check("type", meaning, node, placeOfTypes(node));
  }

  checkKeys({ object: node, reading }: ReadNode): void {
    for (const entry of node.entries) {
      const key: ReadKey = entry.key;
      if (
        !key.property &&
        !isTypeKey(node, entry, reading) &&
        (key.iri !== null || node.scope.term(key.name)?.iri !== null)
      )
        this.#check("property", key, node, entry);
    }
  }

  #check(kind: Kind, term: ReadKey | ReadType, { scope }: NodeObject, place: Place): void {
    const { name, iri, repair } = term;
    if (repair?.code === "ambiguous-term") return;
    let namespace = namespaces.get(term);
    if (namespace === undefined) {
      namespace =
        this.registry.vocabularies.find((vocabulary) => iri?.startsWith(vocabulary.namespace))?.namespace ??
        null;
      namespaces.set(term, namespace);
    }
    if ((namespace === null || this.isForLosses) && iri?.includes(":") && !isBlankNode(iri)) return;
    const suggestion = this.#suggest(
      kind,
      namespace === null ? name : (iri as string).slice(namespace.length),
      isUnderImplied(scope),
    );
    const remedy = suggestion
      ? `did you mean ${suggestion}?`
      : namespace
        ? "register a vocabulary that has it"
        : "define it in the context";
    this.report("unknown-term", "warning", place, `${quote(name)} is no known ${kind} here; ${remedy}`);
  }

  /** A term of that very name, which is out of place or of another namespace, or else the nearest name. */
  #suggest(kind: Kind, name: string, isImplied: boolean): string | undefined {
    const namesake: KnownTerm | undefined = this.registry
      .named(kind, name)
      .find(({ term }) => isInReach(term, isImplied))?.term;
    if (namesake) {
      const domain = namesake.kind === "property" ? namesOf(namesake.domain) : "";
      return namesake.prefixedName + (domain && `, a property of ${domain}`);
    }
    if (this.#misspelt.size < MAX_SUGGESTIONS) this.#misspelt.add(name);
    const nearest = this.#misspelt.has(name) ? nearestName(this.registry, kind, name, isImplied) : undefined;
    return nearest && `"${nearest}"`;
  }
}
