import type { Json, LdDocument, LdNode } from "@quadrille/core";
import { invalidArgument, quote } from "@quadrille/core/internal";

/** With these escaped, no text can close the element, open a comment, or be read otherwise in XHTML. */
const MARKUP = /[<>&\u2028\u2029]/g;

/**
 * A node, a document or JSON as a script element, which no text in it can close.
 *
 * @example
 * const head = `<head>${scriptElement(engine.create(schema.Event, { name }))}</head>`;
 */
export function scriptElement(
  input: LdNode | LdDocument | Json,
  options: { readonly indent?: number } = {},
): string {
  if (typeof input !== "object" || input === null)
    throw invalidArgument(`a script holds a node, a document or parsed JSON, not ${quote(input)}`);
  const json = JSON.stringify(input, null, Number(options.indent ?? 0)).replace(
    MARKUP,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `<script type="application/ld+json">${json}</script>`;
}
