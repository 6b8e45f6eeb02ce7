export type { Actors, CollectionSource, HookContext, PrivateKey } from "./application/types.js";
export type { PubEvent } from "./events.js";
export type { Access, FollowAnswer, IdScheme, PubOptions } from "./options.js";
export { createPub } from "./pub.js";
export type {
  ActorImport,
  Handlers,
  IdentifiedNode,
  InboxContext,
  OutboxContext,
  Page,
  Pub,
} from "./pub-types.js";
export type {
  ItemFilter,
  ItemRange,
  Job,
  Store,
  StoredItem,
  StoredObject,
  StoreReader,
  Transaction,
  Worker,
  WorkOptions,
} from "./store.js";
