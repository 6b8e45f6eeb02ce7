// The rows of a query as a table, as CSV, or in the W3C's JSON format.
import type { Engine } from "@quadrille/core";
import type { Row } from "@quadrille/graph";
import { XSD_STRING } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import { tableLines } from "./table.js";
import { prefixedNameOf } from "./views.js";

const NUMERIC = /#(?:integer|decimal|double|float|int|long|(?:non)?(?:negative|positive)Integer)$/i;

const cellsOf = (row: Row, variables: readonly string[]): (Term | undefined)[] =>
  variables.map((name) => (Object.hasOwn(row, name) ? row[name] : undefined));

const plain = (term: Term | undefined): string =>
  term?.termType === "BlankNode" ? `_:${term.value}` : (term?.value ?? "");

export function asTable(
  variables: readonly string[],
  rows: readonly Row[],
  engine: Engine,
): Iterable<string> {
  const shown = (term: Term | undefined): string =>
    (term?.termType === "NamedNode" && prefixedNameOf(engine, term.value)) || plain(term);
  return tableLines(
    variables,
    rows.map((row) => cellsOf(row, variables).map(shown)),
  );
}

function csvCell(term: Term | undefined): string {
  let text = plain(term);
  const isNumber =
    term?.termType === "Literal" && NUMERIC.test(term.datatype.value) && Number.isFinite(Number(text));
  // A spreadsheet would run such a cell as a formula.
  if (!isNumber && (/^[=+\-@＝＋－＠]/.test(text.trimStart()) || /^[\t\r\n]/.test(text))) text = `'${text}`;
  // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** SPARQL 1.1 Query Results CSV Format. */
export function* asCsv(variables: readonly string[], rows: readonly Row[]): Iterable<string> {
  yield `${variables.join(",")}\r\n`;
  for (const row of rows) yield `${cellsOf(row, variables).map(csvCell).join(",")}\r\n`;
}

function termJson(term: Term): object {
  if (term.termType !== "Literal")
    return { type: term.termType === "BlankNode" ? "bnode" : "uri", value: term.value };
  const { value, language, datatype } = term;
  if (language) return { type: "literal", value, "xml:lang": language };
  return datatype.value === XSD_STRING
    ? { type: "literal", value }
    : { type: "literal", value, datatype: datatype.value };
}

/** SPARQL 1.1 Query Results JSON Format. */
export function* asJson(variables: readonly string[], rows: readonly Row[]): Iterable<string> {
  yield `{"head":{"vars":${JSON.stringify(variables)}},"results":{"bindings":[`;
  for (const [index, row] of rows.entries()) {
    const bound = Object.entries(row).flatMap(([name, term]) => (term ? [[name, termJson(term)]] : []));
    yield `${index === 0 ? "" : ","}\n${JSON.stringify(Object.fromEntries(bound))}`;
  }
  yield "\n]}}\n";
}
