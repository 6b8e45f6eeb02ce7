import { QuadrilleError } from "@quadrille/core";
import { invalidArgument, isStackOverflow, quote } from "@quadrille/core/internal";
import { isWritableIri, limitError } from "@quadrille/rdf/internal";
import { ParserBuilder } from "@traqula/core";
import { sparql11ParserBuilder } from "@traqula/parser-sparql-1-1";
import {
  completeParseContext,
  gram,
  lex,
  type Query,
  type SparqlQuery,
  sparqlCodepointEscape,
  type TermIri,
} from "@traqula/rules-sparql-1-1";
import type { QueryLimits } from "./types.js";

/** A syntax error at an offset. `NaN` is the end of the query. */
class SyntaxErrorAt extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** An IRI that is written in the query, with where it starts. */
export type PlacedIri = TermIri & { readonly offset: number };

const placed = <Iri extends TermIri>(iri: Iri, { startOffset }: { startOffset: number }): Iri =>
  Object.assign(iri, { offset: startOffset });

// These rules replace the library's, so that the tree holds only full IRIs and a fault has a place.
const prefixedName: typeof gram.prefixedName = {
  ...gram.prefixedName,
  impl:
    ({ ACTION, CONSUME, OR }) =>
    (context) => {
      const token = OR([
        { ALT: () => CONSUME(lex.terminals.pNameLn) },
        { ALT: () => CONSUME(lex.terminals.pNameNs) },
      ]);
      return ACTION(() => {
        const colon = token.image.indexOf(":");
        const prefix = token.image.slice(0, colon);
        const namespace = context.prefixes[prefix];
        if (namespace === undefined) {
          const message = `the prefix ${quote(prefix)} is unknown; declare it with PREFIX, or register its vocabulary`;
          throw new SyntaxErrorAt(message, token.startOffset);
        }
        const iri = namespace + token.image.slice(colon + 1).replaceAll("\\", "");
        return placed(
          context.astFactory.termNamed(context.astFactory.sourceLocation(token), iri, prefix),
          token,
        );
      });
    },
};

const iriFull: typeof gram.iriFull = {
  ...gram.iriFull,
  impl:
    ({ ACTION, CONSUME }) =>
    (context) => {
      const token = CONSUME(lex.terminals.iriRef);
      return ACTION(() => {
        let iri = token.image.slice(1, -1);
        if (!isWritableIri(iri) && URL.canParse(iri, context.baseIRI))
          iri = new URL(iri, context.baseIRI).href;
        if (!isWritableIri(iri)) {
          throw new SyntaxErrorAt(
            `${quote(token.image)} is no full IRI; write one, or declare a BASE`,
            token.startOffset,
          );
        }
        return placed(context.astFactory.termNamed(context.astFactory.sourceLocation(token), iri), token);
      });
    },
};

const baseDecl: typeof gram.baseDecl = {
  ...gram.baseDecl,
  impl: (helpers) => (context) => {
    const declaration = gram.baseDecl.impl(helpers)(context);
    helpers.ACTION(() => {
      context.baseIRI = declaration.value.value;
    });
    return declaration;
  },
};

const parser = ParserBuilder.create(sparql11ParserBuilder)
  .patchRule(prefixedName)
  .patchRule(iriFull)
  .patchRule(baseDecl)
  .build({
    tokenVocabulary: lex.sparql11LexerBuilder.tokenVocabulary,
    errorHandler([error]) {
      const { image = "", startOffset = Number.NaN } = error?.token ?? {};
      const expected = /^Expecting --> (.+) <-- but/.exec(error?.message ?? "")?.[1];
      const found = image ? `${quote(image)} is not expected here` : "the query ends too soon";
      throw new SyntaxErrorAt(expected ? `${found}; is ${quote(expected)} missing?` : found, startOffset);
    },
  });

/** The lexer stops at one character, which may be inside a word that starts like a keyword. */
function strayAt(text: string, offset: number): SyntaxErrorAt {
  const words = text.matchAll(/[\p{L}\p{N}_]+|./gsu);
  for (const { index, 0: word } of words)
    if (index + word.length > offset) return new SyntaxErrorAt(`${quote(word)} is not expected here`, index);
  return new SyntaxErrorAt("the query ends too soon", Number.NaN);
}

function syntaxError(text: string, cause: Error): QuadrilleError {
  // The lexer gives its place only in words.
  const stray = /^unexpected character: ->.+<- at offset: (\d+)/s.exec(cause.message);
  const fault = stray ? strayAt(text, Number(stray[1])) : cause;
  if (!(fault instanceof SyntaxErrorAt)) {
    const remedy = /projection/.test(fault.message) ? "; group by it, or aggregate it" : "";
    return new QuadrilleError("invalid-query", `the query is invalid: ${fault.message}${remedy}`, { cause });
  }
  const lines = (fault.offset >= 0 ? text.slice(0, fault.offset) : text.trimEnd()).split(/\r\n?|\n/);
  const place = { line: lines.length, column: (lines.at(-1) as string).length + 1 };
  const message = `syntax error in the query at line ${place.line}, column ${place.column}: ${fault.message}`;
  return new QuadrilleError("invalid-query", message, place);
}

/** The syntax tree of a query. The `value` of each IRI in it is full, whatever its `prefix`. */
export function parseQuery(text: string, prefixes: Map<string, string>, limits: QueryLimits): Query {
  if (typeof text !== "string") throw invalidArgument("a query must be a string");
  if (text.length > limits.maxQueryLength) {
    throw limitError("maxQueryLength", `the query has more than ${limits.maxQueryLength} characters`);
  }
  let source = text.replace(/^\uFEFF/, "");
  let tree: SparqlQuery;
  try {
    // An escaped backslash starts no code point escape.
    source = source.replace(/\\\\|(?:\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}){1,1000}/g, sparqlCodepointEscape);
    tree = parser.queryOrUpdate(source, completeParseContext({ prefixes: Object.fromEntries(prefixes) }));
  } catch (cause) {
    if (isStackOverflow(cause)) throw limitError("maxQueryDepth", "the query is nested too deeply", cause);
    throw syntaxError(source, cause as Error);
  }
  if (tree.type === "query") return tree;
  const message = "this is no SELECT, ASK, CONSTRUCT or DESCRIBE query; change a graph with add and delete";
  throw new QuadrilleError("invalid-query", message);
}
