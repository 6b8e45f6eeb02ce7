// What `createPub` needs of a database. A store keeps strings and never looks inside them. No string holds
// U+0000. An id, key, collection or lane has at most 4,200 characters and is compared exactly.

/** A document, local or remote, and who may read it. */
export interface StoredObject {
  readonly id: string;
  /** The part that it plays, such as `object`, `actor`, `inbox` or `tombstone`. */
  readonly kind: string;
  /** The id of the actor who may change it; for `likes` and `shares`, of the object that they are about. */
  readonly owner: string;
  /** Everyone it is addressed to, blind recipients included. */
  readonly audience: readonly string[];
  /** The document's text, to be given back unchanged. */
  readonly json: string;
}

/** A member of a collection. */
export interface StoredItem {
  readonly id: string;
  /** A safe integer above zero, greater for an item that was added later. */
  readonly position: number;
}

export interface ItemFilter {
  /** Leaves out the items that were not added as public. */
  readonly publicOnly?: boolean;
}

export interface ItemRange extends ItemFilter {
  readonly limit: number;
  /** Only items with a lower position. */
  readonly before?: number | undefined;
}

/** Work to be done after a commit. */
export interface Job {
  readonly payload: string;
  /**
   * Jobs of one lane run one at a time, and those without `runAt` in the order in which they were enqueued.
   * A lane that is busy, or whose jobs are not yet due, holds up nothing else.
   */
  readonly lane: string;
  /** Not before this time, in whole milliseconds since 1970. The default is at once. */
  readonly runAt?: number;
}

/** Reading. A collection that nothing was added to is empty. */
export interface StoreReader {
  getObject(id: string): Promise<StoredObject | undefined>;
  /** Those of these objects that exist, in any order. With it, `pub.page` reads many in one query. */
  getObjects?(ids: readonly string[]): Promise<StoredObject[]>;
  /** The value of each key, in the order of the keys. Some values hold private keys. */
  getValues(keys: readonly string[]): Promise<(string | undefined)[]>;
  hasItem(collection: string, id: string): Promise<boolean>;
  countItems(collection: string, filter?: ItemFilter): Promise<number>;
  /** Newest first, in time that depends on `limit` and not on the collection's size. */
  listItems(collection: string, range: ItemRange): Promise<StoredItem[]>;
}

/** Each read sees this transaction's writes and what others have committed. It rejects once it has ended. */
export interface Transaction<Client = unknown> extends StoreReader {
  /** The connection that it runs on. What the application writes with it commits with the rest, or not at all. */
  readonly client?: Client;
  /**
   * Waits until no other transaction, in any process, holds this key; then holds it to the end. Re-entrant.
   * One transaction may hold tens of thousands.
   */
  lock(key: string): Promise<void>;
  /** Adds an object, or replaces the one with its id. */
  putObject(object: StoredObject): Promise<void>;
  /** Removes an object, if it is there. Without it, the store cannot be pruned. */
  removeObject?(id: string): Promise<void>;
  /** Sets a value, or removes it. */
  setValue(key: string, value: string | undefined): Promise<void>;
  /**
   * Appends an item, unless it is there. Of concurrent transactions that add the same item and commit, exactly
   * one is told `true`. `isPublic` is false by default.
   */
  addItem(collection: string, id: string, options?: { readonly isPublic?: boolean }): Promise<boolean>;
  /** Whether the item was there. */
  removeItem(collection: string, id: string): Promise<boolean>;
  /** The jobs exist only if the transaction commits. There may be tens of thousands. */
  enqueue(jobs: readonly Job[]): Promise<void>;
}

export interface WorkOptions {
  /** The most jobs that this worker runs at once. */
  readonly concurrency: number;
  /** The clock that `runAt` is compared with. A queue that keeps its own time may ignore it. */
  readonly now: () => number;
  /** Told when the queue fails or a job rejects. The worker goes on. */
  readonly onError: (error: unknown) => void;
}

export interface Worker {
  /** Takes no more jobs, and resolves when the running ones have ended and that is recorded. */
  stop(): Promise<void>;
}

/** Objects, values, collections and a job queue in one database. Its own reads see only what is committed. */
export interface Store<Client = unknown> extends StoreReader {
  /** What the application may query outside a transaction. */
  readonly client?: Client;
  /**
   * Runs `work` atomically. Resolves with its result once the commit is durable; if it rejects, nothing is
   * kept, unless the connection was lost during the commit. After a deadlock the store runs `work` again.
   * `work` must use the transaction, not the store.
   */
  transaction<Result>(work: (transaction: Transaction<Client>) => Promise<Result>): Promise<Result>;
  /**
   * Runs `work` as a part of the transaction that the application has begun on `client`, using no other connection.
   * If it rejects, its writes are undone and that transaction goes on. Calls for one client do not overlap.
   */
  join?<Result>(client: Client, work: (transaction: Transaction<Client>) => Promise<Result>): Promise<Result>;
  /**
   * Runs due jobs until it is stopped. A job is removed when `run` resolves. If `run` rejects or the process
   * dies, the job runs again within a minute, however often that happens.
   */
  work(run: (payload: string) => Promise<void>, options: WorkOptions): Promise<Worker>;
  /** How many jobs are running, or due by this time. */
  countJobs(dueBy: number): Promise<number>;
  /** Stops its workers, lets transactions finish, and lets go of the database. A second call is harmless. */
  close(): Promise<void>;
}
