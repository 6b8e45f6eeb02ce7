// A text that comes in chunks, and can be read again from a place that has not been released.
import { Spool } from "./spool.js";

type Chunks = AsyncGenerator<Uint8Array>;

/** What is not released stays in memory up to this size. */
const TAPE_MEMORY = 6 * 1024 * 1024;

async function* after(offset: number, chunks: Chunks): Chunks {
  let at = 0;
  for await (const chunk of chunks) {
    if (at + chunk.length > offset) yield chunk.subarray(Math.max(offset - at, 0));
    at += chunk.length;
  }
}

async function* all(chunks: readonly Uint8Array[]): Chunks {
  yield* chunks;
}

export class Tape {
  /** How many bytes come before the next chunk. */
  offset = 0;
  /** Why the text ended early, if it did. */
  failure: unknown;
  /** Where the next chunks come from. The last goes first. */
  private readonly sources: Chunks[];
  private held: Uint8Array[] = [];
  private heldFrom = 0;
  /** What comes before the chunks that are held. With no spool it is read from the file again. */
  private earlier: { readonly from: number; readonly spool: Spool | undefined } | undefined;

  constructor(
    private readonly open: () => Chunks,
    private readonly canReopen: boolean,
  ) {
    this.sources = [open()];
  }

  /** The next chunk, or nothing at the end. */
  async next(): Promise<Uint8Array | undefined> {
    if (this.offset - this.heldFrom > TAPE_MEMORY) await this.makeRoom();
    for (let source = this.sources.at(-1); source; source = this.sources.at(-1)) {
      const { value } = await source.next().catch((error) => {
        this.failure = error;
        return { value: undefined };
      });
      if (value) {
        this.held.push(value);
        this.offset += value.length;
        return value;
      }
      this.sources.pop();
    }
    return undefined;
  }

  /** Says that nothing before an offset is needed again. */
  async release(offset: number): Promise<void> {
    if (offset < this.heldFrom) return;
    await this.earlier?.spool?.close();
    this.earlier = undefined;
    while (this.held[0] && this.heldFrom + this.held[0].length <= offset)
      this.heldFrom += (this.held.shift() as Uint8Array).length;
  }

  /** A copy of some text that is recent enough to be in memory. */
  slice(from: number, to = this.offset): Buffer {
    const slices: Uint8Array[] = [];
    let at = this.heldFrom;
    for (const chunk of this.held) {
      if (at < to) slices.push(chunk.subarray(Math.max(from - at, 0), to - at));
      at += chunk.length;
    }
    return Buffer.concat(slices);
  }

  async rewind(offset: number): Promise<void> {
    await this.release(offset);
    const { earlier } = this;
    if (earlier && !earlier.spool) {
      await this.close();
      this.sources.push(after(offset, this.open()));
    } else {
      this.sources.push(after(Math.max(offset - this.heldFrom, 0), all(this.held)));
      if (earlier?.spool) this.sources.push(earlier.spool.drain(offset - earlier.from));
    }
    this.earlier = undefined;
    this.held = [];
    this.heldFrom = offset;
    this.offset = offset;
  }

  async close(): Promise<void> {
    await this.earlier?.spool?.close();
    for (const source of this.sources.splice(0)) await source.return(undefined);
  }

  private async makeRoom(): Promise<void> {
    // Reading again from the start for each of many large documents would take quadratic time.
    const isReadAgain = this.canReopen && this.heldFrom <= TAPE_MEMORY;
    this.earlier ??= { from: this.heldFrom, spool: isReadAgain ? undefined : new Spool() };
    for (const chunk of this.held.splice(0)) await this.earlier.spool?.write(chunk);
    this.heldFrom = this.offset;
  }
}
