import { type LdNode, QuadrilleError } from "@quadrille/core";
import { hasMoreValues, quote } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { Allowance } from "../load/allowance.js";
import type { Site } from "../site.js";
import { isKind, present } from "../state/objects.js";
import type { StoredItem, StoredObject } from "../store.js";

/** A collection as one viewer sees it. */
export interface View {
  readonly site: Site;
  readonly collection: StoredObject;
  readonly viewer: string | undefined;
  readonly mayRead: (object: StoredObject) => Promise<boolean>;
}

/** How many pages' worth of an outbox is searched for what a viewer may see, before a shorter page is given. */
export const MAX_SEARCHED_PAGES = 10;

const isPastLimit = (error: unknown) => error instanceof QuadrilleError && error.option !== undefined;

export const isOwner = ({ collection, viewer }: View) => collection.owner === viewer;

export async function collectionFor(view: View): Promise<LdNode> {
  const { site, collection } = view;
  const totalItems = await site.store.countItems(collection.id, { publicOnly: !isOwner(view) });
  const node = await present(site, site.store, collection);
  return node.with(as.totalItems, totalItems).with(as.first, `${collection.id}?page=first`);
}

/**
 * An inbox or outbox shows its activities; any other collection, ids. So does what has more than `maxValues`, which
 * the first release let in.
 */
async function show(
  view: View,
  { id }: StoredItem,
  allowance: Allowance,
): Promise<LdNode | string | undefined> {
  const { site, collection, mayRead } = view;
  const { store, limits } = site;
  if (!isKind(collection, "inbox", "outbox")) return id;
  const stored = await store.getObject(id);
  const isVisible = async (object: StoredObject) => !site.isLocal(object.id) || mayRead(object);
  if (!stored || !(isOwner(view) || (await isVisible(stored)))) return undefined;
  if (hasMoreValues(stored.json, limits.maxValues)) return id;
  const mayShow = (object: StoredObject) =>
    !hasMoreValues(object.json, limits.maxValues) && isVisible(object);
  try {
    const activity = await present(site, store, stored, mayShow, allowance);
    allowance.spend(stored.json);
    return activity;
  } catch (error) {
    if (isPastLimit(error)) return id;
    throw error;
  }
}

/** An activity that is near the engine's limits must not take its page with it: it is given by its id. */
export function fitItems(items: (LdNode | string)[], pageOf: (items: (LdNode | string)[]) => LdNode): LdNode {
  function attempt(some: (LdNode | string)[]): LdNode | undefined {
    try {
      return pageOf(some);
    } catch (error) {
      if (isPastLimit(error)) return undefined;
      throw error;
    }
  }
  return (
    attempt(items) ??
    attempt(items.map((item) => (attempt([item]) ? item : String(item)))) ??
    pageOf(items.map(String))
  );
}

export const noPage = (page: string) =>
  new QuadrilleError("invalid-query", `${quote(page)} is no page; follow the collection's first and next`);

function positionIn(page: string): number | undefined {
  if (/^\d{1,15}$/.test(page)) return Number(page);
  if (page === "first") return undefined;
  throw noPage(page);
}

/** A page is named by the position after which it goes on, so new items do not shift it. */
export async function pageFor(view: View, page: string): Promise<LdNode> {
  const { site, collection, viewer } = view;
  const { pageSize } = site.limits;
  const isSearched = isKind(collection, "outbox") && viewer !== undefined && !isOwner(view);
  const limit = isSearched ? pageSize * MAX_SEARCHED_PAGES : pageSize;
  const publicOnly = !isOwner(view) && !isSearched;
  const rows = await site.store.listItems(collection.id, {
    limit: limit + 1,
    before: positionIn(page),
    publicOnly,
  });

  const items: (LdNode | string)[] = [];
  const allowance = new Allowance(site.limits);
  let used = 0;
  while (items.length < pageSize && !allowance.isSpent && used < Math.min(rows.length, limit)) {
    const item = await show(view, rows[used++] as StoredItem, allowance);
    if (item) items.push(item);
  }
  const next = used < rows.length ? `${collection.id}?page=${rows[used - 1]?.position}` : undefined;
  const isOrdered =
    !isKind(collection, "collection") || site.engine.read(collection.json).is(as.OrderedCollection);
  const type = isOrdered ? as.OrderedCollectionPage : as.CollectionPage;
  const fields = { id: `${collection.id}?page=${page}`, partOf: collection.id, next };
  return fitItems(items, (fitting) => site.engine.create(type, { ...fields, items: fitting }));
}
