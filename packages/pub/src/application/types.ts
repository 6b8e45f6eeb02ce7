// What an application gives a pub to answer for its own users, posts and collections.
import type { KeyObject, webcrypto } from "node:crypto";

export type Awaitable<Value> = Value | Promise<Value>;

/** What every hook and handler is told of the call that it serves. A job has neither `request` nor `data`. */
export interface CallContext<Data = unknown> {
  /** The request that `handle` was given. */
  readonly request?: Request | undefined;
  /** The application's value, from `handle`, `publish` or `send`. */
  readonly data?: Data | undefined;
}

export interface HookContext<Data = unknown, Client = unknown> extends CallContext<Data> {
  /** The connection to query: that of the transaction under way, or else the store's. */
  readonly client: Client;
}

export interface ReadContext<Data = unknown, Client = unknown> extends HookContext<Data, Client> {
  /** The id of the actor who asks, or whose activity is being handled, if that is known. */
  readonly reader: string | undefined;
}

export interface CountContext<Data = unknown, Client = unknown> extends ReadContext<Data, Client> {
  /** Whether to leave out what is not addressed to `as.Public`. */
  readonly publicOnly: boolean;
}

export interface PageContext<Data = unknown, Client = unknown> extends CountContext<Data, Client> {
  /** The `next` of the page before, or `undefined` for the first. A stranger can make one up. */
  readonly cursor: string | undefined;
  /** The most items to give. */
  readonly limit: number;
}

/** An RSA or Ed25519 private key. Text is PEM, or an Ed25519 secret Multikey. */
type KeyMaterial = KeyObject | webcrypto.CryptoKey | webcrypto.JsonWebKey | string;

/** A private key, alone or with the id under which other servers know it. */
export type PrivateKey = KeyMaterial | { readonly id?: string; readonly privateKey: KeyMaterial };

/** The application's users. A name is part of the actor's id, and so never changes. */
export interface Actors<Data = unknown, Client = unknown> {
  /** The profile, as a node or JSON; a Tombstone; or nothing. The pub adds the id, keys and collections. */
  get(name: string, context: HookContext<Data, Client>): unknown;
  /** The actor's RSA key, its Ed25519 key or both. What is missing is made when first needed, and kept in the store. */
  keys?(
    name: string,
    context: HookContext<Data, Client>,
  ): Awaitable<PrivateKey | readonly PrivateKey[] | null | undefined>;
  /** The name of the actor with a handle: its `preferredUsername`, without the domain. The default is the handle. */
  nameOf?(handle: string, context: HookContext<Data, Client>): Awaitable<string | null | undefined>;
}

type ParameterNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParameterNames<Rest>
  : never;

/** The decoded text of each `{parameter}` in a path. */
export type PathParameters<Path extends string = string> = Readonly<
  Record<string extends Path ? string : ParameterNames<Path>, string>
>;

export interface CollectionPage {
  /** Ids, nodes or JSON, newest first. A follower that is given with its `inbox` is not fetched for it. */
  readonly items: readonly unknown[];
  /** The cursor of the next page, if there may be one. */
  readonly next?: string | number | null | undefined;
}

/** A collection whose items the application keeps. `add` and `remove` run in the activity's transaction. */
export interface CollectionSource<Parameters = PathParameters, Data = unknown, Client = unknown> {
  /** A page, or nothing if there is no such collection for this reader. */
  page(
    parameters: Parameters,
    context: PageContext<Data, Client>,
  ): Awaitable<CollectionPage | null | undefined>;
  /** The `totalItems`. */
  count?(parameters: Parameters, context: CountContext<Data, Client>): Awaitable<number | undefined>;
  /** Whether an id is among the items. The default reads the pages. */
  has?(parameters: Parameters, id: string, context: ReadContext<Data, Client>): Awaitable<boolean>;
  /** Adds an item that a side effect brings, such as a follower. It may be there already. */
  add?(parameters: Parameters, id: string, context: ReadContext<Data, Client>): unknown;
  /** Removes an item, if it is there. */
  remove?(parameters: Parameters, id: string, context: ReadContext<Data, Client>): unknown;
}

/** Gives the document at a path, as a node or JSON, or nothing. */
export type RouteHandler<Parameters = PathParameters, Data = unknown, Client = unknown> = (
  parameters: Parameters,
  context: ReadContext<Data, Client>,
) => unknown;
