// GoToSocial reads only the inline items of an actor's `featured`, and none of its pages.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { findLocal, isKind, present } from "../state/objects.js";
import type { View } from "./collections.js";

const FEATURED = "http://joinmastodon.org/ns#featured";

export async function isFeatured({ site, collection }: View): Promise<boolean> {
  const owner = isKind(collection, "collection") ? await site.store.getObject(collection.owner) : undefined;
  return owner !== undefined && site.engine.read(owner.json).has(FEATURED, collection.id);
}

/** A collection with the items of its first page: local ones whole, and only those that the viewer may read. */
export async function withItemsInline(view: View, collection: LdNode, firstPage: LdNode): Promise<LdNode> {
  const { site, mayRead } = view;
  const items: (LdNode | string)[] = [];
  for (const item of firstPage.all(as.items)) {
    const stored = item.isReference ? await findLocal(site, site.store, item.id) : undefined;
    if (!stored) items.push(item.isReference ? (item.id as string) : item);
    else if (!isKind(stored, "tombstone") && (await mayRead(stored))) {
      items.push(await present(site, site.store, stored, mayRead));
    }
  }
  const inline = collection.with(as.items, items);
  // Mastodon reads `first` where there is one, and would have to fetch each item.
  return firstPage.has(as.next) ? inline : inline.without(as.first).with(as.totalItems, items.length);
}
