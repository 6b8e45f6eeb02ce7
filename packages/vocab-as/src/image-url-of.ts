import type { LdNode } from "@quadrille/core";
import { hrefOf } from "./href-of.js";
import { as } from "./vocabulary.js";

const addressOf = (image: LdNode | undefined): string | undefined =>
  hrefOf(image?.get(as.url)) ?? hrefOf(image);

/**
 * The address of a picture, which servers give as an IRI, as a Link, or as an Image whose `url` is either.
 * For an actor or another object that is no picture, it is that of its first `icon`, or else of its `image`.
 *
 * @example
 * const avatar = imageUrlOf(person.get(as.icon));
 */
export function imageUrlOf(node: LdNode | undefined): string | undefined {
  if (!node) return undefined;
  const isPicture = node.is("as:Image") || node.is("as:Link");
  const picture = isPicture ? node : (node.get(as.icon) ?? node.get(as.image));
  // Some servers leave a picture's type unsaid, or call every attachment a Document.
  const mayBePicture = node.types.every((type) => type === as.Document.value);
  return addressOf(picture ?? (mayBePicture ? node : undefined));
}
