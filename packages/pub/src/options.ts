import type { Engine, JsonObject, LdNode } from "@quadrille/core";
import type { HttpClientOptions } from "@quadrille/remote";
import type { Actors, Awaitable, HookContext } from "./application/types.js";
import type { PubEvent } from "./events.js";
import type { NodeInfoFields, WebFingerLink } from "./http/discovery-types.js";
import type { Store } from "./store.js";

/** Makes ids: URLs or paths on the pub's origin, with no query or fragment. Ids already made stay as they are. */
export interface IdScheme {
  /** The default is `/users/<name>`. */
  actor(name: string): string;
  /** A new id for an activity or object. The default is `/activities/<uuid>` or `/objects/<uuid>`. */
  object(node: LdNode, actorId: string): string;
  /** An actor's `inbox`, `outbox`, `followers`, `following` or `liked`, the `likes`, `shares` or `replies` of any object, or what `ensureCollection` is asked for. */
  collection(ownerId: string, name: string): string;
  /** The default is `/inbox`. */
  readonly sharedInbox: string;
}

/** A request that is about to be allowed or refused. */
export interface Access {
  /** A GET, a POST to an inbox, a POST to an outbox, or with `authorizeChanges` a change of a local collection. */
  readonly action: "read" | "deliver" | "publish" | "change";
  /** Who asks, if that is known. */
  readonly actor: string | undefined;
  /** The id of the object, collection, inbox or outbox. */
  readonly target: string;
  /** What is posted. */
  readonly activity?: LdNode;
  /** The decision that the pub would take. */
  readonly isAllowed: boolean;
}

/** `manual` leaves a Follow for the application to answer. */
export type FollowAnswer = "accept" | "reject" | "manual";

export interface Limits {
  /** The largest body that an inbox or outbox takes. The default is 1 MiB. */
  readonly maxBodyBytes: number;
  /** The most JSON values in a body, in a fetched document, and roughly on a page. The default is 25,000. */
  readonly maxValues: number;
  /** How many requests may wait for keys to be fetched. Each 64 KiB of a body count as one more. The default is 2,000. */
  readonly maxKeyWaits: number;
  /** After how many bytes of activities a page of an inbox or outbox ends. The default is 1 MiB. */
  readonly maxPageBytes: number;
  /** How many objects may be embedded in a document that is published. The default is 1,000. */
  readonly maxEmbedded: number;
  /** How deep collections among the recipients are expanded, up to `Infinity`. The default is 2. */
  readonly maxCollectionDepth: number;
  /** How many recipients of one activity are taken from other servers' collections. The default is 1,000. */
  readonly maxCollectionItems: number;
  /** How many links are followed in search of a local object before forwarding, up to `Infinity`. The default is 4. */
  readonly maxForwardDepth: number;
  /** For how many milliseconds an activity's deliveries are tried, and a Delete can be undone. The default is 7 days. */
  readonly maxDeliveryAge: number;
  /** For how many milliseconds `lookup` gives an actor from the cache. The default is an hour. */
  readonly maxProfileAge: number;
  /** How many jobs this process runs at once. The default is 128. */
  readonly concurrency: number;
  /** The items on a page of a collection. The default is 20. */
  readonly pageSize: number;
}

/** `Data` is the type of the value that `handle` takes, and `Client` that of the store's connection. */
export interface PubOptions<Data = unknown, Client = unknown>
  extends Partial<Limits>,
    Pick<HttpClientOptions, "allowLoopback" | "timeout" | "userAgent" | "transport"> {
  /** Its vocabularies decide which types are known. `as` and `sec` are added where it lacks them. */
  readonly engine: Engine;
  readonly store: Store<Client>;
  /** The public origin, such as `https://social.example`. */
  readonly origin: string;
  /** The domain in handles, where that is not the origin's host. Its `/.well-known/webfinger` must lead to the pub. */
  readonly handleDomain?: string;
  /** The application's own users, beside those that `ensureActor` makes. */
  readonly actors?: Actors<Data, Client>;
  /** Whether `handle` gives `undefined` in place of 404, for what is missing or private. The default is false. */
  readonly fallThrough?: boolean;
  /** Whether clients may post to outboxes. The default is true. */
  readonly social?: boolean;
  /** Whether inboxes take posts and activities go to other servers. The default is true. */
  readonly federating?: boolean;

  /** The id of the local actor whose client sent a request. Without it no client is known. */
  readonly authenticateClient?: (
    request: Request,
    context: HookContext<Data, Client>,
  ) => Awaitable<string | undefined>;
  /** The id of the remote actor who sent a request. `verify` is the default, which checks its HTTP signature. */
  readonly authenticateServer?: (
    request: Request,
    context: HookContext<Data, Client> & {
      readonly body: Uint8Array;
      readonly verify: () => Promise<string>;
    },
  ) => Awaitable<string | undefined>;
  /** Has the last word on each request. With it, every signed GET is verified. */
  readonly authorize?: (access: Access, context: HookContext<Data, Client>) => Awaitable<boolean>;
  /**
   * Whether `authorize` is also asked to let another server's Add or Remove change a local collection. The default is
   * false, and all of those are refused.
   */
  readonly authorizeChanges?: boolean;
  /** Whether the whole server shuns a remote actor: its posts get 403, and it is sent and shown nothing private. */
  readonly isBlocked?: (actorId: string, context: HookContext<Data, Client>) => Awaitable<boolean>;
  /** The answer to a Follow. The default accepts, unless the actor has `manuallyApprovesFollowers`. */
  readonly onFollow?:
    | FollowAnswer
    | ((follow: LdNode, followedId: string, context: HookContext<Data, Client>) => Awaitable<FollowAnswer>);
  /** Which blocked actors are sent the Block. The default, `followers`, is those who follow or have asked to. */
  readonly deliverBlocks?: "followers" | "always" | "never";
  /** Whether an activity that qualifies is forwarded to a local collection. The default is true. */
  readonly shouldForward?: (
    activity: LdNode,
    collectionId: string,
    context: HookContext<Data, Client>,
  ) => Awaitable<boolean>;
  /**
   * Chooses and orders the actors who are sent an activity. It runs in the worker, once for each page of them. A
   * shared inbox gives a post to all the followers on its server, also to one who is left out.
   */
  readonly recipients?: (
    activity: LdNode,
    actorIds: string[],
    context: HookContext<Data, Client>,
  ) => Awaitable<Iterable<string>>;

  readonly ids?: Partial<IdScheme>;
  /** The JSON that is served and delivered for a node. The default is `engine.write`. */
  readonly serialize?: (node: LdNode, context: HookContext<Data, Client>) => JsonObject;
  /** Signatures to put in public activities, so that other servers can forward them. The default is none. */
  readonly documentSignatures?: readonly ("proof" | "rsa")[];
  /** The milliseconds to wait after a job's nth failure, or `undefined` to give up. */
  readonly retryDelay?: (failures: number) => number | undefined;
  /** The clock, in milliseconds. The default is `Date.now`. */
  readonly now?: () => number;
  /** Is told what happens, and any `data` of the call in which it did. The default prints errors and warnings to standard error. */
  readonly log?: (event: PubEvent, context?: { readonly data: Data }) => void;
  /** What NodeInfo reports. The name takes lower-case letters, digits and hyphens. */
  readonly software?: { readonly name: string; readonly version: string };
  /** What else NodeInfo reports. */
  readonly nodeInfo?: NodeInfoFields | ((context: HookContext<Data, Client>) => Awaitable<NodeInfoFields>);
  /** Further links for an actor's WebFinger record, which has the actor's id and its `url` already. */
  readonly webFingerLinks?: (
    actor: LdNode,
    context: HookContext<Data, Client>,
  ) => Awaitable<readonly WebFingerLink[]>;
}
