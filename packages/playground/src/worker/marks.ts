// Finds the place of a diagnostic in the text.
import type { Diagnostic } from "@quadrille/core";
import { type Node, parseTree } from "jsonc-parser";
import type { Mark, Range } from "../protocol.js";
import { clip } from "./text.js";

/** The value at a pointer, or its nearest ancestor. Of two equal keys the last counts, as in `JSON.parse`. */
function valueAt(root: Node, pointer: string): Node {
  let node = root;
  for (const escaped of pointer.split("/").slice(1)) {
    const step = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    const next =
      node.type === "array"
        ? node.children?.[Number(step)]
        : node.children?.findLast(({ children }) => children?.[0]?.value === step)?.children?.[1];
    if (!next) break;
    node = next;
  }
  return node;
}

/** An object or array is marked by its key or its bracket, so that marks inside it still show. */
function rangeOf(node: Node): Range {
  const from = node.parent?.type === "property" ? node.parent.offset : node.offset;
  return { from, to: node.offset + (node.children ? 1 : node.length) };
}

/** The string or the word that starts at an offset, or else one character. */
export function tokenAt(text: string, offset: number): Range {
  const from = Math.min(offset, text.length);
  const token = /"(?:[^"\\\n]|\\.){0,2000}"|[\w.+-]+|./y;
  token.lastIndex = from;
  return { from, to: from + (token.exec(text)?.[0].length ?? 0) };
}

export const markAt = ({ code, severity, pointer, message }: Diagnostic, range: Range): Mark => ({
  code,
  severity,
  pointer: clip(pointer),
  message: clip(message),
  ...range,
});

export function markInJson(text: string, diagnostics: readonly Diagnostic[]): Mark[] {
  const root = diagnostics.length > 0 ? parseTree(text) : undefined;
  return diagnostics.map((found) =>
    markAt(found, root ? rangeOf(valueAt(root, found.pointer)) : { from: 0, to: 0 }),
  );
}
