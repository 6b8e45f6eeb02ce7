import { type Contexts, createEngine } from "@quadrille/core";
import { isObject } from "@quadrille/core/internal";
import { describeError, UsageError } from "../errors.js";
import { readText } from "./bytes.js";

/** The value of an option that takes a context or a frame: JSON, a URL or a file. */
export async function jsonArgument(flag: string, value: string): Promise<unknown> {
  if (/^https?:\/\//i.test(value)) return value;
  const isInline = /^\s*[{[]/.test(value);
  const text = isInline
    ? value
    : await readText(value).catch((error) => {
        throw new UsageError(`${flag} ${value}: ${describeError(error)}`);
      });
  try {
    return JSON.parse(text);
  } catch {
    // The engine's error has the line and column.
    const [fault] = createEngine().validate(text);
    throw new UsageError(`${isInline ? flag : value}: ${fault?.message}`);
  }
}

/** The contexts that `--context-file` answers for. A file may hold a context document, or only its context. */
export async function contextsFrom(files: Readonly<Record<string, string>> = {}): Promise<Contexts> {
  const documents = new Map<string, unknown>();
  for (const [url, file] of Object.entries(files)) {
    const json = await jsonArgument("--context-file", file);
    documents.set(url, isObject(json) && "@context" in json ? json : { "@context": json });
  }
  return (url) => documents.get(url);
}
