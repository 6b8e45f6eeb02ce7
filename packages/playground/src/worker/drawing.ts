// Lays the graph out with dagre: a box for each node, with its types, and an arrow for each link.
import dagre from "@dagrejs/dagre";
import type { Engine } from "@quadrille/core";
import { addTo } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { MAX_ARROWS, MAX_BOXES } from "../limits.js";
import type { Drawing } from "../protocol.js";
import { diagramOf, type Link } from "./diagram.js";

/** The width of a character in the drawing's monospaced font. */
const CHARACTER = 6.7;
const MAX_LABEL = 28;
/** More boxes than this in one column would make a fitted drawing too small to read. */
const MAX_COLUMN = 8;
const GAP = 8;

/** The end of an IRI tells more than its start. */
function label(text: string): string {
  const bare = text.replace(/^https?:\/\//, "");
  return bare.length > MAX_LABEL ? `…${bare.slice(1 - MAX_LABEL)}` : bare;
}

function sized(box: { id: string; types: string[] }) {
  const types = box.types.slice(0, 3).map(label).join(", ") + (box.types.length > 3 ? ", …" : "");
  const id = label(box.id);
  const width = Math.max(types.length, id.length) * CHARACTER + 16;
  return { types, id, width, height: types ? 40 : 26, x: 0, y: 0 };
}

type Box = ReturnType<typeof sized>;

/** The large groups of boxes that have no link, or only one by the same property from the same box, as a collection's items do. */
function groupsOf(boxes: readonly Box[], links: readonly Link[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const index of boxes.keys()) {
    const [link, another] = links.filter(({ from, to }) => from === index || to === index);
    if (!another && link?.from !== index) addTo(groups, link ? `${link.from} ${link.property}` : "", index);
  }
  return [...groups.values()].filter(({ length }) => length > MAX_COLUMN);
}

/** Rows and columns for some boxes, somewhat wider than high. `arrange` puts them in once the grid has its place. */
function gridOf(members: readonly Box[]) {
  const cellWidth = Math.max(...members.map(({ width }) => width)) + GAP;
  const cellHeight = Math.max(...members.map(({ height }) => height)) + GAP;
  const columns = Math.ceil(Math.sqrt((1.5 * members.length * cellHeight) / cellWidth));
  const rows = Math.ceil(members.length / columns);
  const frame = { width: columns * cellWidth + GAP, height: rows * cellHeight + GAP, x: 0, y: 0 };
  function arrange(): void {
    for (const [index, box] of members.entries()) {
      box.x = frame.x + ((index % columns) - (columns - 1) / 2) * cellWidth;
      box.y = frame.y + (Math.floor(index / columns) - (rows - 1) / 2) * cellHeight;
    }
  }
  return { frame, arrange };
}

export function draw(engine: Engine, quads: readonly Quad[]): Drawing {
  const all = diagramOf(engine, quads);
  const boxes = all.boxes.slice(0, MAX_BOXES).map(sized);
  const links = all.links.filter(({ from, to }) => Math.max(from, to) < MAX_BOXES).slice(0, MAX_ARROWS);
  const groups = groupsOf(boxes, links);
  const grids = groups.map((group) => gridOf(group.map((index) => boxes[index] as Box)));
  // To dagre a grid is one box, which stands in for its first member. The others and their links are left out.
  const omitted = new Set(groups.flatMap((group) => group.slice(1)));
  const frames = new Map(grids.map(({ frame }, index) => [groups[index]?.[0], frame]));

  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 14, edgesep: 10, ranksep: 28, marginx: 8, marginy: 8 });
  // dagre writes each place into the object that it is given.
  for (const [index, box] of boxes.entries())
    if (!omitted.has(index)) graph.setNode(`${index}`, frames.get(index) ?? box);
  const arrows = links
    .filter(({ to }) => !omitted.has(to))
    .map(({ from, to, property }, index) => {
      const text = label(property);
      const size = { width: text.length * CHARACTER, height: 14 };
      const arrow = { label: text, ...size, labelpos: "c", x: 0, y: 0, points: [] };
      graph.setEdge(`${from}`, `${to}`, arrow, `${index}`);
      return arrow;
    });
  if (boxes.length > 0) dagre.layout(graph);
  for (const { arrange } of grids) arrange();
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: { items: boxes, total: all.boxes.length },
    links: { items: links, total: all.links.length },
    arrows,
    frames: [...frames.values()],
  };
}
