// Deserialize JSON-LD to RDF (JSON-LD 1.1 API, section 8.1), straight from the tree: the node map of
// section 7.2 would only label blank nodes and merge equal statements, and both are done on the way.

import type * as RDF from "@rdfjs/types";
import type { Place } from "../../json/place.js";
import { isAbsoluteIri, isBlankNode, isResource, isWellFormedIri } from "../iri.js";
import { placeOf } from "../safe/check-items.js";
import type { EventListener } from "../safe/events.js";
import { conflictingIndexes, type Item, ListObject, NodeObject } from "../tree.js";
import { directedLiteral, literalOf, plainLiteral } from "./literal.js";
import { DEFAULT_GRAPH, namedNode, Quad, rdfTerm, Term } from "./terms.js";

export interface RdfOptions {
  /** Whether a blank node may be a predicate. */
  readonly produceGeneralizedRdf?: boolean;
  /** How a text's direction is kept. By default it is dropped. */
  readonly rdfDirection?: "i18n-datatype" | "compound-literal" | null;
}

export interface InternalRdfOptions {
  /** Whether to keep every absolute IRI that has no space, as jsonld.js does. A writer must then escape some. */
  readonly keepsIllFormedIris?: boolean;
  /** Hears only of the statements that are left out, which spares the checks of the whole input that `onEvent` needs. */
  readonly onLoss?: EventListener | undefined;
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
  #seen: Map<RDF.Term, Map<string, Set<string>>> | undefined = undefined;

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
    if (!this.#seen) for (const earlier of quads) this.#see(earlier);
    return this.#see(quad);
  }

  // Joining the parts into one key would copy a long predicate or datatype for each value.
  #see({ predicate, object }: RDF.Quad): boolean {
    this.#seen ??= new Map();
    const kinds = this.#seen.get(predicate) ?? new Map<string, Set<string>>();
    this.#seen.set(predicate, kinds);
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

export class QuadWriter {
  readonly quads: RDF.Quad[] = [];
  readonly #graphs = new Map<string, Graph>();
  /** Blank nodes by label, and the predicates and types already checked. */
  readonly #terms = new Map<string, Resource | undefined>().set(TYPE.value, TYPE);
  #blankNodes = 0;
  readonly #isIri: (iri: string) => boolean;

  constructor(
    private readonly options: RdfOptions & InternalRdfOptions,
    private readonly onEvent: EventListener | undefined,
  ) {
    this.#isIri = (iri) => isWellFormedIri(iri) || Boolean(options.keepsIllFormedIris && isAbsoluteIri(iri));
  }

  node(node: NodeObject, graph: Graph): Resource | undefined {
    const { id, types, keywords } = node;
    if (typeof node.source === "string" && !keywords) return this.#resource(id ?? null);
    const subject = this.#subjectOf(node, graph);
    if (!subject.term && node.isDescribed) this.#lose("subject", id, placeOf(node, "@id"));
    if (types) {
      for (const { iri } of types) {
        const type = iri === null ? undefined : this.#recurring(iri);
        if (!type) this.#lose("object", iri, placeOf(node, "@type"));
        this.#add(subject, TYPE, type, graph);
      }
    }
    for (const entry of node.entries) {
      const { key, items, isReverse } = entry;
      if (items === undefined) continue;
      const iri = key.iri as string;
      const predicate =
        !isBlankNode(iri) || this.options.produceGeneralizedRdf ? this.#recurring(iri) : undefined;
      if (!predicate && items.length > 0) this.#lose("predicate", iri, entry);
      const isStated = Boolean(predicate && subject.term && graph.term);
      for (const item of items) {
        if (isReverse)
          this.#add(this.#reverseSubject(item as NodeObject, graph), predicate, subject.term, graph);
        else this.#add(subject, predicate, this.#object(item, graph, isStated), graph);
      }
    }
    if (keywords) {
      const { index } = keywords;
      subject.index ??= index;
      if (index !== undefined && index !== subject.index) throw conflictingIndexes(node, subject.index);
      if (keywords.graph && !subject.term) this.#lose("graph", id, placeOf(node, "@id"));
      if (keywords.graph) this.nodes(keywords.graph, this.#graphNamed(id, subject.term));
      if (keywords.included) this.nodes(keywords.included, graph);
    }
    return subject.term;
  }

  nodes(items: readonly Item[], graph: Graph): void {
    for (const item of items) this.#object(item, graph, false);
  }

  /** Object to RDF Conversion (section 8.2). Nodes inside are described even if the statement is not made. */
  #object(item: Item, graph: Graph, isStated: boolean): RDF.Quad_Object | undefined {
    if (item instanceof NodeObject) {
      const term = this.node(item, graph);
      if (!term && isStated) this.#lose("object", item.id, item.place);
      return term;
    }
    if (item instanceof ListObject) return this.#list(item, graph, isStated);
    if (!isStated) return undefined;
    const literal = literalOf(item, this.#isIri);
    const { rdfDirection } = this.options;
    if (!literal && item.type) this.#lose("object", item.type, item.place);
    if (item.direction && !rdfDirection) this.onEvent?.("rdfDirection not set", item.place, item.value);
    if (!literal || !item.direction || !rdfDirection) return literal;
    if (rdfDirection === "i18n-datatype") return directedLiteral(literal, item.direction);
    const compound = new Subject(this.blank());
    this.#add(compound, rdfTerm("value"), plainLiteral(literal.value), graph);
    if (literal.language) this.#add(compound, rdfTerm("language"), plainLiteral(literal.language), graph);
    this.#add(compound, rdfTerm("direction"), plainLiteral(item.direction), graph);
    return compound.term;
  }

  /** List to RDF Conversion (section 8.3). */
  #list({ items }: ListObject, graph: Graph, isStated: boolean): Resource | undefined {
    if (!isStated) {
      this.nodes(items, graph);
      return undefined;
    }
    const name = graph.term as RDF.Quad_Graph;
    const head = items.length > 0 ? this.blank() : NIL;
    let cell = head;
    for (const [index, item] of items.entries()) {
      const first = this.#object(item, graph, true);
      const rest = index + 1 < items.length ? this.blank() : NIL;
      if (first) this.quads.push(new Quad(cell, FIRST, first, name));
      this.quads.push(new Quad(cell, REST, rest, name));
      cell = rest;
    }
    return head;
  }

  #add(
    subject: Subject,
    predicate: Resource | undefined,
    object: RDF.Quad_Object | undefined,
    graph: Graph,
  ): void {
    if (!subject.term || !predicate || !object || !graph.term) return;
    const quad = new Quad(subject.term, predicate as RDF.NamedNode, object, graph.term);
    if (subject.add(quad)) this.quads.push(quad);
  }

  /** Reports that statements are left out, because RDF cannot hold one of their parts. */
  #lose(part: "subject" | "predicate" | "object" | "graph", id: string | null = null, place: Place): void {
    if (!isResource(id)) this.onEvent?.(`relative ${part} reference`, place, id);
    else this.onEvent?.(isBlankNode(id as string) ? "blank node predicate" : "invalid IRI", place, id);
  }

  #subjectOf({ id }: NodeObject, graph: Graph): Subject {
    if (typeof id !== "string") return new Subject(id === null ? undefined : this.blank());
    let subject = graph.subjects.get(id);
    if (!subject) {
      subject = new Subject(this.#resource(id));
      graph.subjects.set(id, subject);
    }
    return subject;
  }

  #reverseSubject(node: NodeObject, graph: Graph): Subject {
    const term = this.node(node, graph);
    if (!term && !node.isDescribed) this.#lose("subject", node.id, node.place);
    return typeof node.id === "string" ? this.#subjectOf(node, graph) : new Subject(term);
  }

  #graphNamed(id: string | null | undefined, term: Resource | undefined): Graph {
    const graph = (typeof id === "string" && this.#graphs.get(id)) || { term, subjects: new Map() };
    if (typeof id === "string") this.#graphs.set(id, graph);
    return graph;
  }

  /** It is asked once for each label. */
  protected blank(_label?: string): RDF.BlankNode {
    return new Term("BlankNode", `b${this.#blankNodes++}`);
  }

  #resource(id: string | null): Resource | undefined {
    if (id === null) return undefined;
    if (isBlankNode(id)) return this.#recurring(id);
    return this.#isIri(id) ? namedNode(id) : undefined;
  }

  #recurring(id: string): Resource | undefined {
    let term = this.#terms.get(id);
    if (term === undefined) {
      // A second `#` in a property or a type is a fault of its context, and the specification drops it.
      if (isBlankNode(id)) term = this.blank(id);
      else if (this.options.keepsIllFormedIris || id.indexOf("#") === id.lastIndexOf("#"))
        term = this.#resource(id);
      this.#terms.set(id, term);
    }
    return term;
  }
}

export function quadsOf(
  items: readonly Item[],
  options: RdfOptions & InternalRdfOptions,
  onEvent?: EventListener,
): RDF.Quad[] {
  const writer = new QuadWriter(options, onEvent);
  writer.nodes(items, { term: DEFAULT_GRAPH, subjects: new Map() });
  return writer.quads;
}
