// Deserialize JSON-LD to RDF (JSON-LD 1.1 API, section 8.1), straight from the tree: the node map of
// section 7.2 would only label blank nodes and merge equal statements, and both are done on the way.

import type * as RDF from "@rdfjs/types";
import { QuadrilleError, quote } from "../../json/errors.js";
import { pointerTo } from "../../json/place.js";
import { isBlankNode, isWellFormedIri } from "../iri.js";
import { type Item, ListObject, NodeObject } from "../tree.js";
import { directedLiteral, literalOf, plainLiteral } from "./literal.js";
import { DEFAULT_GRAPH, namedNode, Quad, rdfTerm, Term } from "./terms.js";

export interface RdfOptions {
  /** Whether a blank node may be a predicate. */
  readonly produceGeneralizedRdf?: boolean;
  /** How a text's direction is kept. By default it is dropped. */
  readonly rdfDirection?: "i18n-datatype" | "compound-literal" | null;
}

type Resource = RDF.NamedNode | RDF.BlankNode;

const TYPE = /* @__PURE__ */ rdfTerm("type");
const FIRST = /* @__PURE__ */ rdfTerm("first");
const REST = /* @__PURE__ */ rdfTerm("rest");
const NIL = /* @__PURE__ */ rdfTerm("nil");

/** Below this many statements, a scan finds a duplicate faster than a set. */
const FEW = 48;

/** A node in one graph, with what has been said of it. */
class Subject {
  index: string | undefined = undefined;
  private readonly quads: RDF.Quad[] = [];
  private seen: Map<RDF.Term, Map<string, Set<string>>> | undefined = undefined;

  /** `term` is `undefined` where RDF cannot hold the id. */
  constructor(readonly term: Resource | undefined) {}

  /** Records a statement, and tells whether it is new. */
  add(quad: RDF.Quad): boolean {
    const { quads } = this;
    if (quads.length < FEW) {
      const { predicate, object } = quad;
      // The writer makes one term for each predicate.
      for (const other of quads)
        if (other.predicate === predicate && other.object.equals(object)) return false;
      quads.push(quad);
      return true;
    }
    if (!this.seen) for (const earlier of quads) this.see(earlier);
    return this.see(quad);
  }

  // Joining the parts into one key would copy a long predicate or datatype for each value.
  private see({ predicate, object }: RDF.Quad): boolean {
    this.seen ??= new Map();
    const kinds = this.seen.get(predicate) ?? new Map<string, Set<string>>();
    this.seen.set(predicate, kinds);
    const kind =
      object.termType === "Literal" ? object.language || object.datatype.value : ` ${object.termType}`;
    const values = kinds.get(kind) ?? new Set();
    kinds.set(kind, values);
    if (values.has(object.value)) return false;
    values.add(object.value);
    return true;
  }
}

interface Graph {
  readonly term: RDF.Quad_Graph | undefined;
  readonly subjects: Map<string, Subject>;
}

class QuadWriter {
  readonly quads: RDF.Quad[] = [];
  private readonly graphs = new Map<string, Graph>();
  /** Blank nodes by label, and the predicates and types already checked. */
  private readonly terms = new Map<string, Resource | undefined>().set(TYPE.value, TYPE);
  private blankNodes = 0;

  constructor(private readonly options: RdfOptions) {}

  node(node: NodeObject, graph: Graph): Resource | undefined {
    const { id, types, keywords } = node;
    if (typeof node.source === "string" && !keywords) return this.resource(id ?? null);
    const subject = this.subjectOf(node, graph);
    if (types)
      for (const { iri } of types)
        this.add(subject, TYPE, iri === null ? undefined : this.recurring(iri), graph);
    for (const { key, items, isReverse } of node.entries) {
      if (items === undefined) continue;
      const iri = key.iri as string;
      const predicate =
        !isBlankNode(iri) || this.options.produceGeneralizedRdf ? this.recurring(iri) : undefined;
      const isStated = Boolean(predicate && subject.term && graph.term);
      for (const item of items) {
        if (isReverse)
          this.add(this.reverseSubject(item as NodeObject, graph), predicate, subject.term, graph);
        else this.add(subject, predicate, this.object(item, graph, isStated), graph);
      }
    }
    if (keywords) {
      if (keywords.index !== undefined) this.checkIndex(node, subject);
      if (keywords.graph) this.nodes(keywords.graph, this.graphNamed(id, subject.term));
      if (keywords.included) this.nodes(keywords.included, graph);
    }
    return subject.term;
  }

  nodes(items: readonly Item[], graph: Graph): void {
    for (const item of items) this.object(item, graph, false);
  }

  /** Object to RDF Conversion (section 8.2). Nodes inside are described even if the statement is not made. */
  private object(item: Item, graph: Graph, isStated: boolean): RDF.Quad_Object | undefined {
    if (item instanceof NodeObject) return this.node(item, graph);
    if (item instanceof ListObject) return this.list(item, graph, isStated);
    if (!isStated) return undefined;
    const literal = literalOf(item);
    const { rdfDirection } = this.options;
    if (!literal || !item.direction || !rdfDirection) return literal;
    if (rdfDirection === "i18n-datatype") return directedLiteral(literal, item.direction);
    const compound = new Subject(this.blankNode());
    this.add(compound, rdfTerm("value"), plainLiteral(literal.value), graph);
    if (literal.language) this.add(compound, rdfTerm("language"), plainLiteral(literal.language), graph);
    this.add(compound, rdfTerm("direction"), plainLiteral(item.direction), graph);
    return compound.term;
  }

  /** List to RDF Conversion (section 8.3). */
  private list({ items }: ListObject, graph: Graph, isStated: boolean): Resource | undefined {
    if (!isStated) {
      this.nodes(items, graph);
      return undefined;
    }
    const name = graph.term as RDF.Quad_Graph;
    const head = items.length > 0 ? this.blankNode() : NIL;
    let cell = head;
    for (const [index, item] of items.entries()) {
      const first = this.object(item, graph, true);
      const rest = index + 1 < items.length ? this.blankNode() : NIL;
      if (first) this.quads.push(new Quad(cell, FIRST, first, name));
      this.quads.push(new Quad(cell, REST, rest, name));
      cell = rest;
    }
    return head;
  }

  private add(
    subject: Subject,
    predicate: Resource | undefined,
    object: RDF.Quad_Object | undefined,
    graph: Graph,
  ): void {
    if (!subject.term || !predicate || !object || !graph.term) return;
    const quad = new Quad(subject.term, predicate as RDF.NamedNode, object, graph.term);
    if (subject.add(quad)) this.quads.push(quad);
  }

  private subjectOf({ id }: NodeObject, graph: Graph): Subject {
    if (typeof id !== "string") return new Subject(id === null ? undefined : this.blankNode());
    let subject = graph.subjects.get(id);
    if (!subject) {
      subject = new Subject(this.resource(id));
      graph.subjects.set(id, subject);
    }
    return subject;
  }

  private reverseSubject(node: NodeObject, graph: Graph): Subject {
    const term = this.node(node, graph);
    return typeof node.id === "string" ? this.subjectOf(node, graph) : new Subject(term);
  }

  private graphNamed(id: string | null | undefined, term: Resource | undefined): Graph {
    const graph = (typeof id === "string" && this.graphs.get(id)) || { term, subjects: new Map() };
    if (typeof id === "string") this.graphs.set(id, graph);
    return graph;
  }

  /** Section 7.2, step 6.8. */
  private checkIndex({ id, index, place }: NodeObject, subject: Subject): void {
    subject.index ??= index;
    if (subject.index === index) return;
    const message = `conflicting indexes: ${quote(id)} has both ${quote(subject.index)} and ${quote(index)}`;
    throw new QuadrilleError("conflicting indexes", message, { pointer: pointerTo(place) });
  }

  private blankNode(): RDF.BlankNode {
    return new Term("BlankNode", `b${this.blankNodes++}`);
  }

  private resource(id: string | null): Resource | undefined {
    if (id === null) return undefined;
    if (isBlankNode(id)) return this.recurring(id);
    return isWellFormedIri(id) ? namedNode(id) : undefined;
  }

  private recurring(id: string): Resource | undefined {
    let term = this.terms.get(id);
    if (term === undefined) {
      // A second `#` in a property or a type is a fault of its context, and the specification drops it.
      if (isBlankNode(id)) term = this.blankNode();
      else if (id.indexOf("#") === id.lastIndexOf("#")) term = this.resource(id);
      this.terms.set(id, term);
    }
    return term;
  }
}

export function quadsOf(items: readonly Item[], options: RdfOptions): RDF.Quad[] {
  const writer = new QuadWriter(options);
  writer.nodes(items, { term: DEFAULT_GRAPH, subjects: new Map() });
  return writer.quads;
}
