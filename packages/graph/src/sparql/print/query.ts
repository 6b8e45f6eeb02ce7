// Writes a query for a store, from its syntax tree. Nothing of the user's text reaches the store but this way.
import { QuadrilleError } from "@quadrille/core";
import type { Term } from "@rdfjs/types";
import type { Expression, Pattern, PatternGraph, PatternValues, Query } from "@traqula/rules-sparql-1-1";
import { projectionOf, triplesIn } from "../tree.js";
import { printExpression } from "./expression.js";
import type { QueryPrinter } from "./printer.js";
import { printTriples } from "./triples.js";

const expression = (tree: Expression, printer: QueryPrinter): string =>
  printExpression(tree, printer, ({ patterns }) => group(patterns, printer));

/** Each group that mentions a bound variable starts with its value, so that it is bound in every scope. */
function group(patterns: readonly Pattern[], printer: QueryPrinter, since = printer.mentions.length): string {
  return printer.nested(() => {
    const parts = patterns.map((member) => pattern(member, printer));
    const values = [...new Set(printer.mentions.slice(since))].map(
      (name) => `VALUES ?${name} { ${printer.spell(printer.bindings.get(name) as Term)} }`,
    );
    return `{ ${[...values, ...parts].join(" ")} }`;
  });
}

function pattern(tree: Pattern, printer: QueryPrinter): string {
  switch (tree.subType) {
    case "bgp":
      return printTriples(triplesIn(tree.triples), printer);
    case "group":
      return group(tree.patterns, printer);
    case "union":
      return tree.patterns.map((member) => pattern(member, printer)).join(" UNION ");
    case "optional":
    case "minus":
      return `${tree.subType.toUpperCase()} ${group(tree.patterns, printer)}`;
    case "graph":
      return graph(tree, printer);
    case "filter":
      printer.countParts();
      return `FILTER (${expression(tree.expression, printer)})`;
    case "bind":
      printer.countParts();
      return `BIND (${expression(tree.expression, printer)} AS ${printer.target(tree.variable.value)})`;
    case "values":
      return values(tree, printer);
    case "select":
      return `{ ${select(tree, printer, "")} }`;
    case "service":
      throw new QuadrilleError(
        "service-refused",
        "a query never reaches the network, so it cannot use SERVICE; add the documents to the graph",
      );
  }
}

function graph({ name, patterns }: PatternGraph, printer: QueryPrinter): string {
  const outer = printer.graph;
  const text = printer.term(name);
  printer.needs.usesGraphs = true;
  printer.graph = text;
  const inner = `GRAPH ${text} ${group(patterns, printer)}`;
  printer.graph = outer;
  const guard = name.subType === "variable" && printer.layout.isDocument?.(text);
  return guard ? `{ ${inner} ${guard} }` : inner;
}

function values({ variables, values: rows }: PatternValues, printer: QueryPrinter): string {
  printer.countParts();
  const cells = rows.map((row) => {
    const terms = variables.map(({ value }) => (Object.hasOwn(row, value) ? row[value] : undefined));
    return `(${terms.map((term) => (term ? printer.term(term) : "UNDEF")).join(" ")})`;
  });
  return `VALUES (${variables.map((variable) => printer.term(variable)).join(" ")}) { ${cells.join(" ")} }`;
}

function columns(query: Query, printer: QueryPrinter): string {
  const items =
    query.subType === "select" && query.variables[0]?.type !== "wildcard"
      ? query.variables.map((item) => {
          if (item.type !== "pattern") return item.type === "term" ? printer.term(item) : "";
          printer.countParts();
          return `(${expression(item.expression, printer)} AS ${printer.target(item.variable.value)})`;
        })
      : projectionOf(query).map((name) => printer.variable(name));
  const isDistinct = query.subType === "select" && query.distinct;
  return `${isDistinct ? "DISTINCT " : ""}${items.join(" ") || `(1 AS ${printer.newVariable()})`}`;
}

function modifiers({ solutionModifiers }: Query, printer: QueryPrinter, rowLimit: number): string {
  const { group: grouping, having, order, limitOffset } = solutionModifiers;
  const print = (tree: Expression): string => {
    printer.countParts();
    return expression(tree, printer);
  };
  const clause = (keyword: string, items: readonly string[] = []): string =>
    items.length > 0 ? ` ${keyword} ${items.join(" ")}` : "";
  const groups = grouping?.groupings.map((item) => {
    if ("variable" in item) return `(${print(item.value)} AS ${printer.target(item.variable.value)})`;
    return item.subType === "variable" ? print(item) : `(${print(item)})`;
  });
  const conditions = having ? [`(${having.having.map(print).join(" && ")})`] : [];
  const orders = order?.orderDefs.map((by) => `${by.descending ? "DESC" : "ASC"}(${print(by.expression)})`);
  const limit = Math.min(limitOffset?.limit ?? Number.POSITIVE_INFINITY, rowLimit);
  // Oxigraph counts in 32 bits, and no result has more rows.
  const slice = (keyword: string, count: number): string =>
    ` ${keyword} ${Math.min(Math.floor(count), 2 ** 31 - 1)}`;
  return (
    clause("GROUP BY", groups) +
    clause("HAVING", conditions) +
    clause("ORDER BY", orders) +
    (Number.isFinite(limit) ? slice("LIMIT", limit) : "") +
    (limitOffset?.offset ? slice("OFFSET", limitOffset.offset) : "")
  );
}

function select(
  query: Query,
  printer: QueryPrinter,
  dataset: string,
  rowLimit = Number.POSITIVE_INFINITY,
): string {
  const since = printer.mentions.length;
  const head = query.subType === "ask" ? "ASK" : `SELECT ${columns(query, printer)}`;
  const tail =
    modifiers(query, printer, rowLimit) + (query.values ? ` ${values(query.values, printer)}` : "");
  return `${head}${dataset} WHERE ${group(query.where?.patterns ?? [], printer, since)}${tail}`;
}

/** An ASK as it is, and any other query as the SELECT of the rows that its result is made from. */
export function printQuery(query: Query, printer: QueryPrinter, rowLimit: number): string {
  const dataset = query.datasets.clauses.map(({ clauseType, value }) => {
    printer.needs.usesGraphs = true;
    return ` FROM ${clauseType === "named" ? "NAMED " : ""}${printer.term(value)}`;
  });
  return select(query, printer, dataset.join(""), query.subType === "ask" ? undefined : rowLimit);
}
