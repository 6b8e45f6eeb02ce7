// The address book: where remote actors take deliveries, so that a fan-out fetches nobody it has met.
import type { LdNode } from "@quadrille/core";
import { as } from "@quadrille/vocab-as";
import { idOf } from "../nodes.js";
import type { Site } from "../site.js";
import type { StoreReader, Transaction } from "../store.js";
import { keyOf } from "./names.js";

export interface Address {
  /** Missing once it has answered that it is gone. */
  readonly inbox?: string | undefined;
  readonly sharedInbox?: string | undefined;
  readonly followers?: string | undefined;
  /** Missing where it is not known. */
  readonly isGroup?: boolean;
}

export function addressIn(site: Site, actor: LdNode): Address {
  const remote = (id: string | undefined) => (id === undefined || site.isLocal(id) ? undefined : id);
  return {
    inbox: remote(idOf(actor.get(as.inbox))),
    sharedInbox: remote(idOf(actor.get(as.endpoints)?.get(as.sharedInbox))),
    followers: idOf(actor.get(as.followers)),
    isGroup: actor.is(as.Group),
  };
}

export async function findAddresses(reader: StoreReader, actors: readonly string[]) {
  const texts = await reader.getValues(actors.map(keyOf.address));
  return texts.map((text) => (text === undefined ? undefined : (JSON.parse(text) as Address)));
}

export const saveAddress = (tx: Transaction, actor: string, address: Address | undefined): Promise<void> =>
  tx.setValue(keyOf.address(actor), address && JSON.stringify(address));
