// Prints a large document's members between the text that comes before and after them.
import { randomUUID } from "node:crypto";
import { Spool } from "../input/spool.js";
import { print } from "../output.js";
import type { Assembly } from "./assembly.js";

/** Stands for the members while their root is spelled. No document holds it. */
export const PLACEHOLDER: string = randomUUID();

/** Text that the parts each have some of. */
export interface Series {
  /** What stands between the texts of two parts. */
  readonly separator: string;
  readonly before: string;
  readonly after: string;
}

export interface AroundNote {
  /** The part with the root gives these: for what the parts print, and for what is printed after all that. */
  readonly frames?: { readonly printed: Series; readonly deferred?: Series & { readonly last: string } };
  readonly hasPrinted: boolean;
  readonly deferred?: string;
}

/** The two sides of the placeholder in a text, with the quotes that JSON gives it. */
export function sidesOf(text: string): { before: string; after: string } {
  const [before = "", after = ""] = text.split(`"${PLACEHOLDER}"`);
  return { before, after };
}

export class Around implements Assembly<AroundNote> {
  private frames: AroundNote["frames"];
  private hasPrinted = false;
  private readonly deferred = new Spool();

  async add({ frames, hasPrinted, deferred }: AroundNote): Promise<void> {
    this.frames ??= frames;
    if (frames) await print(frames.printed.before);
    if (hasPrinted && this.hasPrinted) await print(this.frames?.printed.separator ?? "");
    this.hasPrinted ||= hasPrinted;
    if (deferred) await this.defer(deferred);
  }

  async end(): Promise<void> {
    if (!this.frames) return;
    const { printed, deferred } = this.frames;
    await print(printed.after + (deferred?.before ?? ""));
    if (deferred?.last) await this.defer(deferred.last);
    for await (const chunk of this.deferred.drain()) await print(chunk);
    await print(deferred?.after ?? "");
  }

  private defer(text: string): Promise<void> {
    return this.deferred.write(this.deferred.size > 0 ? `${this.frames?.deferred?.separator}${text}` : text);
  }
}
