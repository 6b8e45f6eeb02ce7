import type { LdNode } from "@quadrille/core";
import { isSameOrigin } from "@quadrille/remote";
import { isTransientId } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoreReader } from "../store.js";
import { setOf } from "./names.js";
import { isKind, itemsOf } from "./objects.js";

const MAX_SEARCHED_ITEMS = 100_000;

/**
 * An actor's activities in a collection, newest first, without those that it has withdrawn. This is slow, and is for
 * what no index has: the first release kept none.
 */
export async function* searchActivities(
  site: Site,
  reader: StoreReader,
  collection: string,
  actor: string,
): AsyncGenerator<LdNode> {
  let count = 0;
  for await (const id of itemsOf(reader, collection)) {
    if (++count > MAX_SEARCHED_ITEMS) return;
    const stored = isTransientId(id) || isSameOrigin(id, actor) ? await reader.getObject(id) : undefined;
    if (stored?.owner !== actor || !isKind(stored, "activity")) continue;
    if (!(await reader.hasItem(setOf.withdrawn(actor), id))) yield site.engine.read(stored.json);
  }
}
