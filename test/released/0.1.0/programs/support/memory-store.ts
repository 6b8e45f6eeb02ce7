import { setTimeout as sleep } from "node:timers/promises";
import type {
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
} from "@quadrille/pub";

class Tables {
  objects = new Map<string, StoredObject>();
  values = new Map<string, string>();
  items: { collection: string; id: string; position: number; isPublic: boolean }[] = [];
  serial = 0;
}

/** What several stores may open. Transactions take turns, and each works on a copy. */
export class Database {
  tables = new Tables();
  jobs: Job[] = [];
  busyLanes = new Set<string>();
  turn: Promise<unknown> = Promise.resolve();
}

abstract class Reader implements StoreReader {
  protected abstract tables(): Tables;

  #members(name: string, filter?: ItemFilter) {
    return this.tables().items.filter(
      ({ collection, isPublic }) => collection === name && (isPublic || !filter?.publicOnly),
    );
  }
  async getObject(id: string): Promise<StoredObject | undefined> {
    return this.tables().objects.get(id);
  }
  async getValues(keys: readonly string[]): Promise<(string | undefined)[]> {
    return keys.map((key) => this.tables().values.get(key));
  }
  async hasItem(collection: string, id: string): Promise<boolean> {
    return this.#members(collection).some((item) => item.id === id);
  }
  async countItems(collection: string, filter?: ItemFilter): Promise<number> {
    return this.#members(collection, filter).length;
  }
  async listItems(collection: string, range: ItemRange): Promise<StoredItem[]> {
    const items = this.#members(collection, range).filter(
      ({ position }) => position < (range.before ?? Infinity),
    );
    return items
      .reverse()
      .slice(0, range.limit)
      .map(({ id, position }) => ({ id, position }));
  }
}

class MemoryTransaction extends Reader implements Transaction {
  readonly jobs: Job[] = [];
  draft: Tables | undefined;

  protected tables(): Tables {
    if (!this.draft) throw new Error("the transaction has ended");
    return this.draft;
  }
  async lock(_key: string): Promise<void> {
    this.tables();
  }
  // It keeps the fields that it knows, as a table's columns would.
  async putObject({ id, kind, owner, audience, json }: StoredObject): Promise<void> {
    this.tables().objects.set(id, { id, kind, owner, audience, json });
  }
  async setValue(key: string, value: string | undefined): Promise<void> {
    if (value === undefined) this.tables().values.delete(key);
    else this.tables().values.set(key, value);
  }
  #indexOf(collection: string, id: string): number {
    return this.tables().items.findIndex((item) => item.collection === collection && item.id === id);
  }
  async addItem(collection: string, id: string, options?: { readonly isPublic?: boolean }): Promise<boolean> {
    if (this.#indexOf(collection, id) >= 0) return false;
    const tables = this.tables();
    tables.items.push({ collection, id, position: ++tables.serial, isPublic: options?.isPublic ?? false });
    return true;
  }
  async removeItem(collection: string, id: string): Promise<boolean> {
    const index = this.#indexOf(collection, id);
    if (index >= 0) this.tables().items.splice(index, 1);
    return index >= 0;
  }
  async enqueue(jobs: readonly Job[]): Promise<void> {
    this.tables();
    for (const { payload, lane, runAt } of jobs) this.jobs.push({ payload, lane, runAt });
  }
}

export class MemoryStore extends Reader implements Store {
  readonly #database: Database;
  readonly #workers: Worker[] = [];

  constructor(database = new Database()) {
    super();
    this.#database = database;
  }
  protected tables(): Tables {
    return this.#database.tables;
  }
  transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const database = this.#database;
    const result = database.turn.then(async () => {
      const transaction = new MemoryTransaction();
      transaction.draft = structuredClone(database.tables);
      try {
        const value = await work(transaction);
        database.tables = transaction.draft;
        database.jobs.push(...transaction.jobs);
        return value;
      } finally {
        transaction.draft = undefined;
      }
    });
    database.turn = result.catch(() => {});
    return result;
  }
  async work(
    run: (payload: string) => Promise<void>,
    { concurrency, now, onError }: WorkOptions,
  ): Promise<Worker> {
    const { jobs, busyLanes } = this.#database;
    const running = new Set<Promise<unknown>>();
    const timer = setInterval(() => {
      for (const job of jobs) {
        if (running.size >= concurrency || busyLanes.has(job.lane) || (job.runAt ?? 0) > now()) continue;
        busyLanes.add(job.lane);
        const attempt: Promise<unknown> = run(job.payload)
          .then(
            () => jobs.splice(jobs.indexOf(job), 1),
            (error) => sleep(50, onError(error)),
          )
          .finally(() => busyLanes.delete(job.lane) && running.delete(attempt));
        running.add(attempt);
      }
    }, 2);
    const worker: Worker = {
      async stop() {
        clearInterval(timer);
        await Promise.all(running);
      },
    };
    this.#workers.push(worker);
    return worker;
  }
  async countJobs(dueBy: number): Promise<number> {
    return this.#database.jobs.filter(({ runAt = 0 }) => runAt <= dueBy).length;
  }
  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.stop()));
    await this.#database.turn;
  }
}
