import { createRequire } from "node:module";
import type { Contexts } from "@quadrille/core";
import { environmentOf, parseJson, snapshot, TOP, textIn } from "@quadrille/core/internal";
import type { DocumentLoader } from "@quadrille/jsonld";
import type { Command } from "commander";
import type { Comparison, Inputs } from "../compare/comparison.js";
import { differenceText, Summary } from "../compare/report.js";
import { UsageError } from "../errors.js";
import { jsonArgument } from "../input/json-argument.js";
import { addInputOptions, type Options } from "../options.js";
import { count, oneLine, print, printAll, printError } from "../output.js";
import { run } from "../run/run.js";
import type { TaskFactory } from "../run/task.js";

export function compareCommand(program: Command): void {
  addInputOptions(program.command("compare"))
    .description("run each algorithm through jsonld.js and @quadrille/jsonld, and compare results and times")
    .option("-c, --context <context>", "a file, a URL or JSON to compact with (default: each document's own)")
    .option("-f, --frame <frame>", "a file or JSON (default: every node that has a type)")
    .option("--json", "print a line of JSON for each document")
    .action(async (inputs, { context, frame }, command) => {
      // With the drop-in on both sides, nothing could ever differ.
      const { name } = createRequire(import.meta.url)("jsonld/package.json");
      if (name !== "jsonld")
        throw new UsageError(
          `an override has put ${name} in place of jsonld.js; run compare from outside this project`,
        );
      const options: Options = command.optsWithGlobals();
      const settings = {
        context: context && (await jsonArgument("--context", context)),
        frame: frame && (await jsonArgument("--frame", frame)),
      };
      const summary = new Summary();
      const take = (comparisons: Comparison[]): void => summary.add(comparisons);
      const { documents } = await run(inputs, { module: import.meta.url, options, settings }, { take });
      const { compared, differing } = summary;
      if (compared > 0 && !options.json) {
        if (differing > 0) await print("\n");
        await printAll(summary.lines());
      }
      const skipped = documents > compared ? `, ${(documents - compared).toLocaleString("en")} skipped` : "";
      printError(
        `${count(compared, "document")} compared, ${differing.toLocaleString("en")} different${skipped}`,
      );
    });
}

/** The tag lets both libraries keep a context, so that its loading is not timed. */
const loaderOf =
  (sources: readonly (Contexts | undefined)[]): DocumentLoader =>
  async (url) => {
    const found = sources.map((source) => source?.(url)).find((document) => document !== undefined);
    if (found === undefined) throw new Error("--context-file supplies a context, and --fetch fetches it");
    // jsonld.js changes the contexts that it is given.
    return { document: structuredClone(found), documentUrl: url, contextUrl: null, tag: "static" };
  };

export const createTask: TaskFactory<Omit<Inputs, "json">> = async (reader, settings) => {
  const { compare } = await import("../compare/comparison.js");
  const { engine, options } = reader;
  const { maxDepth, maxTerms, maxContexts, maxIriLength, maxDefinitions } = options;
  const limits = { maxDepth, maxTerms, maxContexts, maxIriLength, maxDefinitions };
  const shared = [environmentOf(engine).offline];
  for (const given of [settings.context, settings.frame])
    if (given) shared.push((await reader.optionsForContext(given)).contexts ?? (() => undefined));
  return async (document, printer) => {
    // The copy holds the document to the limit of depth, before it can overflow jsonld.js's stack.
    const json = snapshot(parseJson(textIn(document.bytes, engine.limits)), TOP, engine.limits);
    // Both libraries would take a string for a URL.
    if (typeof json !== "object" || json === null) throw new Error("a document is an object or an array");
    const { base, contexts } = await reader.optionsOf(document);
    const documentLoader = loaderOf([...shared, contexts]);
    const comparisons = await compare(
      { ...settings, json },
      { ...limits, ...(base && { base }), documentLoader },
    );
    if (comparisons.some(({ difference }) => difference)) printer.fail();
    const { file, line, name } = document;
    // Safe mode refuses many an ordinary document. Any other refusal may be a fault of `--context` or `--frame`.
    for (const { algorithm, reason } of comparisons)
      if (reason && !algorithm.startsWith("safe"))
        printer.warn(`${name}: both libraries refuse ${algorithm}: ${oneLine(reason)}`);
    printer.print(
      options.json
        ? `${JSON.stringify({ file, line, comparisons })}\n`
        : comparisons.map((comparison) => differenceText(name, comparison)).join(""),
    );
    return comparisons;
  };
};
