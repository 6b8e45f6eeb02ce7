import { QuadrilleError } from "@quadrille/core";
import type { Quad } from "@rdfjs/types";
import { Parser } from "n3";
import { uniqueLabel } from "../labels.js";
import { formatName, type RdfFormat } from "./formats.js";
import { parseRdfXml } from "./rdf-xml.js";

export interface ParseOptions {
  /** What relative IRIs resolve against. */
  readonly base?: string;
  /** Starts the label of each blank node. The default differs for each call; `""` keeps the text's labels. */
  readonly blankPrefix?: string;
}

/**
 * Parses N-Quads, N-Triples, Turtle, TriG or RDF/XML. A syntax error has `line`.
 *
 * @example
 * graph.add(parseRdf(text, "turtle", { base: "https://a.example/" }));
 */
export function parseRdf(text: string, format: RdfFormat | "rdfxml", options: ParseOptions = {}): Quad[] {
  const name = format === "rdfxml" ? "RDF/XML" : formatName(format);
  const { base, blankPrefix = `${uniqueLabel()}_` } = options;
  try {
    if (format === "rdfxml") return parseRdfXml(text, base, blankPrefix);
    return new Parser({ format: name, baseIRI: base, blankNodePrefix: blankPrefix }).parse(text);
  } catch (cause) {
    if (cause instanceof QuadrilleError) throw cause;
    const { message, context } = cause as Error & { context?: { line: number } };
    const shown = JSON.stringify(message.slice(0, 200)).slice(1, -1).replaceAll('\\"', '"');
    const line = context?.line ?? (Number(/^(?:Line )?(\d+)/.exec(message)?.[1]) || undefined);
    throw new QuadrilleError("invalid-rdf", `the text is not ${name}: ${shown}`, { line, cause });
  }
}
