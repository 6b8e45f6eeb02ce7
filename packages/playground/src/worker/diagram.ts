// What the drawing shows of some statements: their nodes, those nearest to a root first, and the links between them.
import type { Engine } from "@quadrille/core";
import { RDF, RDF_TYPE } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { shortName } from "./terms.js";

interface Box {
  readonly id: string;
  readonly types: string[];
  readonly links: { readonly property: string; readonly to: Box }[];
}

/** It names its boxes by their places in the list. */
export interface Link {
  readonly from: number;
  readonly property: string;
  readonly to: number;
}

/** The statements with each list's members in place of the list, whose cells would fill the drawing. */
function* withoutLists(quads: readonly Quad[]): Generator<Pick<Quad, "subject" | "predicate" | "object">> {
  const cellsBy = (property: string) =>
    new Map(
      quads
        .filter(({ subject, predicate }) => subject.termType === "BlankNode" && predicate.value === property)
        .map(({ subject, object }) => [subject.value, object]),
    );
  const [firsts, rests] = [cellsBy(`${RDF}first`), cellsBy(`${RDF}rest`)];
  const isCell = ({ termType, value }: Term) => termType === "BlankNode" && firsts.has(value);
  // A list that is written by hand may be shared, or lead back to itself.
  const visited = new Set<string>();
  for (const { subject, predicate, object } of quads) {
    if (isCell(subject)) continue;
    const pending = [object];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!isCell(next)) {
        if (next === object || next.value !== `${RDF}nil`) yield { subject, predicate, object: next };
      } else if (!visited.has(next.value)) {
        visited.add(next.value);
        pending.push(...[rests.get(next.value), firsts.get(next.value)].filter((term) => term !== undefined));
      }
    }
  }
}

function boxesOf(engine: Engine, quads: readonly Quad[]): Box[] {
  const name = ({ termType, value }: Term) =>
    termType === "BlankNode" ? `_:${value}` : (shortName(engine, value) ?? value);
  const boxes = new Map<string, Box>();
  function boxOf(term: Term): Box {
    const id = name(term);
    const box = boxes.get(id) ?? { id, types: [], links: [] };
    boxes.set(id, box);
    return box;
  }
  for (const { subject, predicate, object } of withoutLists(quads)) {
    const box = boxOf(subject);
    if (object.termType === "Literal") continue;
    if (predicate.value === RDF_TYPE) box.types.push(name(object));
    else box.links.push({ property: name(predicate), to: boxOf(object) });
  }
  return [...boxes.values()];
}

/** Breadth first from each root, which is a box that no link leads to, and then from each that is left. */
function nearestFirst(boxes: readonly Box[]): Map<Box, number> {
  const places = new Map<Box, number>();
  const linked = new Set(boxes.flatMap(({ links }) => links.map(({ to }) => to)));
  for (const start of [...boxes.filter((box) => !linked.has(box)), ...boxes]) {
    const queue = [start];
    for (const box of queue) {
      if (places.has(box)) continue;
      places.set(box, places.size);
      for (const { to } of box.links) queue.push(to);
    }
  }
  return places;
}

export function diagramOf(engine: Engine, quads: readonly Quad[]): { boxes: Box[]; links: Link[] } {
  const places = nearestFirst(boxesOf(engine, quads));
  const links = [...places].flatMap(([box, from]) =>
    box.links.map(({ property, to }) => ({ from, property, to: places.get(to) as number })),
  );
  return { boxes: [...places.keys()], links };
}
