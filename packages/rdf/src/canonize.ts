import { type Engine, QuadrilleError, type ToRdfOptions } from "@quadrille/core";
import { type InternalRdfOptions, isAbsoluteIri, quote } from "@quadrille/core/internal";
import type { Quad, Term } from "@rdfjs/types";
import { DataFactory } from "n3";
import { canonicalForm } from "./canonical-form/internal.js";
import { RDF } from "./namespaces.js";
import { distinctQuads, invalidTerm, isWritable, unwritableIn } from "./terms.js";

export interface CanonizeOptions extends ToRdfOptions {
  /** The hash that orders blank nodes. The default is SHA-256. */
  readonly hashAlgorithm?: "SHA-256" | "SHA-384";
  /** A map to fill with each blank node's canonical label, such as `c14n0`, under its label in the quads. */
  readonly issuedIdentifiers?: Map<string, string>;
  /** Steps that telling alike blank nodes apart may take. The default grows with the input, from 2,000. */
  readonly maxIterations?: number;
}

/** The library takes a label that starts with `c14n` for one of its own, so those of the caller get this before them. */
const LABEL_PREFIX = "_";

/** The canonical form escapes what other syntaxes cannot have in an IRI. It has no spelling for a direction. */
function hasCanonicalForm(term: Term): boolean {
  if (term.termType !== "Literal")
    return isWritable(term) || (term.termType === "NamedNode" && isAbsoluteIri(term.value));
  if (term.language) return isWritable(term) && !term.direction;
  return isAbsoluteIri(term.datatype.value) && term.datatype.value !== `${RDF}langString`;
}

function prefixed<Kind extends Term>(term: Kind): Kind {
  return term.termType === "BlankNode"
    ? (DataFactory.blankNode(LABEL_PREFIX + term.value) as Term as Kind)
    : term;
}

/** The quads of an input that is RDF already, each once. */
function quadsIn(input: unknown): Quad[] | undefined {
  if (typeof input !== "object" || input === null || ArrayBuffer.isView(input) || !(Symbol.iterator in input))
    return undefined;
  const quads = [...(input as Iterable<Quad>)];
  if (!quads.every((quad) => typeof quad?.equals === "function")) return undefined;
  for (const quad of quads) {
    const term = unwritableIn(quad, hasCanonicalForm);
    if (term) throw invalidTerm(term);
  }
  return distinctQuads(quads).map(({ subject, predicate, object, graph }) =>
    DataFactory.quad(prefixed(subject), predicate, prefixed(object), prefixed(graph)),
  );
}

/**
 * The canonical N-Quads (RDFC-1.0) of a document, with no repairs; of a node, as it was read; or of quads. Before
 * you sign them or check a signature, set `safe`: what expansion drops is otherwise not in them.
 *
 * @example
 * (await canonize(engine, first)) === (await canonize(engine, second)); // whether they say the same
 */
export async function canonize(
  engine: Engine,
  input: unknown,
  options: CanonizeOptions = {},
): Promise<string> {
  const { hashAlgorithm = "SHA-256", issuedIdentifiers } = options;
  if (hashAlgorithm !== "SHA-256" && hashAlgorithm !== "SHA-384") {
    const message = `hashAlgorithm is "SHA-256" or "SHA-384", not ${quote(hashAlgorithm)}`;
    throw new QuadrilleError("invalid-option", message, { option: "hashAlgorithm" });
  }
  const given = quadsIn(input);
  const rdfOptions: ToRdfOptions & InternalRdfOptions = { ...options, keepsIllFormedIris: true };
  const quads = given ?? engine.toRdf(input, rdfOptions);
  const canonicalIdMap = new Map<string, string>();
  const nquads = await canonicalForm(quads, options.maxIterations, {
    messageDigestAlgorithm: hashAlgorithm,
    canonicalIdMap,
  });
  for (const [label, issued] of canonicalIdMap)
    issuedIdentifiers?.set(given ? label.slice(LABEL_PREFIX.length) : label, issued);
  return nquads;
}
