// The files that a command's arguments name: on their own, in folders and in archives.
import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { UsageError } from "../errors.js";
import { bytesAt, type Chunks, gunzipped, peek, STANDARD_INPUT } from "./bytes.js";
import { failed, isSkipped, type Selection, type Source } from "./source.js";

export const JSON_FILE = /\.(json|jsonld|jsonl|ndjson|activity|x?html?)(\.gz)?$/i;
export const PAGE_FILE = /\.x?html?(\.gz)?$/i;

interface Found {
  readonly path: string;
  readonly isPipe?: boolean;
  readonly error?: unknown;
}

/** A folder gives the files below it that match, in order of name. */
async function findFiles(inputs: readonly string[], wanted: RegExp): Promise<Found[]> {
  const files: Found[] = [];
  const visited = new Set<string>();
  const walk = async (folder: string): Promise<void> => {
    // A symbolic link may lead to a folder that is being walked already.
    const real = await realpath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isSkipped(entry.name)) continue;
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
      if (kind.isDirectory()) await walk(path).catch((error) => files.push({ path, error }));
      else if (wanted.test(entry.name)) files.push({ path, isPipe: !kind.isFile() });
    }
  };
  for (const path of inputs) {
    try {
      const before = files.length;
      visited.clear();
      const kind = path === STANDARD_INPUT ? undefined : await stat(path);
      if (kind?.isDirectory()) await walk(path);
      else files.push({ path, isPipe: !kind?.isFile() });
      if (files.length === before) throw new Error("this folder holds no documents");
    } catch (error) {
      files.push({ path, error });
    }
  }
  return files;
}

const TAR_HEADER = 512;

/** A tar archive starts with a file's name, and a text that a pipe may be slow to give with one of these. */
const tellsKind = (head: Buffer): boolean =>
  head.length >= TAR_HEADER || /^\s*[{[<]/.test(head.toString("latin1"));

function archiveKind(head: Buffer): "zip" | "tar" | undefined {
  if (["PK\x03\x04", "PK\x05\x06"].includes(head.toString("latin1", 0, 4))) return "zip";
  return head.toString("latin1", 256, 262) === "\0ustar" ? "tar" : undefined;
}

async function* sourcesIn(
  { path, isPipe = false }: Found,
  name: string,
  isOnly: boolean,
  selection: Selection,
): AsyncGenerator<Source> {
  const packed = { size: 0 };
  async function* counted(): Chunks {
    for await (const chunk of bytesAt(path)) {
      packed.size += chunk.length;
      yield chunk;
    }
  }
  const [head, chunks] = await peek(gunzipped(counted()), tellsKind);
  const kind = archiveKind(head);
  if (kind) {
    const { entriesOf } = await import("./archive.js");
    const file = isPipe || /\.gz$/i.test(path) ? undefined : path;
    yield* entriesOf({ kind, name, chunks, file, packed }, selection);
    return;
  }
  const unread = [chunks];
  yield { name, open: () => unread.pop() ?? gunzipped(bytesAt(path)), canReopen: !isPipe, isOnly };
}

/** Each source is to be read before the next is asked for. */
export async function* sourcesOf(inputs: readonly string[], selection: Selection): AsyncGenerator<Source> {
  if (inputs.length === 0 && process.stdin.isTTY)
    throw new UsageError("give a file or a folder, or - to read standard input");
  const files = await findFiles(inputs.length > 0 ? inputs : [STANDARD_INPUT], selection.wanted);
  for (const file of files) {
    const name = file.path === STANDARD_INPUT ? "<stdin>" : file.path;
    try {
      if (file.error) throw file.error;
      yield* sourcesIn(file, name, files.length === 1, selection);
    } catch (error) {
      yield failed(name, error);
    }
  }
}
