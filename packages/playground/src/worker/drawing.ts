// Lays the graph out with dagre: a box for each node, with its types, and an arrow for each link.
import dagre from "@dagrejs/dagre";
import type { Engine } from "@quadrille/core";
import { RDF_TYPE } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { MAX_ARROWS, MAX_BOXES } from "../limits.js";
import type { Drawing } from "../protocol.js";
import { shortName } from "./terms.js";

/** The width of a character in the drawing's monospaced font. */
const CHARACTER = 6.7;
const MAX_LABEL = 28;

/** The end of an IRI tells more than its start. */
function label(text: string): string {
  const bare = text.replace(/^https?:\/\//, "");
  return bare.length > MAX_LABEL ? `…${bare.slice(1 - MAX_LABEL)}` : bare;
}

function collect(engine: Engine, quads: readonly Quad[]) {
  const name = ({ termType, value }: Term) =>
    termType === "BlankNode" ? `_:${value}` : (shortName(engine, value) ?? value);
  const boxes = new Map<string, { index: number; id: string; types: string[] }>();
  const links: { from: number; to: number; label: string }[] = [];
  function boxOf(term: Term) {
    const id = name(term);
    const box = boxes.get(id) ?? { index: boxes.size, id, types: [] };
    boxes.set(id, box);
    return box;
  }
  for (const { subject, predicate, object } of quads) {
    const box = boxOf(subject);
    if (object.termType === "Literal") continue;
    if (predicate.value === RDF_TYPE) box.types.push(name(object));
    else links.push({ from: box.index, to: boxOf(object).index, label: label(name(predicate)) });
  }
  return { boxes: [...boxes.values()], links };
}

export function draw(engine: Engine, quads: readonly Quad[]): Drawing {
  const { boxes, links } = collect(engine, quads);
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 14, edgesep: 10, ranksep: 28, marginx: 8, marginy: 8 });
  const shownBoxes = boxes.slice(0, MAX_BOXES).map((box) => {
    const types = box.types.slice(0, 3).map(label).join(", ") + (box.types.length > 3 ? ", …" : "");
    const id = label(box.id);
    const width = Math.max(types.length, id.length) * CHARACTER + 16;
    // dagre writes each place into the object that it is given.
    const placed = { types, id, width, height: types ? 40 : 26, x: 0, y: 0 };
    graph.setNode(`${box.index}`, placed);
    return placed;
  });
  const shownLinks = links.filter(({ from, to }) => Math.max(from, to) < MAX_BOXES).slice(0, MAX_ARROWS);
  const arrows = shownLinks.map(({ from, to, label }, index) => {
    const placed = {
      label,
      width: label.length * CHARACTER,
      height: 14,
      labelpos: "c",
      x: 0,
      y: 0,
      points: [],
    };
    graph.setEdge(`${from}`, `${to}`, placed, `${index}`);
    return placed;
  });
  if (boxes.length > 0) dagre.layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: { items: shownBoxes, total: boxes.length },
    arrows: { items: arrows, total: links.length },
  };
}
