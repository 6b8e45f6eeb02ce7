import { type Engine, QuadrilleError, type ReadOptions } from "@quadrille/core";
import { isObject, quote } from "@quadrille/core/internal";
import { parseRdf } from "@quadrille/rdf";
import { fromContext } from "./context.js";
import { contextEntries, goFedQuads, isGoFed } from "./go-fed.js";
import { isTypeOrProperty, kindOf } from "./kinds.js";
import { type ParsedOntology, Statements } from "./statements.js";
import { syntaxOf, textOf, wronglyDecoded } from "./text.js";

const OTHER_XML = /<(?:!DOCTYPE html|html[\s>]|Ontology\s[^<>]*ontologyIRI\s*=)/i;
const TURTLE_PREFIX = /\bprefix[ \t]+([\w.-]{1,64}):[ \t]*<([^<>\s]*)>/gi;
const XML_PREFIX = /\sxmlns:([\w.-]{1,64})\s*=\s*["']([^"'<]*)["']/g;
const XML_ENTITY = /<!ENTITY\s+([\w.-]{1,64})\s+["']([^"'<]*)["']/g;
// A prefix or base is paid for at each use, so a long one would make a small text slow to read.
const LONG_TURTLE_IRI = /<[^<>\s]{2049}/;
const LONG_XML_IRI = /\sxml[\w:.-]{1,80}\s*=\s*["'][^"'<]{2049}/;

const refuse = (message: string): never => {
  throw new QuadrilleError("invalid-ontology", message);
};

const pairsIn = (text: string, pattern: RegExp): Map<string, string> =>
  new Map([...text.matchAll(pattern)].map((match) => [match[1] as string, match[2] as string]));

function xmlPrefixes(text: string): Map<string, string> {
  const entities = pairsIn(text, XML_ENTITY);
  const expand = (iri: string): string => iri.replace(/^&([^;]*);/, (all, name) => entities.get(name) ?? all);
  return new Map([...pairsIn(text, XML_PREFIX)].map(([prefix, iri]) => [prefix, expand(iri)]));
}

function fromRdfSyntax(text: string, base: string | undefined): ParsedOntology {
  const isXml = syntaxOf(text) === "rdfxml";
  if (isXml && OTHER_XML.test(text) && !/<\w+:RDF\s/.test(text))
    refuse("HTML and OWL/XML are not read; give the ontology as Turtle, RDF/XML or JSON-LD");
  if ((isXml ? LONG_XML_IRI : LONG_TURTLE_IRI).test(text))
    refuse("an IRI is longer than 2,048 characters; shorten it");
  return {
    statements: new Statements(
      parseRdf(isXml ? text.trimStart() : text, isXml ? "rdfxml" : "turtle", { base }),
    ),
    prefixes: isXml ? xmlPrefixes(text) : pairsIn(text, TURTLE_PREFIX),
  };
}

function fromJson(text: string, engine: Engine, options: ReadOptions): ParsedOntology {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // The engine's own error, below, has the line and the column.
  }
  const quads = isGoFed(json) ? goFedQuads(engine, json, options) : engine.toRdf(text, options);
  const statements = new Statements(quads);
  const entries = isObject(json) ? contextEntries(json) : [];
  const definesTerms = statements.subjects.some(({ value }) => isTypeOrProperty(kindOf(statements, value)));
  if (isObject(json) && !definesTerms && (entries.length > 0 || Object.keys(json).join() === "@context"))
    return fromContext(json["@context"] ?? null, engine, options);
  return {
    statements,
    prefixes: new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string")),
  };
}

export function parseOntology(
  input: unknown,
  engine: Engine,
  { base, contexts }: ReadOptions,
): ParsedOntology {
  const text = textOf(input);
  const parsed =
    syntaxOf(text) === "jsonld" ? fromJson(text, engine, { base, contexts }) : fromRdfSyntax(text, base);
  const garbled = parsed.statements.subjects.find(({ value }) => value.includes("\uFFFD"));
  if (garbled) throw wronglyDecoded(`the IRI ${quote(garbled.value)} has lost a character`);
  return parsed;
}
