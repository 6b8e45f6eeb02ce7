import { flatten } from "@quadrille/core";
import type { Command } from "commander";
import { expandedInputOf } from "../input/expanded.js";
import { jsonArgument } from "../input/json-argument.js";
import { addAlgorithmOptions } from "../options.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function flattenCommand(program: Command): void {
  addAlgorithmOptions(program.command("flatten"))
    .description("print the W3C flattened form")
    .option("-c, --context <context>", "compact the result with this file, URL or JSON")
    .action(async (inputs, { context }, command) => {
      const settings = context === undefined ? null : await jsonArgument("--context", context);
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals(), settings });
    });
}

export const createTask: TaskFactory<unknown> = async (reader, context) => {
  const options = await reader.optionsForContext(context);
  return async (document, printer) => {
    const flattened = flatten(await expandedInputOf(document, printer, reader), context, options);
    printJson(printer, flattened, reader.options.json);
  };
};
