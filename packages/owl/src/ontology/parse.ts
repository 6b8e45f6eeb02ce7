import { type Engine, QuadrilleError, type ReadOptions } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";
import { parseRdf } from "@quadrille/rdf";
import { contextEntries, goFedQuads, isGoFed } from "./go-fed.js";
import { Statements } from "./statements.js";

/** An ontology's statements, and the prefixes that its text declares. */
export interface ParsedOntology {
  readonly statements: Statements;
  readonly prefixes: ReadonlyMap<string, string>;
}

// Turtle may start with `[` or `<` too.
const JSON_START = /^\s*(?:\{|\[\s*\{)/;
const XML_START = /^\s*<(?:\?xml|!--|!DOCTYPE|rdf:RDF|Ontology|html)(?:\s|>\s*<[a-z]+[\s>])/i;
const PREFIX_DECLARATION = /\bprefix[ \t]+([\w.-]{1,64}):[ \t]*<([^<>\s]*)>/gi;
// A prefix or base is paid for at each use, so a long one would make a small text slow to read.
const LONG_IRI = /<[^<>\s]{2049}/;

function fromTurtle(text: string, base: string | undefined): ParsedOntology {
  if (XML_START.test(text))
    throw new QuadrilleError(
      "invalid-ontology",
      "XML and HTML are not read; give the ontology as Turtle or JSON-LD",
    );
  if (LONG_IRI.test(text))
    throw new QuadrilleError("invalid-ontology", "an IRI is longer than 2,048 characters; shorten it");
  const declared = [...text.matchAll(PREFIX_DECLARATION)];
  return {
    statements: new Statements(parseRdf(text, "turtle", { base })),
    prefixes: new Map(declared.map((match) => [match[1] as string, match[2] as string])),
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
  const entries = isObject(json) ? contextEntries(json) : [];
  return {
    statements: new Statements(quads),
    prefixes: new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === "string")),
  };
}

export function parseOntology(
  input: unknown,
  engine: Engine,
  { base, contexts }: ReadOptions,
): ParsedOntology {
  const decoded = input instanceof Uint8Array ? new TextDecoder().decode(input) : input;
  const text = (typeof decoded === "string" ? decoded : (JSON.stringify(decoded) ?? "")).replace(
    /^\uFEFF/,
    "",
  );
  return JSON_START.test(text) ? fromJson(text, engine, { base, contexts }) : fromTurtle(text, base);
}
