import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import type { QuadrilleError } from "@quadrille/core";
import { readCapped, utf8Chunks } from "@quadrille/core/internal";
import { limitError } from "@quadrille/rdf/internal";

export type Chunks = AsyncGenerator<Uint8Array>;

export const STANDARD_INPUT = "-";

const CHUNK = 256 * 1024;

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export async function* bytesAt(path: string): Chunks {
  yield* path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK });
}

/** The start of a stream, as far as it is enough or the stream goes, and the whole stream. */
export async function peek(
  chunks: Chunks,
  isEnough: (head: Buffer) => boolean,
): Promise<[head: Buffer, all: Chunks]> {
  let head: Buffer = Buffer.alloc(0);
  while (!isEnough(head)) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return [head, all()];
}

/** A stream's content, whether it is gzipped or not. Its bytes decide, not its name. */
export async function* gunzipped(stream: Chunks): Chunks {
  const [head, chunks] = await peek(stream, ({ length }) => length >= 2);
  if (head[0] !== 0x1f || head[1] !== 0x8b) yield* chunks;
  // A failure reaches the reader through the last stream.
  else
    yield* pipeline(
      Readable.from(chunks, { objectMode: false }),
      createGunzip({ chunkSize: CHUNK }),
      () => {},
    );
}

export const tooLarge = (maxBytes: number): QuadrilleError =>
  limitError("maxBytes", `the input has more than ${maxBytes} bytes of text`);

/** The whole content of a file that an option names, for a reader that checks the encoding itself. */
export async function readBytes(path: string, maxBytes = 256 * 1024 * 1024): Promise<Buffer> {
  const chunks = await readCapped(utf8Chunks(gunzipped(bytesAt(path))), maxBytes);
  if (!chunks) throw tooLarge(maxBytes);
  return Buffer.concat(chunks);
}

/** The whole text of a file that an option names, such as a context or a query. */
export const readText = async (path: string, maxBytes?: number): Promise<string> =>
  new TextDecoder().decode(await readBytes(path, maxBytes));
