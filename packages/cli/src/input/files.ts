import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { UsageError } from "../errors.js";

export const STANDARD_INPUT = "-";

export const JSON_FILE = /\.(json|jsonld|jsonl|ndjson|activity|x?html?)(\.gz)?$/i;
export const PAGE_FILE = /\.x?html?(\.gz)?$/i;

/** A file to read, or why a path cannot be. */
export interface Source {
  readonly path: string;
  readonly error?: unknown;
}

/** The files that some arguments name. A folder gives those below it that match, in order of name. */
export async function findSources(inputs: readonly string[], wanted: RegExp): Promise<Source[]> {
  if (inputs.length === 0 && process.stdin.isTTY) {
    throw new UsageError("give a file or a folder, or - to read standard input");
  }
  const sources: Source[] = [];
  const visited = new Set<string>();
  const walk = async (folder: string): Promise<void> => {
    // A symbolic link may lead to a folder that is being walked already.
    const real = await realpath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = await readdir(folder, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      // Archives made on macOS have a hidden `._name` beside each file.
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      const isFolder = entry.isSymbolicLink()
        ? (await stat(path).catch(() => entry)).isDirectory()
        : entry.isDirectory();
      if (isFolder) await walk(path).catch((error) => sources.push({ path, error }));
      else if (wanted.test(entry.name)) sources.push({ path });
    }
  };
  for (const path of inputs.length > 0 ? inputs : [STANDARD_INPUT]) {
    try {
      const before = sources.length;
      visited.clear();
      if (path !== STANDARD_INPUT && (await stat(path)).isDirectory()) await walk(path);
      else sources.push({ path });
      if (sources.length === before) throw new Error("this folder holds no documents");
    } catch (error) {
      sources.push({ path, error });
    }
  }
  return sources;
}
