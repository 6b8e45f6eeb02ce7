// Says what RDF will lack of a document.
import type { Diagnostic, LdDocument } from "@quadrille/core";
import { quickDiagnostics } from "@quadrille/core/internal";
import type { Document } from "./document.js";

const LOSSES = new Set([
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
]);

/** Every attachment of an archive may have a relative IRI, and `--base` resolves them all, so one is shown. */
const mostShownOf = (code: string): number => (code === "relative-iri" ? 1 : 10);

/** The first few losses of each code, and how many there are in all. It is plain data. */
export interface Losses {
  readonly first: readonly Diagnostic[];
  readonly total: number;
}

/** Makes a filter that lets through the first few diagnostics of each code. */
function firstFew(): (diagnostic: Diagnostic) => boolean {
  const counts = new Map<string, number>();
  return ({ code }) => {
    const earlier = counts.get(code) ?? 0;
    counts.set(code, earlier + 1);
    return earlier < mostShownOf(code);
  };
}

const WITH_RELATIVE_IRIS = new Set([...LOSSES, "relative-iri"]);

export function lossesOf(read: LdDocument, text: string, document: Document, hasBase: boolean): Losses {
  const losses = document.own(quickDiagnostics(read, text, hasBase ? LOSSES : WITH_RELATIVE_IRIS));
  return { first: losses.filter(firstFew()), total: losses.length };
}

/** Warns of the losses of one document, which may come part by part. */
export class LossReport {
  private readonly isShown = firstFew();
  private hidden = 0;

  constructor(private readonly warn: (line: string) => void) {}

  /** Placing a loss takes a scan of the text, so the document is asked for only where one is shown. */
  add({ first, total }: Losses, documentOf: () => Document): void {
    const shown = first.filter(this.isShown);
    this.hidden += total - shown.length;
    if (shown.length === 0) return;
    const document = documentOf();
    for (const { message, ...loss } of document.place(shown))
      this.warn(
        document.format({
          ...loss,
          message: loss.code === "relative-iri" ? `${message}, or give --base` : message,
        }),
      );
  }

  end({ name }: Document): void {
    if (this.hidden > 0) this.warn(`${name}: and ${this.hidden} more, which "quadrille validate" lists`);
  }
}
