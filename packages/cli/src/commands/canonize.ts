import type { InternalRdfOptions } from "@quadrille/core/internal";
import type { CanonizeOptions } from "@quadrille/rdf";
import { type Command, Option } from "commander";
import { DroppedParts } from "../input/dropped-parts.js";
import { expandedInputOf } from "../input/expanded.js";
import { addFromOption, graphDocumentOf, JSON_OR_RDF_FILE, rdfFormatOf } from "../input/rdf.js";
import { addAlgorithmOptions, wholeNumber } from "../options.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function canonizeCommand(program: Command): void {
  addFromOption(addAlgorithmOptions(program.command("canonize")))
    .description("print each document's canonical N-Quads (RDFC-1.0), and warn of what they lack")
    .addOption(
      new Option("--hash-algorithm <name>", "the hash that orders blank nodes")
        .choices(["SHA-256", "SHA-384"])
        .default("SHA-256"),
    )
    .addOption(
      new Option("--rdf-direction <form>", "keep the direction of texts").choices([
        "i18n-datatype",
        "compound-literal",
      ]),
    )
    .option(
      "--max-iterations <n>",
      "steps to tell alike blank nodes apart (default: from 2000, by size)",
      wholeNumber,
    )
    .action(async (inputs, { hashAlgorithm, rdfDirection, maxIterations, safe }, command) => {
      const plan = {
        module: import.meta.url,
        options: command.optsWithGlobals(),
        settings: { hashAlgorithm, rdfDirection, maxIterations, safe },
      };
      await run(inputs, plan, { wanted: JSON_OR_RDF_FILE });
    });
}

export const createTask: TaskFactory<CanonizeOptions> = async (reader, settings) => {
  const { canonize } = await import("@quadrille/rdf");
  return async (document, printer) => {
    const dropped = new DroppedParts();
    const input = rdfFormatOf(document, reader)
      ? await graphDocumentOf(document, printer, reader)
      : await expandedInputOf(document, printer, reader, { onEvent: dropped.onEvent });
    const options: CanonizeOptions & InternalRdfOptions = { ...settings, onLoss: dropped.onEvent };
    const nquads = await canonize(reader.engine, input, options);
    dropped.warn(document, printer);
    if (reader.options.json)
      printer.print(`${JSON.stringify({ file: document.file, line: document.line, nquads })}\n`);
    // Each document labels its blank nodes afresh, so a comment marks where the next one starts.
    else printer.print(printer.isAlone ? nquads : `# ${document.name}\n${nquads}`);
  };
};
