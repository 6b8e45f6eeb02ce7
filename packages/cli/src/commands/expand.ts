import type { Command } from "commander";
import { expandedInputOf } from "../input/expanded.js";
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
  const expanded = reader.engine.expand(await expandedInputOf(document, printer, reader));
  printJson(printer, expanded, reader.options.json);
};
