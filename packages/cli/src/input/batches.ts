// Cuts a file into the pieces that are worked on: one document, or a run of JSON Lines.
import type { Options } from "../options.js";
import { readUtf8, tooLarge } from "./bytes.js";
import { Document } from "./document.js";
import { PAGE_FILE, STANDARD_INPUT } from "./files.js";

/** Plain data, so that it can go to a worker. */
export interface Batch {
  readonly file: string;
  readonly bytes: Uint8Array;
  /** For JSON Lines: the number of the first line. */
  readonly line: number | undefined;
}

const LF = 10;
const CR = 13;

const isBlank = (bytes: Uint8Array): boolean =>
  bytes.every((byte) => byte <= 32 || byte === 0xef || byte === 0xbb || byte === 0xbf);

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Old Mac files end their lines with CR alone. */
const lineEndIn = (bytes: Buffer): number => (bytes.includes(LF) ? LF : CR);

function* linesOf(bytes: Buffer): Generator<Buffer> {
  const lineEnd = lineEndIn(bytes);
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(lineEnd, start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.subarray(start, end);
    start = end + 1;
  }
}

/**
 * Whether a text that starts so is JSON Lines: a whole object, then another line. A file named `.jsonl` is, unless
 * its first line only opens a value. Gives `undefined` where it cannot tell yet.
 */
function looksLikeLines(start: Buffer, isNamedJsonLines: boolean): boolean | undefined {
  let first: string | undefined;
  let blanks = 0;
  for (const line of linesOf(start)) {
    if (isBlank(line)) {
      if (++blanks > 1000) return isNamedJsonLines;
    } else if (first !== undefined) return /^[{[]/.test(first) && /[}\]]$/.test(first) && isJson(first);
    else {
      first = line.toString().trim();
      if (isNamedJsonLines) return first !== "[" && first !== "{";
    }
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export async function* batchesOf(path: string, maxBytes: number, isWhole = false): AsyncGenerator<Batch> {
  const file = path === STANDARD_INPUT ? "<stdin>" : path;
  const isNamedJsonLines = /\.(jsonl|ndjson)(\.gz)?$/i.test(path);
  let isLines = isWhole || PAGE_FILE.test(path) ? false : undefined;
  let held: Buffer[] = [];
  let size = 0;
  let lookedAt = 0;
  let line = 1;
  for await (const chunk of readUtf8(path)) {
    held.push(chunk);
    size += chunk.length;
    const hasLineEnd = chunk.includes(LF) || chunk.includes(CR);
    // Looking again only when the text has doubled keeps the work linear.
    if (isLines === undefined && hasLineEnd && size >= lookedAt * 2) {
      isLines = looksLikeLines(Buffer.concat(held), isNamedJsonLines);
      lookedAt = size > 64 * 1024 ? size : 0;
    }
    if (isLines && hasLineEnd) {
      const all = Buffer.concat(held);
      const lineEnd = lineEndIn(all);
      // A CR at the very end may be half of a CRLF.
      const end = all.lastIndexOf(lineEnd, lineEnd === CR ? -2 : -1) + 1;
      const bytes = all.subarray(0, end);
      held = [all.subarray(end)];
      size = all.length - end;
      if (end > 0) yield { file, bytes, line };
      for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) line++;
    }
    if (size > maxBytes) throw tooLarge(maxBytes);
  }
  const bytes = Buffer.concat(held);
  isLines ??= looksLikeLines(bytes, isNamedJsonLines);
  yield { file, bytes, line: isLines ? line : undefined };
}

/** N-Triples start with `<` too, but not with one of these. */
const PAGE_START = /^\uFEFF?\s*<(?:!doctype html|!--|\?xml|(?:html|head|body|meta|title|script|div)[\s>])/i;

const isPage = ({ file, bytes, line }: Batch): boolean =>
  line === undefined && (PAGE_FILE.test(file) || PAGE_START.test(asBuffer(bytes).toString("utf8", 0, 1024)));

export async function documentsIn(
  batch: Batch,
  severities: Options["severity"],
): Promise<Iterable<Document>> {
  if (!isPage(batch)) return jsonTextsIn(batch);
  const { PageDocument } = await import("./page.js");
  return [new PageDocument(batch.file, batch.bytes, severities)];
}

function* jsonTextsIn({ file, bytes, line }: Batch): Generator<Document> {
  if (line === undefined) {
    yield new Document(file, bytes, undefined);
    return;
  }
  let number = line;
  for (const text of linesOf(asBuffer(bytes))) {
    if (!isBlank(text)) yield new Document(file, text, number);
    number++;
  }
}
