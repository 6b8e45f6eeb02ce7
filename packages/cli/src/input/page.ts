import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { EngineOptions, PlacedDiagnostic } from "@quadrille/core";
import type { Position } from "@quadrille/core/internal";
import { baseOfPage, PageJson } from "@quadrille/html/internal";
import { Document } from "./document.js";

/** The scripts of a web page, as one JSON text whose places are shown as the page's. */
export class PageDocument extends Document {
  private readonly page: PageJson;

  /** `source` is a file's name, or with `contentType` the URL that the page was fetched from. */
  constructor(
    source: string,
    html: Uint8Array,
    private readonly severities: EngineOptions["severity"],
    private readonly contentType?: string,
  ) {
    const page = new PageJson(html, { contentType });
    super(source, Buffer.from(page.text), undefined);
    this.page = page;
  }

  override baseAgainst(given: string | undefined): string | undefined {
    const { baseHref } = this.page;
    if (this.contentType !== undefined) return baseOfPage(baseHref, given ?? this.file);
    return baseHref === undefined
      ? given
      : baseOfPage(baseHref, given ?? pathToFileURL(resolve(this.file)).href);
  }

  override takeFaults(): PlacedDiagnostic[] {
    return this.page.faults.splice(0).flatMap((fault) => {
      const severity = this.severities?.[fault.code] ?? fault.severity;
      return severity === "off" ? [] : { ...fault, severity };
    });
  }

  protected override locate(pointers: readonly string[]): Position[] {
    return this.page.locate(pointers);
  }
}
