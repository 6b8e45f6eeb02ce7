// Writes a block of triple patterns. Subtypes, subproperties and inverses are found here.

import { RDF_TYPE } from "@quadrille/rdf/internal";
import type { Path, Term as QueryTerm, TermVariable } from "@traqula/rules-sparql-1-1";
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
  if (value.termType !== "NamedNode") return { text: printer.spell(value) };
  return { text: printer.iri(printer.inference.canonicalId(value.value)), iri: value.value };
}

/** The steps that a predicate stands for: `<p>` from the subject, and `^<p>` from the value. */
function stepsOf(
  predicate: Extract<Predicate, { type: "term" }>,
  printer: QueryPrinter,
  isNegated = false,
): string[] {
  const { needs } = printer;
  const { text, iri } = patternTerm(predicate, printer);
  printer.countParts();
  if (iri === undefined) {
    needs.predicates = undefined;
    return [text];
  }
  const { forward, backward } = printer.inference.predicatesFor(iri);
  if (isNegated) return forward.slice(0, 1).map((each) => printer.iri(each));
  for (const each of [...forward, ...backward]) needs.predicates?.add(each);
  return [...forward.map((each) => printer.iri(each)), ...backward.map((each) => `^${printer.iri(each)}`)];
}

const isTypeStep = (step: string): boolean => step.endsWith(`<${RDF_TYPE}>`);

/** A negated set names the statements' own predicates, so nothing is inferred inside one. */
function printPath(path: Predicate, printer: QueryPrinter, isNegated = false): string {
  const { needs } = printer;
  if (path.type === "term") {
    const steps = stepsOf(path, printer, isNegated);
    if (steps.some(isTypeStep)) printer.types = undefined;
    // Each alternative is a level of Oxigraph's stack, and ten count as one part, as arguments do.
    printer.countParts((steps.length - 1) / 10);
    return steps.length > 1 ? `(${steps.join("|")})` : (steps[0] as string);
  }
  if (path.subType === "!") needs.predicates = undefined;
  return printer.nested(() => {
    const items = path.items.map((item) => {
      const text = printPath(item, printer, isNegated || path.subType === "!");
      // The grammar has no brackets inside a negated set.
      const isBare = item.type === "term" || (item.subType === "^" && path.subType === "|");
      return isBare ? text : `(${text})`;
    });
    if (path.subType === "/" || path.subType === "|") return items.join(path.subType);
    return path.subType === "^" || path.subType === "!" ? path.subType + items[0] : items[0] + path.subType;
  });
}

/** Whether a path may match with no step. It then matches each node of the graph, whatever statement that is in. */
const mayBeEmpty = (path: Predicate): boolean =>
  path.type !== "term" && ("*?".includes(path.subType) || path.items.some(mayBeEmpty));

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

/** A pattern that matches any of some steps. A list of predicates costs a store less than a union of as many patterns. */
function anyOf(subject: string, steps: readonly string[], object: string, printer: QueryPrinter): string {
  const along = (from: string, predicates: readonly string[], to: string): string[] => {
    if (predicates.length < 2) return predicates.map((predicate) => `{ ${from} ${predicate} ${to} . }`);
    const variable = printer.newVariable();
    return [`{ VALUES ${variable} { ${predicates.join(" ")} } ${from} ${variable} ${to} . }`];
  };
  const backward = steps.filter((step) => step[0] === "^").map((step) => step.slice(1));
  const forward = steps.filter((step) => step[0] !== "^");
  return [...along(subject, forward, object), ...along(object, backward, subject)].join(" UNION ");
}

export function printTriples(triples: readonly TriplePattern[], printer: QueryPrinter): string {
  const plain: string[] = [];
  const subqueries: string[] = [];
  /** The terms that a statement must have, and the two ends of each path that needs none. */
  const stated = new Set<string>();
  const loose: (readonly [string, string])[] = [];

  function add(subject: PatternTerm, predicate: Predicate, object: PatternTerm): void {
    if (predicate.subType === "^") add(object, predicate.items[0], subject);
    else if (predicate.subType === "/") addSequence(subject, predicate.items, object);
    else addStep(subject, predicate, object);
  }

  function addStep(subject: PatternTerm, predicate: Predicate, object: PatternTerm): void {
    printer.countTriple();
    if (mayBeEmpty(predicate)) loose.push([subject.text, object.text]);
    else stated.add(subject.text).add(object.text);
    const steps = predicate.type === "term" ? stepsOf(predicate, printer) : [printPath(predicate, printer)];
    const [verb] = steps as [string];
    const types = verb === `<${RDF_TYPE}>` && object.iri ? printer.inference.typesFor(object.iri) : [];
    if (types.length === 0 && steps.some(isTypeStep)) printer.types = undefined;
    for (const type of types) printer.types?.add(type).add(printer.inference.canonicalId(type));
    const triple = `${subject.text} ${verb} ${object.text} .`;
    if (types.length > 1) {
      const type = printer.newVariable();
      const iris = types.map((iri) => printer.iri(iri)).join(" ");
      subqueries.push(
        distinct([subject.text], `VALUES ${type} { ${iris} } ${subject.text} a ${type} .`, printer),
      );
    } else if (steps.length > 1) {
      subqueries.push(
        distinct([subject.text, object.text], anyOf(subject.text, steps, object.text, printer), printer),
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
  if (loose.some((ends) => !ends.some((end) => stated.has(end)))) printer.needs.predicates = undefined;
  return [...(plain.length > 0 ? [inGraph(plain.join(" "), printer)] : []), ...subqueries].join(" ");
}
