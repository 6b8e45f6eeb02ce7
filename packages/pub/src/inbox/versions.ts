// How the objects of an Update compare with the stored ones.
import type { LdNode } from "@quadrille/core";
import { canonicalJson } from "@quadrille/core/internal";
import { as } from "@quadrille/vocab-as";
import { objectsOf } from "../nodes.js";
import type { Site } from "../site.js";
import { find, isKind } from "../state/objects.js";
import type { StoreReader } from "../store.js";

const timeOf = (node: LdNode) => node.get(as.updated)?.getTime();

/** A version with no `updated` is taken for the latest. */
export const isOlder = (version: LdNode, other: LdNode): boolean =>
  (timeOf(version) ?? Infinity) < (timeOf(other) ?? 0);

/** Whether an object that is stored and not deleted passes a test beside its stored version. One is read at a time. */
async function someVersion(
  site: Site,
  reader: StoreReader,
  update: LdNode,
  test: (sent: LdNode, stored: LdNode) => boolean,
): Promise<boolean> {
  for (const object of objectsOf(update)) {
    const stored = await find(reader, object.id);
    if (stored && !isKind(stored, "tombstone") && test(object, site.engine.read(stored.json))) return true;
  }
  return false;
}

export const isNewerThanStored = (site: Site, reader: StoreReader, update: LdNode): Promise<boolean> =>
  someVersion(site, reader, update, (sent, stored) => (timeOf(sent) ?? 0) > (timeOf(stored) ?? 0));

export function changesStored(site: Site, reader: StoreReader, update: LdNode): Promise<boolean> {
  const meaningOf = (node: LdNode) => canonicalJson(site.engine.expand(node));
  const differs = (sent: LdNode, stored: LdNode) =>
    !isOlder(sent, stored) && meaningOf(sent) !== meaningOf(stored);
  return someVersion(site, reader, update, differs);
}
