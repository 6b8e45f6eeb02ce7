import type { LdDocument } from "@quadrille/core";
import { textDiagnostics } from "@quadrille/core/internal";
import type { Printer } from "../run/printer.js";
import type { Document } from "./document.js";
import type { DocumentReader } from "./document-reader.js";

const LOSSES = [
  "ambiguous-term",
  "context-skipped",
  "duplicate-key",
  "foreign-context",
  "imprecise-number",
  "invalid-context",
  "invalid-iri",
  "invalid-language",
  "invalid-value",
  "unknown-term",
];
const MAX_PER_CODE = 10;

/** Says what RDF will lack of a document. */
export function warnOfLosses(
  read: LdDocument,
  document: Document,
  printer: Printer,
  { engine, options }: DocumentReader,
): void {
  // An undefined key or type says nothing in RDF, which only `validate` tells.
  const findings = [...engine.validate(read), ...textDiagnostics(engine, document.bytes)];
  const losses = findings.filter(({ code }) => LOSSES.includes(code));
  const counts = new Map<string, number>();
  const shown = losses.filter(({ code }) => {
    const earlier = counts.get(code) ?? 0;
    counts.set(code, earlier + 1);
    return earlier < MAX_PER_CODE;
  });
  // Every attachment of a Mastodon archive has a relative IRI, and `--base` resolves them all, so one is shown.
  const relative = options.base ? [] : findings.filter(({ code }) => code === "relative-iri");
  const hidden = losses.length + relative.length - shown.length - Math.min(relative.length, 1);
  if (relative[0]) shown.push({ ...relative[0], message: `${relative[0].message}, or give --base` });
  for (const diagnostic of document.place(shown)) printer.warn(document.format(diagnostic));
  if (hidden > 0) printer.warn(`${document.name}: and ${hidden} more, which "quadrille validate" lists`);
}
