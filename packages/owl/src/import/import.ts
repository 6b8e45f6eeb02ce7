import { createEngine, defineVocabulary } from "@quadrille/core";
import { RDF_TYPE } from "@quadrille/rdf/internal";
import { QUADRILLE } from "../namespaces.js";
import { parseOntology } from "../ontology/parse.js";
import { COMMENTS } from "../ontology/predicates.js";
import { Datatypes } from "./datatypes.js";
import { declareTypes } from "./hierarchy.js";
import type { ImportedOntology, ImportOptions } from "./options.js";
import { declareProperty } from "./properties.js";
import { isBuiltIn, type TermDeclaration, TermIndex, type TermKind } from "./term-index.js";
import { reportUnsupportedAxioms } from "./unsupported.js";

function declareIndividual(index: TermIndex, iri: string): TermDeclaration<"individuals"> {
  const classes = index.statements.all(iri, RDF_TYPE).filter(({ value }) => !isBuiltIn(value));
  const [type, ...others] = index.findAll("type", classes, iri, "is a");
  if (others.length > 0) index.report("unsupported", iri, "has several types, of which the first is kept");
  return { ...index.commonFields(iri), type };
}

/** Documents name an extension's context by the URL of its ontology or namespace. */
function contextUrls({ statements, identity, engine, options }: TermIndex): string[] {
  const stated = statements.all(identity.ontology, `${QUADRILLE}context`).map(({ value }) => value);
  const usual = [identity.ontology, identity.namespace].flatMap((iri) => [iri.replace(/#$/, ""), iri]);
  return [...new Set(stated.length > 0 ? stated : usual)].filter(
    (url) => /^https?:/.test(url) && (options.redefine || !engine.contextFor(url)),
  );
}

/**
 * Makes a vocabulary from an OWL or RDFS ontology in Turtle or JSON-LD, go-fed's dialect included. The input is
 * text, bytes or parsed JSON. Nothing is fetched.
 *
 * @example
 * const { vocabulary, diagnostics } = importOntology(turtle, { vocabularies: [as] });
 * engine.extend(vocabulary).read(body).is("cook:Recipe");
 */
export function importOntology(input: unknown, options: ImportOptions = {}): ImportedOntology {
  const engine = createEngine({ vocabularies: options.vocabularies ?? [] });
  const index = new TermIndex(parseOntology(input, engine, options), engine, options);
  const { statements, identity } = index;
  const datatypes = new Datatypes(index);
  const declareAll = <Term>(wanted: TermKind, declare: (iri: string) => Term): Record<string, Term> =>
    Object.fromEntries(
      [...index.own].flatMap(([iri, { kind, name }]) => (kind === wanted ? [[name, declare(iri)]] : [])),
    );
  const urls = contextUrls(index);
  const vocabulary = defineVocabulary({
    prefix: identity.prefix,
    namespace: index.namespace,
    aliases: statements.all(identity.ontology, `${QUADRILLE}alias`).map(({ value }) => value),
    comment: statements.text(identity.ontology, ...COMMENTS),
    types: Object.fromEntries(declareTypes(index)),
    properties: declareAll("property", (iri) => declareProperty(index, datatypes, iri)),
    individuals: declareAll("individual", (iri) => declareIndividual(index, iri)),
    contexts: urls,
  });
  reportUnsupportedAxioms(index);
  const distinct = new Map(index.diagnostics.map((found) => [`${found.subject} ${found.message}`, found]));
  return { vocabulary, diagnostics: [...distinct.values()] };
}
