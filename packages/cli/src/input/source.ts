import type { Chunks } from "./bytes.js";

/** A file to read. Where it cannot be read, opening it throws. */
export interface Source {
  readonly name: string;
  /** Its content, no longer gzipped. */
  open(): Chunks;
  /** A pipe can be opened only once, and so can an entry of a tar archive. */
  readonly canReopen: boolean;
  /** Whether the command has no other. */
  readonly isOnly: boolean;
}

/** Which files of a folder or an archive are read, and how far an archive may grow. */
export interface Selection {
  readonly wanted: RegExp;
  readonly maxGrowth?: number | undefined;
}

/** Archives made on macOS have a hidden `._name` beside each file, or under `__MACOSX`. */
export const isSkipped = (name: string): boolean => /^\.(?!\.?$)|^(?:node_modules|__MACOSX)$/.test(name);

export const failed = (name: string, error: unknown): Source => ({
  name,
  open: () => {
    throw error;
  },
  canReopen: false,
  isOnly: false,
});
