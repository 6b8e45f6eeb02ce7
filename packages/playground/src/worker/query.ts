import { type Engine, QuadrilleError } from "@quadrille/core";
import { createGraph, type Graph, inspectQuery, type Row } from "@quadrille/graph";
import { writeRdf } from "@quadrille/rdf";
import { XSD_STRING } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { MAX_ROWS } from "../limits.js";
import type { Jobs, Mark, QueryAnswer } from "../protocol.js";
import type { Work } from "../work.js";
import { engineFor } from "./engine.js";
import { markInQuery, markSyntaxError } from "./query-marks.js";
import { sourceOf } from "./source.js";
import { statementsOf } from "./statements.js";
import { quadTable, showTerm } from "./terms.js";
import { describeError, printJson } from "./text.js";

type Result = QueryAnswer["result"];

/** The quads go straight into the dataset, since `graph.add` would relabel blank nodes and merge named graphs. */
function graphOf(engine: Engine, work: Work): Graph {
  const graph = createGraph(engine);
  try {
    for (const quad of statementsOf(engine, sourceOf(work)).quads) graph.dataset.add(quad);
  } catch (cause) {
    throw new Error(`The document cannot be read. ${describeError(cause)}`, { cause });
  }
  return graph;
}

/** A term in the SPARQL 1.1 Query Results JSON Format, section 3.2.2. */
function termJson(term: Term): object {
  const { termType, value } = term;
  if (termType !== "Literal") return { type: termType === "BlankNode" ? "bnode" : "uri", value };
  if (term.language) return { type: "literal", value, "xml:lang": term.language };
  const datatype = term.datatype.value;
  return datatype === XSD_STRING ? { type: "literal", value } : { type: "literal", value, datatype };
}

const resultsFile = (json: object) => ({ name: "results.json", text: printJson(json) });

function rowsResult(engine: Engine, variables: readonly string[], rows: readonly Row[]): Result {
  const items = rows.slice(0, MAX_ROWS).map((row) => variables.map((name) => showTerm(engine, row[name])));
  const bindings = rows.map((row) =>
    Object.fromEntries(Object.entries(row).flatMap(([name, term]) => (term ? [[name, termJson(term)]] : []))),
  );
  return {
    shown: { columns: variables.map((name) => `?${name}`), rows: { items, total: rows.length } },
    file: resultsFile({ head: { vars: variables }, results: { bindings } }),
  };
}

async function run(engine: Engine, work: Work, marks: Mark[]): Promise<Result> {
  const { form, variables } = await inspectQuery(engine, work.query, {
    onDiagnostic: (found) => marks.push(markInQuery(work.query, found)),
  });
  const result = await graphOf(engine, work).query(work.query);
  if (typeof result === "boolean") return { shown: result, file: resultsFile({ head: {}, boolean: result }) };
  if (form === "select") return rowsResult(engine, variables, result as Row[]);
  const quads = result as Quad[];
  return {
    shown: quadTable(engine, quads),
    file: { name: "results.nq", text: writeRdf(engine, quads, "nquads") },
  };
}

export const query: Jobs["query"] = async (work) => {
  const marks: Mark[] = [];
  try {
    return { marks, result: await run(engineFor(work).engine, work, marks) };
  } catch (error) {
    if (!(error instanceof QuadrilleError) || error.line === undefined) throw error;
    return { marks: [markSyntaxError(work.query, error, { line: error.line, column: error.column ?? 1 })] };
  }
};
