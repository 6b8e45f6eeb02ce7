import { type Engine, isDocument } from "@quadrille/core";
import type { RdfFormat } from "@quadrille/rdf";
import { idOfRoot, writeLines } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { type Command, Option } from "commander";
import type { Document } from "../input/document.js";
import { DocumentReader } from "../input/document-reader.js";
import { expandedInputOf } from "../input/expanded.js";
import {
  addFromOption,
  fileUrlOf,
  graphDocumentOf,
  JSON_OR_RDF_FILE,
  loadRdf,
  locationOf,
  RDF_FORMATS,
  rdfFormatOf,
} from "../input/rdf.js";
import { PartJoiner, type PartNote, quadsOfPart } from "../input/statements.js";
import { addInputOptions } from "../options.js";
import { print } from "../output.js";
import type { Assembly } from "../run/assembly.js";
import { type Printer, printJson } from "../run/printer.js";
import { run, runHere } from "../run/run.js";
import type { PartTaskFactory, TaskFactory } from "../run/task.js";

interface ConvertFlags {
  readonly to: RdfFormat | "jsonld" | "dot";
  readonly graphs?: boolean;
  readonly exact?: boolean;
}

export function convertCommand(program: Command): void {
  addFromOption(addInputOptions(program.command("convert")))
    .description("convert documents, as `read` gives them, to RDF, normalized JSON-LD or a picture")
    .addOption(
      new Option("--to <format>", "the syntax to write")
        .choices([...RDF_FORMATS, "jsonld", "dot"])
        .default("nquads"),
    )
    .option("--graphs", "put each document in a graph named by its id, as trig always does")
    .option("--exact", "use the W3C conversion to RDF, with no repairs")
    .option("--strict", "refuse a document that needs a repair")
    .option("--json", "print each JSON-LD result on one line, as for several documents")
    .action(async (inputs, { to, graphs, exact }: ConvertFlags, command) => {
      const options = command.optsWithGlobals();
      const settings = { to, graphs: graphs || to === "trig", exact };
      const reader = await DocumentReader.open(options);
      if (to === "dot") return draw(inputs, reader, settings);
      const streaming =
        to === "jsonld" ? undefined : { needsRoot: false, assemble: () => joinerFor(reader, to) };
      await run(
        inputs,
        { module: import.meta.url, options, settings },
        { wanted: JSON_OR_RDF_FILE, streaming, reader },
      );
    });
}

async function quadsOf(
  document: Document,
  printer: Printer,
  reader: DocumentReader,
  { graphs, exact }: ConvertFlags,
): Promise<Quad[]> {
  const { documentQuads } = await loadRdf();
  const { engine } = reader;
  const isRdf = rdfFormatOf(document, reader) !== undefined;
  const read =
    exact && !isRdf
      ? engine.toRdf(await expandedInputOf(document, printer, reader, { defaultBase: fileUrlOf(document) }))
      : await graphDocumentOf(document, printer, reader);
  return documentQuads(engine, read, {
    name: graphs && !isRdf ? (idOfRoot(read) ?? locationOf(document)) : undefined,
    blankPrefix: `${printer.label}r0_`,
    onDiagnostic: ({ message }) => printer.warn(`${document.name}: warning: ${message}`),
  });
}

/** A picture is of all the documents together. */
async function draw(
  inputs: readonly string[],
  reader: DocumentReader,
  settings: ConvertFlags,
): Promise<void> {
  const { writeDot } = await loadRdf();
  const all: Quad[][] = [];
  const gather = async (document: Document, printer: Printer): Promise<void> => {
    all.push(await quadsOf(document, printer, await reader.forText(document.bytes), settings));
  };
  await runHere(inputs, reader, gather, JSON_OR_RDF_FILE);
  const quads = all.flat();
  await print(writeDot((await reader.forResults(quads)).engine, quads));
}

/** A writer for each document declares its own prefixes, so the output is the same on any number of threads. */
async function printQuads(
  quads: readonly Quad[],
  format: RdfFormat,
  engine: Engine,
  print: Printer["print"],
): Promise<void> {
  const { createRdfWriter } = await loadRdf();
  // These quads have been checked, and a line needs nothing but its own.
  if (format === "nquads") writeLines(quads, print);
  else for (const text of createRdfWriter(engine, format).write(quads)) print(text);
}

export const createTask: TaskFactory<ConvertFlags> = async (reader, settings) => {
  const { writeJsonLd } = await loadRdf();
  const { engine, options } = reader;
  if (settings.to === "jsonld") {
    return async (document, printer) => {
      const read = await graphDocumentOf(document, printer, reader, { staysRelative: true });
      printJson(
        printer,
        isDocument(read) ? engine.write(read, { normalize: true }) : writeJsonLd(engine, read),
        options.json,
      );
    };
  }
  return async (document, printer) =>
    printQuads(
      await quadsOf(document, printer, reader, settings),
      settings.to as RdfFormat,
      engine,
      printer.print,
    );
};

export const createPartTask: PartTaskFactory<ConvertFlags, PartNote> =
  (reader, settings) => async (part, printer) => {
    const { quads, note } = await quadsOfPart(part, printer, reader, {
      exact: settings.exact,
      namedBy: settings.graphs ? "id" : undefined,
    });
    await printQuads(quads, settings.to as RdfFormat, reader.engine, printer.print);
    return note;
  };

function joinerFor(reader: DocumentReader, format: RdfFormat): Assembly<PartNote> {
  const joiner = new PartJoiner(reader);
  const write = async (quads: readonly Quad[]): Promise<void> => {
    const texts: string[] = [];
    await printQuads(quads, format, reader.engine, (text) => texts.push(text));
    await print(texts.join(""));
  };
  return { add: (note, part) => write(joiner.add(note, part)), end: (ending) => write(joiner.end(ending)) };
}
