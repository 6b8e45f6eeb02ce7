// What an imported vocabulary is called, and what kind it is.
import { type AnyVocabulary, type Engine, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { namespaceOf, OWL, RDFS } from "@quadrille/rdf/internal";
import { QUADRILLE, SH, VANN, withDelimiter } from "../namespaces.js";
import { isTypeOrProperty } from "../ontology/kinds.js";
import type { ParsedOntology } from "../ontology/statements.js";
import type { FoundTerms } from "./found-terms.js";
import { buildsOnActivityStreams, isOfActivityStreams } from "./kinship.js";
import type { Namespaces } from "./namespaces.js";
import type { ImportOptions } from "./options.js";

export interface VocabularyIdentity {
  /** The ontology's IRI. */
  readonly ontology: string;
  /** The namespace, as the ontology spells it. */
  readonly namespace: string;
  readonly prefix: string;
  /** The given vocabulary that has this namespace already. */
  readonly existing: AnyVocabulary["$"] | undefined;
  /** Whether `exportOntology` wrote it. */
  readonly isExported: boolean;
  readonly buildsOnActivityStreams: boolean;
  /** Whether it describes anew what an extension of ActivityStreams has borrowed, as the whole schema.org does. */
  readonly standalone: boolean;
  readonly languageMaps: boolean;
}

function commonestNamespace(iris: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const iri of iris) {
    const namespace = namespaceOf(iri);
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function bestNamespace(terms: readonly string[], engine: Engine, ontology: string | undefined) {
  const underIri = terms.filter(
    (term) => ontology && [withDelimiter(ontology), `${ontology}/`].some((start) => term.startsWith(start)),
  );
  return (
    commonestNamespace(underIri) ??
    commonestNamespace(terms.filter((term) => !engine.term(term))) ??
    commonestNamespace(terms)
  );
}

/** Finds the vocabulary's own namespace and prefix, and gives `namespaces` those that an export states. */
export function identify(
  { statements, isContext }: ParsedOntology,
  found: FoundTerms,
  namespaces: Namespaces,
  engine: Engine,
  options: ImportOptions,
): VocabularyIdentity {
  const header = statements.subjects.find((subject) => statements.isA(subject, `${OWL}Ontology`));
  const iri = header?.termType === "NamedNode" ? header.value : undefined;
  const terms = [...found.kinds].flatMap(([term, kind]) => (isTypeOrProperty(kind) ? term : []));
  const namespace =
    options.namespace ??
    (header && statements.get(header, `${VANN}preferredNamespaceUri`)?.value) ??
    (isContext ? commonestNamespace(terms) : bestNamespace(terms, engine, iri));
  if (namespace === undefined) {
    const message =
      "the text defines no class or property; give an OWL or RDFS ontology, or a JSON-LD context";
    throw new QuadrilleError("invalid-ontology", message);
  }
  if (!namespace.includes(":"))
    throw new QuadrilleError(
      "invalid-ontology",
      `its IRIs, such as ${quote(terms[0])}, are relative; give a base, or state @base in it`,
    );

  const ontology = iri ?? namespace;
  const isExported = statements.predicates(ontology).some((predicate) => predicate.startsWith(QUADRILLE));
  const prefix =
    options.prefix ??
    namespaces.choose(
      namespace,
      statements.text(ontology, `${VANN}preferredNamespacePrefix`),
      header && statements.text(header, `${RDFS}label`),
    );
  namespaces.add(namespace, prefix);
  for (const declaration of isExported ? statements.all(ontology, `${SH}declare`) : []) {
    const further = statements.text(declaration, `${SH}namespace`);
    if (further)
      namespaces.add(further, namespaces.choose(further, statements.text(declaration, `${SH}prefix`)));
  }

  const buildsOn = buildsOnActivityStreams(statements, found, engine);
  const describesAgain = terms.some(
    (term) => term.startsWith(namespace) && isOfActivityStreams(engine.term(term)),
  );
  return {
    ontology,
    namespace,
    prefix,
    existing: namespaces.ownerOf(namespace),
    isExported,
    buildsOnActivityStreams: buildsOn,
    standalone: statements.isTrue(ontology, `${QUADRILLE}standalone`) || (describesAgain && !buildsOn),
    languageMaps: isExported
      ? statements.get(ontology, `${QUADRILLE}languageMaps`)?.value !== "false"
      : buildsOn,
  };
}
