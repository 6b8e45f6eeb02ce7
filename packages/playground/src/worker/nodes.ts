import { type Engine, isNode, type LdNode, type PropertyToken } from "@quadrille/core";
import { MAX_ROWS } from "../limits.js";
import type { NodeView, Views } from "../protocol.js";
import { showLiteral, valuesOf } from "./from-cli.js";
import { clip } from "./text.js";

const quoted = (text: string): string => `"${clip(text)}"`;

/** The nodes as a tree, which ends after `MAX_ROWS` lines. */
export function viewNodes(engine: Engine, roots: readonly LdNode[]): Pick<Views, "nodes" | "hasMoreNodes"> {
  let lines = 0;
  const hasRoom = () => ++lines <= MAX_ROWS;

  function* entriesOf(node: LdNode, property: PropertyToken): Generator<NodeView["entries"][number]> {
    const key = { text: property.prefixedName, isKnown: true };
    for (const found of valuesOf(node, property)) {
      if (!hasRoom()) return;
      yield { key, value: isNode(found.value) ? view(found.value) : showLiteral(found, quoted) };
    }
  }

  function view(node: LdNode): NodeView {
    const types = node.types.filter(hasRoom).map((iri) => {
      const name = engine.term(iri)?.prefixedName;
      return { text: name ?? clip(iri), isKnown: name !== undefined };
    });
    const known = node.properties.flatMap((property) => [...entriesOf(node, property)]);
    const unknown = Object.entries(node.unknown)
      .filter(hasRoom)
      .map(([key, json]) => ({
        key: { text: clip(key), isKnown: false },
        value: clip(JSON.stringify(json)),
      }));
    return { id: node.id && clip(node.id), types, entries: [...known, ...unknown] };
  }

  const nodes = roots.flatMap((root) => (hasRoom() ? [view(root)] : []));
  return { nodes, hasMoreNodes: lines > MAX_ROWS };
}
