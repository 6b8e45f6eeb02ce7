import { existsSync } from "node:fs";
import type { ContextLoader, Engine, LdNode } from "@quadrille/core";
import { readOptionsOf } from "@quadrille/core/internal";
import type { HttpClient } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { type Command, Option } from "commander";
import { nodeJson, printTree } from "../display/nodes.js";
import { printRoots } from "../display/roots.js";
import { describeError, UsageError } from "../errors.js";
import { DocumentReader } from "../input/document-reader.js";
import { type Options, wholeNumber } from "../options.js";
import { count, oneLine, print, printError } from "../output.js";

interface FetchOptions extends Options {
  readonly raw?: boolean;
  readonly items?: boolean;
  readonly limit: number;
  readonly timeout?: number;
  readonly maxPages?: number;
  readonly maxRedirects?: number;
  readonly maxValues?: number;
  readonly store?: string;
  readonly user?: string;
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

/** Runs work with a client, which signs as the user of a store if the options name one. */
async function withClient(
  options: FetchOptions,
  engine: Engine,
  work: (client: HttpClient) => Promise<void>,
) {
  const { allowLoopback, timeout, maxBytes, maxRedirects, store: location, user } = options;
  const settings = { allowLoopback, timeout, maxBytes, maxRedirects };
  if (location === undefined && user === undefined)
    return work((await import("@quadrille/remote")).createHttpClient(settings));
  if (location === undefined || user === undefined)
    throw new UsageError("to sign, give both --store and --user");
  const { createPub } = await import("@quadrille/pub");
  const { openStore } = await import("../serve/store.js");
  if (!/:\/\/|password=/i.test(location) && !existsSync(location))
    throw new UsageError(`--store: there is no file ${location}; quadrille serve makes one`);
  const store = await openStore(location);
  try {
    // An actor is found by its name under any origin, and its id then shows the store's.
    const actor = await createPub({ engine, store, origin: "https://unknown.invalid" }).getActor(user);
    if (!actor) throw new UsageError(`--user: the store has no user ${user}`);
    await work(createPub({ engine, store, origin: new URL(actor.id).origin }).client(actor, settings));
  } finally {
    await store.close();
  }
}

/** Prints the JSON-LD of the web page at a URL, and tells whether there is any. */
async function printPage(
  url: string,
  options: FetchOptions,
  reader: DocumentReader,
  client: HttpClient,
  loader: ContextLoader,
): Promise<boolean> {
  const response = await client(url, { headers: { accept: "text/html, application/xhtml+xml" } });
  const contentType = response.headers.get("content-type") ?? "";
  if (!response.ok || !/html/i.test(contentType)) return false;
  const { PageDocument } = await import("../input/page.js");
  const page = new PageDocument(
    response.url || url,
    new Uint8Array(await response.arrayBuffer()),
    options.severity,
    contentType,
  );
  const faults = page.takeFaults();
  if (page.bytes.length <= "[]".length && !faults.some(({ severity }) => severity === "error")) return false;
  const { engine } = await reader.forText(page.bytes);
  const read = await engine.loadDocument(page.bytes, loader, { base: page.baseAgainst(undefined) });
  const lines: string[] = [];
  if (options.raw) lines.push(`${JSON.stringify(read, null, 2)}\n`);
  else
    printRoots(
      engine.readAll(page.bytes, readOptionsOf(read)),
      page,
      { print: (line) => lines.push(line), isAlone: true },
      engine,
      options.json,
    );
  await print(lines.join(""));
  for (const fault of faults) printError(page.format(fault));
  if (faults.some(({ severity }) => severity === "error")) process.exitCode = 1;
  return true;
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
