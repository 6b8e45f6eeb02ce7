// The style sheet fits a drawing to its panel. One that is zoomed has a width of its own, and scrolls.
import { byId } from "./dom.js";

const STEP = 1.5;
const MAX_SCALE = 4;
const MIN_SCALE = 0.02;

const frame = byId("drawing");
const drawing = () => frame.querySelector("svg");

function centre(): DOMPoint {
  const { x, y, width, height } = frame.getBoundingClientRect();
  return new DOMPoint(x + width / 2, y + height / 2);
}

function setScale(svg: SVGSVGElement, scale: number): void {
  frame.classList.add("zoomed");
  svg.style.width = `${svg.viewBox.baseVal.width * Math.max(MIN_SCALE, Math.min(scale, MAX_SCALE))}px`;
}

/** Scrolls a point of the drawing to a point of the window. */
function bring(svg: SVGSVGElement, point: DOMPoint, to: DOMPoint): void {
  const { x, y } = point.matrixTransform(svg.getScreenCTM() ?? undefined);
  frame.scrollBy(x - to.x, y - to.y);
}

/** What is under the pointer, or else in the middle, stays there. */
function zoom(factor: number, pointer?: DOMPoint): void {
  const svg = drawing();
  const matrix = svg?.getScreenCTM();
  if (!svg || !matrix) return;
  const point = (pointer ?? centre()).matrixTransform(matrix.inverse());
  setScale(svg, matrix.a * factor);
  bring(svg, point, pointer ?? centre());
}

function goToRoot(): void {
  const svg = drawing();
  const root = svg?.querySelector<SVGGElement>(".box")?.getBBox();
  if (!svg || !root) return;
  setScale(svg, 1);
  bring(svg, new DOMPoint(root.x + root.width / 2, root.y + root.height / 2), centre());
}

export function fit(): void {
  frame.classList.remove("zoomed");
  drawing()?.style.removeProperty("width");
}

export function connectZoom(): void {
  byId("zoom-in").addEventListener("click", () => zoom(STEP));
  byId("zoom-out").addEventListener("click", () => zoom(1 / STEP));
  byId("zoom-fit").addEventListener("click", fit);
  byId("zoom-root").addEventListener("click", goToRoot);
  // A pinch on a touchpad comes as a wheel with Ctrl.
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(STEP ** (-event.deltaY / 120), new DOMPoint(event.clientX, event.clientY));
  });
  frame.addEventListener("mousemove", ({ buttons, movementX, movementY, target }) => {
    if (buttons === 1 && target !== frame) frame.scrollBy(-movementX, -movementY);
  });
}
