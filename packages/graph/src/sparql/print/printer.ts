// What the functions that write one query for a store share.
import { QuadrilleError } from "@quadrille/core";
import { limitError } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import type { Term as QueryTerm } from "@traqula/rules-sparql-1-1";
import { DataFactory } from "n3";
import type { Inference } from "../inference.js";
import { sparqlTerm } from "../stored-terms.js";
import { rdfTerm } from "../tree.js";
import type { QueryLimits } from "../types.js";

/** How a store holds the documents. */
export interface StoreLayout {
  /** The graph that holds each statement once, if it is not the default graph. */
  readonly union?: string;
  /** The pattern that a variable matches only for a document's graph, if the store has other graphs. */
  readonly isDocument?: (variable: string) => string;
  /** Characters that the store's IRIs hold as escapes. */
  readonly escaped?: ReadonlySet<string>;
  /** Spells a term, if not as `sparqlTerm` does. */
  readonly spell?: (term: Term) => string;
  /** Oxigraph parses a call twice if its optional argument is left out: twice more for each one around it. */
  readonly wantsAllArguments?: boolean;
}

/** What a store must hold to answer a query. */
export interface QueryNeeds {
  /** The predicates that it looks for, or `undefined` if any statement may count. */
  predicates: Set<string> | undefined;
  /** Whether it looks at the documents apart. */
  usesGraphs: boolean;
}

/** Full IRIs and rewritten tests make a query longer, but no more than this many times its limit. */
const GROWTH = 40;

export class QueryPrinter {
  /** The graph of the patterns being written: `undefined` outside GRAPH. */
  graph: string | undefined;
  readonly needs: QueryNeeds = { predicates: new Set(), usesGraphs: false };
  /** The values that it looks for with `rdf:type`, or `undefined` if any may count. */
  types: Set<string> | undefined = new Set();
  /** Each mention of a variable that has a binding, in order. */
  readonly mentions: string[] = [];
  readonly #blankNodes = new Map<string, string>();
  #variables = 0;
  #depth = 0;
  #parts = 0;
  #triples = 0;
  #length = 0;

  constructor(
    readonly layout: StoreLayout,
    readonly limits: QueryLimits,
    readonly bindings: ReadonlyMap<string, Term>,
    readonly inference: Inference,
    /** Whether the default graph is several graphs, which may share a statement. */
    readonly isMerged: boolean,
  ) {}

  /** A variable of our own. No one writes such a name by chance. */
  newVariable(): string {
    return `?quadrille__${this.#variables++}`;
  }

  variable(name: string): string {
    if (this.bindings.has(name)) this.mentions.push(name);
    return `?${name}`;
  }

  /** A variable that BIND or AS gives a value. */
  target(name: string): string {
    if (!this.bindings.has(name)) return this.variable(name);
    throw new QuadrilleError("invalid-binding", `the query assigns ?${name} with AS, so it takes no binding`);
  }

  term(term: QueryTerm): string {
    if (term.subType === "variable") return this.variable(term.value);
    if (term.subType === "namedNode") return this.iri(this.inference.canonicalTerm(term.value));
    if (term.subType !== "blankNode") return this.spell(rdfTerm(term));
    // As a variable, a blank node can be shared with a subquery.
    const variable = this.#blankNodes.get(term.label) ?? this.newVariable();
    this.#blankNodes.set(term.label, variable);
    return variable;
  }

  iri(iri: string): string {
    return this.spell(DataFactory.namedNode(iri));
  }

  spell(term: Term): string {
    return this.countLength((this.layout.spell ?? sparqlTerm)(term));
  }

  /** The term that a variable is bound to, or that a constant is. */
  constant(term: QueryTerm): Term | undefined {
    if (term.subType === "blankNode") return undefined;
    return term.subType === "variable" ? this.bindings.get(term.value) : rdfTerm(term);
  }

  /** Oxigraph's time to plan a join grows with the fourth power of its triple patterns. */
  countTriple(): void {
    const { maxQueryTriples } = this.limits;
    if (++this.#triples <= maxQueryTriples) return;
    throw limitError("maxQueryTriples", `the query has more than ${maxQueryTriples} triple patterns`);
  }

  /** Counts groups, path steps, operators and the like, each of which is a level of Oxigraph's stack. */
  countParts(parts = 1): void {
    const { maxQueryParts } = this.limits;
    this.#parts += parts;
    if (this.#parts <= maxQueryParts) return;
    const excess = `the query has more than ${maxQueryParts} groups, path steps and operators (VALUES takes long lists)`;
    throw limitError("maxQueryParts", excess);
  }

  nested(print: () => string): string {
    const { maxQueryDepth } = this.limits;
    if (++this.#depth > maxQueryDepth) {
      throw limitError("maxQueryDepth", `the query has more than ${maxQueryDepth} levels of nesting`);
    }
    this.countParts();
    const text = print();
    this.#depth--;
    return text;
  }

  countLength(text: string): string {
    this.#length += text.length;
    if (this.#length <= GROWTH * this.limits.maxQueryLength) return text;
    throw limitError("maxQueryLength", "the query is too long once it is spelled out");
  }
}
