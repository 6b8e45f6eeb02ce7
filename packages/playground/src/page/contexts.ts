// A box for each context that the user has supplied, or that is missing.
import { MAX_CONTEXTS } from "../limits.js";
import type { Work } from "../work.js";
import { byId, html, say, wrappable } from "./dom.js";
import { acceptFiles } from "./files.js";
import { fill, limitLength } from "./text-box.js";

interface Row {
  readonly element: HTMLElement;
  readonly box: HTMLTextAreaElement;
  readonly status: HTMLElement;
}

/** By URL. A row stays while it is needed, so that the focus stays in it. */
const rows = new Map<string, Row>();

function addRow(url: string): Row {
  const box = html("textarea", {
    rows: 5,
    spellcheck: "false",
    placeholder: "Paste or drop what this URL serves",
  });
  const status = html("p", { class: "status", role: "status" });
  const opener = html("button", { type: "button", "aria-label": `Open a file for ${url}` }, "Open a file…");
  const label = html("label", {}, ...wrappable(url), box);
  const element = html("div", { class: "field" }, label, html("div", { class: "bar" }, opener, status));
  limitLength(box);
  acceptFiles(element, (text) => fill(box, text), opener);
  byId("contexts").append(element);
  const row = { element, box, status };
  rows.set(url, row);
  return row;
}

export const suppliedContexts = (): Work["contexts"] =>
  Object.fromEntries([...rows].flatMap(([url, { box }]) => (box.value.trim() ? [[url, box.value]] : [])));

export function setContexts(contexts: Work["contexts"]): void {
  rows.clear();
  byId("contexts").replaceChildren();
  for (const [url, text] of Object.entries(contexts).slice(0, MAX_CONTEXTS)) addRow(url).box.value = text;
}

export function showContexts(missing: readonly string[], faults: ReadonlyMap<string, string>): void {
  for (const [url, { element, box }] of rows) {
    if (box.value.trim() || missing.includes(url)) continue;
    element.remove();
    rows.delete(url);
  }
  for (const url of missing) if (!rows.has(url) && rows.size < MAX_CONTEXTS) addRow(url);
  for (const [url, { box, status }] of rows) {
    const fault = box.value.trim() ? faults.get(url) : "Missing.";
    say(status, fault ? new Error(fault) : "Supplied.");
  }
}
