// Reads a page of a collection as nodes, in a number of queries that does not grow with the page.
import { type LdNode, QuadrilleError, type TypeToken } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { baseOf, type MemberPage, membersOf } from "./application/layer.js";
import { carriesObjects, idsOf, isUsableId } from "./nodes.js";
import type { Page, PageOptions } from "./pub-types.js";
import type { Site } from "./site.js";
import { isKind, present } from "./state/objects.js";
import { findProfiles, readProfile } from "./state/remote-profiles.js";
import type { StoredObject, StoreReader } from "./store.js";

const MAX_LIMIT = 1000;
/** How many items one call looks through for those of a type, before it gives a shorter page. */
const MAX_SEARCHED = 2000;
const SEARCH_BATCH = 200;

const wrong = (name: string, value: unknown, remedy: string) =>
  new QuadrilleError("invalid-argument", `${name} is ${quote(value)}; ${remedy}`);

async function nodesOf(site: Site, reader: StoreReader, items: MemberPage["items"]): Promise<LdNode[]> {
  const base = baseOf(reader);
  const loaded = new Map<string, StoredObject | undefined>();
  async function load(ids: string[]): Promise<void> {
    if (!base.getObjects || ids.length === 0) return;
    // What is local and not stored may be the application's.
    for (const id of ids) if (!site.isLocal(id)) loaded.set(id, undefined);
    for (const object of await base.getObjects(ids)) loaded.set(object.id, object);
  }
  async function getObject(id: string): Promise<StoredObject | undefined> {
    if (!loaded.has(id)) loaded.set(id, await reader.getObject(id));
    return loaded.get(id);
  }

  const ids = items.filter((item) => typeof item === "string");
  await load(ids);
  const carried: string[] = [];
  const actors: string[] = [];
  for (const id of ids) {
    const stored = await getObject(id);
    const activity = stored && isKind(stored, "activity") ? site.engine.read(stored.json) : undefined;
    if (activity && carriesObjects(activity)) carried.push(...idsOf(activity, as.object));
    if (!stored || stored.owner === id) actors.push(id);
  }
  await load(carried);
  const cached = actors.length > 0 ? await findProfiles(reader, actors) : [];
  const profiles = new Map(actors.map((id, index) => [id, cached[index]?.json]));

  const batched = { getObject, getValues: (keys: readonly string[]) => reader.getValues(keys) };
  const nodes: LdNode[] = [];
  for (const item of items) {
    if (typeof item !== "string") nodes.push(item);
    else {
      const stored = profiles.get(item) === undefined ? loaded.get(item) : undefined;
      nodes.push(stored ? await present(site, batched, stored) : readProfile(site, item, profiles.get(item)));
    }
  }
  return nodes;
}

/** The store's rows, with the cursor that follows each. */
async function rowsOf(reader: StoreReader, collection: string, cursor: string | undefined, limit: number) {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) throw wrong("cursor", cursor, "give a page's next");
  const before = cursor === undefined ? undefined : Number(cursor);
  const rows = await reader.listItems(collection, { limit: limit + 1, before });
  const taken = rows.slice(0, limit);
  const cursors = taken.map(({ position }) => `${position}`);
  return {
    items: taken.map(({ id }) => id),
    cursors,
    next: rows.length > limit ? cursors.at(-1) : undefined,
  };
}

export async function readPage(
  site: Site,
  reader: StoreReader,
  collection: string | undefined,
  { limit = site.limits.pageSize, cursor, type }: PageOptions<TypeToken>,
): Promise<Page<LdNode>> {
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
    throw wrong("limit", limit, `give a whole number from 1 to ${MAX_LIMIT}`);
  }
  if (type !== undefined && type?.kind !== "type") throw wrong("type", type, "give one such as as.Create");
  const items: LdNode[] = [];
  if (!isUsableId(collection)) return { items, next: undefined };
  const members = await membersOf(reader, collection);
  const owner = members && (await reader.getObject(collection))?.owner;
  let next = cursor ?? undefined;
  let searched = 0;
  do {
    const wanted = limit - items.length;
    // The first read hopes for a page of matches. Later ones take more, where a page can end at any item.
    const page: (MemberPage & { cursors?: string[] }) | undefined = members
      ? await members.page({ cursor: next, limit: wanted, reader: owner, publicOnly: false })
      : await rowsOf(reader, collection, next, searched === 0 ? wanted : SEARCH_BATCH);
    next = page?.next;
    searched += page?.items.length || 1;
    for (const [index, node] of (await nodesOf(site, reader, page?.items ?? [])).entries()) {
      if (type && !node.is(type)) continue;
      if (items.length === limit && page?.cursors) return { items, next: page.cursors[index - 1] };
      items.push(node);
    }
  } while (next !== undefined && items.length < limit && searched < MAX_SEARCHED);
  return { items, next };
}
