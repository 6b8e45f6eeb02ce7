// Writes N-Quads and N-Triples. A general writer scans each string several times, which is most of a large conversion.
import type { Literal, Quad, Term } from "@rdfjs/types";
import { XSD_STRING } from "../namespaces.js";

/** What canonical N-Quads escapes, and the control characters from U+0080, which can steer a terminal. */
const ESCAPED = /[^ !#-[\]-~\u00a0-\ufffd]/;
const ALL_ESCAPED = new RegExp(ESCAPED, "g");
/** Those of them that `JSON.stringify` spells in another way. It also escapes half of a surrogate pair. */
const NOT_AS_IN_JSON = /[^\t\n\r -~\u00a0-\ud7ff\ue000-\ufffd]/;

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

const escapeOf = (character: string): string =>
  '"\\\b\t\n\f\r'.includes(character) ? JSON.stringify(character).slice(1, -1) : unicodeEscape(character);

function quoted(text: string): string {
  if (!ESCAPED.test(text)) return `"${text}"`;
  return NOT_AS_IN_JSON.test(text) ? `"${text.replace(ALL_ESCAPED, escapeOf)}"` : JSON.stringify(text);
}

function resource({ termType, value }: Term): string {
  if (termType !== "NamedNode") return termType === "BlankNode" ? `_:${value}` : "";
  return `<${ESCAPED.test(value) ? value.replace(ALL_ESCAPED, escapeOf) : value}>`;
}

/** Predicates and datatypes, as they are written. */
const spelled = new Map<string, string>();

function recurring(term: Term): string {
  let text = spelled.get(term.value);
  if (text === undefined) {
    if (spelled.size >= 1000) spelled.clear();
    // Joining makes one flat string, which is quicker to copy than the pieces that `+` keeps.
    text = [resource(term), " "].join("");
    spelled.set(term.value, text);
  }
  return text;
}

function literal({ value, language, direction, datatype }: Literal): string {
  if (language) return `${quoted(value)}@${language}${direction ? `--${direction}` : ""} `;
  return datatype.value === XSD_STRING ? `${quoted(value)} ` : `${quoted(value)}^^${recurring(datatype)}`;
}

/** Writes a line for each quad. The quads must be such as RDF can hold. */
export function writeLines(quads: readonly Quad[], write: (line: string) => void): void {
  let last: Quad | undefined;
  let start = "";
  let end = "";
  for (const quad of quads) {
    const { subject, predicate, object, graph } = quad;
    if (subject !== last?.subject) start = `${resource(subject)} `;
    if (graph !== last?.graph) end = graph.termType === "DefaultGraph" ? ".\n" : `${resource(graph)} .\n`;
    write(
      start +
        recurring(predicate) +
        (object.termType === "Literal" ? literal(object) : `${resource(object)} `) +
        end,
    );
    last = quad;
  }
}
