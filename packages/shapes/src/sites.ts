// Finds the JSON that caused a result.
import { type NodeObject, type Place, TOP } from "@quadrille/core/internal";
import type { Statements } from "@quadrille/owl/internal";
import { RDF, termKey } from "@quadrille/rdf/internal";
import type { Term } from "@rdfjs/types";
import type { DataGraph, Written } from "./data-graph.js";
import { type Result, SH } from "./shacl.js";

export interface Site {
  readonly place: Place;
  /** The node in whose context terms are spelled. */
  readonly node: NodeObject | undefined;
  /** The statement at fault, or the first of those that are at fault together. */
  readonly written: Written | undefined;
}

/** The statements at which a path ends, by their objects. */
type Ends = ReadonlyMap<string, Pick<Written, "object"> | Written>;

const merged = (all: readonly Ends[]): Ends => new Map(all.flatMap((ends) => [...ends]));

/** Follows a path forwards. The engine has the values already, but not the way to them. */
function follow(data: DataGraph, shapes: Statements, path: Term, from: Ends): Ends {
  const along = (ends: Ends, step: Term): Ends => follow(data, shapes, step, ends);
  // A list's members are kept as values of the property that holds the list.
  if (path.value === `${RDF}first` || path.value === `${RDF}rest`) return from;
  if (path.termType === "NamedNode") {
    const values = [...from.values()].map(({ object }) => data.valuesOf(object, path.value));
    return values.length === 1 ? (values[0] as Ends) : merged(values);
  }
  const first = shapes.get(path, `${RDF}first`);
  if (first) return [first, ...shapes.members(path, `${RDF}rest`)].reduce(along, from);
  const repeated = shapes.get(path, `${SH}zeroOrMorePath`, `${SH}oneOrMorePath`, `${SH}zeroOrOnePath`);
  if (!repeated) return merged(shapes.members(path, `${SH}alternativePath`).map((step) => along(from, step)));
  const reached = new Map(from);
  for (const [key, end] of reached)
    for (const [next, value] of along(new Map([[key, end]]), repeated))
      if (!reached.has(next)) reached.set(next, value);
  return reached;
}

const siteOfValue = (written: Written): Site => ({ place: written.place, node: written.holder, written });

function siteOfTerm(data: DataGraph, term: Term): Site | undefined {
  const node = data.nodeOf(term);
  if (node?.isDescribed) return { place: node.place, node, written: undefined };
  const use = data.firstUseOf(term);
  return use ? siteOfValue(use) : node && { place: node.place, node, written: undefined };
}

/** `outer` is the site of the value that a result is a detail of. */
export function siteOf(result: Result, data: DataGraph, shapes: Statements, outer: Site | undefined): Site {
  const { focus, path, value, constraint } = result;
  const own = siteOfTerm(data, focus);
  const ofFocus = (path && own && !own.written ? own : (outer ?? own)) ?? {
    place: TOP,
    node: undefined,
    written: undefined,
  };
  if (!path) return ofFocus;
  const end =
    value && follow(data, shapes, path, new Map([[termKey(focus), { object: focus }]])).get(termKey(value));
  const written = end && "place" in end ? end : undefined;
  if (written)
    return constraint === "closed"
      ? { ...siteOfValue(written), place: written.entry ?? written.place }
      : siteOfValue(written);
  const [first] = data.valuesOf(focus, path.value).values();
  if (first) return { ...siteOfValue(first), place: first.entry ?? first.place };
  // An inverse path leads to a node that is written elsewhere.
  const ofValue = value && path.termType === "BlankNode" ? siteOfTerm(data, value) : undefined;
  return { ...(ofValue ?? ofFocus), written: undefined };
}
