// The panels that show a document's nodes and statements.
import { MAX_ROWS } from "../limits.js";
import type { Views } from "../protocol.js";
import { byId, count, groupedTable, html, say } from "./dom.js";
import { picture, svgText } from "./drawing.js";
import { offerExport } from "./export.js";
import { nodeText, nodeTree } from "./nodes.js";
import { fit } from "./zoom.js";

let shown: Views | undefined;

export function clearViews(reason: string | Error): void {
  shown = undefined;
  for (const name of ["nodes", "triples", "drawing"]) byId(name).replaceChildren();
  for (const line of ["triples-status", "triples-note", "drawing-status"]) say(line, "");
  say("nodes-status", reason);
}

export function showViews(views: Views, showType: (name: string) => void): void {
  shown = views;
  const { nodes, hasMoreNodes, triples, triplesNote, drawing } = views;
  byId("nodes").replaceChildren(...nodes.map((node) => html("div", {}, nodeTree(node, showType))));
  say("nodes-status", hasMoreNodes ? `The first ${MAX_ROWS} types and values` : "");
  byId("triples").replaceChildren(triples.rows.total > 0 ? groupedTable(triples) : "");
  say("triples-status", count(triples.rows, "triple"));
  say("triples-note", triplesNote);
  byId("drawing").replaceChildren(drawing.boxes.total > 0 ? picture(drawing) : "");
  fit();
  say("drawing-status", `${count(drawing.boxes, "node")} · ${count(drawing.links, "link")}`);
}

offerExport("nodes", "the nodes", () => {
  return shown && { name: "nodes.txt", text: shown.nodes.map((node) => nodeText(node)).join("") };
});
offerExport("drawing", "the drawing", () => {
  const drawn = byId("drawing").querySelector("svg");
  return drawn ? { name: "graph.svg", text: svgText(drawn) } : undefined;
});
