// Writes a block of triple patterns. Subtypes are found here, by the query: no store holds an inferred triple.

import { RDF_TYPE } from "@quadrille/rdf/internal";
import type { Path, Term as QueryTerm, TermVariable } from "@traqula/rules-sparql-1-1";
import { DataFactory } from "n3";
import type { TriplePattern } from "../tree.js";
import type { QueryPrinter } from "./printer.js";

type Predicate = Path | TermVariable;

/** A term as it is written, with its IRI where that is known. */
interface PatternTerm {
  readonly text: string;
  readonly iri?: string;
}

/** A binding is written in its variable's place, where a store can start from it. */
function patternTerm(term: QueryTerm, printer: QueryPrinter, takesLiteral = false): PatternTerm {
  const text = printer.term(term);
  const value = printer.constant(term);
  if (!value || (value.termType === "Literal" && !takesLiteral)) return { text };
  return {
    text: printer.spell(value),
    iri: value.termType === "NamedNode" ? value.value : undefined,
  };
}

function printPath(path: Predicate, printer: QueryPrinter): string {
  const { needs } = printer;
  if (path.type === "term") {
    const { text, iri } = patternTerm(path, printer);
    printer.countParts();
    needs.predicates = iri === undefined ? undefined : needs.predicates?.add(iri);
    return text;
  }
  // A path of no steps matches each node of the graph, whatever statement it is in.
  if ("!*?".includes(path.subType)) needs.predicates = undefined;
  return printer.nested(() => {
    const items = path.items.map((item) => {
      const text = printPath(item, printer);
      // The grammar has no brackets inside a negated set.
      const isBare = item.type === "term" || (item.subType === "^" && path.subType === "|");
      return isBare ? text : `(${text})`;
    });
    if (path.subType === "/" || path.subType === "|") return items.join(path.subType);
    return path.subType === "^" || path.subType === "!" ? path.subType + items[0] : items[0] + path.subType;
  });
}

/** A pattern in the graph that the query means at this place. */
function inGraph(pattern: string, { graph, layout }: QueryPrinter): string {
  return graph === undefined && layout.union ? `GRAPH <${layout.union}> { ${pattern} }` : pattern;
}

/** A pattern that gives each combination of some terms once. */
function distinct(terms: readonly string[], pattern: string, printer: QueryPrinter): string {
  const { graph } = printer;
  const variables = new Set([...terms, graph ?? ""].filter((term) => term.startsWith("?")));
  const columns = variables.size > 0 ? [...variables].join(" ") : `(1 AS ${printer.newVariable()})`;
  const body = graph === undefined ? inGraph(pattern, printer) : `GRAPH ${graph} { ${pattern} }`;
  return `{ SELECT DISTINCT ${columns} WHERE { ${body} } }`;
}

export function printTriples(triples: readonly TriplePattern[], printer: QueryPrinter): string {
  const plain: string[] = [];
  const subqueries: string[] = [];

  function add(subject: PatternTerm, predicate: Predicate, object: PatternTerm): void {
    if (predicate.subType === "^") add(object, predicate.items[0], subject);
    else if (predicate.subType === "/") addSequence(subject, predicate.items, object);
    else addStep(subject, predicate, object);
  }

  function addStep(subject: PatternTerm, predicate: Predicate, object: PatternTerm): void {
    printer.countTriple();
    const verb = printPath(predicate, printer);
    const types = verb === `<${RDF_TYPE}>` && object.iri ? printer.subtypesOf(object.iri) : [];
    const triple = `${subject.text} ${verb} ${object.text} .`;
    if (types.length > 1) {
      const type = printer.newVariable();
      const iris = types.map((iri) => printer.spell(DataFactory.namedNode(iri))).join(" ");
      subqueries.push(
        distinct([subject.text], `VALUES ${type} { ${iris} } ${subject.text} a ${type} .`, printer),
      );
    } else if (printer.isMerged && printer.graph === undefined && predicate.type === "term") {
      subqueries.push(distinct([subject.text, verb, object.text], triple, printer));
    } else {
      plain.push(triple);
    }
  }

  /** SPARQL 1.1, section 18.2.2.4: a sequence is its steps, joined by new variables. */
  function addSequence(subject: PatternTerm, steps: readonly Path[], object: PatternTerm): void {
    let from = subject;
    for (const [index, step] of steps.entries()) {
      const to = index === steps.length - 1 ? object : { text: printer.newVariable() };
      add(from, step, to);
      from = to;
    }
  }

  for (const { subject, predicate, object } of triples) {
    add(patternTerm(subject, printer), predicate, patternTerm(object, printer, true));
  }
  return [...(plain.length > 0 ? [inGraph(plain.join(" "), printer)] : []), ...subqueries].join(" ");
}
