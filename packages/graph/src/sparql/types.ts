import type { LdNode, PlacedDiagnostic } from "@quadrille/core";
import type { Quad, Term } from "@rdfjs/types";

/** A row of a SELECT: a term for each variable that is bound. */
export type Row = Record<string, Term | undefined>;

type Space = " " | "\n" | "\t" | "\r";

/** Whether a query has a keyword, which unlike the end of the variable `?TASK` starts the text or follows a space. */
type Has<
  Text extends string,
  Word extends string,
> = Text extends `${"" | `${string}${Space | ">"}`}${Word}${Space | "*" | "{"}${string}` ? true : false;

/** What stands before a query's first pattern, and so cannot be a subquery. */
type Head<Text extends string> = Text extends `${infer Start}{${string}` ? `${Start}{` : Text;

/** What a query gives, as far as the compiler can tell from its text. */
export type QueryResult<Text extends string = string> = Text extends unknown
  ? Has<Head<Text>, "SELECT"> extends true
    ? Row[]
    : Has<Head<Text>, "CONSTRUCT" | "DESCRIBE"> extends true
      ? Quad[]
      : Has<Head<Text>, "ASK"> extends true
        ? boolean
        : Row[] | Quad[] | boolean
  : never;

/** What a graph refuses. An error for a limit names its `option`. */
export interface QueryLimits {
  /** Characters in a query. The default is 100,000. */
  readonly maxQueryLength: number;
  /** Levels of nesting in a query. The default is 32. */
  readonly maxQueryDepth: number;
  /** Triple patterns in a query. The default is 100. */
  readonly maxQueryTriples: number;
  /** Groups, path steps and operators in a query; ten arguments count as one. The default is 250. */
  readonly maxQueryParts: number;
  /** Rows of a result, or that a CONSTRUCT or DESCRIBE is made from. The default is 1,000,000. */
  readonly maxRows: number;
}

/** A limit given here holds for this query, in place of the graph's. */
export interface QueryOptions extends Partial<QueryLimits> {
  /** Values for variables, by name. A string is a literal; a node stands for its id. */
  readonly bindings?: Readonly<Record<string, Term | LdNode | string | number | boolean | Date>>;
  /** Whether a type finds its subtypes, and a property its subproperties and inverses. They do by default. */
  readonly inference?: boolean;
  /** Milliseconds for the query. In process, the time for indexing the documents does not count. */
  readonly timeout?: number | undefined;
  /** Ends the query, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Hears of each term that its registered namespace lacks, with its line and column in the query. */
  readonly onDiagnostic?: (diagnostic: PlacedDiagnostic) => void;
}

/** What ends a query that takes too long. */
export type Bounds = Pick<QueryOptions, "timeout" | "signal">;

/** What can be known of a query without running it. */
export interface QueryInfo {
  readonly form: "select" | "ask" | "construct" | "describe";
  /** The columns of a SELECT, in order. */
  readonly variables: readonly string[];
}
