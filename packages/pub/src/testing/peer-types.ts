import type { JsonObject } from "@quadrille/core";

/** A document as a scripted peer reads and writes it: as plain JSON, like most servers. */
export type PeerDocument = JsonObject & { id: string; type: string };

/** What a peer knows while it makes an activity. */
export interface PeerFacts {
  readonly origin: string;
  /** How many activities and posts it has made. */
  readonly serial: number;
  /** The present time, in whole seconds. */
  readonly time: string;
  /** For an Accept, whether the Follow came from an actor who follows already. */
  readonly isRepeat?: boolean | undefined;
  freshId(): string;
}

/** How a server departs from what ActivityPub leads one to expect. */
export interface PeerHabits {
  /** The default is `/users/pat`. */
  userId?(origin: string): string;
  /** With this, other servers follow a Group, which sends what the user does inside its own Announce. */
  communityId?(origin: string): string;
  /** The id of the key that an actor lists. The default ends in `#main-key`. */
  keyId?(actor: string): string;
  /** The key id in its signatures, where that is another. */
  signingKeyId?(actor: string): string;
  /** Whether its activities have an RsaSignature2017. */
  readonly signsDocuments?: boolean;
  /** The default is `Note`. */
  readonly postType?: string;
  /** An activity as it is sent, given the usual form with a fresh id. */
  shape?(activity: PeerDocument, facts: PeerFacts): JsonObject;
  /** Whether a second Follow leaves the id of the first in place. */
  readonly keepsFirstFollow?: boolean;
  /** Whether an Undo ends a follow only if it has that Follow's id. */
  readonly undoesFollowById?: boolean;
  /** Whether an activity from a followed actor ends a follow that was accepted. By default a Reject or a Block does. */
  endsFollow?(activity: PeerDocument, sender: PeerDocument): boolean;
  /** Whether it answers 400. */
  refuses?(activity: PeerDocument): boolean;
  /** The paths that it asks an unknown server for, with their media types, before it serves that server anything. */
  readonly probes?: Readonly<Record<string, string>>;
}

/** What a peer believes, from the activities that it has taken. */
export interface PeerState {
  /** Every activity whose signature held, oldest first. */
  readonly received: readonly PeerDocument[];
  /** Each follower, with the id of its Follow. */
  readonly followers: ReadonlyMap<string, string>;
  readonly following: ReadonlyMap<string, "pending" | "accepted">;
  /** The content of each post that the user is shown, by the post's id. */
  readonly timeline: ReadonlyMap<string, string>;
  /** The user's posts that are liked. */
  readonly likes: ReadonlySet<string>;
  /** The actors who block the user. */
  readonly blockers: ReadonlySet<string>;
}

/** A request that a peer has made. */
export interface PeerDelivery {
  /** Sends the same bytes again. */
  replay(): Promise<Response>;
  /** Sends the same activity with a new signature. */
  retry(): Promise<Response>;
}

/** A post as it is served. */
interface Post {
  readonly id: string;
  readonly attributedTo: string;
}

/** Another server, with one user. Each action gives the activity that it sent, and rejects unless that got 202. */
export interface TestPeer extends PeerState {
  /** The id of its user. */
  readonly user: string;
  /** Whom other servers follow to get the user's posts: the user, or its community. */
  readonly publisher: string;
  /** What it serves, by URL. A number is a status, which an inbox then answers too. */
  readonly documents: Map<string, JsonObject | number>;
  readonly sent: readonly PeerDelivery[];

  /** Delivers any activity to an actor. A missing `id`, `actor` or `@context` is filled in. */
  send(activity: JsonObject, recipient: string): Promise<PeerDocument>;
  follow(actor: string): Promise<PeerDocument>;
  unfollow(actor: string): Promise<PeerDocument>;
  like(post: Post): Promise<PeerDocument>;
  unlike(post: Post): Promise<PeerDocument>;
  block(actor: string): Promise<PeerDocument>;
  /** Posts in public, to its followers, and gives the post. */
  post(content: string, fields?: JsonObject): Promise<PeerDocument & Post>;
  edit(post: PeerDocument, content: string): Promise<PeerDocument>;
  delete(post: PeerDocument): Promise<PeerDocument>;
  /** Undoes a Delete. */
  restore(deletion: PeerDocument): Promise<PeerDocument>;
  pin(post: PeerDocument): Promise<PeerDocument>;
  unpin(post: PeerDocument): Promise<PeerDocument>;
}
