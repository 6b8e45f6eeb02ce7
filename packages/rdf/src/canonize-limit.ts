// How many steps ordinary data may need. RDFC-1.0 takes them only among blank nodes that look alike: from each of those
// it walks all the others that it is linked to, as the cells of a list are.
import { addTo } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { termKey } from "./terms.js";

/** What any input gets. It admits every dataset of the W3C's suite but its poisoned one. */
const LEAST = 2000;
/** A step takes longer in a larger group. Walking one of this size takes seconds. */
const LARGEST_GROUP = 320;
/** Any number of small groups is admitted. */
const STEPS_PER_NODE = 20;
/** Lists and trees have two to four. A denser group has slow steps, and too many orderings to try. */
const LINKS_PER_NODE = 8;

/** Each blank node's statements. */
function statementsByLabel(quads: readonly Quad[]): Map<string, Quad[]> {
  const statements = new Map<string, Quad[]>();
  for (const quad of quads) {
    for (const { termType, value } of [quad.subject, quad.object, quad.graph])
      if (termType === "BlankNode") addTo(statements, value, quad);
  }
  return statements;
}

/** The blank nodes whose own statements do not tell them apart (section 4.6), each with those that it is linked to. */
function alikeNodes(statements: ReadonlyMap<string, readonly Quad[]>): Map<string, string[]> {
  const byLook = new Map<string, [label: string, links: string[]][]>();
  for (const [label, quads] of statements) {
    const links: string[] = [];
    const lines = quads.map(({ subject, predicate, object, graph }) => {
      const parts = [subject, predicate, object, graph].map((term) => {
        if (term.termType !== "BlankNode") return termKey(term);
        if (term.value !== label) links.push(term.value);
        return term.value === label ? "_:a" : "_:z";
      });
      return parts.join(" ");
    });
    addTo(byLook, lines.sort().join("\n"), [label, links]);
  }
  return new Map([...byLook.values()].filter((nodes) => nodes.length > 1).flat());
}

/** The default of `maxIterations`. An input that is bound to need too many gets the least, and so a quick refusal. */
export function defaultIterations(quads: readonly Quad[]): number {
  const statements = statementsByLabel(quads);
  if (statements.size ** 2 <= LEAST / 2) return LEAST;
  const alike = alikeNodes(statements);
  const most = LARGEST_GROUP ** 2 + STEPS_PER_NODE * alike.size;
  let steps = 0;
  for (const start of alike.keys()) {
    const group = new Set([start]);
    let innerLinks = 0;
    for (const label of group) {
      const links = alike.get(label) as string[];
      alike.delete(label);
      for (const link of links) {
        if (alike.has(link)) group.add(link);
        if (group.has(link)) innerLinks++;
      }
    }
    steps += group.size ** 2;
    if (group.size > LARGEST_GROUP || innerLinks > LINKS_PER_NODE * group.size || steps > most) return LEAST;
  }
  // Alike neighbours are tried in each order, for which the steps are doubled.
  return LEAST + 2 * steps;
}
