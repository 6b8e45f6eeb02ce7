import { existsSync } from "node:fs";
import type { QuadrilleError } from "@quadrille/core";
import type { Graph, QueryInfo, QueryLimits, QueryResult, Row, ServerGraph } from "@quadrille/graph";
import { idOfRoot } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { type Command, Option } from "commander";
import { asCsv, asJson, asTable } from "../display/results.js";
import { describeError, flagOf, UsageError } from "../errors.js";
import { readText } from "../input/bytes.js";
import { DocumentReader } from "../input/document-reader.js";
import { addFromOption, graphDocumentOf, JSON_OR_RDF_FILE, locationOf } from "../input/rdf.js";
import { addInputOptions, type Options, wholeNumber } from "../options.js";
import { clearProgress, printAll, showProgress } from "../output.js";
import { runHere } from "../run/run.js";
import type { Task } from "../run/task.js";

interface QueryFlags extends Options, Partial<QueryLimits> {
  readonly format: "table" | "csv" | "json";
  readonly endpoint?: string;
  readonly inference: boolean;
}

const LIMITS: Record<keyof QueryLimits, string> = {
  maxQueryLength: "characters in the query",
  maxQueryDepth: "levels of nesting in the query",
  maxQueryTriples: "triple patterns in the query",
  maxQueryParts: "groups, path steps and operators in the query",
  maxRows: "rows of the result",
};

export function queryCommand(program: Command): void {
  const query = program.command("query").argument("<sparql>", "a SPARQL 1.1 query, or a file that holds one");
  addFromOption(addInputOptions(query))
    .description("ask documents a question in SPARQL; the vocabularies' prefixes need no declaration")
    .addOption(
      new Option("--format <format>", "how to print rows").choices(["table", "csv", "json"]).default("table"),
    )
    .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }))
    .option("--endpoint <url>", "query a SPARQL server, after adding the inputs to it, if any are given")
    .option("--no-inference", "let a type or a property match only itself")
    .action((sparql, inputs, _, command) => runQuery(sparql, inputs, command.optsWithGlobals()));
  for (const [option, description] of Object.entries(LIMITS)) {
    query.addOption(
      new Option(`${flagOf(option)} <n>`, description)
        .argParser(wholeNumber)
        .helpGroup("Limits of the query:"),
    );
  }
}

async function runQuery(sparql: string, inputs: readonly string[], flags: QueryFlags): Promise<void> {
  const { connectGraph, createGraph, inspectQuery } = await import("@quadrille/graph");
  const reader = await DocumentReader.open(flags);
  const { engine } = reader;
  const limits = Object.fromEntries(Object.entries(flags).filter(([name]) => name in LIMITS));
  const isFile = existsSync(sparql) || !/[\s{<]/.test(sparql);
  // A mistake in the query should not wait until every document is loaded.
  const [text, info] = await (async () => {
    const source = isFile ? await readText(sparql) : sparql;
    return [source, await inspectQuery(engine, source, limits)] as const;
  })().catch((error: QuadrilleError) => {
    const place = error.line === undefined ? "" : `:${error.line}:${error.column ?? 1}`;
    throw new UsageError(`${isFile ? sparql : "query"}${place}: ${describeError(error)}`);
  });

  const { QUADRILLE_ENDPOINT_USER: username, QUADRILLE_ENDPOINT_PASSWORD: password } = process.env;
  const graph = flags.endpoint
    ? await connectGraph(engine, flags.endpoint, { ...limits, username, password })
    : createGraph(engine, limits);
  if (inputs.length > 0 || !flags.endpoint) await load(graph, inputs, reader, Boolean(flags.endpoint));
  showProgress(() => "Querying…", true);
  const result = await graph.query(text, { inference: flags.inference });
  clearProgress();
  await printAll(await format(result, info, flags, reader));
}

/** So many additions may wait for a server, which takes them in batches. */
const MAX_WAITING = 200;

async function load(
  graph: Graph | ServerGraph,
  inputs: readonly string[],
  reader: DocumentReader,
  isServer: boolean,
): Promise<void> {
  const waiting: Promise<unknown>[] = [];
  let failure: unknown;
  const task: Task = async (document, printer) => {
    const read = await graphDocumentOf(document, printer, reader);
    const added = graph.add(read, {
      // Files that share an id all count here. On a server, which outlives the files, the later replaces the earlier.
      name: (isServer && idOfRoot(read)) || locationOf(document),
      onDiagnostic: ({ message }) => printer.warn(`${document.name}: warning: ${message}`),
    });
    if (typeof added === "string") return;
    waiting.push(added.catch((error) => (failure ??= error)));
    if (waiting.length >= MAX_WAITING) await Promise.all(waiting.splice(0));
  };
  await runHere(inputs, reader, task, JSON_OR_RDF_FILE);
  await Promise.all(waiting);
  if (failure) throw failure;
}

async function format(
  result: QueryResult,
  { form, variables }: QueryInfo,
  flags: QueryFlags,
  { engine }: DocumentReader,
): Promise<Iterable<string>> {
  if (form === "ask") return [flags.format === "json" ? `{"head":{},"boolean":${result}}\n` : `${result}\n`];
  if (form === "select")
    return { table: asTable, csv: asCsv, json: asJson }[flags.format](variables, result as Row[], engine);
  const { createRdfWriter, writeJsonLd } = await import("@quadrille/rdf");
  const quads = result as Quad[];
  if (flags.format === "json") return [`${JSON.stringify(writeJsonLd(engine, quads), null, 2)}\n`];
  if (flags.format === "table") return createRdfWriter(engine, "turtle").write(quads);
  return asCsv(
    ["subject", "predicate", "object"],
    quads.map(({ subject, predicate, object }) => ({ subject, predicate, object })),
  );
}
