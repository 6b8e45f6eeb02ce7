import type { Diagnostic } from "@quadrille/core";
import { type EventListener, eventMessage, pointerTo } from "@quadrille/core/internal";
import type { Printer } from "../run/printer.js";
import type { Document } from "./document.js";

const MAX_SHOWN = 20;

/** Gathers what `--safe` would refuse in a document, to warn of it. */
export class DroppedParts {
  private readonly shown: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  readonly onEvent: EventListener = (code, place, value) => {
    const pointer = pointerTo(place);
    // A relative id is reported by expansion, and again for each statement that it is a part of.
    const key = typeof value === "string" ? value : pointer;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (this.shown.length < MAX_SHOWN)
      this.shown.push({ code, severity: "warning", pointer, message: eventMessage(code, value) });
  };

  warn(document: Document, printer: Printer): void {
    for (const diagnostic of document.place(this.shown)) printer.warn(document.format(diagnostic));
    const hidden = this.seen.size - this.shown.length;
    if (hidden > 0) printer.warn(`${document.name}: and ${hidden} more parts are dropped`);
  }
}
