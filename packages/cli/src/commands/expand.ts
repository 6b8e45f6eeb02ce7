import { expandedPart } from "@quadrille/core/internal";
import type { Command } from "commander";
import { expandedInputOf } from "../input/expanded.js";
import { addAlgorithmOptions } from "../options.js";
import { Around, type AroundNote, PLACEHOLDER, sidesOf } from "../run/around.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { PartTaskFactory, TaskFactory } from "../run/task.js";

export function expandCommand(program: Command): void {
  addAlgorithmOptions(program.command("expand"))
    .description("print the W3C expanded form")
    .action(async (inputs, _, command) => {
      const streaming = { needsRoot: true, assemble: () => new Around() };
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals() }, { streaming });
    });
}

export const createTask: TaskFactory = (reader) => async (document, printer) => {
  const expanded = reader.engine.expand(await expandedInputOf(document, printer, reader));
  printJson(printer, expanded, reader.options.json);
};

const unwrapped = (_key: string, value: unknown): unknown =>
  (value as { "@value"?: unknown } | null)?.["@value"] === PLACEHOLDER ? PLACEHOLDER : value;

export const createPartTask: PartTaskFactory<never, AroundNote> = (reader) => async (part, printer) => {
  for (const repeat of part.repeats(reader.options.severity)) printer.warn(part.format(repeat));
  const { members, around } = expandedPart(
    await expandedInputOf(part, printer, reader),
    part.key,
    PLACEHOLDER,
  );
  const indent = printer.isAlone && !reader.options.json ? 2 : undefined;
  const sides = sidesOf(`${JSON.stringify(around, unwrapped, indent)}\n`);
  const newLine = /\n *$/.exec(sides.before)?.[0] ?? "";
  const separator = `,${newLine}`;
  printer.print(
    members.map((member) => JSON.stringify(member, null, indent).replaceAll("\n", newLine)).join(separator),
  );
  return {
    hasPrinted: members.length > 0,
    frames: part.hasRoot ? { printed: { ...sides, separator } } : undefined,
  };
};
