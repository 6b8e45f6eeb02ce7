import { QuadrilleError } from "@quadrille/core";
import { QueueWorker } from "../queue-worker.js";
import type { ItemFilter, Store, StoredItem, StoredObject, StoreReader, Transaction } from "../store.js";
import { type Exclusively, type Lanes, memoryQueue, removeJob } from "./memory-queue.js";

interface Item extends StoredItem {
  readonly isPublic: boolean;
}

class Tables {
  readonly objects = new Map<string, StoredObject>();
  readonly values = new Map<string, string>();
  readonly collections = new Map<string, Map<string, Item>>();
  readonly lanes: Lanes = new Map();
  /** The last position of an item, or id of a job. */
  serial = 0;

  itemsOf(collection: string, filter?: ItemFilter): Item[] {
    const items = [...(this.collections.get(collection)?.values() ?? [])];
    return filter?.publicOnly ? items.filter(({ isPublic }) => isPublic) : items;
  }
}

const readerOn = (tables: Tables, use: Exclusively): StoreReader => ({
  getObject: (id) => use(() => structuredClone(tables.objects.get(id))),
  getObjects: (ids) =>
    use(() => [...new Set(ids)].flatMap((id) => structuredClone(tables.objects.get(id)) ?? [])),
  getValues: (keys) => use(() => keys.map((key) => tables.values.get(key))),
  hasItem: (collection, id) => use(() => tables.collections.get(collection)?.has(id) ?? false),
  countItems: (collection, filter) => use(() => tables.itemsOf(collection, filter).length),
  listItems: (collection, { before = Infinity, limit, ...filter }) =>
    use(() =>
      tables
        .itemsOf(collection, filter)
        .filter(({ position }) => position < before)
        .sort((one, other) => other.position - one.position)
        .slice(0, limit)
        .map(({ id, position }) => ({ id, position })),
    ),
});

/** Writes straight to the tables, and notes in `undo` how each write is taken back. */
function transactionOn(tables: Tables, use: Exclusively, undo: (() => void)[]): Transaction {
  /** Sets or removes an entry, and gives whether there was one. */
  function change<Value>(map: Map<string, Value>, key: string, value: Value | undefined): boolean {
    const put = (each: Value | undefined) => (each === undefined ? map.delete(key) : map.set(key, each));
    const old = map.get(key);
    put(value);
    undo.push(() => put(old));
    return old !== undefined;
  }

  function itemsIn(collection: string): Map<string, Item> {
    const items = tables.collections.get(collection) ?? new Map();
    tables.collections.set(collection, items);
    return items;
  }

  return {
    ...readerOn(tables, use),
    // Transactions take turns, so each holds every lock already.
    lock: () => use(() => {}),
    putObject: ({ id, kind, owner, audience, json }) =>
      use(() => void change(tables.objects, id, { id, kind, owner, audience: [...audience], json })),
    removeObject: (id) => use(() => void change(tables.objects, id, undefined)),
    setValue: (key, value) => use(() => void change(tables.values, key, value)),
    addItem: (collection, id, { isPublic = false } = {}) =>
      use(() => {
        const items = itemsIn(collection);
        return !items.has(id) && !change(items, id, { id, position: ++tables.serial, isPublic });
      }),
    removeItem: (collection, id) => use(() => change(itemsIn(collection), id, undefined)),
    enqueue: (jobs) =>
      use(() => {
        for (const { lane, payload, runAt = 0 } of jobs) {
          const job = { id: ++tables.serial, lane, payload, runAt };
          tables.lanes.set(lane, (tables.lanes.get(lane) ?? new Set()).add(job));
          undo.push(() => removeJob(tables.lanes, job));
        }
      }),
  };
}

/**
 * Makes a store for tests, in plain JavaScript. It takes one worker at a time. `close` stops that and keeps the
 * data, so a test can start another pub on it, as after a restart.
 *
 * @example
 * const pub = createPub({ engine, store: createMemoryStore(), origin: "https://bot.example" });
 */
export function createMemoryStore(): Store {
  const tables = new Tables();
  const workers = new Set<QueueWorker>();
  let lastTurn: Promise<unknown> = Promise.resolve();

  function exclusively<Result>(work: () => Result): Promise<Awaited<Result>> {
    const turn = lastTurn.then(work) as Promise<Awaited<Result>>;
    lastTurn = turn.catch(() => {});
    return turn;
  }

  async function run<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const undo: (() => void)[] = [];
    let isOpen = true;
    async function whileOpen<Value>(query: () => Value): Promise<Awaited<Value>> {
      if (isOpen) return await query();
      throw new QuadrilleError("transaction-ended", "the transaction has ended; await all that uses it");
    }
    try {
      return await work(transactionOn(tables, whileOpen, undo));
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw error;
    } finally {
      isOpen = false;
      for (const worker of workers) worker.wake();
    }
  }

  const stop = (worker: QueueWorker) => worker.stop().then(() => void workers.delete(worker));

  return {
    ...readerOn(tables, exclusively),
    transaction: (work) => exclusively(() => run(work)),
    async work(runJob, options) {
      const worker = new QueueWorker(memoryQueue(tables.lanes, exclusively, options.now), runJob, options);
      workers.add(worker);
      worker.wake();
      return { stop: () => stop(worker) };
    },
    countJobs: (dueBy) =>
      exclusively(
        () =>
          [...tables.lanes.values()].flatMap((jobs) => [...jobs]).filter(({ runAt }) => runAt <= dueBy)
            .length,
      ),
    async close() {
      await Promise.all([...workers].map(stop));
      await lastTurn;
    },
  };
}
