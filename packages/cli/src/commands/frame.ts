import { type FrameOptions, frame } from "@quadrille/core";
import { asArray, environmentOf, frameIn, isObject } from "@quadrille/core/internal";
import type { Command } from "commander";
import { expandedInputOf } from "../input/expanded.js";
import { jsonArgument } from "../input/json-argument.js";
import { addAlgorithmOptions, wholeNumber } from "../options.js";
import { printJson } from "../run/printer.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

interface FrameSettings extends Pick<FrameOptions, "maxEmbedDepth" | "maxFramedValues"> {
  readonly pattern: unknown;
}

export function frameCommand(program: Command): void {
  addAlgorithmOptions(program.command("frame"))
    .description("print documents in the shape of a W3C frame")
    .requiredOption("-f, --frame <frame>", "a file or JSON")
    .option("--max-embed-depth <n>", "levels of nodes inside nodes (default: 1500)", wholeNumber)
    .option(
      "--max-framed-values <n>",
      "values in a result (default: 1000000, or 20 times the input's)",
      wholeNumber,
    )
    .action(async (inputs, { frame, maxEmbedDepth, maxFramedValues }, command) => {
      const settings = { pattern: await jsonArgument("--frame", frame), maxEmbedDepth, maxFramedValues };
      await run(inputs, { module: import.meta.url, options: command.optsWithGlobals(), settings });
    });
}

export const createTask: TaskFactory<FrameSettings> = async (reader, { pattern, ...limits }) => {
  const [root] = asArray(pattern);
  const context = isObject(root) ? root["@context"] : undefined;
  const options = { ...(await reader.optionsForContext(context ?? null)), ...limits };
  // A fault of the frame is told once, and not as a place in each document.
  frameIn(environmentOf(reader.engine), [], pattern, options);
  return async (document, printer) => {
    const framed = frame(await expandedInputOf(document, printer, reader), pattern, options);
    printJson(printer, framed, reader.options.json);
  };
};
