// Reads a file of shapes into the statements that the SHACL engine is given.
import { type Diagnostic, type Engine, QuadrilleError, type ReadOptions } from "@quadrille/core";
import { syntaxOf, textOf } from "@quadrille/owl/internal";
import { parseRdf } from "@quadrille/rdf";
import { OWL, RDF_TYPE, RDFS } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { canonicalIri } from "./hierarchy.js";
import { SH } from "./shacl.js";
import { blankNode, namedNode, triple } from "./terms.js";

/** What lies outside SHACL Core, by the predicate that brings it in. */
const UNCHECKED = new Map([
  [`${SH}sparql`, "SPARQL constraints (sh:sparql) are not checked"],
  [`${SH}js`, "JavaScript constraints (sh:js) are not checked"],
  [`${SH}expression`, "expression constraints (sh:expression) are not checked"],
  [`${SH}parameter`, "constraint components of their own (sh:parameter) are not checked"],
  [`${SH}target`, "custom targets (sh:target) select no node"],
  [`${SH}rule`, "rules (sh:rule) are not run"],
  [`${SH}entailment`, "no entailment (sh:entailment) is applied but that of subclasses"],
  [`${OWL}imports`, "imports (owl:imports) are not fetched; give their files too"],
]);

// A shape that is a class targets its instances, and ontologies seldom say that an OWL class is one.
const OWL_CLASSES = triple(
  namedNode(`${OWL}Class`),
  namedNode(`${RDFS}subClassOf`),
  namedNode(`${RDFS}Class`),
);

/** `pointer` says which of a list the input is. */
function parse(engine: Engine, input: unknown, options: ReadOptions, pointer: string): Quad[] {
  try {
    const text = textOf(input);
    const syntax = syntaxOf(text);
    if (syntax === "jsonld") return engine.toRdf(text, options);
    return parseRdf(syntax === "rdfxml" ? text.trimStart() : text, syntax, options);
  } catch (cause) {
    if (!(cause instanceof QuadrilleError) || pointer === "") throw cause;
    const { code, message, line, column } = cause;
    throw new QuadrilleError(code, message, {
      pointer: pointer + (cause.pointer ?? ""),
      line,
      column,
      cause,
    });
  }
}

export interface ShapesGraph {
  readonly quads: readonly Quad[];
  readonly diagnostics: readonly Diagnostic[];
}

export function shapesGraphOf(engine: Engine, shapes: unknown, options: ReadOptions): ShapesGraph {
  const left = new Set<string>();
  const quads = [OWL_CLASSES];
  for (const [index, input] of [shapes].flat().entries()) {
    // A document's terms are read by their canonical IRIs, and its blank nodes must meet none of these.
    const own = (term: Term): Term =>
      term.termType === "BlankNode"
        ? blankNode(`shape${index}_${term.value}`)
        : term.termType === "NamedNode"
          ? namedNode(canonicalIri(engine, term.value))
          : term;
    const pointer = Array.isArray(shapes) ? `/${index}` : "";
    for (const { subject, predicate, object } of parse(engine, input, options, pointer)) {
      const reason = UNCHECKED.get(predicate.value);
      if (reason) left.add(reason);
      else if (predicate.value !== RDF_TYPE || object.value !== `${SH}ConstraintComponent`)
        quads.push(triple(own(subject), predicate, own(object)));
    }
  }
  const diagnostics = [...left].map(
    (message): Diagnostic => ({ code: "unchecked-shape", severity: "warning", pointer: "", message }),
  );
  return { quads, diagnostics };
}
