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

/** Each object that is stored and not deleted, with its stored version. */
async function versionsOf(site: Site, reader: StoreReader, update: LdNode): Promise<[LdNode, LdNode][]> {
  const pairs: [LdNode, LdNode][] = [];
  for (const object of objectsOf(update)) {
    const stored = await find(reader, object.id);
    if (stored && !isKind(stored, "tombstone")) pairs.push([object, site.engine.read(stored.json)]);
  }
  return pairs;
}

export async function isNewerThanStored(site: Site, reader: StoreReader, update: LdNode): Promise<boolean> {
  const versions = await versionsOf(site, reader, update);
  return versions.some(([sent, stored]) => (timeOf(sent) ?? 0) > (timeOf(stored) ?? 0));
}

export async function changesStored(site: Site, reader: StoreReader, update: LdNode): Promise<boolean> {
  const meaningOf = (node: LdNode) => canonicalJson(site.engine.expand(node));
  const versions = await versionsOf(site, reader, update);
  return versions.some(([sent, stored]) => !isOlder(sent, stored) && meaningOf(sent) !== meaningOf(stored));
}
