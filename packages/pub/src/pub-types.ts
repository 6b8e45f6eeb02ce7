import type { LdNode, NodeOf, TypeToken } from "@quadrille/core";
import type { HttpClient, HttpClientOptions } from "@quadrille/remote";
import type { Transaction } from "./store.js";

/** A node that has an id. */
export type IdentifiedNode = LdNode & { readonly id: string };

export interface InboxContext {
  /** The id of the activity's actor, who is known to have made it. */
  readonly actor: string;
  /** The ids of the local actors whose inboxes it went to when it first arrived. */
  readonly recipients: readonly string[];
  /** The id of the followed group, if the activity came inside that group's Announce. */
  readonly announcer?: string;
}

export interface OutboxContext {
  /** The id of the local actor who publishes. */
  readonly actor: string;
}

export type Handler<Node, Context> = (activity: Node, context: Context) => unknown;

type InTransaction<Context> = Context & { readonly transaction: Transaction };

/**
 * The handlers of inboxes or of outboxes. A type stands for its subtypes too. All but `afterCommit` run inside
 * the activity's transaction, which `pub.publish` and `pub.get` then join: they must not wait for the network,
 * and if one throws, nothing is kept.
 */
export interface Handlers<Context> {
  /** Runs after the default side effect. */
  on<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, InTransaction<Context>>): this;
  /** Runs in place of the default side effect and its checks, which `runDefault` still gives. */
  replace<Type extends TypeToken>(
    type: Type,
    handler: Handler<NodeOf<Type>, InTransaction<Context> & { readonly runDefault: () => Promise<void> }>,
  ): this;
  /** Runs for an activity that has neither a default side effect nor another handler. */
  otherwise(handler: Handler<LdNode, InTransaction<Context>>): this;
  /** Runs as a job once the activity is committed, at least once, and again if it throws. It may use the network. */
  afterCommit<Type extends TypeToken>(type: Type, handler: Handler<NodeOf<Type>, Context>): this;
}

/** An ActivityPub server. An actor is given as its id or its node; a document as a node, JSON or JSON text. */
export interface Pub {
  /** Answers a request, or gives `undefined` for one that is not ActivityPub's. */
  handle(request: Request): Promise<Response | undefined>;
  readonly inbox: Handlers<InboxContext>;
  readonly outbox: Handlers<OutboxContext>;

  /** The local actor with this name. A missing one is made from `profile`, with keys and collections. */
  ensureActor(name: string, profile?: unknown): Promise<IdentifiedNode>;
  /** The local actor with this name, or its Tombstone. */
  getActor(name: string): Promise<IdentifiedNode | undefined>;
  /**
   * Does what a POST to the actor's outbox does, and gives the activity once it is committed. Unlike a client, it may
   * name other authors than the actor. With `replace`, an Update replaces its object whole, and not only the keys given.
   */
  publish(
    actor: string | LdNode,
    document: unknown,
    options?: { readonly replace?: boolean },
  ): Promise<IdentifiedNode>;
  /** What the store holds under an id or a node's id, local or received, whoever it is addressed to. */
  get(object: string | LdNode | undefined): Promise<LdNode | undefined>;
  /** The ids in a stored collection, newest first. */
  items(collection: string | LdNode | undefined): AsyncIterable<string>;
  /** Fetches a URL or a handle, with a request signed by `actor` or else by the instance actor. */
  lookup(target: string, options?: { readonly actor?: string | LdNode }): Promise<IdentifiedNode>;
  /** A `fetch` that signs as `actor`, or else as the instance actor. `options` take the place of the pub's own. */
  client(actor?: string | LdNode, options?: Omit<HttpClientOptions, "sign">): HttpClient;

  /** Starts the worker that delivers. Until then, deliveries wait in the store. */
  start(): Promise<void>;
  /** Stops the worker. Requests under way get two seconds; what is unfinished stays in the store. */
  stop(): Promise<void>;
  /** Resolves once no job is running or due. If the worker is not started, it runs for that long. */
  flush(): Promise<void>;
}
