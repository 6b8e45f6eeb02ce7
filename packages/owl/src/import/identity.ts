// What an imported vocabulary is called.
import { type AnyVocabulary, type Engine, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { namespaceOf, OWL, RDFS } from "@quadrille/rdf/internal";
import { VANN, withDelimiter } from "../namespaces.js";
import type { ParsedOntology } from "../ontology/parse.js";
import type { ImportOptions } from "./options.js";

export interface VocabularyIdentity {
  /** The ontology's IRI. */
  readonly ontology: string;
  /** The namespace, as the ontology spells it. */
  readonly namespace: string;
  readonly prefix: string;
  /** The given vocabulary that has this namespace already. */
  readonly existing: AnyVocabulary["$"] | undefined;
}

const IS_PREFIX = /^\p{L}[\p{L}\p{N}_.-]*$/u;
const SAYS_NOTHING = /^(?:www|ns|terms|vocab|vocabulary|ontology|schema|v?[\d.]*)$/i;

function commonestNamespace(iris: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const iri of iris) {
    const namespace = namespaceOf(iri);
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** `https://cook.example/ns#` gives `cook`, and `https://a.example/board-games#` gives `boardGames`. */
function prefixFrom(namespace: string): string {
  const [host = "", ...path] = namespace.replace(/^[^:]*:\/*/, "").split(/[/#:]/);
  const word = [...path.reverse(), ...host.split(".")].find((part) => !SAYS_NOTHING.test(part)) ?? "";
  return word.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}]+(.?)/gu, (_, next) => next.toUpperCase());
}

export function identify(
  { statements, prefixes }: ParsedOntology,
  terms: readonly string[],
  engine: Engine,
  options: ImportOptions,
): VocabularyIdentity {
  const header = statements.subjects.find((subject) => statements.isA(subject, `${OWL}Ontology`));
  const iri = header?.termType === "NamedNode" ? header.value : undefined;
  const underIri = terms.filter(
    (term) => iri && [withDelimiter(iri), `${iri}/`].some((start) => term.startsWith(start)),
  );
  const namespace =
    options.namespace ??
    (header && statements.get(header, `${VANN}preferredNamespaceUri`)?.value) ??
    commonestNamespace(underIri) ??
    commonestNamespace(terms.filter((term) => !engine.term(term))) ??
    commonestNamespace(terms);
  if (namespace === undefined) {
    const message =
      "the text defines no class or property; give an OWL or RDFS ontology, as Turtle or JSON-LD";
    throw new QuadrilleError("invalid-ontology", message);
  }
  if (!namespace.includes(":"))
    throw new QuadrilleError(
      "invalid-ontology",
      `its IRIs, such as ${quote(terms[0])}, are relative; give a base, or state @base in it`,
    );

  const existing = engine.vocabularies.find((known) =>
    [known.namespace, ...known.aliases].includes(namespace),
  );
  const label = header && statements.text(header, `${RDFS}label`);
  const wanted = [
    header && statements.text(header, `${VANN}preferredNamespacePrefix`),
    existing?.prefix,
    [...prefixes].find(([, value]) => value === namespace)?.[0],
    label?.replace(/^\p{Lu}+/u, (start) => start.toLowerCase()),
    prefixFrom(namespace),
  ].find((candidate) => candidate && IS_PREFIX.test(candidate));
  const isTaken = (prefix: string): boolean =>
    engine.vocabularies.some((known) => known.prefix === prefix && known.namespace !== existing?.namespace);
  let prefix = wanted ?? "ns";
  for (let serial = 2; isTaken(prefix); serial++) prefix = `${wanted ?? "ns"}${serial}`;
  return { ontology: iri ?? namespace, namespace, prefix: options.prefix ?? prefix, existing };
}
