import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeError } from "../errors.js";

const CHUNK = 256 * 1024;

/** A temporary file that has no name, so that nothing is left of it however the command ends. */
export async function openTemporaryFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `quadrille-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600).catch(refuse);
  await unlink(path);
  return file;
}

function refuse(cause: unknown): never {
  throw new Error(`a temporary file is needed, but ${tmpdir()} fails: ${describeError(cause)}; set TMPDIR`, {
    cause,
  });
}

/** Bytes that are needed again later: a few in memory, and the others in a temporary file. */
export class Spool {
  size = 0;
  private file: FileHandle | undefined;
  private readonly held: Uint8Array[] = [];
  private heldSize = 0;

  async write(chunk: string | Uint8Array): Promise<void> {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    this.held.push(bytes);
    this.heldSize += bytes.length;
    this.size += bytes.length;
    if (this.heldSize < 4 * CHUNK) return;
    this.file ??= await openTemporaryFile();
    await this.file.appendFile(Buffer.concat(this.held.splice(0))).catch(refuse);
    this.heldSize = 0;
  }

  /** Gives what was written, from an offset, and is then of no further use. */
  async *drain(from = 0): AsyncGenerator<Uint8Array> {
    const inFile = this.size - this.heldSize;
    try {
      for (let at = from; at < inFile; ) {
        const { buffer, bytesRead } = await (this.file as FileHandle).read(
          Buffer.allocUnsafe(CHUNK),
          0,
          CHUNK,
          at,
        );
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
      yield Buffer.concat(this.held).subarray(Math.max(from - inFile, 0));
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}
