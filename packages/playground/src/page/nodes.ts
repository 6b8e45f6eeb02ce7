import type { Name, NodeView } from "../protocol.js";
import { button, html, wrappable } from "./dom.js";

const unknown = ({ text }: Name) => html("span", { class: "unknown" }, `${text} (unknown)`);

/** A node as indented lines. */
export function nodeText({ id, types, entries }: NodeView, indent = "  "): string {
  const head = [...types.map(({ text }) => text), id ?? ""].join(" ").trim();
  const lines = entries.map(
    ({ key, value }) =>
      `${indent}${key.text} ${typeof value === "string" ? `${value}\n` : nodeText(value, `${indent}  `)}`,
  );
  return `${head}\n${lines.join("")}`;
}

/** A node and all in it. An IRI is text, never a link. */
export function nodeTree({ id, types, entries }: NodeView, showType: (name: string) => void): HTMLElement {
  const tree = html("span", { class: "node" });
  for (const type of types)
    tree.append(type.isKnown ? button(() => showType(type.text), type.text) : unknown(type), " ");
  tree.append(html("span", { class: "id" }, ...wrappable(id ?? (types.length > 0 ? "" : "(no type or id)"))));
  const items = entries.map(({ key, value }) =>
    html(
      "li",
      {},
      key.isKnown ? html("span", { class: "key" }, key.text) : unknown(key),
      " ",
      typeof value === "string"
        ? html("span", { class: "value" }, ...wrappable(value))
        : nodeTree(value, showType),
    ),
  );
  if (items.length > 0) tree.append(html("ul", {}, ...items));
  return tree;
}
