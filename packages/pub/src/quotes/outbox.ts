// Completes a QuoteRequest, and the answer to one (FEP-044f).
import type { LdNode } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { forbidden, invalid } from "../errors.js";
import { idsOf, objectsOf } from "../nodes.js";
import { type Draft, ownObject } from "../outbox/draft.js";
import { prepareReaction } from "../outbox/prepare-relations.js";
import { claim, find, isKind, save } from "../state/objects.js";
import { isQuoteRequest, quoteTermsOf } from "./terms.js";

/** The quoted post and the quoting one, of which the second has to be on the origin of the actor who asks. */
export function postsIn(request: LdNode, actor: string): { quoted: string; quoting: string } {
  const [[quoted], [quoting]] = [idsOf(request, as.object), idsOf(request, as.instrument)];
  if (quoted === undefined || quoting === undefined) {
    throw invalid(
      "a QuoteRequest needs the quoted post as its object, and the quoting one as its instrument",
    );
  }
  if (!isSameOrigin(quoting, actor)) throw forbidden(`${quote(quoting)} is no post of ${quote(actor)}`);
  return { quoted, quoting };
}

/** A request goes to the author of the quoted post. */
export async function prepareQuoteRequest(draft: Draft): Promise<void> {
  if (!isQuoteRequest(draft.site.engine, draft.activity)) return;
  postsIn(draft.activity, draft.account.id);
  await prepareReaction(draft);
}

/** Stores an approval stamp, for those who may read the quoted post and for the actor who asked. */
async function stamp(draft: Draft, quoted: string, quoting: string, asker: string): Promise<string> {
  const { site, tx, account } = draft;
  const terms = quoteTermsOf(site.engine);
  const { audience } = await ownObject(draft, quoted, "object");
  const described = site.engine
    .create(terms.QuoteAuthorization, { attributedTo: account.id })
    .with(terms.interactingObject, quoting)
    .with(terms.interactionTarget, quoted);
  const id = await claim(site, tx, site.ids.object(described, account.id));
  const readers = [...new Set([...audience, asker])];
  await save(site, tx, described.withId(id), { kind: "object", owner: account.id, audience: readers });
  return id;
}

/** An answer carries a copy of the request, and an Accept has a new stamp as its `result`, unless it names one. */
export async function prepareQuoteAnswer(draft: Draft): Promise<void> {
  const { site, tx, activity } = draft;
  const [object, another] = objectsOf(activity);
  const stored = another ? undefined : await find(tx, object?.id);
  const request = stored && isKind(stored, "activity") ? site.engine.read(stored.json) : undefined;
  if (!stored || !request || !isQuoteRequest(site.engine, request)) return;
  const { id, owner: actor } = stored;
  const { quoted, quoting } = postsIn(request, actor);
  const type = quoteTermsOf(site.engine).QuoteRequest;
  draft.objects = [site.engine.create(type, { id, actor, object: quoted, instrument: quoting })];
  if (!activity.is(as.Accept) || activity.is(as.TentativeAccept) || activity.has(as.result)) return;
  draft.activity = draft.activity.with(as.result, await stamp(draft, quoted, quoting, actor));
}
