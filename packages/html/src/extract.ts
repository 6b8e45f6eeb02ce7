import { type Json, QuadrilleError } from "@quadrille/core";
import { LineIndex, parseJson } from "@quadrille/core/internal";
import { textOfPage } from "./encoding.js";
import { baseOfPage, findScripts, fragmentOf, type PageOptions } from "./scripts.js";
import type { Tag } from "./tags.js";

export interface ExtractOptions extends PageOptions {
  /** Whether to give an array of what every script holds. By default it is the first script alone, and under a fragment the one named. */
  readonly extractAllScripts?: boolean;
  /** Prefers the first script whose type has this profile, such as `http://www.w3.org/ns/json-ld#context`. */
  readonly profile?: string;
}

/** Where in a script's text a syntax error is. */
export const offsetOfError = (text: string, { line = 1, column = 1 }: QuadrilleError): number =>
  new LineIndex(text).offsetOf({ line, column });

function jsonOf(html: string, { start, end }: Tag): Json {
  const text = html.slice(start, end);
  try {
    return parseJson(text);
  } catch (cause) {
    const error = cause as QuadrilleError;
    const position = new LineIndex(html).positionOf(start + offsetOfError(text, error));
    throw new QuadrilleError("invalid script element", `a script of the page holds ${error.message}`, {
      ...position,
      cause,
    });
  }
}

/**
 * The JSON-LD of a page by the W3C's rules, with no repairs, and the base to process it with.
 *
 * @example
 * const { document, base } = extractJsonLd(html, { url, extractAllScripts: true });
 * const quads = toRdf(document, { base });
 */
export function extractJsonLd(
  page: string | Uint8Array,
  options: ExtractOptions = {},
): { document: Json; base: string | undefined } {
  const { url, profile } = options;
  const html = textOfPage(page, options.contentType);
  const { scripts, baseHref } = findScripts(html, url);
  const base = baseOfPage(baseHref, url);
  if (options.extractAllScripts && fragmentOf(url) === undefined)
    return { document: scripts.flatMap((script) => jsonOf(html, script)), base };
  const script =
    (profile && scripts.find(({ attributes }) => attributes.get("type")?.includes(profile))) || scripts[0];
  if (script) return { document: jsonOf(html, script), base };
  throw new QuadrilleError(
    "loading document failed",
    "the page has no script of the type application/ld+json",
  );
}
