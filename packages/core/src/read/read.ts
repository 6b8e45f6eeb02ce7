import { QuadrilleError, quote } from "../json/errors.js";
import { type Input, isText, parseText, snapshot } from "../json/parse.js";
import { below, type Place, pointerTo, TOP } from "../json/place.js";
import { isObject, type Json, NONE } from "../json/values.js";
import { NodeObject } from "../jsonld/tree.js";
import { diagnose } from "./diagnose.js";
import type { EngineState, Reading, ReadNode, ReadOptions } from "./reading.js";
import { RepairingExpander } from "./repairing-expander.js";

/** JSON that no one else holds. */
export function ownJson(input: Input, { limits }: EngineState): Json {
  return isText(input) ? parseText(input, limits) : snapshot(input, TOP, limits);
}

export function baseOf({ id }: NodeObject, { base }: ReadOptions, { limits }: EngineState): string | null {
  const iri = base ?? (id?.includes("://") ? id.trim() : null);
  return iri !== null && iri.length <= limits.maxIriLength ? iri : null;
}

export function readRoot(
  json: Json,
  engine: EngineState,
  options: ReadOptions,
  place: Place = TOP,
  expander = new RepairingExpander(engine, options),
): ReadNode {
  if (!isObject(json)) {
    const remedy = Array.isArray(json) && place === TOP ? "; readAll reads an array" : "";
    throw new QuadrilleError(
      "not-an-object",
      `a document must be a JSON object, not ${quote(json)}${remedy}`,
      { pointer: pointerTo(place) },
    );
  }
  const object = expander.root(json, place);
  const reading: Reading = {
    engine,
    options,
    base: baseOf(object, options, engine),
    isCreated: false,
    lookup: undefined,
  };
  if (options.strict) diagnose({ object, reading }, refuseRepair);
  return { object, reading };
}

function refuseRepair(code: string, _severity: string, place: Place, message: string): never {
  throw new QuadrilleError(code, message, { pointer: pointerTo(place) });
}

/** The roots of an array, or the nodes of a `@graph`. */
export function readRoots(json: Json, engine: EngineState, options: ReadOptions): ReadNode[] {
  const expander = new RepairingExpander(engine, options);
  if (!Array.isArray(json)) return unwrapGraph(readRoot(json, engine, options, TOP, expander));
  return json.flatMap((element, index) =>
    unwrapGraph(readRoot(element, engine, options, below(TOP, index), expander)),
  );
}

function unwrapGraph(root: ReadNode): ReadNode[] {
  const { object: wrapper, reading } = root;
  const graph = wrapper.keywords?.graph;
  if (!graph || wrapper.isDescribed) return [root];
  const nodes = graph.filter((item) => item instanceof NodeObject);
  // What was repaired in the shared context shows once, on the first node.
  if (nodes[0] && wrapper.findings) nodes[0].findings = wrapper.findings.concat(nodes[0].findings ?? NONE);
  return nodes.map((object) => ({
    object,
    reading: { ...reading, base: reading.base ?? baseOf(object, reading.options, reading.engine) },
  }));
}
