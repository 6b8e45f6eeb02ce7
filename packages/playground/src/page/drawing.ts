import type { Drawing, Point, Size } from "../protocol.js";
import { svg } from "./dom.js";

/** What the page's style sheet gives a drawing. */
const STYLES = [
  ...["fill", "stroke", "stroke-width", "stroke-linejoin", "paint-order"],
  ...["font-family", "font-size", "font-weight", "text-anchor", "dominant-baseline"],
];

const rectangle = ({ x, y, width, height }: Point & Size): Element =>
  svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 5 });

function box({ x, y, width, height, types, id }: Drawing["boxes"]["items"][number]): Element {
  return svg(
    "g",
    { class: types ? "box typed" : "box" },
    rectangle({ x, y, width, height }),
    svg("text", { x, y: y - 7, class: "types" }, types),
    svg("text", { x, y: types ? y + 8 : y }, id),
  );
}

export function picture({ width, height, boxes, arrows, frames }: Drawing): SVGSVGElement {
  const head = svg(
    "marker",
    { id: "head", markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: "auto" },
    svg("path", { d: "M0 0 8 4 0 8z" }),
  );
  const lines = arrows.map(({ points }) =>
    svg("polyline", { points: points.map(({ x, y }) => `${x},${y}`).join(" "), "marker-end": "url(#head)" }),
  );
  const labels = arrows.map(({ x, y, label }) => svg("text", { x, y, class: "arrow" }, label));
  const attributes = {
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": "The document's nodes and links. The triples give the same as text.",
  };
  const drawn = svg(
    "svg",
    attributes,
    head,
    ...frames.map(rectangle),
    ...lines,
    ...labels,
    ...boxes.items.map(box),
  );
  drawn.style.setProperty("--full-width", `${width}px`);
  return drawn as SVGSVGElement;
}

/** A drawing that is in the page as the text of an SVG file, which has to carry its own styles. */
export function svgText(drawn: SVGSVGElement): string {
  const copy = drawn.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  for (const [index, element] of [...drawn.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(element);
    for (const name of STYLES) copies[index]?.setAttribute(name, style.getPropertyValue(name));
  }
  const { width, height } = drawn.viewBox.baseVal;
  copy.prepend(svg("rect", { width, height, fill: getComputedStyle(drawn).backgroundColor }));
  copy.removeAttribute("style");
  copy.setAttribute("width", `${width}`);
  copy.setAttribute("height", `${height}`);
  return new XMLSerializer().serializeToString(copy);
}
