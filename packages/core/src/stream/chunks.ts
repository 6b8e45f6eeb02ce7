// Any source of text as chunks of UTF-8.
import { encodingOf } from "../json/decode.js";
import { invalidArgument, QuadrilleError, quote } from "../json/errors.js";
import { utf8 } from "./spans.js";

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

type Chunk = string | Uint8Array;

/** What reading needs of a `ReadableStream`, which not every browser can iterate over. */
interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Chunk }>; cancel(): Promise<void> };
}

/** Bytes or text, bit by bit: a Node stream, a `ReadableStream`, or any iterable. */
export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream;

/** A larger chunk is taken in pieces, since what is taken is copied. */
const LARGEST = 256 * 1024;

async function* fromWebStream(stream: WebStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Chunk;
  } finally {
    // A stream that has failed refuses this too, with the error that is on its way already.
    await reader.cancel().catch(() => {});
  }
}

export function iterableOf(source: Chunks): AsyncIterable<Chunk> | Iterable<Chunk> {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return [source as Chunk];
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return fromWebStream(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
  }
  throw invalidArgument(
    `${quote(source)} is no stream; give an iterable of bytes or text, or a ReadableStream`,
  );
}

/** UTF-8 has no form for half of a surrogate pair, but a JSON string has. */
const escapeHalves = (text: string): string =>
  text.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));

async function* bytesOf(source: Chunks): AsyncGenerator<Uint8Array> {
  let half = "";
  for await (const chunk of iterableOf(source)) {
    if (typeof chunk === "string") {
      const text = half + chunk;
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      yield utf8(escapeHalves(half ? text.slice(0, -1) : text));
    } else if (ArrayBuffer.isView(chunk))
      yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    else throw invalidArgument(`a stream must give bytes or text, not ${quote(chunk)}`);
  }
}

/** Makes a function that gives each chunk of a text as UTF-8, and with no chunk what is left. */
function transcoderFor(start: Uint8Array): (chunk?: Uint8Array) => Uint8Array {
  const encoding = encodingOf(start);
  if (encoding === "utf-8") return (chunk = new Uint8Array(0)) => chunk;
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return utf8(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      const message = `the text is not valid ${encoding.toUpperCase()}; save it as UTF-8`;
      throw new QuadrilleError("invalid-encoding", message, { cause });
    }
  };
}

/** A text as UTF-8, even if it was saved as UTF-16. Its first two bytes decide. */
export async function* utf8Chunks(source: Chunks): AsyncGenerator<Uint8Array> {
  let transcode: ReturnType<typeof transcoderFor> | undefined;
  let start = new Uint8Array(0);
  for await (const bytes of bytesOf(source)) {
    const chunk = transcode || start.length === 0 ? bytes : join(start, bytes);
    if (!transcode && chunk.length < 2) {
      start = chunk.slice();
      continue;
    }
    transcode ??= transcoderFor(chunk);
    for (let at = 0; at < chunk.length; at += LARGEST) yield transcode(chunk.subarray(at, at + LARGEST));
  }
  yield transcode?.() ?? start;
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
