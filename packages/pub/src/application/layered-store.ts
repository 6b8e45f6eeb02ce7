import { runInScope } from "../scope.js";
import type { Site } from "../site.js";
import { checkOrigin, claimOrigin } from "../state/origin.js";
import type {
  ItemFilter,
  ItemRange,
  Job,
  Store,
  StoredObject,
  StoreReader,
  Transaction,
  WorkOptions,
} from "../store.js";
import { type Call, contextOf, type Layer, type Members } from "./layer.js";
import { findMembers } from "./members.js";
import { findApplicationObject } from "./objects.js";
import type { ReadContext } from "./types.js";

class LayeredReader<Base extends StoreReader> implements Layer {
  readonly site: Site;
  readonly base: Base;
  readonly call: Call;

  constructor(site: Site, base: Base, call: Call) {
    this.site = site;
    this.base = base;
    this.call = call;
  }

  async ask<Result>(code: (context: ReadContext) => Result): Promise<Awaited<Result>> {
    return await code({ ...contextOf(this), reader: this.call.reader });
  }

  async membersOf(collection: string): Promise<Members | undefined> {
    return this.mayBeApplications(collection) ? findMembers(this.site, this, collection) : undefined;
  }

  getObject(id: string): Promise<StoredObject | undefined> {
    const stored = this.base.getObject(id);
    if (!this.mayBeApplications(id)) return stored;
    return stored.then((found) => found ?? findApplicationObject(this.site, this, id));
  }

  hasItem(collection: string, id: string): Promise<boolean> {
    return this.either(
      collection,
      (members) => members.has(id),
      () => this.base.hasItem(collection, id),
    );
  }

  getValues(keys: readonly string[]) {
    return this.base.getValues(keys);
  }

  countItems(collection: string, filter?: ItemFilter) {
    return this.base.countItems(collection, filter);
  }

  listItems(collection: string, range: ItemRange) {
    return this.base.listItems(collection, range);
  }

  /** Does something with a collection's items, whoever keeps them. */
  protected either(
    collection: string,
    inApplication: (members: Members) => Promise<boolean>,
    inStore: () => Promise<boolean>,
  ): Promise<boolean> {
    if (!this.mayBeApplications(collection)) return inStore();
    return this.membersOf(collection).then((members) => (members ? inApplication(members) : inStore()));
  }

  private mayBeApplications(id: string): boolean {
    return !this.site.application.isEmpty && id.startsWith(`${this.site.origin}/`);
  }
}

class LayeredTransaction extends LayeredReader<Transaction> implements Transaction {
  override ask<Result>(code: (context: ReadContext) => Result): Promise<Awaited<Result>> {
    return runInScope(this.site.store, this, () => super.ask(code));
  }

  addItem(collection: string, id: string, options?: { readonly isPublic?: boolean }): Promise<boolean> {
    return this.either(
      collection,
      (members) => members.add(id).then(() => true),
      () => this.base.addItem(collection, id, options),
    );
  }

  removeItem(collection: string, id: string): Promise<boolean> {
    return this.either(
      collection,
      (members) => members.remove(id).then(() => true),
      () => this.base.removeItem(collection, id),
    );
  }

  lock(key: string) {
    return this.base.lock(key);
  }

  putObject(object: StoredObject) {
    return this.base.putObject(object);
  }

  setValue(key: string, value: string | undefined) {
    return this.base.setValue(key, value);
  }

  enqueue(jobs: readonly Job[]) {
    return this.base.enqueue(jobs);
  }
}

class LayeredStore extends LayeredReader<Store> implements Store {
  transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const begin = () => this.base.transaction((tx) => work(new LayeredTransaction(this.site, tx, this.call)));
    return claimOrigin(this.site)?.then(begin) ?? begin();
  }

  join<Result>(client: unknown, work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return (this.base as Required<Store>).join(client, async (tx) => {
      // The application may hold every connection, so no other is asked for.
      await checkOrigin(this.site, tx);
      return work(new LayeredTransaction(this.site, tx, this.call));
    });
  }

  async work(run: (payload: string) => Promise<void>, options: WorkOptions) {
    await claimOrigin(this.site);
    return this.base.work(run, options);
  }

  countJobs(dueBy: number) {
    return this.base.countJobs(dueBy);
  }

  close() {
    return this.base.close();
  }
}

/** The site as one call sees it: its hooks, handlers and routes are told of that call. */
export function siteFor(site: Site, call: Call): Site {
  const own = { ...site, call };
  own.store = new LayeredStore(own, site.options.store, call);
  return own;
}

/** The site of the same call, whose routes and collections are told that this actor reads. */
export const siteReadBy = (site: Site, reader: string | undefined): Site =>
  siteFor(site, { ...site.call, reader });
