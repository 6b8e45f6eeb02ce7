import { QuadrilleError } from "@quadrille/core";
import { ListChain, type ListEnds, type TextPart, wholePointer } from "@quadrille/core/internal";
import type { Quad } from "@rdfjs/types";
import { uniqueLabel } from "../labels.js";

/** Turns a part into quads, with a prefix for its document's blank nodes. A whole document counts as one part of an array. */
export type PartConverter = (
  json: TextPart["json"],
  list: NonNullable<TextPart["list"]>,
  blankPrefix: string,
) => Promise<{ quads: Quad[]; ends: ListEnds }>;

/** The quads of some documents that come in parts, with their lists joined. */
export async function* joinParts(
  parts: AsyncIterable<TextPart>,
  convert: PartConverter,
): AsyncGenerator<Quad[]> {
  let document: { readonly chain: ListChain; readonly blankPrefix: string } | undefined;
  for await (const { json, list } of parts) {
    document ??= { chain: new ListChain(), blankPrefix: `${uniqueLabel()}_` };
    const { quads, ends } = await convert(
      json,
      list ?? { key: undefined, index: 0 },
      document.blankPrefix,
    ).catch((error) => {
      if (!list || !(error instanceof QuadrilleError) || !error.pointer) throw error;
      throw Object.assign(error, { pointer: wholePointer(error.pointer, list) });
    });
    quads.push(...document.chain.add(ends));
    if (list?.index === undefined) {
      quads.push(...document.chain.end());
      document = undefined;
    }
    yield quads;
  }
}
