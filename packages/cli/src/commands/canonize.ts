import type { Command } from "commander";
import { addFromOption, graphDocumentsOf, JSON_OR_RDF_FILE, rdfFormatOf } from "../input/rdf.js";
import { addAlgorithmOptions, wholeNumber } from "../options.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function canonizeCommand(program: Command): void {
  addFromOption(addAlgorithmOptions(program.command("canonize")))
    .description("print each document's canonical N-Quads (RDFC-1.0)")
    .option("--max-iterations <n>", "steps to tell alike blank nodes apart (default: 2000)", wholeNumber)
    .action(async (inputs, { maxIterations }, command) => {
      const plan = {
        module: import.meta.url,
        options: command.optsWithGlobals(),
        settings: { maxIterations },
      };
      await run(inputs, plan, JSON_OR_RDF_FILE);
    });
}

export const createTask: TaskFactory<{ maxIterations?: number }> = async (reader, settings) => {
  const { canonize } = await import("@quadrille/rdf");
  return async (document, printer) => {
    const input = rdfFormatOf(document, reader)
      ? (await graphDocumentsOf(document, printer, reader))[0]
      : await reader.expand(document, printer);
    const nquads = await canonize(reader.engine, input, settings);
    if (reader.options.json)
      printer.print(`${JSON.stringify({ file: document.file, line: document.line, nquads })}\n`);
    // Each document labels its blank nodes afresh, so a comment marks where the next one starts.
    else printer.print(printer.isAlone ? nquads : `# ${document.name}\n${nquads}`);
  };
};
