import { checkWritable, termKey } from "@quadrille/rdf/internal";
import type { DatasetCore, Quad, Term } from "@rdfjs/types";

const POSITIONS = ["subject", "object", "graph", "predicate"] as const;
type Position = (typeof POSITIONS)[number];
type Pattern = Record<Position, Term | null | undefined>;

/** Below this many quads, a scan is cheaper than an index. */
const FEW = 64;

type Group = Quad[] | Set<Quad>;

const sizeOf = (group: Group | Dataset): number => (Array.isArray(group) ? group.length : group.size);
const keyOf = (term: Term): string => (term.termType === "Literal" ? term.value : termKey(term));

/** Quads by the value of the term in one position. */
class Index {
  // An array takes a quarter of a set's memory, so a group becomes a set only when a quad leaves it.
  readonly groups = new Map<string, Group>();

  constructor(private readonly position: Position) {}

  get(term: Term): Group {
    return this.groups.get(keyOf(term)) ?? [];
  }

  add(quad: Quad): void {
    const key = keyOf(quad[this.position]);
    const group = this.groups.get(key);
    if (Array.isArray(group)) group.push(quad);
    else if (group) group.add(quad);
    else this.groups.set(key, [quad]);
  }

  delete(quad: Quad): void {
    const key = keyOf(quad[this.position]);
    const group = this.groups.get(key);
    const rest = group instanceof Set ? group : new Set(group);
    rest.delete(quad);
    if (rest.size > 0) this.groups.set(key, rest);
    else this.groups.delete(key);
  }
}

export interface DatasetListener {
  added(quad: Quad): void;
  deleted(quad: Quad): void;
}

/**
 * An RDF/JS dataset that keeps terms as they were written. A position is indexed when a pattern first needs it,
 * so that a graph which is only queried with SPARQL pays for none.
 */
export class Dataset implements DatasetCore {
  readonly #byGraph = new Index("graph");
  readonly #indexes = new Map<Position, Index>([["graph", this.#byGraph]]);
  readonly #listener: DatasetListener | undefined;
  #size = 0;

  constructor(listener?: DatasetListener) {
    this.#listener = listener;
  }

  get size(): number {
    return this.#size;
  }

  add(quad: Quad): this {
    checkWritable(quad);
    if (!this.has(quad)) this.addNew(quad);
    return this;
  }

  /** Adds a quad that is known to be absent. */
  addNew(quad: Quad): void {
    for (const index of this.#indexes.values()) index.add(quad);
    this.#size++;
    this.#listener?.added(quad);
  }

  delete(quad: Quad): this {
    const [held] = this.find(quad);
    if (held) this.#remove(held);
    return this;
  }

  has(quad: Quad): boolean {
    return this.find(quad).length > 0;
  }

  match(subject?: Term | null, predicate?: Term | null, object?: Term | null, graph?: Term | null): Dataset {
    const result = new Dataset();
    for (const quad of this.find({ subject, predicate, object, graph })) result.addNew(quad);
    return result;
  }

  /** The quads that have the terms given. */
  find(pattern: Partial<Pattern>): Quad[] {
    const given = POSITIONS.flatMap((position) => {
      const term = pattern[position];
      return term ? [{ position, term }] : [];
    });
    let candidates: Group | Dataset = pattern.graph ? this.#byGraph.get(pattern.graph) : this;
    for (const { position, term } of given) {
      if (sizeOf(candidates) <= FEW) break;
      const group = this.#index(position).get(term);
      if (sizeOf(group) < sizeOf(candidates)) candidates = group;
    }
    const found: Quad[] = [];
    for (const quad of candidates) {
      if (given.every(({ position, term }) => isSame(quad[position], term))) found.push(quad);
    }
    return found;
  }

  deleteGraph(graph: Term): void {
    for (const quad of [...this.#byGraph.get(graph)]) this.#remove(quad);
  }

  *[Symbol.iterator](): Iterator<Quad> {
    for (const group of this.#byGraph.groups.values()) yield* group;
  }

  #remove(held: Quad): void {
    for (const index of this.#indexes.values()) index.delete(held);
    this.#size--;
    this.#listener?.deleted(held);
  }

  #index(position: Position): Index {
    let index = this.#indexes.get(position);
    if (index) return index;
    index = new Index(position);
    for (const quad of this) index.add(quad);
    this.#indexes.set(position, index);
    return index;
  }
}

function isSame(first: Term, second: Term): boolean {
  if (first.termType !== second.termType || first.value !== second.value) return false;
  return first.termType !== "Literal" || termKey(first) === termKey(second);
}
