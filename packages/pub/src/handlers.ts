import { type LdNode, QuadrilleError, type TypeToken } from "@quadrille/core";
import { layerOf } from "./application/layer.js";
import type { Handler, Handlers } from "./pub-types.js";
import { runInScope } from "./scope.js";
import type { Store, Transaction } from "./store.js";

type AnyHandler = Handler<LdNode, object>;
type Routes<Value> = readonly (readonly [TypeToken, Value])[];

const matching = <Value>(routes: Routes<Value>, node: LdNode) => routes.filter(([type]) => node.is(type));

/** The first value for a type of the node that no other matching type extends. */
export function mostSpecific<Value>(routes: Routes<Value>, node: LdNode): Value | undefined {
  const matches = matching(routes, node);
  return matches.find(([type]) => !matches.some(([other]) => other.extends(type)))?.[1];
}

/** What a handler is given of its transaction: the store's own object, and the call that it is for. */
function lent(transaction: Transaction) {
  const { base, call } = layerOf(transaction);
  return { request: call.request, data: call.data, transaction: base };
}

/** The application's handlers for one side. */
export class HandlerTable<Context extends object> {
  readonly #added: [TypeToken, AnyHandler][] = [];
  readonly #replacing: [TypeToken, AnyHandler][] = [];
  readonly #deferred: [TypeToken, AnyHandler][] = [];
  readonly #fallbacks: AnyHandler[] = [];

  /** What the application sees. */
  readonly registry: Handlers<Context> = {
    on: (type, handler) => this.#add(this.#added, type, handler),
    replace: (type, handler) => this.#add(this.#replacing, type, handler),
    afterCommit: (type, handler) => this.#add(this.#deferred, type, handler),
    otherwise: (handler) => {
      this.#fallbacks.push(handler as AnyHandler);
      return this.registry;
    },
  };

  /** Runs the default side effect or its replacement. */
  async runEffect(
    store: Store,
    activity: LdNode,
    context: Context,
    transaction: Transaction,
    effect?: () => Promise<void>,
  ) {
    const replacement = mostSpecific(this.#replacing, activity);
    if (!replacement) return effect?.();
    const runDefault = async () => effect?.();
    await runInScope(store, transaction, () =>
      replacement(activity, { ...context, ...lent(transaction), runDefault }),
    );
  }

  /** Runs the other handlers of the transaction. */
  async runAdded(
    store: Store,
    activity: LdNode,
    context: Context,
    transaction: Transaction,
    hasDefault: boolean,
  ) {
    const added = matching(this.#added, activity).map(([, handler]) => handler);
    const isHandled =
      hasDefault || added.length > 0 || this.isReplaced(activity) || this.hasDeferred(activity);
    for (const handler of isHandled ? added : this.#fallbacks) {
      await runInScope(store, transaction, () => handler(activity, { ...context, ...lent(transaction) }));
    }
  }

  isReplaced(activity: LdNode): boolean {
    return mostSpecific(this.#replacing, activity) !== undefined;
  }

  /** Whether any handler may be given the activity. */
  hasHandlers(activity: LdNode): boolean {
    const tables = [this.#added, this.#replacing, this.#deferred];
    return this.#fallbacks.length > 0 || tables.some((routes) => routes.some(([type]) => activity.is(type)));
  }

  hasDeferred(activity: LdNode): boolean {
    return this.#deferred.some(([type]) => activity.is(type));
  }

  deferredFor(activity: LdNode): AnyHandler[] {
    return matching(this.#deferred, activity).map(([, handler]) => handler);
  }

  #add(routes: [TypeToken, AnyHandler][], type: TypeToken, handler: unknown): Handlers<Context> {
    if (type?.kind !== "type" || typeof handler !== "function") {
      throw new QuadrilleError("invalid-argument", "give a type token, such as as.Create, and a function");
    }
    routes.push([type, handler as AnyHandler]);
    return this.registry;
  }
}
