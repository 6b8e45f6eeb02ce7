// Folds quads into trees of expanded JSON-LD, the shape that documents have.
import type { Json, JsonObject } from "@quadrille/core";
import { addTo } from "@quadrille/core/internal";
import type { Literal, Quad, Term } from "@rdfjs/types";
import { RDF, RDF_TYPE, XSD, XSD_STRING } from "../namespaces.js";
import { checkWritable, termKey } from "../terms.js";

/** Past this depth a node starts a tree of its own, so that a long thread stays within the engine's limit. */
const MAX_TREE_DEPTH = 24;

function valueObject({ value, language, datatype }: Literal): JsonObject {
  if (language) return { "@value": value, "@language": language };
  if (datatype.value === XSD_STRING) return { "@value": value };
  // A JSON boolean or number is used only where it converts back to the same literal, which "01" would not.
  if (datatype.value === `${XSD}boolean` && /^(true|false)$/.test(value))
    return { "@value": value === "true" };
  if (datatype.value === `${XSD}integer` && /^(0|-?[1-9]\d{0,14})$/.test(value))
    return { "@value": Number(value) };
  if (datatype.value === `${RDF}JSON`) {
    try {
      return { "@value": JSON.parse(value), "@type": "@json" };
    } catch {
      // It stays text, with its datatype.
    }
  }
  return { "@value": value, "@type": datatype.value };
}

const isType = (predicate: Term, object: Term): boolean =>
  predicate.value === RDF_TYPE && object.termType !== "Literal";

/** Statements by graph, then by subject. */
type Graphs = Map<string, Map<string, Quad[]>>;

class TreeBuilder {
  readonly graphs: Graphs = new Map();
  /** How often each node is an object. */
  private readonly uses = new Map<string, number>();
  /** Blank nodes that are types, or that several graphs describe: they need their labels. */
  private readonly shared = new Set<string>();

  /** Cells from which no well-formed list starts. */
  private readonly broken = new Set<string>();

  constructor(quads: Iterable<Quad>) {
    const graphOfBlankNode = new Map<string, string>();
    for (const quad of quads) {
      checkWritable(quad);
      const [graph, subject] = [termKey(quad.graph), termKey(quad.subject)];
      const subjects = this.graphs.get(graph) ?? new Map<string, Quad[]>();
      this.graphs.set(graph, subjects);
      addTo(subjects, subject, quad);
      if (quad.subject.termType === "BlankNode") {
        if ((graphOfBlankNode.get(subject) ?? graph) !== graph) this.shared.add(subject);
        graphOfBlankNode.set(subject, graph);
      }
      if (quad.object.termType === "BlankNode") {
        const object = termKey(quad.object);
        if (isType(quad.predicate, quad.object)) this.shared.add(object);
        this.uses.set(object, (this.uses.get(object) ?? 0) + 1);
      }
    }
  }

  /** Whether a graph is the value of a property, as a proof is. */
  isValue(graph: string): boolean {
    return this.uses.has(graph);
  }

  /** The roots of a graph: the node that names it, those that nothing links to, then one of each cycle. */
  roots(graph: string, depth = 0): JsonObject[] {
    const subjects = this.graphs.get(graph) ?? new Map<string, Quad[]>();
    this.graphs.delete(graph);
    const linked = new Set<string>();
    for (const quads of subjects.values()) {
      for (const { object } of quads) if (object.termType !== "Literal") linked.add(termKey(object));
    }
    const keys = [...subjects.keys()];
    const roots: JsonObject[] = [];
    for (const key of [graph, ...keys.filter((other) => !linked.has(other)), ...keys]) {
      if (subjects.has(key)) roots.push(this.node(key, subjects, depth, true));
    }
    return roots;
  }

  /** Takes a node's statements out of `subjects`, so that it is described once. */
  private node(key: string, subjects: Map<string, Quad[]>, depth: number, isRoot: boolean): JsonObject {
    const quads = subjects.get(key) ?? [];
    subjects.delete(key);
    const needsId =
      !key.startsWith("_:") || this.shared.has(key) || (this.uses.get(key) ?? 0) > (isRoot ? 0 : 1);
    const entries = new Map<string, Json[]>();
    for (const { predicate, object } of quads) {
      if (isType(predicate, object)) addTo(entries, "@type", termKey(object));
      else addTo(entries, predicate.value, this.value(object, subjects, depth + 1));
    }
    if (this.isValue(key) && this.graphs.has(key)) entries.set("@graph", this.roots(key, depth + 1));
    return { ...(needsId && { "@id": key }), ...Object.fromEntries(entries) };
  }

  private value(term: Term, subjects: Map<string, Quad[]>, depth: number): JsonObject {
    if (term.termType === "Literal") return valueObject(term);
    const key = termKey(term);
    if (depth > MAX_TREE_DEPTH) return { "@id": key };
    const members = this.list(key, subjects);
    if (members) return { "@list": members.map((member) => this.value(member, subjects, depth + 1)) };
    const isHere = subjects.has(key) || (this.isValue(key) && this.graphs.has(key));
    return isHere ? this.node(key, subjects, depth, false) : { "@id": key };
  }

  /** Takes a well-formed list's cells out of `subjects`, and gives its members. */
  private list(head: string, subjects: Map<string, Quad[]>): Term[] | undefined {
    const cells = new Map<string, Term>();
    for (let key = head; key !== `${RDF}nil`; ) {
      const quads = subjects.get(key);
      const isCell =
        quads?.length === 2 && this.uses.get(key) === 1 && !this.shared.has(key) && !this.broken.has(key);
      const [first, rest] = ["first", "rest"].map((name) =>
        isCell ? quads.find(({ predicate }) => predicate.value === RDF + name)?.object : undefined,
      );
      if (!first || !rest || cells.has(key)) {
        for (const cell of cells.keys()) this.broken.add(cell);
        return undefined;
      }
      cells.set(key, first);
      key = termKey(rest);
    }
    for (const cell of cells.keys()) subjects.delete(cell);
    return [...cells.values()];
  }
}

/** The trees of each graph in turn. A node is described where it is first linked to. */
export function treesOf(quads: Iterable<Quad>): JsonObject[] {
  const builder = new TreeBuilder(quads);
  const names = [...builder.graphs.keys()];
  return [...names.filter((name) => !builder.isValue(name)), ...names].flatMap((name) => builder.roots(name));
}
