import { invalidArgument, QuadrilleError, quote } from "../json/errors.js";
import type { LdNode, NodeOf } from "../vocabulary/node-types.js";
import type { TypeToken } from "../vocabulary/tokens.js";

/** Sends each node to the handler for its most specific type. It is immutable: each method gives a new one. */
export interface Resolver<Context = void, Result = never> {
  /** Adds a handler for a type and its subtypes. */
  on<Type extends TypeToken, Own>(
    type: Type,
    handler: (node: NodeOf<Type>, context: Context) => Own,
  ): Resolver<Context, Result | Own>;
  /** Adds a handler for the nodes of a type for which `when` is true. */
  on<Type extends TypeToken, Own>(
    type: Type,
    options: { readonly when?: (node: NodeOf<Type>, context: Context) => unknown },
    handler: (node: NodeOf<Type>, context: Context) => Own,
  ): Resolver<Context, Result | Own>;
  /** Sets the handler for nodes that no other matches. */
  otherwise<Own>(handler: (node: LdNode, context: Context) => Own): Resolver<Context, Result | Own>;
  /** Runs the handler for a node or a document, and gives its result. */
  resolve(input: unknown, context: Context): Result;
}

type Handler = (node: LdNode, context: unknown) => unknown;

interface Route {
  readonly type: TypeToken;
  readonly when: Handler | undefined;
  readonly handler: Handler;
}

/** What a resolver needs of its engine. */
interface Host {
  nodeFrom(input: unknown): LdNode;
  isKnownType(iri: string): boolean;
}

const UNMATCHED = ["unknown-type", "no-handler", "predicate-unmatched"];

/** Whether an error is a resolver's for a node that no handler matches. */
export function isUnmatched(error: unknown): error is QuadrilleError {
  return (
    error instanceof Error &&
    error.name === "QuadrilleError" &&
    UNMATCHED.includes((error as QuadrilleError).code)
  );
}

function unmatched(node: LdNode, hasRoutes: boolean, host: Host): QuadrilleError {
  const types = node.types.slice(0, 8).map(quote).join(", ");
  if (hasRoutes)
    return new QuadrilleError(
      "predicate-unmatched",
      `no handler's "when" accepts this node of type ${types}`,
    );
  if (node.types.some(host.isKnownType))
    return new QuadrilleError("no-handler", `no handler takes ${types}; add one, or use "otherwise"`);
  return new QuadrilleError(
    "unknown-type",
    types ? `no vocabulary of this engine has the type ${types}` : "the node has no type",
  );
}

/** A promise is truthy, so an async `when` would accept every node. */
function verdict(result: unknown): unknown {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  // Its outcome is of no use, and a rejection must not end the process.
  (result as PromiseLike<unknown>).then(undefined, () => {});
  throw invalidArgument('"when" must be synchronous; await in the handler instead');
}

export function createResolver(
  host: Host,
  routes: readonly Route[] = [],
  fallback?: Handler,
): Resolver<unknown, unknown> {
  return Object.freeze({
    on(type: TypeToken, options: { when?: Handler } | Handler, last?: Handler) {
      const [when, handler] = typeof options === "function" ? [undefined, options] : [options?.when, last];
      if (type?.kind !== "type" || typeof handler !== "function" || (when && typeof when !== "function"))
        throw invalidArgument('"on" takes a type token, optionally { when }, and a handler');
      return createResolver(host, [...routes, { type, when, handler }], fallback);
    },
    otherwise(handler: Handler) {
      if (typeof handler !== "function") throw invalidArgument('"otherwise" takes a handler');
      return createResolver(host, routes, handler);
    },
    resolve(input: unknown, context: unknown) {
      const node = host.nodeFrom(input);
      const ofType = routes.filter(({ type }) => node.is(type.value as `${string}:${string}`));
      const matches = ofType.filter(({ when }) => !when || verdict(when(node, context)));
      const handler =
        matches.find(({ type }) => !matches.some((other) => other.type.extends(type)))?.handler ?? fallback;
      if (!handler) throw unmatched(node, ofType.length > 0, host);
      return handler(node, context);
    },
  }) as unknown as Resolver<unknown, unknown>;
}
