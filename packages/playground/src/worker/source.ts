// The document's text, which is JSON or a web page, and the places in it.
import { type Diagnostic, QuadrilleError, type ReadOptions } from "@quadrille/core";
import { isAbsoluteIri, LineIndex, quote } from "@quadrille/core/internal";
import { baseOfPage, PageJson } from "@quadrille/html/internal";
import type { Mark } from "../protocol.js";
import type { Work } from "../work.js";
import { markAt, markInJson, tokenAt } from "./marks.js";

export interface Source {
  /** The text itself, or all the scripts of a page. */
  readonly json: string;
  readonly options: Pick<ReadOptions, "base" | "repair">;
  /** What is wrong with a page's scripts. */
  readonly faults: readonly Mark[];
  mark(diagnostics: readonly Diagnostic[]): Mark[];
}

export function sourceOf({ document: text, base: given, repair }: Work): Source {
  const base = given.trim() || undefined;
  if (base && !isAbsoluteIri(base))
    throw new QuadrilleError(
      "invalid-option",
      `the base ${quote(base)} is no full URL, such as https://a.example/page`,
    );
  if (!/^\s*</.test(text))
    return { json: text, options: { base, repair }, faults: [], mark: (found) => markInJson(text, found) };
  const page = new PageJson(text, { url: base });
  const lines = new LineIndex(text);
  return {
    json: page.text,
    options: { base: baseOfPage(page.baseHref, base), repair },
    faults: page.faults.map((fault) => markAt(fault, tokenAt(text, lines.offsetOf(fault)))),
    mark: (found) =>
      page
        .locate(found.map(({ pointer }) => pointer))
        .map((position, index) =>
          markAt(found[index] as Diagnostic, tokenAt(text, lines.offsetOf(position))),
        ),
  };
}
