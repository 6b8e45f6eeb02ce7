import { PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import { setOf } from "../state/names.js";
import { allItems, findLocal, isAudience, isKind } from "../state/objects.js";
import { type FanOutTask, hostOf } from "./jobs.js";

export interface Recipient {
  /** Whether a shared inbox could tell that the activity is for this recipient, and would save a request. */
  readonly mayShare: boolean;
  readonly depth: number;
}

export interface Recipients {
  readonly local: string[];
  readonly remote: Map<string, Recipient>;
}

/** Each recipient once, with the sender's own collections expanded (ActivityPub 7.1). */
export async function recipientsOf(site: Site, task: FanOutTask): Promise<Recipients> {
  const { store, options } = site;
  const { sender } = task.delivery;
  const blocked = (await allItems(store, setOf.blocked(sender))).filter(
    (id) => !task.despiteBlock?.includes(id),
  );
  const seen = new Set([PUBLIC, sender, ...(task.except ?? []), ...blocked]);
  const found: Recipients = { local: [], remote: new Map() };

  async function visit(id: string, depth: number, mayShare: boolean): Promise<void> {
    if (seen.has(id)) {
      if (mayShare && found.remote.has(id)) found.remote.set(id, { mayShare, depth });
      return;
    }
    if (!site.isLocal(id)) {
      seen.add(id);
      if (site.federating && !(await options.isBlocked?.(id))) found.remote.set(id, { mayShare, depth });
      return;
    }
    const stored = await findLocal(site, store, id);
    if (isKind(stored, "actor")) {
      seen.add(id);
      found.local.push(id);
    }
    const isOwn = stored?.owner === sender || id === task.forwardedTo;
    if (!isAudience(stored) || !isOwn || depth >= site.limits.maxCollectionDepth) return;
    seen.add(id);
    const isKnownToPeers = depth === 0 && isKind(stored, "followers") && task.open.includes(id);
    for (const member of await allItems(store, id)) await visit(member, depth + 1, isKnownToPeers);
  }

  const perHost = new Map<string, number>();
  for (const host of task.open.map(hostOf)) perHost.set(host, (perHost.get(host) ?? 0) + 1);
  for (const id of task.open) await visit(id, 0, (perHost.get(hostOf(id)) ?? 0) > 1);
  for (const id of task.blind ?? []) await visit(id, 0, false);
  return found;
}
