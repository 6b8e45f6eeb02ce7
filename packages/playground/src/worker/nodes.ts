import { type Engine, isNode, type Json, type LdDocument, type LdNode } from "@quadrille/core";
import { MAX_ROWS } from "../limits.js";
import type { Name, NodeView, Views } from "../protocol.js";
import { showLiteral, valuesOf } from "./from-cli.js";
import { clip } from "./text.js";

type Entry = NodeView["entries"][number];

const quoted = (text: string): string => `"${clip(text)}"`;

/** The values of a key that no vocabulary has, each with its pointer. */
function placedValues(node: LdNode, key: string, json: Json): [string, Json][] {
  const pointer = `${node.pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
  if (!Array.isArray(json) || json.length === 0) return [[pointer, json]];
  return json.map((member, index) => [`${pointer}/${index}`, member]);
}

/** The nodes as trees, which end after `MAX_ROWS` lines. A node is written out once, and elsewhere only named. */
export function viewNodes(engine: Engine, document: LdDocument): Pick<Views, "nodes" | "hasMoreNodes"> {
  const described = new Map(document.nodes().map((node) => [node.pointer, node]));
  const written = new Set<string>();
  let lines = 0;
  const hasRoom = () => ++lines <= MAX_ROWS;

  function typeName(iri: string): Name {
    const name = engine.term(iri)?.prefixedName;
    return { text: name ?? clip(iri), isKnown: name !== undefined };
  }

  function* entriesOf(node: LdNode): Generator<Entry> {
    const inside = (value: LdNode) => view(value, value.pointer.startsWith(`${node.pointer}/`));
    for (const property of node.properties) {
      const key = { text: property.prefixedName, isKnown: true };
      for (const found of valuesOf(node, property)) {
        if (!hasRoom()) return;
        yield { key, value: isNode(found.value) ? inside(found.value) : showLiteral(found, quoted) };
      }
    }
    for (const [name, json] of Object.entries(node.unknown)) {
      const key = { text: clip(name), isKnown: false };
      for (const [pointer, value] of placedValues(node, name, json)) {
        if (!hasRoom()) return;
        const embedded = described.get(pointer);
        yield { key, value: embedded ? inside(embedded) : clip(JSON.stringify(value)) };
      }
    }
  }

  function view(node: LdNode, standsHere: boolean): NodeView {
    const isWrittenOut = standsHere && !written.has(node.pointer);
    if (isWrittenOut) written.add(node.pointer);
    const types = node.types.filter(hasRoom).map(typeName);
    return { id: node.id && clip(node.id), types, entries: isWrittenOut ? [...entriesOf(node)] : [] };
  }

  // After the roots come the nodes that no value leads to, such as those under `@included` or `@reverse`.
  const nodes = [...document.roots, ...described.values()].flatMap((node) =>
    !written.has(node.pointer) && hasRoom() ? [view(node, true)] : [],
  );
  return { nodes, hasMoreNodes: lines > MAX_ROWS };
}
