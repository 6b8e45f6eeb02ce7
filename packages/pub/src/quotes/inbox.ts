// Answers the requests to quote local posts, and keeps the stamps of local quotes up to date (FEP-044f).
import type { LdNode, PropertyToken, TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { isSameOrigin } from "@quadrille/remote";
import { as } from "@quadrille/vocab-as";
import { isApplications } from "../application/layer.js";
import { jobOf, newDelivery } from "../delivery/jobs.js";
import { forbidden } from "../errors.js";
import type { Arrival, Reception } from "../inbox/arrival.js";
import { textToForward } from "../inbox/forward.js";
import { idsOf, objectsOf, PUBLIC } from "../nodes.js";
import { publish } from "../outbox/publish.js";
import { keyOf } from "../state/names.js";
import { canRead, find, findLocal, isAudience, isKind } from "../state/objects.js";
import { blocks } from "../state/relations.js";
import type { StoredObject } from "../store.js";
import { postsIn } from "./outbox.js";
import { isQuoteRequest, knowsQuotes, quoteTermsOf } from "./terms.js";

/** Whether a rule lists the sender: as the public, by name, or in a local collection. */
async function lists(
  { site, tx, actor }: Reception,
  rule: LdNode,
  approval: PropertyToken,
): Promise<boolean> {
  for (const id of idsOf(rule, approval)) {
    if (id === PUBLIC || id === actor) return true;
    if (isAudience(await findLocal(site, tx, id)) && (await tx.hasItem(id, actor))) return true;
  }
  return false;
}

/** Answers as the post's `canQuote` says. A post without one, or one that says so, leaves that to the application. */
export async function answerQuoteRequest(request: LdNode, reception: Reception): Promise<void> {
  const { site, tx, actor } = reception;
  if (!isQuoteRequest(site.engine, request)) return;
  const post = await findLocal(site, tx, postsIn(request, actor).quoted);
  if (!post || !isKind(post, "object") || !isKind(await tx.getObject(post.owner), "actor")) return;
  // An answer would tell a stranger that a private post exists.
  if ((await blocks(tx, post.owner, actor)) || !(await canRead(site, tx, post, actor))) return;
  const terms = quoteTermsOf(site.engine);
  const policy = site.engine.read(post.json).get(terms.interactionPolicy) as LdNode | undefined;
  const rule = policy?.get(terms.canQuote) as LdNode | undefined;
  if (!rule) return;
  const isApproved = await lists(reception, rule, terms.automaticApproval);
  if (!isApproved && (await lists(reception, rule, terms.manualApproval))) return;
  const type: TypeToken = isApproved ? as.Accept : as.Reject;
  await publish(site, tx, post.owner, site.engine.create(type, { object: request.id }));
}

/** Publishes a stored post with another stamp, or with none. The application updates its own posts. */
async function setStamp(
  { site, tx }: Reception,
  post: StoredObject,
  stamp: string | undefined,
): Promise<void> {
  const { quoteAuthorization } = quoteTermsOf(site.engine);
  const node = site.engine.read(post.json);
  if (isApplications(post) || idsOf(node, quoteAuthorization)[0] === stamp) return;
  const update = site.engine.create(as.Update).with(as.object, node.with(quoteAuthorization, stamp));
  await publish(site, tx, post.owner, update, { isTrusted: true, isWhole: true });
}

async function livePost({ site, tx }: Reception, id: string): Promise<StoredObject | undefined> {
  const post = await findLocal(site, tx, id);
  return post && isKind(post, "object") && isKind(await tx.getObject(post.owner), "actor") ? post : undefined;
}

/** The quoted author's Accept gives a local quote its stamp, and a Reject takes it away. */
export async function takeQuoteAnswer(answer: LdNode, reception: Reception): Promise<void> {
  const { site, tx, actor } = reception;
  if (!knowsQuotes(site.engine) || answer.is(as.TentativeAccept) || answer.is(as.TentativeReject)) return;
  const stored = await findLocal(site, tx, objectsOf(answer)[0]?.id);
  const request = stored && site.engine.read(stored.json);
  if (!stored || !request || !isQuoteRequest(site.engine, request)) return;
  const { quoted, quoting } = postsIn(request, stored.owner);
  const author = (await find(tx, quoted))?.owner;
  const stamp = answer.is(as.Accept) ? idsOf(answer, as.result)[0] : undefined;
  if (!(author ? author === actor : isSameOrigin(quoted, actor)) || !isSameOrigin(stamp ?? actor, actor)) {
    throw forbidden(`${quote(actor)} cannot answer for ${quote(quoted)}, or for a stamp of another server`);
  }
  const post = await livePost(reception, quoting);
  if (post?.owner !== stored.owner || (answer.is(as.Accept) && stamp === undefined)) return;
  if (stamp !== undefined) await tx.setValue(keyOf.stamp(actor, stamp), quoting);
  await setStamp(reception, post, stamp);
}

/** The Delete of a local quote's stamp is forwarded to the quote's audience, and the quote loses the stamp. */
export async function takeRevocation(deletion: LdNode, reception: Reception & Arrival): Promise<void> {
  const { site, tx, actor } = reception;
  for (const stamp of knowsQuotes(site.engine) ? idsOf(deletion, as.object) : []) {
    const [quoting] = await tx.getValues([keyOf.stamp(actor, stamp)]);
    if (quoting === undefined) continue;
    await tx.setValue(keyOf.stamp(actor, stamp), undefined);
    const post = await livePost(reception, quoting);
    if (!post) continue;
    const delivery = newDelivery(deletion.id as string, post.owner);
    const json = textToForward(site, reception);
    const addressing = { open: [], blind: post.audience, except: [actor] };
    await tx.enqueue([jobOf({ type: "fan-out", delivery, json, isVerbatim: true, ...addressing })]);
    const isCurrent = site.engine.read(post.json).has(quoteTermsOf(site.engine).quoteAuthorization, stamp);
    if (isCurrent) await setStamp(reception, post, undefined);
  }
}
