import { isNode, type LdNode, QuadrilleError } from "@quadrille/core";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { fetchIfServed, type Network } from "../network.js";
import { idOf, idsOf } from "../nodes.js";
import type { Site } from "../site.js";
import type { Account } from "../state/accounts.js";
import { find } from "../state/objects.js";
import { knowsQuotes, QUOTE, quoteTermsOf } from "./terms.js";

/** Whether a post quotes its own author, or has a stamp that holds (FEP-044f, "Verifying third-party quote posts"). */
export async function verifyQuote(
  site: Site,
  network: Network,
  post: LdNode,
  reader?: Account,
): Promise<boolean> {
  if (!knowsQuotes(site.engine)) {
    throw new QuadrilleError(
      "invalid-argument",
      "the engine knows no quotes; give it the vocabulary gotosocial",
    );
  }
  async function load(id: string | undefined, mayBeStored: boolean): Promise<LdNode | undefined> {
    if (id === undefined) return undefined;
    const stored = mayBeStored || site.isLocal(id) ? await find(site.store, id) : undefined;
    if (stored) return site.engine.read(stored.json);
    return site.isLocal(id) ? undefined : fetchIfServed(network, id, reader);
  }

  const terms = quoteTermsOf(site.engine);
  const named = post.get(QUOTE);
  const quoted = await load(isNode(named) ? idOf(named) : undefined, true);
  if (quoted?.id === undefined || post.id === undefined) return false;
  const authors = idsOf(quoted, as.attributedTo).filter((id) => isSameOrigin(id, quoted.id));
  /** A document can speak only for an author of its own origin. */
  const isByAuthor = (node: LdNode) =>
    authors.some((id) => node.has(as.attributedTo, id) && isSameOrigin(node.id, id));
  if (isByAuthor(post)) return true;
  // A stamp is fetched each time, since its revocation may not have been forwarded.
  const stamp = await load(idsOf(post, terms.quoteAuthorization)[0], false);
  return (
    stamp !== undefined &&
    isByAuthor(stamp) &&
    stamp.is(terms.QuoteAuthorization) &&
    stamp.has(terms.interactingObject, post.id) &&
    stamp.has(terms.interactionTarget, quoted.id)
  );
}
