import { createEngine, defineVocabulary } from "@quadrille/core";
import { RDF_TYPE } from "@quadrille/rdf/internal";
import { QUADRILLE } from "../namespaces.js";
import { COMMENTS } from "../ontology/predicates.js";
import { readSource } from "../ontology/source.js";
import { Catalogue, type Declared, isBuiltIn, type Kind } from "./catalogue.js";
import { Datatypes } from "./datatypes.js";
import { declareTypes } from "./hierarchy.js";
import { reportLeftovers } from "./leftovers.js";
import type { ImportedOntology, ImportOptions } from "./options.js";
import { declareProperty } from "./properties.js";

function declareIndividual(catalogue: Catalogue, iri: string): Declared<"individuals"> {
  const classes = catalogue.statements.all(iri, RDF_TYPE).filter(({ value }) => !isBuiltIn(value));
  const [type, ...others] = catalogue.findAll("type", classes, iri, "is a");
  if (others.length > 0)
    catalogue.report("unsupported", iri, "has several types, of which the first is kept");
  return { ...catalogue.common(iri), type };
}

/** Documents name an extension's context by the URL of its ontology or namespace. */
function contextUrls({ statements, identity, engine, options }: Catalogue): string[] {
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
  const catalogue = new Catalogue(readSource(input, engine, options), engine, options);
  const { statements, identity } = catalogue;
  const datatypes = new Datatypes(catalogue);
  const declareAll = <Term>(wanted: Kind, declare: (iri: string) => Term): Record<string, Term> =>
    Object.fromEntries(
      [...catalogue.own].flatMap(([iri, { kind, name }]) => (kind === wanted ? [[name, declare(iri)]] : [])),
    );
  const urls = contextUrls(catalogue);
  const vocabulary = defineVocabulary({
    prefix: identity.prefix,
    namespace: catalogue.namespace,
    aliases: statements.all(identity.ontology, `${QUADRILLE}alias`).map(({ value }) => value),
    comment: statements.text(identity.ontology, ...COMMENTS),
    types: Object.fromEntries(declareTypes(catalogue)),
    properties: declareAll("property", (iri) => declareProperty(catalogue, datatypes, iri)),
    individuals: declareAll("individual", (iri) => declareIndividual(catalogue, iri)),
    contexts: urls,
  });
  reportLeftovers(catalogue);
  const distinct = new Map(
    catalogue.diagnostics.map((found) => [`${found.subject} ${found.message}`, found]),
  );
  return { vocabulary, diagnostics: [...distinct.values()] };
}
