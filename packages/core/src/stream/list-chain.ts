// Joins the cells that the parts of a document have made of one RDF list.
import type * as RDF from "@rdfjs/types";
import { Quad, rdfTerm } from "../jsonld/rdf/terms.js";
import type { ListEnds } from "./part-quads.js";

export class ListChain {
  /** The statement that would end the list now. */
  #end: RDF.Quad | undefined = undefined;
  #hasCells = false;

  /** Takes the parts in their order, and gives the statement that leads to each one's cells. */
  add([first, last]: ListEnds): RDF.Quad[] {
    const before = this.#hasCells ? this.#end : undefined;
    this.#end = last ?? this.#end ?? first;
    if (!first || !last) return [];
    this.#hasCells = true;
    return [before ? new Quad(before.subject, rdfTerm("rest"), first.object, before.graph) : first];
  }

  /** The statement that ends the list. */
  end(): RDF.Quad[] {
    return this.#end ? [this.#end] : [];
  }
}
