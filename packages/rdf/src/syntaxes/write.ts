import type { Engine } from "@quadrille/core";
import { addTo } from "@quadrille/core/internal";
import type { Quad, Term } from "@rdfjs/types";
import { DataFactory, Writer } from "n3";
import { namespaceOf, prefixesOf, RDF_TYPE, XSD_STRING } from "../namespaces.js";
import { checkWritable, termKey, tripleKey } from "../terms.js";
import { formatName, type RdfFormat } from "./formats.js";
import { unicodeEscape, writeLines } from "./lines.js";

/** Writes RDF bit by bit. The texts of one writer, or of several, make one valid file when joined. */
export interface RdfWriter {
  /** The text for some quads, in pieces of whole statements. A prefix is declared where it is first used. */
  write(quads: Iterable<Quad>): Iterable<string>;
}

/** Quads in one piece of text. */
const PIECE = 5000;
/** Control characters that N3.js writes raw. They can only be in an IRI or a string, where an escape may be too. */
const CONTROL = /[^\n -~\u00a0-\uffff]/g;

/** The IRIs that Turtle spells out for a quad. */
function irisOf({ subject, predicate, object, graph }: Quad): string[] {
  const terms: Term[] = [subject, predicate, object.termType === "Literal" ? object.datatype : object, graph];
  return terms
    .filter(({ termType, value }) => termType === "NamedNode" && value !== RDF_TYPE && value !== XSD_STRING)
    .map(({ value }) => value);
}

/** The prefixes worth declaring. N3.js would write the IRI `as:x` as a prefixed name, so that rules `as` out. */
function prefixesFor(quads: readonly Quad[], known: Map<string, string>): Map<string, string> {
  const namespaces = new Set<string>();
  const schemes = new Set<string>();
  for (const iri of quads.flatMap(irisOf)) {
    schemes.add(iri.slice(0, iri.indexOf(":")));
    namespaces.add(namespaceOf(iri));
  }
  return new Map([...known].filter(([prefix, iri]) => namespaces.has(iri) && !schemes.has(prefix)));
}

/** Turtle names a subject once for statements that follow each other. */
function bySubject(quads: readonly Quad[]): Quad[] {
  const groups = new Map<string, Quad[]>();
  for (const quad of quads) addTo(groups, `${termKey(quad.graph)} ${termKey(quad.subject)}`, quad);
  return [...groups.values()].flat();
}

/**
 * Makes a writer that needs no more memory than the quads of one call do. Turtle and N-Triples leave out the
 * names of graphs, and write once a statement that one call gives in several.
 *
 * @example
 * const writer = createRdfWriter(engine, "trig");
 * for (const text of writer.write(documentQuads(engine, note, { name: note.id }))) process.stdout.write(text);
 */
export function createRdfWriter(engine: Engine, format: RdfFormat): RdfWriter {
  const name = formatName(format);
  const hasPrefixes = format === "turtle" || format === "trig";
  const hasGraphs = format === "nquads" || format === "trig";
  const known = prefixesOf(engine);
  const declared = new Set<string>();

  function piece(quads: readonly Quad[]): string {
    let text = "";
    if (!hasPrefixes) {
      writeLines(quads, (line) => {
        text += line;
      });
      return text;
    }
    const writer = new Writer({ write: (chunk: string) => (text += chunk) }, { format: name, end: false });
    const prefixes = prefixesFor(quads, known);
    writer.addPrefixes(Object.fromEntries(prefixes));
    const fresh = [...prefixes].filter(([prefix]) => !declared.has(prefix));
    for (const [prefix] of fresh) declared.add(prefix);
    text = `${fresh.map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .\n`).join("")}\n`;
    writer.addQuads(bySubject(quads));
    writer.end();
    return text.replace(CONTROL, unicodeEscape);
  }

  return {
    *write(quads) {
      const isFirst = hasGraphs ? () => true : newTripleFilter();
      let batch: Quad[] = [];
      for (const quad of quads) {
        checkWritable(quad);
        if (!isFirst(quad)) continue;
        batch.push(hasGraphs ? quad : DataFactory.quad(quad.subject, quad.predicate, quad.object));
        if (batch.length < PIECE) continue;
        yield piece(batch);
        batch = [];
      }
      if (batch.length > 0) yield piece(batch);
    },
  };
}

/** Makes a test for whether a triple comes for the first time. A graph repeats none, so it waits for a second graph. */
function newTripleFilter(): (quad: Quad) => boolean {
  const firstGraph: Quad[] = [];
  let keys: Set<string> | undefined;
  return (quad) => {
    if (!keys && (firstGraph[0] ?? quad).graph.equals(quad.graph)) {
      firstGraph.push(quad);
      return true;
    }
    keys ??= new Set(firstGraph.splice(0).map(tripleKey));
    const key = tripleKey(quad);
    if (keys.has(key)) return false;
    keys.add(key);
    return true;
  };
}

/**
 * Writes quads as N-Quads, N-Triples, Turtle or TriG, with the engine's prefixes.
 *
 * @example
 * writeRdf(engine, graph.dataset, "turtle");
 */
export function writeRdf(engine: Engine, quads: Iterable<Quad>, format: RdfFormat): string {
  return [...createRdfWriter(engine, format).write(quads)].join("");
}
