import { NodeObject } from "../algorithms/expanded.js";
import { QuadrilleError, quote } from "../errors.js";
import { type Input, isText, parseText, snapshot } from "../input/parse.js";
import { isObject, type Json, NONE } from "../json.js";
import { below, type Place, pointerTo, TOP } from "../place.js";
import { diagnose } from "./diagnose.js";
import { Reader } from "./reader.js";
import type { Library, Located, Reading, ReadOptions } from "./reading.js";

/** JSON that no one else holds. */
export function ownJson(input: Input, { limits }: Library): Json {
  return isText(input) ? parseText(input, limits) : snapshot(input, TOP, limits);
}

export function baseOf({ id }: NodeObject, { base }: ReadOptions, { limits }: Library): string | null {
  const iri = base ?? (id?.includes("://") ? id.trim() : null);
  return iri !== null && iri.length <= limits.maxIriLength ? iri : null;
}

export function readRoot(
  json: Json,
  library: Library,
  options: ReadOptions,
  place: Place = TOP,
  reader = new Reader(library, options),
): Located {
  if (!isObject(json)) {
    const remedy = Array.isArray(json) && place === TOP ? "; readAll reads an array" : "";
    throw new QuadrilleError(
      "not-an-object",
      `a document must be a JSON object, not ${quote(json)}${remedy}`,
      { pointer: pointerTo(place) },
    );
  }
  const object = reader.root(json, place);
  const reading: Reading = {
    library,
    options,
    base: baseOf(object, options, library),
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
export function readRoots(json: Json, library: Library, options: ReadOptions): Located[] {
  const reader = new Reader(library, options);
  if (!Array.isArray(json)) return unwrapGraph(readRoot(json, library, options, TOP, reader));
  return json.flatMap((element, index) =>
    unwrapGraph(readRoot(element, library, options, below(TOP, index), reader)),
  );
}

function unwrapGraph(root: Located): Located[] {
  const { object: wrapper, reading } = root;
  const graph = wrapper.keywords?.graph;
  if (!graph || wrapper.isDescribed) return [root];
  const nodes = graph.filter((item) => item instanceof NodeObject);
  // What was repaired in the shared context shows once, on the first node.
  if (nodes[0] && wrapper.notes) nodes[0].notes = wrapper.notes.concat(nodes[0].notes ?? NONE);
  return nodes.map((object) => ({
    object,
    reading: { ...reading, base: reading.base ?? baseOf(object, reading.options, reading.library) },
  }));
}
