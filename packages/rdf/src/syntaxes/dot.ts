import type { Engine } from "@quadrille/core";
import type { Quad, Term } from "@rdfjs/types";
import { prefixesOf, RDF_TYPE } from "../namespaces.js";
import { termKey, tripleKey } from "../terms.js";

/** Characters of a value that a box shows. */
const WIDTH = 80;

/** One line of a label. Graphviz reads backslashes and HTML entities in it. */
function line(text: string): string {
  const short = text.length > WIDTH ? `${text.slice(0, WIDTH - 1)}…` : text;
  return short
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, " ")
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;");
}

/**
 * Writes quads in Graphviz's DOT: a box for each node, with its types and literals, and an arrow for each link.
 *
 * @example
 * writeDot(engine, graph.dataset); // for `dot -Tsvg`
 */
export function writeDot(engine: Engine, quads: Iterable<Quad>): string {
  const prefixes = [...prefixesOf(engine)];
  const boxes = new Map<string, { id: string; lines: string[] }>();
  const arrows: string[] = [];
  const seen = new Set<string>();

  function short({ value }: Term): string {
    const [prefix, namespace = ""] = prefixes.find(([, iri]) => value.startsWith(iri)) ?? [];
    return prefix ? `${prefix}:${value.slice(namespace.length)}` : value;
  }

  function boxOf(term: Term): { id: string; lines: string[] } {
    const key = termKey(term);
    const box = boxes.get(key) ?? {
      id: `n${boxes.size}`,
      lines: term.termType === "NamedNode" ? [short(term)] : [],
    };
    boxes.set(key, box);
    return box;
  }

  for (const quad of quads) {
    const key = tripleKey(quad);
    if (seen.has(key)) continue;
    seen.add(key);
    const { subject, predicate, object } = quad;
    const { id, lines } = boxOf(subject);
    if (object.termType === "Literal") {
      lines.push(`${short(predicate)}${object.language && `@${object.language}`} = ${object.value}`);
    } else if (predicate.value === RDF_TYPE && object.termType === "NamedNode") {
      lines.push(`a ${short(object)}`);
    } else {
      arrows.push(`  ${id} -> ${boxOf(object).id} [label="${line(short(predicate))}"];\n`);
    }
  }
  const nodes = [...boxes.values()].map(
    ({ id, lines }) => `  ${id} [label="${lines.map((text) => `${line(text)}\\l`).join("")}"];\n`,
  );
  return `digraph {\n  rankdir=LR;\n  node [shape=box];\n${nodes.join("")}${arrows.join("")}}\n`;
}
