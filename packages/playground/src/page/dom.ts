// All that the page shows is made here, from elements and text nodes. Nothing is parsed as markup.
import type { Excerpt, Outcome, Table } from "../protocol.js";

type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

export const html = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
) => fill(document.createElement(tag), attributes, children);

export const svg = (tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element #${id}`);
  return found as Found;
}

export function button(onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const made = html("button", { type: "button", class: "link" }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

/** The panel whose heading has the id `NAME-title`. */
export const panelOf = (name: string): HTMLElement => byId(`${name}-title`).closest("section") as HTMLElement;

export function showPanel(name: string): void {
  panelOf(name).scrollIntoView();
  Object.assign(byId(`${name}-title`), { tabIndex: -1 }).focus();
}

/** Writes a status line. */
export function say(line: string | HTMLElement, message: string | Error): void {
  const element = typeof line === "string" ? byId(line) : line;
  const isError = message instanceof Error;
  element.classList.toggle("failure", isError);
  element.textContent = isError ? message.message : message;
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

/** Tells for a few seconds what came of a click or a drop, wherever the page is scrolled to. */
export function notify(message: string | Error): void {
  say("notice", message);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => say("notice", ""), message instanceof Error ? 10_000 : 3000);
}

export function showOutcome(name: string, { summary, failed, notes }: Outcome): void {
  say(`${name}-status`, failed ? new Error(summary) : summary);
  byId(`${name}-notes`).replaceChildren(...notes.map((note) => html("p", {}, note)));
}

export const plural = (total: number, noun: string): string =>
  `${total.toLocaleString("en")} ${noun}${total === 1 ? "" : "s"}`;

/** "1 row", or "The first 500 of 2,000 rows". */
export function count({ items, total }: Excerpt<unknown>, noun: string): string {
  const all = plural(total, noun);
  return items.length < total ? `The first ${items.length} of ${all}` : all;
}

/** Text in which a line may also end after a slash or hash, or before a datatype, so that a term wraps between its parts. */
export const wrappable = (text: string): Child[] =>
  (text.match(/.{5,}?(?:[\w:](?:\/+|#)|"(?=\^\^))|.+/gs) ?? [])
    .flatMap((part) => [html("wbr"), part])
    .slice(1);

const head = (columns: readonly string[]) =>
  html("thead", {}, html("tr", {}, ...columns.map((name) => html("th", { scope: "col" }, name))));
const row = (cells: readonly string[]) =>
  html("tr", {}, ...cells.map((cell) => html("td", {}, ...wrappable(cell))));

export const table = ({ columns, rows }: Table): HTMLElement =>
  html("table", {}, head(columns), html("tbody", {}, ...rows.items.map(row)));

/** A table of quads in which each subject, with its graph, is a heading. That leaves the width to the values. */
export function groupedTable({ columns, rows }: Table): HTMLElement {
  const groups = new Map<string, HTMLElement>();
  const attributes = { scope: "rowgroup", colspan: 2 };
  for (const [subject = "", predicate = "", object = "", graph] of rows.items) {
    const heading = graph ? `${subject} in ${graph}` : subject;
    const group =
      groups.get(heading) ?? html("tbody", {}, html("tr", {}, html("th", attributes, ...wrappable(heading))));
    group.append(row([predicate, object]));
    groups.set(heading, group);
  }
  return html("table", {}, head(columns.slice(1, 3)), ...groups.values());
}
