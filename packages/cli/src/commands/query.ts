import { existsSync } from "node:fs";
import type { Diagnostic, PlacedDiagnostic, QuadrilleError } from "@quadrille/core";
import { packQuads } from "@quadrille/core/internal";
import type { Graph, QueryInfo, QueryLimits, QueryResult, Row, ServerGraph } from "@quadrille/graph";
import type { QuerySight } from "@quadrille/graph/internal";
import { idOfRoot, RDF_TYPE } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { type Command, Option } from "commander";
import { asCsv, asJson, asTable } from "../display/results.js";
import { describeError, flagOf, UsageError } from "../errors.js";
import { readText } from "../input/bytes.js";
import { DocumentReader } from "../input/document-reader.js";
import { addFromOption, graphDocumentOf, JSON_OR_RDF_FILE, loadRdf, locationOf } from "../input/rdf.js";
import { type PartNote, quadsOfPart } from "../input/statements.js";
import { addInputOptions, type Options, wholeNumber } from "../options.js";
import { clearProgress, printAll, printError, showProgress } from "../output.js";
import { GraphLoader, type Statements } from "../run/loading.js";
import { run } from "../run/run.js";
import type { PartTaskFactory, TaskFactory } from "../run/task.js";

interface QueryFlags extends Options, Partial<QueryLimits> {
  readonly format: "table" | "csv" | "json";
  readonly endpoint?: string;
  readonly inference: boolean;
  readonly timeout?: number;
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
    .option("--timeout <ms>", "end a query that takes longer; reading the inputs does not count", wholeNumber)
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
  const { sightOf } = await import("@quadrille/graph/internal");
  const reader = await DocumentReader.open(flags);
  const limits = Object.fromEntries(Object.entries(flags).filter(([name]) => name in LIMITS));
  const isFile = existsSync(sparql) || !/[\s{<]/.test(sparql);
  const placeOf = ({ line, column = 1 }: { line?: number; column?: number }): string =>
    `${isFile ? sparql : "query"}${line === undefined ? "" : `:${line}:${column}`}`;
  const onDiagnostic = (found: PlacedDiagnostic): void => {
    const severity = flags.severity?.[found.code] ?? found.severity;
    if (severity !== "off") printError(`${placeOf(found)}: ${severity}: ${found.message} [${found.code}]`);
  };
  // A mistake in the query should not wait until every document is loaded.
  const [text, engine, info] = await (async () => {
    const source = isFile ? await readText(sparql) : sparql;
    const { engine } = await reader.forArgument(source);
    return [source, engine, await inspectQuery(engine, source, { ...limits, onDiagnostic })] as const;
  })().catch((error: QuadrilleError) => {
    throw new UsageError(`${placeOf(error)}: ${describeError(error)}`);
  });

  const { QUADRILLE_ENDPOINT_USER: username, QUADRILLE_ENDPOINT_PASSWORD: password } = process.env;
  const graph = flags.endpoint
    ? await connectGraph(engine, flags.endpoint, { ...limits, username, password })
    : createGraph(engine, limits);
  const { inference, timeout } = flags;
  // A server keeps the documents for later queries too.
  const sight = flags.endpoint ? {} : sightOf(engine, text, { ...limits, inference });
  if (inputs.length > 0 || !flags.endpoint) await load(graph, inputs, reader, sight);
  showProgress(() => "Querying…", true);
  const result = await graph.query(text, { inference, timeout });
  clearProgress();
  await printAll(await format(result, info, flags, reader));
}

/** Makes a filter for statements. A query can see that a graph exists, so each keeps its first. */
function keeperOf({ predicates, types }: QuerySight): (quads: Quad[]) => Quad[] {
  const isSeen = ({ predicate: { value }, object }: Quad): boolean =>
    predicates?.has(value) !== false && (value !== RDF_TYPE || types?.has(object.value) !== false);
  return (quads) => {
    const graphs = new Set<string>();
    const isFirst = ({ graph }: Quad): boolean =>
      !graphs.has(graph.value) && Boolean(graphs.add(graph.value));
    return quads.filter((quad) => isFirst(quad) || isSeen(quad));
  };
}

// Files that share an id all count in process. On a server, which outlives the files, the later replaces the earlier.
const namingFor = ({ options }: DocumentReader): "id" | "place" =>
  (options as QueryFlags).endpoint ? "id" : "place";

export const createTask: TaskFactory<QuerySight> = async (reader, settings) => {
  const { documentQuads } = await loadRdf();
  const keep = keeperOf(settings);
  return async (document, printer): Promise<Statements> => {
    const read = await graphDocumentOf(document, printer, reader);
    const name = (namingFor(reader) === "id" && idOfRoot(read)) || locationOf(document);
    const onDiagnostic = ({ message }: Diagnostic): void =>
      printer.warn(`${document.name}: warning: ${message}`);
    return { name, quads: packQuads(keep(documentQuads(reader.engine, read, { name, onDiagnostic }))) };
  };
};

export const createPartTask: PartTaskFactory<QuerySight, Statements & PartNote> = (reader, settings) => {
  const keep = keeperOf(settings);
  return async (part, printer) => {
    const { quads, name, note } = await quadsOfPart(part, printer, reader, { namedBy: namingFor(reader) });
    return { ...note, name: name as string, quads: packQuads(keep(quads)) };
  };
};

async function load(
  graph: Graph | ServerGraph,
  inputs: readonly string[],
  reader: DocumentReader,
  settings: QuerySight,
): Promise<void> {
  const loader = new GraphLoader(graph, reader, keeperOf(settings));
  await run(
    inputs,
    { module: import.meta.url, options: reader.options, settings },
    {
      reader,
      wanted: JSON_OR_RDF_FILE,
      take: (statements) => loader.take(statements),
      streaming: { needsRoot: false, assemble: () => loader.assemble() },
    },
  );
  await loader.settle();
}

async function format(
  result: QueryResult,
  { form, variables }: QueryInfo,
  flags: QueryFlags,
  reader: DocumentReader,
): Promise<Iterable<string>> {
  if (form === "ask") return [flags.format === "json" ? `{"head":{},"boolean":${result}}\n` : `${result}\n`];
  const { engine } = await reader.forResults(result as Row[] | Quad[]);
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
