// Compiled, never run.
import type { Graph, Row } from "@quadrille/graph";
import type { Quad } from "@rdfjs/types";

declare const graph: Graph;
declare const text: string;

export const rows: Row[][] = [
  await graph.select(text),
  await graph.query("SELECT ?TASK WHERE { ?TASK ?p ?o }"),
  await graph.query("PREFIX ex: <urn:ex:>\nSELECT\n?DESCRIBE { ?DESCRIBE ?p 'CONSTRUCT ' }"),
];
export const answers: boolean[] = [
  await graph.ask(text),
  await graph.query("ASK { { SELECT * { ?s ?p ?o } } }"),
];
export const quads: Quad[][] = [
  await graph.construct(text),
  await graph.query("CONSTRUCT { ?s ?p ?o } { SELECT * { ?s ?p ?o } }"),
];
// @ts-expect-error the form of a text that is not known could be any
export const unknown: Row[] = await graph.query(text);
