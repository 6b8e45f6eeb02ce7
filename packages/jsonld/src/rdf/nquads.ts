// N-Quads as jsonld.js reads and writes them. Unlike the RDF syntaxes of `@quadrille/rdf`, they keep the labels of
// blank nodes and hold any IRI, with escapes. jsonld.js's own parser takes quadratic time.
import { quote } from "@quadrille/core/internal";
import { JsonLdError } from "../errors.js";
import type { Quad, Term } from "../types.js";
import {
  blankNode,
  defaultGraph,
  LANG_STRING,
  literal,
  namedNode,
  taggedLiteral,
  XSD_STRING,
} from "./terms.js";

const IRI = String.raw`<([^\0- <>"{}|^\x60]*)>`;
const LABEL = String.raw`_:([\w\u00c0-\ufffd](?:[\w.\u00b7\u00c0-\ufffd-]*[\w\u00b7\u00c0-\ufffd-])?)`;
const NODE = `(?:${IRI}|${LABEL})`;
const LITERAL = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"(?:\^\^${IRI}|@([a-zA-Z]+(?:-[a-zA-Z\d]+)*))?`;
const GAP = String.raw`[ \t]*`;
const STATEMENT = new RegExp(
  `^${GAP}${NODE}${GAP}${IRI}${GAP}(?:${NODE}|${LITERAL})${GAP}(?:${NODE}${GAP})?\\.${GAP}(?:#.*)?$`,
  "s",
);
const NO_STATEMENT = /^[ \t]*(?:#|$)/;

const CHARACTERS: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "\\": "\\",
};
const ESCAPES = new Map(Object.entries(CHARACTERS).map(([letter, character]) => [character, `\\${letter}`]));

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/gs,
    (all, short, long, letter) => {
      if (letter === undefined) return String.fromCodePoint(Number.parseInt(short ?? long, 16));
      return letter === "'" ? letter : (CHARACTERS[letter] ?? all);
    },
  );
}

function nodeOf(iri: string | undefined, label: string | undefined): Term | undefined {
  if (iri !== undefined) return namedNode(unescaped(iri));
  return label === undefined ? undefined : blankNode(label);
}

function literalOf(text: string, datatype: string | undefined, language: string | undefined): Term {
  if (language !== undefined) return taggedLiteral(unescaped(text), language);
  return literal(unescaped(text), datatype === undefined ? XSD_STRING : unescaped(datatype));
}

/** A statement that is given twice is there twice. */
export function parseNQuads(text: string): Quad[] {
  if (typeof text !== "string") throw new TypeError(`N-Quads are a string, not ${quote(text)}`);
  const quads: Quad[] = [];
  const graph = defaultGraph();
  const lines = text.replace(/^\ufeff/, "").split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const parts = STATEMENT.exec(line);
    if (parts) {
      quads.push({
        subject: nodeOf(parts[1], parts[2]) as Term,
        predicate: nodeOf(parts[3], undefined) as Term,
        object: nodeOf(parts[4], parts[5]) ?? literalOf(parts[6] as string, parts[7], parts[8]),
        graph: nodeOf(parts[9], parts[10]) ?? graph,
      });
    } else if (!NO_STATEMENT.test(line)) {
      const message = `N-Quads parse error on line ${index + 1}: ${quote(line)} is no statement`;
      throw new JsonLdError(message, "jsonld.SyntaxError", { line: index + 1 });
    }
  }
  return quads;
}

const codeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
const textEscape = (character: string): string => ESCAPES.get(character) ?? codeEscape(character);

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: N-Quads escape them.
const escapeIri = (iri: string): string => iri.replace(/[\0- <>"{}|^`\\]/g, codeEscape);
// To test is quicker than to replace nothing.
const quoted = (text: string): string =>
  /[\0-\x1f\x7f"\\]/.test(text) ? `"${text.replace(/[\0-\x1f\x7f"\\]/g, textEscape)}"` : `"${text}"`;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: N-Quads escape them.

function termText({ termType, value, datatype, language }: Term, isPlain: boolean): string {
  if (termType === "BlankNode") return `_:${value}`;
  if (!datatype) return `<${isPlain ? value : escapeIri(value)}>`;
  if (datatype.value === LANG_STRING) return language ? `${quoted(value)}@${language}` : quoted(value);
  return datatype.value === XSD_STRING ? quoted(value) : `${quoted(value)}^^${termText(datatype, isPlain)}`;
}

/** `isPlain` says that no IRI needs an escape, which spares a quarter of the time. */
export function statementText({ subject, predicate, object, graph }: Quad, isPlain: boolean): string {
  const end = graph.termType === "DefaultGraph" ? ".\n" : `${termText(graph, isPlain)} .\n`;
  // A joined string is flat, and so is quicker to sort than a concatenated one.
  return [termText(subject, isPlain), termText(predicate, isPlain), termText(object, isPlain), end].join(" ");
}
