// Runs a query on a store. This module and its parser load when the first query comes.
import { type Engine, QuadrilleError } from "@quadrille/core";
import { isStackOverflow, limitsFrom, quote } from "@quadrille/core/internal";
import { limitError, prefixesOf } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import type { Query } from "@traqula/rules-sparql-1-1";
import { bindingsFrom } from "./bindings.js";
import { construct, describe } from "./graph-forms.js";
import { Inference } from "./inference.js";
import { QUERY_LIMITS } from "./limits.js";
import { parseQuery } from "./parse.js";
import { type QueryNeeds, QueryPrinter, type StoreLayout } from "./print/printer.js";
import { printQuery } from "./print/query.js";
import type { Forms } from "./queryable.js";
import { rowsOf, type SparqlResults } from "./results.js";
import { sparqlTerm } from "./stored-terms.js";
import { projectionOf, rdfTerm, triplesIn } from "./tree.js";
import type { Bounds, QueryInfo, QueryLimits, QueryOptions, QueryResult, Row } from "./types.js";
import { unknownTermsIn } from "./unknown-terms.js";

/** What answers SELECT and ASK. */
export interface Store {
  /** Whether a query should carry a LIMIT that stops it past `maxRows`. */
  readonly takesLimit: boolean;
  /** Makes the store ready for a query. */
  prepare(needs: QueryNeeds, bounds: Bounds): Promise<StoreLayout>;
  answer(query: string, needs: QueryNeeds, bounds: Bounds): SparqlResults | Promise<SparqlResults>;
  /** A resulting triple with its literal as a document spelled it. */
  asWritten?(triple: Quad): Quad;
}

function print(
  engine: Engine,
  query: Query,
  layout: StoreLayout,
  limits: QueryLimits,
  options: QueryOptions,
  rowLimit: number,
) {
  const { clauses } = query.datasets;
  const printer = new QueryPrinter(
    // FROM names the graphs, whatever the store's layout.
    clauses.length > 0 ? { ...layout, union: undefined, isDocument: undefined } : layout,
    limits,
    bindingsFrom(options),
    new Inference(engine, options.inference !== false),
    clauses.filter(({ clauseType }) => clauseType === "default").length > 1,
  );
  let text: string;
  try {
    text = printQuery(query, printer, rowLimit);
  } catch (cause) {
    throw isStackOverflow(cause)
      ? limitError("maxQueryDepth", "the query is nested too deeply", cause)
      : cause;
  }
  const unused = [...printer.bindings.keys()].find((name) => !printer.mentions.includes(name));
  if (unused !== undefined) {
    throw new QuadrilleError("invalid-binding", `the query has no variable ${quote(unused)} to bind`);
  }
  return { text, needs: printer.needs, types: printer.types };
}

function parse(engine: Engine, text: string, limits: QueryLimits, { onDiagnostic }: QueryOptions): Query {
  const query = parseQuery(text, prefixesOf(engine), limits);
  if (onDiagnostic) for (const diagnostic of unknownTermsIn(engine, query, text)) onDiagnostic(diagnostic);
  return query;
}

export function inspect(engine: Engine, text: string, limits: QueryLimits, options: QueryOptions): QueryInfo {
  const query = parse(engine, text, limits, options);
  print(engine, query, {}, limits, {}, limits.maxRows);
  return { form: query.subType, variables: query.subType === "select" ? projectionOf(query) : [] };
}

/** The statements that a query can see. Where a list is missing, any may count. It may also see that a graph exists. */
export interface QuerySight {
  readonly predicates?: ReadonlySet<string> | undefined;
  /** The values of `rdf:type`. */
  readonly types?: ReadonlySet<string> | undefined;
}

export function sightOf(engine: Engine, text: string, options: QueryOptions): QuerySight {
  const limits = limitsFrom(QUERY_LIMITS, options);
  const query = parse(engine, text, limits, {});
  const {
    needs: { predicates },
    types,
  } = print(engine, query, {}, limits, options, limits.maxRows);
  return predicates && query.subType !== "describe" ? { predicates, types } : {};
}

export async function run(
  engine: Engine,
  store: Store,
  text: string,
  defaults: QueryLimits,
  options: QueryOptions,
  forms?: Forms,
): Promise<QueryResult> {
  const limits = limitsFrom(defaults, options);
  limitsFrom({ timeout: 0 }, options);
  options.signal?.throwIfAborted();
  const query = parse(engine, text, limits, options);
  if (forms && !forms.includes(query.subType)) {
    const message = `this is no ${forms.join(" or ").toUpperCase()} query; run a ${query.subType.toUpperCase()} with the method query`;
    throw new QuadrilleError("invalid-query", message);
  }
  const rowLimit = store.takesLimit ? limits.maxRows + 1 : Number.POSITIVE_INFINITY;
  // A query that is refused must not wait for the store to load.
  const { needs } = print(engine, query, {}, limits, options, rowLimit);
  const layout = await store.prepare(needs, options);
  const printed = print(engine, query, layout, limits, options, rowLimit);
  const results = await store.answer(printed.text, needs, options);
  if (query.subType === "ask") return results.boolean ?? Boolean(results.results?.bindings.length);

  function checkSize(size: number): void {
    if (size > limits.maxRows) throw limitError("maxRows", `the result has more than ${limits.maxRows} rows`);
  }
  checkSize(results.results?.bindings.length ?? 0);
  const rows = rowsOf(results, projectionOf(query));
  if (query.subType === "select") return rows;

  async function about(subjects: readonly Term[]): Promise<Row[]> {
    const from = query.datasets.clauses.filter(({ clauseType }) => clauseType === "default");
    const graphs =
      from.length > 0
        ? from.map(({ value }) => sparqlTerm(rdfTerm(value)))
        : layout.union
          ? [`<${layout.union}>`]
          : [];
    const dataset = graphs.map((graph) => `FROM ${graph}`).join(" ");
    const lookup = `SELECT ?s ?p ?o ${dataset} WHERE { VALUES ?s { ${subjects.map(sparqlTerm).join(" ")} } ?s ?p ?o }`;
    return rowsOf(
      await store.answer(lookup, { predicates: undefined, usesGraphs: from.length > 0 }, options),
      ["s", "p", "o"],
    );
  }

  const triples =
    query.subType === "construct"
      ? construct(triplesIn(query.template.triples), rows, checkSize)
      : await describe(
          [
            ...query.variables.map((item) =>
              item.type === "term" && item.subType === "namedNode" ? rdfTerm(item) : undefined,
            ),
            ...rows.flatMap((row) => Object.values(row)),
          ],
          about,
          checkSize,
        );
  return triples.map((triple) => store.asWritten?.(triple) ?? triple);
}
