import { QuadrilleError, quote } from "../json/errors.js";
import { type Input, isText, parseText, snapshot } from "../json/parse.js";
import { below, type Place, pointerTo, TOP } from "../json/place.js";
import { isObject, type Json, NONE } from "../json/values.js";
import { NodeObject } from "../jsonld/tree.js";
import { diagnose } from "./diagnose.js";
import { type EngineState, isUnderImplied, type ReadNode, type ReadOptions } from "./reading.js";
import { RepairingExpander } from "./repairing-expander.js";

/** JSON that no one else holds. */
export function ownJson(input: Input, { limits }: EngineState): Json {
  return isText(input) ? parseText(input, limits) : snapshot(input, TOP, limits);
}

export function baseOf(
  { id, scope }: NodeObject,
  options: ReadOptions,
  { limits }: EngineState,
): string | null {
  const iri =
    options.base ?? (isUnderImplied(scope) && id?.includes("://") ? id.trim() : options.documentUrl);
  return iri !== undefined && iri.length <= limits.maxIriLength ? iri : null;
}

/** Reads the one object of a document, or each member of its array. */
export function readTops(
  json: Json,
  engine: EngineState,
  options: ReadOptions,
  blankScope: object = {},
  place = TOP,
): ReadNode[] {
  const expander = new RepairingExpander(engine, options);
  const tops = membersOf(json, place, expander);
  return tops.map((object) => {
    const top = {
      object,
      reading: { engine, options, base: baseOf(object, options, engine), tops, blankScope },
    };
    if (options.strict) refuseRepairs(top);
    return top;
  });
}

function membersOf(json: Json, place: Place, expander: RepairingExpander): NodeObject[] {
  if (isObject(json)) return [expander.root(json, place)];
  if (!Array.isArray(json)) throw notAnObject(json, place);
  expander.enter(place);
  return json.flatMap((member, index) => membersOf(member, below(place, index), expander));
}

export function refuseRepairs(top: ReadNode): void {
  diagnose(top, (code, _severity, place, message) => {
    if (top.reading.engine.severities[code] !== "off")
      throw new QuadrilleError(code, message, { pointer: pointerTo(place) });
  });
}

function notAnObject(json: Json, place: Place): QuadrilleError {
  const remedy = Array.isArray(json) ? "; readAll and readDocument read an array" : "";
  return new QuadrilleError(
    "not-an-object",
    `a document must be a JSON object, not ${quote(json)}${remedy}`,
    { pointer: pointerTo(place) },
  );
}

export function readRoot(
  json: Json,
  engine: EngineState,
  options: ReadOptions,
  blankScope?: object,
): ReadNode {
  if (!isObject(json)) throw notAnObject(json, TOP);
  return readTops(json, engine, options, blankScope)[0] as ReadNode;
}

/** The members of a top-level object that is only a `@graph`, or else the object itself. */
export function rootsIn(top: ReadNode): ReadNode[] {
  const graph = top.object.keywords?.graph;
  if (!graph || top.object.isDescribed) return [top];
  return graph.filter((item) => item instanceof NodeObject).map((object) => rootInGraph(top, object));
}

export function rootInGraph({ object: wrapper, reading }: ReadNode, object: NodeObject): ReadNode {
  const base = wrapper.id?.includes("://") ? reading.base : baseOf(object, reading.options, reading.engine);
  return { object, reading: base === reading.base ? reading : { ...reading, base } };
}

/** The roots of a document, for a caller who sees nothing else of it. */
export const rootsAlone = (tops: readonly ReadNode[]): ReadNode[] =>
  tops.flatMap((top) => {
    const roots = rootsIn(top);
    const first = roots[0]?.object;
    // What was repaired in the shared context shows once, on the first node.
    if (first && first !== top.object)
      first.findings = top.object.findings?.concat(first.findings ?? NONE) ?? first.findings;
    return roots;
  });
