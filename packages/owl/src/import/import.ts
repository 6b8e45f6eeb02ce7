import { createEngine, defineVocabulary } from "@quadrille/core";
import { QUADRILLE, schema } from "../namespaces.js";
import type { TermKind } from "../ontology/kinds.js";
import { parseOntology } from "../ontology/parse.js";
import { COMMENTS } from "../ontology/predicates.js";
import { Aliases } from "./aliases.js";
import { Datatypes } from "./datatypes.js";
import { declareTypes } from "./hierarchy.js";
import type { ImportedOntology, ImportOptions } from "./options.js";
import { declareProperty } from "./properties.js";
import { type TermDeclaration, TermIndex } from "./term-index.js";
import { reportUnsupportedAxioms } from "./unsupported.js";

function declareIndividual(index: TermIndex, aliases: Aliases, iri: string): TermDeclaration<"individuals"> {
  const listing = (index.found.enumerations.get(iri) ?? []).flatMap((type) => index.find("type", type) ?? []);
  const [type, ...others] = new Set([
    ...listing,
    ...index.findAll("type", index.classesOf(iri), iri, "is a"),
  ]);
  if (others.length > 0)
    index.report("unsupported", iri, "has several types, of which the first is kept", "info");
  return { ...index.commonFields(iri, aliases.of(iri)), type };
}

/** The namespace's other spellings: those that the ontology states, and schema.org's other scheme. */
function namespaceAliases({ statements, identity, namespaces }: TermIndex): string[] {
  if (identity.isExported)
    return statements.all(identity.ontology, `${QUADRILLE}alias`).map(({ value }) => value);
  const namespace = namespaces.declaredFor();
  return schema("").includes(namespace) ? schema("").filter((other) => other !== namespace) : [];
}

/** Documents name an extension's context by the URL of its ontology or namespace. */
function contextUrls({ statements, identity, engine, options, source }: TermIndex): string[] {
  if (source.isContext) return [];
  const stated = statements.all(identity.ontology, `${QUADRILLE}context`).map(({ value }) => value);
  const usual = [identity.ontology, identity.namespace].flatMap((iri) => [iri.replace(/#$/, ""), iri]);
  return [...new Set(stated.length > 0 ? stated : usual)].filter(
    (url) => /^https?:/.test(url) && (options.redefine || !engine.contextFor(url)),
  );
}

/**
 * Makes a vocabulary from an OWL or RDFS ontology in Turtle, RDF/XML or JSON-LD, go-fed's dialect included, or from a
 * JSON-LD context alone. The input is text, bytes or parsed JSON. Nothing is fetched.
 *
 * @example
 * const { vocabulary, diagnostics } = importOntology(turtle, { vocabularies: [as] });
 * engine.extend(vocabulary).read(body).is("cook:Recipe");
 */
export function importOntology(input: unknown, options: ImportOptions = {}): ImportedOntology {
  const engine = createEngine({ vocabularies: options.vocabularies ?? [] });
  const index = new TermIndex(parseOntology(input, engine, options), engine, options);
  const { statements, identity, namespaces } = index;
  const aliases = new Aliases(index);
  const datatypes = new Datatypes(index);
  const declareAll = <Term>(wanted: TermKind, declare: (iri: string) => Term): Record<string, Term> =>
    Object.fromEntries(
      [...index.own].flatMap(([iri, { kind, name }]) => (kind === wanted ? [[name, declare(iri)]] : [])),
    );
  const vocabulary = defineVocabulary({
    prefix: identity.prefix,
    namespace: namespaces.declaredFor(),
    prefixes: namespaces.further,
    aliases: namespaceAliases(index),
    standalone: identity.standalone,
    languageMaps: identity.languageMaps,
    comment: statements.text(identity.ontology, ...COMMENTS),
    types: Object.fromEntries(declareTypes(index, aliases)),
    properties: declareAll("property", (iri) => declareProperty(index, datatypes, iri)),
    individuals: declareAll("individual", (iri) => declareIndividual(index, aliases, iri)),
    contexts: contextUrls(index),
  });
  reportUnsupportedAxioms(index);
  const distinct = new Map(index.diagnostics.map((found) => [`${found.subject} ${found.message}`, found]));
  return { vocabulary, diagnostics: [...distinct.values()] };
}
