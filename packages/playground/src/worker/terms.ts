// RDF terms as people read them.

import type { Engine } from "@quadrille/core";
import { RDF, XSD, XSD_STRING } from "@quadrille/rdf/internal";
import type { Quad, Term } from "@rdfjs/types";
import { MAX_ROWS } from "../limits.js";
import type { Table } from "../protocol.js";
import { prefixedNameOf } from "./from-cli.js";
import { clip } from "./text.js";

export function shortName(engine: Engine, iri: string): string | undefined {
  if (iri.startsWith(RDF)) return `rdf:${iri.slice(RDF.length)}`;
  if (iri.startsWith(XSD)) return `xsd:${iri.slice(XSD.length)}`;
  return prefixedNameOf(engine, iri);
}

export function showTerm(engine: Engine, term: Term | undefined): string {
  if (term?.termType === "NamedNode") return clip(shortName(engine, term.value) ?? `<${term.value}>`);
  if (term?.termType === "BlankNode") return `_:${clip(term.value)}`;
  if (term?.termType !== "Literal") return "";
  const text = JSON.stringify(clip(term.value));
  if (term.language) return `${text}@${term.language}`;
  return term.datatype.value === XSD_STRING ? text : `${text}^^${showTerm(engine, term.datatype)}`;
}

export function quadTable(engine: Engine, quads: readonly Quad[]): Table {
  const columns: ("subject" | "predicate" | "object" | "graph")[] = ["subject", "predicate", "object"];
  if (quads.some(({ graph }) => graph.termType !== "DefaultGraph")) columns.push("graph");
  const items = quads.slice(0, MAX_ROWS).map((quad) => columns.map((part) => showTerm(engine, quad[part])));
  return { columns, rows: { items, total: quads.length } };
}
