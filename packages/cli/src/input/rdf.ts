import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LdDocument } from "@quadrille/core";
import { textIn } from "@quadrille/core/internal";
import type { RdfFormat } from "@quadrille/rdf";
import type { Quad } from "@rdfjs/types";
import { type Command, Option } from "commander";
import type { Printer } from "../run/printer.js";
import { exportBaseOf } from "./account-export.js";
import type { Document } from "./document.js";
import type { DocumentReader } from "./document-reader.js";
import { type Losses, LossReport, lossesOf } from "./losses.js";

const FORMATS: Record<string, RdfFormat> = { nq: "nquads", nt: "ntriples", ttl: "turtle", trig: "trig" };

export const RDF_FORMATS: readonly RdfFormat[] = Object.values(FORMATS);

export const JSON_OR_RDF_FILE = /\.(json|jsonld|jsonl|ndjson|activity|x?html?|nq|nt|ttl|trig)(\.gz)?$/i;

export function addFromOption(command: Command): Command {
  return command.addOption(
    new Option("--from <format>", "the inputs' syntax, where their names do not tell it").choices([
      ...RDF_FORMATS,
      "jsonld",
    ]),
  );
}

let library: Promise<typeof import("@quadrille/rdf")> | undefined;

/** Only some commands need it, and an `import()` for each document would take longer than reading a small one. */
export const loadRdf = (): NonNullable<typeof library> => (library ??= import("@quadrille/rdf"));

interface FileFacts {
  readonly file: string;
  readonly url: string;
  readonly format: RdfFormat | undefined;
  readonly exportBase: string | undefined;
}

let lastFile: FileFacts | undefined;

/** What a file's name says. It is worked out once for all the lines of a file. */
function factsOf({ file }: Document): FileFacts {
  if (lastFile?.file === file) return lastFile;
  const [, extension = ""] = /\.(nq|nt|ttl|trig)(?:\.gz)?$/.exec(file.toLowerCase()) ?? [];
  lastFile = {
    file,
    url: pathToFileURL(resolve(file)).href,
    format: FORMATS[extension],
    exportBase: exportBaseOf(file),
  };
  return lastFile;
}

export function rdfFormatOf(
  document: Document,
  { options: { from } }: DocumentReader,
): RdfFormat | undefined {
  if (from) return from === "jsonld" ? undefined : from;
  return factsOf(document).format;
}

export const fileUrlOf = (document: Document): string => factsOf(document).url;

/** An IRI for a document's place: no two inputs share one, as they may share an id. */
export const locationOf = (document: Document): string =>
  fileUrlOf(document) + (document.locator ? `#line=${document.locator}` : "");

/**
 * The statements of an input, as a document or as quads. What RDF will lack of them is said on standard error.
 * Relative ids resolve against the file's URL, unless they are to be written as JSON-LD again.
 */
export async function graphDocumentOf(
  document: Document,
  printer: Printer,
  reader: DocumentReader,
  { staysRelative = false } = {},
): Promise<LdDocument | Quad[]> {
  const format = rdfFormatOf(document, reader);
  if (format) {
    const { parseRdf } = await loadRdf();
    const text = new TextDecoder("utf-8", { fatal: true }).decode(document.bytes);
    return parseRdf(text, format, { base: reader.options.base ?? locationOf(document) });
  }
  const { read, losses } = await readForRdf(
    document,
    reader,
    staysRelative ? undefined : fileUrlOf(document),
  );
  if (losses.total > 0) {
    const report = new LossReport(printer.warn);
    report.add(losses, () => document);
    report.end(document);
  }
  return read;
}

/** `documentUrl` is the base where nothing else gives one. Without it, relative ids stay so. */
export async function readForRdf(
  document: Document,
  reader: DocumentReader,
  documentUrl: string | undefined,
): Promise<{ read: LdDocument; losses: Losses }> {
  const base = reader.options.base ?? (documentUrl && factsOf(document).exportBase);
  const options = await reader.optionsFor(document.bytes, document.baseAgainst(base));
  const text = textIn(document.bytes, reader.engine.limits);
  const read = reader.engine.readDocument(text, { ...options, documentUrl });
  return { read, losses: lossesOf(read, text, document, base !== undefined) };
}
