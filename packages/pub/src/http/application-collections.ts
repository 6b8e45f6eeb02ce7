// The collections whose items the application keeps. It is told who reads, but what it gives is checked all the same.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import type { Members } from "../application/layer.js";
import { idOfItem } from "../application/members.js";
import { audienceOf, mayNameObject, objectOf } from "../application/objects.js";
import { findLocal, isKind, present } from "../state/objects.js";
import { fitItems, isOwner, MAX_SEARCHED_PAGES, noPage, type View } from "./collections.js";

type Item = LdNode | string;

const AFTER = "after:";

const listsActors = ({ collection }: View) => isKind(collection, "followers", "following");

/** An item as the viewer is shown it, unless it is not for them. */
async function show(view: View, item: Item): Promise<Item | undefined> {
  const { site, collection, mayRead } = view;
  const id = idOfItem(item);
  if (listsActors(view)) return id;
  if (isOwner(view)) return item;
  if (isKind(collection, "inbox")) return undefined;
  if (typeof item === "string") {
    const stored = await findLocal(site, site.store, item);
    return (stored ? await mayRead(stored) : !mayNameObject(site, item)) ? item : undefined;
  }
  const described = objectOf(site, id ?? collection.id, item);
  // What has neither a local author nor an audience is no post, but a tag or a link.
  if (described.owner === site.origin && audienceOf(item).length === 0)
    return id === undefined || (await show(view, id)) ? item : undefined;
  return (await mayRead(described)) ? item : undefined;
}

/** Reads on until so many items can be shown. So a page is not short, and does not end, where one is hidden. */
async function gather(
  view: View,
  members: Members,
  size: number,
  from: string | undefined,
  publicOnly: boolean,
) {
  const found = { items: [] as Item[], next: from, hidesAny: false };
  let room = view.site.limits.pageSize * MAX_SEARCHED_PAGES;
  do {
    const limit = Math.min(size - found.items.length, room);
    const page = await members.page({ cursor: found.next, limit, reader: view.viewer, publicOnly });
    if (!page) return undefined;
    for (const item of page.items) {
      const shown = await show(view, item);
      if (shown) found.items.push(shown);
      else found.hidesAny = true;
    }
    found.next = page.next;
    room -= limit;
  } while (found.next !== undefined && found.items.length < size && room > 0);
  return found;
}

export async function applicationCollectionFor(view: View, members: Members): Promise<LdNode | undefined> {
  const { site, collection } = view;
  const publicOnly = !isOwner(view);
  const size = publicOnly && !listsActors(view) ? site.limits.pageSize * MAX_SEARCHED_PAGES : 1;
  const found = await gather(view, members, size, undefined, publicOnly);
  if (!found) return undefined;
  // An application whose pages hold what is private is not trusted to have left that out of its count.
  const counted = found.hidesAny ? undefined : await members.count(publicOnly);
  const totalItems = counted ?? (found.next === undefined ? found.items.length : undefined);
  const node = await present(site, site.store, collection);
  return node.with(as.totalItems, totalItems).with(as.first, `${collection.id}?page=first`);
}

/** Whether a cursor may lead to something for the viewer. A link to an empty page would show that items are hidden. */
async function leadsOn(view: View, members: Members, cursor: string | undefined): Promise<boolean> {
  if (cursor === undefined || isOwner(view) || listsActors(view)) return cursor !== undefined;
  const rest = await gather(view, members, 1, cursor, view.viewer === undefined);
  return rest !== undefined && (rest.items.length > 0 || rest.next !== undefined);
}

export async function applicationPageFor(
  view: View,
  members: Members,
  page: string,
): Promise<LdNode | undefined> {
  const { site, collection, viewer } = view;
  if (page !== "first" && (!page.startsWith(AFTER) || page.includes("\0"))) throw noPage(page);
  const cursor = page === "first" ? undefined : page.slice(AFTER.length);
  const found = await gather(view, members, site.limits.pageSize, cursor, viewer === undefined);
  if (!found) return undefined;
  const urlOf = (after: string | undefined) =>
    `${collection.id}?${new URLSearchParams({ page: after === undefined ? "first" : AFTER + after })}`;
  const next = (await leadsOn(view, members, found.next)) ? urlOf(found.next) : undefined;
  const fields = { id: urlOf(cursor), partOf: collection.id, next };
  return fitItems(found.items, (items) => site.engine.create(as.OrderedCollectionPage, { ...fields, items }));
}
