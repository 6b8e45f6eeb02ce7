import type { Command } from "commander";
import { addAlgorithmOptions } from "../options.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function expandCommand(program: Command): void {
  addAlgorithmOptions(program.command("expand"))
    .description("print the W3C expanded form")
    .action(async (inputs, _, command) => {
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals() });
    });
}

export const createTask: TaskFactory = (reader) => async (document, printer) => {
  const expanded = await reader.expand(document, printer);
  printJson(printer, expanded, reader.options.json);
};
