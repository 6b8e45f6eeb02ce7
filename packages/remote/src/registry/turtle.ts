import { type Engine, QuadrilleError } from "@quadrille/core";
import { quote, reasonOf } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { fromStatements, type ReadText } from "./source.js";

// A long prefix or base is paid for at each use, so without these a small text could take any time to read.
const MAX_IRI_GROWTH = 32;
const MAX_BASE_LENGTH = 1024;

export async function readTurtle(text: string, base: string | undefined, engine: Engine): Promise<ReadText> {
  const n3 = await import("n3");
  return fromStatements(text, engine, () => parse(n3, text, base));
}

function parse(
  { DataFactory, Lexer, Parser }: typeof import("n3"),
  text: string,
  base: string | undefined,
): Quad[] {
  let allowance = MAX_IRI_GROWTH * text.length + 65_536;
  const namedNode = <Iri extends string>(iri: Iri) => {
    allowance -= iri.length;
    if (allowance < 0) throw new Error(`its IRIs expand to over ${MAX_IRI_GROWTH} times its length`);
    return DataFactory.namedNode(iri);
  };
  try {
    const baseLength = new Lexer({ n3: false })
      .tokenize(text)
      .filter((_, index, tokens) => ["@base", "BASE"].includes(tokens[index - 1]?.type ?? ""))
      .reduce((sum, { value = "" }) => sum + value.length, base?.length ?? 0);
    if (baseLength > MAX_BASE_LENGTH) throw new Error(`its base IRIs pass ${MAX_BASE_LENGTH} characters`);
    const factory = { ...DataFactory, namedNode };
    return new Parser({ baseIRI: base, format: "text/turtle", factory }).parse(text);
  } catch (error) {
    // With no `cause`: it would keep the whole text in memory for as long as the failure is remembered.
    const message = `cannot read ${quote(base ?? "the text")} as Turtle: ${quote(reasonOf(error))}`;
    throw new QuadrilleError("invalid-turtle", message);
  }
}
