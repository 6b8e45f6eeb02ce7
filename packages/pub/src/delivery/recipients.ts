import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { contextOf, type MemberPage, membersOf } from "../application/layer.js";
import { idOfItem } from "../application/members.js";
import { isUsableId, PUBLIC } from "../nodes.js";
import type { Site } from "../site.js";
import { type Address, addressIn } from "../state/addresses.js";
import { setOf } from "../state/names.js";
import { allItems, findLocal, isAudience, isKind } from "../state/objects.js";
import type { StoreReader } from "../store.js";
import { type FanOutTask, hostOf, type PageTask, type Unread } from "./jobs.js";

/**
 * How many deliveries a page of the application's items should come to. Lanes have no priority, so each step of
 * another post waits for about as many.
 */
export const PAGE_JOBS = 8;

/**
 * The most blocked actors that each page reads, and the most named recipients that its job carries. A follower who is
 * named after those may get a copy at its shared inbox too, as it does when it has a neighbour there.
 */
const MAX_PER_PAGE = 64;

export interface Recipient {
  /** Whether a shared inbox could tell that the activity is for this recipient, and would save a request. */
  readonly mayShare: boolean;
  readonly depth: number;
  /** Its inboxes, if the application gave them. */
  readonly address?: Address | undefined;
}

export interface Recipients {
  /** Local and remote actors, and what else another server has to be asked about. */
  readonly found: Map<string, Recipient>;
  /** What is left for the next page, and what that is to pass over. */
  readonly unread: Unread[];
  readonly except: string[];
}

/** The recipients as the application's hook chooses and orders them. */
export async function choose(
  site: Site,
  text: () => string | Promise<string>,
  ids: string[],
): Promise<string[]> {
  const { recipients } = site.options;
  if (!recipients || ids.length === 0) return ids;
  const chosen = await recipients(site.engine.read(await text()), ids, contextOf(site.store));
  return [...new Set([...chosen].map(String))].filter(isUsableId);
}

/** Tells whom the sender blocks. The first job reads the whole list, and a page looks its items up in a long one. */
async function blockListOf(store: StoreReader, { type, delivery: { sender } }: FanOutTask | PageTask) {
  const list = setOf.blocked(sender);
  const isLong =
    type === "page" && (await store.listItems(list, { limit: MAX_PER_PAGE })).length === MAX_PER_PAGE;
  if (isLong) return (id: string) => store.hasItem(list, id);
  const blocked = new Set(await allItems(store, list));
  return (id: string) => blocked.has(id);
}

/**
 * Each recipient once, with the sender's own collections expanded (ActivityPub 7.1): the store's whole, and the
 * application's for one page.
 */
export async function recipientsOf(site: Site, task: FanOutTask | PageTask): Promise<Recipients> {
  const { store } = site;
  const { sender } = task.delivery;
  const isBlockedBySender = await blockListOf(store, task);
  const { open = [], blind = [] } = task.type === "fan-out" ? task : {};
  const seen = new Set([PUBLIC, sender, ...(task.except ?? [])]);
  const found = new Map<string, Recipient>();
  const unread = task.type === "page" ? [...task.unread] : [];
  const except = new Set([...(task.except ?? []), ...[...open, ...blind].slice(0, MAX_PER_PAGE)]);

  async function visit(item: LdNode | string, depth: number, mayShare: boolean): Promise<void> {
    const id = idOfItem(item);
    if (id === undefined) return;
    const address = typeof item !== "string" && item.has(as.inbox) ? addressIn(site, item) : undefined;
    if (seen.has(id)) {
      if (mayShare && found.has(id)) found.set(id, { mayShare, depth, address });
      return;
    }
    if (!task.despiteBlock?.includes(id) && (await isBlockedBySender(id))) return;
    if (!site.isLocal(id)) {
      seen.add(id);
      if (site.federating && !(await site.isBlocked(id))) found.set(id, { mayShare, depth, address });
      return;
    }
    const stored = await findLocal(site, store, id);
    if (isKind(stored, "actor")) {
      seen.add(id);
      found.set(id, { mayShare, depth });
    }
    const isOwn = stored?.owner === sender || id === task.forwardedTo;
    if (!isAudience(stored) || !isOwn || depth >= site.limits.maxCollectionDepth) return;
    seen.add(id);
    except.add(id);
    unread.push({
      id,
      depth,
      isKnownToPeers: depth === 0 && isKind(stored, "followers") && open.includes(id),
    });
  }

  let room = task.type === "page" ? task.size : PAGE_JOBS;
  async function read({ id, cursor }: Unread): Promise<MemberPage | undefined> {
    const members = await membersOf(store, id);
    if (!members) return { items: await allItems(store, id), next: undefined };
    const reader = id === task.forwardedTo ? (await store.getObject(id))?.owner : sender;
    const page = await members.page({ cursor, limit: room, reader, publicOnly: false });
    room -= page?.items.length || 1;
    return page;
  }

  const perHost = new Map<string, number>();
  for (const host of open.map(hostOf)) perHost.set(host, (perHost.get(host) ?? 0) + 1);
  for (const id of open) await visit(id, 0, (perHost.get(hostOf(id)) ?? 0) > 1);
  for (const id of blind) await visit(id, 0, false);
  while (room > 0 && unread.length > 0) {
    const collection = unread.shift() as Unread;
    const page = await read(collection);
    if (page?.next !== undefined) unread.unshift({ ...collection, cursor: page.next });
    for (const member of page?.items ?? [])
      await visit(member, collection.depth + 1, collection.isKnownToPeers);
  }
  return { found, unread, except: [...except] };
}
