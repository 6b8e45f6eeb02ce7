import { addTo } from "@quadrille/core/internal";
import { RDF, RDF_TYPE, termKey } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";

export type Triple = Record<"subject" | "predicate" | "object", Term>;

/** A node: its term, or its IRI. */
export type Subject = Term | string;

/** An ontology's statements, and the prefixes that its text declares. */
export interface ParsedOntology {
  readonly statements: Statements;
  readonly prefixes: ReadonlyMap<string, string>;
  /** Whether the text is a JSON-LD context, and the statements only what that implies. */
  readonly isContext?: boolean;
}

const keyOf = (subject: Subject): string => (typeof subject === "string" ? subject : termKey(subject));

/** An ontology's statements by subject, in the order of its text. */
export class Statements {
  readonly subjects: Term[] = [];
  private readonly descriptions = new Map<string, Map<string, Term[]>>();

  constructor(quads: readonly Triple[]) {
    for (const { subject, predicate, object } of quads) {
      const key = termKey(subject);
      if (!this.descriptions.has(key)) {
        this.descriptions.set(key, new Map());
        this.subjects.push(subject);
      }
      addTo(this.descriptions.get(key) as Map<string, Term[]>, predicate.value, object);
    }
  }

  predicates(subject: Subject): string[] {
    return [...(this.descriptions.get(keyOf(subject))?.keys() ?? [])];
  }

  all(subject: Subject, ...predicates: string[]): Term[] {
    const description = this.descriptions.get(keyOf(subject));
    return predicates.flatMap((predicate) => description?.get(predicate) ?? []);
  }

  get(subject: Subject, ...predicates: string[]): Term | undefined {
    const description = this.descriptions.get(keyOf(subject));
    return predicates.map((predicate) => description?.get(predicate)?.[0]).find(Boolean);
  }

  /** Whether a predicate has the value `true`. */
  isTrue(subject: Subject, predicate: string): boolean {
    return this.get(subject, predicate)?.value === "true";
  }

  isA(subject: Subject, ...types: string[]): boolean {
    return this.all(subject, RDF_TYPE).some(({ value }) => types.includes(value));
  }

  /** The text with no language, else the English one, else the first. */
  text(subject: Subject, ...predicates: string[]): string | undefined {
    const texts = this.all(subject, ...predicates).filter((term) => term.termType === "Literal");
    const inLanguage = (wanted: string) => texts.find(({ language }) => language.split("-")[0] === wanted);
    return (inLanguage("") ?? inLanguage("en") ?? texts[0])?.value;
  }

  /** A predicate's values, with the members of RDF lists in their place. A list that loops ends there. */
  members(subject: Subject, predicate: string): Term[] {
    const seen = new Set([`${RDF}nil`]);
    return this.all(subject, predicate).flatMap((head) => {
      if (head.value !== `${RDF}nil` && !this.get(head, `${RDF}first`)) return head;
      const members: Term[] = [];
      for (let cell: Term | undefined = head; cell && !seen.has(termKey(cell)); ) {
        seen.add(termKey(cell));
        const first = this.get(cell, `${RDF}first`);
        if (first) members.push(first);
        cell = this.get(cell, `${RDF}rest`);
      }
      return members;
    });
  }

  /** The operands of nested unions or intersections, each once and in order. */
  operands(expressions: readonly Term[], operator: string): Term[] {
    const operands: Term[] = [];
    const seen = new Set<string>();
    const pending = expressions.toReversed();
    for (let term = pending.pop(); term; term = pending.pop()) {
      if (seen.has(termKey(term))) continue;
      seen.add(termKey(term));
      const inner = term.termType === "BlankNode" ? this.members(term, operator) : [];
      if (inner.length === 0) operands.push(term);
      for (const operand of inner.reverse()) pending.push(operand);
    }
    return operands;
  }
}
