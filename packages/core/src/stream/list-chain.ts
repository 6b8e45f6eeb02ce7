// Joins the cells that the parts of a document have made of one RDF list.
import type * as RDF from "@rdfjs/types";
import { Quad, RDF_NS, Term } from "../jsonld/rdf/terms.js";
import type { ListEnds } from "./part-quads.js";

type PlainTerm = readonly [termType: string, value: string];

/** A statement with no literal, as data that can come from another thread. */
export type Link = readonly [subject: PlainTerm, predicate: PlainTerm, object: PlainTerm, graph: PlainTerm];

const plain = ({ termType, value }: RDF.Term): PlainTerm => [termType, value];

export const linkOf = ({ subject, predicate, object, graph }: RDF.Quad): Link => [
  plain(subject),
  plain(predicate),
  plain(object),
  plain(graph),
];

const quadOf = (link: Link): RDF.Quad =>
  new Quad(...(link.map((term) => new Term(...term)) as ConstructorParameters<typeof Quad>));

export class ListChain {
  /** The statement that would end the list now. */
  #end: Link | undefined = undefined;
  #hasCells = false;

  /** Takes the parts in their order, and gives the statement that leads to each one's cells. */
  add(ends: ListEnds<Link> | undefined): RDF.Quad[] {
    const [before, hadCells] = [this.#end as Link, this.#hasCells];
    if (!ends?.last) {
      this.#end ??= ends?.first;
      return [];
    }
    this.#end = ends.last;
    this.#hasCells = true;
    return [
      quadOf(hadCells ? [before[0], ["NamedNode", `${RDF_NS}rest`], ends.first[2], before[3]] : ends.first),
    ];
  }

  /** The statement that ends the list. */
  end(): RDF.Quad[] {
    return this.#end ? [quadOf(this.#end)] : [];
  }
}
