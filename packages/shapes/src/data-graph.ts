// A document's statements, and where in its JSON each one stands.
import type { LdDocument } from "@quadrille/core";
import {
  addTo,
  DEFAULT_GRAPH,
  type Entry,
  type EventListener,
  type Item,
  isWellFormedIri,
  ListObject,
  literalOf,
  NodeObject,
  operate,
  type Place,
  placeOf,
  QuadWriter,
} from "@quadrille/core/internal";
import { RDF, RDF_TYPE, termKey } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { namedNode, triple } from "./terms.js";

/** One statement, as the document has it. */
export interface Written {
  readonly object: Term;
  readonly place: Place;
  /** The node that has the key. Under `@reverse` it is the statement's object. */
  readonly holder: NodeObject;
  /** Neither is there for a type. */
  readonly entry?: Entry;
  readonly item?: Item;
}

/** Remembers which term each node became. */
class TracingWriter extends QuadWriter {
  readonly terms = new Map<NodeObject, Term>();

  override node(...parameters: Parameters<QuadWriter["node"]>): ReturnType<QuadWriter["node"]> {
    const term = super.node(...parameters);
    if (term) this.terms.set(parameters[0], term);
    return term;
  }
}

interface Index {
  /** By term, the objects that describe it or refer to it. */
  readonly nodes: Map<string, NodeObject[]>;
  /** By subject and predicate, then by object. */
  readonly statements: Map<string, Map<string, Written>>;
  /** By object, the first statement that has it. */
  readonly uses: Map<string, Written>;
}

export class DataGraph {
  /** The statements of all the document's graphs. */
  readonly triples: readonly Quad[];
  readonly #terms: ReadonlyMap<NodeObject, Term>;
  #built: Index | undefined;

  constructor(document: LdDocument, onLoss: EventListener) {
    const writer = new TracingWriter({}, onLoss);
    operate(undefined, document, {}, ({ items }) =>
      writer.nodes(items, { term: DEFAULT_GRAPH, subjects: new Map() }),
    );
    this.triples = writer.quads.map(({ subject, predicate, object }) => triple(subject, predicate, object));
    this.#terms = writer.terms;
  }

  /** The object that describes a term, or else the first that refers to it. */
  nodeOf(term: Term): NodeObject | undefined {
    const nodes = this.#index.nodes.get(termKey(term));
    return nodes?.find((node) => node.isDescribed) ?? nodes?.[0];
  }

  valuesOf(subject: Term, predicate: string): ReadonlyMap<string, Written> {
    return this.#index.statements.get(`${termKey(subject)} ${predicate}`) ?? new Map();
  }

  firstUseOf(object: Term): Written | undefined {
    return this.#index.uses.get(termKey(object));
  }

  // Most documents conform, and never need it.
  get #index(): Index {
    this.#built ??= this.#buildIndex();
    return this.#built;
  }

  #buildIndex(): Index {
    const index: Index = { nodes: new Map(), statements: new Map(), uses: new Map() };
    const add = (subject: Term, predicate: string, written: Written): void => {
      const key = `${termKey(subject)} ${predicate}`;
      const value = termKey(written.object);
      const values = index.statements.get(key) ?? new Map<string, Written>();
      index.statements.set(key, values);
      if (!values.has(value)) values.set(value, written);
      if (!index.uses.has(value)) index.uses.set(value, written);
    };
    const heads = this.#listHeads();
    const addValue = (
      subject: Term,
      predicate: string,
      holder: NodeObject,
      entry: Entry,
      item: Item,
    ): void => {
      const object =
        item instanceof NodeObject
          ? this.#terms.get(item)
          : item instanceof ListObject
            ? heads.get(`${termKey(subject)} ${predicate}`)?.shift()
            : literalOf(item, isWellFormedIri);
      if (!object) return;
      const written = { object, place: item.place, holder, entry, item };
      if (entry.isReverse) add(object, predicate, { ...written, object: subject });
      else add(subject, predicate, written);
      // A list's members count as values of its property, which is all that finding their places needs.
      if (item instanceof ListObject)
        for (const member of item.items) addValue(subject, predicate, holder, entry, member);
    };
    for (const [holder, subject] of this.#terms) {
      addTo(index.nodes, termKey(subject), holder);
      for (const { iri } of holder.types ?? [])
        if (iri) add(subject, RDF_TYPE, { object: namedNode(iri), place: placeOf(holder, "@type"), holder });
      for (const entry of holder.entries)
        for (const item of entry.items ?? []) addValue(subject, entry.key.iri as string, holder, entry, item);
    }
    return index;
  }

  /** By subject and predicate, the first cell of each list in the order of the text. */
  #listHeads(): Map<string, Term[]> {
    const cells = new Set([`${RDF}nil`]);
    const heads = new Map<string, Term[]>();
    for (const { subject, predicate } of this.triples)
      if (predicate.value === `${RDF}rest`) cells.add(subject.value);
    for (const { subject, predicate, object } of this.triples) {
      if (object.termType !== "Literal" && cells.has(object.value))
        addTo(heads, `${termKey(subject)} ${predicate.value}`, object);
    }
    return heads;
  }
}
