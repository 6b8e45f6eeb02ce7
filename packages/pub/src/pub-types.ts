import type { LdNode, NodeOf, PropertyToken, TypeToken } from "@quadrille/core";
import type { HttpClient, HttpClientOptions } from "@quadrille/remote";
import type {
  CallContext,
  CollectionSource,
  PathParameters,
  PrivateKey,
  RouteHandler,
} from "./application/types.js";
import type { Transaction } from "./store.js";

/** A node that has an id. */
export type IdentifiedNode = LdNode & { readonly id: string };

export interface InboxContext<Data = unknown> extends CallContext<Data> {
  /** The id of the activity's actor, who is known to have made it. */
  readonly actor: string;
  /** That actor's profile, from the cache. If it could not be fetched, the node has only its id. */
  readonly sender: IdentifiedNode;
  /** The ids of the local actors whose inboxes it went to when it first arrived. */
  readonly recipients: readonly string[];
  /** The id of the followed group, if the activity came inside that group's Announce. */
  readonly announcer?: string;
}

export interface OutboxContext<Data = unknown> extends CallContext<Data> {
  /** The id of the local actor who publishes. */
  readonly actor: string;
}

export type Handler<Node, Context> = (activity: Node, context: Context) => unknown;

type InTransaction<Context, Client> = Context & {
  readonly transaction: Transaction<Client> & { readonly client: Client };
};

/**
 * The handlers of inboxes or of outboxes. A type stands for its subtypes too. All but `afterCommit` run inside
 * the activity's transaction, which `pub.publish` and `pub.get` then join: they must not wait for the network,
 * and if one throws, nothing is kept.
 */
export interface Handlers<Context, Client = unknown> {
  /** Runs after the default side effect. */
  on<Type extends TypeToken>(
    type: Type,
    handler: Handler<NodeOf<Type>, InTransaction<Context, Client>>,
  ): this;
  /** Runs in place of the default side effect and its checks, which `runDefault` still gives. */
  replace<Type extends TypeToken>(
    type: Type,
    handler: Handler<
      NodeOf<Type>,
      InTransaction<Context, Client> & { readonly runDefault: () => Promise<void> }
    >,
  ): this;
  /** Runs for an activity that has neither a default side effect nor another handler. */
  otherwise(handler: Handler<LdNode, InTransaction<Context, Client>>): this;
  /** Runs as a job once the activity is committed, at least once, and again if it throws. It may use the network. */
  afterCommit<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, Context>): this;
}

type Items = Iterable<unknown> | AsyncIterable<unknown>;

/** What an actor brings from its former server. Each list is oldest first, and holds ids, nodes or JSON. */
export interface ActorImport {
  /** The private halves of the profile's keys. */
  readonly keys?: PrivateKey | readonly PrivateKey[];
  /** Actors. One that is given with its `inbox` is not fetched for it. */
  readonly followers?: Items;
  /** Actors, or the Follows by which they are followed. */
  readonly following?: Items;
  /** Objects, or the activities of an outbox. */
  readonly posts?: Items;
}

export interface PageOptions<Type extends TypeToken = TypeToken> {
  /** The most items to give, up to 1,000. The default is `pageSize`. */
  readonly limit?: number | undefined;
  /** The `next` of the page before. */
  readonly cursor?: string | null | undefined;
  /** Gives only the items of this type, or of its subtypes. */
  readonly type?: Type | undefined;
}

export interface Page<Node = LdNode> {
  /** Newest first. */
  readonly items: Node[];
  /** The cursor of the next page, if there may be more. */
  readonly next: string | undefined;
}

export interface PruneOptions {
  /** How many milliseconds ago something must have arrived. */
  readonly olderThan: number;
  /** Whether to keep a post, or an activity that has none. It runs in a transaction, as a handler does. */
  readonly keep?: (node: LdNode) => boolean | Promise<boolean>;
}

/** An ActivityPub server. An actor is given as its id or its node; a document as a node, JSON or JSON text. */
export interface Pub<Data = unknown, Client = unknown> {
  /** Answers a request, or gives `undefined` for one that is not ActivityPub's. Hooks and handlers get `data`. */
  handle(request: Request, options?: { readonly data?: Data }): Promise<Response | undefined>;
  readonly inbox: Handlers<InboxContext<Data>, Client>;
  readonly outbox: Handlers<OutboxContext<Data>, Client>;
  /**
   * Serves the application's documents at a path, to those whom they are addressed to. Side effects find them too.
   *
   * @example
   * pub.route("/posts/{id}", ({ id }) => noteOf(id));
   */
  route<Path extends string>(path: Path, handler: RouteHandler<PathParameters<Path>, Data, Client>): void;
  /**
   * Serves a collection whose items the application keeps: a new one, or in place of the one with that path.
   *
   * @example
   * pub.collection("/users/{name}/followers", { page: ({ name }, { cursor, limit }) => followersOf(name, cursor, limit) });
   */
  collection<Path extends string>(
    path: Path,
    source: CollectionSource<PathParameters<Path>, Data, Client>,
  ): void;
  /** The id of the remote actor who signed a request, unless none did or it is blocked. The body is left unread. */
  verify(request: Request, options?: { readonly data?: Data }): Promise<string | undefined>;

  /** The local actor with this name. A missing one is made from `profile`, with keys and collections. */
  ensureActor(name: string, profile?: unknown): Promise<IdentifiedNode>;
  /** The local actor with this name, or its Tombstone. */
  getActor(name: string): Promise<IdentifiedNode | undefined>;
  /**
   * Stores an actor as its former server served it, with its id and collections, and delivers nothing. Running it
   * again adds what is missing.
   */
  importActor(profile: unknown, options?: ActorImport): Promise<IdentifiedNode>;
  /** Gives a stored actor another handle, and tells its followers. Its id stays, and so does its first name. */
  renameActor(actor: string | LdNode, handle: string): Promise<IdentifiedNode>;
  /** Replaces the keys that the store keeps for an actor, and tells its followers. */
  rotateKeys(actor: string | LdNode): Promise<IdentifiedNode>;
  /**
   * Does what a POST to the actor's outbox does, and gives the activity once it is committed. Unlike a client, it may
   * name other authors than the actor. With `replace`, an Update replaces its object whole, and not only the keys given.
   */
  publish(
    actor: string | LdNode,
    document: unknown,
    options?: { readonly replace?: boolean; readonly client?: Client; readonly data?: Data },
  ): Promise<IdentifiedNode>;
  /**
   * Delivers an activity, or a Create of an object, that the application keeps: its ids stay, and no copy is stored.
   * With `client`, it is a part of the transaction on that connection, and is delivered only if that commits.
   *
   * @example
   * await client.query("BEGIN");
   * await pub.send(actor, noteOf(await insertPost(client)), { client });
   * await client.query("COMMIT");
   */
  send(
    actor: string | LdNode,
    document: unknown,
    options?: { readonly client?: Client; readonly data?: Data },
  ): Promise<IdentifiedNode>;
  /** What the store or the application holds under an id or a node's id, local or received, whoever it is addressed to. */
  get(object: string | LdNode | undefined): Promise<LdNode | undefined>;
  /** The ids in a local or stored collection, newest first. */
  items(collection: string | LdNode | undefined): AsyncIterable<string>;
  /**
   * A page of a local or stored collection, with its items as `get` gives them, whoever they are addressed to.
   *
   * @example
   * const { items, next } = await pub.page(ada.get(as.inbox), { type: as.Create, limit: 40 });
   */
  page<Type extends TypeToken>(
    collection: string | LdNode | undefined,
    options: PageOptions<Type> & { readonly type: Type },
  ): Promise<Page<NodeOf<Type>>>;
  page(collection: string | LdNode | undefined, options?: PageOptions): Promise<Page>;
  /**
   * A collection of a local actor or object, which is made if it is missing. With a property, such as `toot.featured`
   * or `as.followers`, a stored subject then names the collection by that.
   */
  ensureCollection(subject: string | LdNode, key: PropertyToken | string): Promise<IdentifiedNode>;
  /** Removes what other servers sent before a time, unless it is about something local. Gives how many documents. */
  prune(options: PruneOptions): Promise<number>;
  /**
   * Fetches a URL or a handle, with a request signed by `actor` or else by the instance actor. An actor's profile may
   * come from the cache, unless `actor` or `refresh` is given.
   */
  lookup(
    target: string,
    options?: { readonly actor?: string | LdNode; readonly refresh?: boolean },
  ): Promise<IdentifiedNode>;
  /** Whether a post quotes its own author, or has the quoted author's stamp (FEP-044f). `actor` signs the fetches. */
  verifyQuote(post: LdNode, options?: { readonly actor?: string | LdNode }): Promise<boolean>;
  /** A `fetch` that signs as `actor`, or else as the instance actor. `options` take the place of the pub's own. */
  client(actor?: string | LdNode, options?: Omit<HttpClientOptions, "sign">): HttpClient;

  /** Starts the worker that delivers. Until then, deliveries wait in the store. */
  start(): Promise<void>;
  /** Stops the worker. Requests under way get two seconds; what is unfinished stays in the store. */
  stop(): Promise<void>;
  /** Resolves once no job is running or due. If the worker is not started, it runs for that long. */
  flush(): Promise<void>;
}
