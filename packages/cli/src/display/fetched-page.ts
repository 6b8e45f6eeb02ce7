import type { ContextLoader } from "@quadrille/core";
import { readOptionsOf } from "@quadrille/core/internal";
import type { HttpClient } from "@quadrille/remote";
import type { DocumentReader } from "../input/document-reader.js";
import type { Options } from "../options.js";
import { print, printError } from "../output.js";
import { printRoots } from "./roots.js";

/** Prints the JSON-LD of the web page at a URL, and tells whether there is any. */
export async function printPage(
  url: string,
  options: Options & { readonly raw?: boolean },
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
