// A node as people and programs see it on the command line.
import { type Engine, isNode, type LdNode } from "@quadrille/core";
import { oneLine } from "../output.js";
import { type PropertyValue, showLiteral, valuesOf } from "./views.js";

const typeNames = (node: LdNode, engine: Engine): string[] =>
  node.types.map((iri) => engine.term(iri)?.prefixedName ?? `? ${iri}`);

export function nodeJson(node: LdNode): Record<string, unknown> {
  if (node.isReference) return { id: node.id };
  const json = ({ value, text }: PropertyValue): unknown =>
    isNode(value) ? nodeJson(value) : (text ?? value);
  const properties = Object.fromEntries(
    node.properties.map((property) => [property.prefixedName, valuesOf(node, property).map(json)]),
  );
  return { id: node.id, types: node.types, properties, unknown: node.unknown };
}

/** Prints a node, and the nodes in it, a line for each value. */
export function printTree(
  node: LdNode,
  engine: Engine,
  print: (line: string) => void,
  label = "",
  indent = "",
): void {
  const heading =
    [typeNames(node, engine).join(", "), node.id].filter(Boolean).join(" ") || "(no type or id)";
  print(`${indent}${label}${oneLine(heading)}\n`);
  for (const property of node.properties) {
    const name = `${property.prefixedName}  `;
    for (const found of valuesOf(node, property)) {
      if (isNode(found.value)) printTree(found.value, engine, print, name, `${indent}  `);
      else print(`${indent}  ${name}${showLiteral(found, JSON.stringify)}\n`);
    }
  }
  for (const [key, json] of Object.entries(node.unknown))
    print(`${indent}  ? ${oneLine(key)}  ${JSON.stringify(json)}\n`);
}
