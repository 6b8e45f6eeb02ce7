// Removes what other servers sent long ago, unless something local depends on it.
import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { baseOf } from "../application/layer.js";
import { carriesObjects, idsOf } from "../nodes.js";
import type { PruneOptions } from "../pub-types.js";
import { runInScope } from "../scope.js";
import type { Site } from "../site.js";
import { keyOf, setOf } from "../state/names.js";
import { findLocked, isKind, itemsOf, removeAllItems } from "../state/objects.js";
import { forgetProfile } from "../state/remote-profiles.js";
import type { StoredObject, Transaction } from "../store.js";
import { activityOf, BATCH, type Entry, entryIn, indexFirstRelease, removeArrival } from "./arrivals.js";

interface Pruning {
  readonly site: Site;
  readonly cutoff: number;
  readonly keep: PruneOptions["keep"];
}

/** The posts that came with an activity, or that it deleted. */
async function postsOf(tx: Transaction, activity: LdNode, actor: string): Promise<StoredObject[]> {
  const posts: StoredObject[] = [];
  for (const id of carriesObjects(activity) || activity.is(as.Delete) ? idsOf(activity, as.object) : []) {
    const stored = await findLocked(tx, id);
    if (stored?.owner === actor && !isKind(stored, "activity")) posts.push(stored);
  }
  return posts;
}

/** Follows, reactions and replies are listed in local collections, and an Undo may name them by their ids alone. */
async function isKept({ site, cutoff, keep }: Pruning, tx: Transaction, node: LdNode): Promise<boolean> {
  const changed = node.get(as.updated)?.getTime() ?? 0;
  if (idsOf(node, as.object, as.target, as.inReplyTo).some(site.isLocal)) return true;
  if (changed > cutoff && changed <= site.now()) return true;
  return keep !== undefined && Boolean(await runInScope(site.store, tx, () => keep(node)));
}

/** Gives how many documents it removed. */
async function pruneEntry(pruning: Pruning, tx: Transaction, actor: string, entry: Entry): Promise<number> {
  const { engine } = pruning.site;
  const stored = await activityOf(tx, actor, entry);
  const posts = stored ? await postsOf(tx, engine.read(stored.json), actor) : [];
  // A post decides for all its activities, so that its Create and its Updates stay or go together.
  for (const { json } of posts.length > 0 || !stored ? posts : [stored]) {
    if (await isKept(pruning, tx, engine.read(json))) return 0;
  }
  for (const post of posts) {
    await baseOf(tx).removeObject?.(post.id);
    if (isKind(post, "collection")) await removeAllItems(tx, post.id);
    if (!isKind(post, "tombstone")) continue;
    await removeAllItems(tx, setOf.deleters(post.id));
    await tx.setValue(keyOf.deleted(post.id), undefined);
  }
  await removeArrival(tx, actor, entry, stored);
  return posts.length + Number(stored !== undefined);
}

async function pruneSender(pruning: Pruning, actor: string): Promise<number> {
  const { store } = pruning.site;
  /** An id that has been used again stands for the later activity. */
  const recent = new Set<string>();
  let removed = 0;
  for (let before: number | undefined, isDone = false; !isDone; ) {
    const items = await store.listItems(setOf.arrivals(actor), { limit: BATCH, before });
    const entries = items.map(({ id }) => entryIn(id));
    for (const { time, activity } of entries) if (time > pruning.cutoff) recent.add(activity);
    const old = entries.filter(({ activity }) => !recent.has(activity));
    before = items.at(-1)?.position;
    isDone = items.length < BATCH;
    if (old.length === 0) continue;
    removed += await store.transaction(async (tx) => {
      let count = 0;
      for (const entry of old) count += await pruneEntry(pruning, tx, actor, entry);
      const [left] = await tx.listItems(setOf.arrivals(actor), { limit: 1 });
      if (!left && (await tx.removeItem(setOf.senders, actor))) await forgetProfile(tx, actor);
      return count;
    });
  }
  return removed;
}

export async function prune(site: Site, options: PruneOptions): Promise<number> {
  const olderThan = options?.olderThan;
  if (!Number.isFinite(olderThan) || olderThan < 0) {
    throw new QuadrilleError(
      "invalid-argument",
      `olderThan is ${quote(olderThan)}; give an age in milliseconds`,
    );
  }
  if (!(await site.store.transaction(async (tx) => baseOf(tx).removeObject !== undefined))) {
    throw new QuadrilleError(
      "invalid-argument",
      "this store cannot be pruned; give its transactions removeObject",
    );
  }
  await indexFirstRelease(site);
  const pruning = { site, cutoff: site.now() - olderThan, keep: options.keep };
  let removed = 0;
  for await (const actor of itemsOf(site.store, setOf.senders)) removed += await pruneSender(pruning, actor);
  return removed;
}
