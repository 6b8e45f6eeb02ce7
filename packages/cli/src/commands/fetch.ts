import type { ContextLoader, Engine, LdNode } from "@quadrille/core";
import type { HttpClient } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { type Command, Option } from "commander";
import { printPage } from "../display/fetched-page.js";
import { nodeJson, printTree } from "../display/nodes.js";
import { describeError, UsageError } from "../errors.js";
import { DocumentReader } from "../input/document-reader.js";
import { wholeNumber } from "../options.js";
import { count, oneLine, print, printError } from "../output.js";
import { type ClientOptions, withClient } from "../serve/client.js";

interface FetchOptions extends ClientOptions {
  readonly raw?: boolean;
  readonly items?: boolean;
  readonly limit: number;
  readonly maxPages?: number;
  readonly maxValues?: number;
}

function format(node: LdNode, engine: Engine, { json, raw, items }: FetchOptions): string {
  if (raw)
    return `${JSON.stringify(node.isReference && items ? node.id : engine.write(node), null, items ? 0 : 2)}\n`;
  if (json) return `${JSON.stringify({ ...nodeJson(node), diagnostics: node.diagnostics })}\n`;
  const lines: string[] = [];
  printTree(node, engine, (line) => lines.push(line));
  for (const { pointer, severity, message, code } of node.diagnostics)
    lines.push(`${oneLine(`${pointer || "(root)"}: ${severity}: ${message} [${code}]`)}\n`);
  return lines.join("");
}

async function fetchAndPrint(
  target: string,
  options: FetchOptions,
  reader: DocumentReader,
  client: HttpClient,
) {
  const { engine } = reader;
  const { maxPages, maxValues, limit } = options;
  const { collectionItems, createContextLoader, lookup } = await import("@quadrille/remote");
  const remote = createContextLoader({ client, maxValues });
  const loader: ContextLoader = async (url) =>
    (await reader.forArgument(url)).engine.contextFor(url) ?? remote(url);
  const fetching = { engine, client, maxValues, loader };
  const node = await lookup(target, fetching).catch(async (error) => {
    const mayBePage =
      (error.code === "wrong-media-type" || error.status === 406) &&
      /^https?:/i.test(target) &&
      !options.items;
    if (mayBePage && (await printPage(target, options, reader, client, loader))) return undefined;
    const isMalformed =
      error.code === "invalid-handle" ||
      (error.code === "invalid-url" && !/^https?:/i.test(target) && !target.includes("@"));
    throw isMalformed ? new UsageError(describeError(error)) : error;
  });
  if (!node) return;
  if (!options.items) return print(format(node, engine, options));
  let printed = 0;
  for await (const item of collectionItems(node.get(as.outbox) ?? node, {
    ...fetching,
    parent: node,
    maxPages,
  })) {
    await print(format(item, engine, options));
    // Stopping before the next item is asked for saves the request for its page.
    if (++printed === limit)
      return printError(`quadrille: stopped after ${count(limit, "item")}; --limit gives more`);
  }
}

export function fetchCommand(program: Command): void {
  program
    .command("fetch")
    .description(
      "fetch an object or an actor and check its origin, or a web page, and show it as `read` does",
    )
    .argument("<target>", "a URL, or a handle such as @user@host or !group@host")
    .option("--json", "print a line of JSON for each node")
    .addOption(new Option("--raw", "print the JSON as it was served").conflicts("json"))
    .option("--items", "show the items of a collection, or of an actor's outbox, page by page")
    .addOption(
      new Option("--limit <n>", "the most items to show")
        .argParser(wholeNumber)
        .default(100)
        .implies({ items: true }),
    )
    .option(
      "--store <file|url>",
      "sign with a key from this store of `serve`, whose server must be reachable",
    )
    .option("--user <name>", "the user of that store who signs")
    .option("--allow-loopback", "let fetching reach this machine")
    .option("--timeout <ms>", "the time for each request (default: 10000)", wholeNumber)
    .option("--max-pages <n>", "pages of a collection (default: 1000)", wholeNumber)
    .option("--max-redirects <n>", "redirects of a request (default: 10)", wholeNumber)
    .option(
      "--max-values <n>",
      "JSON values in a document (default: 100000, or more for a large one)",
      wholeNumber,
    )
    .action(async (target: string, _, command) => {
      const options: FetchOptions = command.optsWithGlobals();
      const reader = await DocumentReader.open(options);
      await withClient(options, reader.engine, (client) => fetchAndPrint(target, options, reader, client));
    });
}
