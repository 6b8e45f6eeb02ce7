// The `replies` of local objects.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { isApplications, membersOf } from "../application/layer.js";
import { idsOf, PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoredObject, Transaction } from "../store.js";
import { attach, findAttached, isAttached } from "./attached.js";
import { keyOf } from "./names.js";
import { canRead, findLocal, findLocked, isKind, save } from "./objects.js";
import { blocks } from "./relations.js";
import { isVote } from "./tallies.js";

type Author = Pick<StoredObject, "owner" | "audience">;

/** The id scheme of a program from before `replies` may refuse that name. */
function repliesIdOf(site: Site, parent: string): string | undefined {
  try {
    return site.ids.collection(parent, "replies");
  } catch {
    return undefined;
  }
}

/** An object gets its collection with its first reply, unless its author has given it other `replies`. */
async function ensureReplies(site: Site, tx: Transaction, parentId: string, isPublic: boolean) {
  const parent = await findLocked(tx, parentId);
  const id = repliesIdOf(site, parentId);
  if (!parent || !isKind(parent, "object") || id === undefined) return undefined;
  const node = site.engine.read(parent.json);
  if (node.has(as.replies) ? !node.has(as.replies, id) : isApplications(parent)) return undefined;
  if ((await tx.getObject(id)) && !(await isAttached(site, tx, id, parent))) return undefined;
  // A public object must not show that it has had a private reply, so that is listed under an id that is not yet served.
  if (!isPublic && parent.audience.includes(PUBLIC)) return id;
  await attach(site, tx, parent, id);
  await save(site, tx, node.with(as.replies, id), parent);
  return id;
}

/** Lists a post among the replies of the local object that it answers, if its author may read that. */
export async function listReply(site: Site, tx: Transaction, reply: LdNode, { owner, audience }: Author) {
  const parent = await findLocal(site, tx, idsOf(reply, as.inReplyTo).find(site.isLocal));
  if (!parent || !isKind(parent, "object") || isVote(reply, site.engine.read(parent.json))) return;
  if ((await blocks(tx, parent.owner, owner)) || !(await canRead(site, tx, parent, owner))) return;
  const isPublic = audience.includes(PUBLIC);
  const replies =
    (await findAttached(site, tx, parent, as.replies)) ??
    (await ensureReplies(site, tx, parent.id, isPublic));
  // The application's `add` is not told who may see an item.
  if (replies === undefined || (!isPublic && (await membersOf(tx, replies)))) return;
  await tx.addItem(replies, reply.id as string, { isPublic });
  await tx.setValue(
    keyOf.reply(reply.id as string),
    JSON.stringify({ replies, parent: parent.id, isPublic }),
  );
}

async function listingOf(tx: Transaction, reply: string) {
  const [text] = await tx.getValues([keyOf.reply(reply)]);
  return text === undefined
    ? undefined
    : (JSON.parse(text) as { replies: string; parent: string; isPublic: boolean });
}

export async function unlistReply(tx: Transaction, reply: string): Promise<void> {
  const listing = await listingOf(tx, reply);
  if (!listing) return;
  await tx.removeItem(listing.replies, reply);
  await tx.setValue(keyOf.reply(reply), undefined);
}

/** An edited reply keeps its place, unless it now answers something else or has other readers. */
export async function relistReply(site: Site, tx: Transaction, reply: LdNode, author: Author): Promise<void> {
  const listing = await listingOf(tx, reply.id as string);
  if (!listing) return;
  if (reply.has(as.inReplyTo, listing.parent) && listing.isPublic === author.audience.includes(PUBLIC))
    return;
  await unlistReply(tx, reply.id as string);
  await listReply(site, tx, reply, author);
}
