// The pub sees its store, and each transaction, through a layer that also answers for the application's data.
// `getObject`, `hasItem`, `addItem` and `removeItem` reach both. `listItems` and `countItems` read only the store's
// rows: `itemsOf` and `membersOf` read any collection.
import type { LdNode } from "@quadrille/core";
import type { StoredObject, StoreReader } from "../store.js";
import type { CallContext, HookContext, PageContext, ReadContext } from "./types.js";

/** One call of the pub: a request, a method or a job. */
export interface Call extends CallContext {
  readonly reader?: string | undefined;
}

export interface MemberPage {
  readonly items: readonly (LdNode | string)[];
  readonly next: string | undefined;
}

/** The items of a collection that the application keeps. */
export interface Members {
  page(
    range: Pick<PageContext, "cursor" | "limit" | "reader" | "publicOnly">,
  ): Promise<MemberPage | undefined>;
  count(publicOnly: boolean): Promise<number | undefined>;
  /** Every id, as the collection's owner would be told. */
  ids(): AsyncGenerator<string>;
  has(id: string): Promise<boolean>;
  add(id: string): Promise<void>;
  remove(id: string): Promise<void>;
}

export interface Layer extends StoreReader {
  /** The store or the transaction itself. */
  readonly base: StoreReader & { readonly client?: unknown };
  readonly call: Call;
  /** Calls a function of the application's. In a transaction, what that asks of the pub joins it. */
  ask<Result>(code: (context: ReadContext) => Result): Promise<Awaited<Result>>;
  membersOf(collection: string): Promise<Members | undefined>;
}

/** Every reader that the pub passes around is a layer. */
export const layerOf = (reader: StoreReader): Layer => reader as Layer;

export const baseOf = <Reader extends StoreReader>(reader: Reader): Reader => layerOf(reader).base as Reader;

export const membersOf = (reader: StoreReader, collection: string): Promise<Members | undefined> =>
  layerOf(reader).membersOf(collection);

/** What a hook is told. */
export function contextOf(reader: StoreReader): HookContext {
  const { call, base } = layerOf(reader);
  return { request: call.request, data: call.data, client: base.client };
}

/** An object that the application has described. It is never saved. */
export interface ApplicationObject extends StoredObject {
  readonly isApplications: true;
}

export const isApplications = (stored: object | undefined): boolean =>
  stored !== undefined && "isApplications" in stored;
