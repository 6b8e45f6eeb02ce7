// All the scripts of a page as one JSON text, in which a place can be traced back to the page.
import type { Json, PlacedDiagnostic, QuadrilleError, Severity } from "@quadrille/core";
import { asArray, isObject, LineIndex, offsetsOf, type Position, parseJson } from "@quadrille/core/internal";
import { textOfPage } from "./encoding.js";
import { Excerpt } from "./excerpt.js";
import { offsetOfError } from "./extract.js";
import { mend } from "./mend.js";
import { findScripts, type PageOptions } from "./scripts.js";
import type { Tag } from "./tags.js";

export class PageJson {
  /** The only script's JSON, or an array of what all hold. */
  readonly text: string;
  /** The `href` of the page's `<base>`, as it is written. */
  readonly baseHref: string | undefined;
  /** What is wrong with the scripts themselves, before any is read as JSON-LD. */
  readonly faults: PlacedDiagnostic[] = [];
  private readonly html: string;
  private readonly excerpt: Excerpt;
  private lines: LineIndex | undefined;

  constructor(page: string | Uint8Array, { url, contentType }: PageOptions) {
    this.html = textOfPage(page, contentType);
    const { scripts, baseHref } = findScripts(this.html, url);
    this.baseHref = baseHref;
    this.excerpt = joined(scripts.flatMap((script) => this.read(script) ?? []));
    this.text = this.excerpt.text;
    if (scripts.length === 0)
      this.report("no-script", "info", 0, "the page has no script of the type application/ld+json");
    const undecoded = typeof page === "string" ? -1 : this.text.indexOf("\uFFFD");
    if (undecoded >= 0) {
      const message =
        "a character is not valid in the page's encoding; declare the right one with <meta charset>";
      this.report("invalid-encoding", "warning", this.excerpt.originOf(undecoded), message);
    }
  }

  /** Where in the page the values of some pointers into `text` start. */
  locate(pointers: readonly string[]): Position[] {
    if (pointers.length === 0) return [];
    return offsetsOf(this.text, pointers).map((offset) => this.positionOf(this.excerpt.originOf(offset)));
  }

  /** A script's JSON, mended if need be; nothing if it holds no document. */
  private read({ start, end }: Tag): Excerpt | undefined {
    const text = this.html.slice(start, end);
    const asWritten = new Excerpt().add(text, start);
    const json = parsed(text);
    if (!(json instanceof Error)) return this.checked(json, asWritten);

    // A template repeats its mistake, and once is enough to say it.
    const repairs = new Map<string, number>();
    const mended = mend(text, start, (offset, fault) => repairs.set(fault, repairs.get(fault) ?? offset));
    if (mended.text.trim() === "")
      return this.report("empty-script", "warning", start, "the script is empty; remove it");
    const repaired = parsed(mended.text);
    if (repaired instanceof Error) {
      const hint = /^\s*[{[][\s{]*&(?:quot|#34);/.test(text)
        ? "; HTML's escapes mean nothing in a script, so write the quotes plain"
        : "";
      const offset = mended.originOf(offsetOfError(mended.text, repaired));
      return this.report(
        "invalid-script",
        "error",
        offset,
        `the script is left out, since it holds ${repaired.message}${hint}`,
      );
    }
    for (const [fault, offset] of repairs)
      this.report("repaired-script", "warning", offset, `the script is read although it has ${fault}`);
    return this.checked(repaired, mended);
  }

  private checked(json: Json, script: Excerpt): Excerpt | undefined {
    if (asArray(json).flat().every(isObject)) return script;
    return this.report(
      "invalid-script",
      "error",
      script.originOf(script.text.search(/\S/)),
      "the script is left out, since it holds no object or array of objects",
    );
  }

  private report(code: string, severity: Severity, offset: number, message: string): undefined {
    this.faults.push({ code, severity, pointer: "", message, ...this.positionOf(offset) });
  }

  private positionOf(offset: number): Position {
    this.lines ??= new LineIndex(this.html);
    return this.lines.positionOf(offset);
  }
}

function parsed(text: string): Json | QuadrilleError {
  try {
    return parseJson(text);
  } catch (error) {
    return error as QuadrilleError;
  }
}

/** Several scripts are one array, which has the members of those that are arrays themselves. */
function joined(scripts: readonly Excerpt[]): Excerpt {
  if (scripts.length === 1) return scripts[0] as Excerpt;
  const all = new Excerpt().add("[", scripts[0]?.originOf(0) ?? 0);
  for (const script of scripts) {
    const { text } = script;
    const [from, to] = /^\s*\[/.test(text)
      ? [text.indexOf("[") + 1, text.lastIndexOf("]")]
      : [0, text.length];
    if (text.slice(from, to).trim() === "") continue;
    if (all.text.length > 1) all.add(",", script.originOf(0));
    all.addPart(script, from, to);
  }
  return all.add("]", 0);
}
