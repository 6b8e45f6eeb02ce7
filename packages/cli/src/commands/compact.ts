import type { Command } from "commander";
import { expandedInputOf } from "../input/expanded.js";
import { jsonArgument } from "../input/json-argument.js";
import { addAlgorithmOptions } from "../options.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

const ACTIVITY_STREAMS = "https://www.w3.org/ns/activitystreams";

export function compactCommand(program: Command): void {
  addAlgorithmOptions(program.command("compact"))
    .description("print the W3C compacted form")
    .option("-c, --context <context>", "a file, a URL or JSON", ACTIVITY_STREAMS)
    .action(async (inputs, { context }, command) => {
      const settings = await jsonArgument("--context", context);
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals(), settings });
    });
}

export const createTask: TaskFactory<unknown> = async (reader, context) => {
  const options = await reader.optionsForContext(context);
  return async (document, printer) => {
    const compacted = reader.engine.compact(
      await expandedInputOf(document, printer, reader),
      context,
      options,
    );
    printJson(printer, compacted, reader.options.json);
  };
};
