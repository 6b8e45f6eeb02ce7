// Serialize RDF as JSON-LD (JSON-LD 1.1 API, section 8.4). It writes expanded JSON at once, as nothing follows it.
import type * as RDF from "@rdfjs/types";
import { invalidArgument, QuadrilleError, quote } from "../../json/errors.js";
import { DEFAULT_LIMITS, withinStack } from "../../json/limits.js";
import { below, TOP } from "../../json/place.js";
import { canonicalJson, type Json, type JsonObject } from "../../json/values.js";
import { compareText, distinct } from "../distinct.js";
import { type InternalOptions, listenerOf } from "../operation.js";
import { checkLanguage, type EventListener } from "../safe/events.js";
import { Folder, type JsonGraph, NIL } from "./fold.js";
import { type FromRdfOptions, valueObjectOf } from "./rdf-to-object.js";

const TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
const DEFAULT = "@default";

/** A term as an id. One that could be taken for a keyword, or for a member of every object, is refused. */
function idOf(term: RDF.Term | undefined, index: number, part: string): string {
  if (term?.termType === "BlankNode") return `_:${term.value}`;
  if (
    term?.termType === "NamedNode" &&
    term.value[0] !== "@" &&
    (part !== "predicate" || term.value.includes(":"))
  )
    return term.value;
  const message = `JSON-LD cannot hold the ${term?.termType ?? "missing term"} ${quote(term?.value)} as the ${part}`;
  throw new QuadrilleError("invalid-term", message, { pointer: `/${index}/${part}` });
}

function nodeIn(graph: JsonGraph, id: string): JsonObject {
  let node = graph.get(id);
  if (!node) {
    node = { "@id": id };
    graph.set(id, node);
  }
  return node;
}

/** A type is a string, and any other value an object. */
function markOf(value: Json): unknown {
  if (typeof value === "string") return value;
  const { "@id": id, "@value": literal } = value as JsonObject;
  return id ?? (typeof literal === "object" ? null : literal);
}

const byId = (a: JsonObject, b: JsonObject): number => compareText(a["@id"] as string, b["@id"] as string);

const isSame = (a: RDF.Term, b: RDF.Term | undefined): boolean =>
  a === b || (a.value === b?.value && a.termType === b.termType);

/** Two properties with different bits are different. */
const bitOf = (property: string): number =>
  1 << (property.length * 7 + property.charCodeAt(property.length - 2));

class DatasetReader {
  readonly graphs = new Map<string, JsonGraph>([[DEFAULT, new Map()]]);
  hasNil = false;
  /** The node and the name of each property that has several values, which may repeat one another. */
  private readonly plural: [JsonObject, string][] = [];
  private readonly onEvent: EventListener | undefined;
  // Statements mostly come in runs with one subject, so the last one's node is kept at hand.
  private last: RDF.Quad | undefined = undefined;
  private node: JsonObject = {};
  /** The bits of the properties that this node may have. To look for one that it lacks is slow. */
  private propertyBits = 0;

  constructor(private readonly options: FromRdfOptions & InternalOptions) {
    this.onEvent = listenerOf(options);
  }

  /** Steps 5.1 to 5.7.8. */
  add(quad: RDF.Quad, index: number): void {
    const { options, onEvent, last } = this;
    if (!(last && isSame(last.subject, quad?.subject) && isSame(last.graph, quad.graph)))
      this.enter(quad, index);
    const { node } = this;
    let property = idOf(quad.predicate, index, "predicate");
    const { object } = quad;
    let value: Json;
    if (object?.termType === "Literal") {
      value = valueObjectOf(object, options, index);
      if (onEvent) checkLanguage(value["@language"], below(below(TOP, index), "object"), onEvent);
    } else {
      value = idOf(object, index, "object");
      this.hasNil ||= value === NIL;
      if (property === TYPE && !options.useRdfType) property = "@type";
      else value = { "@id": value };
    }
    const bit = bitOf(property);
    const values = this.propertyBits & bit ? (node[property] as Json[] | undefined) : undefined;
    this.propertyBits |= bit;
    if (!values) node[property] = [value];
    else if (values.push(value) === 2) this.plural.push([node, property]);
  }

  /** Steps 5.7.5 and 5.7.8, for all the values at once. */
  dropRepeats(): void {
    for (const [node, property] of this.plural)
      node[property] = distinct(node[property] as Json[], markOf, (value) => canonicalJson(value));
  }

  private enter(quad: RDF.Quad, index: number): void {
    const id = idOf(quad?.subject, index, "subject");
    const graph = this.graphOf(quad.graph, index);
    const { size } = graph;
    this.node = nodeIn(graph, id);
    this.propertyBits = graph.size > size ? 0 : -1;
    this.last = quad;
  }

  private graphOf(term: RDF.Term | undefined, index: number): JsonGraph {
    const name = term?.termType === "DefaultGraph" ? DEFAULT : idOf(term, index, "graph");
    let graph = this.graphs.get(name);
    if (!graph) {
      graph = new Map();
      this.graphs.set(name, graph);
    }
    return graph;
  }
}

/** Steps 7 to 9. */
function nodesOf(graphs: ReadonlyMap<string, JsonGraph>, ordered: boolean): JsonObject[] {
  const inOrder = (graph: JsonGraph): JsonObject[] =>
    ordered ? [...graph.values()].sort(byId) : [...graph.values()];
  const defaultGraph = graphs.get(DEFAULT) as JsonGraph;
  for (const [name, graph] of graphs)
    if (name !== DEFAULT) nodeIn(defaultGraph, name)["@graph"] = inOrder(graph);
  return inOrder(defaultGraph);
}

/**
 * The W3C conversion of RDF/JS quads to JSON-LD, in expanded form. An error's pointer starts with the quad's index.
 *
 * @example
 * compact(fromRdf(new N3.Parser().parse(turtle), { useNativeTypes: true }), context);
 */
export function fromRdf(quads: Iterable<RDF.Quad>, options: FromRdfOptions = {}): JsonObject[] {
  if (typeof quads !== "object" || !quads?.[Symbol.iterator])
    throw invalidArgument(
      `fromRdf takes RDF/JS quads, not ${quote(quads)}; parseRdf of @quadrille/rdf reads text`,
    );
  const { rdfDirection, ordered = true } = options;
  if (rdfDirection && rdfDirection !== "i18n-datatype" && rdfDirection !== "compound-literal")
    throw new QuadrilleError("invalid-option", `rdfDirection cannot be ${quote(rdfDirection)}`);
  const reader = new DatasetReader(options);
  let index = 0;
  for (const quad of quads) reader.add(quad, index++);
  withinStack(() => reader.dropRepeats());
  const hasCompounds = rdfDirection === "compound-literal";
  if (hasCompounds || reader.hasNil) {
    const folder = new Folder(reader.graphs);
    if (hasCompounds) folder.foldCompoundLiterals();
    folder.foldLists(DEFAULT_LIMITS.maxDepth);
  }
  return nodesOf(reader.graphs, ordered);
}
