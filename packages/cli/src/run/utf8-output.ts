/** Text of this length is encoded at once, while its pieces are still in the processor's cache. */
const BATCH = 4096;
const FIRST_BUFFER = 16 * 1024;
const LARGEST_BUFFER = 128 * 1024;

/** Gathers text as UTF-8, in buffers that can be handed to another thread. */
export class Utf8Output {
  private readonly full: Uint8Array[] = [];
  private buffer = Buffer.allocUnsafeSlow(0);
  private used = 0;
  private text = "";

  write(text: string): void {
    this.text += text;
    if (this.text.length >= BATCH) this.encode();
  }

  end(): Uint8Array[] {
    this.encode();
    return this.used > 0 ? [...this.full, this.buffer.subarray(0, this.used)] : this.full;
  }

  private encode(): void {
    const { text, buffer, used } = this;
    // A UTF-16 code unit takes up to three bytes, and counting them would take as long as encoding.
    const most = text.length * 3;
    if (used + most > buffer.length) {
      if (used > 0) this.full.push(buffer.subarray(0, used));
      const size = Math.min(Math.max(buffer.length * 8, FIRST_BUFFER), LARGEST_BUFFER);
      this.buffer = Buffer.allocUnsafeSlow(
        most > LARGEST_BUFFER ? Buffer.byteLength(text) : Math.max(size, most),
      );
      this.used = 0;
    }
    this.used += this.buffer.write(text, this.used);
    this.text = "";
  }
}
