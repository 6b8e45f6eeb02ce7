import type { Quad } from "@rdfjs/types";
import type { QueryInfo, QueryOptions, QueryResult, Row } from "./types.js";

/** Answers SPARQL 1.1 queries on the union of its documents. */
export interface Queryable {
  /**
   * Runs a SELECT, and gives its rows.
   *
   * @example
   * const rows = await graph.select("SELECT ?who { ?x a as:Like; as:actor ?who }");
   */
  select(query: string, options?: QueryOptions): Promise<Row[]>;
  /** Runs an ASK. */
  ask(query: string, options?: QueryOptions): Promise<boolean>;
  /** Runs a CONSTRUCT or a DESCRIBE, and gives its quads. */
  construct(query: string, options?: QueryOptions): Promise<Quad[]>;
  /** Runs a query of any form. It gives rows, a boolean or quads. */
  query<Text extends string>(query: Text, options?: QueryOptions): Promise<QueryResult<Text>>;
}

export type Forms = readonly QueryInfo["form"][];

/** The four methods, on a function that refuses a query whose form is not among `forms`. */
export function queryMethods(
  run: (query: string, options: QueryOptions, forms: Forms | undefined) => Promise<QueryResult>,
): Queryable {
  const method =
    (forms?: Forms) =>
    (query: string, options: QueryOptions = {}) =>
      run(query, options, forms);
  return {
    select: method(["select"]),
    ask: method(["ask"]),
    construct: method(["construct", "describe"]),
    query: method(),
  } as Queryable;
}
