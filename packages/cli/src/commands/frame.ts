import type { Command } from "commander";
import { jsonArgument } from "../input/json-argument.js";
import { addAlgorithmOptions } from "../options.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function frameCommand(program: Command): void {
  addAlgorithmOptions(program.command("frame"))
    .description("print documents in the shape of a W3C frame")
    .requiredOption("-f, --frame <frame>", "a file or JSON")
    .action(async (inputs, { frame }, command) => {
      const settings = await jsonArgument("--frame", frame);
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals(), settings });
    });
}

export const createTask: TaskFactory<{ "@context"?: unknown } | null> = async (reader, pattern) => {
  const { frame } = await import("@quadrille/graph/jsonld");
  const options = await reader.optionsForContext(pattern?.["@context"] ?? null);
  return async (document, printer) => {
    const framed = await frame(reader.engine, await reader.expand(document, printer), pattern, options);
    printJson(printer, framed, reader.options.json);
  };
};
