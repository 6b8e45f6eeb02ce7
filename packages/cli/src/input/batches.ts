// Tells what a file holds, and cuts it into the pieces that are worked on.
import { utf8Chunks } from "@quadrille/core/internal";
import type { Batch } from "./batch.js";
import { tooLarge } from "./bytes.js";
import { PAGE_FILE } from "./files.js";
import { type Cutting, JsonCutter, type ListEvent, STREAMED_ABOVE } from "./json-cutter.js";
import { hasLineEnd, linesOn, looksLikeLines } from "./lines.js";
import type { Source } from "./source.js";
import { Tape } from "./tape.js";

/** N-Triples start with `<` too, but not with one of these. */
const PAGE_START = /^\uFEFF?\s*<(?:!doctype html|!--|\?xml|(?:html|head|body|meta|title|script|div)[\s>])/i;

async function holdsLines(tape: Tape, name: string): Promise<boolean> {
  const isNamedJsonLines = /\.(jsonl|ndjson)(\.gz)?$/i.test(name);
  let lookedAt = 0;
  for (let chunk = await tape.next(); chunk; chunk = await tape.next()) {
    const { offset } = tape;
    if (offset > STREAMED_ABOVE) return isNamedJsonLines;
    // Looking again only when the text has doubled keeps the work linear.
    if (!hasLineEnd(chunk) || offset < lookedAt * 2) continue;
    const isLines = looksLikeLines(tape.slice(0), isNamedJsonLines);
    if (isLines !== undefined) return isLines;
    lookedAt = offset > 64 * 1024 ? offset : 0;
  }
  return looksLikeLines(tape.slice(0), isNamedJsonLines) ?? false;
}

async function wholeText(tape: Tape, file: string, maxBytes: number): Promise<Batch> {
  const chunks: Uint8Array[] = [];
  await tape.rewind(0);
  for (let chunk = await tape.next(); chunk; chunk = await tape.next()) {
    if (tape.offset > maxBytes) throw tooLarge(maxBytes);
    await tape.release(tape.offset);
    chunks.push(chunk);
  }
  if (tape.failure) throw tape.failure;
  const bytes = Buffer.concat(chunks);
  const isPage = PAGE_FILE.test(file) || PAGE_START.test(bytes.toString("utf8", 0, 1024));
  return { kind: isPage ? "page" : "text", file, bytes };
}

/** `isRdf` is for a file that is known to be in another syntax than JSON. */
export async function* batchesOf(
  source: Source,
  cutting: Cutting,
  isRdf: boolean,
): AsyncGenerator<Batch | ListEvent> {
  const { name: file } = source;
  const { maxBytes } = cutting.reader.engine.limits;
  const tape = new Tape(() => utf8Chunks(source.open()), source.canReopen);
  try {
    if (isRdf || PAGE_FILE.test(file)) yield await wholeText(tape, file, maxBytes);
    else if (await holdsLines(tape, file)) {
      await tape.rewind(0);
      for await (const lines of linesOn(tape, maxBytes)) yield { kind: "lines", file, ...lines };
      if (tape.failure) throw tape.failure;
    } else {
      const isJson = yield* new JsonCutter(tape, file, cutting).cut();
      // Whoever reads it can best say what it is, or what is wrong with it.
      if (!isJson) yield await wholeText(tape, file, maxBytes);
    }
  } finally {
    await tape.close();
  }
}
