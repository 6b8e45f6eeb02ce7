// Writes a query for a store, from its syntax tree. Nothing of the user's text reaches the store but this way.
import { QuadrilleError } from "@quadrille/core";
import type { Term } from "@rdfjs/types";
import type { Expression, Pattern, PatternGraph, PatternValues, Query } from "@traqula/rules-sparql-1-1";
import { printExpression } from "./print-expression.js";
import { printTriples } from "./print-triples.js";
import type { Printing } from "./printing.js";
import { projectionOf, triplesIn } from "./tree.js";

const expression = (tree: Expression, printing: Printing): string =>
  printExpression(tree, printing, ({ patterns }) => group(patterns, printing));

/** Each group that mentions a bound variable starts with its value, so that it is bound in every scope. */
function group(patterns: readonly Pattern[], printing: Printing, since = printing.mentions.length): string {
  return printing.nested(() => {
    const parts = patterns.map((member) => pattern(member, printing));
    const values = [...new Set(printing.mentions.slice(since))].map(
      (name) => `VALUES ?${name} { ${printing.spell(printing.bindings.get(name) as Term)} }`,
    );
    return `{ ${[...values, ...parts].join(" ")} }`;
  });
}

function pattern(tree: Pattern, printing: Printing): string {
  switch (tree.subType) {
    case "bgp":
      return printTriples(triplesIn(tree.triples), printing);
    case "group":
      return group(tree.patterns, printing);
    case "union":
      return tree.patterns.map((member) => pattern(member, printing)).join(" UNION ");
    case "optional":
    case "minus":
      return `${tree.subType.toUpperCase()} ${group(tree.patterns, printing)}`;
    case "graph":
      return graph(tree, printing);
    case "filter":
      printing.count();
      return `FILTER (${expression(tree.expression, printing)})`;
    case "bind":
      printing.count();
      return `BIND (${expression(tree.expression, printing)} AS ${printing.target(tree.variable.value)})`;
    case "values":
      return values(tree, printing);
    case "select":
      return `{ ${select(tree, printing, "")} }`;
    case "service":
      throw new QuadrilleError(
        "service-refused",
        "a query never reaches the network, so it cannot use SERVICE; add the documents to the graph",
      );
  }
}

function graph({ name, patterns }: PatternGraph, printing: Printing): string {
  const outer = printing.graph;
  const text = printing.term(name);
  printing.needs.usesGraphs = true;
  printing.graph = text;
  const inner = `GRAPH ${text} ${group(patterns, printing)}`;
  printing.graph = outer;
  const guard = name.subType === "variable" && printing.layout.isDocument?.(text);
  return guard ? `{ ${inner} ${guard} }` : inner;
}

function values({ variables, values: rows }: PatternValues, printing: Printing): string {
  printing.count();
  const cells = rows.map((row) => {
    const terms = variables.map(({ value }) => (Object.hasOwn(row, value) ? row[value] : undefined));
    return `(${terms.map((term) => (term ? printing.term(term) : "UNDEF")).join(" ")})`;
  });
  return `VALUES (${variables.map((variable) => printing.term(variable)).join(" ")}) { ${cells.join(" ")} }`;
}

function columns(query: Query, printing: Printing): string {
  const items =
    query.subType === "select" && query.variables[0]?.type !== "wildcard"
      ? query.variables.map((item) => {
          if (item.type !== "pattern") return item.type === "term" ? printing.term(item) : "";
          printing.count();
          return `(${expression(item.expression, printing)} AS ${printing.target(item.variable.value)})`;
        })
      : projectionOf(query).map((name) => printing.variable(name));
  const isDistinct = query.subType === "select" && query.distinct;
  return `${isDistinct ? "DISTINCT " : ""}${items.join(" ") || `(1 AS ${printing.newVariable()})`}`;
}

function modifiers({ solutionModifiers }: Query, printing: Printing, mostRows: number): string {
  const { group: grouping, having, order, limitOffset } = solutionModifiers;
  const print = (tree: Expression): string => {
    printing.count();
    return expression(tree, printing);
  };
  const clause = (keyword: string, items: readonly string[] = []): string =>
    items.length > 0 ? ` ${keyword} ${items.join(" ")}` : "";
  const groups = grouping?.groupings.map((item) => {
    if ("variable" in item) return `(${print(item.value)} AS ${printing.target(item.variable.value)})`;
    return item.subType === "variable" ? print(item) : `(${print(item)})`;
  });
  const conditions = having ? [`(${having.having.map(print).join(" && ")})`] : [];
  const orders = order?.orderDefs.map((by) => `${by.descending ? "DESC" : "ASC"}(${print(by.expression)})`);
  const limit = Math.min(limitOffset?.limit ?? Number.POSITIVE_INFINITY, mostRows);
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
  printing: Printing,
  dataset: string,
  mostRows = Number.POSITIVE_INFINITY,
): string {
  const since = printing.mentions.length;
  const head = query.subType === "ask" ? "ASK" : `SELECT ${columns(query, printing)}`;
  const tail =
    modifiers(query, printing, mostRows) + (query.values ? ` ${values(query.values, printing)}` : "");
  return `${head}${dataset} WHERE ${group(query.where?.patterns ?? [], printing, since)}${tail}`;
}

/** An ASK as it is, and any other query as the SELECT of the rows that its result is made from. */
export function printQuery(query: Query, printing: Printing, mostRows: number): string {
  const dataset = query.datasets.clauses.map(({ clauseType, value }) => {
    printing.needs.usesGraphs = true;
    return ` FROM ${clauseType === "named" ? "NAMED " : ""}${printing.term(value)}`;
  });
  return select(query, printing, dataset.join(""), query.subType === "ask" ? undefined : mostRows);
}
