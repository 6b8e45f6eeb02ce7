import { type LdNode, QuadrilleError } from "@quadrille/core";
import { quote } from "@quadrille/core/internal";
import { idOf, isUsableId, readAny } from "../nodes.js";
import type { Site } from "../site.js";
import { ACTOR_COLLECTIONS } from "../state/names.js";
import { isKind } from "../state/objects.js";
import type { Layer, Members } from "./layer.js";

const BATCH = 1000;

export const idOfItem = (item: LdNode | string): string | undefined =>
  typeof item === "string" ? item : idOf(item);

/** The items of a collection, if the application keeps them. */
export async function findMembers(
  site: Site,
  layer: Layer,
  collection: string,
): Promise<Members | undefined> {
  const { application, engine } = site;
  const found = application.collectionFor(collection);
  if (!found) return undefined;
  // Where the application has users of its own, its tables have no place for the store's.
  if (application.actors && isKind(await layer.base.getObject(collection), ...ACTOR_COLLECTIONS))
    return undefined;
  const [source, parameters] = found;
  const wrong = (fault: string) =>
    new QuadrilleError("invalid-argument", `a page of ${quote(collection)} ${fault}`);

  function itemOf(given: unknown): LdNode | string {
    if (typeof given !== "string" && !(given instanceof URL)) {
      const node = readAny(engine, given);
      return node.isReference && node.id !== undefined ? node.id : node;
    }
    if (isUsableId(String(given))) return String(given);
    throw wrong(`has the item ${quote(given)}; give an absolute id, a node or JSON`);
  }

  const members: Members = {
    async page(range) {
      const page = await layer.ask((context) => source.page(parameters, { ...context, ...range }));
      if (!page) return undefined;
      if (!Array.isArray(page.items)) throw wrong("has no items; give { items, next }");
      const next = page.next?.toString();
      if (next !== undefined && next === range.cursor)
        throw wrong("leads to itself; give no next on the last");
      return { items: page.items.map(itemOf), next };
    },
    async count(publicOnly) {
      const count = await layer.ask((context) => source.count?.(parameters, { ...context, publicOnly }));
      // PostgreSQL's driver gives a count as text.
      return count === undefined ? undefined : Number(count);
    },
    async *ids() {
      const reader = (await layer.getObject(collection))?.owner;
      let cursor: string | undefined;
      do {
        const page = await members.page({ cursor, limit: BATCH, reader, publicOnly: false });
        yield* page?.items.flatMap((item) => idOfItem(item) ?? []) ?? [];
        cursor = page?.next;
      } while (cursor !== undefined);
    },
    async has(id) {
      if (source.has) return Boolean(await layer.ask((context) => source.has?.(parameters, id, context)));
      for await (const each of members.ids()) if (each === id) return true;
      return false;
    },
    add: async (id) => void (await layer.ask((context) => source.add?.(parameters, id, context))),
    remove: async (id) => void (await layer.ask((context) => source.remove?.(parameters, id, context))),
  };
  return members;
}
