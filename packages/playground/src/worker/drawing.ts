// Lays the graph out with dagre: a box for each node, with its types, and an arrow for each link.
import dagre from "@dagrejs/dagre";
import type { Engine } from "@quadrille/core";
import type { Quad } from "@rdfjs/types";
import { MAX_ARROWS, MAX_BOXES } from "../limits.js";
import type { Drawing } from "../protocol.js";
import { diagramOf } from "./diagram.js";

/** The width of a character in the drawing's monospaced font. */
const CHARACTER = 6.7;
const MAX_LABEL = 28;

/** The end of an IRI tells more than its start. */
function label(text: string): string {
  const bare = text.replace(/^https?:\/\//, "");
  return bare.length > MAX_LABEL ? `…${bare.slice(1 - MAX_LABEL)}` : bare;
}

export function draw(engine: Engine, quads: readonly Quad[]): Drawing {
  const { boxes, links } = diagramOf(engine, quads);
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 14, edgesep: 10, ranksep: 28, marginx: 8, marginy: 8 });
  const shownBoxes = boxes.slice(0, MAX_BOXES).map((box, index) => {
    const types = box.types.slice(0, 3).map(label).join(", ") + (box.types.length > 3 ? ", …" : "");
    const id = label(box.id);
    const width = Math.max(types.length, id.length) * CHARACTER + 16;
    // dagre writes each place into the object that it is given.
    const placed = { types, id, width, height: types ? 40 : 26, x: 0, y: 0 };
    graph.setNode(`${index}`, placed);
    return placed;
  });
  const shownLinks = links.filter(({ from, to }) => Math.max(from, to) < MAX_BOXES).slice(0, MAX_ARROWS);
  const arrows = shownLinks.map(({ from, to, property }, index) => {
    const text = label(property);
    const placed = {
      label: text,
      width: text.length * CHARACTER,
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
