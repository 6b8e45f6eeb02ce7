// Lets a handler call `pub.publish` and `pub.get`: they join its transaction, where a new one would wait for ever.
import { AsyncLocalStorage } from "node:async_hooks";
import { QuadrilleError } from "@quadrille/core";
import { baseOf, type Call, layerOf } from "./application/layer.js";
import type { Store, StoreReader, Transaction } from "./store.js";

interface Scope {
  readonly store: Store;
  readonly transaction: Transaction;
  readonly joined: Promise<unknown>[];
  isOpen: boolean;
}

const scopes = new AsyncLocalStorage<Scope>();
let openScopes = 0;
const commitActions = new WeakMap<Transaction, (() => void)[]>();

function scopeOf(store: Store): Scope | undefined {
  const scope = scopes.getStore();
  return scope?.isOpen && scope.store === baseOf(store) ? scope : undefined;
}

/** Runs the application's code inside a transaction. Work that joined it and failed fails it, awaited or not. */
export async function runInScope<Result>(
  store: Store,
  transaction: Transaction,
  code: () => Result,
): Promise<Awaited<Result>> {
  const scope: Scope = { store: baseOf(store), transaction, joined: [], isOpen: true };
  openScopes++;
  try {
    const result = await scopes.run(scope, code);
    for (const work of scope.joined) await work;
    return result;
  } finally {
    scope.isOpen = false;
    // While it is enabled, every promise in the process pays for it.
    if (--openScopes === 0) scopes.disable();
    await Promise.allSettled(scope.joined);
  }
}

/** Runs work in the caller's transaction, or else in a new one. */
export async function transact<Result>(store: Store, work: (tx: Transaction) => Promise<Result>) {
  const scope = scopeOf(store);
  if (scope) {
    const joined = work(scope.transaction);
    scope.joined.push(joined);
    return joined;
  }
  let actions: (() => void)[] = [];
  const result = await store.transaction((tx) => {
    actions = [];
    commitActions.set(tx, actions);
    return work(tx);
  });
  for (const action of actions) action();
  return result;
}

const lastJoins = new WeakMap<object, Promise<unknown>>();

/** Runs work in the transaction that the application has begun on a connection. The pub does not see it commit. */
export function transactOn<Result>(
  store: Store,
  client: unknown,
  work: (tx: Transaction) => Promise<Result>,
) {
  const scope = scopeOf(store);
  if (scope && baseOf(scope.transaction).client === client) return transact(store, work);
  if (!baseOf(store).join) {
    throw new QuadrilleError("invalid-argument", "this store cannot join a transaction; leave out client");
  }
  if (typeof client !== "object" || client === null) {
    throw new QuadrilleError("invalid-argument", "client is no connection; give the one of your transaction");
  }
  const join = () => (store as Required<Store>).join(client, work);
  const joined = (lastJoins.get(client) ?? Promise.resolve()).then(join, join);
  lastJoins.set(client, joined);
  return joined;
}

/** Does something once a transaction that `transact` began has committed. */
export function onCommit(tx: Transaction, action: () => void): void {
  commitActions.get(tx)?.push(action);
}

export const readerOf = (store: Store): StoreReader => scopeOf(store)?.transaction ?? store;

/** The call whose handler or hook is running, if that is inside a transaction. */
export function runningCall(store: Store): Call | undefined {
  const scope = scopeOf(store);
  return scope && layerOf(scope.transaction).call;
}

export function checkOutsideTransaction(store: Store, method: string): void {
  if (!scopeOf(store)) return;
  throw new QuadrilleError(
    "inside-transaction",
    `pub.${method} cannot run inside an activity's transaction; call it from an afterCommit handler`,
  );
}
