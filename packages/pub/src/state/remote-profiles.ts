// The profiles of other servers' actors. They are kept in the store, so that an Update reaches every process.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { normalized, textOf } from "../nodes.js";
import type { IdentifiedNode } from "../pub-types.js";
import type { Site } from "../site.js";
import type { StoreReader, Transaction } from "../store.js";
import { keyOf } from "./names.js";

export interface CachedProfile {
  readonly json: string;
  /** When its server gave it. */
  readonly at: number;
}

export function cachedFormOf({ engine, now }: Site, profile: LdNode): CachedProfile {
  const json = textOf(engine, profile);
  try {
    // A profile whose context had to be fetched is spelled anew, since a transaction cannot fetch that again.
    const isReadable = engine.read(json).has(as.inbox);
    return { json: isReadable ? json : textOf(engine, normalized(engine, profile)), at: now() };
  } catch {
    // One that cannot be spelled anew must not cost its actor the key that it came with.
    return { json, at: now() };
  }
}

export async function findProfiles(reader: StoreReader, actors: readonly string[]) {
  const texts = await reader.getValues(actors.map(keyOf.profile));
  return texts.map((text) => (text === undefined ? undefined : (JSON.parse(text) as CachedProfile)));
}

export async function saveProfile(tx: Transaction, actor: string, profile: CachedProfile): Promise<void> {
  await tx.lock(keyOf.profile(actor));
  const [kept] = await findProfiles(tx, [actor]);
  if (!kept || kept.at <= profile.at) await tx.setValue(keyOf.profile(actor), JSON.stringify(profile));
}

export const forgetProfile = (tx: Transaction, actor: string): Promise<void> =>
  tx.setValue(keyOf.profile(actor), undefined);

/** A profile's text as a node. With no text, the node has only its id. */
export const readProfile = ({ engine }: Site, id: string, json: string | undefined) =>
  engine.read(json ?? { "@id": id }, { base: id }) as IdentifiedNode;

/** What is at hand of an actor, local or remote. */
export async function profileOf(site: Site, reader: StoreReader, actor: string): Promise<IdentifiedNode> {
  const found = site.isLocal(actor)
    ? await reader.getObject(actor)
    : (await findProfiles(reader, [actor]))[0];
  return readProfile(site, actor, found?.json);
}
