// The shapes that `--shapes` names.
import { resolve } from "node:path";
import type { Shapes } from "@quadrille/shapes";
import { describeError, UsageError } from "../errors.js";
import { readBytes } from "../input/bytes.js";
import type { DocumentReader } from "../input/document-reader.js";
import { oneLine, printError } from "../output.js";
import { filesWithShapes, placeOf } from "./load.js";

const byReader = new WeakMap<DocumentReader, Promise<Shapes>>();

async function load({ engine }: DocumentReader, files: readonly string[]): Promise<Shapes> {
  const { readShapes } = await import("@quadrille/shapes");
  const refuse = (file: string, error: unknown): never => {
    throw new UsageError(`--shapes ${placeOf(file, error)}: ${describeError(error)}`);
  };
  const texts = await Promise.all(files.map((file) => readBytes(file).catch((error) => refuse(file, error))));
  try {
    return readShapes(engine, texts);
  } catch (error) {
    // Of several files, the error says which has the fault.
    const index = Number((error as { pointer?: string }).pointer?.split("/")[1]);
    return refuse(files[index] ?? files.join(", "), error);
  }
}

export function shapesOf(reader: DocumentReader): Promise<Shapes> | undefined {
  const { shapes: files } = reader.options;
  if (files && !byReader.has(reader)) byReader.set(reader, load(reader, files));
  return byReader.get(reader);
}

/** Says what a user may take for checked, and is not. */
export async function reportUncheckedShapes(reader: DocumentReader): Promise<void> {
  const given = new Set(reader.options.shapes?.map((file) => resolve(file)));
  for (const file of filesWithShapes) {
    if (!given.has(resolve(file)))
      printError(
        oneLine(`quadrille: --vocab ${file}: its SHACL shapes are not checked; add --shapes ${file}`),
      );
  }
  for (const { message, code } of (await shapesOf(reader))?.diagnostics ?? [])
    printError(`quadrille: --shapes: ${message} [${code}]`);
}
