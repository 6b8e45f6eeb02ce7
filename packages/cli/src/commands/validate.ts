import type { PlacedDiagnostic } from "@quadrille/core";
import type { Command } from "commander";
import { byPosition } from "../input/document.js";
import { addInputOptions } from "../options.js";
import { count, printError } from "../output.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function validateCommand(program: Command): void {
  addInputOptions(program.command("validate"))
    .description("check documents against the vocabularies")
    .option("--json", "print a line of JSON for each document")
    .option("--strict", "count a warning or a repair as invalid too")
    .action(async (inputs, _, command) => {
      const { documents, failures } = await run(inputs, {
        module: import.meta.url,
        options: command.optsWithGlobals(),
      });
      printError(`${count(documents, "document")} checked, ${failures.toLocaleString("en")} invalid`);
    });
}

export const createTask: TaskFactory = (reader) => async (document, printer) => {
  const { engine, options } = reader;
  let diagnostics: PlacedDiagnostic[];
  try {
    const found = engine.validate(document.bytes, await reader.optionsOf(document));
    // For malformed text, reading throws an error that has the line and column.
    if (found[0]?.code === "invalid-json" || found[0]?.code === "invalid-encoding")
      engine.read(document.bytes);
    diagnostics = document.place(found);
  } catch (error) {
    diagnostics = [document.placeError(error)];
  }
  diagnostics = [...document.takeFaults(), ...diagnostics].sort(byPosition);
  const valid = !diagnostics.some(({ severity }) => severity === "error" || options.strict);
  if (!valid) printer.fail();
  if (options.json)
    printer.print(`${JSON.stringify({ file: document.file, line: document.line, valid, diagnostics })}\n`);
  else for (const diagnostic of diagnostics) printer.print(`${document.format(diagnostic)}\n`);
};
