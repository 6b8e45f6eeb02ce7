// The statements of an input, for the commands that work on RDF.
import type { LdDocument } from "@quadrille/core";
import { ListChain, type ListEnds, type PackedQuads, packQuads, unpackQuads } from "@quadrille/core/internal";
import type { PartQuadsOptions } from "@quadrille/rdf/internal";
import { idOfRoot } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import { printError } from "../output.js";
import type { Ending } from "../run/assembly.js";
import type { Printer } from "../run/printer.js";
import type { DocumentReader } from "./document-reader.js";
import { expandedInputOf } from "./expanded.js";
import { type Losses, LossReport } from "./losses.js";
import type { PartDocument } from "./part.js";
import { fileUrlOf, loadRdf, locationOf, readForRdf } from "./rdf.js";

/** What the main thread needs to know of a part that has become statements. */
export interface PartNote {
  readonly losses: Losses | undefined;
  readonly warnings: readonly string[];
  readonly ends: PackedQuads;
}

export interface StatementOptions {
  /** Whether to use the W3C conversion, with no repairs. */
  readonly exact?: boolean | undefined;
  /** What names their graph, if they go in one: the document's place, or else the root's id where it has one. */
  readonly namedBy?: "place" | "id" | undefined;
}

/** The root of a part that is a `@graph` or an array may be its only member, which does not name the whole. */
const idOfWhole = (read: LdDocument): string | undefined =>
  read.roots[0]?.pointer === "" ? idOfRoot(read) : undefined;

export async function quadsOfPart(
  part: PartDocument,
  printer: Printer,
  reader: DocumentReader,
  { exact, namedBy }: StatementOptions,
): Promise<{ quads: Quad[]; name: string | undefined; note: PartNote }> {
  const { documentQuads } = await loadRdf();
  const { read, losses } = exact
    ? { read: undefined, losses: undefined }
    : await readForRdf(part, reader, fileUrlOf(part));
  const input = read ?? (await expandedInputOf(part, printer, reader, { defaultBase: fileUrlOf(part) }));
  const warnings: string[] = [];
  let ends: ListEnds = [];
  const name = namedBy && ((namedBy === "id" && read && idOfWhole(read)) || locationOf(part));
  const options: PartQuadsOptions = {
    name,
    blankPrefix: `${printer.label}r0_`,
    onDiagnostic: ({ message }) => warnings.push(`${part.name}: warning: ${message}`),
    part: {
      key: part.key,
      index: part.index,
      onEnds(found) {
        ends = found;
      },
    },
  };
  const quads = documentQuads(reader.engine, input as LdDocument, options);
  return { quads, name, note: { losses, warnings, ends: packQuads(ends) } };
}

/** A warning that each part has, such as of the root's id, comes early. Remembering all would take memory without end. */
const MAX_REMEMBERED = 1000;

/** Warns as for one document, and gives the statements that join its parts. */
export class PartJoiner {
  private readonly chain = new ListChain();
  private readonly losses = new LossReport(printError);
  private readonly warned = new Set<string>();

  constructor(private readonly reader: DocumentReader) {}

  add({ losses, warnings, ends }: PartNote, part: () => PartDocument): Quad[] {
    if (losses) this.losses.add(losses, part);
    for (const warning of warnings) {
      if (!this.warned.has(warning)) printError(warning);
      if (this.warned.size < MAX_REMEMBERED) this.warned.add(warning);
    }
    return this.chain.add(unpackQuads(ends));
  }

  end({ root }: Ending): Quad[] {
    for (const repeat of root.repeats(this.reader.options.severity)) printError(root.format(repeat));
    this.losses.end(root);
    return this.chain.end();
  }
}
