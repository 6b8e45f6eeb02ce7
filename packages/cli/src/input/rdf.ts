import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LdDocument } from "@quadrille/core";
import type { RdfFormat } from "@quadrille/rdf";
import type { Quad } from "@rdfjs/types";
import { type Command, Option } from "commander";
import type { Printer } from "../run/printer.js";
import type { Document } from "./document.js";
import type { DocumentReader } from "./document-reader.js";
import { warnOfLosses } from "./losses.js";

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

export function rdfFormatOf(
  { file }: Document,
  { options: { from } }: DocumentReader,
): RdfFormat | undefined {
  if (from) return from === "jsonld" ? undefined : from;
  const [, extension = ""] = /\.(nq|nt|ttl|trig)(?:\.gz)?$/.exec(file.toLowerCase()) ?? [];
  return FORMATS[extension];
}

export const fileUrlOf = ({ file }: Document): string => pathToFileURL(resolve(file)).href;

/** An IRI for a document's place: no two inputs share one, as they may share an id. */
export const locationOf = (document: Document): string =>
  fileUrlOf(document) + (document.line === undefined ? "" : `#line=${document.line}`);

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
    const { parseRdf } = await import("@quadrille/rdf");
    const text = new TextDecoder("utf-8", { fatal: true }).decode(document.bytes);
    return parseRdf(text, format, { base: reader.options.base ?? locationOf(document) });
  }
  const read = await reader.readDocument(document, staysRelative ? undefined : fileUrlOf(document));
  warnOfLosses(read, document, printer, reader);
  return read;
}
