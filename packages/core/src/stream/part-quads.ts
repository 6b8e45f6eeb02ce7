// The statements of a document that is converted part by part. Each part is the document with one run of its members.
import type * as RDF from "@rdfjs/types";
import { NONE } from "../json/values.js";
import { operate } from "../jsonld/operation.js";
import { DEFAULT_GRAPH, Term } from "../jsonld/rdf/terms.js";
import { type InternalRdfOptions, QuadWriter, type RdfOptions } from "../jsonld/rdf/to-rdf.js";
import type { Item } from "../jsonld/tree.js";
import { entryAt, listObjectOf, membersAmong, rootAmong, withMembers } from "./list.js";
import type { ListKey } from "./pieces.js";

export interface PartOptions extends RdfOptions, InternalRdfOptions {
  readonly key: ListKey;
  /** The index of the part's first member. Without it, the statements are those of the root, less its members. */
  readonly index?: number | undefined;
}

/**
 * The statement that would hang a part's cells of an RDF list on the root, and the one that would end the list after them.
 * With no cells there is only the first, and with no list neither.
 */
export type ListEnds = readonly RDF.Quad[];

export interface PartQuads {
  /** A blank node has the same label in every part, and no other has that label. */
  readonly quads: RDF.Quad[];
  readonly ends: ListEnds;
}

/** The id of a root that has none. No label of a document is spelled as it is. */
const ROOT = "_:\0";

/** A label as letters, digits and `_`, which every syntax takes. */
export const spellLabel = (label: string): string =>
  label.replace(/[^A-Za-z\d]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);

class PartWriter extends QuadWriter {
  #count = 0;

  constructor(private readonly part: PartOptions) {
    super(part, part.onLoss);
  }

  protected override blank(label?: string): RDF.BlankNode {
    if (label === undefined) return new Term("BlankNode", `p${this.part.index ?? ""}_${this.#count++}`);
    return new Term("BlankNode", label === ROOT ? "root" : `n${spellLabel(label.slice(2))}`);
  }
}

function quadsOfPart(items: readonly Item[], options: PartOptions): PartQuads {
  const { key, index } = options;
  const whole = rootAmong(items);
  const writer = new PartWriter(options);
  const { quads } = writer;
  const write = (part: readonly Item[]): void =>
    writer.nodes(part, { term: DEFAULT_GRAPH, subjects: new Map() });
  if (!whole || key === undefined) {
    if (index !== undefined) write(items);
    return { quads, ends: NONE };
  }
  const entry = entryAt(whole, key);
  const list = listObjectOf(entry);
  const members = index === undefined ? NONE : membersAmong(items, key);
  const alone = withMembers(whole, key, members, true);
  alone.id = whole.id === undefined ? ROOT : whole.id;
  if (index === undefined) {
    const rest = withMembers(whole, key, NONE);
    rest.id = alone.id;
    rest.entries = rest.entries.filter(({ step }) => !list || step !== key);
    write([rest]);
  }
  const before = quads.length;
  write([alone]);
  // The writer states a list's cells before the link to them. It states neither where RDF cannot hold the link.
  const first = quads.at(-1);
  if (!list || !first || quads.length === before || !isLink(first, alone.id, entry?.key.iri))
    return { quads, ends: NONE };
  return { quads, ends: quads.splice(members.length > 0 ? -2 : -1).reverse() };
}

const isLink = (
  { subject, predicate }: RDF.Quad,
  id: string | null,
  iri: string | null | undefined,
): boolean =>
  predicate.value === iri &&
  (subject.termType === "BlankNode" ? id?.startsWith("_:") === true : subject.value === id);

/** `input` is a part that has been read or expanded. */
export const partQuads = (input: unknown, options: PartOptions): PartQuads =>
  operate(undefined, input, {}, ({ items }) => quadsOfPart(items, options));
