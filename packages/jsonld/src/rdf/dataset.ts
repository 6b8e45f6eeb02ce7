// Deserialize JSON-LD to RDF (JSON-LD 1.1 API, section 8.1), by way of the node map. Core's conversion spares itself
// the node map, and so has neither the labels nor the order of jsonld.js's quads.
import {
  byId,
  canonicalDouble,
  compareText,
  createIssuer,
  createNodeMap,
  type Graph,
  type Item,
  isAbsoluteIri,
  isBlankNode,
  isWellFormedIri,
  ListObject,
  literalOf,
  type NodeObject,
  ValueObject,
} from "@quadrille/core/internal";
import type { Options, Quad, Term } from "../types.js";
import {
  blankNode,
  defaultGraph,
  literal,
  namedNode,
  RDF,
  taggedLiteral,
  XSD_DOUBLE,
  XSD_STRING,
} from "./terms.js";

const [TYPE, FIRST, REST, NIL] = ["type", "first", "rest", "nil"].map((name) => RDF + name) as [
  string,
  string,
  string,
  string,
];

const DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** It admits `en_US`, which is no tag but is common. It admits nothing that could end a statement in N-Quads. */
const TAG = /^[\w-]*$/;

/** Signatures rest on jsonld.js's rewriting a double that is given as a string. One that it would change stays. */
function rewrittenDouble(text: string): string {
  const rewritten = canonicalDouble(Number(text));
  return DOUBLE.test(text) && Number(rewritten) === Number(text) ? rewritten : text;
}

export interface Dataset {
  readonly quads: readonly Quad[];
  /** Whether N-Quads can hold every IRI without an escape. */
  readonly isPlain: boolean;
}

export class DatasetWriter implements Dataset {
  readonly quads: Quad[] = [];
  /** Whether a statement, or a text's direction, was left out. */
  isLossy = false;
  isPlain = true;
  private readonly issue = createIssuer();
  private graph = defaultGraph();

  constructor(
    items: readonly Item[],
    private readonly options: Options.ToRdf,
  ) {
    const { defaultGraph: nodes, namedGraphs } = createNodeMap(items, this.issue);
    this.addGraph(nodes);
    for (const name of [...namedGraphs.keys()].sort(compareText)) {
      const term = this.resource(name);
      if (!term) continue;
      this.graph = term;
      this.addGraph(namedGraphs.get(name) as Graph);
    }
  }

  private addGraph(graph: Graph): void {
    const described: NodeObject[] = [];
    for (const node of graph.values()) if (node.types || node.entries.length > 0) described.push(node);
    for (const node of described.sort(byId)) this.addNode(node);
  }

  private addNode({ id, types, entries }: NodeObject): void {
    const subject = this.resource(id as string);
    if (!subject) return;
    if (types) for (const { iri } of types) this.add(subject, namedNode(TYPE), this.resource(iri as string));
    for (const { key, items } of entries) {
      const predicate = this.resource(key.iri as string);
      if (predicate?.termType !== "NamedNode" && !this.options.produceGeneralizedRdf) this.isLossy = true;
      else if (predicate) for (const item of items as Item[]) this.add(subject, predicate, this.object(item));
    }
  }

  private add(subject: Term, predicate: Term, object: Term | undefined): void {
    if (object) this.quads.push({ subject, predicate, object, graph: this.graph });
  }

  private resource(id: string): Term | undefined {
    if (isBlankNode(id)) return blankNode(id.slice(2));
    return this.isIri(id) ? namedNode(id) : this.lose();
  }

  private readonly isIri = (iri: string): boolean => {
    if (isWellFormedIri(iri)) return true;
    this.isPlain = false;
    return isAbsoluteIri(iri);
  };

  private lose(): undefined {
    this.isLossy = true;
  }

  /** Section 8.2. */
  private object(item: Item): Term | undefined {
    if (item instanceof ValueObject) return this.literal(item);
    return item instanceof ListObject ? this.list(item.items) : this.resource(item.id as string);
  }

  private literal(item: ValueObject): Term | undefined {
    const { value, type, direction } = item;
    const language = item.language?.toLowerCase();
    if (language !== undefined && !TAG.test(language)) return this.lose();
    if (direction && typeof value === "string") {
      if (this.options.rdfDirection)
        return literal(value, `https://www.w3.org/ns/i18n#${language ?? ""}_${direction}`);
      this.lose();
    }
    if (language !== undefined) return taggedLiteral(value as string, language);
    if (type === undefined && typeof value === "string") return literal(value, XSD_STRING);
    if (type === XSD_DOUBLE && typeof value === "string") return literal(rewrittenDouble(value), type);
    const found = literalOf(item, this.isIri);
    return found ? literal(found.value, found.datatype.value) : this.lose();
  }

  /** Section 8.3. */
  private list(items: readonly Item[]): Term {
    const cellAt = (index: number): Term =>
      index < items.length ? blankNode(this.issue().slice(2)) : namedNode(NIL);
    const head = cellAt(0);
    let cell = head;
    for (const [index, item] of items.entries()) {
      this.add(cell, namedNode(FIRST), this.object(item));
      const rest = cellAt(index + 1);
      this.add(cell, namedNode(REST), rest);
      cell = rest;
    }
    return head;
  }
}
