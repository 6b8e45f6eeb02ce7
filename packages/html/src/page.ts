import {
  type ContextLoader,
  type Diagnostic,
  type Engine,
  type LdDocument,
  type PlacedDiagnostic,
  QuadrilleError,
  type ReadOptions,
} from "@quadrille/core";
import { invalidArgument, quote } from "@quadrille/core/internal";
import { PageJson } from "./page-json.js";
import { baseOfPage, type PageOptions } from "./scripts.js";

export interface ReadPageOptions extends PageOptions, Pick<ReadOptions, "strict" | "contexts"> {}

/** A web page's JSON-LD. */
export interface Page {
  /** All its scripts that could be read, as one document. */
  readonly document: LdDocument;
  /** What is wrong with the scripts and what reading repaired, in the page's order. */
  readonly diagnostics: readonly PlacedDiagnostic[];
  /**
   * Gives diagnostics of the document their lines and columns in the page.
   *
   * @example
   * const findings = page.place(engine.validate(page.document));
   */
  place<Found extends Diagnostic>(diagnostics: readonly Found[]): (Found & PlacedDiagnostic)[];
}

function jsonOf(
  { limits }: Engine,
  html: string | Uint8Array,
  options: ReadPageOptions,
): [PageJson, ReadOptions] {
  if (typeof html !== "string" && !ArrayBuffer.isView(html))
    throw invalidArgument(`a page is its text or its bytes, not ${quote(html)}`);
  if (html.length > limits.maxBytes) {
    const message = `the page has more than ${limits.maxBytes} bytes; the option maxBytes raises the limit`;
    throw new QuadrilleError("limit-exceeded", message, { option: "maxBytes" });
  }
  const json = new PageJson(html, options);
  const { strict, contexts, url } = options;
  const fault = strict && json.faults.find(({ severity }) => severity !== "info");
  if (fault) throw new QuadrilleError(fault.code, fault.message, { line: fault.line, column: fault.column });
  return [json, { strict, contexts, base: baseOfPage(json.baseHref, url) }];
}

function pageOf(json: PageJson, document: LdDocument): Page {
  const place: Page["place"] = (found) => {
    const positions = json.locate(found.map(({ pointer }) => pointer));
    return found.map((diagnostic, index) => ({ ...diagnostic, ...(positions[index] as PlacedDiagnostic) }));
  };
  let diagnostics: PlacedDiagnostic[] | undefined;
  return {
    document,
    place,
    get diagnostics() {
      diagnostics ??= [...json.faults, ...place(document.diagnostics)].sort(
        (a, b) => a.line - b.line || a.column - b.column,
      );
      return diagnostics;
    },
  };
}

/**
 * Reads every script of JSON-LD in a page. One that is broken is mended or left out, with a diagnostic.
 *
 * @example
 * const { document } = readPage(engine, readFileSync("shop.html"), { url: "https://shop.example/" });
 * const names = document.nodes(schema.Product).map((product) => product.get(schema.name));
 */
export function readPage(engine: Engine, html: string | Uint8Array, options: ReadPageOptions = {}): Page {
  const [json, readOptions] = jsonOf(engine, html, options);
  return pageOf(json, engine.readDocument(json.text, readOptions));
}

/** Fetches the contexts that nothing answers for, then reads a page as `readPage` does. */
export async function loadPage(
  engine: Engine,
  html: string | Uint8Array,
  loader: ContextLoader,
  options: ReadPageOptions = {},
): Promise<Page> {
  const [json, readOptions] = jsonOf(engine, html, options);
  return pageOf(json, await engine.loadDocument(json.text, loader, readOptions));
}
