// How documents lie on a server: a named graph for each, one more for their union, and a catalogue of them.
// Servers differ in what their default graph is, and Virtuoso's gives a shared statement once for each graph.

import { addTo } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { DataFactory } from "n3";
import type { StoreLayout } from "../sparql/print/printer.js";
import { escapedIn, RESERVED, sparqlTerm, sparqlTriple } from "../sparql/stored-terms.js";
import { serverTerm } from "./literals.js";

const UNION = `${RESERVED}union`;
const CATALOGUE = `<${RESERVED}catalogue>`;
/** From a graph to the document that it is, or is inside. */
const PART_OF = `<${RESERVED}partOf>`;
const MARK = `${CATALOGUE} <${RESERVED}layout> "1" .`;

/** The query for what the catalogue says of itself, as `?fact`: nothing, if no document was ever added. */
export const FACTS = `SELECT ?fact WHERE { GRAPH ${CATALOGUE} { ${CATALOGUE} ?about ?fact } }`;

export const layoutFrom = (facts: readonly string[]): StoreLayout => ({
  union: UNION,
  isDocument: (variable) => `FILTER EXISTS { GRAPH ${CATALOGUE} { ${variable} ${PART_OF} [] } }`,
  escaped: new Set(facts),
  spell: serverTerm,
});

const iri = (name: string): string => sparqlTerm(DataFactory.namedNode(name));

/** The query for the graphs `?g` of some documents `?d`. */
export const graphsOf = (names: readonly string[]): string =>
  `SELECT ?g ?d WHERE { VALUES ?d { ${names.map(iri).join(" ")} } GRAPH ${CATALOGUE} { ?g ${PART_OF} ?d } }`;

/** The updates that remove a graph. The catalogue forgets it last, so that a second try finishes a first. */
export const removal = (graph: string): string[] => [
  `DELETE { GRAPH <${UNION}> { ?s ?p ?o } } WHERE { GRAPH ${graph} { ?s ?p ?o }
    FILTER NOT EXISTS { GRAPH ?other { ?s ?p ?o } GRAPH ${CATALOGUE} { ?other ${PART_OF} ?d } FILTER (?other != ${graph}) } }`,
  `DELETE { GRAPH ${graph} { ?s ?p ?o } } WHERE { GRAPH ${graph} { ?s ?p ?o } }`,
  `DELETE { GRAPH ${CATALOGUE} { ${graph} ${PART_OF} ?d } } WHERE { GRAPH ${CATALOGUE} { ${graph} ${PART_OF} ?d } }`,
];

/** A statement and the graph that it goes into. */
type Line = readonly [graph: string, triple: string];

/** A graph is entered in the catalogue before its statements, so that what a failure leaves behind can be deleted. */
function* linesOf(name: string, quads: readonly Quad[]): Iterable<Line> {
  const document = iri(name);
  const graphs = new Set([document]);
  yield [CATALOGUE, `${document} ${PART_OF} ${document} .`];
  for (const quad of quads) {
    const graph = sparqlTerm(quad.graph);
    if (!graphs.has(graph)) yield [CATALOGUE, `${graph} ${PART_OF} ${document} .`];
    graphs.add(graph);
    yield [graph, sparqlTriple(quad, serverTerm)];
  }
}

/** The bytes that some text takes in a form. */
const encodedSize = (text: string): number => `${new URLSearchParams({ _: text })}`.length;

/** Room for what an update has besides its statements. */
const OVERHEAD = 2000;

function insertion(lines: readonly Line[]): string {
  const escaped = escapedIn(lines.flat().join(" "));
  const facts = escaped.map((character) => `${CATALOGUE} <${RESERVED}escapes> "${character}" .`);
  const byGraph = new Map([[CATALOGUE, [MARK, ...facts]]]);
  for (const [graph, triple] of lines) {
    addTo(byGraph, graph, triple);
    if (graph !== CATALOGUE) addTo(byGraph, `<${UNION}>`, triple);
  }
  const blocks = [...byGraph].map(([graph, triples]) => `GRAPH ${graph} {\n${triples.join("\n")}\n}`);
  return `INSERT DATA { ${blocks.join(" ")} }`;
}

/** The updates that add some documents, each within the limits. */
export function* insertions(
  documents: ReadonlyMap<string, readonly Quad[]>,
  { batchSize, maxRequestBytes }: { readonly batchSize: number; readonly maxRequestBytes: number },
): Iterable<string> {
  let batch: Line[] = [];
  let size = OVERHEAD;
  for (const [name, quads] of documents) {
    for (const line of linesOf(name, quads)) {
      const [graph, triple] = line;
      // A statement goes into its graph and into the union.
      const ownSize = 2 * encodedSize(`${triple}\n`);
      const graphSize = encodedSize(`GRAPH ${graph} {\n\n} `);
      if (batch.length > 0 && (batch.length >= batchSize || size + ownSize + graphSize > maxRequestBytes)) {
        yield insertion(batch);
        batch = [];
        size = OVERHEAD;
      }
      size += ownSize + (batch.at(-1)?.[0] === graph ? 0 : graphSize);
      batch.push(line);
    }
  }
  if (batch.length > 0) yield insertion(batch);
}
