import { lastAtOrBelow } from "@quadrille/core/internal";

/** A text put together from parts of a page, which knows where each of its characters stood there. */
export class Excerpt {
  text = "";
  private readonly starts: number[] = [];
  private readonly origins: number[] = [];

  /** Adds text that stood at an offset of the page, or that stands for what did. */
  add(text: string, origin: number): this {
    this.starts.push(this.text.length);
    this.origins.push(origin);
    this.text += text;
    return this;
  }

  /** Adds a part of another excerpt. */
  addPart(other: Excerpt, from = 0, to = other.text.length): this {
    for (let at = from, piece = lastAtOrBelow(other.starts, from); at < to; piece++) {
      const end = Math.min(other.starts[piece + 1] ?? to, to);
      this.add(other.text.slice(at, end), other.originOf(at));
      at = end;
    }
    return this;
  }

  originOf(offset: number): number {
    const piece = lastAtOrBelow(this.starts, offset);
    return piece < 0 ? 0 : (this.origins[piece] as number) + offset - (this.starts[piece] as number);
  }
}
