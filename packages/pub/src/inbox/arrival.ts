import type { LdNode } from "@quadrille/core";
import type { Site } from "../site.js";
import type { Transaction } from "../store.js";

/** An activity whose actor is proven. */
export interface Arrival {
  /** It has an id. */
  readonly activity: LdNode;
  readonly actor: string;
  /** The text to forward. */
  readonly text: string;
  /** The local actors that it was delivered to; none at the shared inbox. */
  readonly recipients: readonly string[];
  /** Who sent the request. Without one it comes from this server, and its recipients are complete. */
  readonly signer?: string;
  /** When the actor's own server signed the request. Anyone else could pass on an old activity at any time. */
  readonly signedAt?: number | undefined;
  /** The group in whose Announce it came. */
  readonly announcer?: string;
  /** Whether the actor is known to moderate that group. */
  readonly isModerator?: boolean;
  /** The local collections that `authorize` lets it change. */
  readonly granted?: ReadonlySet<string> | undefined;
  /** What it leads to and the store lacks, by id, as each origin serves it. */
  readonly fetched?: ReadonlyMap<string, LdNode>;
}

/** What a side effect works with. */
export interface Reception
  extends Pick<Arrival, "actor" | "announcer" | "isModerator" | "granted" | "fetched"> {
  readonly site: Site;
  readonly tx: Transaction;
  /** Whether the actor is local, so that its outbox has changed its objects already. */
  readonly isLocal: boolean;
}
