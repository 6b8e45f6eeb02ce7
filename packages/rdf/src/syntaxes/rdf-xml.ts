import { QuadrilleError } from "@quadrille/core";
import type { Quad } from "@rdfjs/types";
import { DataFactory } from "n3";

type Library = typeof import("rdfxml-streaming-parser");

const ENTITY = /<!ENTITY\s+([^\s<]+)\s+(["'])([^"'<]*)\2/g;
/** An entity is paid for at each use, so a long one would make a small text slow to read. */
const MAX_ENTITY_LENGTH = 2048;

let library: Library | undefined;

/**
 * Loads the parser of RDF/XML. A browser or a bundle has to await this before it reads that syntax. Node loads the
 * parser by itself, when it is first needed.
 *
 * @example
 * await loadRdfXml();
 * const quads = parseRdf(text, "rdfxml");
 */
export async function loadRdfXml(): Promise<void> {
  library ??= await import("rdfxml-streaming-parser");
}

function requireLibrary(): Library {
  try {
    return process.getBuiltinModule("node:module").createRequire(import.meta.url)("rdfxml-streaming-parser");
  } catch (cause) {
    const message = "the parser of RDF/XML is not loaded; await loadRdfXml() of @quadrille/rdf first";
    throw new QuadrilleError("parser-not-loaded", message, { cause });
  }
}

/** Replaces the entities that other entities are made of, which the library leaves as they are. */
function expandEntities(doctype: string): string {
  const values = new Map<string, string>();
  return doctype.replace(ENTITY, (_, name: string, __, written: string) => {
    let length = written.length;
    const value = written.replace(/&([^\s&;]+);/g, (reference, inner) => {
      const text = values.get(inner) ?? reference;
      length += text.length - reference.length;
      return length > MAX_ENTITY_LENGTH ? "" : text;
    });
    if (length > MAX_ENTITY_LENGTH) throw new Error(`an entity has over ${MAX_ENTITY_LENGTH} characters`);
    values.set(name, value);
    return `<!ENTITY ${name} "${value}"`;
  });
}

/** Drives the library's stream to its end at once. An error's message starts with its line. */
export function parseRdfXml(text: string, base: string | undefined, blankPrefix: string): Quad[] {
  library ??= requireLibrary();
  const quads: Quad[] = [];
  let openTags = 0;
  let serial = 0;
  let pendingText = "";

  class Parser extends library.RdfXmlParser {
    override push(quad: Quad): boolean {
      quads.push(quad);
      return true;
    }

    protected override onTag(tag: never): void {
      this.endText();
      openTags++;
      super.onTag(tag);
    }

    // A document of one node may leave out `rdf:RDF`, and the library would then pass over that node's attributes.
    protected override onTagResource(tag: never, active: never, parent: never, isRoot: boolean): void {
      super.onTagResource(tag, active, parent ?? {}, isRoot);
    }

    protected override onCloseTag(): void {
      this.endText();
      openTags--;
      super.onCloseTag();
    }

    // A comment or CDATA splits a text, and the library would keep only the last piece.
    protected override onText(piece: string): void {
      pendingText += piece;
    }

    private endText(): void {
      if (pendingText !== "") super.onText(pendingText);
      pendingText = "";
    }

    protected override onDoctype(doctype: string): void {
      super.onDoctype(expandEntities(doctype));
    }
  }

  // No `rdf:nodeID` starts with a digit, so these labels are free.
  const blankNode = (label = `${serial++}`) => DataFactory.blankNode(blankPrefix + label);
  const dataFactory = { ...DataFactory, blankNode } as never;
  const parser = new Parser({ baseIRI: base, dataFactory, trackPosition: true });
  const fail = (error?: unknown): void => {
    if (error) throw error;
  };
  parser.on("error", fail);
  parser._transform(text, "utf8", fail);
  // The library does not notice a text that is cut short.
  if (openTags > 0) throw parser.newParseError("the text ends inside an element");
  return quads;
}
