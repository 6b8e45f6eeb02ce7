// Serialize RDF as JSON-LD (JSON-LD 1.1 API, section 8.4), step 6: the blank nodes that only spell out a list or a
// text with a direction give way to that value.
import { QuadrilleError, quote } from "../../json/errors.js";
import { addTo, type JsonObject, NONE } from "../../json/values.js";
import { isDirection } from "../context/term-definition.js";
import { isBlankNode } from "../iri.js";
import { isLanguageTag } from "./literal.js";
import { RDF_NS } from "./terms.js";

/** The subjects of a graph, in expanded form, by id. */
export type JsonGraph = Map<string, JsonObject>;

export const NIL = "http://www.w3.org/1999/02/22-rdf-syntax-ns#nil";
const DIRECTION = "http://www.w3.org/1999/02/22-rdf-syntax-ns#direction";
const FIRST = "http://www.w3.org/1999/02/22-rdf-syntax-ns#first";
const REST = "http://www.w3.org/1999/02/22-rdf-syntax-ns#rest";

/** A place where a node is the value of a property. */
interface Usage {
  readonly graph: JsonGraph;
  readonly node: JsonObject;
  readonly property: string;
  readonly value: JsonObject;
}

interface List {
  readonly head: Usage;
  /** From the last to the first. */
  readonly cells: JsonObject[];
}

function onlyValue(node: JsonObject, property: string): JsonObject | undefined {
  const values = node[property] as JsonObject[] | undefined;
  return values?.length === 1 ? values[0] : undefined;
}

function isListCell(node: JsonObject): boolean {
  const types = node["@type"] as string[] | undefined;
  const size = types?.length === 1 && types[0] === `${RDF_NS}List` ? 4 : 3;
  return Boolean(onlyValue(node, FIRST) && onlyValue(node, REST)) && Object.keys(node).length === size;
}

/** Steps 6.1.6.2 to 6.1.6.4. A node that says anything more is no compound literal. */
function compoundLiteral(node: JsonObject): JsonObject | undefined {
  const [value, language, direction] = ["value", "language", "direction"].map((name) => {
    const literal = onlyValue(node, RDF_NS + name);
    return literal && Object.keys(literal).length === 1 ? literal["@value"] : undefined;
  });
  const size = language === undefined ? 3 : 4;
  if (typeof value !== "string" || direction === undefined || Object.keys(node).length !== size)
    return undefined;
  const refuse = (code: string, part: unknown): never => {
    throw new QuadrilleError(code, `${code}: the text ${quote(value)} cannot have ${quote(part)}`);
  };
  if (!isDirection(direction)) refuse("invalid base direction", direction);
  if (language === undefined) return { "@value": value, "@direction": direction };
  if (typeof language !== "string" || !isLanguageTag(language))
    refuse("invalid language-tagged string", language);
  return { "@value": value, "@language": language, "@direction": direction };
}

function replace({ value }: Usage, replacement: JsonObject): void {
  delete value["@id"];
  Object.assign(value, replacement);
}

export class Folder {
  /** The one use of each blank node, or nothing where it has more, so that its label must stay. */
  private readonly soleUsages = new Map<string, Usage | undefined>();
  private readonly nilUsages: Usage[] = [];

  /** Steps 5.7.9 to 5.7.11. To be a type, a property, a graph or a subject in a second graph is a use too. */
  constructor(graphs: ReadonlyMap<string, JsonGraph>) {
    const { soleUsages } = this;
    const subjects = new Set<string>();
    for (const [name, graph] of graphs) {
      soleUsages.set(name, undefined);
      for (const [id, node] of graph) {
        if (subjects.has(id)) soleUsages.set(id, undefined);
        else if (graphs.size > 1) subjects.add(id);
        for (const type of (node["@type"] as string[] | undefined) ?? NONE) soleUsages.set(type, undefined);
        for (const property in node) if (property[0] !== "@") this.addUsages(graph, node, property);
      }
    }
  }

  /** Step 6.1. */
  foldCompoundLiterals(): void {
    for (const [id, usage] of this.soleUsages) {
      const node = usage?.graph.get(id);
      const literal = node?.[DIRECTION] && compoundLiteral(node);
      if (!usage || !literal) continue;
      replace(usage, literal as JsonObject);
      usage.graph.delete(id);
    }
  }

  /**
   * Step 6.4, from the outermost lists inwards. Lists that hold only one another are never reached, and stay as
   * nodes; so do those more than `maxDepth` levels down.
   */
  foldLists(maxDepth: number): void {
    const lists = this.nilUsages.map((usage) => this.listEndingAt(usage));
    const listsByCell = new Map<JsonObject, List>();
    for (const list of lists) for (const cell of list.cells) listsByCell.set(cell, list);
    const innerLists = new Map<List | undefined, List[]>();
    for (const list of lists) addTo(innerLists, listsByCell.get(list.head.node), list);
    let level = innerLists.get(undefined) ?? [];
    for (let depth = 0; depth < maxDepth && level.length > 0; depth++) {
      for (const { head, cells } of level) {
        replace(head, { "@list": cells.map((cell) => onlyValue(cell, FIRST) as JsonObject).reverse() });
        for (const cell of cells) head.graph.delete(cell["@id"] as string);
      }
      level = level.flatMap((list) => innerLists.get(list) ?? []);
    }
  }

  private addUsages(graph: JsonGraph, node: JsonObject, property: string): void {
    const { soleUsages } = this;
    if (isBlankNode(property)) soleUsages.set(property, undefined);
    for (const value of node[property] as JsonObject[]) {
      const id = value["@id"] as string | undefined;
      if (id === NIL) this.nilUsages.push({ graph, node, property, value });
      else if (id && isBlankNode(id))
        soleUsages.set(id, soleUsages.has(id) ? undefined : { graph, node, property, value });
    }
  }

  /** Step 6.4.3. */
  private listEndingAt(end: Usage): List {
    const cells: JsonObject[] = [];
    let head = end;
    while (head.property === REST && isListCell(head.node)) {
      const usage = this.soleUsages.get(head.node["@id"] as string);
      if (usage?.graph !== end.graph) break;
      cells.push(head.node);
      head = usage;
    }
    return { head, cells };
  }
}
