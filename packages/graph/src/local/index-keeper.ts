// Oxigraph as an index over the dataset. Loading it is most of a first query's time and memory, so it gets a
// predicate's statements when a query first looks for them, and the documents' own graphs when one uses GRAPH.
import { addTo } from "@quadrille/core/internal";
import { termKey } from "@quadrille/rdf/internal";
import type { Quad } from "@rdfjs/types";
import type { QueryNeeds, StoreLayout } from "../sparql/print/printer.js";
import { escapedIn, nquadsTerm, sparqlTerm, sparqlTriple } from "../sparql/stored-terms.js";
import type { Dataset, DatasetListener } from "./dataset.js";
import type { Index } from "./oxigraph-index.js";
import { mayBeRespelled } from "./spelling.js";

/** Characters that are handed to Oxigraph at a time. */
const CHUNK = 1 << 16;
const DELETIONS_PER_UPDATE = 5000;

export class IndexKeeper<Kept extends Index> implements DatasetListener {
  #index: Kept | undefined;
  #isInUse = false;
  /** The predicates in the default graph, which holds each statement once. `undefined` is all. */
  #predicates: Set<string> | undefined = new Set();
  #hasGraphs = false;
  #escaped = new Set<string>();
  #added = new Set<Quad>();
  #deleted: Quad[] = [];
  /** Oxigraph does not give back the memory of deleted quads, so the index is built anew after many. */
  #deletedSinceBuild = 0;

  constructor(
    private readonly dataset: () => Dataset,
    private readonly makeIndex: () => Kept,
  ) {}

  get layout(): StoreLayout {
    return { escaped: this.#escaped, wantsAllArguments: true };
  }

  added(quad: Quad): void {
    if (this.#index) this.#added.add(quad);
  }

  deleted(quad: Quad): void {
    if (!this.#index || this.#added.delete(quad)) return;
    this.#deleted.push(quad);
    if (++this.#deletedSinceBuild > this.dataset().size + 10_000 && !this.#isInUse) this.drop();
  }

  /** Frees the index. The next query builds it again. */
  drop(): void {
    this.#index?.free();
    this.forget();
  }

  forget(): void {
    this.#index = undefined;
    this.#predicates = new Set();
    this.#hasGraphs = false;
    this.#escaped = new Set();
    this.#added = new Set();
    this.#deleted = [];
    this.#deletedSinceBuild = 0;
  }

  /** Keeps the index for a query that goes on while the dataset changes. */
  async whileInUse<Result>(job: () => Promise<Result>): Promise<Result> {
    this.#isInUse = true;
    try {
      return await job();
    } finally {
      this.#isInUse = false;
    }
  }

  /** Brings the index up to date with the dataset, and loads what a query needs beyond that. */
  indexFor({ predicates, usesGraphs }: QueryNeeds): Kept {
    if (this.#index && this.#deleted.length > 0) this.#applyDeletions(this.#index);
    this.#index ??= this.makeIndex();
    const index = this.#index;
    const held = this.#predicates;
    this.#load(index, this.#added, held);
    if (this.#hasGraphs) this.#load(index, this.#added, "graphs");
    this.#added.clear();

    if (held && (!predicates || [...predicates].some((iri) => !held.has(iri)))) {
      this.#load(index, this.dataset(), { has: (iri) => !held.has(iri) && (predicates?.has(iri) ?? true) });
      this.#predicates = predicates && new Set([...held, ...predicates]);
    }
    if (usesGraphs && !this.#hasGraphs) this.#load(index, this.dataset(), "graphs");
    this.#hasGraphs ||= usesGraphs;
    return index;
  }

  #applyDeletions(index: Index): void {
    const deleted = this.#deleted.splice(0);
    const byGraph = new Map<string, Quad[]>();
    for (const quad of this.#hasGraphs ? deleted : []) {
      if (quad.graph.termType !== "DefaultGraph") addTo(byGraph, sparqlTerm(quad.graph), quad);
    }
    try {
      for (let at = 0; at < deleted.length; at += DELETIONS_PER_UPDATE) {
        index.update(
          `DELETE DATA { ${deleted
            .slice(at, at + DELETIONS_PER_UPDATE)
            .map((quad) => sparqlTriple(quad))
            .join("\n")} }`,
        );
      }
      for (const graph of byGraph.keys()) index.update(`DROP SILENT GRAPH ${graph}`);
    } catch {
      // An update is parsed more strictly than a load: a language tag must be of BCP 47.
      this.drop();
      return;
    }
    for (const [quad] of byGraph.values())
      this.#load(index, this.dataset().find({ graph: quad?.graph }), "graphs");
    this.#load(index, this.#survivors(deleted), this.#predicates);
  }

  /** The quads that may still say what some deleted ones said. */
  *#survivors(deleted: readonly Quad[]): Iterable<Quad> {
    const claimOf = ({ predicate, object }: Quad): string =>
      `${predicate.value} ${mayBeRespelled(object) ? "" : termKey(object)}`;
    const bySubject = new Map<string, Quad[]>();
    for (const quad of deleted) addTo(bySubject, termKey(quad.subject), quad);
    for (const quads of bySubject.values()) {
      const claims = new Set(quads.map(claimOf));
      const seen = new Set<string>();
      for (const quad of this.dataset().find({ subject: quads[0]?.subject })) {
        if (!claims.has(claimOf(quad))) continue;
        const key = `${quad.predicate.value} ${termKey(quad.object)}`;
        if (seen.has(key)) continue;
        seen.add(key);
        yield quad;
      }
    }
  }

  /** Loads quads into their own graphs, or those with some predicates into the default graph. */
  #load(index: Index, quads: Iterable<Quad>, what: "graphs" | Pick<Set<string>, "has"> | undefined): void {
    const inGraphs = what === "graphs";
    let text = "";
    const flush = (): void => {
      for (const character of escapedIn(text)) this.#escaped.add(character);
      // Oxigraph copies a string in character by character, and bytes all at once.
      index.load(new TextEncoder().encode(text), {
        format: "application/n-quads",
        lenient: true,
        no_transaction: true,
      });
      text = "";
    };
    for (const { subject, predicate, object, graph } of quads) {
      if (inGraphs ? graph.termType === "DefaultGraph" : what?.has(predicate.value) === false) continue;
      text += `${nquadsTerm(subject)} ${nquadsTerm(predicate)} ${nquadsTerm(object)} ${inGraphs ? nquadsTerm(graph) : ""}.\n`;
      if (text.length > CHUNK) flush();
    }
    if (text) flush();
  }
}
