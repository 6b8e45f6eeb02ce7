import type { Command } from "commander";
import { printPart } from "../display/parts.js";
import { printRoots } from "../display/roots.js";
import { addInputOptions } from "../options.js";
import { Around, type AroundNote } from "../run/around.js";
import { run } from "../run/run.js";
import type { PartTaskFactory, TaskFactory } from "../run/task.js";

export function readCommand(program: Command): void {
  addInputOptions(program.command("read"))
    .description("show documents as typed nodes, with what was repaired or left out")
    .option("--json", "print a line of JSON for each root")
    .option("--strict", "refuse a document that needs a repair")
    .action(async (inputs, _, command) => {
      const streaming = { needsRoot: true, assemble: () => new Around() };
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals() }, { streaming });
    });
}

export const createTask: TaskFactory = (reader) => async (document, printer) =>
  printRoots(await reader.readAll(document), document, printer, reader.engine, reader.options.json);

export const createPartTask: PartTaskFactory<never, AroundNote> = (reader) => async (part, printer) =>
  printPart(await reader.readAll(part), part, printer, reader);
