import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { QuadrilleError } from "@quadrille/core";
import { readCapped } from "@quadrille/core/internal";
import { limitError } from "@quadrille/rdf/internal";
import { STANDARD_INPUT } from "./files.js";

type Chunks = AsyncIterable<Buffer>;

const CHUNK = 256 * 1024;

/** The first two bytes or more of a stream, and the whole stream. */
async function peek(chunks: Chunks): Promise<[head: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Buffer = Buffer.alloc(0);
  while (head.length < 2) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}

async function* fromUtf16(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      throw new QuadrilleError(
        "invalid-encoding",
        `the text is not valid ${encoding.toUpperCase()}; save it as UTF-8`,
        { cause },
      );
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** Servers export an account as one of these, and its bytes would get a message about JSON. */
function refuseArchive(head: Buffer): void {
  const has = (offset: number, mark: string): boolean =>
    head.toString("latin1", offset, offset + mark.length) === mark;
  const kind = has(0, "PK\x03\x04") ? "ZIP" : has(256, "\0ustar") ? "tar" : undefined;
  if (kind) throw new Error(`this is a ${kind} archive; unpack it, and give the folder`);
}

/** A file's content as UTF-8, whether it is gzipped or saved as UTF-16. Its bytes decide, not its name. */
export async function* readUtf8(path: string): Chunks {
  let [head, chunks] = await peek(
    path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK }),
  );
  if (head[0] === 0x1f && head[1] === 0x8b) {
    // A failure reaches the reader through the last stream.
    [head, chunks] = await peek(
      pipeline(Readable.from(chunks), createGunzip({ chunkSize: CHUNK }), () => {}),
    );
  }
  refuseArchive(head);
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) yield* fromUtf16(chunks, "utf-16le");
  else if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    yield* fromUtf16(chunks, "utf-16be");
  else yield* chunks;
}

export const tooLarge = (maxBytes: number): QuadrilleError =>
  limitError("maxBytes", `the input has more than ${maxBytes} bytes of text`);

/** The whole content of a file that an option names, for a reader that checks the encoding itself. */
export async function readBytes(path: string, maxBytes = 256 * 1024 * 1024): Promise<Buffer> {
  const chunks = await readCapped(readUtf8(path), maxBytes);
  if (!chunks) throw tooLarge(maxBytes);
  return Buffer.concat(chunks);
}

/** The whole text of a file that an option names, such as a context or a query. */
export const readText = async (path: string, maxBytes?: number): Promise<string> =>
  new TextDecoder().decode(await readBytes(path, maxBytes));
