// Reads a ZIP or tar archive as a folder, with nothing unpacked to disk.
import { type FileHandle, open } from "node:fs/promises";
import { pipeline, Readable } from "node:stream";
import { promisify } from "node:util";
import { limitError } from "@quadrille/rdf/internal";
import { extract } from "tar-stream";
import yauzl from "yauzl";
import { type Chunks, gunzipped } from "./bytes.js";
import { failed, isSkipped, type Selection, type Source } from "./source.js";
import { openTemporaryFile } from "./spool.js";

export interface Archive {
  readonly kind: "zip" | "tar";
  readonly name: string;
  /** Its content, no longer gzipped. */
  readonly chunks: Chunks;
  /** A file that has just those bytes, if there is one. */
  readonly file: string | undefined;
  /** How much has been read of it as it is stored. */
  readonly packed: { readonly size: number };
}

/** Real JSON shrinks some 10 to 50 times, and a ZIP bomb 1,000 times. */
const MAX_GROWTH = 200;
/** What any archive may grow to, however small it is. */
const ALWAYS_ALLOWED = 256 * 1024 * 1024;

/** Counts what an archive has given, and refuses it once that is too much for its size. */
class Growth {
  private unpacked = 0;

  constructor(
    public packed: { readonly size: number },
    private readonly maxGrowth = MAX_GROWTH,
  ) {}

  async *count(chunks: AsyncIterable<Uint8Array>): Chunks {
    for await (const chunk of chunks) {
      this.unpacked += chunk.length;
      this.check();
      yield chunk;
    }
  }

  check(unpacked = this.unpacked): void {
    if (unpacked > Math.max(ALWAYS_ALLOWED, this.packed.size * this.maxGrowth))
      throw limitError("maxGrowth", `the archive grows to more than ${this.maxGrowth} times its size`);
  }
}

/** The steps of an entry's path, or nothing for one that a folder would not give either. */
function stepsOf(path: string, wanted: RegExp): string[] | undefined {
  const steps = path.split(/[/\\]/);
  return wanted.test(path) && !steps.some(isSkipped)
    ? steps.filter((step) => !/^\.?$/.test(step))
    : undefined;
}

type Entry = Pick<Source, "open" | "canReopen"> & { readonly steps: readonly string[] };

/** An entry that is gzipped itself grows twice. */
const contentOf = (chunks: Chunks, steps: readonly string[], growth: Growth): Chunks =>
  /\.gz$/i.test(steps.at(-1) ?? "") ? growth.count(gunzipped(chunks)) : chunks;

async function* tarEntries({ chunks }: Archive, wanted: RegExp, growth: Growth): AsyncGenerator<Entry> {
  const tar = extract();
  // A failure reaches the reader through the last stream.
  pipeline(Readable.from(growth.count(chunks), { objectMode: false }), tar, () => {});
  for await (const entry of tar) {
    const steps = entry.header.type === "file" ? stepsOf(entry.header.name, wanted) : undefined;
    const content = entry[Symbol.asyncIterator]();
    // A reader that stops early would end the whole archive, if it held the entry's own iterator.
    async function* rest(): Chunks {
      for (let next = await content.next(); !next.done; next = await content.next())
        yield next.value as Uint8Array;
    }
    if (steps) yield { steps, open: () => contentOf(rest(), steps, growth), canReopen: false };
    for await (const _ of rest());
  }
}

/** A ZIP archive has its list of entries at its end, so one that comes through a pipe is kept first. */
async function fileOf({ file, chunks }: Archive, growth: Growth): Promise<FileHandle> {
  if (file !== undefined) {
    await chunks.next();
    await chunks.return(undefined);
    return open(file);
  }
  const copy = await openTemporaryFile();
  for await (const chunk of growth.count(chunks)) await copy.appendFile(chunk);
  return copy;
}

/** Lets yauzl read a file that stays ours to close. */
class FileReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: FileHandle) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.range(start, end), { objectMode: false });
  }

  private async *range(start: number, end: number): Chunks {
    for (let at = start; at < end; ) {
      const size = Math.min(end - at, 64 * 1024);
      const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(size), 0, size, at);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
}

async function* zipEntries(archive: Archive, wanted: RegExp, growth: Growth): AsyncGenerator<Entry> {
  const file = await fileOf(archive, growth);
  try {
    const { size } = await file.stat();
    growth.packed = { size };
    const zip = await promisify<yauzl.RandomAccessReader, number, yauzl.Options, yauzl.ZipFile>(
      yauzl.fromRandomAccessReader,
    )(new FileReader(file), size, { autoClose: false });
    const listed: { entry: yauzl.Entry; steps: string[] }[] = [];
    await new Promise((resolve, reject) => {
      zip.on("entry", (entry: yauzl.Entry) => {
        const steps = stepsOf(entry.fileName, wanted);
        if (steps) listed.push({ entry, steps });
      });
      zip.on("end", resolve).on("error", reject);
    });
    // yauzl holds each entry to the size that it declares.
    growth.check(listed.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0));
    for (const { entry, steps } of listed.sort((a, b) =>
      a.steps.join("\0") < b.steps.join("\0") ? -1 : 1,
    )) {
      async function* inflated(): Chunks {
        if (entry.isEncrypted())
          throw new Error("this file is encrypted; unpack the archive, and give the folder");
        yield* await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
      }
      yield { steps, open: () => contentOf(inflated(), steps, growth), canReopen: true };
    }
  } finally {
    await file.close();
  }
}

/** A ZIP archive's documents in order of name, and a tar archive's in its own order. */
export async function* entriesOf(archive: Archive, { wanted, maxGrowth }: Selection): AsyncGenerator<Source> {
  const { kind, name } = archive;
  const growth = new Growth(archive.packed, maxGrowth);
  let isEmpty = true;
  try {
    for await (const { steps, ...entry } of (kind === "zip" ? zipEntries : tarEntries)(
      archive,
      wanted,
      growth,
    )) {
      isEmpty = false;
      yield { ...entry, name: [name, ...steps].join("/"), isOnly: false };
    }
    if (isEmpty) yield failed(name, new Error("this archive holds no documents"));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    yield failed(
      name,
      code ? error : new Error(`the ${kind === "zip" ? "ZIP" : "tar"} archive cannot be read: ${message}`),
    );
  }
}
